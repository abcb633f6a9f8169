"""`shafthub records verify`, `replay` and `impact`."""

import re
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import click

from ..db.authors import Author, same_person
from ..service.archive.archive import Archive
from ..service.archive.difference_grid import difference_grid
from ..service.archive.differences import Difference
from ..service.archive.signed_statements import write_checkpoint
from ..service.archive.verification.whole_archive import Verification
from ..service.catalogue.store import Store
from ..service.explain.words import status_text, verdict_word
from ..standards.errors import InputError, IntegrityError
from ..standards.language import tr, tr_count
from .common import Command, answer, as_path, print_json, say, wants_json
from .saving import existing_archive, filter_options
from .signing import passphrase_of, sign_option
from .terminal import heading, print_grid, progress

_bundle_option = click.option(
    "--bundle",
    type=click.Path(path_type=Path),
    help="Work on a bundle, leaving the database alone.",
)


def definitions_text(count: int) -> str:
    return tr_count("{count} table or rule", "{count} tables and rules", count)


def end_by_damage(damaged: Mapping[str, str]) -> None:
    for id, problem in damaged.items():
        say(tr("Damaged: {id}: {problem}", id=id, problem=problem), err=True)
    if damaged:
        click.get_current_context().exit(IntegrityError.exit_status)


def _unpacked(bundle: Path, strictly: bool) -> tuple[Archive, dict[str, str]]:
    """A scratch archive, and the records that could not even be put into it."""
    from ..service.archive.bundles.incoming import import_bundle
    from ..service.archive.bundles.inspection import Inspector

    ctx = click.get_current_context()
    folder = ctx.with_resource(tempfile.TemporaryDirectory())
    scratch = ctx.with_resource(Archive(Store(Path(folder) / "bundle.db")))
    inspection = Inspector(scratch.ledger, replays=strictly).inspect(bundle, not strictly, None)
    import_bundle(scratch.ledger, bundle, inspection, Author("-", "typed"))
    return scratch, inspection.damaged


def print_differences(found: Sequence[Difference]) -> None:
    print_grid(difference_grid(found))


def given_checkpoint(text: str | None) -> str | Path | None:
    """What does not look like one is the name of a file that holds one."""
    is_file = text and not re.match(r"\s*[0-9]+[: ]", text) and as_path(text[:250]).is_file()
    return as_path(text) if text and is_file else text


checkpoint_option = click.option(
    "--checkpoint", metavar="COUNT:HASH|FILE", help="One that an earlier verify printed or wrote."
)


@click.command(cls=Command)
@click.argument("id", required=False)
@checkpoint_option
@_bundle_option
@click.option(
    "--signers",
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="An allowed_signers file, in which every signature's key must be.",
)
@click.option(
    "-o", "--output", type=click.Path(path_type=Path), help="Write the new checkpoint to a file."
)
@sign_option
def verify(
    id: str | None,
    checkpoint: str | None,
    bundle: Path | None,
    signers: Path | None,
    output: Path | None,
    sign: Path | None,
) -> None:
    """Check that nothing stored has been touched. It always checks the whole chain."""
    if bundle and (output or sign):
        raise InputError(tr("a bundle has no checkpoint to write or sign."))
    key = None
    if sign:
        from ..service.signatures.keys import read_key

        key = read_key(sign, passphrase_of(sign))
    try:
        opened = _unpacked(bundle, strictly=True)[0] if bundle else existing_archive()
        with progress(tr("Verifying")) as advance:
            outcome = opened.verify(given_checkpoint(checkpoint), signers=signers, progress=advance)
    except IntegrityError as error:
        if wants_json():
            print_json({"intact": False, "problem": str(error)})
        raise
    if id:
        opened.ledger.get(id)
    lines = list(_verified_lines(outcome, signers))
    if not bundle:
        lines.append(tr("Checkpoint to keep elsewhere: ") + outcome.checkpoint)
    files = []
    if output or key:
        output = output or Path(f"checkpoint-{outcome.entries}-{outcome.head[:8]}.txt")
        files = write_checkpoint(output, outcome.checkpoint, key)
    lines += [tr("Wrote {output}", output=file) for file in files]
    answer(outcome.to_dict() | {"files": list(map(str, files))}, "\n".join(lines))


def _verified_lines(outcome: Verification, signers: Path | None) -> Iterator[str]:
    yield tr(
        "Intact: {entries}, {definitions}.",
        entries=tr_count("{count} entry", "{count} entries", outcome.entries),
        definitions=definitions_text(outcome.definitions),
    )
    if outcome.signed or signers:
        yield tr(
            "Sign-offs with a sound signature: {signed}. Without any: {unsigned}.",
            signed=outcome.signed,
            unsigned=outcome.unsigned,
        )
    if outcome.signed and not signers:
        yield tr("Whose keys those are was not checked; that takes --signers.")
    for signer, authors in outcome.signers.items():
        others = [author for author in authors if not same_person(author, signer)]
        line = tr("Signed by {signer}.", signer=signer)
        yield line + (tr(" In the name of: {names}.", names=", ".join(others)) if others else "")
    if outcome.checkpoint_signer:
        yield tr("The earlier checkpoint was signed by {signer}.", signer=outcome.checkpoint_signer)


@click.command(cls=Command)
@click.argument("ids", nargs=-1, metavar="[ID]...")
@click.option("--all", "every", is_flag=True, help="Every record; the same as giving no ID.")
@filter_options
@_bundle_option
def replay(ids: tuple[str, ...], every: bool, bundle: Path | None, **filters: Any) -> None:
    """Recompute records from the versions that they name, and compare every field."""
    opened, left_out = _unpacked(bundle, strictly=False) if bundle else (existing_archive(), {})
    named = () if every else ids
    with progress(tr("Replaying")) as advance:
        outcome = opened.replay(*named, progress=advance, **filters)
    outcome.add_damaged(left_out)
    if not wants_json():
        for id, found in outcome.differences.items():
            heading(id)
            print_differences(found)
    text = tr(
        "Replayed {records}: {same} identical, {differing} different.",
        records=outcome.records,
        same=outcome.records - outcome.differing,
        differing=outcome.differing,
    )
    if not outcome.records:
        text = tr("No record matches, so nothing was replayed.")
    answer(outcome.to_dict(), text)
    end_by_damage(outcome.damaged)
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
        chosen = as_path(target)
    with progress(tr("Recomputing")) as advance:
        everything = existing_archive().impact(chosen, progress=advance)
    found = [item for item in everything if not item.is_damaged]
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
        [item.to_dict() for item in everything],
        tr(
            "Records affected: {count}. Verdicts changed: {turned}.",
            count=len(found),
            turned=turned,
        ),
    )
    end_by_damage({item.id: str(item.refusal) for item in everything if item.is_damaged})
    click.get_current_context().exit(1 if turned else 0)


COMMANDS = [verify, replay, impact]
