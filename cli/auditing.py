"""`shafthub records verify`, `replay`, `impact`, `export` and `import`."""

import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import click

from ..service.archive.archive import Archive
from ..service.archive.comparing import Difference
from ..service.archive.difference_grid import difference_grid, verdict_word
from ..service.catalogue.store import Store
from ..service.explain.sheet import status_text
from ..standards.errors import IntegrityError
from ..standards.language import tr
from .common import Command, answer, print_json, say, wants_json
from .saving import archive, author_option, options
from .terminal import heading, print_grid, progress

filter_options = options(
    click.option("--rule"),
    click.option("--verdict", type=click.Choice(["pass", "fail"])),
    click.option("--status", type=click.Choice(["draft", "approved", "withdrawn"])),
    click.option("--author"),
    click.option("--project"),
    click.option("--part"),
    click.option("--title", help="A piece of the title."),
    click.option("--note", help="A piece of the note."),
    click.option("--tag", "tags", multiple=True),
    click.option(
        "--text", help="A piece of the id, rule, title, project, part, tags, note or author."
    ),
    click.option("--since", metavar="DATE"),
    click.option("--until", metavar="DATE", help="Includes that day (UTC)."),
)
_bundle_option = click.option(
    "--bundle",
    type=click.Path(path_type=Path),
    help="Work on a bundle, leaving the database alone.",
)


def _archive_or_bundle(bundle: Path | None) -> Archive:
    if bundle is None:
        return archive()
    ctx = click.get_current_context()
    folder = ctx.with_resource(tempfile.TemporaryDirectory())
    scratch = ctx.with_resource(Archive(Store(Path(folder) / "bundle.db")))
    scratch.import_bundle(bundle, author="-")
    return scratch


def print_differences(found: Sequence[Difference]) -> None:
    print_grid(difference_grid(found))


@click.command(cls=Command)
@click.argument("id", required=False)
@click.option("--checkpoint", metavar="COUNT:HASH", help="One that an earlier verify printed.")
@_bundle_option
def verify(id: str | None, checkpoint: str | None, bundle: Path | None) -> None:
    """Check that nothing stored has been touched. It always checks the whole chain."""
    opened = _archive_or_bundle(bundle)
    try:
        with progress(tr("Verifying", "Weryfikacja")) as advance:
            outcome = opened.verify(checkpoint, progress=advance)
    except IntegrityError as error:
        if wants_json():
            print_json({"intact": False, "problem": str(error)})
        raise
    if id:
        opened.get(id)
    text = tr(
        f"Intact: {outcome.entries} entries, {outcome.definitions} tables and rules.",
        f"Bez zmian. Wpisy: {outcome.entries}; tablice i reguły: {outcome.definitions}.",
    )
    keep = tr("Checkpoint to keep elsewhere: ", "Punkt kontrolny do zachowania poza bazą: ")
    answer(outcome.to_dict(), text if bundle else f"{text}\n{keep}{outcome.checkpoint}")


@click.command(cls=Command)
@click.argument("ids", nargs=-1, metavar="[ID]...")
@click.option("--all", "every", is_flag=True, help="Every record; the same as giving no ID.")
@filter_options
@_bundle_option
def replay(ids: tuple[str, ...], every: bool, bundle: Path | None, **filters: Any) -> None:
    """Recompute records from the versions that they name."""
    with progress(tr("Replaying", "Przeliczanie")) as advance:
        outcome = _archive_or_bundle(bundle).replay(
            *(() if every else ids), progress=advance, **filters
        )
    if not wants_json():
        for id, found in outcome.differences.items():
            heading(id)
            print_differences(found)
    same = outcome.records - outcome.differing
    answer(
        outcome.to_dict(),
        tr(
            f"Replayed {outcome.records}: {same} identical, {outcome.differing} different.",
            f"Przeliczono {outcome.records}: zgodne {same}, niezgodne {outcome.differing}.",
        ),
    )
    click.get_current_context().exit(0 if outcome.ok else IntegrityError.exit_status)


@click.command(cls=Command)
@click.argument("target", metavar="ID[@VERSION]|DRAFTS")
def impact(target: str) -> None:
    """List the records that a newer table or rule changes. Exits 1 if a verdict changes."""
    is_draft = "/" in target or target.endswith((".yaml", ".yml")) or Path(target[:200]).exists()
    with progress(tr("Recomputing", "Przeliczanie")) as advance:
        found = archive().impact(Path(target) if is_draft else target, progress=advance)
    turned = sum(item.old_verdict != item.new_verdict for item in found)
    for item in () if wants_json() else found:
        verdicts = " → ".join(
            map(verdict_word, dict.fromkeys((item.old_verdict, item.new_verdict)))
        )
        heading(
            "  ".join(
                filter(
                    None,
                    (item.id, item.rule, verdicts, status_text(item.status), item.part, item.title),
                )
            )
        )
        if item.changes:
            print_differences(item.changes)
        else:
            say(
                "  "
                + (item.refusal or tr("The results stay the same.", "Wyniki się nie zmieniają."))
            )
    answer(
        [item.to_dict() for item in found],
        tr(
            f"Records affected: {len(found)}. Verdicts changed: {turned}.",
            f"Zapisy objęte zmianą: {len(found)}. Zmienione wyniki: {turned}.",
        ),
    )
    click.get_current_context().exit(1 if turned else 0)


@click.command(cls=Command)
@click.argument("ids", nargs=-1, metavar="[ID]...")
@click.option(
    "-o", "--output", required=True, type=click.Path(path_type=Path), help="The bundle, a .tar.gz."
)
@click.option("--all", "every", is_flag=True, help="Every record; the same as giving no ID.")
@filter_options
def export(ids: tuple[str, ...], every: bool, output: Path, **filters: Any) -> None:
    """Write records to a bundle, with every table and rule that they need."""
    opened = archive()
    opened.store.refuse_as_output(output)
    with progress(tr("Exporting", "Eksport")) as advance:
        sent = opened.export_bundle(output, *(() if every else ids), progress=advance, **filters)
    answer(
        sent.to_dict(),
        tr(
            f"Wrote {output}: {sent.records} records, {sent.events} sign-offs, "
            f"{sent.definitions} tables and rules.",
            f"Zapisano {output}. Zapisy: {sent.records}; zatwierdzenia: {sent.events}; tablice "
            f"i reguły: {sent.definitions}.",
        ),
    )


@click.command("import", cls=Command)
@click.argument("bundle", type=click.Path(path_type=Path))
@author_option
def import_(bundle: Path, author: str | None) -> None:
    """Add a bundle's records, all or none. New calculations keep their versions."""
    got = archive().import_bundle(bundle, author=author)
    answer(
        got.to_dict(),
        tr(
            f"Imported {got.records} records and {got.events} sign-offs; {got.already_here} "
            "were already here.",
            f"Zaimportowano zapisy: {got.records}; zatwierdzenia: {got.events}; już obecne: "
            f"{got.already_here}.",
        ),
    )


COMMANDS = [verify, replay, impact, export, import_]
