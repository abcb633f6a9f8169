"""A page of records, each with what a reader must know before trusting it."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any

from ...db import chain, queries, tag_index
from ...db.database import require_upgraded
from ...standards.errors import ShafthubError
from ..catalogue.store import Store
from .ledger import Ledger
from .records import Record, noting_damage
from .surroundings import Surroundings
from .today import other_outcome

_SHOWN = (
    "id",
    "time",
    "author",
    "rule",
    "verdict",
    "outcome",
    "title",
    "project",
    "part",
    "revises",
)
Item = dict[str, Any]


@dataclass(frozen=True)
class Page:
    """Newest first. Pass `next` as `cursor` for the following page; it is None on the last."""

    items: list[Item]
    next: int | None

    def to_dict(self) -> dict[str, Any]:
        return dict(vars(self))


def list_records(
    ledger: Ledger, selection: queries.Selection, limit: int, offset: int, under: int | None
) -> Page:
    if "outcome" in selection.filters:
        with ledger.database.reading() as connection:
            require_upgraded(connection, "a search by outcome")
    # Where the database cannot tell the status by itself, it cannot skip the earlier pages.
    skipped_here = offset if selection.filters.get("status", "draft") != "draft" else 0
    found = _newest(ledger, selection, offset - skipped_here, under, min(limit + 1, chain.PAGE))
    items: list[Item] = []
    last = None
    for row, record in islice(found, skipped_here, None):
        if len(items) == limit:
            return Page(items, last)
        items.append(_item(ledger, row, record))
        last = row.number
    return Page(items, None)


def _newest(
    ledger: Ledger, selection: queries.Selection, offset: int, under: int | None, at_once: int
) -> Iterator[tuple[Any, Record | None]]:
    """Rows with their records. A damaged one has none, and is listed under any status."""
    status = selection.filters.get("status")
    while True:
        with ledger.database.reading() as connection:
            listed = queries.newest(connection, selection, at_once, offset, under)
            around = Surroundings(connection, [row.id for row in listed])
        if not listed:
            return
        for row in listed:
            record = None
            with noting_damage({}, row.id):
                record = around.record(chain.row_at(ledger.database, row.number))
            if record is None or status in (None, record.status):
                yield row, record
        offset, under = 0, listed[-1].number


def _item(ledger: Ledger, row: Any, record: Record | None) -> Item:
    item = {name: getattr(row, name, None) for name in _SHOWN}
    item |= {"tags": tag_index.split(row.tags)}
    if record is None:
        return item | {"status": "draft", "marks": ["damaged"], "today": None}
    return item | {
        "verdict": record.document.get("verdict"),
        "outcome": record.outcome,
        "status": record.status,
        "marks": record.marks,
        "today": other_outcome(ledger.store, record.document),
    }


def is_look_up(store: Store, item: Item) -> bool:
    """Such a record has the verdict `pass`, though nothing was checked."""
    if item["outcome"] or item["verdict"] != "pass":
        return False
    try:
        return not store.rule(item["rule"] or "").checking
    except ShafthubError:
        return False
