"""The rules against their second calculation, and how well that guards them."""

import pytest
from helpers import definitions, shipped
from mutate_rules import Judge, mutants
from rule_coverage import coverage
from worked import all_cases, worked_cases

PUBLIC = [id for id, rule in definitions("rule").items() if not rule.get("internal")]


@pytest.mark.parametrize("id", PUBLIC)
def test_a_rule_agrees_with_its_second_calculation(store, id):
    cases, rule = [case for case in worked_cases() if case.rule == id], store.rule(id)
    assert cases
    assert [(case.given, found) for case in cases for found in case.failures(rule)] == []


def test_every_check_case_refusal_doubt_warning_and_input_is_exercised():
    assert [item for item, seen in coverage(shipped(), all_cases()).items() if not seen] == []


def test_every_expected_value_has_its_source():
    rules = [draft for draft in shipped() if draft.kind == "rule"]
    assert [
        d.id for d in rules for e in d.stored().examples if "expect" in e and "source" not in e
    ] == []


def test_slips_that_would_pass_a_weak_joint_are_caught():
    slips = {
        "key.check": "flanks.key_shear >= allowable.shear_allowed",
        "spline.flanks": "load_share * static_moment * length * k_a",
        "interference.service": "p_allowed_hub * (1 + sqrt(3) * spent / 2)",
    }
    chosen = [each for each in mutants(shipped()) if slips.get(each.rule) == each.mutated]
    judge = Judge(shipped(), all_cases())
    assert [judge.fate(mutant) for mutant in chosen] == ["caught"] * 3
    assert judge.fate(chosen[0]._replace(mutated=chosen[0].formula)) == "survived"
