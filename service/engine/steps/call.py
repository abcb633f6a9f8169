"""Runs another rule. Its checks and warnings count as the caller's."""

from collections.abc import Iterable
from contextlib import nullcontext
from typing import Any

from ....standards.errors import DefinitionError, did_you_mean
from ..builder import Builder, Step
from ..expressions import compile_formula
from ..rule import Rule
from ..shapes import BOOLEAN, NUMBER, Shape, converted
from ..syntax import parse

# What a quiet call tells of the checks that it keeps out of the verdict.
SUMMARY = {
    "passed": BOOLEAN._replace(label={"en": "Passes", "pl": "Spełnia warunki"}),
    "utilisation": NUMBER._replace(
        optional=True, decimals=2, label={"en": "Utilisation", "pl": "Wykorzystanie"}
    ),
    "weak": BOOLEAN._replace(label={"en": "Unconfirmed data", "pl": "Dane niepotwierdzone"}),
}


def _summarised(
    outputs: dict[str, Any], checks: Iterable[dict[str, Any]], warnings: list[dict[str, Any]]
) -> dict[str, Any]:
    passed, highest = True, None
    for check in checks:
        passed = passed and check["passed"]
        used = check["utilisation"]
        if used is not None and (highest is None or used > highest):
            highest = used
    weak = bool(warnings) and any("table" in warning for warning in warnings)
    return {"passed": passed, "utilisation": highest, "weak": weak, **outputs}


def compile_step(builder: Builder, step: Step, target: str) -> Shape:
    spec, block = step.spec, builder.block
    step.callee = callee = builder.rule(spec["call"])
    builder.spend(callee.work, callee.traced)
    arguments, computed = _arguments(builder, step, callee)
    quiet, optional = spec.get("quiet") or not block.trace, spec.get("optional", False)
    builder.checking |= callee.checking and not quiet
    checks, warnings, steps = "checks", block.warnings, builder.fresh()
    # A refused call must leave nothing behind but the rows that it read.
    if quiet or optional:
        checks, warnings = builder.fresh(), builder.fresh()
        builder.emit(f"{checks} = []; {warnings} = []")
    with builder.under("try") if optional else nullcontext():
        function = builder.constant(callee.function)
        builder.emit(f"{target}, {steps} = {function}(reads, {checks}, {warnings}, {arguments})")
    if optional:
        with builder.under("except InputError"):
            builder.emit(f"{target} = None")
            builder.trace(step, rule=repr(callee.id), value="None")
    with builder.under("else") if optional else nullcontext():
        fields = {"inputs": computed} if computed != "{}" else {}
        if quiet:
            builder.emit(
                f"{target} = {builder.constant(_summarised)}({target}, {checks}, {warnings})"
            )
            fields["value"] = f"{{{', '.join(f'{n!r}: {target}[{n!r}]' for n in SUMMARY)}}}"
        elif optional:
            builder.emit(f"checks += {checks}")
        if quiet or optional:
            builder.emit(f"{block.warnings} += {warnings}")
        builder.trace(step, rule=repr(callee.id), **fields, steps=steps)
    outputs = {**SUMMARY, **callee.outputs} if quiet else callee.outputs
    return Shape("record", fields=outputs, optional=optional, label=callee.definition["title"])


def _formulas(builder: Builder, step: Step, callee: Rule) -> dict[str, str]:
    formulas: dict[str, str] = {}
    for source in step.spec.get("forward", ()):
        if source == "all":
            formulas |= {name: name for name in callee.inputs if name in builder.scope}
        elif source in callee.inputs:
            formulas[source] = source
        elif fields := builder.scope.variable(source).shape.fields:
            formulas |= {name: f"{source}.{name}" for name in callee.inputs if name in fields}
        else:
            formulas[source] = source
    formulas |= step.spec.get("with", {})
    for name in formulas:
        if name not in callee.inputs:
            hint = did_you_mean(name, callee.inputs)
            raise DefinitionError(f"{callee.id} has no input '{name}'.{hint}")
    return formulas


def _arguments(builder: Builder, step: Step, callee: Rule) -> tuple[str, str]:
    """The code of all arguments, and of those that the trace does not already hold by name."""
    formulas, scope = _formulas(builder, step, callee), builder.scope
    codes, computed = [], []
    for name, wanted in callee.inputs.items():
        if name not in formulas:
            if wanted.required:
                raise DefinitionError(f"{callee.id} needs the input '{name}'")
            codes.append("None")
            continue
        node = parse(formulas[name])
        step.blame[name] = builder.blamed(formulas[name]) or (
            scope[name].input if name in scope else None
        )
        try:
            if node.kind == "name":
                term = scope.peek(node.value)
                if converted(term, wanted.shape).code == term.code:
                    scope.variable(node.value[0]).split_at(callee.edges[name])
                    step.passed_on[name] = node.value
                    codes.append(term.code)
                    continue
            term = converted(compile_formula(formulas[name], scope), wanted.shape)
        except DefinitionError as error:
            raise DefinitionError(f"input {name}: {error}") from None
        codes.append(builder.fresh())
        builder.emit(f"{codes[-1]} = {term.code}")
        if term.shape.kind == "number" and term.constant is None:
            builder.emit(f"if {codes[-1]} and {codes[-1]} - {codes[-1]}: raise OverflowError")
        computed.append(f"{name!r}: {codes[-1]}")
    return ", ".join(codes), f"{{{', '.join(computed)}}}"
