"""Finding entries."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from sqlalchemy import (
    BindParameter,
    ColumnElement,
    Connection,
    Select,
    and_,
    bindparam,
    case,
    or_,
    select,
)

from .chain import LISTED, with_bodies
from .fields import DETAILS, FILTERS, STATUSES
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
_status = case(STATUSES, value=_last_event, else_="draft")


@dataclass(frozen=True)
class Selection:
    """Which records. `filters` are those of `fields.FILTERS`, with times in the stored form."""

    ids: Sequence[str] = ()
    filters: Mapping[str, Any] = field(default_factory=dict)

    def conditions(self) -> list[ColumnElement[bool]]:
        found = [_column.kind == "record"]
        if self.ids:
            found.append(_column.id.in_(self.ids))
        return found + [_condition(name, value) for name, value in self.filters.items()]


def _condition(name: str, value: Any) -> ColumnElement[bool]:
    match FILTERS[name].match:
        case "piece":
            return _column[name].icontains(value, autoescape=True)
        case "tags":
            # LIKE ignores letter case on SQLite alone, so tags are saved in lower case.
            return and_(*(_column.tags.contains(f"\n{tag}\n", autoescape=True) for tag in value))
        case "status":
            return _status == str(value)
        case "anywhere":
            searched = ("id", "rule", *DETAILS, "author")
            return or_(*(_column[each].icontains(value, autoescape=True) for each in searched))
        case "since":
            return _column.time >= str(value)
        case "until":  # the first moment that is left out
            return _column.time < str(value)
    return _column[name] == str(value)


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
