"""`shafthub db`."""

from pathlib import Path

import click

from ..db.catalogue import REVISIONS
from ..service.archive.maintenance import back_up, copy_database, upgrade_database
from ..service.archive.verifying import Verification
from ..service.catalogue.store import Store
from ..standards.language import tr, tr_count
from .common import Group, answer, store
from .terminal import progress


@click.group(cls=Group)
def db() -> None:
    """Upgrade, back up or move the database."""


@db.command()
def upgrade() -> None:
    """Create or migrate the database and publish the installed standards, as any first use does."""
    backup, place = upgrade_database(store()), str(store().location)
    notes = list(store().held_back().values())
    lines = [tr("{place} is up to date.", place=place), *notes]
    if backup:
        lines.append(tr("It was backed up first to {backup}.", backup=backup))
    document = {
        "database": place,
        "schema": REVISIONS[-1],
        "backup": backup and str(backup),
        "notes": notes,
    }
    answer(document, "\n".join(lines))


@db.command()
@click.argument("file", type=click.Path(path_type=Path))
def backup(file: Path) -> None:
    """Write a verified copy to a new SQLite file, also while others are writing."""
    with progress(tr("Backing up")) as advance:
        outcome = back_up(store(), file, advance)
    _report(outcome)


@db.command()
@click.argument("places", nargs=-1, required=True, metavar="[SOURCE] DESTINATION")
def copy(places: tuple[str, ...]) -> None:
    """Copy everything into a new database (a path or a URL), with every hash unchanged."""
    if len(places) > 2:
        raise click.UsageError("give a destination, or a source and a destination.")
    with progress(tr("Copying")) as advance:
        outcome = copy_database(
            Store(places[0]) if len(places) == 2 else store(), places[-1], advance
        )
    _report(outcome)


def _report(outcome: Verification) -> None:
    answer(
        outcome.to_dict(),
        tr(
            "Copied and verified {entries}. Checkpoint: {checkpoint}",
            entries=tr_count("{count} entry", "{count} entries", outcome.entries),
            checkpoint=outcome.checkpoint,
        ),
    )
