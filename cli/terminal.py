"""Tables and progress bars."""

import shutil
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

import click
from rich import box
from rich.console import Console
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from ..service.explain.grids import Grid, Heading
from .common import printable, say

_PIPED_WIDTH = 240


def width() -> int:
    return shutil.get_terminal_size().columns if sys.stdout.isatty() else _PIPED_WIDTH


def heading(text: str) -> None:
    say()
    say(text, bold=True)


def print_rows(
    rows: Sequence[Sequence[str]], headings: Sequence[Heading] = (), indent: int = 2
) -> None:
    table = Table(box=box.SIMPLE_HEAD if headings else None, show_header=bool(headings),
                  show_edge=False, pad_edge=False, collapse_padding=bool(headings))  # fmt: skip
    for index, item in enumerate(headings or [Heading("")] * len(rows[0])):
        name = item.symbol if item.symbol and item.numeric else item.label
        title = Text(printable(name.replace(" ", "\n", 1) if len(name) > 16 else name))
        title.append(f"\n{item.unit}" if item.unit else "")
        # Numbers and ids must stay whole; prose gives way.
        longest = max((len(word) for row in rows for word in row[index].split()), default=1)
        table.add_column(
            title,
            justify="right" if item.numeric else "left",
            overflow="fold",
            min_width=min(longest, 24),
        )
    for row in rows:
        table.add_row(*(Text(printable(cell)) for cell in row))
    console = Console(width=width(), force_terminal=sys.stdout.isatty())
    with console.capture() as captured:
        console.print(Padding(table, (0, 0, 0, indent), expand=False), crop=False)
    click.echo("\n".join(line.rstrip() for line in captured.get().splitlines()))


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
