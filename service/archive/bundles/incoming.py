"""Adds a bundle's entries to the chain, all or none."""

import hashlib
from pathlib import Path

import orjson
from sqlalchemy import Connection

from ....db import chain, publications, queries
from ....db.authors import Author
from ....standards.definitions.canonical import sha256
from ....standards.errors import IntegrityError
from ...catalogue.versions import ref_of
from ...engine.record_types import Document
from ..entries import read_entry
from ..ledger import Ledger
from .inspection import Inspection, not_valid, record_of
from .tar_file import read_bundle
from .transfer import Transfer


def import_bundle(ledger: Ledger, path: Path, inspection: Inspection, author: Author) -> Transfer:
    """Definitions are stored but not published, so new calculations do not change."""
    received, digest = Transfer(damaged=inspection.damaged), hashlib.sha256()
    superseded = set()
    with ledger.database.writing() as connection:
        stored = publications.stored_hashes(connection)
        for draft in inspection.definitions.values():
            if draft.hash not in stored:
                publications.store_definition(connection, ref_of(draft), draft.body)
                received.definitions += 1
        for name, data in read_bundle(path):
            digest.update(hashlib.sha256(data).digest())
            if name.startswith(("definitions/", "signatures/")):
                continue
            try:
                document = orjson.loads(data)
                if record_of(document) in inspection.damaged:
                    continue
                is_new = _append(connection, data, document, author)
            except (ValueError, LookupError, TypeError) as error:
                raise not_valid(path, name, error) from None
            if document["kind"] == "notice":
                superseded.add(document["revises"])
            elif not is_new:
                received.already_here += 1
            elif document["kind"] == "record":
                received.records += 1
            else:
                received.events += 1
        if digest.digest() != inspection.digest:
            raise IntegrityError(f"{path} changed while it was read. Nothing was imported.")
    received.superseded = len(superseded)
    return received


def _append(connection: Connection, data: bytes, document: Document, author: Author) -> bool:
    """False if the archive has it already."""
    if document["kind"] == "notice" and queries.by_column(
        connection, "id", [document["revision"]["id"]]
    ):
        return False
    for row in queries.by_column(connection, "id", [document["id"]]):
        if read_entry(row).hash != sha256(data):
            raise ValueError("this archive holds another entry under the same id")
        return False
    chain.append(connection, [chain.pending_import(data, document, author)])
    return True
