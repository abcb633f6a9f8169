"""The two conditions that an input may have: `applies` and `needs_units`."""

from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

from ....standards.errors import DefinitionError, raise_all
from ..reading.inputs import Input
from ..reading.records import RowsInput
from .builder import Builder
from .compiled import UnitCondition
from .expressions import compile_condition
from .scope import Scope, Variable
from .value_formulas import function_of_values, values_scope


def compile_applies(builder: Builder, inputs: Mapping[str, Input], unread: list[str]) -> None:
    """Writes the function `given_in_vain`, which warns of each given input that has no effect.

    It runs for the outermost rule only, because only that rule's inputs come from the user.
    """
    conditions = {name: item.spec.get("applies") for name, item in inputs.items()}
    if builder.format > 1:
        conditions |= dict.fromkeys(unread, "false")
    if not any(conditions.values()):
        return
    scope = Scope(builder.format)
    for name, item in inputs.items():
        scope[name] = Variable(builder.fresh(), item.shape)
    tests, faults = {}, []
    for name, condition in conditions.items():
        try:
            tests[name] = condition and compile_condition(condition, scope)
        except DefinitionError as error:
            error.message, error.path = (
                f"input {name}: {error.message}",
                ("inputs", name, "applies"),
            )
            faults.append(error)
    raise_all(faults)
    parameters = ", ".join(variable.code for variable in scope.values())
    with builder.under(f"def given_in_vain(warnings, {parameters})"):
        for name, item in inputs.items():
            if isinstance(item, RowsInput):
                code = scope[name].code
                builder.emit(f"{code} = {builder.constant(item)}.checked({code})")
            elif item.default is not None and (scope[name].is_read or tests[name]):
                builder.emit(
                    f"if {scope[name].code} is None: {scope[name].code} = {item.default!r}"
                )
        for name, item in inputs.items():
            if tests[name]:
                warning = {"name": "no_effect", "input": name}
                # Nothing is lost where the value is the default one.
                builder.emit(
                    f"if {scope[name].code} != {item.default!r} and not {tests[name]}: "
                    f"warnings.append({builder.constant(warning)})"
                )


def unit_conditions(inputs: Mapping[str, Input]) -> list[UnitCondition]:
    return [
        (place, _needs_units(item))
        for place, item in enumerate(inputs.values())
        if "needs_units" in item.spec
    ]


def _needs_units(item: Input) -> Callable[[Any], bool]:
    try:
        code = compile_condition(item.spec["needs_units"], values_scope(2, {item.name: item.shape}))
    except DefinitionError as error:
        error.message = f"input {item.name}: {error.message}"
        error.path = ("inputs", item.name, "needs_units")
        raise
    holds = function_of_values(code)

    @lru_cache(maxsize=1024)
    def holds_for(value: Any) -> bool:
        return value is not None and bool(holds({item.name: value}))

    return holds_for
