"""Which check governs a result, and what it is called."""

import math
from collections.abc import Sequence

from ...standards.language import worded
from ..engine.documents import Check
from ..engine.rule import Rule


def governing(checks: Sequence[Check]) -> Check | None:
    """A failed check before a passed one, then the most utilised."""

    def rank(check: Check) -> tuple[bool, float]:
        unmeasured = -1.0 if check["passed"] else math.inf
        return not check["passed"], unmeasured if check["utilisation"] is None else check[
            "utilisation"
        ]

    return max(checks, key=rank, default=None)


def check_label(rule: Rule, check: Check) -> str:
    spec = rule.library.rule(check["rule"]).checks[check["name"]].spec
    return worded(spec.get("label"), spec["check"])
