"""Blocks, `each`, records that are passed whole, and where a formula was read."""

import pytest
from helpers import library_of, rule_of, yaml_text

from shafthub import DefinitionError, InputError
from shafthub.service.catalogue.proving import prove
from shafthub.service.engine.library import Library
from shafthub.standards.definitions.drafts import make_draft
from shafthub.standards.files.yaml_reader import parse_yaml

SECTION = """
format: 2
inputs: {force: {unit: N, optional: true}, share: {optional: true}}
steps:
  - section: Loaded
    when: given(force)
    steps:
      - {default: share, formula: 0.5}
      - {name: carried, formula: share * force}
      - {check: carried <= 100 N}
      - section: Much
        when: carried > 60 N
        steps: [{name: excess, formula: carried - 60 N}, {doubt: excess < 10 N, message: Close.}]
  - {name: total, formula: "first(excess, carried, 0 N)"}
"""
EACH = """
format: 2
inputs: {pull: {unit: MPa, optional: true, symbol: σ}, twist: {unit: kPa, optional: true}}
terms: {shear: in shear}
steps:
  - name: load
    each: {normal: {stress: pull, share: 1}, shear: {stress: twist, share: 0.5}}
    subscripts: {shear: t}
    only: given(it.stress)
    steps:
      - {name: allowed, label: Allowed, symbol: k, formula: it.share * 200 MPa}
      - {name: holds, label: It holds, check: it.stress <= allowed}
outputs: [{normal: load.normal.allowed, shear: load.shear.allowed}]
"""
STEEL = "format: 2\ninputs: {d: {unit: mm}}\nsteps: [{name: strength, unit: MPa, formula: 900 MPa - d * 4 MPa / 1 mm}, {name: soft, formula: d > 40 mm}]"


def test_a_section_runs_under_one_condition_and_its_names_stay_visible():
    rule = rule_of(SECTION)
    idle, close, over = (rule.evaluate({"force": force}) for force in (None, 130, 300))
    assert idle.outputs == {"share": None, "carried": None, "excess": None, "total": 0}
    assert (idle.outcome, close.outcome, over.outcome) == (None, "incomplete", "fail")
    assert (close["carried"], close["total"]) == (65, 5)
    assert rule.evaluate({"force": 100, "share": 0.2})["total"] == 20


def test_each_is_recorded_and_judged_for_each_item():
    rule = rule_of(EACH)
    both = rule.evaluate({"pull": 150, "twist": 120_000})
    assert both.outputs == {"normal": 200, "shear": 100}
    assert [(check["item"], check["passed"]) for check in both.checks] == [
        ("normal", True),
        ("shear", False),
    ]
    assert both.outcome == "fail" and "It holds (in shear)" in str(both)
    (block,) = both.to_dict()["steps"]
    assert [(item["name"], item["steps"][0]["value"]) for item in block["steps"]] == [
        ("normal", 200),
        ("shear", 100),
    ]
    shear = rule.outputs["shear"]
    assert (shear.symbol, shear.label["en"]) == ("k_t", "Allowed, in shear")
    assert rule.evaluate({"pull": 150}).outputs == {"normal": 200, "shear": None}


@pytest.mark.parametrize("each", ["[short, long]", '"[short, long]"'])
def test_each_takes_named_values_or_a_list(each):
    total = "sum(parts.twice)" if each.startswith('"') else "parts.short.twice + parts.long.twice"
    rule = rule_of(f"""
        format: 2
        inputs: {{short: {{unit: mm}}, long: {{unit: m}}}}
        steps:
          - {{name: parts, each: {each}, as: part, steps: [{{name: twice, formula: 2 * part}}]}}
          - {{name: total, unit: mm, formula: "{total}"}}
    """)
    assert rule.evaluate({"short": 5, "long": 1})["total"] == 2010


def test_a_block_inside_a_search_can_drop_a_candidate():
    rule = rule_of("""
        format: 2
        inputs: {least: {}}
        steps:
          - name: found
            search: {x: "[1, 2, 3]"}
            steps: [{name: b, steps: [{name: square, formula: x^2}, {keep: square >= least}]}]
            give: [b.square]
    """)
    assert rule.evaluate({"least": 4})["found"] == [{"square": 4}, {"square": 9}]


@pytest.mark.parametrize(
    ("take", "formula"),
    [("{rule: t.steel, as: steel}", "steel.strength / 2"), ("{rule: t.steel, outputs: [strength]}", "strength / 2")],
)  # fmt: skip
def test_a_record_is_passed_whole(take, formula):
    library = library_of(
        steel=STEEL,
        inner=f"format: 2\ntake: [{take}]\nsteps: [{{name: allowed, formula: {formula}}}]",
        rule="format: 2\ninputs: {d: {unit: mm}}\noutputs: [part.allowed]\n"
        "steps: [{name: steel, call: t.steel, pass: [d]}, {name: part, call: t.inner, pass: [steel]}]",
    )
    assert [library.rule("t.rule").evaluate({"d": d})["allowed"] for d in (25, 50)] == [400, 350]


