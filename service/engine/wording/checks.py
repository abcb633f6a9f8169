"""A check in words: its label, its two sides, and what is wrong if it fails."""

from ....standards.language import filled, tr, worded
from ..record_types import Check
from .protocols import CheckStep, WordedRule
from .quantities import apart_texts, quantity_text, with_inches


def step_of(rule: WordedRule, check: Check) -> CheckStep:
    return rule.rules[check["rule"]].checks[check["name"]]


def check_label(rule: WordedRule, check: Check) -> str:
    spec = step_of(rule, check).spec
    label = worded(spec.get("label"), spec["check"])
    return f"{label} ({item_text(rule, check['item'])})" if "item" in check else label


def item_text(rule: WordedRule, item: str) -> str:
    """An item of an `each` in words. A row has the number of its path, which counts from 0."""
    return tr("row {number}", number=item) if item.isdecimal() else rule.term(item)


def check_sides(rule: WordedRule, check: Check) -> tuple[str, str]:
    """Its value and its limit, in the reader's units."""
    if "value" not in check or "limit" not in check:
        return quantity_text(None), quantity_text(None)
    unit = step_of(rule, check).shown_as
    if check["passed"]:
        return quantity_text(check["value"], unit), quantity_text(check["limit"], unit)
    return apart_texts(check["value"], check["limit"], unit)


def wrong_text(rule: WordedRule, check: Check) -> str:
    """The check's own `wrong`, or else a sentence made from its comparison."""
    step = step_of(rule, check)
    value, limit = check_sides(rule, check)
    if "wrong" in step.spec:
        wrong = filled(with_inches(worded(step.spec["wrong"])), {"value": value, "limit": limit})
        return (
            f"{item_text(rule, check['item']).capitalize()}: {wrong}" if "item" in check else wrong
        )
    label = check_label(rule, check)
    if "limit" not in check:
        return tr("The check “{label}” is not met.", label=label)
    words = {"<": tr("under"), "<=": tr("at most"), ">": tr("over"), ">=": tr("at least")}
    return tr(
        "The check “{label}” is not met: its value is {value}, and must be {bound} {limit}.",
        label=label,
        value=value,
        bound=words[step.sign],
        limit=limit,
    )
