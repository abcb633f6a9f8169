"""Tokens for the HTTP service."""

import secrets
from typing import Any, NamedTuple

from ...db import tokens
from ...db.database import Database
from ...standards.definitions.canonical import sha256
from ...standards.errors import InputError, UnknownNameError, quoted
from ...standards.language import tr
from .records import checked_text

ROLES = ("read", "write", "approve")  # each includes those before it


class Holder(NamedTuple):
    name: str
    role: str

    def may(self, role: str) -> bool:
        return ROLES.index(self.role) >= ROLES.index(role)


def _hashed(token: str) -> str:
    # A token is 256 random bits, so a slow hash would add nothing.
    return sha256(token.encode(errors="replace"))


def create_token(database: Database, name: str, role: str) -> str:
    holder = checked_text("name", name)
    if not holder or role not in ROLES:
        raise InputError(
            tr("a token needs a name and one of the roles {roles}.", roles=", ".join(ROLES))
        )
    token = "shafthub_" + secrets.token_urlsafe(32)
    with database.writing() as connection:
        if any(row.name == holder and not row.revoked for row in tokens.every(connection)):
            raise InputError(
                tr("{holder} has a token already; revoke it first.", holder=quoted(holder))
            )
        tokens.add(connection, _hashed(token), holder, role)
    return token


def revoke_token(database: Database, name: str) -> None:
    with database.writing() as connection:
        if not tokens.revoke(connection, checked_text("name", name) or ""):
            raise UnknownNameError(tr("there is no live token named {name}.", name=quoted(name)))


def list_tokens(database: Database) -> list[dict[str, Any]]:
    with database.reading() as connection:
        rows = tokens.every(connection)
    return [
        {name: getattr(row, name) for name in ("name", "role", "created", "revoked")}
        for row in rows
    ]


def holder_of(database: Database, token: str) -> Holder | None:
    with database.reading() as connection:
        row = tokens.find(connection, _hashed(token))
    return Holder(row.name, row.role) if row else None
