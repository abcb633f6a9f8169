"""Steps that hold steps: a section under one condition, a named block, and `each`."""

from collections.abc import Mapping

from .....standards.errors import DefinitionError, did_you_mean
from .....standards.language import wording
from ...shapes import TEXT, Shape, of_item
from ..builder import Builder
from ..compiled import Item, Step, named_steps
from ..expressions import compile_condition, compile_formula
from ..scope import Variable
from ..terms import Term, require, unified
from .search import named_paths


def compile_section(builder: Builder, step: Step, target: str) -> None:
    """Its steps share the scope and the trace around it."""
    if "steps" in step.spec:
        builder.emit("pass")  # its steps may be headings alone
        step.steps = builder.compile_steps(builder, step.spec["steps"])
        builder.step = step


def leave_section(builder: Builder, step: Step) -> None:
    """After a section with a condition, its values are none if it was skipped."""
    skipped = []
    for inner in named_steps(step.steps):
        if inner.shape:
            variable = builder.scope[inner.name]
            variable.shape = variable.shape._replace(optional=True)
            inner.shape = inner.shape._replace(optional=True)
            if "default" not in inner.spec:
                skipped.append(variable.code)
    if skipped:
        builder.emit(f"else: {' = '.join(skipped)} = None")


def compile_block(builder: Builder, step: Step, target: str) -> Shape:
    trace = builder.fresh()
    builder.emit(f"{trace} = []")
    builder.trace(step, steps=trace)
    if "each" in step.spec:
        return _compile_each(builder, step, target, trace)
    with builder.inside_block(trace):
        record = _compile_steps(builder, step)
        builder.emit(f"{target} = {record.code}")
    return record.shape


def _compile_steps(builder: Builder, step: Step) -> Term:
    """Writes the block's steps, and returns the record that it gives."""
    step.steps = builder.compile_steps(builder, step.spec["steps"])
    builder.step = step
    valued = (inner.name for inner in named_steps(step.steps) if inner.shape)
    step.given = named_paths(step.spec.get("give", valued))
    terms = {name: builder.scope.use(path) for name, path in step.given.items()}
    code = builder.record({name: term.code for name, term in terms.items()})
    return Term(code, Shape("record", fields={name: term.shape for name, term in terms.items()}))


def _compile_each(builder: Builder, step: Step, target: str, trace: str) -> Shape:
    """Named items give a record with a field for each. A list gives a list."""
    spec = step.spec
    each = spec["each"]
    if isinstance(each, str):
        rows = require(compile_formula(each, builder.scope), "list")
        assert rows.shape.item is not None
        pairs, shape, count = f"numbered({rows.code})", rows.shape.item, rows.shape.longest
        builder.emit(f"{target} = []")
    else:
        codes, shape = _named_items(builder, step, each)
        pairs, count = "".join(f"({n!r}, {code}), " for n, code in codes.items()), len(codes)
        builder.emit(f"{target} = {dict.fromkeys(codes)!r}")
    name, item, inner = builder.fresh(), builder.fresh(), builder.fresh()
    is_traced = builder.block.trace is not None
    with (
        builder.under(f"for {name}, {item} in {pairs}"),
        builder.inside_block(inner, max(count, 1), name),
    ):
        builder.spend(1, traced=1)
        builder.define(spec.get("as", "it"), Variable(item, shape))
        step.scope = builder.scope.copy()
        if "only" in spec:
            builder.emit(f"if not {compile_condition(spec['only'], builder.scope)}: continue")
        if is_traced:
            entry = f"{{'name': {name}, 'item': {item}, 'steps': {inner}}}"
            builder.emit(f"{inner} = []")
            builder.emit(f"if tracing: {trace}.append({entry})")
        record = _compile_steps(builder, step)
        kept = f".append({record.code})" if isinstance(each, str) else f"[{name}] = {record.code}"
        builder.emit(target + kept)
    if isinstance(each, str):
        return Shape("list", item=record.shape, longest=count)
    general = record.shape._replace(optional="only" in spec)
    fields = {name: of_item(general, it.label, it.subscript) for name, it in step.items.items()}
    return Shape("record", fields=fields)


def _named_items(
    builder: Builder, step: Step, each: list[str] | dict[str, dict[str, str]]
) -> tuple[dict[str, str], Shape]:
    """Each item's code, and the shape that they have in common. Fills in `step.items`."""
    spec = step.spec
    if isinstance(each, list):
        values = {name: builder.scope.use(path) for name, path in named_paths(each).items()}
        alike, shape = unified(list(values.values()))
        codes = {name: term.code for name, term in zip(values, alike, strict=True)}
        formulas = {name: {"": text} for name, text in zip(values, each, strict=True)}
    else:
        (codes, shape), formulas = _written_items(builder, step, each), each
    for name in spec.get("subscripts", {}).keys() - codes.keys():
        raise DefinitionError(
            f"`subscripts`: there is no item '{name}'.{did_you_mean(name, codes)}"
        )
    for name in codes:
        label = builder.own_terms.get(name) or builder.terms.get(name) or {"en": name}
        step.items[name] = Item(label, spec.get("subscripts", {}).get(name, name), formulas[name])
    return codes, shape


def _written_items(
    builder: Builder, step: Step, items: Mapping[str, Mapping[str, str]]
) -> tuple[dict[str, str], Shape]:
    """Items that are written out as records: their codes, and their common shape."""
    described = step.spec.get("fields", {})
    names = list(dict.fromkeys(field for item in items.values() for field in item))
    if "name" in names:
        raise DefinitionError("an item's field `name` holds its name, so give yours another")
    for field in described.keys() - set(names):
        raise DefinitionError(f"`fields`: no item has '{field}'.{did_you_mean(field, names)}")
    common = {"name": TEXT._replace(choices=tuple(items), label=wording("Item"))}
    codes = {name: {"name": repr(name)} for name in items}
    for field in names:
        terms = [compile_formula(item.get(field, "none"), builder.scope) for item in items.values()]
        try:
            alike, shape = unified(terms)
        except DefinitionError as error:
            raise DefinitionError(f"the items' field {field}: {error}") from None
        said = described.get(field, {})
        common[field] = shape._replace(label=said.get("label"), symbol=said.get("symbol"))
        for name, term in zip(items, alike, strict=True):
            codes[name][field] = term.code
    records = {name: builder.record(fields) for name, fields in codes.items()}
    return records, Shape("record", fields=common)
