"""`shafthub records`: reading, revising and signing. Others are in auditing.py and bundles.py."""

from pathlib import Path
from typing import Any

import click

from ..db.fields import FILTERS
from ..service.archive.records import Record
from ..service.cases.case_files import named_for, read_assignments
from ..service.explain.standing import cautions, status_line
from ..standards.language import tr
from . import auditing, bundles
from .common import Group, answer, exit_by_outcome, print_json, say, store, wants_json
from .record_list import print_records
from .saving import (
    archive,
    author_option,
    detail_options,
    explain_options,
    filter_options,
    show,
    strict_option,
    tell_saved,
)
from .sheets import Detail, print_calculation
from .signing import described, meant_record, passphrase_of, sign_off_options, yes_option


@click.group(cls=Group, commands=[*auditing.COMMANDS, *bundles.COMMANDS])
def records() -> None:
    """The archive. An ID may be a unique prefix, or `last`."""


@records.command("list")
@filter_options
@click.option("--limit", default=20, show_default=True, help="Records to a page.")
@click.option("--page", default=1)
@click.option("--cursor", type=int, help="Continue from the `next` of an earlier page.")
def list_(**asked: Any) -> None:
    """List records, newest first."""
    page = archive().records(**asked)
    if wants_json():
        print_json(page.to_dict())
        return
    if not page.items:
        is_filtered = any(asked[name] for name in FILTERS)
        say(tr("No records match these filters.") if is_filtered else tr("No records."))
        return
    print_records(page.items)
    if page.next:
        say(tr("Older records: --cursor {next}", next=page.next))


@records.command("show")
@click.argument("id", default="last")
@click.option("--raw", is_flag=True, help="Write the stored bytes, whose SHA-256 is the hash.")
@explain_options
def show_(id: str, raw: bool, steps: bool, explain: bool) -> None:
    """Show a record's outcome, results and checks."""
    opened = archive()
    record = opened.get(id)
    if raw:
        click.echo(record.stored, nl=False)
    elif wants_json():
        print_json(record.to_dict())
    else:
        print_calculation(opened.sheet(record.id), Detail.asked_for(steps, explain))
        say(f"SHA-256 {record.hash}")


@records.command()
@click.argument("id")
@click.argument("assignments", nargs=-1, metavar="[NAME=VALUE]...")
@click.option("--reason", required=True, help="Why the record is revised.")
@detail_options
@explain_options
@strict_option
@yes_option
def revise(
    id: str,
    assignments: tuple[str, ...],
    steps: bool,
    explain: bool,
    strict: bool,
    yes: bool,
    **details: Any,
) -> None:
    """Save a new record from an old one with changed inputs. NAME= drops an input."""
    opened = archive()
    old = meant_record(opened, id, details["author"], yes)
    rule = store().rule(old.document["rule"]["id"])
    document = opened.revise(
        old.id, named_for(rule, read_assignments(assignments)), **details
    ).to_dict()
    show(opened.ledger.rule_of(document), document, Detail.asked_for(steps, explain))
    tell_saved(document)
    exit_by_outcome(document, strict)


@records.command()
@click.argument("id")
@click.option("--note")
@author_option
@sign_off_options
def approve(id: str, note: str | None, author: str | None, sign: Path | None, yes: bool) -> None:
    """Sign a record off."""
    opened = archive()
    id = meant_record(opened, id, author, yes).id
    record = opened.approve(id, note=note, author=author, sign=sign, passphrase=passphrase_of(sign))
    text = tr("Approved {id}.", id=record.id)
    if record.verdict == "fail":
        text += tr(" Its verdict is FAIL.")
    elif record.outcome == "incomplete":
        text += tr(" It is INCOMPLETE: a doubt remains.")
    _tell_signed_off(record, text)


@records.command()
@click.argument("id")
@click.option("--reason", required=True)
@author_option
@sign_off_options
def withdraw(id: str, reason: str, author: str | None, sign: Path | None, yes: bool) -> None:
    """Withdraw a record's approval."""
    opened = archive()
    id = meant_record(opened, id, author, yes).id
    record = opened.withdraw(
        id, reason=reason, author=author, sign=sign, passphrase=passphrase_of(sign)
    )
    _tell_signed_off(record, tr("Withdrew the approval of {id}.", id=record.id))


def _tell_signed_off(record: Record, text: str) -> None:
    document = record.to_dict()
    lines = [text, f"  {described(record)}", f"  {status_line(document)}"]
    if key := record.events[-1].document.get("key"):
        lines.append(" " + tr(" Signed with the key {key}.", key=key))
    answer(document, "\n".join([*lines, *cautions(document)]))


@records.command()
@click.argument("old")
@click.argument("new", required=False)
@click.option("--steps", is_flag=True, help="Also list the steps and the table rows that differ.")
def diff(old: str, new: str | None, steps: bool) -> None:
    """Show what differs between two records, or between a revision and its original."""
    found = archive().diff(old, new)
    if wants_json():
        print_json([difference._asdict() for difference in found])
    elif found:
        main = [each for each in found if steps or each.part not in ("steps", "reads")]
        auditing.print_differences(main or found)
    else:
        say(tr("The calculations are the same."))
