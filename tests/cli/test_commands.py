import hashlib
import json
import os
import subprocess
import sys

import pytest
from helpers import EXAMPLES, definitions, examples, process, sql, tamper

GEAR_HUB = EXAMPLES / "gear-hub.yaml"


def squeezed(result):
    return " ".join(result.output.split())


def test_the_main_job_prints_the_worked_calculation(cli):
    shown = squeezed(cli("calc", GEAR_HUB, "--explain"))
    for piece in (
        "p_min = U_eff,min / (d · κ) = 10.32 µm / (50 mm · 1.378e-5 1/MPa) = 14.98 MPa",
        "Standard tolerances: ISO 286-1:2010",
        "13.64 MPa 14.98 MPa 91.0 % pass",
        "Verdict: PASS",
    ):
        assert piece in shown
        assert piece in squeezed(cli("records", "show", "last", "--explain"))
    record = json.loads(cli("records", "show", "--json").output)
    assert (
        hashlib.sha256(cli("records", "show", "--raw").stdout_bytes).hexdigest() == record["hash"]
    )


@pytest.mark.parametrize("case", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_every_case_file_passes_and_replays(cli, case):
    shown = cli("calc", case, "--strict").output
    assert "Verdict: PASS" in shown or "Verdict" not in shown  # a look-up has none
    assert "1 identical" in cli("records", "replay", "last").output


@pytest.mark.parametrize(("id", "example"), examples())
def test_every_example_can_be_explained_in_polish(cli, id, example):
    pairs = [f"{name}={value}" for name, value in example["given"].items()]
    words = ["calc", id, *pairs, "--no-save", "--explain", "--lang", "pl"]
    if "refused" in example:
        assert cli(*words, status=2).stderr.startswith("Błąd: ")
    else:
        shown = cli(*words, status=(0, 1)).output
        assert "Obliczenia" in shown and "None" not in shown and "{" not in shown


def test_every_table_and_rule_can_be_shown(cli):
    for kind in ("table", "rule"):
        listed = json.loads(cli(f"{kind}s", "list", "--json", *["--all"] * (kind == "rule")).output)
        assert [item["id"] for item in listed if "inputs." not in item["id"]] == sorted(
            definitions(kind)
        )
        for item in listed:
            assert (
                item["hash"]
                in cli(f"{kind}s", "show", item["id"], *["50"] * (kind == "table")).output
            )
    assert "κ = (δ_s − ν_s) / E_s" in cli("rules", "show", "interference.check", "--full").output


def test_a_fit_prints_as_a_drawing_does(cli):
    assert "30 H7 +0.021 0 30.021 30.000 21 µm" in squeezed(cli("fit", "30", "H7"))
    assert "50 s6 +0.059 +0.043 50.059 50.043" in squeezed(cli("fit", "Ø50 H7/s6"))
    assert "14 JS9 +0,0215 -0,0215 14,0215 13,9785" in squeezed(cli("--lang", "pl", "fit", "14JS9"))
    explained = cli("fit", "50", "P7", "--explain").output
    assert "e_upper = -e_0 + Δ = -26 µm + 9 µm = -17 µm" in explained
    assert "Did you mean H7/s6, or S6/h7?" in cli("fit", "50", "h7/S6", status=2).stderr
    document = json.loads(cli("fit", "50", "H7/s6", "--json").output)
    assert document["clearance_min"] == document["outputs"]["clearance_min"]["value"] == -59


def test_the_quick_path_of_fit_answers_as_the_full_command(cli):
    for callout, status in (("50 H7/k6", 0), ("20 ef7", 0), ("50 K9", 2)):
        quick, full = process("fit", callout), cli("fit", callout, status=status)
        assert (quick.returncode, quick.stdout, quick.stderr) == (status, full.stdout, full.stderr)


def test_the_quick_path_of_fit_prints_no_control_character(cli, sqlite, tmp_path):
    rule = definitions("rule")["fit.zone"]
    terms = rule["terms"] | {"hole": {"en": "hole\x1b[2J"}}
    (tmp_path / "zone.yaml").write_text(json.dumps(rule | {"version": 2, "terms": terms}))
    cli("standards", "add", tmp_path / "zone.yaml")
    shown = process("fit", "50", "H7", env=os.environ | {"SHAFTHUB_DB": sqlite}).stdout
    assert "hole\ufffd[2J" in shown and "\x1b" not in shown


@pytest.mark.parametrize(
    "words",
    ["fit 2 in H7/s6", "fit 50 P7 --explain", "key 50", "spline 8x42x48", "material C45 --json"],
)
def test_a_look_up_imports_nothing_heavy_and_saves_nothing(words):
    done = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "shafthub", *words.split()],
        capture_output=True,
        text=True,
    )
    imported = {
        line.rpartition("|")[2].strip().partition(".")[0] for line in done.stderr.splitlines()
    }
    assert done.returncode == 0 and "sqlite3" in imported
    assert not imported & {
        "sqlmodel",
        "sqlalchemy",
        "alembic",
        "pint",
        "yaml",
        "pydantic",
        "fastapi",
        "starlette",
        "jinja2",
    }


