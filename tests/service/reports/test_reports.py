import json
import re
from html import escape
from xml.etree import ElementTree

import pytest
from helpers import EXAMPLES, MARKUP, examples, rule_of, yaml_text
from markdown_it import MarkdownIt

import shafthub
from shafthub.service.explain.sheet import Sheet
from shafthub.service.figures.choosing import figures
from shafthub.service.reports import FORMATS
from shafthub.standards.language import speaking


def test_an_incomplete_report_says_why_and_names_its_weak_rows_on_page_one(cli, report):
    cli(
        "calc", "serration.check", "serration=45x50", "length=66", "torque=2400", "hardness=treated"
    )
    first = report("pdf")[0]
    for piece in ("INCOMPLETE", "Give shaft_material", "Figures to check against the standard"):
        assert piece in first
    assert "PASS" not in first


def test_the_pdf_has_the_verdict_on_page_one_and_the_hash_on_every_page(cli, report):
    record = json.loads(cli("calc", EXAMPLES / "gear-hub.yaml", "--json").output)
    cli("records", "approve", "last", "--author", "Checking office")
    pages = report("pdf")
    for piece in (
        "GB-104",
        "PASS",
        "Governing check",
        "91.0 %",
        "74.51 MPa",
        "Approved: Checking office",
    ):
        assert piece in pages[0]
    assert all(record["hash"] in page for page in pages)
    assert all(
        piece in " ".join(pages[1:])
        for piece in ("Contact area", "ISO 286-1:2010", "version 2", "Sources of the formulas")
    )
    assert all(
        piece in report("pdf", "--lang", "pl")[0]
        for piece in ("WARUNKI SPEŁNIONE", "74,51 MPa", "Nacisk maksymalny")
    )


def test_the_html_stands_alone(cli, report):
    cli("calc", EXAMPLES / "gear-hub.yaml")
    page = report("html")
    assert (page.count("<svg"), "<mfrac>" in page, "<details" in page) == (3, True, True)
    assert not re.search(r"<script|<link|src=|href=|url\(", page)


@pytest.mark.parametrize(
    ("id", "example"), [case for case in examples() if "refused" not in case.values[1]]
)
def test_every_example_gives_every_report(id, example):
    result = shafthub.calculate(id, **example["given"])
    with speaking("pl"):
        sheet = Sheet(result.rule, result.to_dict() | {"id": "a" * 20, "hash": "b" * 64})
        written = {form: write(sheet) for form, (_, write) in FORMATS.items()}
    assert written["pdf"].startswith(b"%PDF") and b"b" * 64 in written["md"]
    drawings = re.findall(r"<(math|svg)\b(.*?)</\1>", written["html"].decode(), re.DOTALL)
    assert all(
        ElementTree.fromstring(f"<{tag}{inner}</{tag}>") is not None for tag, inner in drawings
    )
    assert b"None" not in written["html"]


@pytest.mark.parametrize(
    ("case", "pieces"),
    [
        ("gear-hub", ["= 90", "= +59", "= 141.0"]),
        ("fit-for-a-load", ["H7/s7"]),
        ("pulley-key", ["= 5.5", "= 3.8", "= 63"]),
        ("shift-gear-spline", ["= 42", "= 48"]),
        ("pump-involute", ["= 24.09"]),
        ("lever-serration", ["= 47.5", "= 39"]),
        ("which-joint", ["serration", "3179"]),
    ],
)
def test_figures_show_the_records_numbers(cli, sqlite, case, pieces):
    cli("calc", EXAMPLES / f"{case}.yaml")
    with shafthub.open(sqlite) as archive:
        drawn = "".join(figure.svg for figure in figures(archive.sheet("last")))
    assert [piece for piece in pieces if piece not in drawn] == []


@pytest.mark.parametrize(("id", "example"), examples(internal=True))
def test_every_figure_that_a_rule_declares_is_drawn(store, id, example):
    if "refused" not in example:
        rule = store.rule(id)
        drawn = figures(Sheet(rule, rule.evaluate(example["given"]).to_dict()))
        assert not [picture.caption for picture in drawn if "cannot be drawn" in picture.svg]
        unconditional = [figure for figure in rule.figures if figure.condition == "True"]
        assert len(drawn) >= len(unconditional)


def test_values_that_cannot_be_drawn_say_so():
    rule = rule_of("""
        format: 2
        steps: [{name: d, formula: 0 mm}]
        figures: [{draw: hub_section, with: {d: d, length: d, outer: d}}]
    """)
    (picture,) = figures(Sheet(rule, rule.evaluate({}).to_dict()))
    assert "cannot be drawn" in picture.svg


