"""A rule's `figures`: which drawing shows it, and the formulas for that drawing's values."""

from contextlib import suppress

from ....standards.definitions.specs import FigureSpec
from ....standards.definitions.stored import Stored
from ....standards.errors import DefinitionError, raise_all
from .compiled import Figure
from .expressions import compile_condition, compile_formula
from .scope import Scope
from .value_formulas import values_scope


def compile_figures(run_scope: Scope, stored: Stored) -> list[Figure]:
    specs = stored.rule.get("figures", [])
    if run_scope.format == 1 and stored.in_format_1:
        specs = stored.in_format_1["figures"]
    if not specs:
        return []
    scope = values_scope(2, {name: variable.shape for name, variable in run_scope.items()})
    figures, faults = [], []
    for index, spec in enumerate(specs):
        try:
            figures.append(_compiled(spec, scope))
        except DefinitionError as error:
            error.message, error.path = f"figure {spec['draw']}: {error}", ("figures", index)
            faults.append(error)
    # A company's format 1 version of one of our rules may name its values otherwise.
    if run_scope.format > 1:
        raise_all(faults)
    for name, variable in scope.items():
        run_scope[name].is_read |= variable.is_read
    return figures


def _compiled(spec: FigureSpec, scope: Scope) -> Figure:
    arguments = {name: compile_formula(formula, scope) for name, formula in spec["with"].items()}
    return Figure(spec["draw"], compile_condition(spec.get("when", "true"), scope), arguments)


def read_by_contours(run_scope: Scope, stored: Stored) -> set[str]:
    """The inputs and steps that the rule's `contours` use. Their faults are found on publishing."""
    scope = values_scope(2, {name: variable.shape for name, variable in run_scope.items()})
    for spec in stored.rule.get("contours", ()):
        for formula in (spec.get("when"), spec.get("basis"), *spec.get("with", {}).values()):
            with suppress(DefinitionError):
                compile_formula(formula or "none", scope)
    return {name for name, variable in scope.items() if variable.is_read}
