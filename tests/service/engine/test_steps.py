import math

import pytest
from helpers import library_of, rule_of

from shafthub import DefinitionError, InputError

SIZES = """
confidence: confirmed
columns: {size: {band: mm}, b: mm}
rows:
  - [[0, 10], 2]
  - [[10, 20], 3, {confidence: inferred}]
"""
WIDTH = """
inputs: {size: {unit: mm}}
steps:
  - {name: row, lookup: t.sizes, by: {size: size}}
  - {name: b, cases: [{when: size < 5 mm, formula: 1 mm}, {formula: row.b}]}
"""
BOUNDED = """
inputs: {load: {unit: N, min: 0}}
steps:
  - {name: holds, check: load <= 1 kN}
  - {name: twice, formula: 2 * load}
"""


def test_a_remembered_band_keeps_its_edges_rows_and_warnings():
    rule = rule_of(WIDTH, sizes=SIZES)
    for _ in range(2):
        sizes = (math.nextafter(5, 0), 5, 10, math.nextafter(10, 11), 20)
        assert [rule.evaluate({"size": size})["b"] for size in sizes] == [1, 2, 2, 3, 3]
        document = rule.evaluate({"size": 15}).to_dict()
        assert document["reads"] == {"t.sizes": [2]}
        assert document["warnings"][0]["confidence"] == "inferred"


def test_a_rule_that_uses_the_size_itself_is_not_remembered_by_band():
    rule = rule_of(
        "inputs: {d: {unit: mm}}\nsteps: [{name: w, call: t.width, with: {size: d}}, "
        "{name: y, formula: d + w.b}]",
        width=WIDTH, sizes=SIZES,
    )  # fmt: skip
    assert [rule.evaluate({"d": d})["y"] for d in (6, 7)] == [8, 9]


def test_a_run_that_uses_a_size_itself_is_not_remembered_though_others_are():
    inner = """
        inputs: {size: {unit: mm}, extra: {unit: mm, optional: true}}
        steps:
          - {name: row, lookup: t.sizes, by: {size: size}}
          - {name: other, when: size > 10 mm, lookup: t.sizes, by: {size: size + 2 mm}}
          - {name: beyond, when: size > 10 mm, formula: size / 2}
          - {name: b, formula: 'first(beyond, row.b) + first(extra, 0 mm)'}
    """
    rule = rule_of(
        "inputs: {size: {unit: mm}, extra: {unit: mm, optional: true}}\n"
        "steps: [{name: it, call: t.inner, forward: [all], optional: true}]\noutputs: [it.b]",
        inner=inner, sizes=SIZES,
    )  # fmt: skip
    asked = [(6, None), (7, 1), (7, 2), (19, None), (12, None), (14, None), (6, None)]
    found = [rule.evaluate({"size": size, "extra": extra}) for size, extra in asked]
    assert [result["b"] for result in found] == [2, 3, 4, None, 6, 7, 2]
    assert found[4].to_dict()["reads"] == {"t.sizes": [2]}


def test_a_large_sub_rule_that_is_asked_the_same_again_gives_all_of_it_again():
    inner = """
        inputs: {size: {unit: mm}}
        steps:
          - {name: row, lookup: t.sizes, by: {size: size}}
          - {name: many, search: {n: 'range(1, 600, 1)'}, give: [n], brief: true}
          - {name: small, check: size < 15 mm}
    """
    rule = rule_of(
        "include: [{rule: t.inner}]\nsteps: [{name: it, call: t.inner, forward: [all]}]",
        inner=inner,
        sizes=SIZES,
    )
    first, again, other = (rule.evaluate({"size": size}) for size in (16, 16, 12))
    assert first == again and (again.verdict, other.verdict) == ("fail", "pass")
    assert again.warnings[0]["row"] == 2


def test_changing_a_result_cannot_change_the_next():
    rule = rule_of(WIDTH + "outputs: [row]", sizes=SIZES)
    first = rule.evaluate({"size": 15})
    first["row"]["b"] = first.to_dict()["steps"][0]["value"]["b"] = first.outputs["row"]["b"] = 99
    first.warnings[0]["confidence"] = "confirmed"
    again = rule.evaluate({"size": 15})
    assert (again["row"]["b"], again.warnings[0]["confidence"]) == (3, "inferred")


