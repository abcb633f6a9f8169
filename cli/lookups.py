"""`shafthub key`, `spline` and `material`. Each takes its rule's other inputs as name=value."""

from collections.abc import Sequence
from itertools import takewhile
from typing import Any

import click

from ..service.catalogue.cases import named_for, read_assignments
from ..service.catalogue.finding import spline_request
from ..service.explain.sheet import Sheet
from .common import Command, print_json, store, wants_json
from .sheets import print_look_up

_LOOSE = {"ignore_unknown_options": True}
_explain = click.option("--explain", is_flag=True, help="Show the steps and the table rows too.")


def _subject(words: Sequence[str]) -> tuple[str, Sequence[str]]:
    own = list(takewhile(lambda word: "=" not in word, words))
    return " ".join(own), words[len(own) :]


def _look_up(rule_id: str, inputs: dict[str, Any], more: Sequence[str], explain: bool) -> None:
    rule = store().rule(rule_id)
    given = [(name, value) for name, value in inputs.items() if value]
    document = rule.evaluate(named_for(rule, [*given, *read_assignments(more)])).to_dict()
    if wants_json():
        print_json(document)
    else:
        print_look_up(Sheet(rule, document), explain)


@click.command(cls=Command, context_settings=_LOOSE)
@click.argument("words", nargs=-1, required=True, metavar="DIAMETER [form=E] [fit=tight]")
@_explain
def key(words: tuple[str, ...], explain: bool) -> None:
    """The parallel key and keyways for a shaft."""
    diameter, more = _subject(words)
    _look_up("key.dimensions", {"d": diameter}, more, explain)


@click.command(cls=Command)
@click.argument("words", nargs=-1, required=True, metavar="DESIGNATION [NAME=VALUE]...")
@_explain
def spline(words: tuple[str, ...], explain: bool) -> None:
    """A spline or serration: 8x42x48, EXT 25z x 1m x 30P x 4h, 120x3x38 or 45x50."""
    designation, more = _subject(words)
    _look_up(*spline_request(designation), more, explain)


@click.command(cls=Command)
@click.argument("words", nargs=-1, required=True, metavar="NAME [size=50]")
@click.option("--size", help="The diameter or thickness to give the strength for.")
@_explain
def material(words: tuple[str, ...], size: str | None, explain: bool) -> None:
    """A material by its EN name, number or Polish name."""
    name, more = _subject(words)
    _look_up("material.properties", {"material": name, "size": size}, more, explain)
