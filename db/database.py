"""Transactions. One writer at a time holds the lock, which is what keeps the chain single."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import UTC, datetime
from typing import Any

from sqlalchemy import Connection, QueuePool, create_engine

from ..standards.errors import StorageError
from .location import WAIT_SECONDS, Location

_POSTGRES_LOCK = 0x5348_4654  # any number that other programs are unlikely to pick


def now() -> str:
    return datetime.now(UTC).isoformat(timespec="milliseconds").replace("+00:00", "Z")


class Database:
    def __init__(self, location: Location) -> None:
        self.location = location
        self._engine = create_engine(
            "postgresql+psycopg://" if location.url else "sqlite://",
            creator=self._connect,
            poolclass=QueuePool,
            max_overflow=-1,
            pool_pre_ping=bool(location.url),
            isolation_level="AUTOCOMMIT",
        )

    def _connect(self) -> Any:
        connection = self.location.connect()
        if self.location.path:
            # SQLite's own lower() knows no Polish letters.
            connection.create_function("lower", 1, lambda text: text and str(text).lower())
        return connection

    def close(self) -> None:
        self._engine.dispose()

    @contextmanager
    def reading(self) -> Iterator[Connection]:
        with self.location.faults(), self._engine.connect() as connection:
            yield connection

    @contextmanager
    def snapshot(self) -> Iterator[Connection]:
        """Sees one moment of the database, however long it is read."""
        begin = "BEGIN ISOLATION LEVEL REPEATABLE READ" if self.location.url else "BEGIN"
        with self._transaction(begin) as connection:
            yield connection

    @contextmanager
    def writing(self) -> Iterator[Connection]:
        """All or nothing, and on the disk before it returns."""
        if self.location.read_only:
            raise StorageError(f"{self.location} is read-only. It was left untouched.")
        statements = (
            (
                "BEGIN ISOLATION LEVEL READ COMMITTED",
                f"SET LOCAL lock_timeout = '{WAIT_SECONDS}s'; SET LOCAL synchronous_commit = on",
                f"SELECT pg_advisory_xact_lock({_POSTGRES_LOCK})",
            )
            if self.location.url
            else ("PRAGMA synchronous = FULL", "BEGIN IMMEDIATE")
        )
        with self._transaction(*statements) as connection:
            yield connection

    @contextmanager
    def _transaction(self, *opening: str) -> Iterator[Connection]:
        with self.reading() as connection:
            try:
                for statement in opening:
                    connection.exec_driver_sql(statement)
                yield connection
                connection.exec_driver_sql("COMMIT")
            except BaseException:
                # A full disk may have rolled back already; the first fault is the one to report.
                with suppress(Exception):
                    connection.exec_driver_sql("ROLLBACK")
                raise
