"""Inches out. Expected values follow from 25.4 mm, 4.4482216 N and 5/9 K."""

import math
import re

import pint
import pytest
from helpers import EXAMPLES, key_check, rule_of

import shafthub
from shafthub.service.cases.case_files import read_case
from shafthub.service.engine.wording.quantities import quantity_text, with_inches
from shafthub.service.explain.lines import Group
from shafthub.service.explain.notation import Notation
from shafthub.service.explain.sheet import Sheet
from shafthub.service.figures.choosing import figures
from shafthub.standards.errors import InputError
from shafthub.standards.measures.systems import showing

METRIC_UNIT = re.compile(r"[0-9] (mm|µm|MPa|N·m|k?N|kW|°C|K)\b")
UNITS = pint.UnitRegistry()


@pytest.mark.parametrize(
    ("value", "unit", "text"),
    [
        (35.73145, "mm", "1.40675 in"),
        (0.396875, "mm", "0.015625 in"),
        (50.025, "mm", "1.96949 in"),
        (50, "mm", "1.9685 in"),
        (100 * math.pi, "mm", "12.3685 in"),
        (12.7, "µm", "0.5 thou"),
        (1000, "N", "224.8 lbf"),
        (500, "N·m", "4425 lbf·in"),
        (100, "MPa", "14504 psi"),
        (210_000, "MPa", "30.46e6 psi"),
        (55, "kW", "73.76 hp"),
        (100, "°C", "212 °F"),
        (100, "K", "180 °F"),
        (9, "10⁻⁶/K", "5·10⁻⁶/°F"),
        (7850, "kg/m³", "0.2836 lb/in³"),
        (1450, "rpm", "1450 rpm"),
        ({"over": 25.4, "up_to": None}, "mm", "over 1 in"),
    ],
)
def test_a_value_in_inch_units(value, unit, text):
    with showing("inch"):
        assert quantity_text(value, unit) == text


@pytest.mark.parametrize(
    ("newtons", "text"),
    [(180239, "180 kN"), (33912, "33.9 kN"), (12500, "12.5 kN"), (9500, "9500 N")],
)
def test_a_large_force_is_in_kilonewtons(newtons, text):
    assert quantity_text(newtons, "N") == text


def test_a_rule_declared_in_inches_converts_only_when_si_is_asked_for():
    assert quantity_text(1.5, "in") == "1.5 in"
    with showing("si"):
        assert (quantity_text(1.5, "in"), quantity_text(1000, "lbf·in")) == ("38.1 mm", "113.0 N·m")


def test_figures_written_out_in_a_message_get_their_inches():
    with showing("inch"):
        assert (
            with_inches("From −40 to 100 °C, {d} mm.")
            == "From −40 to 100 °C (-40 to 212 °F), {d} mm."
        )


class Calculator(Notation):
    """Writes the printed digits as Python. As on a calculator, a degree has no offset."""

    def number(self, digits, unit):
        name = (unit or "1").replace("°F", "degR").replace("°C", "K").replace("°", "deg")
        scale = UNITS.Quantity(
            name.replace("‰", "0.001").replace("10⁻⁶", "1e-6").replace("%", "0.01")
        )
        return f"({digits} * {scale.to_base_units().magnitude!r})"

    def sign(self, sign):
        return {"·": "*", "−": "-", "≤": "<=", "≥": ">=", "=": "==", "≠": "!="}.get(sign, sign)

    def power(self, base, exponent):
        return f"{base} ** {exponent}"

    def root(self, inner, degree):
        return f"({inner}) ** (1 / {degree})"


def lines_of(items):
    for item in items:
        yield from lines_of(item.items) if isinstance(item, Group) else [item]


def error_of(line):
    """How far the numbers put in are from the result; None where they are not plain arithmetic."""
    names = vars(math) | {"π": math.pi, "ln": math.log, "ceil": None, "floor": None}
    try:
        worked = eval(Calculator().substituted(line.formula), names)
    except (NameError, SyntaxError, TypeError):
        return None
    result = eval(Calculator().quantity(*line.quantity))
    return abs(worked - result) / (abs(result) or 1)


