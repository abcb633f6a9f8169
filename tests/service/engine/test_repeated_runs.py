"""A rule's later runs, which may reuse earlier work, must answer as its first does."""

import pickle

import pytest
from helpers import rule_of

from shafthub import InputError

GUARDED = """
format: 2
inputs:
  load: {unit: N, min: 0}
  share: {optional: true, up_to: 1}
  spare: {unit: N, optional: true, applies: given(share)}
steps:
  - {refuse: load > 9 kN, message: "{load} is too much."}
  - {name: carried, formula: "load / first(share, 1)"}
  - {name: reserve, when: given(share), formula: "first(spare, 0 N)"}
  - {name: holds, check: carried <= 1 kN}
  - {doubt: 900 N < carried <= 1 kN, message: It is close.}
"""


def used_often(**given):
    rule = rule_of(GUARDED)
    for _ in range(600):
        rule.evaluate(given)
    return rule


def test_a_much_used_rule_still_fails_doubts_and_warns():
    rule = used_often(load=1, spare=1)
    results = [rule.evaluate({"load": load, "spare": 5}) for load in (900, 1000, 1001)]
    assert [result.outcome for result in results] == ["pass", "incomplete", "fail"]
    assert [warning["input"] for warning in results[0].warnings] == ["spare"]


def test_a_much_used_rule_takes_other_inputs_and_names_every_fault():
    rule = used_often(load=1, share=1)
    assert rule.evaluate({"load": 600, "share": 0.5})["carried"] == 1200
    assert rule.evaluate({"load": 600, "share": None})["carried"] == 600
    assert rule.evaluate({"load": 600, "share": 1, "spare": 7})["reserve"] == 7
    for load, share, cause in (
        (-1, 1, "at least 0"),
        (1, 2, "at most 1"),
        (10_000, 1, "too much"),
        (1, 0, "division by zero"),
        (1000, 1e-308, "overflow"),
    ):
        with pytest.raises(InputError, match=cause):
            rule.evaluate({"load": load, "share": share})


def test_a_fault_among_fixed_values_waits_for_the_run_that_meets_it():
    rule = rule_of(
        "inputs: {x: {}, parts: {default: 0}}\n"
        "steps: [{name: y, cases: [{when: x > 5, formula: 1 / parts}, {formula: x}]}]"
    )
    assert rule.evaluate({"x": 2})["y"] == 2
    with pytest.raises(InputError, match="division by zero"):
        rule.evaluate({"x": 6})


def test_a_result_from_a_remembered_band_pickles(store):
    results = [store.rule("fit.pair").evaluate({"size": size, "fit": "H7/s6"}) for size in (49, 50)]
    assert pickle.loads(pickle.dumps(results[1]))["interference_max"] == 59
