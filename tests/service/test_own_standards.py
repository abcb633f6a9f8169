import shutil
from pathlib import Path

import pytest
from helpers import EXAMPLES, key_check, yaml_text

import shafthub
from shafthub import DefinitionError, UnknownNameError
from shafthub.service.catalogue.publishing import add_standards, check_standards
from shafthub.standards.definitions import package

OWN = EXAMPLES / "own-standards"
FITS = OWN / "key-fits.yaml"


def edited(source, target, *changes):
    text = Path(source).read_text(encoding="utf-8")
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    target.write_text(text, encoding="utf-8")
    return target


@pytest.fixture
def upgrade(tmp_path, monkeypatch):
    """Installs a later package, whose key.fits is version 2 with 90 MPa."""

    def install(version=2):
        tables = Path(shutil.copytree(package.FOLDERS[0], tmp_path / "tables"))
        edited(
            tables / "key/fits.yaml",
            tables / "key/fits.yaml",
            ("version: 1", f"version: {version}"),
            ("80, 150", "90, 150"),
        )
        monkeypatch.setattr(package, "FOLDERS", (str(tables), package.FOLDERS[1]))
        monkeypatch.setattr(package, "fingerprint", lambda: "a later release")
        # The rules' examples would move on with the table; here they are beside the point.
        monkeypatch.setattr(
            "shafthub.service.catalogue.proving.failed_examples", lambda rule: iter(())
        )

    return install


def allowed(archive):
    return archive.calculate("key.check", d=50, length=63)["p_allowed"]


def test_checking_publishes_nothing_and_adding_twice_is_harmless(archive):
    review = check_standards(archive.store, OWN)
    assert (len(review.new), allowed(archive)) == (3, 80)
    assert any("key.check" in note for note in review.notes)
    assert [len(add_standards(archive.store, OWN).new) for _ in range(2)] == [3, 0]
    assert allowed(archive) == 70
    assert archive.store.table("key.fits@1").row(2).values["p_low"] == 80
    with pytest.raises(UnknownNameError, match="1:package, 2:local"):
        archive.store.table("key.fits@3")


def test_changed_content_under_an_old_version_is_refused_and_nothing_is_added(archive, tmp_path):
    folder = Path(shutil.copytree(OWN, tmp_path / "own"))
    edited(FITS, folder / FITS.name, ("version: 2", "version: 1"))
    with pytest.raises(DefinitionError, match=r"key-fits.yaml:3: .* Make this version 2"):
        add_standards(archive.store, folder)
    assert "workshop.presses" not in archive.store.refresh().refs


def test_a_correction_that_breaks_a_published_rule_is_refused(archive, tmp_path):
    with pytest.raises(DefinitionError, match=r"would break: key\.allowable.*p_low"):
        add_standards(archive.store, edited(FITS, tmp_path / "f.yaml", ("p_low", "p_from")))


def test_a_rules_version_can_be_pinned(archive, tmp_path):
    for version in (1, 2):
        (tmp_path / "r.yaml").write_text(
            yaml_text(f"steps: [{{name: y, formula: {version * 10}}}]", version=version)
        )
        add_standards(archive.store, tmp_path / "r.yaml")
    assert [archive.calculate(name)["y"] for name in ("t.rule", "t.rule@1", "t.rule@2")] == [
        20,
        10,
        20,
    ]


def test_a_package_upgrade_neither_collides_with_nor_replaces_a_local_version(
    archive, database, upgrade
):
    add_standards(archive.store, FITS)
    upgrade()
    with shafthub.open(database) as later:
        assert allowed(later) == 70
        assert later.store.table("key.fits@2:package").row(2).values["p_low"] == 90
        assert "key.fits@2:package" in later.store.held_back()["key.fits"]


def test_records_replay_after_the_package_has_moved_on(archive, database, upgrade):
    old = archive.save(archive.calculate("key.check", d=50, length=63, torque=460))
    upgrade()
    with shafthub.open(database) as later:
        assert allowed(later) == 90
        assert later.replay().ok
        (affected,) = later.impact("key.fits")
        assert (affected.id, affected.old_verdict, affected.new_verdict) == (old.id, "fail", "pass")
        revised = later.revise(old.id, {}, reason="New table")
        assert [d.name for d in later.diff(revised.id) if d.part == "versions"] == ["key.fits"]


def test_a_package_that_changes_a_released_version_is_refused(archive, database, upgrade):
    archive.store.library()
    upgrade(version=1)
    with pytest.raises(shafthub.StorageError, match="clash"), shafthub.open(database) as later:
        allowed(later)


@pytest.mark.parametrize("published", [False, True])
def test_impact_lists_the_readers_of_a_changed_row_with_changed_verdicts_first(archive, published):
    holds, turns = archive.save(key_check(100)), archive.save(key_check(420))
    archive.save(key_check(420, fit="tight"))
    archive.save(key_check(420, p_allowed=80))
    archive.save(shafthub.calculate("fit.pair", size=50, fit="H7/s6"))
    if published:
        add_standards(archive.store, FITS)
        archive.save(archive.calculate("key.check", d=50, length=63))
    found = archive.impact("key.fits@2" if published else FITS)
    assert [(item.id, item.new_verdict) for item in found] == [
        (turns.id, "fail"),
        (holds.id, "pass"),
    ]
    assert ("p_allowed", 80, 70) in [
        (change.name, change.old, change.new) for change in found[0].changes
    ]
    assert allowed(archive) == (70 if published else 80)


def test_impact_of_a_changed_sub_rule_and_of_a_new_row(archive, tmp_path):
    key, fit = (
        archive.save(key_check(420)),
        archive.save(shafthub.calculate("fit.pair", size=50, fit="H7/g6")),
    )
    rules, tables = Path(package.FOLDERS[1]), Path(package.FOLDERS[0])
    stricter = edited(
        rules / "key/strength.yaml",
        tmp_path / "s.yaml",
        ("version: 1", "version: 2"),
        ("formula: h / 2}", "formula: 0.4 * h}"),
    )
    assert [(item.id, item.new_verdict) for item in archive.impact(stricter)] == [(key.id, "fail")]
    longer = edited(
        tables / "fit/recommended.yaml",
        tmp_path / "r.yaml",
        ("version: 1", "version: 2"),
        ("rows:", "rows:\n  - [H7/g6, sliding]"),
    )
    assert [(item.id, item.changes[0].new) for item in archive.impact(longer)] == [
        (fit.id, "sliding")
    ]


def test_an_id_that_a_later_package_takes_too_keeps_both_meanings(
    archive, database, upgrade, tmp_path
):
    def write(folder, rule_id, value):
        table = f"confidence: confirmed\ncolumns: {{n: number, v: number}}\nrows: [[1, {value}]]"
        (folder / "same.yaml").write_text(yaml_text(table, "t.same"))
        (folder / "reader.yaml").write_text(
            yaml_text("steps: [{name: row, lookup: t.same, by: {n: 1}}]\noutputs: [row.v]", rule_id)
        )

    (tmp_path / "own").mkdir()
    write(tmp_path / "own", "t.ours", 10)
    add_standards(archive.store, tmp_path / "own")
    upgrade()
    write(Path(package.FOLDERS[0]), "t.theirs", 20)
    with shafthub.open(database) as later:
        assert [later.save(later.calculate(rule))["v"] for rule in ("t.ours", "t.theirs")] == [
            10,
            20,
        ]
        assert later.replay().ok
