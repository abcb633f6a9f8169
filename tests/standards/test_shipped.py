"""The tables and rules that ship, as a whole."""

from itertools import pairwise
from pathlib import Path

import pytest
from helpers import definitions, examples, shipped

from shafthub.service.catalogue.proving import example_failures, with_drafts
from shafthub.service.catalogue.store import ref_of
from shafthub.service.engine.library import Library


def test_a_released_table_or_rule_changes_only_by_a_new_version():
    released = set(Path(__file__).with_name("released.txt").read_text().splitlines())
    present = {f"{draft.id}@{draft.version} {draft.hash}" for draft in shipped()}
    assert not released - present, "changed or removed; keep the old file and add a new version"
    assert not present - released, "new; add these lines to released.txt"


def test_a_new_version_keeps_the_old_inputs_and_outputs():
    newest = with_drafts(Library((), None), shipped())
    rules = sorted((d for d in shipped() if d.kind == "rule"), key=lambda d: (d.id, d.version))
    assert rules
    for old, new in pairwise(rules):
        if old.id == new.id:
            before, after = (newest.replacing([ref_of(draft)]).rule(old.id) for draft in (old, new))
            assert set(before.output_units) <= set(after.output_units)
            assert all(after.inputs[name].unit == item.unit for name, item in before.inputs.items())
            assert all(
                before.inputs[name].required for name, item in after.inputs.items() if item.required
            )


@pytest.mark.parametrize(("id", "example"), examples(internal=True))
def test_example(store, id, example):
    assert list(example_failures(store.rule(id), example)) == []


def test_a_files_path_is_its_id():
    for draft in shipped():
        path = Path(draft.document.name)
        assert f"{path.parent.name}.{path.name.split('.')[0]}" == draft.id


def test_every_table_says_where_its_figures_were_read():
    assert [
        id for id, table in definitions("table").items() if not table["source"].get("read_from")
    ] == []


def test_a_public_rule_has_its_range_and_labels_and_help(store):
    for id, definition in definitions("rule").items():
        if not definition.get("internal"):
            rule = store.rule(id)
            assert "valid" in definition, id
            assert [
                n
                for n, item in rule.inputs.items()
                if not {"label", "help", "group"} <= item.spec.keys()
            ] == [], id
            assert [name for name, shape in rule.outputs.items() if not shape.label] == [], id


@pytest.mark.parametrize(
    ("command", "name", "errata"),
    [
        ("tables", "fit.recommended", ["IT5 = 3 µm", "P6/h5 10–37", "H6/s5 27–54"]),
        ("rules", "interference.check", ["+475 MPa", "wrong sign", "no yield point"]),
        ("tables", "key.sections", ["3.5 mm for shafts 8–10", "50 mm for shafts 440–500"]),
        ("tables", "key.fits", ["±37", "−32/−106"]),
        ("tables", "key.lengths", ["11.1.2 is unreadable"]),
        ("tables", "key.forms", ["AB 12x8x56"]),
        ("rules", "key.check", ["l − b"]),
        ("tables", "spline.sizes", ["8x52x58", "6x18x22", "847", "118.5", "6x28x34", "e max"]),
        ("tables", "involute.profiles", ["module 0.25"]),
        ("tables", "iso286.deviations", ["−25 or −28"]),
    ],
)
def test_errata_are_shown(cli, command, name, errata):
    shown = " ".join(cli(command, "show", name).output.partition("Errata")[2].split())
    assert [erratum for erratum in errata if erratum not in shown] == []
