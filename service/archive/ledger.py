"""Reading and appending records: what every operation on an archive stands on."""

import os
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import islice
from typing import TYPE_CHECKING, Any

from sqlalchemy import Connection

from ...db import chain, publications, queries
from ...db.authors import Author, same_person
from ...db.chain import new_entry
from ...db.database import Database
from ...db.fields import DETAILS
from ...standards.errors import InputError, UnknownNameError, quoted
from ...standards.language import tr
from ..catalogue.store import Store
from ..engine.compile.compiled import CompiledRule
from ..engine.record_types import Calculation
from ..engine.result import Result
from ..engine.rule import Rule
from .entries import name_of
from .linked_entries import LinkedEntries
from .records import Record, noting_damage, refs_of
from .sign_offs import standing_approvals
from .signed_statements import signed

if TYPE_CHECKING:
    from ..signatures.sshsig import PrivateKey

Progress = Callable[[int, int], None]  # done, total


class ConflictError(InputError):
    """The request does not fit the archive's present state."""


class SelfApprovalError(ConflictError):
    """Four eyes are required, and the approver is the record's author."""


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
        row = self.row_of(connection, id)
        return LinkedEntries(connection, [row.id]).record(row)

    def row_of(self, connection: Connection, id: str) -> Any:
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
        return rows[0]

    def stream(
        self, selection: queries.Selection, damaged: dict[str, str], progress: Progress | None
    ) -> Iterator[Record]:
        """The sound records, oldest first. What is wrong with each other one goes to `damaged`."""
        last, _ = self.head()
        rows = chain.stream(self.database, queries.records(selection), last)
        status = selection.filters.get("status")
        while page := list(islice(rows, chain.PAGE)):
            with self.database.reading() as connection:
                around = LinkedEntries(connection, list(map(name_of, page)))
            for row in page:
                with noting_damage(damaged, name_of(row)):
                    record = around.record(row)
                if name_of(row) not in damaged and status in (None, record.status):
                    yield record
                if progress:
                    progress(row.number, last)

    def rule_of(self, document: Calculation) -> Rule:
        """The record's rule, in the versions that the record names."""
        return self.store.library_of(refs_of(document)).rule(document["rule"]["id"])

    def save(self, result: Result, author: Author, details: dict[str, Any]) -> Record:
        document = {**new_entry("record", author), **details, **result.content()}
        (id,) = self.append(result.rule, [chain.pending(document)])
        record = self.get(id)
        if id != document["id"] and _request(record.document) != _request(document):
            raise ConflictError(
                tr("this key was already used for another calculation, record {id}.", id=id),
                "request_key",
            )
        return record

    def append(self, rule: CompiledRule, items: Sequence[chain.Pending]) -> list[str]:
        """Saves records of one rule. One whose key is known gets the old id instead."""
        with self.database.writing() as connection:
            # The result may come from another database; this one must be able to replay it alone.
            if not publications.holds_all(connection, [ref.hash for ref in rule.uses.values()]):
                for ref, body in rule.bodies.items():
                    publications.store_definition(connection, ref, body)
            keys = [key for item in items if (key := item.request_key)]
            saved = queries.ids_by_request_key(connection, keys) if keys else {}
            chain.append(connection, (item for item in items if item.request_key not in saved))
        return [saved.get(item.request_key, item.id) for item in items]

    def sign(
        self,
        kind: str,
        id: str,
        author: Author,
        details: dict[str, Any],
        key: "PrivateKey | None" = None,
        four_eyes: bool = False,
    ) -> Record:
        with self.database.writing() as connection:
            record = self.find(connection, id)
            sign_off = new_entry(kind, author) | {
                "subject": {"id": record.id, "hash": record.hash},
                "after": [event.id for event in record.events],
                **details,
            }
            sign_off = signed(sign_off, key) if key else sign_off
            if kind == "approval":
                _refuse_needless_approval(record, sign_off, four_eyes)
            elif record.status != "approved":
                raise ConflictError(tr("record {id} is not approved.", id=record.id))
            chain.append(connection, [chain.pending(sign_off)])
            return self.find(connection, record.id)


def _refuse_needless_approval(record: Record, approval: dict[str, Any], four_eyes: bool) -> None:
    """Refuses a second approval, unless the first was imported or this one has a new key."""
    if four_eyes and same_person(approval["author"], record.document["author"]):
        raise SelfApprovalError(
            tr("record {id} is your own, so someone else must approve it.", id=record.id)
        )
    here = [each.document for each in standing_approvals(record.events) if not each.imported]
    if here and approval.get("key") in (None, *(each.get("key") for each in here)):
        raise ConflictError(tr("record {id} is already approved.", id=record.id))


def random_id_prefix() -> str:
    """Ids saved together share a prefix, so that they touch few pages of a large index."""
    return os.urandom(2).hex()[:3]


def _request(document: Mapping[str, Any]) -> object:
    asked = ("author", "inputs", *DETAILS, "revises", "reason")
    return document["rule"]["id"], [document.get(name) for name in asked]
