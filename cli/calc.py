"""`shafthub calc`."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, cast

import click

from ..service.cases.case_files import Case, named_for, read_assignments, read_case
from ..service.cases.decimal_marks import settled_inputs
from ..service.engine.reading.paths import is_within, with_changes
from ..service.engine.record_types import Document
from ..service.engine.rule import Rule
from ..standards.errors import InputError
from .common import Command, as_path, exit_by_outcome, store
from .saving import (
    archive,
    detail_options,
    explain_options,
    show,
    strict_option,
    tell_held_back,
    tell_saved,
)
from .sheets import Detail


@click.command(cls=Command)
@click.argument("what", metavar="RULE[@VERSION]|CASE.yaml")
@click.argument("assignments", nargs=-1, metavar="[NAME=VALUE]...")
@click.option("--no-save", is_flag=True, help="Calculate without saving a record.")
@detail_options
@explain_options
@strict_option
def calc(
    what: str,
    assignments: tuple[str, ...],
    no_save: bool,
    steps: bool,
    explain: bool,
    strict: bool,
    **details: Any,
) -> None:
    """Work out a rule or a case file, and save the record.

    NAME=VALUE overrides the case file, and NAME= drops an input from it. In a list of rows,
    sections.2.d=45 sets one field; rows count from 0.
    """
    case = case_named(what)
    rule = store().rule(case.rule)
    overrides = named_for(rule, read_assignments(assignments))
    with placing_errors(case, overrides):
        result = rule.evaluate(with_overrides(rule, case, overrides))
    tell_held_back(rule)
    if no_save:
        title = details["title"] or case.details.get("title")
        document = cast(Document, {**result.to_dict(), "title": title})
    else:
        given = {name: value for name, value in details.items() if value is not None}
        document = archive().save(result, **case.details | given).to_dict()
    show(rule, document, Detail.asked_for(steps, explain))
    if not no_save:
        tell_saved(document)
    exit_by_outcome(document, strict)


def case_named(what: str) -> Case:
    """The case in that file, or that rule with no inputs yet."""
    is_file = (
        what.lower().endswith((".yaml", ".yml", ".json"))
        or "/" in what
        or Path(what[:200]).is_file()
    )
    return read_case(as_path(what)) if is_file else Case(what, {}, {}, {})


def with_overrides(rule: Rule, case: Case, overrides: dict[str, Any]) -> dict[str, Any]:
    typed = settled_inputs(rule, named_for(rule, case.inputs.items()))
    return with_changes(rule.inputs, typed, overrides)


@contextmanager
def placing_errors(case: Case, overrides: dict[str, Any]) -> Iterator[None]:
    """An error in one of the file's inputs gets its file and line."""
    try:
        yield
    except InputError as error:
        path = error.field or ""
        # A field that is missing has only its row's line.
        place = case.places.get(path) or case.places.get(path.rpartition(".")[0])
        if place and not any(is_within(path, name) or is_within(name, path) for name in overrides):
            raise InputError(f"{place}: {error}") from None
        raise
