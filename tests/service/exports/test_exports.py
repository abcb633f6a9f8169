import csv
import io
import json

import jsonschema
import openpyxl
import pytest
from helpers import definitions, process, sql

import shafthub
from shafthub.service.exports.spreadsheets import DelimitedWriter


def test_csv_carries_units_source_version_and_confidence(cli):
    rows = list(csv.DictReader(io.StringIO(cli("tables", "export", "key.sections").output)))
    assert rows[8].items() >= {"shaft_over [mm]": "44", "b [mm]": "14", "t1 [mm]": "5.5", "confidence": "confirmed",
                               "version": "2", "source": "PN-70/M-85005, DIN 6885-1"}.items()  # fmt: skip
    assert ",-270," in cli("tables", "export", "iso286.deviations").output


def test_every_json_table_satisfies_its_schema(cli, tmp_path):
    cli("tables", "export", "--format", "json", "-o", tmp_path / "out")
    for id in definitions("table"):
        document, schema = (
            json.loads((tmp_path / "out" / f"{id}{end}").read_bytes())
            for end in (".json", ".schema.json")
        )
        jsonschema.validate(document, schema)
        assert len(document["rows"]) == len(definitions("table")[id]["rows"])


def test_sqlite_has_typed_tables_and_finished_limits(cli, tmp_path):
    path = tmp_path / "tables.sqlite"
    cli("tables", "export", "-o", path)
    query = "SELECT upper, lower, confidence FROM iso286_limits WHERE tolerance_class = ? AND size_over < ? AND ? <= size_up_to"
    assert sql(path, query, "P7", 50, 50) == [(-17, -42, "confirmed")]
    assert sql(path, query, "ef7", 20, 20) == [(-28, -49, "single-source")]
    assert sql(path, query, "a11", 1, 1) == sql(path, query, "t6", 24, 24) == []
    for name, over, up_to, upper in sql(
        path,
        "SELECT tolerance_class, size_over, size_up_to, upper FROM iso286_limits WHERE "
        "size_over >= 6",
    )[::37]:
        assert (
            shafthub.limits(over + 0.001, name).upper == shafthub.limits(up_to, name).upper == upper
        )
    assert sql(
        path, "SELECT typeof(teeth), typeof(minor), typeof(series) FROM spline_sizes LIMIT 1"
    ) == [("integer", "real", "text")]
    assert sql(path, "SELECT number FROM material_grades WHERE grade = 'E295'") == [("1.0050",)]
    assert sql(
        path, "SELECT unit FROM _columns WHERE table_name = 'iso286_limits' AND name = 'upper'"
    ) == [("µm",)]


def test_xlsx_has_a_sheet_to_a_table_and_their_sources(cli, tmp_path):
    cli("tables", "export", "key.sections", "iso286.deviations", "-o", tmp_path / "t.xlsx")
    book = openpyxl.load_workbook(tmp_path / "t.xlsx")
    assert book.sheetnames == ["key.sections", "iso286.deviations", "sources"]
    assert (book["iso286.deviations"]["F2"].value, book["sources"]["E3"].value) == (
        -270,
        "ISO 286-1:2010",
    )


@pytest.mark.parametrize("ending", ["csv", "json", "sqlite"])
def test_the_same_data_gives_the_same_bytes(cli, tmp_path, ending):
    cli("tables", "export", "material.strength", "-o", tmp_path / f"a.{ending}")
    process("tables", "export", "material.strength", "--lang", "pl", "-o", tmp_path / f"b.{ending}")
    assert (tmp_path / f"a.{ending}").read_bytes() == (tmp_path / f"b.{ending}").read_bytes()


def test_an_export_never_lands_on_the_database(cli, sqlite):
    assert (
        "no output replaces" in cli("tables", "export", "key.fits", "-o", sqlite, status=2).stderr
    )


@pytest.mark.parametrize(
    ("delimiter", "half", "tiny"), [(",", "-0.5", "1.5e-7"), (";", "-0,5", "1,5e-7"), ("\t", "-0.5", "1.5e-7")]
)  # fmt: skip
def test_a_delimited_file_is_what_the_csv_module_would_write(delimiter, half, tiny):
    texts = ['a "b"', "c,d;e\tf", "g\r\nh", "null"]
    rows = zip([-0.5, None, 1.5e-7, None], texts, [True, 10**30, -0.5, "=1+1"], strict=True)
    cells = zip([half, "", tiny, ""], texts, ["true", 10**30, half, "'=1+1"], strict=True)
    ours, expected = io.StringIO(), io.StringIO()
    for given, written in ((rows, cells), ([[None]], [[""]]), ([], [])):
        DelimitedWriter(ours, delimiter).write(given)
        csv.writer(expected, delimiter=delimiter).writerows(written)
    assert ours.getvalue() == expected.getvalue()
