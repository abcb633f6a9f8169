"""What would help a check that failed."""

from collections.abc import Iterator, Mapping
from typing import Any

from ....standards.language import tr, worded
from ..record_types import Check, GivenInput
from .checks import step_of
from .protocols import WordedRule
from .quantities import with_inches

_TRIAL_STEP = 0.1  # by which an input is raised and lowered
_MOST_TRIAL_WORK = 2_000_000  # steps at worst, over all trials
_MOST_ADVISED = 3


def remedy_text(rule: WordedRule, check: Check, inputs: Mapping[str, GivenInput]) -> str:
    """The check's own `remedy`, or else the inputs that ease it most. It may be empty."""
    spec = step_of(rule, check).spec
    if "remedy" in spec:
        return with_inches(worded(spec["remedy"]))
    eased = sorted(_easing_changes(rule, check, inputs))[:_MOST_ADVISED]
    changes = []
    for _, name, factor in eased:
        what = f"{name} ({rule.inputs[name].label})"
        changes.append(
            tr("raise {what}", what=what) if factor > 1 else tr("lower {what}", what=what)
        )
    return tr("What would help: {changes}.", changes="; ".join(changes)) if changes else ""


def _easing_changes(
    rule: WordedRule, check: Check, inputs: Mapping[str, GivenInput]
) -> Iterator[tuple[float, str, float]]:
    """Tries each given number a little higher and lower: the utilisation, name and factor."""
    used = check["utilisation"]
    given = {name: each["value"] for name, each in inputs.items() if not each.get("default")}
    names = [name for name in given if _may_be_advised(rule, name)]
    if used is None or 2 * len(names) * rule.work > _MOST_TRIAL_WORK:
        return
    for name in names:
        trials = [
            (after, name, factor)
            for factor in (1 + _TRIAL_STEP, 1 - _TRIAL_STEP)
            if (after := _utilisation(rule, check, given | {name: given[name] * factor}))
            and after < 0.99 * used
        ]
        if trials:
            yield min(trials)


def _may_be_advised(rule: WordedRule, name: str) -> bool:
    """Whether the input is a dimension or a load. Changing a factor would only hide a failure."""
    item = rule.inputs[name]
    is_a_quantity = item.shape.kind == "number" and bool(item.unit)
    return is_a_quantity and item.spec.get("group") not in ("safety", "materials")


def _utilisation(rule: WordedRule, check: Check, values: Mapping[str, Any]) -> float | None:
    checks = rule.checks_for(values)
    same = [c for c in checks if (c["rule"], c["name"]) == (check["rule"], check["name"])]
    return max((each["utilisation"] or 0 for each in same), default=None)
