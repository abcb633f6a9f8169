"""Inputs that are lists of rows or whole records, from every interface but the form."""

import copy
import csv
import io
import json
import pickle

import jsonschema
import pandas
import pytest
import yaml
from fastapi.testclient import TestClient
from helpers import ROOT, library_of, rule_of

import shafthub
from shafthub.service.archive.verification.replay import replay_differences
from shafthub.service.http.api.settings import Settings
from shafthub.service.http.server import create_app
from shafthub.standards.errors import DefinitionError, InputError

RULE = ROOT / "tests" / "fixtures" / "stepped-shaft.yaml"
ID = "office.stepped"
ROWS = [{"d": 40, "length": 30, "torque": "1 kN*m"}, {"d": "2 in", "length": 150}]
STRESS = 79.577  # 16 · 10⁶ N·mm / (π · 40³ mm³)
CASE = f"""rule: {ID}
inputs:
  sections:
    - {{d: 40.5, length: 30, torque: 1.200 Nm}}
    - {{d: 55, length: 150}}
"""


@pytest.fixture
def office(cli, sqlite):
    cli("standards", "add", RULE)
    with shafthub.open(sqlite) as archive:
        yield archive


def test_rows_are_read_whole_by_path_or_from_a_frame(office):
    result = office.calculate(ID, sections=ROWS)
    assert (result["total"], result["number"], result["mass"]) == (180, 2, 0)
    assert result["stresses"][0]["stress"] == pytest.approx(STRESS, abs=1e-3)
    paths = {f"sections.{n}.{k}": v for n, row in enumerate(ROWS) for k, v in row.items()}
    assert office.calculate(ID, **dict(reversed(paths.items())), **{"sections.2.d": ""}) == result
    assert office.calculate(ID, sections=pandas.DataFrame(ROWS)) == result
    recorded = result.to_dict()["inputs"]["sections"]
    assert recorded["value"][1] == {
        "d": 50.8, "length": 150, "torque": 0, "finish": "turned", "fit": None,
    }  # fmt: skip
    assert recorded["fields"]["sections.1.d"] == {"value": 50.8, "unit": "mm", "typed": "2 in"}
    assert recorded["fields"]["sections.1.torque"] == {"value": 0, "unit": "N·m", "default": True}


def test_bad_rows_are_refused_at_their_place(office):
    good = {"d": 40, "length": 30}
    for inputs, field, words in [
        ({}, "sections", "is required"),
        ({"sections": []}, "sections", "is required"),
        ({"sections": 40}, "sections", "such as sections.0.d"),
        ({"sections": good}, "sections", "such as sections.0.d"),
        ({"sections": [40]}, "sections.0", "such as sections.0.d"),
        ({"sections": [good, {}]}, "sections.1", "empty"),
        ({"sections": [good] * 5}, "sections.4", "the limit is 4"),
        ({"sections": [good, {"d": 40}]}, "sections.1.length", "is required"),
        ({"sections": [good | {"d": -5}]}, "sections.0.d", "must be over 0"),
        ({"sections": [good | {"d": 0.04}]}, "sections.0.d", "Did you mean '0.04 m'"),
        ({"sections": [good | {"d": "4 kg"}]}, "sections.0.d", "kg"),
        ({"sections": [good | {"finish": "cast"}]}, "sections.0.finish", "one of"),
        ({"sections": [good | {"lenght": 3}]}, "sections.0", "Did you mean length"),
        ({"sections": [good], "sections.2.d": 3}, "sections.1", "no gap"),
        ({"sections": [good], "sections.-1.d": 3}, "sections", "such as"),
        ({"sections": [good], "sections.0.d": 3}, "sections.0.d", "twice"),
        ({"sections": [good], "masses": [{"mass": 1, "pieces": 1.5}]}, "masses.0.pieces", "whole"),
        ({"sections": [good], "allowed.x": 3}, None, "has no input"),
    ]:
        with pytest.raises(InputError, match=words) as refusal:
            office.calculate(ID, **inputs)
        assert refusal.value.field == field


def test_a_result_is_hashable_picklable_and_apart_from_the_callers_list(office):
    rows = copy.deepcopy(ROWS)
    result = office.calculate(ID, sections=rows)
    before = result.to_dict()
    rows[0]["d"] = 41
    assert result.to_dict() == before
    assert (
        len({result, pickle.loads(pickle.dumps(result)), office.calculate(ID, sections=rows)}) == 2
    )


CALLEE = """
format: 2
inputs:
  rows:
    type: rows
    min_rows: 2
    fields: {d: {unit: mm, up_to: 50}, extra: {unit: mm, default: 1}}
steps:
  - {name: total, formula: sum(rows.d) + sum(rows.extra)}
  - {name: long, search: {n: "range(1, 600, 1)"}, steps: [{keep: n < 2}], give: [n]}
"""
CALLER = """
format: 2
inputs:
  parts: {type: rows, fields: {d: {unit: mm}}}
steps:
  - {name: inner, call: t.callee, with: {rows: parts}}
outputs: [inner.total]
"""


