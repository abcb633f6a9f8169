"""A file for each kind of step, and the frame that they share: `when`, names and defaults."""

from collections.abc import Callable, Sequence
from contextlib import nullcontext

from ....standards.errors import DefinitionError, UnknownNameError
from ..builder import Builder, Spec, Step
from ..expressions import compile_condition
from ..scope import Scope, Variable
from ..shapes import Shape, Term, converted
from . import call, formula, judge, lookup, parse, search, solve

# Each writes its code, leaves its value in the named variable, and returns that value's shape.
_KINDS: dict[str, Callable[[Builder, Step, str], Shape | None]] = {
    "section": lambda builder, step, target: None,
    "formula": formula.compile_step,
    "cases": formula.compile_step,
    "lookup": lookup.compile_step,
    "call": call.compile_step,
    "parse": parse.compile_step,
    "search": search.compile_search,
    "keep": search.compile_keep,
    "solve": solve.compile_step,
    "check": judge.compile_check,
    "warn": judge.compile_warn,
    "refuse": judge.compile_refuse,
}


def compile_steps(builder: Builder, specs: Sequence[Spec]) -> list[Step]:
    steps = []
    for index, spec in enumerate(specs):
        kind = next(kind for kind in _KINDS if kind in spec)
        step = builder.step = Step(kind, spec.get("name", f"{kind}_{index + 1}"), spec, builder.id)
        try:
            _compile_step(builder, step)
        except UnknownNameError as error:
            raise DefinitionError(error.message, ("steps", index)) from None
        except DefinitionError as error:
            if error.definition is None:
                error.message = f"step {step.name}: {error.message}"
                error.path = ("steps", index, *error.path)
            raise
        steps.append(step)
    return steps


def _compile_step(builder: Builder, step: Step) -> None:
    spec, scope = step.spec, builder.scope
    step.scope = Scope(scope)
    conditions = [compile_condition(spec["when"], scope)] if "when" in spec else []
    # A step that is named after an optional input is that input's default.
    filling = None
    if (
        step.kind in ("formula", "cases")
        and step.name in builder.open_inputs
        and builder.block.trace
    ):
        builder.open_inputs.remove(step.name)
        filling = scope[step.name]
        filling.split_at(None)
        conditions.insert(0, f"{filling.code} is None")
    target = filling.code if filling else builder.fresh()
    builder.spend(1, traced=1)
    with builder.under(f"if {' and '.join(conditions)}") if conditions else nullcontext():
        shape = _KINDS[step.kind](builder, step, target)
    builder.spend(0, traced=shape.longest if shape and step.kind in ("formula", "cases") else 0)
    if shape is None:
        return
    step.shape = shape = shape._replace(
        optional=shape.optional or "when" in spec,
        label=spec.get("label", shape.label),
        symbol=spec.get("symbol", shape.symbol),
    )
    if filling:
        if converted(Term(target, shape), filling.shape).code != target:
            raise DefinitionError("a default must be in its input's unit")
        step.shape = filling.shape._replace(optional=shape.optional)
        scope[step.name] = Variable(target, step.shape, filling.input)
        return
    if conditions:
        builder.emit(f"else: {target} = None")
    source = builder.blamed(spec["parse"]) if step.kind == "parse" else None
    builder.define(step.name, Variable(target, shape, source))