def test_a_users_text_stays_text(cli, report, tmp_path):
    text = json.dumps(MARKUP)
    (tmp_path / "rule.yaml").write_text(
        yaml_text(f"""
            format: 2
            figures:
              - draw: tolerance_zones
                with: {{size: size, classes: "[name]", holes: "[true]", uppers: "[zone.upper]", lowers: "[zone.lower]"}}
            inputs: {{name: {{type: text, default: {text}}}, size: {{unit: mm, label: {text}, symbol: '<b>_")#x$'}}}}
            steps:
              - section: {text}
              - {{name: zone, call: fit.zone, with: {{size: size, tolerance_class: "'H7'"}}}}
              - {{name: y, formula: 2 * size, label: {text}, symbol: '$#"\\_<i>'}}
              - {{check: y > size, label: {text}}}
              - {{warn: y > 0, message: {text}}}
        """)
    )
    cli("standards", "add", tmp_path / "rule.yaml")
    cli("calc", "t.rule", "size=50", "--title", MARKUP, "--note", f"# {MARKUP}\n- x")
    page = report("html")
    assert not re.search("<(script|b|i)>", page)
    assert escape(MARKUP) in re.search("<svg.*?</svg>", page, re.DOTALL)[0]
    rendered = MarkdownIt("commonmark").enable("table").render(report("md"))
    assert f"<h1>{escape(MARKUP).replace('&#x27;', chr(39))}</h1>" in rendered
    assert not re.search("<(script|b|i|em|code|a )", rendered)
    assert report("pdf")[0].count('#panic("x")') >= 3


def test_the_comparisons_chart_stops_at_the_shafts_core(cli, report):
    cli("calc", "joint.compare", "d=50", "hub_length=70", "hardness=treated", "torque=1500")
    chart = next(
        svg
        for svg in report("html").split("<svg")
        if "sliding under load" in svg.partition("</svg>")[0]
    )
    chart = chart.partition("</svg>")[0]
    # The serration's flanks carry 7642 N·m; its core π · 44.97³ mm³ / 16 · 370 MPa / (1.2 √3).
    assert "3179" in chart and "7642" not in chart


@pytest.mark.parametrize(
    "case", ["gear-hub", "gear-hub assembly=shrunk", "pulley-key", "shaft-keyway"]
)
def test_the_full_report_of_an_ordinary_check_has_at_most_five_pages(cli, report, case):
    file, *changes = case.split()
    cli("calc", EXAMPLES / f"{file}.yaml", *changes)
    pages = report("pdf")
    assert len(pages) <= 5 and "Sources of the formulas" in " ".join(pages)
    assert "Appendix A" not in " ".join(pages)


def test_the_full_report_says_each_thing_once(cli, report):
    cli("calc", EXAMPLES / "gear-hub.yaml")
    text = report("md", "--explain")
    # Both parts are of C45+QT, so one appendix serves them.
    (number,) = re.findall(r"(A\.\d) Shaft material; Hub material", text)
    assert text.count(f"(appendix {number})") == 2
    assert text.count("- Safety against yield or fracture") == 1
    assert "| Torque limit |" not in text.partition("## Other results")[2]
    cli("records", "revise", "last", "hub_material=S355", "--reason", "Cheaper")
    assert re.search(r"A\.\d Hub material", report("md", "--explain"))


def test_a_designs_check_refers_to_the_working_that_it_shares(cli, report):
    cli("calc", EXAMPLES / "fit-for-a-load.yaml")
    text = report("md", "--explain")
    assert text.count("- Contact area") == 1 and "Geometry: as worked out above" in text
    assert "- The joint carries the load without slip" in text.partition("Appendix A")[2]


def test_defaults_that_do_not_apply_are_not_listed(sqlite):
    def listed(rule, **inputs):
        with shafthub.open(sqlite) as archive:
            sheet = archive.sheet(archive.save(archive.calculate(rule, **inputs)).id)
        return [item.name for item in sheet.inputs]

    key = {"d": 50, "length": 63, "torque": 300}
    assert "slip_torque" not in listed("key.check", **key)
    assert "slip_torque" in listed("key.check", **key, slip_torque=50)  # given, so never dropped
    clamp = {"d": 30, "length": 40, "wall": 10, "bolt_distance": 25, "bolts": 2, "preload": 9000}
    assert "contact" in listed("clamp.check", **clamp, kind="split")
    assert "contact" not in listed("clamp.check", **clamp, kind="slotted")