def test_defaults_and_ranges_bind_a_caller_whose_cache_tells_lists_apart():
    caller = rule_of(CALLER, callee=CALLEE)
    parts = [{"d": 10}, {"d": 20}]
    assert caller.evaluate({"parts": parts})["total"] == 32
    parts[1]["d"] = 30
    assert caller.evaluate({"parts": parts})["total"] == 42
    with pytest.raises(InputError, match=r"^parts\.1\.d: .* at most 50"):
        caller.evaluate({"parts": [{"d": 10}, {"d": 60}]})
    with pytest.raises(InputError, match=r"^parts: too few rows"):
        caller.evaluate({"parts": [{"d": 10}]})


def test_a_look_up_with_optional_rows_is_not_answered_from_its_band():
    body = """
    format: 2
    inputs:
      rows: {type: rows, optional: true, fields: {d: {unit: mm}}}
    steps:
      - {name: inner, call: t.one}
      - {name: total, formula: "if(given(rows), sum(rows.d), 0) * inner.one"}
    """
    rule = rule_of(body, one="format: 2\nsteps: [{name: one, formula: 1}]")
    asked = ({}, {"rows.0.d": 5}, {"rows.0.d": 6}, {"rows": []})
    assert [rule.evaluate(typed)["total"] for typed in asked] == [0, 5, 6, 0]


@pytest.mark.parametrize(
    ("spec", "words"),
    [
        ("{type: rows}", "need `fields`"),
        ("{fields: {d: {}}}", "goes with `type: rows`"),
        ("{type: rows, unit: mm, fields: {d: {}}}", "belongs to one of its `fields`"),
        ("{type: rows, min_rows: 3, max_rows: 2, fields: {d: {}}}", "over `max_rows`"),
        ("{type: rows, max_rows: 101, fields: {d: {}}}", "100"),
        ("{type: rows, fields: {d: {default: x}}}", "field d"),
        ("{type: rows, fields: {d: {type: text, min: 1}}}", "only a number"),
    ],
)
def test_a_faulty_declaration_is_refused(spec, words):
    body = f"format: 2\ninputs: {{rows: {spec}}}\nsteps: [{{name: n, formula: count(rows)}}]"
    with pytest.raises(DefinitionError, match=words):
        library_of(rule=body).rule("t.rule")


def test_a_case_file_has_rows_and_the_command_line_changes_them(office, cli, tmp_path):
    case = tmp_path / "case.yaml"
    case.write_text(CASE)

    def rows(*words):
        found = json.loads(cli("calc", case, *words, "--json", "--no-save").stdout)
        return [(row["d"], row["torque"]) for row in found["inputs"]["sections"]["value"]]

    assert rows() == [(40.5, 1.2), (55, 0)]
    assert rows("Sections.1.d=45") == [(40.5, 1.2), (45, 0)]
    assert rows("sections.1=") == [(40.5, 1.2)]
    assert rows("sections=", "sections.0.d=9", "sections.0.length=9") == [(9, 0)]
    shown = " ".join(cli("calc", case, "sections.1.d=2in", "--steps").output.split())
    assert "1 50.8 mm (typed as 2in)" in shown and "is allowed (row 0)" in shown
    for old, new, words in [
        ("d: 55", "d: -5", "case.yaml:5: sections.1.d:"),
        ("d: 55, ", "", "case.yaml:5: sections.1.d:"),
        ("d: 55", "dd: 55", "case.yaml:5: sections.1: it has no field"),
        ("d: 55", "d: 55,5", "case.yaml:5: inside braces"),
    ]:
        case.write_text(CASE.replace(old, new))
        assert words in " ".join(cli("calc", case, status=2).output.split())


def test_a_reading_doubt_in_a_field_is_a_doubt_that_stays_with_the_record(office):
    result = office.calculate(ID, sections=[ROWS[0] | {"torque": "1.200 Nm"}])
    assert (result.outcome, result.doubts[0]["about"]) == ("incomplete", "sections.0.torque")
    record = office.save(result)
    assert office.revise(record.id, {"sections.0.d": 45}, reason="x").outcome == "incomplete"
    assert office.replay().ok


def test_records_with_rows_revise_travel_and_show(office, cli, tmp_path):
    first = office.save(office.calculate(ID, sections=ROWS))
    cli("records", "revise", first.id, "sections.1.d=45", "--reason", "Thinner")
    second = office.get("last")
    changed = [tuple(each[1:]) for each in office.diff(second.id) if each.part == "inputs"]
    assert changed == [("sections.1.d", 50.8, 45, "mm")]
    assert office.revise(second.id, {"sections": ROWS[:1]}, reason="Shorter")["total"] == 30
    for name, options in (("a.md", ()), ("a.html", ()), ("a.pdf", ()), ("b.pdf", ("--brief",))):
        cli("report", first.id, "-o", tmp_path / name, *options)
    assert "| 50.8 mm (typed as 2 in) |" in " ".join((tmp_path / "a.md").read_text().split())
    office.export_bundle(tmp_path / "b.tar.gz")
    with shafthub.open(tmp_path / "other.db") as other:
        other.import_bundle(tmp_path / "b.tar.gz")
        assert other.replay().ok and other.get(first.id)["total"] == 180
    stricter = RULE.read_text().replace("version: 1", "version: 2").replace("t: 100", "t: 70")
    (tmp_path / "v2.yaml").write_text(stricter)
    assert "pass → fail" in cli("records", "impact", tmp_path / "v2.yaml", status=1).output


