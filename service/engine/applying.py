"""Finds the inputs that were given in vain, by each input's `applies`."""

from collections.abc import Mapping

from ...standards.errors import DefinitionError, raise_all
from ...standards.language import speaking, tr
from .builder import Builder
from .documents import Remark
from .expressions import compile_condition
from .inputs import Input
from .scope import Scope, Variable


def no_effect_text(item: Input) -> str:
    condition = " ".join(item.spec.get("applies", "false").split())
    if condition == "false":
        return tr("{label} ({name}) has no effect in this rule.", label=item.label, name=item.name)
    return tr(
        "{label} ({name}) has no effect here. It applies only when {condition}.",
        label=item.label,
        name=item.name,
        condition=condition,
    )


def compile_applies(builder: Builder, inputs: Mapping[str, Input], unread: list[str]) -> None:
    """Writes `given_in_vain`. It sees what the user gave, so a calling rule does without it."""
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
            if item.default is not None and (scope[name].is_read or tests[name]):
                builder.emit(
                    f"if {scope[name].code} is None: {scope[name].code} = {item.default!r}"
                )
        for name, item in inputs.items():
            if tests[name]:
                with speaking("en"):
                    warning = Remark(name="no_effect", input=name, message=no_effect_text(item))
                # Nothing is lost where the value is the default one.
                builder.emit(
                    f"if {scope[name].code} != {item.default!r} and not {tests[name]}: "
                    f"warnings.append({builder.constant(warning)})"
                )
