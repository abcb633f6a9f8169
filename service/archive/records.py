"""A saved record, and the details that go with it."""

import getpass
import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, cast

import orjson

from ...db import chain
from ...db.database import now
from ...db.fields import STATUSES
from ...standards.definitions.canonical import sha256
from ...standards.errors import InputError, IntegrityError, StorageError
from ...standards.language import tr
from ...standards.measures.numbers import unambiguous
from ...standards.measures.quantities import is_length
from ..engine.documents import Calculation, Carrier, Document, GivenInput
from ..engine.tables import Ref

LINE_LENGTH, NOTE_LENGTH, MOST_TAGS = 300, 10_000, 50


@dataclass(frozen=True)
class Entry:
    """`stored` is the exact bytes, and `hash` their SHA-256."""

    stored: bytes = field(repr=False)
    document: Document = field(repr=False)
    hash: str
    imported: Carrier | None

    @property
    def id(self) -> str:
        """Twenty hexadecimal digits."""
        return self.document["id"]


@dataclass(frozen=True)
class Record(Entry, Mapping[str, Any]):
    """A saved calculation. It is a mapping of its outputs, each in the unit that `units` gives."""

    events: list[Entry] = field(repr=False)  # approvals and withdrawals, oldest first
    revisions: list[str]

    def __getitem__(self, output: str) -> Any:
        return self.document["outputs"][output]["value"]

    def __iter__(self) -> Iterator[str]:
        return iter(self.document["outputs"])

    def __len__(self) -> int:
        return len(self.document["outputs"])

    def __bool__(self) -> bool:
        return True

    def __repr__(self) -> str:
        rule, said = self.document["rule"], self.outcome or self.verdict
        return f"<Record {self.id} {rule['id']}@{rule['version']}: {said}, {self.status}>"

    @property
    def units(self) -> dict[str, str]:
        """Each output's unit, such as `mm` or `N·m`; empty where it has none."""
        return {name: output["unit"] or "" for name, output in self.document["outputs"].items()}

    @property
    def verdict(self) -> str:
        """`fail` if a check failed, else `pass`. It ignores doubts, so prefer `outcome`."""
        return self.document["verdict"]

    @property
    def outcome(self) -> str | None:
        """`pass`, `incomplete` or `fail`. None for a look-up or a record of the first release."""
        return self.document.get("outcome")

    @property
    def doubts(self) -> list[dict[str, Any]]:
        """What could not be checked, or turned on a guess. Each has a `name` and a `message`."""
        return [dict(doubt) for doubt in self.document.get("doubts", ())]

    @property
    def status(self) -> str:
        """`draft`, `approved` or `withdrawn`."""
        return STATUSES[self.events[-1].document["kind"]] if self.events else "draft"

    def to_dict(self) -> Document:
        """The stored fields, and what the archive knows around them."""
        document: Document = orjson.loads(self.stored)
        document["hash"], document["status"] = self.hash, self.status
        document["imported"] = self.imported
        document["events"] = [{**e.document, "imported": e.imported} for e in self.events]
        document["revisions"] = list(self.revisions)
        return document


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
    return Entry(
        stored, document, sha256(stored) if carrier else row.hash, cast(Carrier | None, carrier)
    )


def refs_of(document: Calculation) -> list[Ref]:
    """The record's rule, then every table and rule that it rests on."""
    uses = document["uses"]
    return [
        Ref("rule", **document["rule"]),
        *(Ref("rule", **item) for item in uses["rules"]),
        *(Ref("table", **item) for item in uses["tables"]),
    ]


def given_inputs(document: Calculation) -> dict[str, GivenInput]:
    return {name: item for name, item in document["inputs"].items() if not item.get("default")}


def typed_inputs(document: Calculation) -> dict[str, str]:
    """Texts that are read as the record's were, with a doubt only where it had one."""
    doubted = {doubt.get("about") for doubt in document.get("doubts", ())}
    texts = {}
    for name, item in given_inputs(document).items():
        text = item.get("typed") or str(item["value"])
        # A program's 1.234 was a number, though the record holds it as text.
        was_number = text == str(item["value"]) and name not in doubted
        may_be_doubted = was_number and item["unit"] and not is_length(item["unit"])
        texts[name] = unambiguous(text) if may_be_doubted else text
    return texts


def new_entry(kind: str, author: str, id_prefix: str = "") -> dict[str, Any]:
    id = id_prefix + os.urandom(10).hex()[len(id_prefix) :]
    return {"format": chain.FORMAT, "kind": kind, "id": id, "time": now(), "author": author}


def author_or_login(author: str | None) -> str:
    try:
        return checked_text("author", author) or getpass.getuser()
    except (OSError, KeyError):
        raise InputError(
            tr("there is no login name; give an author."),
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
            "expected text of at most {longest} characters, without control characters.",
            longest=longest,
        ),
        name,
    )


def checked_tags(tags: Iterable[str] | str | None) -> list[str]:
    if isinstance(tags, str):
        tags = tags.split(",")
    if not isinstance(tags, list | tuple | set | None) or len(tags or ()) > MOST_TAGS:
        raise InputError(
            tr("expected at most {most_tags} tags.", most_tags=MOST_TAGS),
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
