"""A page of records: a table where the window is wide enough, and else two lines to each."""

from collections.abc import Sequence

from ..service.archive.queries import Item, is_look_up
from ..service.explain.grids import Grid, Heading
from ..service.explain.words import standing_text, time_text, verdict_word
from ..standards.language import tr
from .common import store
from .printable import terminal_width
from .terminal import columns_that_fit, print_grid, print_prose


def print_records(items: Sequence[Item]) -> None:
    labels = [
        "Id", tr("Date"), tr("Rule"), tr("Verdict"), tr("Status"), tr("Author"), tr("Project"),
        tr("Part"), tr("Title"),
    ]  # fmt: skip
    grid = Grid("", list(map(Heading, labels)), list(map(_cells, items)))
    width = terminal_width()
    if not width or columns_that_fit(grid, width) == len(labels):
        print_grid(grid, indent=0)
        return
    for id, date, rule, verdict, status, author, project, part, title in grid.rows:
        print_prose(f"{id}  {date}  {verdict}, {status}", "", bold=True)
        print_prose(" · ".join(filter(None, [title, project, part, rule, author])), hanging=0)


def _cells(item: Item) -> list[str]:
    return [
        item["id"],
        time_text(item["time"])[:16],
        item["rule"],
        tr("no checks")
        if is_look_up(store(), item)
        else verdict_word(item["outcome"] or item["verdict"]),
        standing_text(item["status"], item["marks"], item["today"]),
        *(item[name] or "" for name in ("author", "project", "part", "title")),
    ]