@pytest.mark.parametrize("file", sorted(EXAMPLES.glob("*.yaml")), ids=lambda file: file.stem)
def test_an_example_is_in_inches_throughout_and_its_lines_add_up(file, store):
    case = read_case(file)
    rule = store.rule(case.rule)
    document = rule.evaluate(case.inputs).to_dict()
    with showing("inch"):
        assert rule.evaluate(case.inputs).to_dict() == document
        sheet = Sheet(rule, document)
    lines = [line for line in lines_of(sheet.all_work) if line.formula and line.quantity]
    errors = {line.label: error for line in lines if (error := error_of(line)) is not None}
    assert len(errors) > len({line.label for line in lines}) / 2
    assert {label: error for label, error in errors.items() if error > 0.02} == {}
    texts = [item.text for item in (*sheet.inputs, *sheet.results)]
    texts += [check.value + check.limit for check in sheet.checks]
    texts += [" ".join(line.sides(Notation())[-1:]) for line in lines]
    texts += [Notation().substituted(line.formula) for line in lines]
    texts += [f"1 {each.unit}" for grid in sheet.lists.values() for each in grid.headings]
    texts += [re.sub(r"\b(mm|µm|MPa|N·m)", r"1 \1", each.caption) for each in figures(sheet)]
    assert [text for text in texts if METRIC_UNIT.search(text)] == []


def sides(body, **inputs):
    rule = rule_of("format: 2\n" + body)
    with showing("inch"):
        sheet = Sheet(rule, rule.evaluate(inputs).to_dict())
    return sheet, [" = ".join(line.sides(Notation())) for line in sheet.work]


def test_a_constant_is_converted_beside_the_numbers_and_not_beside_the_symbols():
    _, lines = sides(
        "inputs: {d: {unit: mm}}\nsteps: [{name: i, unit: µm, formula: cbrt(d / 1 mm) * 1 µm}]",
        d=27,
    )
    assert lines == ["∛(d / 1 mm) · 1 µm = ∛(1.06299 in / 0.03937 in) · 0.03937 thou = 0.1181 thou"]


def test_a_difference_of_temperatures_is_not_shifted():
    sheet, lines = sides(
        "inputs: {t: {unit: °C}}\nsteps:\n"
        "- {name: rise, formula: t - 20 °C}\n"
        "- {name: hot, unit: °C, formula: t + 50 K}\n"
        "- {name: twice, unit: °C, formula: 2 * t}\n"
        "- check: t - 20 °C <= 100 K",
        t=100,
    )
    assert lines[:3] == [
        "t − 20 °C = 212 °F − 68 °F = 144 °F",
        "t + 50 K = 212 °F + 90 °F = 302 °F",
        "2 · t = 2 · 100 °C = 392 °F",
    ]
    assert (sheet.checks[0].value, sheet.checks[0].limit) == ("144 °F", "180 °F")


INCH_RULE = """
format: 2
inputs: {d: {unit: mm}, series: {type: text, default: inch}}
steps:
  - show_inches: series == 'inch'
  - {refuse: d > 254 mm, message: "{d} is too large."}
  - {name: half, formula: d / 2}
  - {warn: d > 0 mm, message: "Half is {half}."}
"""
CALLER = """
format: 2
take: [{rule: t.inner, inputs: [d, series]}]
steps: [{name: inner, call: t.inner, pass: [d, series]}]
outputs: [inner.half]
"""


@pytest.mark.parametrize(
    ("asked", "series", "half", "got"),
    [
        (None, "inch", "1 in", "20 in"),
        ("si", "inch", "25.4 mm", "508 mm"),
        (None, "metric", "25.4 mm", "508 mm"),
    ],
)
def test_an_inch_standard_shows_inches_unless_si_is_asked_for(asked, series, half, got):
    rule = rule_of(CALLER, inner=INCH_RULE)
    with showing(asked):
        result = rule.evaluate({"d": "2 in", "series": series})
        sheet = Sheet(rule, result.to_dict())
        assert (sheet.results[0].text, sheet.warnings) == (half, [f"Half is {half}."])
        assert f"half  {half}" in str(result)
        with pytest.raises(InputError, match=f"{got} is too large"):
            rule.evaluate({"d": "20 in", "series": series})
    assert (result["half"], result.warnings[0]["message"]) == (25.4, "Half is 25.4 mm.")


def test_the_python_api_follows_the_environment_and_show_units(archive, tmp_path, monkeypatch):
    result = key_check(torque=500)  # 90.70 MPa
    monkeypatch.setenv("SHAFTHUB_UNITS", "inch")
    record = archive.save(result)
    assert "13155 psi" in str(result)
    assert "13155 psi" in archive.report(record.id, tmp_path / "r.md").read_text(encoding="utf-8")
    with shafthub.show_units("SI"):
        assert "90.70 MPa" in str(result)
    monkeypatch.setenv("SHAFTHUB_UNITS", "feet")
    with pytest.raises(InputError, match="SHAFTHUB_UNITS must be si, inch or auto"):
        str(result)
