"""Reading and appending records: what every operation on an archive stands on."""

import os
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

from sqlalchemy import Connection

from ...db import chain, publications, queries
from ...db.database import Database
from ...db.fields import DETAILS
from ...standards.errors import InputError, UnknownNameError, quoted
from ...standards.language import tr
from ..catalogue.store import Store
from ..engine.documents import Calculation
from ..engine.result import Result
from ..engine.rule import Rule
from .records import Entry, Record, new_entry, read_entry, refs_of

Progress = Callable[[int, int], None]  # done, total


class ConflictError(InputError):
    """The request does not fit the archive's present state."""


class Ledger:
    def __init__(self, store: Store) -> None:
        store.ensure_schema()
        self.store = store
        self.database = Database(store.location)

    def head(self) -> tuple[int, str]:
        with self.database.reading() as connection:
            return chain.head(connection)

    def get(self, id: str) -> Record:
        with self.database.reading() as connection:
            return self.find(connection, id)

    def find(self, connection: Connection, id: str) -> Record:
        prefix = id.strip().lower()
        rows = (
            queries.by_prefix(connection, prefix)
            if re.fullmatch("last|[0-9a-f]{1,40}", prefix)
            else ()
        )
        if not rows:
            raise UnknownNameError(tr("there is no record {id}.", id=quoted(id)))
        if len(rows) > 1:
            both = f"{rows[0].id}, {rows[1].id}"
            raise InputError(
                tr(
                    "{id} begins more than one record's id ({both}). Give more of it.",
                    id=quoted(id),
                    both=both,
                )
            )
        entry = read_entry(rows[0])
        events = map(read_entry, queries.by_column(connection, "subject", [entry.id]))
        # An approval counts only for the very bytes that were approved.
        subject = {"id": entry.id, "hash": entry.hash}
        return Record(
            **vars(entry),
            events=[event for event in events if event.document.get("subject") == subject],
            revisions=[row.id for row in queries.by_column(connection, "revises", [entry.id])],
        )

    def stream(self, selection: queries.Selection, progress: Progress | None) -> Iterator[Entry]:
        last, _ = self.head()
        for row in chain.stream(self.database, queries.records(selection), last):
            yield read_entry(row)
            if progress:
                progress(row.number, last)

    def rule_of(self, document: Calculation) -> Rule:
        """The record's rule, in the versions that the record names."""
        return self.store.library_of(refs_of(document)).rule(document["rule"]["id"])

    def save(self, result: Result, author: str, details: dict[str, Any]) -> Record:
        document = {**new_entry("record", author), **details, **result.content()}
        (id,) = self.append(result.rule, [chain.pending(document)])
        record = self.get(id)
        if id != document["id"] and _request(record.document) != _request(document):
            raise ConflictError(
                tr("this key was already used for another calculation, record {id}.", id=id),
                "request_key",
            )
        return record

    def append(self, rule: Rule, items: Sequence[chain.Pending]) -> list[str]:
        """Saves records of one rule. One whose key is known gets the old id instead."""
        with self.database.writing() as connection:
            # The result may come from another database; this one must be able to replay it alone.
            stored = publications.stored_hashes(connection)
            for ref in rule.uses.values():
                if ref.hash not in stored:
                    publications.store_definition(connection, ref, rule.library.load(ref).body)
            keys = [key for item in items if (key := item.request_key)]
            saved = queries.ids_by_request_key(connection, keys) if keys else {}
            chain.append(connection, (item for item in items if item.request_key not in saved))
        return [saved.get(item.request_key, item.id) for item in items]

    def sign(self, kind: str, id: str, author: str, details: dict[str, Any]) -> Record:
        with self.database.writing() as connection:
            record = self.find(connection, id)
            if (record.status == "approved") == (kind == "approval"):
                raise ConflictError(
                    tr("record {id} is already approved.", id=record.id)
                    if kind == "approval"
                    else tr("record {id} is not approved.", id=record.id)
                )
            subject = {"subject": {"id": record.id, "hash": record.hash}}
            chain.append(connection, [chain.pending(new_entry(kind, author) | subject | details)])
            return self.find(connection, record.id)


def random_id_prefix() -> str:
    """Ids saved together share a prefix, so that they touch few pages of a large index."""
    return os.urandom(2).hex()[:3]


def _request(document: Mapping[str, Any]) -> object:
    asked = ("author", "inputs", *DETAILS, "revises", "reason")
    return document["rule"]["id"], [document.get(name) for name in asked]
