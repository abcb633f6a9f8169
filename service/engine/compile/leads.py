"""A rule's `leads_to`: the further calculations that a result offers, with their inputs."""

from collections.abc import Callable, Mapping
from typing import Any

from ....standards.definitions.specs import ContourSpec, LeadSpec
from ....standards.errors import DefinitionError, did_you_mean
from ..shapes import Shape
from .compiled import CompiledRule, Definitions, named_steps
from .expressions import compile_condition, compile_formula
from .scope import Scope
from .terms import converted
from .value_formulas import function_of_values, values_scope


def finished_scope(rule: CompiledRule) -> Scope:
    """For formulas on the inputs and steps of a finished run."""
    shapes: dict[str, Shape] = {name: item.shape for name, item in rule.inputs.items()}
    shapes |= {step.name: step.shape for step in named_steps(rule.steps) if step.shape}
    return values_scope(2, shapes)


def prepared_lead(
    rule: CompiledRule, spec: LeadSpec | ContourSpec, library: Definitions
) -> Callable[[Mapping[str, Any]], Any]:
    """A function from a run's values to the target's inputs, or to None if it does not apply.

    It is compiled on use, so the target is no part of the rule and may itself call the rule.
    """
    target = library.compiled(spec["rule"])
    scope = finished_scope(rule)
    codes = []
    for name, formula in spec["with"].items():
        if name not in target.inputs:
            hint = did_you_mean(name, target.inputs)
            raise DefinitionError(f"{target.id} has no input '{name}'.{hint}")
        try:
            term = converted(compile_formula(formula, scope), target.inputs[name].shape)
        except DefinitionError as error:
            raise DefinitionError(f"{name}: {error}") from None
        codes.append(f"{name!r}: {term.code}")
    condition = compile_condition(spec.get("when", "true"), scope)
    return function_of_values(f"{{{', '.join(codes)}}} if {condition} else None")
