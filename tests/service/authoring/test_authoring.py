import json
import shutil
from pathlib import Path

import jsonschema
import pytest
import yaml
from helpers import EXAMPLES, ROOT, shipped, yaml_text

import shafthub
from shafthub.service.authoring import yaml_writer
from shafthub.service.authoring.converting import Conversion
from shafthub.service.catalogue.examples import example_failures
from shafthub.service.catalogue.proving import with_drafts
from shafthub.service.engine.library import Library
from shafthub.standards.definitions import specs
from shafthub.standards.definitions.drafts import frozen_draft, make_draft
from shafthub.standards.definitions.releases import released_bodies
from shafthub.standards.files.yaml_reader import parse_yaml
from shafthub.standards.schema import rule, steps, table

FORMAT_1 = ROOT / "tests" / "fixtures" / "format-1"


def test_the_starters_work_and_overwrite_nothing(cli, tmp_path):
    folder = tmp_path / "new" / "standards"
    cli("standards", "new", folder, "--prefix", "acme")
    assert "acme.collar@1, acme.collars@1" in cli("standards", "add", folder).output
    assert "1.326 MPa" in cli("calc", "acme.collar", "d=20", "force=1 kN").output
    assert "exists" in cli("standards", "new", folder, status=2).output


def test_the_json_schema_accepts_every_shipped_file_and_catches_a_typo(cli):
    validator = jsonschema.Draft202012Validator(json.loads(cli("standards", "schema").output))
    own = [
        *(EXAMPLES / "own-standards").iterdir(),
        *(ROOT / "service/authoring/starters").iterdir(),
    ]
    for path in [*(Path(draft.document.name) for draft in shipped()), *own]:
        data = json.loads(json.dumps(yaml.load(path.read_text(encoding="utf-8"), yaml.CSafeLoader)))
        assert validator.is_valid(data), (
            path,
            jsonschema.exceptions.best_match(validator.iter_errors(data)),
        )
    assert not validator.is_valid(data | {"titel": "x"})


@pytest.mark.parametrize(
    ("typed", "models"),
    [(specs.RuleDefinition, [rule.Rule]), (specs.TableDefinition, [table.Table]), (specs.InputSpec, [rule.Input]),
     (specs.ColumnSpec, [table.Column]), (specs.StepSpec, steps._KINDS.values()), (specs.Example, [rule.Example]),
     (specs.TakeSpec, [rule.Take]), (specs.ReadingSpec, [rule.Reading]), (specs.FigureSpec, [rule.Figure])],
)  # fmt: skip
def test_the_stored_types_have_the_schemas_fields(typed, models):
    fields = {key for model in models for format in (1, 2) for key in model.keys_in(format)}
    assert set(typed.__annotations__) == fields - {"translations"}


def test_every_definition_of_the_first_release_converts_with_its_meaning():
    old = [
        draft for draft in map(frozen_draft, released_bodies()) if b'"format":' not in draft.body
    ]
    before = with_drafts(Library((), None), old)
    texts = [yaml_writer.yaml_text(Conversion(draft, before, 2).data) for draft in old]
    after = with_drafts(Library((), None), [make_draft(parse_yaml(text, "x")) for text in texts])
    for id in before.ids("table"):
        assert [r.values for r in after.table(id).rows] == [r.values for r in before.table(id).rows]
    for id in before.ids("rule"):
        assert set(after.rule(id).inputs) == set(before.rule(id).inputs)
        for example in before.rule(id).stored.examples:
            assert list(example_failures(after.rule(id), example)) == []


def test_converting_keeps_comments_translations_and_the_original(cli, sqlite, tmp_path):
    folder = Path(shutil.copytree(FORMAT_1 / "own-standards", tmp_path / "own"))
    shutil.copy(FORMAT_1 / "own-rule.yaml", folder)
    (folder / "slip.yaml").write_text(
        yaml_text("""
            inputs: {torque: {unit: N·m}, m: {unit: mm, default: 2}}
            steps:
              # The office's limit.
              - {check: torque >= 500 N*m}  # since 2019
        """)
    )
    cli("standards", "add", folder)
    original = (folder / "pressing.yaml").read_bytes()
    assert "is now 'torque >= (500 N)*m'" in cli("standards", "convert", folder).output
    assert (folder / "pressing.yaml.format1").read_bytes() == original
    assert "# The office's limit.\n  # since 2019\n  - check" in (folder / "slip.yaml").read_text()
    assert "own.collar@2" in cli("standards", "add", folder).output
    with shafthub.open(sqlite) as archive:
        assert dict(archive.calculate("own.collar", d=50)) == dict(
            archive.calculate("own.collar@1", d=50)
        )
    assert "Pierścień na wale" in cli("calc", "own.collar", "d=50", "--lang", "pl").output
    assert "Nothing to write" in cli("standards", "convert", folder).output
