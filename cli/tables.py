"""`shafthub tables`."""

from pathlib import Path

import click

from ..service.catalogue.descriptions import summaries, table_document
from ..service.explain.grids import table_grid
from ..service.exports.flat import exportable, flat_tables
from ..service.search.table_rows import matching_rows
from ..standards.errors import InputError
from ..standards.language import tr, worded
from .common import Group, answer, print_json, say, semicolons_option, store, wants_json
from .definitions import print_errata, print_head, print_summaries
from .terminal import print_grid, print_rows


@click.group(cls=Group)
def tables() -> None:
    """The standard tables."""


@tables.command("list")
def list_() -> None:
    """List the tables in use."""
    print_summaries(summaries(store(), "table"))


@tables.command()
@click.argument("name", metavar="TABLE[@VERSION]")
@click.argument("words", nargs=-1, metavar="[WORD]...")
def show(name: str, words: tuple[str, ...]) -> None:
    """Show a table with its source and errata. Words pick rows: `IT7 50`."""
    table = exportable(store(), name)
    rows = matching_rows(table, " ".join(words))
    if wants_json():
        print_json(table_document(table, rows))
        return
    print_head(table.ref, table.definition)
    fields = table.shape.fields.values()
    if legend := [[field.symbol, worded(field.label)] for field in fields if field.symbol]:
        say()
        print_rows(legend)
    say()
    if rows:
        print_grid(table_grid(table, rows))
    else:
        say(tr("No row matches."))
    print_errata(list(map(worded, table.definition.get("errata", ()))))


@tables.command()
@click.argument("names", nargs=-1, metavar="[TABLE[@VERSION]]...")
@click.option("--all", "every", is_flag=True, help="Every table; the same as naming none.")
@click.option(
    "-o",
    "--output",
    type=click.Path(path_type=Path),
    help="A file, or a folder for several CSV or JSON tables. Default: standard output.",
)
@click.option("--format", "form", type=click.Choice(["csv", "json", "xlsx", "sqlite"]),
              help="Default: by the output's ending, else csv.")  # fmt: skip
@semicolons_option
def export(
    names: tuple[str, ...], every: bool, output: Path | None, form: str | None, semicolons: bool
) -> None:
    """Export tables with units, source, version and confidence.

    iso286.limits is ISO 286 worked out for every class and band.
    """
    from ..service.exports import writers

    form = (
        form
        or (output and writers.FORMATS.get(output.suffix.lower()))
        or ("json" if wants_json() and not output else "csv")
    )
    if semicolons and form != "csv":
        raise InputError(tr("--semicolons is for CSV."))
    flat = flat_tables(store(), () if every else names)
    if output:
        written = [str(path) for path in writers.write_export(flat, form, output, semicolons)]
        answer(
            {"files": written},
            tr("Wrote ") + (written[0] if len(written) == 1 else f"{output} ({len(written)})"),
        )
    elif form == "json" or (form == "csv" and len(flat) == 1):
        click.echo(writers.export_bytes(flat, form, semicolons), nl=False)
    else:
        raise InputError(tr("this export needs -o."))
