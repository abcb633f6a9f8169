"""Who published what, and who made or revoked a token, as the chain tells it."""

from typing import Any

from ...db import journal, publications
from .entries import read_entry
from .ledger import Ledger
from .records import well_formed


def administration(ledger: Ledger) -> list[dict[str, Any]]:
    """Oldest first."""
    with ledger.database.reading() as connection:
        rows, published = journal.told(connection), publications.published(connection)
    names = {item.hash: f"{item.id}@{item.version}:{item.origin}" for item in published}
    items = []
    for entry in map(read_entry, rows):
        with well_formed(entry.id):
            document, written = entry.document, entry.document["rows"]
            hashes = [row["hash"] for row in written.get("publications", ())]
            item = {
                n: document.get(n)
                for n in ("kind", "time", "author", "known_by", "release", "note")
            }
            item["published"] = [names[hash] for hash in hashes if hash in names]
            item["tokens"] = [
                {name: row[name] for name in ("name", "role", "revoked", "expires")}
                for row in written.get("tokens", ())
            ]
        items.append(item)
    return items
