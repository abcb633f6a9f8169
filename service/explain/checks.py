"""Which check governs a result."""

import math
from collections.abc import Sequence

from ..engine.record_types import Check


def governing(checks: Sequence[Check]) -> Check | None:
    """A failed check before a passed one, then the most utilised."""

    def rank(check: Check) -> tuple[bool, float]:
        unmeasured = -1.0 if check["passed"] else math.inf
        used = check["utilisation"]
        return not check["passed"], unmeasured if used is None else used

    return max(checks, key=rank, default=None)
