import re

import pytest
from helpers import ROOT, definitions, yaml_text
from hypothesis import given, settings
from hypothesis import strategies as st

from shafthub import InputError, UnknownNameError, calculate
from shafthub.service.search.find import find, requests, samples
from shafthub.service.search.shortcuts import spline_request


@pytest.mark.parametrize(
    ("text", "rule"),
    [("50 H7/s6", "fit.pair"), ("50H8/x8", "fit.pair"), ("50 x8", "fit.limits"), ("30 H7", "fit.limits"), ("key 50", "key.dimensions"), ("wpust 50", "key.dimensions"), ("key50", "key.dimensions"),
     ("Ø50mmH7 s6", "fit.pair"), ("fit 50 m6", "fit.limits"), ("2 in H7", "fit.limits"), ("120x3", "involute.geometry"), ("41Cr4", "material.properties"), ("spline 8x42x48", "spline.dimensions"),
     ("8x42x48", "spline.dimensions"), ("d-8x36H7/f7x40H10/a11x7H9/d11", "spline.dimensions"), ("45 × 50", "serration.dimensions"),
     ("120x3x38", "involute.geometry"), ("EXT 25z x 1m x 30P x 4h", "involute.geometry"), ("C45", "material.properties"),
     ("45", "material.properties"), ("42CrMo4", "material.properties"), ("P3G 40", "polygon.dimensions"), ("DIN 32711 – A P3G 40 g6", "polygon.dimensions"),
     ("30x2x14", "involute.geometry"), ("N 40x2x18x9H", "involute.geometry"), ("40x2x18x9H/8f", "involute.geometry"), ("1.0503", "material.properties"), ("łh15", "material.properties")],
)  # fmt: skip
def test_the_one_box_understands(store, text, rule):
    assert find(store, text).answers[0][0].rule == rule


@settings(max_examples=500)
@given(
    st.text(max_size=30)
    | st.lists(
        st.sampled_from(
            [
                *"x×-/ ,zmdD0",
                "8",
                "42",
                "48",
                "25",
                "1",
                "H7",
                "f7",
                "EXT",
                "30P",
                "4h",
                "W",
                "N",
                "2",
                "18",
                "9H",
            ]
        ),
        max_size=12,
    ).map("".join)
)
def test_any_designation_is_a_value_or_an_input_error(store, text):
    for rule, inputs in (
        spline_request(store, text),
        *requests(store, text),
        ("key.check", {"d": 50, "key": text}),
    ):
        try:
            assert calculate(rule, **inputs).outputs
        except InputError as error:
            assert "cannot be worked out" not in str(error)


@pytest.mark.parametrize(
    ("text", "first"),
    [("press fit", "interference."), ("Shrink fits", "interference."), ("wcisk", "interference."),
     ("keyway", "key."), ("polaczenie wtlaczane", "interference."), ("DIN 7190", "interference."),
     ("serrations", "serration."), ("which joint", "joint.compare")],
)  # fmt: skip
def test_words_lead_to_rules(store, text, first):
    found = find(store, text)
    assert not found.answers and found.rules[0]["id"].startswith(first)


def test_a_word_with_a_size_that_no_rule_reads_still_leads_to_its_rule(store):
    assert find(store, "cone 1:10").rules[0]["id"] == "cone.check"


def test_what_looks_meant_for_a_rule_gets_that_rules_refusal(store):
    with pytest.raises(InputError, match="nearest are 8x42x48"):
        find(store, "8x43x48")
    with pytest.raises(UnknownNameError, match=r"nothing matches 'banana'\. Try a designation"):
        find(store, "banana")


def test_every_sample_is_answered(store):
    assert len(samples(store)) > 5 and all(find(store, text).answers for text in samples(store))


def test_a_companys_rule_is_found_by_its_own_pattern_and_words(cli, tmp_path):
    (tmp_path / "own.yaml").write_text(
        yaml_text("""
            format: 2
            find:
              words: [spacer ring]
              reads: [{pattern: "SR-{size:number}", with: {d: size}}]
            inputs: {d: {unit: mm}}
            steps: [{name: outer, formula: d + 7 mm}]
        """)
    )
    cli("standards", "add", tmp_path / "own.yaml")
    assert "47 mm" in cli("find", "sr-40").output
    assert "t.rule" in cli("find", "spacer", "rings").output


def test_only_the_shortcuts_name_a_rule():
    ids = "|".join(map(re.escape, definitions("rule")))
    naming = {
        path.name
        for folder in ("cli", "service")
        for path in (ROOT / folder).rglob("*")
        if path.suffix in (".py", ".html", ".js")
        and re.search(
            rf"""(?<!examples=\[)(?<!calculate\()["'/]({ids})["']""",
            path.read_text(encoding="utf-8"),
        )
    }
    assert naming == {"shortcuts.py", "callouts.py", "finished_limits.py"}


@pytest.mark.parametrize(
    "text", ["A 12x8x56", "12x8x56", "DIN 6885 A 12x8x56", "key 12x8", "wpust B 12x8"]
)
def test_a_keys_designation_gives_its_shafts(store, text):
    ((_, result),) = find(store, text).answers
    assert (result["shaft_over"], result["shaft_up_to"], result["t1"]) == (38, 44, 5)
