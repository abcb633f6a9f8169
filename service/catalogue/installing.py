"""Puts the package's tables and rules into a database.

Nothing is proved here: the tests have done that, and no stale example may stop first use.
"""

import tempfile
import weakref
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path
from shutil import rmtree

from sqlalchemy import Connection

from ...db import publications
from ...db.catalogue import PACKAGE, Published
from ...db.copying import back_up_file
from ...db.database import Database
from ...db.location import Location
from ...db.migrate import upgrade
from ...standards.definitions import package
from ...standards.definitions.drafts import Draft, frozen_draft, read_drafts
from ...standards.definitions.releases import released_bodies
from ...standards.errors import DefinitionError, StorageError


def package_drafts() -> list[Draft]:
    """Every released version, and the files of today."""
    drafts = [*map(frozen_draft, released_bodies()), *read_drafts(*map(Path, package.FOLDERS))]
    return list({draft.hash: draft for draft in drafts}.values())


def install_package(location: Location) -> None:
    drafts = package_drafts()
    with closing(Database(location)) as database, database.writing() as connection:
        present = [item for item in publications.published(connection) if item.origin == PACKAGE]
        try:
            new = unpublished(drafts, present, taken=present)
        except DefinitionError as error:
            raise StorageError(f"the installed standards clash with {location}: {error}") from None
        publish(connection, new, drafts, PACKAGE)
        publications.note_package(connection, package.fingerprint())


def upgrade_a_private_copy(location: Location) -> None:
    """A read-only file from an earlier release stays as it is, and a copy is read instead."""
    folder = tempfile.mkdtemp(prefix="shafthub-")
    weakref.finalize(location, rmtree, folder, ignore_errors=True)
    copy = Location(Path(folder, "copy.db"))
    back_up_file(location, Path(copy.path))
    upgrade(copy, back_up=False)
    install_package(copy)
    location.stand_in = copy.path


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
    connection: Connection, new: Sequence[Draft], annexed: Sequence[Draft], origin: str
) -> None:
    """Publishes the `new` definitions, and those annexes of `annexed` that have changed."""
    for draft in new:
        publications.store_definition(connection, draft, draft.body)
    publications.publish(connection, [draft.hash for draft in new], origin)
    annexes = [publications.store_annex(connection, d, d.annex) for d in annexed if d.annex]
    publications.publish(connection, filter(None, annexes), origin)
