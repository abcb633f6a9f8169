"""`shafthub drawing`."""

import re
import shutil
from pathlib import Path

import click

from ..service.cad.drawing import MEDIA_TYPES, PARTS, Drawing, drawing_of
from ..service.cases.case_files import named_for, read_assignments
from ..standards.language import tr
from .calc import case_named, placing_errors, with_overrides
from .common import Command, exit_by_outcome, print_json, say, store, wants_json
from .saving import existing_archive, strict_option, tell_held_back


@click.command(cls=Command)
@click.argument("what", metavar="RULE[@VERSION]|CASE.yaml|RECORD")
@click.argument("assignments", nargs=-1, metavar="[NAME=VALUE]...")
@click.option(
    "-o", "--output", type=click.Path(path_type=Path), required=True, help="A .dxf or .svg file."
)
@click.option("--part", type=click.Choice(PARTS), help="Default: both, each on its own layer.")
@click.option(
    "--format",
    "form",
    type=click.Choice(list(MEDIA_TYPES)),
    help="Default: by the output's ending.",
)
@strict_option
def drawing(
    what: str,
    assignments: tuple[str, ...],
    output: Path,
    part: str | None,
    form: str | None,
    strict: bool,
) -> None:
    """Write the true-scale contours of a joint as DXF or SVG.

    Keyways, splines, serrations and polygon profiles have them. RECORD is an id, or `last`. Nothing
    is saved in the archive. A joint that fails is drawn and marked so, and the exit status is 1.
    """
    made = _drawing(what, read_assignments(assignments))
    made.save(output, part=part, format=form)
    if wants_json():
        print_json(
            {
                "file": str(output),
                "parts": [part] if part else made.parts,
                "unit": made.unit,
                "outcome": made.outcome,
                "overlap": {"value": made.overlap, "unit": "mm"},
                "notes": made.notes(part),
            }
        )
    else:
        for text, tone in made.lines(part):
            wrapped = click.wrap_text(
                text, shutil.get_terminal_size().columns, subsequent_indent="  "
            )
            say(wrapped, fg="red" if tone == "alert" else None)
        say(tr("Wrote {output}", output=output))
    exit_by_outcome(made.sheet.document, strict)


def _drawing(what: str, pairs: list[tuple[str, str]]) -> Drawing:
    library = store().library()
    # A record's id has no dot and no slash.
    if (
        re.fullmatch(r"[\w-]+", what)
        and not Path(what[:200]).is_file()
        and what not in library.refs
    ):
        sheet = existing_archive().sheet(what)
        return Drawing(sheet, named_for(sheet.rule, pairs), library)
    case = case_named(what)
    rule = store().rule(case.rule)
    overrides = named_for(rule, pairs)
    with placing_errors(case, overrides):
        made = drawing_of(
            rule, with_overrides(rule, case, overrides), library, case.details.get("title")
        )
    tell_held_back(rule)
    return made
