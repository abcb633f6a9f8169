"""Puts the package's tables and rules into a database.

Nothing is proved here: the tests have done that, and no stale example may stop first use.
"""

from collections.abc import Sequence
from contextlib import closing
from pathlib import Path

from sqlalchemy import Connection

from ...db import journal, publications
from ...db.authors import Author, administrator
from ...db.catalogue import PACKAGE, Published
from ...db.database import Database, now
from ...db.location import Location
from ...standards.definitions import package
from ...standards.definitions.drafts import Draft, frozen_drafts, read_drafts
from ...standards.errors import DefinitionError, StorageError


def package_drafts() -> list[Draft]:
    """Every released version, and the files of today."""
    drafts = [*frozen_drafts(), *read_drafts(*map(Path, package.FOLDERS))]
    return list({draft.hash: draft for draft in drafts}.values())


def new_in_package(
    location: Location, drafts: Sequence[Draft], published: Sequence[Published]
) -> list[Draft]:
    present = [item for item in published if item.origin == PACKAGE]
    try:
        return unpublished(drafts, present, taken=present)
    except DefinitionError as error:
        raise StorageError(f"the installed standards clash with {location}: {error}") from None


def install_package(
    location: Location, drafts: Sequence[Draft] | None = None, author: Author | None = None
) -> None:
    drafts = drafts or package_drafts()
    with closing(Database(location)) as database, database.writing() as connection:
        new = new_in_package(location, drafts, publications.published(connection))
        publish(connection, new, drafts, PACKAGE, author or administrator())


def unpublished(
    drafts: Sequence[Draft], published: Sequence[Published], taken: Sequence[Published]
) -> list[Draft]:
    """The drafts that are new. One with other content under a `taken` number is refused."""
    hashes = {item.hash for item in published}
    numbers = {(item.id, item.version) for item in taken}
    new = sorted((d for d in drafts if d.hash not in hashes), key=lambda d: (d.id, d.version))
    for draft in new:
        if (draft.id, draft.version) in numbers:
            following = max(version for id, version in numbers if id == draft.id) + 1
            raise DefinitionError(
                f"{draft.document.where(('version',))}: {draft.id} version {draft.version} is "
                f"already published with other content. Make this version {following}."
            )
        numbers.add((draft.id, draft.version))
    return new


def publish(
    connection: Connection,
    new: Sequence[Draft],
    annexed: Sequence[Draft],
    origin: str,
    author: Author,
) -> None:
    """Publishes the `new` definitions, and those annexes of `annexed` that have changed."""
    time = now()
    for draft in new:
        publications.store_definition(connection, draft, draft.body)
    rows = publications.publish(connection, [draft.hash for draft in new], origin, time)
    annexes = [publications.store_annex(connection, d, d.annex) for d in annexed if d.annex]
    rows += publications.publish(connection, filter(None, annexes), origin, time)
    noted = []
    if origin == PACKAGE:
        noted = publications.note_package(connection, package.fingerprint(), time)
    if rows or noted:
        journal.tell(connection, "publication", author, {"publications": rows, "packages": noted})
