import json
import re

import pytest
from helpers import MARKUP, key_check

import shafthub
from shafthub.service.archive import queries
from shafthub.service.reports import pdf


@pytest.fixture
def records(sqlite):
    """Three of one project, which pass, fail and check nothing; and one of another."""
    with shafthub.open(sqlite) as archive:
        return [
            archive.save(key_check(300), title="Pulley", project="Mill", part="P-1"),
            archive.save(key_check(9000), title="Crank", project="Mill"),
            archive.save(archive.calculate("key.dimensions", d=50), title="Keyway", project="Mill"),
            archive.save(key_check(300), title=MARKUP, project="Pump"),
        ]


@pytest.mark.parametrize("options", [[], ["--brief"]], ids=["full", "brief"])
def test_the_summary_leads_to_each_record_and_each_page_has_its_own_hash(records, report, options):
    summary, *pages = report("pdf", "--project", "Mill", *options)
    for piece in (
        "Mill",
        "fail: 1, pass: 1, no checks: 1",
        "0 of 3",
        "project = Mill",
        "Signature",
    ):
        assert piece in summary
    owners = [next(n for n, each in enumerate(records) if each.hash in page) for page in pages]
    assert owners == sorted(owners) and set(owners) == {0, 1, 2}
    assert re.findall(r"draft (\d+)", summary) == [str(owners.index(n) + 2) for n in range(3)]
    assert not options or max(map(owners.count, owners)) <= 2


@pytest.mark.parametrize("ending", ["html", "md"])
def test_ids_keep_their_order_and_count_once(records, report, ending):
    pulley, crank, _, marked = records
    text = report(ending, crank.id, "last", pulley.id[:8], crank.id, "--brief")
    assert re.findall(r"SHA-256 (\w{64})(?!\")", text) == [crank.hash, marked.hash, pulley.hash]
    assert text.index("FAIL") < text.index("PASS") and not re.search(r"(?<!\\)<script", text)


def test_the_command_names_what_it_wrote(records, cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    told = json.loads(cli("report", "--outcome", "fail", "--format", "md", "--json").output)
    assert told == {"ids": [records[1].id], "file": "records.md"}
    assert "outcome = fail" in (tmp_path / "records.md").read_text("utf-8")


def test_a_choice_of_nothing_or_of_too_much_is_refused(records, cli, sqlite, tmp_path, monkeypatch):
    output = tmp_path / "r.md"
    assert "No records match" in cli("report", "--project", "X", "-o", output, status=2).stderr
    assert "must not be empty" in cli("report", "--project", "", "-o", output, status=2).stderr
    assert "no record" in cli("report", "last", "ffffffff", "-o", output, status=2).stderr
    monkeypatch.setattr(pdf, "MOST_IN_FULL", 2)
    in_full = ("report", "--project", "Mill", "-o", tmp_path / "r.pdf")
    assert "a full PDF holds at most 2" in cli(*in_full, status=2).stderr
    monkeypatch.setattr(queries, "MOST_REPORTED", 3)
    with shafthub.open(sqlite) as archive:
        for ids, filters, cause in (
            ([], {}, "at least one"),
            (None, {}, "at most 3 records"),
            (None, {"projekt": "Mill"}, "no such filter"),
        ):
            with pytest.raises(shafthub.InputError, match=cause):
                archive.report(ids, output, **filters)
        assert not output.exists()
        assert "Crank" in archive.report(None, output, project="Mill").read_text("utf-8")