def test_a_miss_gives_the_range_and_blames_the_callers_input():
    rule = rule_of(
        "inputs: {d: {unit: cm}}\nsteps: [{name: w, call: t.width, with: {size: d}}]",
        width=WIDTH,
        sizes=SIZES,
    )
    with pytest.raises(InputError, match="over 0 up to 20 mm here, not 25 mm") as caught:
        rule.evaluate({"d": 2.5})
    assert caught.value.field == "d"


def test_a_check_has_its_utilisation_and_passes_at_its_limit():
    rule = rule_of(BOUNDED)
    assert rule.evaluate({"load": 250}).checks[0]["utilisation"] == 0.25
    assert [rule.evaluate({"load": load}).verdict for load in (1000, 1000.001)] == ["pass", "fail"]


@pytest.mark.parametrize(("option", "load", "verdict", "twice"), [
    ("", 2000, "fail", 4000), ("quiet: true", 2000, "pass", 4000), ("optional: true", 2000, "fail", 4000), ("optional: true", -1, "pass", None),
])  # fmt: skip
def test_a_called_rules_checks_and_refusals(option, load, verdict, twice):
    body = f"inputs: {{load: {{unit: N}}}}\nsteps: [{{name: it, call: t.inner, forward: [all], {option}}}]\noutputs: [it.twice]"
    result = rule_of(body, inner=BOUNDED).evaluate({"load": load})
    assert (result.verdict, result["twice"]) == (verdict, twice)


def test_a_search_keeps_ranks_and_limits():
    rule = rule_of(
        """
        steps:
          - name: found
            search: {row: {table: t.sizes}, n: "range(1, 4, 1)"}
            steps: [{name: total, formula: n * row.b}, {keep: total >= 6 mm}]
            give: [n, total]
            rank: [total, n]
            limit: 3
        """,
        sizes=SIZES,
    )
    result = rule.evaluate({})
    assert result["found"] == [{"n": 2, "total": 6}, {"n": 3, "total": 6}, {"n": 4, "total": 8}]
    assert result.to_dict()["reads"] == {"t.sizes": [1, 2]}


def test_solve_finds_a_root_and_never_a_pole():
    body = "inputs: {a: {}}\nsteps: [{name: y, solve: '%s', between: [0, 3]}]"
    assert rule_of(body % "y^3 == a").evaluate({"a": 2})["y"] == pytest.approx(
        2 ** (1 / 3), rel=1e-12
    )
    for equation in ("y^3 == a + 99", "1 / (y^2 - a) == 0"):
        with pytest.raises(InputError, match="no solution"):
            rule_of(body % equation).evaluate({"a": 2})


def test_a_step_named_after_an_optional_input_is_its_default():
    rule = rule_of(
        "inputs: {a: {unit: mm}, b: {unit: µm, optional: true}}\nsteps: "
        "[{name: b, formula: a / 100}]"
    )
    assert [rule.evaluate(given)["b"] for given in ({"a": 5}, {"a": 5, "b": 7})] == [50, 7]


def test_inputs_are_recorded_as_typed_and_as_understood():
    rule = rule_of("inputs: {a: {unit: mm}, k: {default: 2}}\nsteps: [{name: y, formula: k * a}]")
    assert rule.evaluate({"a": "2 in"}).to_dict()["inputs"] == {
        "a": {"value": 50.8, "unit": "mm", "typed": "2 in"},
        "k": {"value": 2, "unit": "", "default": True},
    }


def test_work_and_depth_are_bounded_at_publishing():
    wide = "range(1, 9000, 1)"
    with pytest.raises(DefinitionError, match="could take over"):
        rule_of(
            f"steps: [{{name: s, search: {{a: '{wide}', b: '{wide}'}}, give: [a], brief: true}}]"
        )
    with pytest.raises(DefinitionError, match="could take over"):
        rule_of(
            "steps: "
            f"[{{name: s, search: {{a: '{wide}'}}, steps: [{{name: t, formula: 'sum({wide})'}}], give: [t]}}]"
        )
    chain = {f"r{n}": f"steps: [{{name: s, call: t.r{n + 1}}}]" for n in range(31)}
    with pytest.raises(DefinitionError, match="deep"):
        library_of(**chain, r31="steps: [{name: s, formula: 1}]")