def test_a_record_is_typed_by_its_fields():
    body = "format: 2\ntake: [{rule: t.steel, as: steel}]\nsteps: [{name: y, formula: steel.strength / 2}]"
    rule = rule_of(body, steel=STEEL)
    assert rule.evaluate({"steel.strength": "0.7 GPa"})["y"] == 350
    for typed, cause in (
        ({"steel.strenght": 1}, "strength"),
        ({"steel.strength": "7 mm"}, "mm"),
        ({"steel": 7}, "fields"),
    ):
        with pytest.raises(InputError, match=cause):
            rule.evaluate(typed)


@pytest.mark.parametrize(
    ("steps", "cause"),
    [
        ("[{name: b, steps: [{name: y, formula: x}]}, {name: z, formula: y}]", "unknown name 'y'"),
        ("[{name: b, steps: [{default: x, formula: 1}]}]", "outside any named block"),
        ("[{name: b, each: {p: {v: 1 mm}, q: {v: 1 N}}, steps: [{name: y, formula: x}]}]", "field v: units do not agree"),
        ("[{name: b, each: {p: {v: x}}, steps: [{keep: it.v > 1}]}]", "belongs in the steps of a search"),
        ("[{name: b, each: {p: {v: x}}, steps: [{name: y, formula: it.name == 'r'}]}]", "not one of the choices"),
        ("[{name: b, only: x > 1, steps: [{name: y, formula: x}]}]", "go with `each`"),
        ("[{section: S, when: x > 1}]", "needs `steps`"),
        ("[{section: S, steps: [{name: y, formula: y + x}]}]", "unknown name 'y'"),
    ],
)  # fmt: skip
def test_a_faulty_block_is_refused(steps, cause):
    with pytest.raises(DefinitionError, match=cause):
        rule_of(f"format: 2\ninputs: {{x: {{optional: true}}}}\nsteps: {steps}")


def test_format_1_has_no_blocks():
    with pytest.raises(DefinitionError, match="format: 2"):
        rule_of("steps: [{section: S, steps: [{name: y, formula: 1}]}]")


@pytest.mark.parametrize(
    ("formula", "size", "expected"),
    [
        ("clearly_under(size, 1 in)", 25.4 * (1 - 1e-7), False), ("clearly_under(size, 1 in)", 25.399, True),
        ("clearly_over(size, 1 in)", 25.4 * (1 + 1e-7), False), ("clearly_over(-size, -1 in)", 25.399, True),
        ("inch_text(size)", 34.925, "1-3/8"), ("inch_text(size)", 50.8, "2"),
        ("inch_text(size)", 25.4 * 5 / 64, "5/64"), ("inch_text(size)", 50, "1.9685"),
    ],
)  # fmt: skip
def test_rounding_and_inches(formula, size, expected):
    rule = rule_of(
        f'format: 2\ninputs: {{size: {{unit: mm}}}}\nsteps: [{{name: y, formula: "{formula}"}}]'
    )
    assert rule.evaluate({"size": size})["y"] == expected


@pytest.mark.parametrize(
    ("step", "needs_one"),
    [
        ("{name: y, formula: (x^3 + 1) / 2}", False), ("{name: y, formula: 0.9 * x}", True),
        ("{name: y, formula: x^0.38}", True), ("{name: y, when: x > 5, formula: x}", True),
        ("{name: y, cases: [{formula: 3 * x}]}", True), ("{check: x < 1}", True),
        ("{doubt: x < 1, message: Hm.}", True), ("{name: y, formula: 0.9 * x, own: A margin.}", False),
        ("{section: S, ref: A book, steps: [{check: x < 7}]}", False),
        ("{section: S, steps: [{name: y, formula: 7 * x}]}", True),
    ],
)  # fmt: skip
def test_our_own_rules_must_say_where_a_figure_was_read(step, needs_one):
    text = yaml_text(f"format: 2\ninputs: {{x: {{}}}}\nsteps: [{step}]")
    drafts = [make_draft(parse_yaml(text, "r.yaml"))]
    assert "t.rule" in prove(drafts, Library((), None)).refs
    if needs_one:
        with pytest.raises(DefinitionError, match=r"r.yaml:7: .* needs a `ref` or an `own`"):
            prove(drafts, Library((), None), with_sources=True)
    else:
        prove(drafts, Library((), None), with_sources=True)
