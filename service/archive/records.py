"""A saved record, and the details that go with it."""

import getpass
import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import orjson

from ...db import chain
from ...db.database import now
from ...db.queries import STATUSES
from ...standards.definitions.canonical import sha256
from ...standards.errors import InputError, IntegrityError, StorageError
from ...standards.language import tr
from ..engine.tables import Ref

DETAILS = ("title", "project", "part", "tags", "note")
LINE_LENGTH, NOTE_LENGTH, MOST_TAGS = 300, 10_000, 50


@dataclass(frozen=True)
class Entry:
    """`stored` is the exact bytes, and `hash` their SHA-256."""

    stored: bytes = field(repr=False)
    document: dict[str, Any] = field(repr=False)
    hash: str
    imported: dict[str, Any] | None

    @property
    def id(self) -> str:
        return str(self.document["id"])


@dataclass(frozen=True)
class Record(Entry):
    events: list[Entry] = field(repr=False)  # approvals and withdrawals, oldest first
    revisions: list[str]

    def __getitem__(self, output: str) -> Any:
        return self.document["outputs"][output]["value"]

    @property
    def verdict(self) -> str:
        return str(self.document["verdict"])

    @property
    def status(self) -> str:
        return STATUSES[self.events[-1].document["kind"]] if self.events else "draft"

    def to_dict(self) -> dict[str, Any]:
        """The stored fields, and what the archive knows around them."""
        return {
            **orjson.loads(self.stored),
            "hash": self.hash,
            "status": self.status,
            "imported": self.imported,
            "events": [{**event.document, "imported": event.imported} for event in self.events],
            "revisions": list(self.revisions),
        }


def read_entry(row: Any) -> Entry:
    if sha256(row.body) != row.hash:
        raise IntegrityError(
            f"entry {row.number} ({row.id}) was changed after it was saved. "
            "Run `shafthub records verify`."
        )
    try:
        stored, carrier = chain.unwrapped(row.body)
        document = orjson.loads(stored)
        format, id = document["format"], document["id"]
    except (ValueError, LookupError, TypeError):
        raise IntegrityError(f"entry {row.number} ({row.id}) is not a valid entry.") from None
    if format != chain.FORMAT:
        raise StorageError(f"entry {row.number} ({row.id}) needs a newer release of shafthub.")
    if id != row.id:
        raise IntegrityError(f"entry {row.number} is listed as {row.id}, but its id is {id}.")
    return Entry(stored, document, sha256(stored) if carrier else row.hash, carrier)


def refs_of(document: Mapping[str, Any]) -> list[Ref]:
    """The record's rule, then every table and rule that it rests on."""
    uses = document["uses"]
    return [
        Ref("rule", **document["rule"]),
        *(Ref("rule", **item) for item in uses["rules"]),
        *(Ref("table", **item) for item in uses["tables"]),
    ]


def given_inputs(document: Mapping[str, Any]) -> dict[str, Any]:
    return {name: item for name, item in document["inputs"].items() if not item.get("default")}


def typed_inputs(document: Mapping[str, Any]) -> dict[str, str]:
    return {
        name: item.get("typed") or str(item["value"])
        for name, item in given_inputs(document).items()
    }


def new_entry(kind: str, author: str, id_prefix: str = "") -> dict[str, Any]:
    id = id_prefix + os.urandom(10).hex()[len(id_prefix) :]
    return {"format": chain.FORMAT, "kind": kind, "id": id, "time": now(), "author": author}


def author_or_login(author: str | None) -> str:
    try:
        return checked_text("author", author) or getpass.getuser()
    except (OSError, KeyError):
        raise InputError(
            tr("there is no login name; give an author.", "brak nazwy użytkownika; podaj autora."),
            "author",
        ) from None


def checked_text(name: str, text: object) -> str | None:
    if text is None:
        return None
    long = name in ("note", "reason")
    longest = NOTE_LENGTH if long else LINE_LENGTH
    if isinstance(text, str) and len(text) <= longest:
        line = " ".join(text.split())
        if not any(c < " " or "\x7f" <= c <= "\x9f" or "\ud800" <= c <= "\udfff" for c in line):
            return ("\n".join(text.strip().splitlines()) if long else line) or None
    raise InputError(
        tr(
            f"expected text of at most {longest} characters, without control characters.",
            f"oczekiwano tekstu do {longest} znaków, bez znaków sterujących.",
        ),
        name,
    )


def checked_tags(tags: Iterable[str] | str | None) -> list[str]:
    if isinstance(tags, str):
        tags = tags.split(",")
    if not isinstance(tags, list | tuple | set | None) or len(tags or ()) > MOST_TAGS:
        raise InputError(
            tr(f"expected at most {MOST_TAGS} tags.", f"oczekiwano najwyżej {MOST_TAGS} etykiet."),
            "tags",
        )
    return sorted({text.lower() for tag in tags or () if (text := checked_text("tags", tag))})


def checked_details(details: Mapping[str, Any]) -> dict[str, Any]:
    """Those that are filled in."""
    checked = {
        name: checked_tags(value) if name == "tags" else checked_text(name, value)
        for name, value in details.items()
    }
    return {name: value for name, value in checked.items() if value}


@contextmanager
def well_formed(*ids: str) -> Iterator[None]:
    """An imported record can have sound hashes and still not be what its rule would write."""
    try:
        yield
    except InputError:
        raise
    except (LookupError, TypeError, AttributeError, ValueError) as error:
        raise IntegrityError(
            f"record {' or '.join(ids)} does not match the rule that it names."
        ) from error
