"""Finds the value between two bounds that makes an equation hold."""

from .....standards.errors import DefinitionError, InputError
from .....standards.language import tr
from ...shapes import Shape
from ...wording.quantities import span_text
from ..builder import Builder
from ..compiled import Step
from ..expressions import compile_formula, compile_node
from ..runtime import SOLVE_ROUNDS
from ..scope import Variable
from ..terms import converted, require, unified
from .formula import result_shape


def compile_step(builder: Builder, step: Step, target: str) -> Shape:
    spec = step.spec
    equation = builder.scope.parse(spec["solve"])
    if equation.kind != "compare" or equation.value != ("==",):
        raise DefinitionError("`solve` takes an equation: left == right")
    bounds = [require(compile_formula(bound, builder.scope), "number") for bound in spec["between"]]
    shape = result_shape(spec, unified(bounds)[1])._replace(optional=False)
    low, high = (converted(bound, shape).code for bound in bounds)
    difference, unknown, warnings = builder.fresh(), builder.fresh(), builder.fresh()
    with (
        builder.under(f"def {difference}({unknown})"),
        builder.inside(warnings, SOLVE_ROUNDS + 2, searching=False),
    ):
        builder.spend(1)
        builder.emit("nonlocal exact")
        builder.emit(f"{warnings} = []")
        builder.define(step.name, Variable(unknown, shape._replace(symbol=spec.get("symbol"))))
        step.steps = builder.compile_steps(builder, spec.get("steps", ()))
        builder.step, step.scope = step, builder.scope
        sides = [require(compile_node(side, builder.scope), "number") for side in equation.args]
        (left, right), _ = unified(sides)
        builder.emit(f"return {left.code} - {right.code}")
    builder.emit(f"{target} = find_root({difference}, {low}, {high})")

    def no_root(low: float, high: float) -> InputError:
        span = span_text(low, high, shape.unit)
        return InputError(
            tr(
                "step {name} of {rule} has no solution within {span}.",
                name=step.name,
                rule=step.rule,
                span=span,
            )
        )

    if not spec.get("optional"):
        builder.emit(f"if {target} is None: raise {builder.constant(no_root)}({low}, {high})")
    builder.trace(step, value=target, **({"unit": repr(shape.unit)} if shape.unit else {}))
    return shape._replace(optional=spec.get("optional", False))
