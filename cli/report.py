"""`shafthub report`."""

from pathlib import Path

import click

from ..service.reports import FORMATS
from ..standards.errors import InputError
from ..standards.files.whole_files import replacing
from ..standards.language import tr
from .common import Command, answer, store
from .saving import archive

_ENDINGS = {"htm": "html", "markdown": "md"}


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
    ending = output.suffix.lower().lstrip(".") if output else "pdf"
    form = form or _ENDINGS.get(ending, ending)
    if form not in FORMATS:
        raise InputError(
            tr(
                f"{output} must end in .pdf, .html or .md.",
                f"{output} musi kończyć się na .pdf, .html albo .md.",
            )
        )
    sheet = archive().sheet(id)
    id = sheet.document["id"]
    output = output or Path(f"{id}.{form}")
    store().refuse_as_output(output)
    content = FORMATS[form][1](sheet)
    with replacing(output) as partial:
        partial.write_bytes(content)
    answer({"id": id, "file": str(output)}, tr(f"Wrote {output}", f"Zapisano {output}"))
