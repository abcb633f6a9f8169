"""`shafthub tokens`."""

import click

from ..service.archive.access import ROLES, create_token, list_tokens, revoke_token
from ..service.explain.grids import Heading
from ..standards.language import tr
from .common import Group, answer, print_json, say, wants_json
from .saving import archive
from .terminal import print_rows


@click.group(cls=Group)
def tokens() -> None:
    """Access to the archive over HTTP."""


@tokens.command()
@click.argument("name")
@click.option("--role", type=click.Choice(ROLES), default="read", show_default=True)
def create(name: str, role: str) -> None:
    """Make a token. NAME becomes the author of what is saved with it."""
    token = create_token(archive().ledger.database, name, role)
    answer({"name": name, "role": role, "token": token}, token)
    say(
        tr("Keep it now: it cannot be shown again."),
        err=True,
    )


@tokens.command()
@click.argument("name")
def revoke(name: str) -> None:
    """End a token at once."""
    revoke_token(archive().ledger.database, name)
    answer(
        {"name": name, "revoked": True},
        tr("Revoked the token of {name}.", name=name),
    )


@tokens.command("list")
def list_() -> None:
    """List the tokens' names and roles."""
    items = list_tokens(archive().ledger.database)
    if wants_json():
        print_json(items)
        return
    labels = (
        tr("Name"),
        tr("Role"),
        tr("Created"),
        tr("Revoked"),
    )
    print_rows(
        [[value or "" for value in item.values()] for item in items], list(map(Heading, labels)), 0
    )
