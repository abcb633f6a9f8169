"""Compiles a rule's definition to one Python function."""

from typing import TYPE_CHECKING, Any

from ...standards.definitions.specs import RuleDefinition
from ...standards.definitions.stored import Stored
from ...standards.errors import DefinitionError, raise_all
from ...standards.limits import RULE_DEPTH, RULE_TRACE, RULE_WORK
from .applying import compile_applies
from .banding import exact_use, is_size, remembered_by_band
from .builder import Builder, Step
from .figures import compile_figures, read_by_contours
from .inputs import BOUNDS, Input
from .rule import Rule
from .scope import Variable
from .shapes import Term
from .steps import compile_steps
from .steps.search import named_paths
from .syntax import Path
from .tables import Ref
from .taking import rule_inputs

if TYPE_CHECKING:
    from .library import Library


def compile_rule(ref: Ref, stored: Stored, library: "Library") -> Rule:
    definition = stored.rule
    builder = Builder(ref, definition.get("format", 1), library, compile_steps)
    inputs, sets = rule_inputs(builder, definition)
    parameters = {
        name: Variable(builder.fresh(), item.shape, name) for name, item in inputs.items()
    }
    builder.sizes = [variable for variable in parameters.values() if is_size(variable)]
    names = ", ".join(variable.code for variable in parameters.values())
    with builder.under(f"def run(reads, checks, warnings, {names})"):
        for name, item in inputs.items():
            builder.define(name, parameters[name])
            _admit(builder, item, parameters[name])
        builder.emit("steps = []")
        steps = compile_steps(builder, definition.get("steps", ()))
        builder.step = None
        paths, outputs = _outputs(builder, definition, steps)
        fields = ", ".join(f"{name!r}: {term.code}" for name, term in outputs.items())
        builder.emit(f"return {{{fields}}}, steps")
    _check_bounds(builder)
    _settle_bands(builder)
    figures = compile_figures(builder.scope, stored)
    # An input that a step fills in is read through the variable that takes its place.
    unread = [
        name
        for name, variable in parameters.items()
        if steps and not variable.is_read and not builder.scope[name].is_read
    ]
    if unread and "contours" in definition:
        drawn = read_by_contours(builder.scope, stored)
        unread = [name for name in unread if name not in drawn]
    if steps:
        compile_applies(builder, inputs, unread)
    try:
        exec("\n".join(builder.lines), builder.namespace)
    except (SyntaxError, RecursionError, MemoryError):
        raise DefinitionError("the rule nests too deeply to compile") from None
    function: Any = builder.namespace["run"]
    if not builder.checking and len(builder.uses) > 1:
        function = remembered_by_band(function, list(parameters.values()))
    builder.terms.update(definition.get("terms", {}))
    return Rule(
        builder,
        stored,
        inputs=inputs,
        sets=sets,
        unread=unread,
        steps=steps,
        outputs={name: term.shape for name, term in outputs.items()},
        output_paths=paths,
        figures=figures,
        edges={name: variable.edges for name, variable in parameters.items()},
        function=function,
    )


def _outputs(
    builder: Builder, definition: RuleDefinition, steps: list[Step]
) -> tuple[dict[str, Path], dict[str, Term]]:
    paths: dict[str, Path] = {
        step.name: (step.name,) for step in steps if step.shape and step.shape.kind != "record"
    }
    terms, faults = {}, []
    if "outputs" in definition:
        try:
            paths = named_paths(definition["outputs"])
        except DefinitionError as error:
            raise DefinitionError(f"outputs: {error}", ("outputs",)) from None
    for name, path in paths.items():
        try:
            terms[name] = builder.scope.use(path)
        except DefinitionError as error:
            error.message, error.path = f"outputs: {error.message}", ("outputs",)
            faults.append(error)
    onward = definition["check_with"]["outputs"] if "check_with" in definition else []
    for key, listed in (("headline", definition.get("headline", [])), ("check_with", onward)):
        for name in listed:
            if name not in paths:
                faults.append(DefinitionError(f"{key}: '{name}' is not an output", (key,)))
                faults[-1].unknown_name = name
    raise_all(faults)
    return paths, terms


def _admit(builder: Builder, item: Input, variable: Variable) -> None:
    """The default and the allowed range live in the function, so they bind calling rules too."""
    code, constant = variable.code, builder.constant(item)
    if item.required:
        builder.emit(f"if {code} is None: raise {constant}.missing()")
    elif item.default is not None:
        builder.emit(f"if {code} is None: {code} = {item.default!r}")
    else:
        builder.open_inputs.add(item.name)
    tests = []
    for bound, limit in item.bounds.items():
        if item.shape.kind != "number":
            raise DefinitionError(f"only a number has `{bound}`", ("inputs", item.name))
        variable.compared(BOUNDS[bound], limit)
        tests.append(f"{code} {BOUNDS[bound]} {limit!r}")
    if item.choices:
        tests.append(f"{code} in {tuple(item.choices)!r}")
    if item.shape.integer:
        tests.append(f"{code}.is_integer()")
    if item.choices or item.shape.integer:
        variable.split_at(None)
    if tests:
        held = f"{code} is not None and " if item.shape.optional else ""
        builder.emit(f"if {held}not ({' and '.join(tests)}): raise {constant}.out_of_range({code})")


def _settle_bands(builder: Builder) -> None:
    """A size that has no bands in the end needs no word on when they fail."""
    needless = {exact_use(size) for size in builder.sizes if size.edges is None}
    needed = {exact_use(size) for size in builder.sizes} - needless
    for number, line in enumerate(builder.lines):
        if (statement := line.lstrip()) in needless:
            builder.lines[number] = line.replace(statement, "pass")
        builder.partly_banded |= statement in needed


def _check_bounds(builder: Builder) -> None:
    if builder.depth > RULE_DEPTH:
        raise DefinitionError(f"rules call one another over {RULE_DEPTH} deep")
    if builder.work > RULE_WORK:
        raise DefinitionError(f"one calculation could take over {RULE_WORK} steps")
    if builder.traced > RULE_TRACE:
        raise DefinitionError(f"one record could hold over {RULE_TRACE} steps")
