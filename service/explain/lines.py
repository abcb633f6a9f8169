"""The pieces of a worked calculation."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from ..engine.record_types import Check
from ..engine.shapes import Shape
from .citations import Citation
from .notation import Formula, Notation


@dataclass(eq=False)
class Origin:
    """Where a value first stood. Later formulas show it by the symbol that it had there."""

    symbol: str | None
    line: "Line | None" = None  # None for an input, a default or a constant
    quantity: tuple[float, Shape] | None = None
    depth: int = 0  # of the call that worked it out
    is_detail: bool = False  # whether its line is folded away


@dataclass(eq=False)
class Line:
    label: str
    result: str  # as plain text, for a step that is no number
    symbol: str | None = None
    formula: Formula | None = None
    quantity: tuple[float, Shape] | None = None
    note: str = ""
    check: Check | None = None
    cells: list[tuple[str, float, Shape]] = field(default_factory=list)  # of a table's row
    citation: Citation | None = None
    needs: list[Origin] = field(default_factory=list)  # the values that it is worked out from
    same_as: Origin | None = None  # where it only gives another value a new symbol
    is_table_row: bool = False
    is_detail: bool = False  # its value may be shown, but not its formula

    def figures(self, marks: Notation) -> list[str]:
        return [
            marks.row(marks.symbol(symbol), marks.sign("="), marks.quantity(value, shape))
            for symbol, value, shape in self.cells
        ]

    def sides(self, marks: Notation) -> list[str]:
        """Symbol, formula, numbers put in, result; those that would repeat are left out."""
        sides = [marks.symbol(self.symbol)] if self.symbol else []
        if self.formula:
            sides.append(marks.symbolic(self.formula))
            sides.append(marks.substituted(self.formula))
        if self.same_as and self.same_as.symbol and not self.same_as.is_detail:
            sides.append(marks.symbol(self.same_as.symbol))
        if self.quantity:
            sides.append(marks.quantity(*self.quantity))
        return list(dict.fromkeys(sides))


@dataclass(eq=False)
class Group:
    title: str
    items: list["Line | Group"] = field(default_factory=list)
    summary: str | None = None  # set when the group is detail that may be folded away
    is_item: bool = False  # its title says what its lines are of, such as `Bending`


Work = Sequence[Line | Group]


def lines_in(work: Work) -> Iterator[Line]:
    for item in work:
        yield from lines_in(item.items) if isinstance(item, Group) else [item]
