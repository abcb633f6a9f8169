"""`shafthub records verify`, `replay`, `impact`, `export` and `import`."""

import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import click

from ..db.fields import FILTERS
from ..service.archive.archive import Archive
from ..service.archive.comparing import Difference
from ..service.archive.difference_grid import difference_grid
from ..service.catalogue.store import Store
from ..service.explain.words import status_text, verdict_word
from ..standards.errors import IntegrityError
from ..standards.language import tr, tr_count
from .common import Command, answer, print_json, say, wants_json
from .saving import archive, author_option, options
from .terminal import heading, print_grid, progress


def _filter_option(name: str) -> Callable[[Any], Any]:
    match, help, choices = FILTERS[name]
    if match == "tags":
        return click.option("--tag", name, multiple=True)
    metavar = "DATE" if match in ("since", "until") else None
    kind = click.Choice(choices) if choices else None
    return click.option(f"--{name}", type=kind, metavar=metavar, help=help)


def _records(count: int) -> str:
    return tr_count("{count} record", "{count} records", count)


def _sign_offs(count: int) -> str:
    return tr_count("{count} sign-off", "{count} sign-offs", count)


def _definitions(count: int) -> str:
    return tr_count("{count} table or rule", "{count} tables and rules", count)


filter_options = options(*map(_filter_option, FILTERS))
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
        with progress(tr("Verifying")) as advance:
            outcome = opened.verify(checkpoint, progress=advance)
    except IntegrityError as error:
        if wants_json():
            print_json({"intact": False, "problem": str(error)})
        raise
    if id:
        opened.get(id)
    text = tr(
        "Intact: {entries}, {definitions}.",
        entries=tr_count("{count} entry", "{count} entries", outcome.entries),
        definitions=_definitions(outcome.definitions),
    )
    keep = tr("Checkpoint to keep elsewhere: ")
    answer(outcome.to_dict(), text if bundle else f"{text}\n{keep}{outcome.checkpoint}")


@click.command(cls=Command)
@click.argument("ids", nargs=-1, metavar="[ID]...")
@click.option("--all", "every", is_flag=True, help="Every record; the same as giving no ID.")
@filter_options
@_bundle_option
def replay(ids: tuple[str, ...], every: bool, bundle: Path | None, **filters: Any) -> None:
    """Recompute records from the versions that they name."""
    with progress(tr("Replaying")) as advance:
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
            "Replayed {records}: {same} identical, {differing} different.",
            records=outcome.records,
            same=same,
            differing=outcome.differing,
        ),
    )
    click.get_current_context().exit(0 if outcome.ok else IntegrityError.exit_status)


@click.command(cls=Command)
@click.argument("target", required=False, metavar="[ID[@VERSION]|DRAFTS]")
def impact(target: str | None) -> None:
    """List the records that a newer table or rule changes. Exits 1 if a verdict changes.

    With no target, every record is compared with today's versions.
    """
    chosen: str | Path | None = target
    if target and (
        "/" in target or target.endswith((".yaml", ".yml")) or Path(target[:200]).exists()
    ):
        chosen = Path(target)
    with progress(tr("Recomputing")) as advance:
        found = archive().impact(chosen, progress=advance)
    turned = sum(item.turned for item in found)
    for item in () if wants_json() else found:
        verdicts = " → ".join(map(verdict_word, dict.fromkeys(item.said)))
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
            say("  " + (item.refusal or tr("The results stay the same.")))
    answer(
        [item.to_dict() for item in found],
        tr(
            "Records affected: {count}. Verdicts changed: {turned}.",
            count=len(found),
            turned=turned,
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
    with progress(tr("Exporting")) as advance:
        sent = opened.export_bundle(output, *(() if every else ids), progress=advance, **filters)
    answer(
        sent.to_dict(),
        tr(
            "Wrote {output}: {records}, {events}, {definitions}.",
            output=output,
            records=_records(sent.records),
            events=_sign_offs(sent.events),
            definitions=_definitions(sent.definitions),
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
            "Imported {records} and {events}; {already_here}.",
            records=_records(got.records),
            events=_sign_offs(got.events),
            already_here=tr_count(
                "{count} was already here", "{count} were already here", got.already_here
            ),
        ),
    )


COMMANDS = [verify, replay, impact, export, import_]
