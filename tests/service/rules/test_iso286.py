import math
from itertools import pairwise

import pytest
from helpers import definitions
from hypothesis import given, settings
from hypothesis import strategies as st
from worked.fits import LETTERS, by_the_standard, cells_at

import shafthub
from shafthub import InputError
from shafthub.service.fits.callouts import look_up_fit, split_callout

# The lecture's table at 50 mm, with its five wrong rows corrected.
LECTURE = {
    "very_light_press": {"P7/h6": (1, 42), "P6/h5": (10, 37), "H7/p6": (1, 42), "H6/p5": (10, 37)},
    "light_press": {"R7/h6": (9, 50), "H7/r6": (9, 50), "H6/r5": (18, 45)},
    "normal_press": {"S7/h6": (18, 59), "H8/s7": (4, 68), "H6/s5": (27, 54), "H7/s6": (18, 59), "H7/s7": (18, 68)},
    "heavy_press": {"T7/h6": (29, 70), "H7/t6": (29, 70)},
    "very_heavy_press": {"U8/h7": (45, 109), "H7/u7": (45, 95), "H8/u8": (31, 109)},
    "special": {"H8/x8": (58, 136), "H8/z8": (97, 175)},
}  # fmt: skip
GRADES = ["01", *map(str, range(19))]
EDGES = [0, 1, 3, 6, 10, 14, 18, 24, 30, 40, 50, 65, 80, 100, 120, 140, 160, 180, 200, 225, 250, 280, 315, 355, 400, 450,
         500, 560, 630, 710, 800, 900, 1000, 1120, 1250, 1400, 1600, 1800, 2000, 2240, 2500, 2800, 3150]  # fmt: skip


@pytest.mark.parametrize(("over", "up_to"), list(pairwise(EDGES)))
def test_every_class_on_both_edges_of_every_band(store, over, up_to):
    cells, zone = cells_at(up_to), store.rule("fit.zone")
    for name in (
        (letter, grade) for letter in [*LETTERS, *map(str.upper, LETTERS)] for grade in GRADES
    ):
        try:
            expected = pytest.approx(by_the_standard(cells, up_to, *name), abs=1e-9)
        except KeyError:
            expected = None
        for size in (math.nextafter(over, math.inf), up_to):
            try:
                result = zone.evaluate({"size": size, "tolerance_class": "".join(name)})
                found = result["upper"], result["lower"]
            except InputError:
                found = None
            assert found == expected, (size, name)


def test_tolerances_lie_near_the_standards_generating_formula():
    factors = dict(
        zip(
            range(6, 19),
            (10, 16, 25, 40, 64, 100, 160, 250, 400, 640, 1000, 1600, 2500),
            strict=True,
        )
    )
    for grade, (over, up_to), tolerance in definitions("table")["iso286.grades"]["rows"]:
        if over >= 3 and int(grade[2:]) in factors:
            mean = math.sqrt(over * up_to)
            unit = 0.45 * mean ** (1 / 3) + 0.001 * mean if up_to <= 500 else 0.004 * mean + 2.1
            assert tolerance == pytest.approx(factors[int(grade[2:])] * unit, rel=0.1)


@pytest.mark.parametrize(
    ("duty", "name"), [(duty, name) for duty in LECTURE for name in LECTURE[duty]]
)
def test_the_lectures_nineteen_fits(duty, name):
    fit = shafthub.fit(50, name)
    assert (fit.interference_min, fit.interference_max, fit.duty, fit.kind) == (
        *LECTURE[duty][name],
        duty,
        "interference",
    )


@pytest.mark.parametrize(
    ("size", "name", "upper", "lower"),
    [(2, "N9", -4, -29), (2, "D10", 60, 20), (2, "JS9", 12.5, -12.5), (5, "P9", -12, -42), (8, "N9", 0, -36),
     (14, "D10", 120, 50), (20, "P9", -22, -74), (32, "H9", 62, 0), (56, "D10", 220, 100), (90, "P9", -37, -124)],
)  # fmt: skip
def test_the_keyway_limits_printed_in_pn_70_m_85005(size, name, upper, lower):
    limits = shafthub.limits(size, name)
    assert (limits.upper, limits.lower) == (upper, lower)


