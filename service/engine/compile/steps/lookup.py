"""Reads one row of a table."""

from collections.abc import Mapping
from typing import Any

from .....standards.errors import InputError
from ...shapes import Shape
from ...table_index import Index
from ...wording.remarks import message_text
from ..builder import Builder
from ..compiled import Step
from ..expressions import compile_formula
from ..terms import converted


def key_code(builder: Builder, index: Index, by: Mapping[str, str]) -> str:
    """The arguments that select rows from `index`."""
    codes = []
    for name in index.names:
        column, node = index.table.shape.fields[name], builder.scope.parse(by[name])
        if name == index.band:
            column = column.fields["over"]
            if node.kind == "name" and len(node.value) == 1:
                variable = builder.scope.read(node.value[0])
                if converted(builder.scope.peek(node.value), column).code == variable.code:
                    variable.split_at(index.edges)
                    codes.append(variable.code)
                    continue
        codes.append(converted(compile_formula(by[name], builder.scope), column).code)
    return "".join(f"{code}, " for code in codes)


def note_read(builder: Builder, row: str, target: str) -> None:
    builder.emit(f"{target} = {row}.values")
    builder.emit(f"reads.append({row}.read)")
    builder.emit(f"if {row}.warning: {builder.block.warnings}.append({row}.warning)")


def compile_step(builder: Builder, step: Step, target: str) -> Shape:
    spec = step.spec
    step.table = table = builder.table(spec["lookup"])
    index = Index(table, list(spec["by"]))
    key, row = key_code(builder, index, spec["by"]), builder.fresh()
    builder.emit(f"{row} = {builder.constant(index.finder())}({key})")
    with builder.under(f"if {row}"):
        note_read(builder, row, target)
        builder.trace(step, table=repr(table.ref.id), row=f"{row}.read[1]", value=target)
    with builder.under("else"):
        if spec.get("optional"):
            builder.emit(f"{target} = None")
            builder.trace(step, table=repr(table.ref.id), row="None", value="None")
        else:
            message, values = builder.message(spec.get("missing", {"en": ""}), recorded=False)
            blame = {name: spec.get("input") or builder.blamed(f) for name, f in spec["by"].items()}

            def refusal(key: tuple[Any, ...], values: Mapping[str, Any]) -> InputError:
                column, held = index.explain_miss(key)
                said = message_text(message._replace(terms={}), values)
                return InputError(f"{said} {held}".strip(), blame[column])

            builder.emit(f"raise {builder.constant(refusal)}(({key}), {values})")
    return table.shape._replace(
        optional=spec.get("optional", False), label=table.definition["title"]
    )
