"""A published table and its rows."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from ...standards.definitions.specs import ColumnSpec, TableDefinition
from ...standards.language import Wording, worded, wording
from .record_types import Version
from .shapes import TEXT, Shape, declared


class Ref(NamedTuple):
    kind: str
    id: str
    version: int
    hash: str

    def to_dict(self) -> Version:
        return {"id": self.id, "version": self.version, "hash": self.hash}


class Row(NamedTuple):
    read: tuple[str, int]  # the table's id and the row's number, from 1
    values: dict[str, Any]  # by column, with `confidence`
    note: Wording | None
    warning: dict[str, Any] | None  # for a row that is not confirmed


class Table:
    def __init__(self, ref: Ref, definition: TableDefinition) -> None:
        self.ref = ref
        self.definition = definition
        self.columns = definition["columns"]
        self.key: list[str] = definition.get("key") or list(self.columns)[:1]
        fields = {name: _column_shape(spec) for name, spec in self.columns.items()}
        confidence = TEXT._replace(label=wording("Confidence"))
        self.shape = Shape("record", fields=fields | {"confidence": confidence})
        self._rows: dict[int, Row] = {}
        self._lowest: dict[str, set[int]] = {}

    def __len__(self) -> int:
        return len(self.definition["rows"])

    @property
    def title(self) -> str:
        return worded(self.definition["title"])

    @property
    def rows(self) -> list[Row]:
        return [self.row(number) for number in range(1, len(self) + 1)]

    def row(self, number: int) -> Row:
        if number not in self._rows:
            self._rows[number] = self._build_row(number)
        return self._rows[number]

    def included_edges(self, band: str, number: int) -> str:
        """Which edges belong to this row's band: upper, lower or both."""
        includes = self.columns[band].get("includes", "upper")
        if includes != "upper_and_lowest":
            return includes
        return "both" if number in self._lowest_rows(band) else "upper"

    def _lowest_rows(self, band: str) -> set[int]:
        """Of each group of rows that share the rest of the key."""
        if band not in self._lowest:
            names = list(self.columns)
            rest = [names.index(name) for name in self.key if name != band]
            groups: dict[str, list[tuple[float, int]]] = {}
            for number, cells in enumerate(self.definition["rows"], 1):
                low, _ = open_ended(cells[names.index(band)])
                groups.setdefault(repr([cells[i] for i in rest]), []).append((low, number))
            self._lowest[band] = {min(group)[1] for group in groups.values()}
        return self._lowest[band]

    def _build_row(self, number: int) -> Row:
        cells = self.definition["rows"][number - 1]
        remark = cells[-1] if len(cells) > len(self.columns) else {}
        values = {name: _cell(cell) for name, cell in zip(self.columns, cells, strict=False)}
        values["confidence"] = confidence = remark.get("confidence", self.definition["confidence"])
        for name, column in self.columns.items():
            if "includes" in column and values[name]:
                values[name]["includes"] = self.included_edges(name, number)
        warning = None
        if confidence != "confirmed":
            warning = {"name": "weak_row", "table": self.ref.id, "row": number,
                       "confidence": confidence}  # fmt: skip
        return Row((self.ref.id, number), values, remark.get("note"), warning)


def _column_shape(spec: ColumnSpec) -> Shape:
    shape = declared(spec)
    if spec.get("type") != "band":
        return shape
    edge = shape._replace(optional=True, symbol=None)
    return shape._replace(kind="record", fields={"over": edge, "up_to": edge})


def _cell(cell: Any) -> Any:
    if isinstance(cell, list):
        return {"over": _cell(cell[0]), "up_to": _cell(cell[1])}
    return float(cell) if type(cell) is int else cell


def open_ended(edges: Sequence[float | None] | None) -> tuple[float, float]:
    low, high = edges or (None, None)
    return -math.inf if low is None else low, math.inf if high is None else high


def as_over_up_to(edges: Sequence[float | None] | None, includes: str) -> tuple[float, float]:
    """A band's edges, moved by the least step there is so that `over < value <= up_to` tests it."""
    over, up_to = open_ended(edges)
    if includes != "upper":
        over = math.nextafter(over, -math.inf)
    if includes == "lower" and math.isfinite(up_to):
        up_to = math.nextafter(up_to, -math.inf)
    return over, up_to
