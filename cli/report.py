"""`shafthub report`."""

from pathlib import Path

import click

from ..service.reports import FORMATS
from ..standards.language import tr
from .common import Command, answer
from .saving import archive


@click.command(cls=Command)
@click.argument("id", default="last")
@click.option(
    "-o",
    "--output",
    type=click.Path(path_type=Path),
    help="A .pdf, .html or .md file. Default: ID.pdf.",
)
@click.option(
    "--format", "form", type=click.Choice(list(FORMATS)), help="Default: by the output's ending."
)
def report(id: str, output: Path | None, form: str | None) -> None:
    """Write a record's report as PDF, HTML or Markdown."""
    opened = archive()
    id = opened.get(id).id
    output = opened.report(id, output or Path(f"{id}.{form or 'pdf'}"), format=form)
    answer({"id": id, "file": str(output)}, tr("Wrote {output}", output=output))
