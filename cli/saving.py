"""What the commands that use the archive share."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, TypeVar

import click

from ..service.engine.rule import Rule
from ..service.explain.sheet import Sheet
from ..standards.language import tr
from .common import print_json, say, store, wants_json
from .sheets import print_calculation

if TYPE_CHECKING:
    from ..service.archive.archive import Archive

Function = TypeVar("Function", bound=Callable[..., Any])

author_option = click.option(
    "--author", envvar="SHAFTHUB_AUTHOR", help="Default: the login name [SHAFTHUB_AUTHOR]."
)
explain_option = click.option("--explain", is_flag=True, help="Unfold sub-rules and long lists.")


def options(*decorators: Callable[[Any], Any]) -> Callable[[Function], Function]:
    def apply(function: Function) -> Function:
        for decorator in reversed(decorators):
            function = decorator(function)
        return function

    return apply


detail_options = options(
    click.option("--title"),
    click.option("--project"),
    click.option("--part", help="The part number."),
    click.option("--tag", "tags", multiple=True, callback=lambda ctx, option, tags: tags or None),
    click.option("--note"),
    author_option,
)


def archive() -> "Archive":
    from ..service.archive.archive import Archive

    return click.get_current_context().with_resource(Archive(store()))


def show(rule: Rule, document: dict[str, Any], explain: bool) -> None:
    if wants_json():
        print_json(document)
    else:
        print_calculation(Sheet(rule, document), explain)


def tell_saved(document: dict[str, Any]) -> None:
    if not wants_json():
        say(tr(f"Saved as record {document['id']}", f"Zapisano jako {document['id']}"))


def tell_held_back(rule: Rule) -> None:
    for id, notice in store().held_back().items():
        if id in rule.uses:
            say(notice, err=True)
