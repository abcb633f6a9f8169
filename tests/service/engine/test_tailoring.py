"""A tailored function must give the general code's record, byte for byte, or give way to it."""

import pickle
import random
from itertools import product

import orjson
import pytest
from helpers import definitions, rule_of
from random_rules import random_rule
from worked import all_cases

from shafthub import InputError, Result
from shafthub.service.engine.faults import FAULTS
from shafthub.service.engine.fragments import Fragments
from shafthub.service.engine.rule import RUNS_BEFORE_TAILORING
from shafthub.service.engine.tailoring.inlining import tailored

MOST_SETS = 5  # of given inputs for each rule, since each takes a tenth of a second to tailor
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


def record(result):
    return orjson.dumps(result.content())


def values_of(rule, given):
    """None where a value cannot even be read."""
    try:
        return [
            None if given.get(name) in (None, "") else item.read(given[name])
            for name, item in rule.inputs.items()
        ]
    except InputError:
        return None


def compare(rule, function, values):
    try:
        expected = record(rule.run(values))
    except InputError:
        expected = None
    found = [], [], []
    try:
        outputs, steps = function(*found, values)
    except FAULTS:
        assert expected is None
    else:
        result = Result(rule, values, None, outputs, steps, *found)
        assert record(result) == expected
        assert orjson.dumps(Fragments(rule).content(result)) == expected


def compare_cases(rule, most_sets):
    """How many cases were compared. The sets of inputs are spread over all that the cases have."""
    by_set = {}
    for case in all_cases():
        if case.rule == rule.id and (values := values_of(rule, case.given)):
            values = [float(value) if isinstance(value, float) else value for value in values]
            by_set.setdefault(tuple(value is not None for value in values), []).append(values)
    compared = 0
    for given in list(by_set)[:: len(by_set) // most_sets + 1]:
        if function := tailored(rule.code, given):
            for values in by_set[given]:
                compare(rule, function, values)
                compared += 1
    return compared


def test_every_rule_gives_the_same_records_when_it_is_tailored(store):
    compared = {id: compare_cases(store.rule(id), MOST_SETS) for id in definitions("rule")}
    much_used = ("fit.pair", "interference.check", "interference.design", "key.check")
    assert all(compared[id] for id in much_used)


def compare_random_rule(seed):
    """Whether it could be tailored, which one with an `optional` call cannot."""
    pick = random.Random(seed)
    rule = rule_of(random_rule(pick, may_call=True), inner=random_rule(pick, may_call=False))
    for given in product([True], [True, False], [True, False]):
        function = tailored(rule.code, given)
        if function is None:
            return False
        choices = [(-4.0, 0.0, 1.0, 2.0, 1e15) if is_given else [None] for is_given in given]
        for values in product(*choices):
            compare(rule, function, list(values))
    return True


def test_random_rules_give_the_same_records_and_fail_alike():
    assert sum(map(compare_random_rule, range(150))) > 75


def used_often(rule, **given):
    for _ in range(RUNS_BEFORE_TAILORING):
        rule.evaluate(given)
    rule.function = None  # so that the general code cannot answer
    return rule


def test_a_much_used_rule_still_fails_doubts_and_warns():
    rule = used_often(rule_of(GUARDED), load=1, spare=1)
    results = [rule.evaluate({"load": load, "spare": 5}) for load in (900, 1000, 1001)]
    assert [result.outcome for result in results] == ["pass", "incomplete", "fail"]
    assert [warning["input"] for warning in results[0].warnings] == ["spare"]


def test_another_set_of_inputs_and_every_fault_go_to_the_general_code():
    rule = rule_of(GUARDED)
    general = rule.function
    used_often(rule, load=1, share=1).function = general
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
    function = tailored(rule.code, [True, False])
    assert function([], [], [], [2.0, None])[0] == {"y": 2}
    with pytest.raises(ZeroDivisionError):
        function([], [], [], [6.0, None])


def test_a_rule_that_cannot_be_tailored_goes_on_as_before():
    rule = rule_of("inputs: {x: {}}\nsteps: [{name: y, solve: y * y == x, between: [0, 9]}]")
    assert tailored(rule.code, [True]) is None
    found = [rule.evaluate({"x": 4})["y"] for _ in range(RUNS_BEFORE_TAILORING + 2)]
    assert found[-1] == pytest.approx(2)


def test_a_result_whose_trace_was_written_for_saving_still_pickles(store):
    rule = store.rule("fit.pair")
    result = rule.evaluate({"size": 50, "fit": "H7/s6"})
    Fragments(rule).content(result)
    assert pickle.loads(pickle.dumps(result))["interference_max"] == 59
