"""Compiles a rule's definition to one Python function."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from ...standards.errors import DefinitionError, UnknownNameError
from ...standards.limits import RULE_DEPTH, RULE_TRACE, RULE_WORK
from .banding import remembered_by_band
from .builder import Builder, Spec, Step
from .inputs import BOUNDS, Input
from .rule import Rule
from .scope import Variable
from .steps import compile_steps
from .steps.search import named_paths
from .syntax import Path
from .tables import Ref

if TYPE_CHECKING:
    from .library import Library


def compile_rule(ref: Ref, definition: Spec, library: "Library") -> Rule:
    builder = Builder(ref, library, compile_steps)
    inputs = _inputs(builder, definition)
    parameters = {
        name: Variable(builder.fresh(), item.shape, name) for name, item in inputs.items()
    }
    names = ", ".join(variable.code for variable in parameters.values())
    with builder.under(f"def run(reads, checks, warnings, {names})"):
        for name, item in inputs.items():
            builder.define(name, parameters[name])
            _admit(builder, item, parameters[name])
        builder.emit("steps = []")
        steps = compile_steps(builder, definition["steps"])
        builder.step = None
        try:
            paths = _output_paths(definition, steps)
            outputs = {name: builder.scope.use(path) for name, path in paths.items()}
        except DefinitionError as error:
            raise DefinitionError(f"outputs: {error}", ("outputs",)) from None
        builder.emit(
            f"return {{{', '.join(f'{n!r}: {t.code}' for n, t in outputs.items())}}}, steps"
        )
    _check_bounds(builder)
    named = {
        "headline": definition.get("headline", ()),
        "check_with": definition.get("check_with", {}).get("outputs", ()),
    }
    for key, listed in named.items():
        for name in set(listed) - outputs.keys():
            raise DefinitionError(f"{key}: '{name}' is not an output", (key,))
    try:
        code = compile("\n".join(builder.lines), f"<rule {ref.id}>", "exec")
    except (SyntaxError, RecursionError, MemoryError):
        raise DefinitionError("the rule nests too deeply to compile") from None
    exec(code, builder.namespace)
    function: Any = builder.namespace["run"]
    if not builder.checking and len(builder.uses) > 1:
        function = remembered_by_band(function, list(parameters.values()))
    builder.terms.update(definition.get("terms", {}))
    return Rule(
        builder,
        definition,
        inputs=inputs,
        steps=steps,
        outputs={name: term.shape for name, term in outputs.items()},
        output_paths=paths,
        edges={name: variable.edges for name, variable in parameters.items()},
        function=function,
    )


def _inputs(builder: Builder, definition: Spec) -> dict[str, Input]:
    """Included inputs, then the rule's own, which may amend an included one."""
    specs: dict[str, Mapping[str, Any]] = {}
    for index, include in enumerate(definition.get("include", ())):
        try:
            specs |= _included(builder.rule(include["rule"]), include)
        except (UnknownNameError, DefinitionError) as error:
            if getattr(error, "definition", None):
                raise  # the fault is in the included rule itself
            raise DefinitionError(error.message, ("include", index)) from None
    for name, spec in definition.get("inputs", {}).items():
        specs[name] = {**specs.get(name, {}), **spec}
    return {name: Input(name, spec) for name, spec in specs.items()}


def _included(source: Rule, include: Spec) -> dict[str, Mapping[str, Any]]:
    only, without, outputs = (include.get(key, ()) for key in ("only", "without", "outputs"))
    for names, known, what in ((only, source.inputs, "input"), (without, source.inputs, "input"),
                               (outputs, source.outputs, "output")):  # fmt: skip
        for name in set(names) - known.keys():
            raise DefinitionError(f"{source.id} has no {what} '{name}'")
    names = only if only or outputs else [name for name in source.inputs if name not in without]
    specs = {name: source.inputs[name].spec for name in names}
    for name in outputs:
        shape = source.outputs[name]
        if shape.item or shape.fields:
            raise DefinitionError(f"the output '{name}' of {source.id} is not a single value")
        spec = {"type": shape.kind, "unit": shape.unit, "optional": shape.optional,
                "label": shape.label, "symbol": shape.symbol}  # fmt: skip
        specs[name] = {key: value for key, value in spec.items() if value}
    return specs


def _admit(builder: Builder, item: Input, variable: Variable) -> None:
    """The default and the allowed range live in the function, so they bind calling rules too."""
    code, spec, constant = variable.code, item.spec, builder.constant(item)
    if item.required:
        builder.emit(f"if {code} is None: raise {constant}.missing()")
    elif item.default is not None:
        builder.emit(f"if {code} is None: {code} = {item.default!r}")
    else:
        builder.open_inputs.add(item.name)
    tests = []
    for bound, sign in BOUNDS.items():
        if bound in spec:
            if item.shape.kind != "number":
                raise DefinitionError(f"only a number has `{bound}`", ("inputs", item.name))
            variable.compared(sign, float(spec[bound]))
            tests.append(f"{code} {sign} {float(spec[bound])!r}")
    if item.choices:
        tests.append(f"{code} in {tuple(item.choices)!r}")
    if item.shape.integer:
        tests.append(f"{code}.is_integer()")
    if item.choices or item.shape.integer:
        variable.split_at(None)
    if tests:
        held = f"{code} is not None and " if item.shape.optional else ""
        builder.emit(f"if {held}not ({' and '.join(tests)}): raise {constant}.out_of_range({code})")


def _output_paths(definition: Spec, steps: list[Step]) -> dict[str, Path]:
    if "outputs" in definition:
        return named_paths(definition["outputs"])
    return {step.name: (step.name,) for step in steps if step.shape and step.shape.kind != "record"}


def _check_bounds(builder: Builder) -> None:
    if builder.depth > RULE_DEPTH:
        raise DefinitionError(f"rules call one another over {RULE_DEPTH} deep")
    if builder.work > RULE_WORK:
        raise DefinitionError(f"one calculation could take over {RULE_WORK} steps")
    if builder.traced > RULE_TRACE:
        raise DefinitionError(f"one record could hold over {RULE_TRACE} steps")
