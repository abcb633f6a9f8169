"""`standards edit`, which writes a definition out as the company's next version."""

import json
import os
import shutil
from pathlib import Path

import pytest
from helpers import EXAMPLES, shipped, yaml_text

from shafthub.service.authoring.editing import renumbered
from shafthub.service.authoring.stored_yaml import stored_yaml
from shafthub.service.catalogue.versions import current
from shafthub.standards.definitions import package
from shafthub.standards.definitions.drafts import frozen_drafts, make_draft
from shafthub.standards.files.yaml_reader import parse_yaml

FITS = Path(package.FOLDERS[0], "key/fits.yaml")
OWN_FITS = EXAMPLES / "own-standards/key-fits.yaml"  # version 2, with 70 MPa for 80


@pytest.fixture
def edit(cli, tmp_path):
    def run(name, folder="own"):
        told = json.loads(cli("standards", "edit", name, "-o", tmp_path / folder, "--json").output)
        return Path(told["files"][0]), told

    return run


def content(draft):
    annex = json.loads(draft.annex or b"{}")
    outside = {part: annex.get(part) for part in ("examples", "translations")}
    return json.dumps([json.loads(draft.body) | {"version": 0}, outside])


def test_every_shipped_file_is_copied_with_only_its_version_changed(store):
    store.refresh()
    used = current(store.published)
    for draft in shipped():
        ours = draft.document.text.splitlines()
        copy = renumbered(store, used[draft.id], 99).decode().splitlines()
        changed = [(old, new) for old, new in zip(ours, copy, strict=True) if old != new]
        assert changed == [(f"version: {draft.version}", "version: 99")], draft.id


def test_every_version_is_written_from_its_stored_form_without_loss():
    for draft in {each.hash: each for each in (*frozen_drafts(), *shipped())}.values():
        copy = make_draft(parse_yaml(stored_yaml(draft.stored(), 99), draft.name))
        assert (copy.version, content(copy)) == (99, content(draft)), draft.name


def test_a_companys_rule_keeps_its_examples_translations_and_odd_texts():
    body = """
        format: 2
        inputs:
          en: {label: "Width: #1", min: 0.00001, optional: false}
          kind: {type: text, choices: ["null", "~", english], aliases: {en: english}}
        steps: [{name: y, formula: 2 * en, when: "kind == 'null'"}]
        examples: [{given: {en: 1.50}, expect: {y: ~}}]
        translations: {pl: {"Width: #1": Szerokość}}
    """
    draft = make_draft(parse_yaml(yaml_text(body), "own.yaml"))
    copy = make_draft(parse_yaml(stored_yaml(draft.stored(), 1), "copy.yaml"))
    assert (copy.body, copy.annex) == (draft.body, draft.annex)


@pytest.mark.parametrize("name", ["key.check", "inputs.drive", "fit.plain", "key.fits@1"])
def test_the_file_publishes_as_it_is(cli, edit, name):
    path, told = edit(name)
    added = json.loads(cli("standards", "add", path, "--json").output)
    assert added["new"] == [f"{told['id']}@{told['version']}"]
    assert not [note for note in added["notes"] if "stays in use" in note]


def test_it_starts_from_the_companys_version_unless_the_packages_is_asked(cli, edit, store):
    ours = store.library().refs["key.fits"].version
    cli("standards", "add", OWN_FITS)
    path, told = edit("key.fits")
    assert (told["from"], told["version"]) == ("key.fits@2:local", ours + 1)
    assert "[normal, N9, JS9, 70, " in path.read_text(encoding="utf-8")
    path, told = edit("key.fits:package", "ours")
    assert told["from"] == f"key.fits@{ours}:package"
    assert "[normal, N9, JS9, 80, " in path.read_text(encoding="utf-8")
    assert "none of the changes of your version 2" in told["notes"][0]


def test_examples_that_the_companys_table_has_made_stale_are_named(cli, edit):
    cli("standards", "add", OWN_FITS)
    path, told = edit("key.check")
    assert f"{path}:" in told["notes"][-1] and "example of key.check" in told["notes"][-1]


def test_an_old_version_that_todays_callers_cannot_use_is_told_at_once(edit):
    notes = " ".join(edit("key.check@1")[1]["notes"])
    assert "lacks the corrections" in notes and "a published rule would break" in notes


def test_a_changed_retired_rule_is_given_up_by_publishing_the_packages_again(cli, edit):
    path, _ = edit("fit.plain")
    text = path.read_text(encoding="utf-8")
    path.write_text(text.replace("title: ", "title: Our "), encoding="utf-8")
    assert "Your version of" in cli("standards", "add", path).output
    assert (
        "Your version" not in cli("standards", "add", edit("fit.plain:package", "ours")[0]).output
    )


def test_a_read_only_file_with_windows_line_ends_gives_one_that_can_be_edited(
    edit, tmp_path, monkeypatch
):
    tables = Path(shutil.copytree(package.FOLDERS[0], tmp_path / "tables"))
    windows = b"# A comment\r\n" + FITS.read_bytes().replace(b"\n", b"\r\n")
    (tables / "key/fits.yaml").write_bytes(windows)
    (tables / "key/fits.yaml").chmod(0o444)
    monkeypatch.setattr(package, "FOLDERS", (str(tables), *package.FOLDERS[1:]))
    path, told = edit("key.fits")
    old, new = (b"version: %d\r\n" % number for number in (told["version"] - 1, told["version"]))
    assert path.read_bytes() == windows.replace(old, new) and path.stat().st_mode & 0o200


def test_it_writes_here_by_default_and_never_over_a_file(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert "shafthub standards add key.fits.yaml" in cli("standards", "edit", "key.fits").output
    Path("key.fits.yaml").write_text("mine")
    assert "exists" in cli("standards", "edit", "key.fits", status=2).output
    assert Path("key.fits.yaml").read_text() == "mine"


@pytest.mark.parametrize(
    ("name", "cause"),
    [("key.fit", "Did you mean key.fits"), ("key.fits@9", "has no version '9'"),
     ("key.fits@1:local", "1:package"), ("../key.fits", "there is no table, rule or set")],
)  # fmt: skip
def test_an_unknown_name_writes_nothing(cli, tmp_path, name, cause):
    assert cause in cli("standards", "edit", name, "-o", tmp_path / "own", status=2).output
    assert not os.path.exists(tmp_path / "own")


def test_changed_figures_under_the_standards_name_are_noted(cli, edit):
    path, _ = edit("key.fits")
    note = "your changes will be cited as PN-70/M-85005"

    def checked(old, new):
        path.write_text(path.read_text("utf-8").replace(old, new, 1), "utf-8")
        return " ".join(cli("standards", "check", path).output.split())

    assert note not in checked("", "")
    said = checked(", 80, 150", ", 70, 150")
    assert note in said and "they do not stop publishing" in said
    assert note not in checked("standard: PN-70/M-85005", "standard: Works standard 12")
