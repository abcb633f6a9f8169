"""`shafthub batch`."""

import signal
from pathlib import Path
from typing import Any

import click

from ..db.fields import DETAILS
from ..service.batch.running import Options, run_batch
from ..service.catalogue.cases import named_for, read_assignments
from ..standards.language import tr, tr_count
from .common import Command, answer, store
from .saving import archive, detail_options, strict_option, tell_held_back
from .terminal import progress


@click.command(cls=Command)
@click.argument("rule_name", metavar="RULE[@VERSION]")
@click.argument("file", type=click.Path(path_type=Path))
@click.argument("assignments", nargs=-1, metavar="[NAME=VALUE]...")
@click.option(
    "-o",
    "--output",
    required=True,
    type=click.Path(path_type=Path),
    help="A .csv, .tsv, .xlsx or .jsonl file.",
)
@click.option("--no-save", is_flag=True, help="Calculate without saving records.")
@click.option("--again", is_flag=True, help="Save anew the rows that an earlier run saved.")
@click.option(
    "--keep",
    multiple=True,
    metavar="COLUMN",
    help="Pass a column through, though it looks like an input.",
)
@click.option("--encoding", help="Default: UTF-8 or UTF-16 if it is one, else Windows-1250.")
@click.option("--sheet", help="Default: the sheet whose header names the most inputs.")
@click.option("--semicolons", is_flag=True, help="Write CSV for a spreadsheet with decimal commas.")
@strict_option
@detail_options
def batch(
    rule_name: str,
    file: Path,
    assignments: tuple[str, ...],
    output: Path,
    no_save: bool,
    strict: bool,
    **given: Any,
) -> None:
    """Run a rule over the rows of a CSV, TSV, XLSX or JSON Lines file.

    NAME=VALUE holds for every row. The exit status is the worst row's.
    """
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that the partial file is removed
    rule = store().rule(rule_name)
    tell_held_back(rule)
    details = {name: given.pop(name) for name in DETAILS}
    options = Options(named_for(rule, read_assignments(assignments)), details, **given)
    with progress(tr("Calculating")) as advance:
        done = run_batch(
            store(), rule, file, output, None if no_save else archive().ledger, options, advance
        )
    lines = [
        *done.first_errors,
        tr(
            "Wrote {output}: {rows}; {passed} pass, {failed} fail, {errors} refused.",
            output=output,
            rows=tr_count("{count} row", "{count} rows", done.rows),
            passed=done.passed,
            failed=done.failed,
            errors=done.errors,
        ),
    ]
    if done.incomplete:
        lines.append(
            tr_count(
                "{count} row is incomplete; its `doubts` cell says why.",
                "{count} rows are incomplete; their `doubts` cells say why.",
                done.incomplete,
            )
        )
    if not no_save:
        lines.append(
            tr(
                "Records: {saved} new, {already_saved} saved by an earlier run.",
                saved=done.saved,
                already_saved=done.already_saved,
            )
        )
    if done.passed_through:
        lines.append(tr("Not inputs, so only copied: ") + ", ".join(done.passed_through))
    answer(vars(done), "\n".join(lines))
    click.get_current_context().exit(done.exit_status(strict))
