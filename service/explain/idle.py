"""The inputs that do not apply to a set of values, by each input's `applies`."""

from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache
from typing import Any

from ..engine.compile.compiled import CompiledRule
from ..engine.compile.expressions import compile_condition
from ..engine.compile.runtime import FAULTS
from ..engine.compile.value_formulas import Values, function_of_values, values_scope


def not_applying(rule: CompiledRule, values: Values) -> list[str]:
    """An input whose condition cannot be told from these values is taken to apply."""
    idle = []
    for name, applies in _conditions(rule).items():
        with suppress(*FAULTS):
            if not applies(values):
                idle.append(name)
    return idle


@lru_cache(maxsize=128)
def _conditions(rule: CompiledRule) -> dict[str, Callable[[Values], Any]]:
    scope = values_scope(rule.format, {name: item.shape for name, item in rule.inputs.items()})
    return {
        name: function_of_values(compile_condition(item.spec["applies"], scope))
        for name, item in rule.inputs.items()
        if "applies" in item.spec and not item.required
    }
