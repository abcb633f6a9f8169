"""A formula, or the first of several cases whose condition holds."""

from .....standards.definitions.specs import CaseSpec, StepSpec
from .....standards.errors import DefinitionError
from .....standards.measures.units import ONE
from ...shapes import NUMBER, Shape, number_in
from ..builder import Builder
from ..compiled import Step
from ..expressions import compile_condition, compile_formula
from ..temperatures import temperatures_in
from ..terms import converted, unified


def result_shape(spec: StepSpec, found: Shape) -> Shape:
    """The step's declared unit, or the unit that its formula plainly has."""
    if "unit" in spec:
        shape = number_in(spec["unit"])
    elif found.kind != "number" or found.unit is not None:
        shape = found
    elif found.measure.dimension == ONE.dimension:
        shape = NUMBER
    else:
        raise DefinitionError("the result has a dimension, so the step needs a `unit`")
    return shape._replace(
        optional=found.optional,
        integer=spec.get("integer", False),
        decimals=spec.get("decimals"),
    )


def compile_step(builder: Builder, step: Step, target: str) -> Shape:
    spec = step.spec
    if step.name in builder.scope and (unit := builder.scope[step.name].shape.unit):
        spec = {"unit": unit, **spec}
    cases = spec.get("cases") or [CaseSpec(formula=spec["formula"])]
    if any("when" not in case for case in cases[:-1]):
        raise DefinitionError("only the last case can do without `when`")
    terms = [compile_formula(case["formula"], builder.scope) for case in cases]
    shape = result_shape(spec, unified(terms)[1])
    if shape.unit == "°C":
        counts = {temperatures_in(builder.scope.parse(c["formula"]), builder.scope) for c in cases}
        shape = shape._replace(is_difference=counts == {0})
    if "formula" in spec and "label" not in spec:
        shape = shape._replace(label=terms[0].shape.label, symbol=terms[0].shape.symbol)
    unit_field = {"unit": repr(shape.unit)} if shape.unit else {}

    def assign(index: int, **case: str) -> None:
        builder.emit(f"{target} = {converted(terms[index], shape).code}")
        if shape.kind == "number" and terms[index].constant is None:
            # Only infinity and NaN differ from themselves by anything but zero.
            held = f"{target} is not None and " if shape.optional else ""
            builder.emit(f"if {held}{target} - {target}: raise OverflowError")
        builder.trace(step, value=target, **unit_field, **case)

    if "when" not in cases[0]:
        assign(0)
        return shape
    for index, case in enumerate(cases):
        heading = "else"
        if "when" in case:
            heading = (
                f"{'elif' if index else 'if'} {compile_condition(case['when'], builder.scope)}"
            )
        with builder.under(heading):
            assign(index, case=str(index + 1))
    if "when" in cases[-1]:
        builder.emit(f"else: {target} = None")
        return shape._replace(optional=True)
    return shape
