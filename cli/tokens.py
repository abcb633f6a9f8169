"""`shafthub tokens`."""

import click

from ..service.archive.tokens import LISTED, ROLES, create_token, list_tokens, revoke_token
from ..service.explain.grids import Heading
from ..standards.language import tr
from .common import Group, answer, print_json, say, wants_json
from .saving import archive, author_option
from .terminal import print_rows


@click.group(cls=Group)
def tokens() -> None:
    """Access to the archive over HTTP."""


@tokens.command()
@click.argument("name")
@click.option("--role", type=click.Choice(ROLES), default="read", show_default=True)
@click.option("--expires", metavar="DATE|90d", help="Its last day (UTC), or a number of days.")
@author_option
def create(name: str, role: str, expires: str | None, author: str | None) -> None:
    """Make a token. NAME becomes the author of what is saved with it."""
    token = create_token(archive().ledger.database, name, role, expires, author)
    answer({"name": name, "role": role, "token": token}, token)
    say(
        tr("Keep it now: it cannot be shown again."),
        err=True,
    )


@tokens.command()
@click.argument("name")
@author_option
def revoke(name: str, author: str | None) -> None:
    """End a token at once."""
    revoke_token(archive().ledger.database, name, author)
    answer(
        {"name": name, "revoked": True},
        tr("Revoked the token of {name}.", name=name),
    )


@tokens.command("list")
def list_() -> None:
    """List the tokens' names, roles, ends and last uses."""
    items = list_tokens(archive().ledger.database)
    if wants_json():
        print_json(items)
        return
    labels = (
        tr("Name"),
        tr("Role"),
        tr("Created"),
        tr("Revoked"),
        tr("Expires"),
        tr("Last used"),
    )
    print_rows(
        [[item[name] or "" for name in LISTED] for item in items], list(map(Heading, labels)), 0
    )