def test_the_python_api():
    fit = shafthub.fit("2 in", "H7/g6")
    assert (fit.size, fit.kind, fit.clearance_min, fit.clearance_max, fit.duty) == (
        50.8,
        "clearance",
        10,
        59,
        None,
    )
    assert (fit.hole.upper, fit.hole.feature, fit.shaft.size_min, fit.shaft.tolerance_class) == (
        30,
        "hole",
        50.771,
        "g6",
    )
    assert shafthub.fit(50, "H7/k6").kind == "transition"
    assert issubclass(InputError, ValueError)


def test_a_disputed_row_says_so():
    assert shafthub.limits(20, "ef7").result.warnings[0]["confidence"] == "single-source"
    assert shafthub.limits(10, "ef7").result.warnings == []


@pytest.mark.parametrize(
    ("size", "name", "reason"),
    [(0, "H7", "over 0 mm"), (3151, "H7", "at most 3150"), (50, "H19", "no grade IT19"), (50, "H07", "no grade IT07"),
     (50, "q6", "no letter q"), (50, "Za7", "a hole or a shaft"), (50, "j9", "j exists only"), (4, "j8", "up to 3 mm"),
     (50, "J5", "J6, J7 and J8"), (24, "t6", "over 24"), (600, "x8", "up to 500"), (50, "P2", "starts at IT3"),
     (1, "h14", "IT14 to IT18"), (0.05, "c11", "leaves nothing"), (50, "H", "such as H7")],
)  # fmt: skip
def test_an_undefined_class_is_refused_with_the_reason(size, name, reason):
    with pytest.raises(InputError, match=reason):
        shafthub.limits(size, name)


@pytest.mark.parametrize(
    ("text", "size", "name"),
    [("50H7/s6", 50, "H7/s6"), ("Ø50 H7 / s6", 50, "H7/s6"), ("⌀ 50 mm H7-s6", 50, "H7/s6"), ("50H7s6", 50, "H7/s6"),
     ("50,5 h6", 50.5, "h6"), ("2 in H7", 50.8, "H7"), ("50e7", 50, "e7"), ("50 E7/h6", 50, "E7/h6"), ("50m6", 50, "m6"),
     ("50 m6", 50, "m6"), ("50mm m6", 50, "m6"), ("0.05 m m6", 50, "m6"), ("50n6", 50, "n6"), ("1 250 H7", 1250, "H7")],
)  # fmt: skip
def test_callouts_as_people_type_them(store, text, size, name):
    found = look_up_fit(store, *split_callout(text))
    assert (found.size, getattr(found, "fit", None) or found.tolerance_class) == (size, name)


@settings(max_examples=500)
@given(st.text(max_size=20) | st.text("0123456789 HhsSjJmx/-,.Ø", max_size=12))
def test_any_callout_is_a_value_or_an_input_error(store, text):
    try:
        assert 0 < look_up_fit(store, *split_callout(text)).size <= 3150
    except InputError as error:
        assert str(error)


@settings(max_examples=25)
@given(
    st.floats(1, 600),
    st.integers(-150, 150),
    st.integers(1, 150),
    st.sampled_from(["hole", "shaft"]),
)
def test_select_lists_exactly_the_fits_inside_the_range(size, least, width, basis):
    inside = set()
    for letter, hole, shaft in (
        (x, a, b) for x in LETTERS for a in range(5, 10) for b in range(5, 10)
    ):
        name = f"H{hole}/{letter}{shaft}" if basis == "hole" else f"{letter.upper()}{hole}/h{shaft}"
        try:
            fit = shafthub.fit(size, name)
        except InputError:
            continue
        if least <= fit.clearance_min and fit.clearance_max <= least + width:
            inside.add(name)
    result = shafthub.calculate(
        "fit.select", size=size, clearance_min=least, clearance_max=least + width, basis=basis
    )
    assert {candidate["fit"] for candidate in result["candidates"]} == inside
    assert result.verdict == ("pass" if inside else "fail")