def test_exit_statuses_and_what_is_saved(cli, sqlite):
    assert "gear-hub.yaml:9: hub_outer" in cli("calc", GEAR_HUB, "d=95", status=2).stderr
    assert "Did you mean key.check" in cli("calc", "key.chek", status=2).stderr
    assert "Did you mean records" in cli("recrods", status=2).stderr
    cli("calc", GEAR_HUB, "--no-save")
    assert sql(sqlite, "SELECT count(*) FROM entries WHERE kind = 'record'") == [(0,)]
    assert "Verdict: FAIL" in cli("calc", GEAR_HUB, "Torque", "=", "0,5", "kN*m", status=1).output
    assert sql(sqlite, "SELECT verdict FROM entries WHERE kind = 'record'") == [("fail",)]
    tamper(sqlite, "UPDATE entries SET body = replace(body, 'fail', 'pass')")
    for command in ("verify", "show", "replay"):
        assert "entry 2" in cli("records", command, status=3).stderr


def test_yaml_habits_change_no_meaning_in_a_case_file(cli, tmp_path):
    case = tmp_path / "case.yaml"
    text = "Rule: interference.check\ntitle: no\npart: 007\ninputs:\n  d: 50,0\n  Length: 070\n  hub outer: 90\n  fit: H7/s6\n  plastic: no\n  shaft_material: 45\n  hub_material: 1.0050\n  axial_force: 1e3\n"
    case.write_bytes(text.encode("utf-16"))
    record = json.loads(cli("calc", case, "--json").output)
    inputs = {name: given["value"] for name, given in record["inputs"].items()}
    assert (record["title"], record["part"]) == ("no", "007")
    assert (
        inputs.items()
        >= {
            "d": 50,
            "length": 70,
            "plastic": False,
            "shaft_material": "45",
            "hub_material": "1.0050",
            "axial_force": 1000,
        }.items()
    )
    for more, cause in (
        ("  d: 60\n", "'d' is given twice"),
        ("  D: 60\n", "given twice"),
        ("  torque: 1,200\n", "ambiguous"),
        ("titel: x\n", "Did you mean title"),
    ):
        case.write_text(text + more)
        assert cause in cli("calc", case, status=2).stderr
    assert "given twice" in cli("calc", "key.check", "d=50", "d=60", status=2).stderr


def test_a_records_life_from_the_command_line(cli, tmp_path):
    first = json.loads(
        cli(
            "calc",
            "key.check",
            "d=50",
            "length=63",
            "torque=420",
            "--tag",
            "a",
            "--author",
            "anna",
            "--json",
        ).output
    )["id"]
    assert first in cli("records", "approve", first[:8], "--author", "checker").output
    assert (
        "Revises" in cli("records", "revise", "last", "length=70", "--reason", "Longer hub").output
    )
    assert "length 63 mm 70 mm" in squeezed(cli("records", "diff", "last"))
    assert [
        item["id"]
        for item in json.loads(
            cli("records", "list", "--status", "approved", "--tag", "a", "--json").output
        )["items"]
    ] == [first]
    assert "pass → fail" in cli("records", "impact", EXAMPLES / "own-standards", status=1).output
    cli("records", "withdraw", first, "--reason", "Table corrected")
    assert "Approval withdrawn" in cli("records", "show", first).output
    checkpoint = json.loads(cli("records", "verify", "--json").output)["checkpoint"]
    assert checkpoint in cli("db", "backup", tmp_path / "copy.db").output
    assert (
        "Intact: 4"
        in cli("records", "verify", "--checkpoint", checkpoint, "--db", tmp_path / "copy.db").output
    )


def test_a_label_cannot_steer_the_terminal(cli, tmp_path):
    (tmp_path / "r.yaml").write_text(
        'id: t.r\nversion: 1\ntitle: "[red]a\\e[2Jb"\nsource: {standard: x}\nsteps: [{name: y, formula: 1}]\n'
    )
    cli("standards", "add", tmp_path / "r.yaml")
    assert "[red]a\ufffd[2Jb" in cli("rules", "list").output


@pytest.mark.parametrize("columns", [30, 80])
def test_a_narrow_terminal_cuts_no_number(cli, monkeypatch, columns):
    wide = cli("tables", "show", "material.grades").output.split()
    monkeypatch.setattr("shafthub.cli.terminal.width", lambda: columns)
    narrow = cli("tables", "show", "material.grades").output
    assert {word for word in wide if "─" not in word} <= set(narrow.split())
    assert columns < 80 or max(len(line) for line in narrow.splitlines() if "─" in line) <= 80


def test_the_help_loads_no_command():
    shown = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "shafthub", "--help"],
        capture_output=True,
        text=True,
        check=True,
    )
    assert "records" in shown.stdout
    assert [name for name in ("sqlalchemy", "pydantic", "fastapi") if name in shown.stderr] == []


def test_the_zones_picture_shrinks_to_the_terminal(cli, monkeypatch):
    monkeypatch.setenv("COLUMNS", "60")
    drawn = [line for line in cli("fit", "50", "H7/s6").output.splitlines() if "│" in line]
    assert [line.endswith(" µm") and len(line) <= 60 for line in drawn] == [True, True]


def test_a_comparisons_lengths_are_worked_in_numbers(cli):
    steps = cli("calc", EXAMPLES / "which-joint.yaml", "--steps").output
    assert "= min(66 mm, 2 · 50 mm) = 66 mm" in " ".join(steps.split())
