"""Checks what stands beside the chain: definitions, publications, tokens and the file itself."""

from collections.abc import Mapping, Sequence
from typing import Any

import orjson
from sqlalchemy import Connection

from ....db import publications
from ....db.catalogue import ANNEX
from ....db.database import Database
from ....db.journal import TOLD_COLUMNS, Row
from ....standards.definitions.canonical import sha256
from ....standards.errors import IntegrityError, quoted
from ...catalogue.versions import ref_of
from ...engine.tables import Ref


def verified_definitions(connection: Connection) -> set[Ref]:
    """The tables and rules, without their annexes."""
    stored = set()
    for row in publications.stored_definitions(connection):
        name = f"{row.kind} {row.id}@{row.version}"
        if sha256(row.body) != row.hash:
            raise IntegrityError(f"{name} was changed after it was published.")
        try:
            content = orjson.loads(row.body)
            kind = ANNEX if "annex_of" in content else "table" if "rows" in content else "rule"
            true = kind, content["id"], content["version"]
        except (ValueError, LookupError, TypeError):
            raise IntegrityError(f"{name} is not a valid definition.") from None
        if true != (row.kind, row.id, row.version):
            raise IntegrityError(f"{name} is listed under the wrong name.")
        stored.add(ref_of(row))
    hashes = {ref.hash for ref in stored}
    for expected, (number, hash) in enumerate(publications.published_hashes(connection), 1):
        if number != expected or hash not in hashes:
            raise IntegrityError(
                f"publication {expected} of a table or rule was removed or changed."
            )
    return {ref for ref in stored if ref.kind != ANNEX}


class ToldRows:
    """The publications, packages and tokens that the journal says there are."""

    def __init__(self) -> None:
        self._rows: dict[str, dict[Any, Row]] = {table: {} for table in TOLD_COLUMNS}

    def add(self, written: Mapping[str, Sequence[Row]]) -> None:
        for table, rows in written.items():
            for row in rows:
                key = row[TOLD_COLUMNS[table][0].name]
                earlier = self._rows[table].get(key)
                if earlier and not (table == "tokens" and earlier == row | {"revoked": None}):
                    raise ValueError(
                        f"it changes {_named(table, row)}, which only a revocation may"
                    )
                self._rows[table][key] = row

    def compare(self, present: Mapping[str, Sequence[Row]]) -> None:
        for table, rows in present.items():
            told = dict(self._rows[table])
            for row in rows:
                true = told.pop(row[TOLD_COLUMNS[table][0].name], None)
                if true is None:
                    raise IntegrityError(f"{_named(table, row)} was added past the chain.")
                for name in row:
                    if row[name] != true.get(name):
                        raise IntegrityError(
                            f"{_named(table, row)} was changed: its {name} is "
                            f"{quoted(row[name])}, but the chain says {quoted(true.get(name))}."
                        )
                if true.keys() != row.keys():
                    raise IntegrityError(
                        f"the chain's account of {_named(table, row)} is not valid."
                    )
            if told:
                raise IntegrityError(f"{_named(table, next(iter(told.values())))} was removed.")


def _named(table: str, row: Row) -> str:
    if table == "tokens":
        return f"the token of {quoted(row.get('name'))}"
    if table == "publications":
        return f"publication {row['number']}"
    return f"the package {quoted(row['fingerprint'])}"


def verify_file(database: Database) -> None:
    """SQLite's own check, which holds every index against its table."""
    if database.location.path:
        with database.reading() as connection:
            first = str(connection.exec_driver_sql("PRAGMA integrity_check(1)").scalar())
        if first != "ok":
            raise IntegrityError(f"{database.location} is damaged: {' '.join(first.split())}.")
