"""The published tables and rules as plain data, for `--json` and the HTTP service."""

from typing import Any

from ...standards.language import worded
from ..engine.rule import Rule
from ..engine.tables import Row, Table
from .store import Store, current


def summaries(store: Store, kind: str, internal: bool = True) -> list[dict[str, Any]]:
    library, used = store.library(), current(store.published)
    found = []
    for id in library.ids(kind):
        ref = library.refs[id]
        definition = library.load(ref)
        if internal or not definition.get("internal"):
            size = {"rows": len(definition["rows"])} if kind == "table" else {}
            found.append(
                ref.to_dict()
                | {"origin": used[id].origin, "title": worded(definition["title"])}
                | {"standard": definition["source"]["standard"], **size}
            )
    return found


def table_head(table: Table) -> dict[str, Any]:
    definition = table.definition
    return table.ref.to_dict() | {
        "title": definition["title"],
        "description": definition.get("description"),
        "source": definition["source"],
        "errata": definition.get("errata", []),
        "key": table.key,
        "columns": {
            name: {"type": "number", "unit": "", **spec} for name, spec in table.columns.items()
        },
    }


def row_document(table: Table, row: Row) -> dict[str, Any]:
    whole = {
        name: int(row.values[name])
        for name, spec in table.columns.items()
        if spec.get("type") == "integer" and row.values[name] is not None
    }
    return {**row.values, **whole, "note": worded(row.note) or None}


def table_document(table: Table, rows: list[Row]) -> dict[str, Any]:
    return table_head(table) | {"rows": [row_document(table, row) for row in rows]}


def rule_document(rule: Rule) -> dict[str, Any]:
    return {
        **rule.definition,
        "hash": rule.ref.hash,
        "inputs": {
            name: {**item.spec, "required": item.required} for name, item in rule.inputs.items()
        },
        "outputs": {
            name: {"type": shape.kind, "unit": shape.unit, "label": shape.label}
            for name, shape in rule.outputs.items()
        },
        "uses": rule.used,
    }
