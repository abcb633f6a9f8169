"""The sign-offs and revisions of some records, fetched together."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from sqlalchemy import Connection

from ...db import queries
from ...db.fields import STATUSES
from ...standards.errors import IntegrityError
from .entries import Entry, read_entry
from .records import Record
from .signed_statements import check_signature


class LinkedEntries:
    def __init__(self, connection: Connection, ids: Sequence[str]) -> None:
        self._sign_offs: dict[str, list[Any]] = defaultdict(list)
        self._revisions: dict[str, list[Any]] = defaultdict(list)
        for row in queries.pointing_at(connection, "subject", ids):
            self._sign_offs[row.subject].append(row)
        for row in queries.pointing_at(connection, "revises", ids):
            self._revisions[row.revises].append(row)

    def record(self, row: Any) -> Record:
        """Raises IntegrityError also for a damaged sign-off, since that may be a withdrawal."""
        entry = read_entry(row)
        events = [_sign_off(each) for each in self._sign_offs[entry.id]]
        # An approval counts only for the very bytes that were approved.
        subject = {"id": entry.id, "hash": entry.hash}
        revisions = self._revisions[entry.id]
        newer = (each.id if each.kind == "record" else _told_of(each) for each in revisions)
        return Record(
            **vars(entry),
            events=[
                event
                for event in events
                if event.document["subject"] == subject or event.document["kind"] == "withdrawal"
            ],
            revisions=[each.id for each in revisions if each.kind == "record"],
            superseded_by=list(dict.fromkeys(newer)),
        )


def _sign_off(row: Any) -> Entry:
    entry = read_entry(row)
    document = entry.document
    try:
        texts = [document["time"], document["author"], document["previous"]]
        is_whole = all(isinstance(text, str) for text in [*texts, *document.get("after", ())])
        if not is_whole or document["kind"] not in STATUSES or "id" not in document["subject"]:
            raise ValueError("it is not a valid entry")
        check_signature(document)
    except (LookupError, TypeError):
        raise IntegrityError(f"entry {row.number} ({row.id}) is not a valid entry.") from None
    except ValueError as error:
        raise IntegrityError(f"entry {row.number} ({row.id}): {error}.") from None
    return entry


def _told_of(row: Any) -> str:
    """The id of the revision that a bundle's notice names."""
    try:
        return read_entry(row).document["revision"]["id"]
    except (IntegrityError, LookupError, TypeError):
        return str(row.id)
