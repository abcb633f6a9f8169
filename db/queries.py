"""Finding entries."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Any

from sqlalchemy import (
    BindParameter,
    ColumnElement,
    Connection,
    Select,
    bindparam,
    case,
    or_,
    select,
)

from .chain import LISTED, with_bodies
from .models import entries

_column = entries.c
_event = entries.alias("event")
_last_event = (
    select(_event.c.kind)
    .where(_event.c.subject == _column.id)
    .order_by(_event.c.number.desc())
    .limit(1)
    .scalar_subquery()
)
# Values written into a statement would stay in memory with it, until a garbage collection.
_LISTED_VALUES: BindParameter[Any] = bindparam("listed", expanding=True)
STATUSES = {"approval": "approved", "withdrawal": "withdrawn"}
_status = case(STATUSES, value=_last_event, else_="draft")


@dataclass(frozen=True)
class Selection:
    """Which records. `since` and `before` are times in the stored form."""

    ids: Sequence[str] = ()
    rule: str | None = None
    verdict: str | None = None
    status: str | None = None
    author: str | None = None
    project: str | None = None
    part: str | None = None
    title: str | None = None
    note: str | None = None
    tags: Sequence[str] = ()
    text: str | None = None
    since: str | None = None
    before: str | None = None

    def conditions(self) -> list[ColumnElement[bool]]:
        found = [_column.kind == "record"]
        for name in ("rule", "verdict", "author", "project", "part"):
            if value := getattr(self, name):
                found.append(_column[name] == value)
        # LIKE ignores letter case on SQLite alone, so tags are folded to lower case when saved.
        found += [_column.tags.contains(f"\n{tag}\n", autoescape=True) for tag in self.tags]
        if self.ids:
            found.append(_column.id.in_(self.ids))
        if self.status:
            found.append(_status == self.status)
        for name in ("title", "note"):
            if value := getattr(self, name):
                found.append(_column[name].icontains(value, autoescape=True))
        if self.text:
            searched = ("id", "rule", "title", "project", "part", "tags", "note", "author")
            found.append(or_(*(_column[n].icontains(self.text, autoescape=True) for n in searched)))
        if self.since:
            found.append(_column.time >= self.since)
        if self.before:
            found.append(_column.time < self.before)
        return found


def records(selection: Selection) -> Select[Any]:
    return with_bodies().where(*selection.conditions())


def page(
    connection: Connection, selection: Selection, limit: int, offset: int, under: int | None
) -> Sequence[Any]:
    """Listing columns and status, newest first."""
    query = (
        select(_column.number, *(_column[name] for name in LISTED), _status.label("status"))
        .where(*selection.conditions(), *([_column.number < under] if under else []))
        .order_by(_column.number.desc())
    )
    return connection.execute(query.limit(limit).offset(offset)).all()


def by_prefix(connection: Connection, prefix: str) -> Sequence[Any]:
    """Up to two records, which is enough to tell whether the prefix is unique."""
    if prefix == "last":
        query = records(Selection()).order_by(_column.number.desc()).limit(1)
    else:
        query = (
            records(Selection()).where(_column.id.between(prefix, prefix.ljust(40, "f"))).limit(2)
        )
    return connection.execute(query).all()


def by_column(connection: Connection, name: str, values: Collection[str]) -> Sequence[Any]:
    query = with_bodies().where(_column[name].in_(_LISTED_VALUES))
    return sorted(connection.execute(query, {"listed": list(values)}), key=lambda row: row.number)


def ids_by_request_key(connection: Connection, keys: Sequence[str]) -> dict[str, str]:
    query = select(_column.request_key, _column.id).where(_column.request_key.in_(_LISTED_VALUES))
    return {row.request_key: row.id for row in connection.execute(query, {"listed": keys})}
