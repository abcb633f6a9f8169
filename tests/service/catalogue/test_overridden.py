"""What `db upgrade` shows when a release changes a definition that a company has replaced."""

import json
from pathlib import Path
from types import SimpleNamespace

import pytest
from helpers import yaml_text

from shafthub.service.catalogue.differences import differences
from shafthub.standards.definitions import package

TABLE = """
format: 2
confidence: confirmed
columns: {size: {band: mm}, low: MPa, high: MPa}
rows: %s
"""
FIRST = [[[0, 10], 1, 2], [[10, 20], 3, 4], [[20, 30], 5, 6]]
RULE = """
format: 2
inputs: {d: {unit: mm}}
steps: [{name: row, lookup: t.table, by: {size: d}}]
outputs: [row.low]
"""


@pytest.fixture
def release(tmp_path, monkeypatch):
    """Installs a package with t.table in this version, and a rule that reads it."""
    folder = tmp_path / "package"
    folder.mkdir()
    monkeypatch.setattr(package, "FOLDERS", (str(folder),))
    (folder / "rule.yaml").write_text(yaml_text(RULE))

    def install(version, rows):
        (folder / "table.yaml").write_text(yaml_text(TABLE % rows, "t.table", version))
        monkeypatch.setattr(package, "fingerprint", lambda: f"release {version}")

    return install


@pytest.fixture
def publish(cli, tmp_path):
    def add(version, rows):
        (tmp_path / "own.yaml").write_text(yaml_text(TABLE % rows, "t.table", version))
        cli("standards", "add", tmp_path / "own.yaml")

    return add


def overridden(cli, *options):
    return json.loads(cli("db", "upgrade", "--json", *options).output)["overridden"]


def test_the_rows_are_shown_until_the_company_publishes_again(cli, release, publish, tmp_path):
    release(1, FIRST)
    publish(2, [[[0, 10], 1, 2], [[10, 20], 2.5, 4], [[20, 30], 5, 6]])
    assert overridden(cli) == []
    release(2, [[[0, 10], 1, 9], [[10, 20], 3.5, 4], [[20, 40], 5, 6]])
    tried = overridden(cli, "--dry-run")
    assert "db upgrade --dry-run" in cli("calc", "t.rule", "d=5").stderr  # which upgrades the file
    assert overridden(cli) == tried
    assert tried[0]["changes"][1] == {
        "part": "row", "name": "size [10, 20]", "change": "changed",
        "old": {"low": 3}, "new": {"low": 3.5}, "own": {"low": 2.5}, "own_is": "other",
    }  # fmt: skip
    assert cli("db", "upgrade").output.split("\n\n")[1].splitlines()[:-1] == [
        "Your version 2 of t.table stays in use. From version 1 to 2, the package has changed:",
        "  Row size [0, 10]: changed. Yours still has the old value.",
        "    high: 2 → 9",
        "  Row size [10, 20]: changed. Yours has a value of its own.",
        "    low: 3 → 3.5 (yours: 2.5)",
        "  Row size [20, 40]: added. Yours does not have it.",
        "    low: 5, high: 6",
        "  Row size [20, 30]: removed. Yours still has it.",
        "    low: 5, high: 6",
    ]
    assert "has brought version 2" in cli("standards", "edit", "t.table", "-o", tmp_path).output
    cli("standards", "add", tmp_path / "t.table.yaml")
    assert overridden(cli) == []


def test_changes_add_up_over_releases_and_a_long_list_is_cut(cli, release, publish):
    release(1, FIRST)
    publish(7, FIRST)
    release(2, [[[0, 10], 1, 9], *FIRST[1:]])
    cli("db", "upgrade")
    release(3, [[[0, 10], 1, 9], *FIRST[1:], *([[n, n + 1], 7, 8] for n in range(30, 60))])
    (item,) = overridden(cli)
    assert (item["based_on"], item["package_version"], len(item["changes"])) == (1, 3, 31)
    assert "and 21 more" in cli("db", "upgrade").output


def test_a_file_that_was_written_before_the_package_reached_its_number(cli, release, publish):
    release(1, FIRST)
    cli("db", "upgrade")
    release(2, [[[0, 10], 1, 9], *FIRST[1:]])
    publish(2, [[[0, 10], 0.5, 9], *FIRST[1:]])
    (item,) = overridden(cli)
    assert (item["based_on"], [each["own_is"] for each in item["changes"]]) == (1, ["new"])


def test_an_id_that_the_company_had_first_is_not_compared(cli, release, publish):
    (Path(package.FOLDERS[0]) / "rule.yaml").unlink()
    publish(1, [[[0, 10], 7, 8]])
    release(1, FIRST)
    done = json.loads(cli("db", "upgrade", "--json").output)
    assert done["overridden"] == [] and "Compare them" in done["notes"][0]


def found(old, new, own=None):
    stored = (SimpleNamespace(body=json.dumps(each)) for each in (old, new, own or old))
    return [(d.part, d.name, d.old, d.new, d.own_is) for d in differences(*stored)]


def test_steps_inputs_and_outputs_are_compared_by_name_at_any_depth():
    def rule(factor, limit, least, output):
        inner = [{"name": "p", "formula": f"{factor} * d"}]
        return {
            "inputs": {"d": {"unit": "mm", "min": least}},
            "steps": [
                {"name": "sizes", "search": {"d": "[1, 2]"}, "steps": [{"steps": inner}]},
                {"refuse": f"d > {limit}", "message": {"en": "Too large."}},
            ],
            "outputs": [{"best": output}],
        }

    assert found(rule(2, 5, 0, "a"), rule(3, 6, 1, "b"), rule(3, 7, 0, "a")) == [
        ("input", "d", {"min": 0}, {"min": 1}, "old"),
        ("step", "sizes.p", {"formula": "2 * d"}, {"formula": "3 * d"}, "new"),
        ("step", "“Too large.”", {"refuse": "d > 5"}, {"refuse": "d > 6"}, "other"),
        ("output", "best", {"formula": "a"}, {"formula": "b"}, "old"),
    ]


def test_a_blocks_condition_counts_for_its_steps_and_texts_do_not_count():
    step = {"name": "y", "formula": "x"}
    alone = {"steps": [step | {"when": "a", "label": {"en": "Y", "pl": "Y"}, "symbol": "y"}]}

    def block(condition):
        return {"steps": [{"section": {"en": "S"}, "when": condition, "steps": [step]}]}

    assert found(alone, block("a")) == []
    assert found(alone, block("b")) == [("step", "y", {"when": "a"}, {"when": "b"}, "old")]


def test_cases_read_as_one_formula():
    cases = [{"when": "thin", "formula": "h / 3", "note": {"en": "Thin"}}, {"formula": "h / 2"}]
    old, new = ({"steps": [{"name": "y", **how}]} for how in ({"formula": "h"}, {"cases": cases}))
    assert found(old, new) == [
        ("step", "y", {"formula": "h"}, {"formula": "h / 3 when thin; h / 2"}, "old")
    ]


def test_a_new_column_is_one_change_and_a_rows_confidence_is_another():
    old = {"columns": {"n": {}}, "rows": [[1], [2]]}
    new = {"columns": {"n": {}, "v": {}}, "rows": [[1, 5], [2, 6, {"confidence": "inferred"}]]}
    assert found(old, new) == [
        ("column", "v", None, {}, "old"),
        ("row", "n 2", {"confidence": None}, {"confidence": "inferred"}, "old"),
    ]
