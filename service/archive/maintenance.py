"""Backups and moves of a whole database."""

from pathlib import Path

from ...db import copying
from ...db.location import Location
from ...db.migrate import upgrade
from ...standards.errors import InputError
from ...standards.files.whole_files import replacing
from ...standards.language import tr
from ..catalogue.store import Store
from .archive import Archive
from .ledger import Progress
from .verifying import Verification


def upgrade_database(store: Store) -> Path | None:
    backup = upgrade(store.location)
    store.refresh()
    return backup


def back_up(store: Store, destination: Path, progress: Progress | None = None) -> Verification:
    """A SQLite file, whichever engine the source is on. It appears only once it has verified."""
    if destination.exists():
        raise InputError(
            tr("{destination} exists; a backup never overwrites a file.", destination=destination)
        )
    _require_existing(store.location)
    with replacing(destination) as partial:
        if store.location.url:
            return copy_database(store, str(partial), progress)
        copying.back_up_file(store.location, partial)
        with Archive(Store(partial)) as copy:
            return copy.verify(progress=progress)


def copy_database(store: Store, destination: str, progress: Progress | None = None) -> Verification:
    _require_existing(store.location)
    if str(Location(destination)) == str(store.location):
        raise InputError(tr("the source and the destination are the same database."))
    with Archive(store) as source, Archive(Store(destination)) as target:
        (total, head), done = source.ledger.head(), 0

        def advance(count: int) -> None:
            nonlocal done
            done += count
            if progress:
                progress(done, total)

        copying.copy_rows(source.ledger.database, target.ledger.database, advance)
        return target.verify(f"{total}:{head}", progress=progress)


def _require_existing(location: Location) -> None:
    if location.path and not Path(location.path).exists():
        raise InputError(tr("there is no database at {location}.", location=location))
