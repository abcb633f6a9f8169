"""`shafthub find`, and its shortcuts `key`, `spline` and `material`."""

from collections.abc import Sequence
from itertools import takewhile

import click

from ..service.cases.case_files import named_for, read_assignments
from ..service.explain.sheet import Sheet
from ..service.search import find as finding
from ..service.search.find import Request
from ..service.search.shortcuts import key_request, material_request, spline_request
from ..standards.language import tr
from .common import Command, print_json, say, store, wants_json
from .sheets import print_look_up
from .terminal import heading, print_rows

_LOOSE = {"ignore_unknown_options": True}
_explain = click.option("--explain", is_flag=True, help="Show the steps and the table rows too.")


def _subject(words: Sequence[str]) -> tuple[str, Sequence[str]]:
    own = list(takewhile(lambda word: "=" not in word, words))
    return " ".join(own), words[len(own) :]


def _look_up(request: Request, more: Sequence[str], explain: bool) -> None:
    """`more` are the rule's other inputs, as name=value."""
    rule = store().rule(request.rule)
    given = [(name, value) for name, value in request.inputs.items() if value]
    document = rule.evaluate(named_for(rule, [*given, *read_assignments(more)])).to_dict()
    if wants_json():
        print_json(document)
    else:
        print_look_up(Sheet(rule, document), explain)


@click.command(cls=Command, context_settings=_LOOSE)
@click.argument("words", nargs=-1, required=True, metavar="TEXT...")
@_explain
def find(words: tuple[str, ...], explain: bool) -> None:
    """Answer any designation (50 H7/s6, key 50, 8x42x48, C45), or search by words (press fit)."""
    found = finding.find(store(), " ".join(words))
    if wants_json():
        print_json(found.to_dict())
        return
    for place, (_, result) in enumerate(found.answers):
        if place:
            heading(tr("It can also be read as:"))
        print_look_up(Sheet(result.rule, result.to_dict()), explain)
    for title, command, items in (
        (tr("Calculations that match"), "rules show", found.rules),
        (tr("Tables that match"), "tables show", found.tables),
    ):
        if items:
            say(title, bold=True)
            print_rows([[item["title"], f"shafthub {command} {item['id']}"] for item in items])


@click.command(cls=Command, context_settings=_LOOSE)
@click.argument(
    "words", nargs=-1, required=True, metavar="DIAMETER [series=inch] [form=E] [fit=tight]"
)
@_explain
def key(words: tuple[str, ...], explain: bool) -> None:
    """The parallel key and keyways for a shaft."""
    diameter, more = _subject(words)
    _look_up(key_request(diameter), more, explain)


@click.command(cls=Command)
@click.argument("words", nargs=-1, required=True, metavar="DESIGNATION [NAME=VALUE]...")
@_explain
def spline(words: tuple[str, ...], explain: bool) -> None:
    """A spline or serration: 8x42x48, W 40x2x18x8f, 24T 16/32, SAE 6B 1 in or 45x50."""
    designation, more = _subject(words)
    _look_up(spline_request(store(), designation), more, explain)


@click.command(cls=Command)
@click.argument("words", nargs=-1, required=True, metavar="NAME [size=50]")
@click.option("--size", help="The diameter or thickness to give the strength for.")
@_explain
def material(words: tuple[str, ...], size: str | None, explain: bool) -> None:
    """A material by its EN name, number or Polish name."""
    name, more = _subject(words)
    _look_up(material_request(name), [*more, f"size={size}"] if size else more, explain)
