import math

import pytest
from helpers import definitions
from hypothesis import given, settings
from hypothesis import strategies as st

from shafthub import InputError, calculate
from shafthub.service.search.find import find


@pytest.mark.parametrize(
    ("d", "b", "h", "t1", "t2", "z"),
    [
        (8, 2, 2, 1.2, 1, 2.5),
        (8.01, 3, 3, 1.8, 1.4, 3.5),
        (30, 8, 7, 4, 3.3, 8),
        (50.01, 16, 10, 6, 4.3, 11),
        (500, 100, 50, 31, 19.5, 50),
    ],
)
def test_sections_of_table_11_1_1(d, b, h, t1, t2, z):
    key = calculate("key.dimensions", d=d)
    assert [key[name] for name in ("b", "h", "t1", "t2", "pass_through")] == pytest.approx(
        [b, h, t1, t2, d + z]
    )
    assert key["key_limits"][1]["tolerance_class"] == ("h9" if h <= 6 else "h11")


def test_all_keyway_widths_are_given():
    found = [
        (row["tolerance_class"], row["upper"], row["lower"])
        for row in calculate("key.dimensions", d=50)["keyways"]
    ]
    assert found == [
        ("H9", 43, 0),
        ("D10", 120, 50),
        ("N9", 0, -43),
        ("JS9", 21.5, -21.5),
        ("P9", -18, -61),
        ("P9", -18, -61),
    ]


@pytest.mark.parametrize(
    ("changes", "height", "length", "keys"),
    [
        ({"form": "B"}, 4.5, 90, 1), ({"form": "ab"}, 4.5, 83, 1), ({"keys": 2}, 4.5, 76, 1.5),
        ({"keys": 2, "method": "article"}, 5.5, 76, 2), ({"method": "din6892c"}, 3.5, 65, 1), ({"k_a": 2}, 4.5, 76, 0.5),
    ],
)  # fmt: skip
def test_key_pressure_and_shear(changes, height, length, keys):
    result = calculate("key.check", d=50, length=90, torque=500, **changes)
    assert result["pressure"] == pytest.approx(1e6 / (50 * height * length * keys))
    assert result["shear"] == pytest.approx(1e6 / (50 * 14 * length * keys))


@settings(max_examples=80)
@given(st.floats(6.5, 300), st.floats(0.1, 3), st.sampled_from(["classic", "article"]))
def test_key_design_is_the_shortest_that_passes(d, load, method):
    joint = {"d": d, "torque": load * d**3 / 400, "method": method, "shaft_yield": 900}
    lengths = calculate("key.dimensions", d=d)["lengths"]
    passing = [
        (n, x)
        for n in (1, 2)
        for x in lengths
        if calculate("key.check", length=x, keys=n, **joint).verdict == "pass"
    ]
    passing.sort(key=lambda choice: choice[1] > 2 * d)  # two short keys before an overlong one
    design = calculate("key.design", **joint)
    assert (design.verdict, design["keys"], design["length"]) == (
        ("pass", *passing[0]) if passing else ("fail", 2, lengths[-1])
    )


@pytest.mark.parametrize(
    ("spline", "height", "static_moment", "symmetry"),
    [("6x23x26", 0.9, 66, 0.012), ("8x52x58", 2, 440, 0.015), ("10x112x120", 3, 1740, 0.018), ("6x11x14", 0.9, 34, 0.01),
     ("6x28x34", 2.2, 205, 0.015), ("8x56x65", 3.5, 847, 0.015), ("10x102x112", 4, 2140, 0.018)],
)  # fmt: skip
def test_splines_of_table_11_2_1(spline, height, static_moment, symmetry):
    size = calculate("spline.dimensions", spline=spline)
    assert (size["height"], round(size["static_moment"]), size["symmetry"]) == pytest.approx(
        (height, static_moment, symmetry)
    )


def test_every_splines_designation_reads_back():
    for teeth, minor, major, *_ in definitions("table")["spline.sizes"]["rows"]:
        for centring in "dDB":
            written = calculate(
                "spline.dimensions", spline=f"{teeth} × {minor} × {major}", centring=centring
            )
            again = calculate("spline.dimensions", spline=written["designation"])
            assert (again["designation"], again["limits"]) == (
                written["designation"],
                written["limits"],
            )


