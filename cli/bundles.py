"""`shafthub records export` and `import`."""

from pathlib import Path
from typing import Any

import click

from ..service.archive.bundles.transfer import Transfer
from ..standards.language import tr, tr_count
from .auditing import definitions_text, end_by_damage
from .common import Command, answer
from .saving import archive, author_option, existing_archive, filter_options
from .terminal import progress


def _records(count: int) -> str:
    return tr_count("{count} record", "{count} records", count)


def _sign_offs(count: int) -> str:
    return tr_count("{count} sign-off", "{count} sign-offs", count)


def _report(moved: Transfer, text: str) -> None:
    if moved.superseded:
        text += tr(" Superseded by a revision: {records}.", records=_records(moved.superseded))
    if moved.damaged:
        text += tr(" Left out as damaged: {records}.", records=_records(len(moved.damaged)))
    answer(moved.to_dict(), text)
    end_by_damage(moved.damaged)


@click.command(cls=Command)
@click.argument("ids", nargs=-1, metavar="[ID]...")
@click.option(
    "-o", "--output", required=True, type=click.Path(path_type=Path), help="The bundle, a .tar.gz."
)
@click.option("--all", "every", is_flag=True, help="Every record; the same as giving no ID.")
@filter_options
def export(ids: tuple[str, ...], every: bool, output: Path, **filters: Any) -> None:
    """Write records to a bundle, with every table and rule that they need."""
    opened = existing_archive()
    with progress(tr("Exporting")) as advance:
        sent = opened.export_bundle(output, *(() if every else ids), progress=advance, **filters)
    text = tr(
        "Wrote {output}: {records}, {events}, {definitions}.",
        output=output,
        records=_records(sent.records),
        events=_sign_offs(sent.events),
        definitions=definitions_text(sent.definitions),
    )
    _report(sent, text)


@click.command("import", cls=Command)
@click.argument("bundle", type=click.Path(path_type=Path))
@author_option
@click.option("--skip-damaged", is_flag=True, help="Leave out the records that do not replay.")
def import_(bundle: Path, author: str | None, skip_damaged: bool) -> None:
    """Replay a bundle's records and add them, all or none. New calculations keep their versions."""
    with progress(tr("Replaying")) as advance:
        got = archive().import_bundle(
            bundle, author=author, skip_damaged=skip_damaged, progress=advance
        )
    text = tr(
        "Imported {records} and {events}; {already_here}.",
        records=_records(got.records),
        events=_sign_offs(got.events),
        already_here=tr_count(
            "{count} was already here", "{count} were already here", got.already_here
        ),
    )
    _report(got, text)


COMMANDS = [export, import_]
