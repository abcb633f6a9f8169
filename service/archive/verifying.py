"""Checks that nothing stored was changed, removed, inserted or moved."""

import re
from dataclasses import dataclass
from typing import Any

import orjson

from ...db import chain, publications
from ...db.catalogue import ANNEX
from ...standards.definitions.canonical import sha256
from ...standards.errors import InputError, IntegrityError, quoted
from ...standards.language import tr
from ..catalogue.versions import ref_of
from ..engine.tables import Ref
from .ledger import Ledger, Progress
from .records import Entry, read_entry, refs_of


@dataclass(frozen=True)
class Verification:
    """What was found intact. Keep `checkpoint` outside the database."""

    entries: int
    definitions: int
    head: str

    @property
    def checkpoint(self) -> str:
        return f"{self.entries}:{self.head}"

    def to_dict(self) -> dict[str, Any]:
        return {"intact": True, **vars(self), "checkpoint": self.checkpoint}


def verify(ledger: Ledger, checkpoint: str | None, progress: Progress | None) -> Verification:
    """Raises IntegrityError at the first bad entry."""
    kept_count, kept_head = _parsed(checkpoint) if checkpoint else (0, chain.START)
    last, _ = ledger.head()
    stored = _verify_catalogue(ledger)
    count, previous, proven_uses = 0, chain.START, None
    for count, row in enumerate(chain.stream(ledger.database, chain.with_bodies(), last), 1):
        if row.number != count:
            raise IntegrityError(
                f"entry {count} is missing or out of place: entry {row.number} "
                f"({row.id}) stands there."
            )
        entry = read_entry(row)
        try:
            _verify_entry(row, entry, previous)
            uses = entry.document.get("rule"), entry.document.get("uses")
            if row.kind == "record" and uses != proven_uses:
                if lacking := sorted(set(refs_of(entry.document)) - stored):
                    name = f"{lacking[0].id}@{lacking[0].version}"
                    raise _bad(row, f"it needs {name}, which is not in the database")
                proven_uses = uses
        except (LookupError, TypeError):
            raise _bad(row, "it is not a valid entry") from None
        previous = row.hash
        if count == kept_count and previous != kept_head:
            raise _bad(
                row, "it differs from the checkpoint, so the chain was rewritten at or before it"
            )
        if progress:
            progress(count, last)
    if count < kept_count:
        raise IntegrityError(
            f"entry {count + 1} is missing: the checkpoint has {kept_count} entries and the "
            f"archive only {count}, so its tail was cut."
        )
    return Verification(count, sum(ref.kind != ANNEX for ref in stored), previous)


def _bad(row: Any, problem: str) -> IntegrityError:
    return IntegrityError(f"entry {row.number} ({row.id}): {problem}.")


def _verify_entry(row: Any, entry: Entry, previous: str) -> None:
    if (entry.imported or entry.document)["previous"] != previous:
        raise _bad(
            row, "it does not follow the entry before it, which was replaced, inserted or moved"
        )
    document = {**entry.document, "request_key": None} if entry.imported else entry.document
    for name, true in zip(chain.LISTED, chain.listing(document), strict=True):
        if (listed := getattr(row, name)) != true:
            raise _bad(row, f"its listed {name} is {quoted(listed)}, but it holds {quoted(true)}")


def _verify_catalogue(ledger: Ledger) -> set[Ref]:
    stored = set()
    with ledger.database.snapshot() as connection:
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
    return stored


def _parsed(checkpoint: str) -> tuple[int, str]:
    match = re.fullmatch(r"([0-9]{1,12})[: ]([0-9a-f]{64})", checkpoint.strip().lower())
    if not match or (int(match[1]) == 0 and match[2] != chain.START):
        raise InputError(
            tr("a checkpoint is COUNT:HASH, as `records verify` prints it."),
            "checkpoint",
        )
    return int(match[1]), match[2]
