"""Tables and progress bars."""

import shutil
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

import click
from rich import box
from rich.cells import cell_len
from rich.console import Console
from rich.table import Table
from rich.text import Text

from ..service.explain.grids import Grid, Heading
from .common import say
from .printable import printable

_PIPED_WIDTH, _HEADING_WIDTH, _GAP = 240, 16, 2


def width() -> int:
    return shutil.get_terminal_size().columns if sys.stdout.isatty() else _PIPED_WIDTH


def heading(text: str) -> None:
    say()
    say(text, bold=True)


def print_rows(
    rows: Sequence[Sequence[str]], headings: Sequence[Heading] = (), indent: int = 2
) -> None:
    """Prose wraps, but nothing is ever cut: columns that do not fit go to a second table."""
    columns = [
        _column(item, [printable(row[place]) for row in rows])
        for place, item in enumerate(headings or [Heading("")] * len(rows[0]))
    ]
    room, shown = width() - indent, columns[:1]
    for column in columns[1:]:
        if len(shown) > 1 and sum(each.narrowest + _GAP for each in (*shown, column)) > room + _GAP:
            _print_table(shown, bool(headings), indent, room)
            shown = columns[:1]
        shown.append(column)
    _print_table(shown, bool(headings), indent, room)


class _Column(NamedTuple):
    title: str
    cells: list[str]
    numeric: bool
    narrowest: int
    widest: int


def _column(item: Heading, cells: list[str]) -> _Column:
    name = item.symbol if item.symbol and item.numeric else item.label
    title = printable(f"{name}\n{item.unit}".strip())
    pieces = [*title.split(), *(cells if item.numeric else " ".join(cells).split())]
    narrowest = max(map(cell_len, pieces), default=1)
    widest = max(narrowest, min(len(name), _HEADING_WIDTH), *map(cell_len, cells))
    return _Column(title, cells, item.numeric, narrowest, widest)


def _print_table(columns: Sequence[_Column], headed: bool, indent: int, room: int) -> None:
    widths = [column.widest for column in columns]
    while sum(widths) + _GAP * (len(widths) - 1) > room:
        slack, place = max((widths[i] - column.narrowest, i) for i, column in enumerate(columns))
        if not slack:
            break
        widths[place] -= 1
    table = Table(
        box=box.SIMPLE_HEAD,
        show_header=headed,
        show_edge=False,
        padding=(0, 1, 0, 0),
        pad_edge=False,
    )
    for column, size in zip(columns, widths, strict=True):
        table.add_column(
            Text(column.title), justify="right" if column.numeric else "left", width=size
        )
    for cells in zip(*(column.cells for column in columns), strict=True):
        table.add_row(*map(Text, cells))
    console = Console(width=sum(widths) + 4 * len(widths), force_terminal=sys.stdout.isatty())
    with console.capture() as captured:
        console.print(table)
    click.echo("\n".join(" " * indent + line.rstrip() for line in captured.get().splitlines()))


def print_grid(grid: Grid, indent: int = 2) -> None:
    print_rows(grid.rows, grid.headings, indent)


@contextmanager
def progress(description: str) -> Iterator[Callable[[int, int], None] | None]:
    """A bar on a terminal, and nothing in a pipe."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task(description, total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total or None)
