"""An incomplete result is told apart from a pass wherever results are shown or counted."""

import csv
import gzip
import json

import pytest
from fastapi.testclient import TestClient
from helpers import ROOT

import shafthub
from shafthub.service.http.api.settings import Settings
from shafthub.service.http.server import create_app

SERRATION = {"serration": "45x50", "length": 66, "hardness": "treated"}
WORDS = ["serration.check", *(f"{name}={value}" for name, value in SERRATION.items())]
TORQUES = {"pass": 1000, "incomplete": 4000, "fail": 7000}


@pytest.mark.parametrize(
    ("outcome", "status", "strict_status", "reason"),
    [("pass", 0, 0, "Governing check"), ("incomplete", 0, 1, "Give shaft_material"), ("fail", 1, 1, "core")],
)  # fmt: skip
def test_the_terminal_gives_the_outcome_and_its_reason(cli, outcome, status, strict_status, reason):
    words = ["calc", *WORDS, f"torque={TORQUES[outcome]}"]
    printed = " ".join(cli(*words, status=status).output.split())
    assert reason in printed.partition(f"Verdict: {outcome.upper()}")[2]
    assert (
        json.loads(cli(*words, "--strict", "--json", status=strict_status).stdout)["outcome"]
        == outcome
    )


def test_a_look_up_has_no_outcome(cli):
    assert (
        json.loads(cli("calc", "key.dimensions", "d=50", "--strict", "--json").stdout)["outcome"]
        is None
    )


def test_lists_filters_and_pages(archive, database):
    ids = {
        outcome: archive.save(archive.calculate("serration.check", **SERRATION, torque=torque)).id
        for outcome, torque in TORQUES.items()
    }
    assert len(archive.records(verdict="pass").items) == 2
    with TestClient(create_app(Settings(database)), base_url="http://localhost") as client:
        for outcome, id in ids.items():
            assert [item["id"] for item in archive.records(outcome=outcome).items] == [id]
            listed = client.get(f"/api/v1/records?outcome={outcome}").json()["items"]
            assert [(item["id"], item["outcome"]) for item in listed] == [(id, outcome)]
        page = client.get(f"/archive/{ids['incomplete']}").text
        assert "INCOMPLETE" in page and "Give shaft_material" in page and "PASS" not in page
        assert ids["pass"] not in client.get("/archive?outcome=incomplete").text


def test_a_batch_counts_incomplete_rows_apart(cli, tmp_path):
    (tmp_path / "in.csv").write_text("torque\n1000\n4000\n")
    words = ["batch", WORDS[0], tmp_path / "in.csv", *WORDS[1:], "-o", tmp_path / "out.csv"]
    printed = cli(*words).output
    assert "1 pass, 0 fail" in printed and "1 row is incomplete" in printed
    cli(*words, "--strict", status=1)
    with (tmp_path / "out.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    assert [(row["verdict"], row["outcome"]) for row in rows] == [
        ("pass", "pass"),
        ("pass", "incomplete"),
    ]
    assert rows[0]["doubts"] == "" and "shaft_material" in rows[1]["doubts"]


def test_an_old_record_shows_no_outcome_that_it_did_not_have(tmp_path):
    packed = ROOT / "tests/fixtures/format-1/archive.db.gz"
    (tmp_path / "old.db").write_bytes(gzip.decompress(packed.read_bytes()))
    with shafthub.open(tmp_path / "old.db") as archive:
        items = archive.records().items
        assert len(items) == 11 and {item["outcome"] for item in items} == {None}
        assert {archive.get(item["id"]).outcome for item in items} == {None}
        assert [archive.records(outcome=outcome).items for outcome in TORQUES] == [[], [], []]


def test_impact_finds_the_old_passes_that_no_longer_hold(cli):
    for torque in TORQUES.values():
        cli("calc", "serration.check@1", *WORDS[1:], f"torque={torque}")
    found = json.loads(cli("records", "impact", "--json", status=1).stdout)
    assert sorted((item["old_verdict"], item["new_outcome"]) for item in found) == [
        ("pass", "fail"),
        ("pass", "incomplete"),
    ]


@pytest.mark.parametrize(("rows", "times"), [("24", 2), ("60", 1)])
def test_a_low_window_gets_the_verdict_again_at_the_end(cli, monkeypatch, rows, times):
    monkeypatch.setenv("LINES", rows)
    assert (
        cli("calc", "key.check", "d=50", "length=63", "torque=300").output.count("Verdict: PASS")
        == times
    )