def test_a_replay_notices_an_edited_field(office):
    rule, saved = office.store.rule(ID), office.save(office.calculate(ID, sections=ROWS))
    assert replay_differences(rule, saved.document) == []
    for edit in (
        lambda given: given["fields"]["sections.1.d"].update(typed="3 in"),
        lambda given: given["fields"]["sections.1.d"].update(value=60.0),
        lambda given: given["fields"]["sections.1.d"].update(unit="in"),
        lambda given: given["value"][1].update(d=60.0),
        lambda given: given["value"].pop(),
    ):
        document = json.loads(saved.stored)
        edit(document["inputs"]["sections"])
        assert replay_differences(rule, document)


def test_a_batch_takes_columns_by_path_and_lists_in_json_lines(office, cli, tmp_path):
    def run(name, text, *words, status=0):
        (tmp_path / name).write_text(text)
        said = cli("batch", ID, tmp_path / name, "-o", tmp_path / "out.csv", *words, status=status)
        if status:
            return said.output
        with (tmp_path / "out.csv").open(encoding="utf-8-sig") as file:
            return [(float(row["total"]), row["outcome"]) for row in csv.DictReader(file)]

    header = "sections.0.d,sections.0.length [in],sections.1.d,sections.1.length\n"
    text = header + "40,1,50,10\n40,2,,\n"
    assert run("a.csv", text) == [(35.4, "pass"), (50.8, "pass")]
    assert run("a.csv", text, "sections.0.torque=10") == [(35.4, "pass"), (50.8, "pass")]
    assert run("a.jsonl", json.dumps({"sections": ROWS})) == [(180, "pass")]
    assert "no field 'lenght'" in run("b.csv", text.replace("1.length", "1.lenght"), status=2)
    assert run("c.csv", text.replace("sections.1.", "Sections 1 "))[0] == (25.4, "incomplete")
    (tmp_path / "a.jsonl").write_text(json.dumps({"sections": ROWS}))
    cli("batch", ID, tmp_path / "a.jsonl", "-o", tmp_path / "out.xlsx")


def template_headings(web, id):
    workbook = io.BytesIO(web.get(f"/api/v1/rules/{id}/template").content)
    return list(pandas.read_excel(workbook, engine="openpyxl"))


def test_http_takes_rows_as_its_openapi_types_them(office, sqlite, cli):
    schema = json.loads(cli("standards", "schema").output)
    jsonschema.validate(yaml.safe_load(RULE.read_text()), schema)
    with TestClient(create_app(Settings(sqlite)), base_url="http://localhost") as web:
        typed = web.get("/openapi.json").json()["components"]["schemas"][f"{ID}.inputs"]
        validator = jsonschema.Draft202012Validator(typed)
        assert validator.is_valid({"sections": ROWS}) and validator.is_valid(typed["examples"][0])
        assert not validator.is_valid({"sections": [{"d": 40}]})
        saved = web.post("/api/v1/records", json={"rule": ID, "inputs": {"sections": ROWS}}).json()
        assert saved["outputs"]["total"]["value"] == 180
        assert "typed as 2 in" in web.get(f"/archive/{saved['id']}").text
        refusal = web.post(f"/api/v1/rules/{ID}/evaluate", json={"sections": [{"d": 40}]})
        assert (refusal.status_code, refusal.json()["field"]) == (422, "sections.0.length")
        assert "sections.2.d [mm]" in template_headings(web, ID)
        assert web.get(f"/rules/{ID}").status_code == 200


def test_a_whole_record_goes_the_same_ways(cli, sqlite, store):
    given = store.rule("shaft.safeties").example_inputs
    words = [f"{name}={text}" for name, text in given.items()]
    assert "limits.bending.psi" in cli("calc", "shaft.safeties", *words, status=(0, 1)).output
    cli("records", "revise", "last", "limits.bending.psi=0.2", "--reason", "x", status=(0, 1))
    assert "limits.bending.psi" in cli("records", "diff", "last").output
    cli("records", "replay")
    with TestClient(create_app(Settings(sqlite)), base_url="http://localhost") as web:
        page = web.get("/calc/shaft.safeties").text
        assert 'name="limits.bending.psi"' in page and "No result yet" not in page
        assert "limits.bending.psi" in template_headings(web, "shaft.safeties")


def test_a_row_has_one_number_in_its_heading_its_path_and_its_symbols(office, cli):
    steps = cli("calc", ID, "sections.0.d=40", "sections.0.length=30", "--steps").output
    assert "Row 0" in steps and "τ_0 = " in steps and "τ_1" not in steps
    assert "(sections.0.d)" in cli("rules", "show", ID).output