def test_a_spline_by_its_own_dimensions():
    own = {"teeth": 6, "minor": 30, "major": 36, "width": 8, "chamfer": 0.25}
    assert calculate("spline.check", **own, length=40, torque=500)["pressure"] == pytest.approx(
        5e5 / (0.75 * 33 * 2.5 * 3 * 40)
    )


def gap_to_flank(centre, half_angle_at, low, high):
    """The least distance from a pin's centre to a flank, by sampling the involute."""
    radii = (low + (high - low) * n / 4000 for n in range(4001))
    return min(
        math.dist((centre, 0), (r * math.cos(half_angle_at(r)), r * math.sin(half_angle_at(r))))
        for r in radii
    )


@pytest.mark.parametrize(
    "spline",
    [
        "EXT 25z x 1m x 30P x 4h",
        "EXT 18z x 2.5m x 37,5 x 6e",
        "INT 31z x 2m x 45 x 7H",
        "INT 40z x 3m x 30R x 5H",
        "W 40x2x18x8f",
        "W 55x3x17x7js",
        "N 28x2.5x10x9H",
        "N 45x2x21x9H",
    ],
)
def test_the_pins_really_touch_the_flanks(spline):
    size = calculate("involute.geometry", spline=spline)
    z, base, pin, outward = (
        size["teeth"],
        size["base_diameter"] / 2,
        size["pin"],
        1 if spline.startswith(("EXT", "W")) else -1,
    )

    def involute(r):
        return math.tan(math.acos(base / r)) - math.acos(base / r)

    def half_gap(r):
        width = (
            size["actual_min"] / size["pitch_diameter"]
            + involute(size["pitch_diameter"] / 2)
            - involute(r)
        )
        return math.pi / z - width if outward > 0 else width

    centre = (size["pins_min"] - outward * pin) / 2 / (math.cos(math.pi / 2 / z) if z % 2 else 1)
    ends = sorted((size["form_diameter"] / 2, size["tip_diameter"] / 2))
    assert gap_to_flank(centre, half_gap, *ends) == pytest.approx(pin / 2, abs=1e-5)


def test_involute_limits_are_in_order_for_every_profile_class_and_fit():
    for profile in ("30P", "30R", "37.5", "45"):
        for teeth, module, grade in ((6, 0.5, 4), (25, 1, 5), (47, 2.5, 6), (100, 2, 7)):
            for letter in ("d", "e", "f", "h", "js", "k"):
                pair = calculate(
                    "involute.geometry",
                    spline=f"{teeth}z x {module}m x {profile} x {grade}H/{grade}{letter}",
                )
                hub, shaft = pair["parts"]
                assert (
                    shaft["root_diameter"]
                    < hub["tip_diameter"]
                    < shaft["tip_diameter"]
                    < hub["form_diameter"]
                    < hub["root_diameter"]
                )
                assert shaft["actual_min"] < shaft["actual_max"] < shaft["effective_max"]
                assert (pair["clearance_min"] >= 0) == (letter not in ("js", "k"))


def test_every_size_of_din_5480_can_be_drawn_measured_and_read_back():
    sizes = definitions("table")["involute.din_sizes"]["rows"]
    assert len(sizes) == 721
    for diameter, module, teeth, *_ in sizes:
        pair = calculate("involute.geometry", spline=f"{diameter}x{module}x{teeth}x9H/8f")
        hub, shaft = pair["parts"]
        rising = [
            *(shaft["root_diameter"], shaft["form_diameter"], hub["tip_diameter"]),
            *(shaft["tip_diameter"], hub["form_diameter"], hub["root_diameter"]),
        ]
        assert rising == sorted(rising) and 0 < pair["clearance_min"] < pair["clearance_max"]
        assert hub["pins_max"] < hub["tip_diameter"]
        assert not {warning["name"] for warning in pair.warnings} - {"weak_row", "large_shift"}
        alone = calculate("involute.geometry", spline=pair["shaft_designation"])
        assert alone["pins_min"] == shaft["pins_min"] > shaft["root_diameter"]


@pytest.mark.parametrize(
    "spline",
    ["W40x2x18x8f", "DIN 5480 – W 40 × 2 × 18 × 8f", "DIN5480-W40x2x30x18x8f", "w 40x2,0x18 8f", "W 40x2x8f",
     "W40x2x18-8f DIN 5480", "DIN 5480-1 W 40x2x30°x18x8f", "W 40X2X18X8f (DIN 5480)", "40x2x18x8f", "40x2x30x18x8f"],
)  # fmt: skip
def test_the_spellings_of_din_5480_are_found(store, spline):
    (_, result), *others = find(store, spline).answers
    assert (result["designation"], others) == ("DIN 5480 – W 40x2x18x8f", [])


