"""Writes to the catalogue."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, Protocol

from sqlalchemy import Connection, LargeBinary, bindparam, cast, func, select, text

from ..standards.definitions.canonical import sha256
from .catalogue import ANNEX, LATEST_ANNEX, PUBLISHED, Published
from .journal import Row
from .models import definitions, packages, publications

_COUNT_OF_LISTED = select(func.count()).where(
    definitions.c.hash.in_(bindparam("listed", expanding=True))
)


class Identified(Protocol):
    @property
    def kind(self) -> str: ...
    @property
    def id(self) -> str: ...
    @property
    def version(self) -> int: ...
    @property
    def hash(self) -> str: ...


def published(connection: Connection) -> list[Published]:
    return [Published(*row) for row in connection.exec_driver_sql(PUBLISHED)]


def stored_hashes(connection: Connection) -> set[str]:
    return set(connection.scalars(select(definitions.c.hash)))


def holds_all(connection: Connection, hashes: Sequence[str]) -> bool:
    return bool(connection.scalar(_COUNT_OF_LISTED, {"listed": hashes}) == len(hashes))


def stored_definitions(connection: Connection) -> Iterator[Any]:
    columns = definitions.c
    body = cast(columns.body, LargeBinary).label("body")
    yield from connection.execute(
        select(columns.kind, columns.id, columns.version, columns.hash, body)
    )


def published_hashes(connection: Connection) -> list[tuple[int, str]]:
    query = select(publications.c.number, publications.c.hash).order_by(publications.c.number)
    return [(number, hash) for number, hash in connection.execute(query)]


def store_definition(connection: Connection, item: Identified, body: bytes) -> None:
    if not connection.scalar(select(definitions.c.hash).where(definitions.c.hash == item.hash)):
        row = {"hash": item.hash, "kind": item.kind, "id": item.id, "version": item.version}
        connection.execute(definitions.insert(), row | {"body": body})


def store_annex(connection: Connection, item: Identified, body: bytes) -> str | None:
    """Its hash, which is still to be published; None if it is the definition's annex already."""
    hash = sha256(body)
    if connection.scalar(text(LATEST_ANNEX), {"hash": item.hash}) == hash:
        return None
    store_definition(connection, Published(ANNEX, item.id, item.version, hash, "", 0), body)
    return hash


def publish(connection: Connection, hashes: Iterable[str], origin: str, time: str) -> list[Row]:
    last = max((number for number, _ in published_hashes(connection)), default=0)
    rows = [
        {"number": number, "hash": hash, "origin": origin, "time": time}
        for number, hash in enumerate(hashes, last + 1)
    ]
    if rows:
        connection.execute(publications.insert(), rows)
    return rows


def note_package(connection: Connection, fingerprint: str, time: str) -> list[Row]:
    if connection.scalar(select(packages.c.time).where(packages.c.fingerprint == fingerprint)):
        return []
    row = {"fingerprint": fingerprint, "time": time}
    connection.execute(packages.insert(), row)
    return [row]
