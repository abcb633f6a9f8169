"""The tables and rules that ship, as a whole."""

from pathlib import Path

import freeze_release
import pytest
from helpers import definitions, examples, shipped

from shafthub.service.catalogue.examples import example_failures
from shafthub.service.catalogue.proving import prove
from shafthub.service.engine.library import Library
from shafthub.standards.definitions import releases
from shafthub.standards.definitions.canonical import sha256
from shafthub.standards.definitions.drafts import frozen_draft, frozen_drafts

FROZEN = frozen_drafts()


def test_the_frozen_releases_are_whole():
    assert {hash for release in releases.releases() for hash in release.values()} == {
        draft.hash for draft in FROZEN
    }
    assert {
        file.name: sha256(file.read_bytes()) for file in Path(releases.FOLDER).glob("*.jsonl")
    } == {
        "1.jsonl": "e641cd82488e985c82d972ee93caeabdde8c585e6cc44f1018cd0ae10ec27832",
        "2.jsonl": "7709fa70774024a5d5c7b319ed456ccd1490b34bf1e5dd59980a41d589126fee",
        "2.annexes.jsonl": "229a62ebf79ab3e43632e02a0b60e190823583ea970f65bf8ba1867008b8afcf",
    }


def test_a_released_table_or_rule_changes_only_by_its_next_version():
    newest = {draft.id: draft for draft in sorted(FROZEN, key=lambda draft: draft.version)}
    today = {draft.id: draft for draft in shipped()}
    assert len(today) == len(shipped()), "one file for each id"
    for id, released in newest.items():
        if id in releases.retired():
            continue
        unchanged = today[id].hash == released.hash
        assert today[id].version == released.version + (0 if unchanged else 1), id


def test_freezing_adds_only_what_is_new_and_refuses_a_changed_release():
    *earlier, new = FROZEN
    head, *bodies = freeze_release.release_bytes([FROZEN[0], new], earlier).splitlines()
    assert FROZEN[0].hash.encode() in head and bodies == [new.body]
    assert freeze_release.annex_bytes([earlier[-1], new], earlier) == new.annex + b"\n"
    changed = frozen_draft(FROZEN[0].body.replace(b'"title"', b' "title"'))
    with pytest.raises(SystemExit, match="raise its version"):
        freeze_release.release_bytes([changed], FROZEN)


def test_everything_shipped_is_in_format_2_and_proves():
    assert len(prove(shipped(), Library((), None), with_sources=True).refs) == len(shipped())
    for draft in shipped():
        assert draft.stored().definition["format"] == 2
        lines = Path(draft.document.name).read_text(encoding="utf-8").splitlines()
        assert max(map(len, lines)) <= 110, draft.id


@pytest.mark.parametrize("old", FROZEN, ids=lambda draft: draft.name)
def test_a_new_version_keeps_what_the_old_one_offered(store, old):
    if old.kind == "table":
        # A company's version of a table must go on serving our rules, so no column is added.
        before, after = (store.table(name).shape.fields for name in (old.name, old.id))
        assert {n: (s.kind, s.unit) for n, s in before.items()} == {
            n: (s.kind, s.unit) for n, s in after.items()
        }
        return
    before, after = store.rule(old.name), store.rule(old.id)
    assert set(before.output_units) <= set(after.output_units)
    for name, item in before.inputs.items():
        assert after.inputs[name].unit == item.unit
        assert not after.inputs[name].choices or set(item.choices) <= set(
            after.inputs[name].choices
        )
    assert all(before.inputs[name].required for name, item in after.inputs.items() if item.required)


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
        ("tables", "key.lengths", ["Table 11.1.2", "is unreadable"]),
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
