"""The searchable list of an input that has a `suggest`, such as a material."""

from typing import NamedTuple

from ....standards.errors import UnknownNameError
from ....standards.language import worded
from ...engine.rule import Rule
from ...engine.tables import Row, Table
from ...engine.wording.numbers import as_typed

_MOST_SUGGESTED = 1_000
_MOST_DESCRIBING = 4


class Suggestion(NamedTuple):
    value: str
    description: str
    is_other_name: bool = False  # offered only to someone who searches


def suggestion_lists(rule: Rule) -> dict[str, list[Suggestion]]:
    """By the table's id, so that the shaft and the hub share one list."""
    lists = {}
    leaves = (leaf for item in rule.inputs.values() for leaf in item.leaves(1))
    for id in dict.fromkeys(leaf.spec.get("suggest") for leaf in leaves):
        try:
            table = rule.library.table(id or "")
        except UnknownNameError:
            continue
        own = {
            as_typed(row.values[table.key[0]]): _description(table, row)
            for row in table.rows[:_MOST_SUGGESTED]
        }
        lists[table.ref.id] = [Suggestion(*pair) for pair in own.items()] + [
            Suggestion(name, f"→ {meant}", is_other_name=True)
            for name, meant in _other_names(rule, table.key[0]).items()
            if meant in own and name not in own
        ][:_MOST_SUGGESTED]
    return lists


def _description(table: Table, row: Row) -> str:
    """The row's first few texts."""
    terms = table.definition.get("terms", {})
    columns = [
        name
        for name, spec in table.columns.items()
        if spec.get("type") == "text" and name != table.key[0]
    ]
    cells = (row.values[name] for name in columns[:_MOST_DESCRIBING])
    return " · ".join(worded(terms.get(cell), cell) for cell in cells if cell)


def _other_names(rule: Rule, key: str) -> dict[str, str]:
    """From those of the rule's tables that lead from a loosely matched name to the column `key`."""
    names: dict[str, str] = {}
    for id, ref in rule.uses.items():
        if ref.kind == "table":
            table = rule.library.table(id)
            if key in table.columns and table.columns[table.key[0]].get("loose"):
                names |= {row.values[table.key[0]]: row.values[key] for row in table.rows}
    return names
