"""Moves records between archives, with their approvals and every table and rule that they need."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import orjson
from sqlalchemy import Connection

from ...db import chain, publications, queries
from ...standards.definitions.canonical import sha256
from ...standards.definitions.drafts import make_draft
from ...standards.errors import InputError, IntegrityError, quoted
from ...standards.files.yaml_reader import Document as YamlDocument
from ...standards.language import tr
from ..catalogue.versions import ref_of
from ..engine.documents import Document
from ..engine.tables import Ref
from .bundle_file import read_bundle, write_bundle
from .entry_schema import STORED_ENTRY
from .ledger import Ledger, Progress
from .records import Entry, read_entry, refs_of


@dataclass
class Transfer:
    records: int = 0
    events: int = 0  # approvals and withdrawals
    definitions: int = 0
    already_here: int = 0

    def count(self, document: Document) -> None:
        if document["kind"] == "record":
            self.records += 1
        else:
            self.events += 1

    def to_dict(self) -> dict[str, Any]:
        return dict(vars(self))


def export_bundle(
    ledger: Ledger, path: Path, selection: queries.Selection, progress: Progress | None
) -> Transfer:
    sent = Transfer()

    def member(entry: Entry) -> tuple[str, bytes]:
        sent.count(entry.document)
        return f"entries/{entry.id}.json", entry.stored

    def sign_offs(ids: list[str]) -> list[tuple[str, bytes]]:
        with ledger.database.reading() as connection:
            return [
                member(read_entry(row)) for row in queries.by_column(connection, "subject", ids)
            ]

    def members() -> Iterator[tuple[str, bytes]]:
        written: set[Ref] = set()
        ids: list[str] = []
        covered = None
        for entry in ledger.stream(selection, progress):
            if (uses := (entry.document["rule"], entry.document["uses"])) != covered:
                for ref in sorted(set(refs_of(entry.document)) - written):
                    written.add(ref)
                    sent.definitions += 1
                    yield (
                        f"definitions/{ref.hash}.json",
                        ledger.store.catalogue.body(ref.hash, ref.id),
                    )
                covered = uses
            yield member(entry)
            ids.append(entry.id)
            if len(ids) == chain.PAGE:
                yield from sign_offs(ids)
                ids = []
        yield from sign_offs(ids)
        if not sent.records:
            raise InputError(tr("no record matches, so no bundle was written."))

    write_bundle(path, members())
    return sent


def import_bundle(ledger: Ledger, path: Path, author: str) -> Transfer:
    """Definitions are stored but not published, so new calculations do not change."""
    received = Transfer()
    with ledger.database.writing() as connection:
        stored = set(map(ref_of, publications.stored_definitions(connection)))
        for name, data in read_bundle(path):
            try:
                if name.startswith("definitions/"):
                    draft = make_draft(YamlDocument(name, orjson.loads(data), {}))
                    if draft.body != data or name != f"definitions/{draft.hash}.json":
                        raise ValueError("it does not match its hash")
                    received.definitions += ref_of(draft) not in stored
                    publications.store_definition(connection, draft, data)
                    stored.add(ref_of(draft))
                else:
                    _import_entry(connection, data, stored, author, received)
            except ValueError as error:
                problem = " ".join(str(error).split())[:200]
                raise IntegrityError(
                    f"{path}: {quoted(name)} is not valid ({problem}). Nothing was imported."
                ) from None
    return received


def _import_entry(
    connection: Connection, data: bytes, stored: set[Ref], author: str, received: Transfer
) -> None:
    document = orjson.loads(data)
    STORED_ENTRY.validate_python(document, strict=True)
    for row in queries.by_column(connection, "id", [document["id"]]):
        if read_entry(row).hash != sha256(data):
            raise ValueError("this archive holds another entry under the same id")
        received.already_here += 1
        return
    if document["kind"] == "record":
        if lacking := sorted(set(refs_of(document)) - stored):
            name = f"{lacking[0].id}@{lacking[0].version}"
            raise ValueError(f"it needs {name}, which the bundle lacks")
    else:
        subjects = queries.by_column(connection, "id", [document["subject"]["id"]])
        if [read_entry(row).hash for row in subjects] != [document["subject"]["hash"]]:
            raise ValueError("the record that it signs is missing or different")
    chain.append(connection, [chain.pending_import(data, document, author)])
    received.count(document)
