"""What is known of a value before the rule runs: its kind, unit and labels."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from ...standards.definitions.specs import ValueSpec
from ...standards.errors import DefinitionError, quoted
from ...standards.language import JoinedWording, Wording
from ...standards.measures.units import ONE, Unit, find_unit


class Shape(NamedTuple):
    kind: str  # number, text, boolean, record, list, none
    measure: Unit = ONE
    unit: str | None = ""  # None for a product that has no declared name
    optional: bool = False
    integer: bool = False
    decimals: int | None = None
    label: Wording | None = None
    symbol: str | None = None
    fields: Mapping[str, "Shape"] = {}
    item: "Shape | None" = None
    longest: int = 0
    choices: tuple[str, ...] = ()  # of an input that is text
    is_difference: bool = False  # of two temperatures, though its unit is °C
    origin: str | None = None  # of a record: the rule whose outputs it holds
    general: "Shape | None" = None  # of one item's record in an `each`: that of any item

    @property
    def shown_as(self) -> str | None:
        """The unit to convert it from when it is shown."""
        return "K" if self.is_difference and self.unit == "°C" else self.unit


NUMBER, TEXT, BOOLEAN = Shape("number"), Shape("text"), Shape("boolean")


def number_in(unit: str | None) -> Shape:
    measure = find_unit(unit or "")
    if measure is None:
        raise DefinitionError(f"unknown unit {quoted(unit)}")
    return Shape("number", measure, unit or "")


def declared(spec: ValueSpec) -> Shape:
    """The shape of an input or a column."""
    kind = spec.get("type", "number")
    shape = Shape(kind) if kind in ("text", "boolean") else number_in(spec.get("unit"))
    return shape._replace(
        optional=spec.get("optional", False) and "default" not in spec,
        integer=kind == "integer",
        label=spec.get("label"),
        symbol=spec.get("symbol"),
    )


def subscripted(symbol: str | None, subscript: str) -> str | None:
    """`β` becomes `β_b`, and `σ_WK` becomes `σ_WK,b`."""
    return symbol and symbol + ("," if "_" in symbol else "_") + subscript


def of_item(shape: Shape, label: Wording, subscript: str) -> Shape:
    """The shape with its labels and symbols marked as those of one item of an `each`."""
    return shape._replace(
        label=shape.label and JoinedWording(shape.label, label),
        symbol=subscripted(shape.symbol, subscript),
        fields={name: of_item(field, label, subscript) for name, field in shape.fields.items()},
        general=shape.general or shape,
    )


def exporter(shape: Shape) -> Callable[[Any], Any] | None:
    """A function that copies a value for a caller, with whole numbers as integers.

    None where the value can be handed out as it is.
    """
    if shape.item:
        each = exporter(shape.item)
        return (lambda items: [None if i is None else each(i) for i in items]) if each else list
    if not shape.fields:
        return _whole if shape.integer else None
    names = list(shape.fields)
    inner = [(name, export) for name in names if (export := exporter(shape.fields[name]))]

    def copy_of(record: Mapping[str, Any]) -> dict[str, Any]:
        # A table's band has one more field than its shape, which callers do not get.
        copy = dict(record) if len(record) == len(names) else {n: record[n] for n in names}
        for name, export in inner:
            if copy[name] is not None:
                copy[name] = export(copy[name])
        return copy

    return copy_of


def _whole(value: float) -> float:
    return int(value) if value.is_integer() else value
