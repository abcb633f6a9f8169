"""Publishes the package's tables and rules, and a company's own."""

from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from sqlalchemy import Connection

from ...db import publications
from ...db.catalogue import LOCAL, PACKAGE, Published
from ...db.database import Database
from ...standards.definitions import package
from ...standards.definitions.drafts import Draft, read_drafts
from ...standards.errors import DefinitionError, StorageError
from ..engine.library import Library
from .proving import compiles, failed_examples, prove
from .store import Store, current


@dataclass(frozen=True)
class Review:
    new: list[Draft]
    unchanged: list[Draft]
    notes: list[str]  # published rules whose examples come out differently with the new versions


def publish_package(store: Store) -> None:
    drafts = read_drafts(*map(Path, package.FOLDERS))
    prove(drafts, Library((), store.load))
    with closing(Database(store.location)) as database, database.writing() as connection:
        shipped = [item for item in publications.published(connection) if item.origin == PACKAGE]
        try:
            new = _unpublished(drafts, shipped)
        except DefinitionError as error:
            raise StorageError(
                f"the installed standards clash with {store.location}: {error}"
            ) from None
        _publish(connection, new, PACKAGE)
        publications.note_package(connection, package.fingerprint())


def check_standards(store: Store, *paths: Path) -> Review:
    library = store.refresh()
    drafts = read_drafts(*paths)
    new = _new_local(drafts, store.published)
    trial, changed = prove(new, library), {draft.id for draft in new}
    notes = [
        text
        for id in trial.ids("rule")
        if id not in changed and compiles(trial, id) and changed & trial.rule(id).uses.keys()
        for _, text in failed_examples(trial.rule(id))
    ]
    return Review(new, [draft for draft in drafts if draft not in new], notes)


def add_standards(store: Store, *paths: Path) -> Review:
    review = check_standards(store, *paths)
    with closing(Database(store.location)) as database, database.writing() as connection:
        new = _new_local(review.new, publications.published(connection))
        _publish(connection, new, LOCAL)
    store.refresh()
    return review


def _publish(connection: Connection, drafts: Sequence[Draft], origin: str) -> None:
    for draft in drafts:
        publications.store_definition(connection, draft, draft.body)
    publications.publish(connection, (draft.hash for draft in drafts), origin)


def _unpublished(drafts: Sequence[Draft], published: Sequence[Published]) -> list[Draft]:
    hashes = {item.hash for item in published}
    taken = {(item.id, item.version) for item in published}
    new = sorted((d for d in drafts if d.hash not in hashes), key=lambda d: (d.id, d.version))
    for draft in new:
        if (draft.id, draft.version) in taken:
            following = max(version for id, version in taken if id == draft.id) + 1
            raise DefinitionError(
                f"{draft.document.where(('version',))}: {draft.id} version {draft.version} is "
                f"already published with other content. Make this version {following}."
            )
    return new


def _new_local(drafts: Sequence[Draft], published: Sequence[Published]) -> list[Draft]:
    new, used = _unpublished(drafts, published), current(published)
    for draft in new:
        present = used.get(draft.id)
        if present and present.kind != draft.kind:
            raise DefinitionError(
                f"{draft.document.where(('id',))}: {draft.id} names a {present.kind}."
            )
        if present and draft.version < present.version:
            raise DefinitionError(
                f"{draft.document.where(('version',))}: {draft.id} is already at version "
                f"{present.version}; a new version needs a higher number."
            )
    return new
