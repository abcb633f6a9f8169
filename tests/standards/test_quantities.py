import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shafthub import InputError
from shafthub.standards.measures.quantities import convert, split_quantity
from shafthub.standards.measures.units import EVERYDAY, ask_pint


def read(text, unit, mark=None):
    number, typed = split_quantity(text, mark)
    return convert(number, typed or unit, unit)


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("50,5", "mm", 50.5), ("Ø50", "mm", 50), ("2 in", "mm", 50.8), ('2"', "mm", 50.8),
        ("0.05 m", "mm", 50), ("0,021mm", "µm", 21), ("40 μm", "µm", 40), ("1 200,5", "N", 1200.5),
        ("1\u00a0200", "N", 1200), ("1,200.5", "N", 1200.5), ("1.200,5", "N", 1200.5),
        ("1,200,000", "N", 1.2e6), ("1e3", "N", 1000), ("−20", "°C", -20), (".5", "", 0.5),
        ("0.5 kN*m", "N·m", 500), ("0,5 kNm", "N·m", 500), ("200 Nm", "N·m", 200), ("200 N m", "N·m", 200),
        ("200 NM", "N·m", 200), ("100 lbf·ft", "N·m", 135.58179483314), ("370 N/mm²", "MPa", 370),
        ("370 N/mm2", "MPa", 370), ("370 mpa", "MPa", 370), ("210 GPa", "MPa", 210000),
        ("1450 obr/min", "rpm", 1450), ("1450 1/min", "rpm", 1450), ("353.15 K", "°C", 80),
        ("212 °F", "°C", 100), ("11e-6 1/K", "10⁻⁶/K", 11), ("11 µm/m/K", "10⁻⁶/K", 11),
        ("7.85 g/cm3", "kg/m³", 7850), ("40 %", "", 0.4), ("3 yard", "mm", 2743.2),
    ],
)  # fmt: skip
def test_reads_what_people_type(text, unit, expected):
    assert read(text, unit) == expected


@pytest.mark.parametrize(
    ("text", "unit", "cause"),
    [
        ("1,200", "N", "ambiguous"), ("200 kg", "N·m", "N·m, kN·m"), ("50 Hz", "rpm", "not a unit"),
        ("nan", "mm", "not a number"), ("1e99", "mm", "finite"), ("1.2.3", "mm", "not a number"),
        ("12 34", "mm", "not a unit"), ("5 mm", "", "plain number"), ("1_0", "mm", "not a unit"),
        ("50 1", "mm", "not a unit"), ("1 1", "", "plain number"), ("1/2", "", "plain number"),
        ("1 1/2 in", "mm", "not a unit"), ("", "mm", "not a number"), ("20 degR", "°C", "not a unit"),
        ("2 10 mm", "mm", "not a unit"), ("3/1 mm", "mm", "not a unit"),
    ],
)  # fmt: skip
def test_refuses_with_the_cause(text, unit, cause):
    with pytest.raises(InputError, match=cause):
        read(text, unit)


def test_a_files_decimal_mark_settles_three_digits():
    assert [read("1,200", "N", ","), read("1,200", "N", "."), read("1.200", "N", ",")] == [
        1.2,
        1200,
        1200,
    ]


@pytest.mark.parametrize("name", sorted(EVERYDAY.keys() - {"°C", "°F"}))
def test_everyday_units_are_pints(name):
    ours, theirs = (
        EVERYDAY[name],
        ask_pint({"°": "degree", "%": "percent", "‰": "permille"}.get(name, name)),
    )
    assert ours.measures_same_as(theirs)
    assert math.isclose(ours.scale, theirs.scale, rel_tol=1e-12)


@settings(max_examples=500)
@given(st.text(max_size=30) | st.text("0123456789.,e-+ mkNPa/*^°²()", max_size=14))
def test_any_text_is_a_finite_value_or_an_input_error(text):
    try:
        value = read(text, "N·m")
    except InputError as error:
        assert str(error)
    else:
        assert math.isfinite(value)