def test_a_bare_size_of_gost_6033_keeps_its_full_tips():
    for diameter, module, teeth, *_ in definitions("table")["involute.sizes"]["rows"]:
        for spline in (f"{diameter}x{module}", f"{diameter}x{module}x{teeth}"):
            size = calculate("involute.geometry", spline=spline)
            assert (size["teeth"], size["shaft_tip"], size["designation"]) == (
                teeth,
                diameter,
                None,
            )


@pytest.mark.parametrize(
    ("rule", "inputs", "cause"),
    [
        ("key.dimensions", {"d": 6}, "over 6 up to 500 mm"),
        ("key.check", {"d": 50, "length": 14, "form": "AB"}, "longer than its width"),
        ("key.check", {"d": 50, "length": 90, "hub_length": 70}, "longer than its hub"),
        ("key.check", {"d": 50, "length": 60, "b": 12, "h": 12, "method": "article"}, "t1"),
        (
            "key.design",
            {"d": 50, "hub_length": 30, "torque": 10},
            "shortest standard key for this shaft is 36 mm",
        ),
        ("spline.dimensions", {"spline": "8x44x50"}, "6x11x14 to 20x112x125; the nearest are 8x4"),
        ("spline.dimensions", {"spline": "8x42x48x9"}, "8 mm wide"),
        ("spline.dimensions", {"spline": "8x42h7/F7x48"}, "letter case"),
        (
            "involute.geometry",
            {"spline": "EXT 25z x 1.1m x 30P x 4h"},
            "nearest being 1 mm, 1.25 mm",
        ),
        ("involute.geometry", {"spline": "EXT 25z x 3m x 45 x 4h"}, "to 2.5 mm"),
        ("involute.geometry", {"spline": "INT 25z x 1m x 30P x 5h"}, "takes H"),
        ("involute.geometry", {"spline": "EXT 25z x 1m x 30P x 8h"}, "4, 5, 6, 7"),
        ("involute.geometry", {"spline": "EXT 25z x 1m x 30P x 4h", "pin": 6}, "does not touch"),
        ("involute.geometry", {"spline": "121x3x39"}, "nearest are 120x3x38"),
        ("serration.check", {"serration": "130x135", "length": 50}, "7x8 to 120x125"),
    ],
)
def test_outside_the_range_is_a_refusal(rule, inputs, cause):
    with pytest.raises(InputError, match=cause):
        calculate(rule, **inputs)


def test_the_articles_sizes_and_ratios():
    result = calculate("joint.compare", d=50, hub_length=70, method="article", hardness="treated")
    joints = {joint["kind"]: joint for joint in result["joints"]}
    found = {
        kind: (
            joints[kind]["size"],
            joints[kind]["length"],
            round(joints[kind]["torque_per_pressure"], 2),
        )
        for kind in ("one_key", "two_keys", "straight_spline", "serration")
    }
    assert found == {
        "one_key": ("B 14x9x56", 56, 7.7), "two_keys": ("B 14x9x56", 56, 15.4),
        "straight_spline": ("8x42x48", 66, 35.64), "serration": ("45x50", 66, 152.83),
    }  # fmt: skip
    torques = [joint["torque_fixed"] for joint in result["joints"]]
    assert len(torques) == 6 and torques == sorted(torques, reverse=True)
    assert joints["interference"]["torque_sliding"] is None
    assert result["load_shares"][-1]["straight_spline"] == pytest.approx(3564)


@pytest.mark.parametrize("d", [3, 7, 12, 25, 64, 125, 160, 300, 600, 4000])
def test_every_kind_is_ranked_or_explained(d):
    result = calculate("joint.compare", d=d, hub_length=max(d, 12))
    ranked, warned = (
        {joint["kind"] for joint in result["joints"]},
        {warning["name"] for warning in result.warnings},
    )
    reasons = {
        "one_key": "no_key",
        "straight_spline": "no_spline",
        "involute_spline": "no_involute",
        "serration": "no_serration",
        "interference": "no_interference",
    }
    assert all((kind in ranked) != (reason in warned) for kind, reason in reasons.items())
