"""Tokens for the HTTP service."""

import re
import secrets
from datetime import UTC, datetime, timedelta
from typing import Any, NamedTuple

from ...db import tokens
from ...db.authors import Author, administrator, checked_name
from ...db.database import Database, now, stored_time
from ...db.texts import checked_text
from ...standards.definitions.canonical import sha256
from ...standards.errors import InputError, UnknownNameError, quoted
from ...standards.language import tr
from .queries import stored_moment

ROLES = ("read", "write", "approve")  # each includes those before it
LISTED = ("name", "role", "created", "revoked", "expires", "last_used")


class Holder(NamedTuple):
    name: str
    role: str
    hash: str

    def may(self, role: str) -> bool:
        return ROLES.index(self.role) >= ROLES.index(role)

    @property
    def author(self) -> Author:
        return Author(self.name, "token")


def _hashed(token: str) -> str:
    # A token is 256 random bits, so a slow hash would add nothing.
    return sha256(token.encode(errors="replace"))


def create_token(
    database: Database, name: str, role: str, expires: str | None = None, author: str | None = None
) -> str:
    """`expires` is the last day of its use, a moment, or a number of days such as `90d`."""
    holder, maker = checked_name("name", name), administrator(author)
    if not holder or role not in ROLES:
        raise InputError(
            tr("a token needs a name and one of the roles {roles}.", roles=", ".join(ROLES))
        )
    token, end = "shafthub_" + secrets.token_urlsafe(32), _end(expires) if expires else None
    with database.writing() as connection:
        if any(row["name"] == holder and tokens.is_live(row) for row in tokens.every(connection)):
            raise InputError(
                tr("{holder} has a token already; revoke it first.", holder=quoted(holder))
            )
        tokens.add(connection, _hashed(token), holder, role, end, maker)
    return token


def _end(expires: str) -> str:
    if days := re.fullmatch("([0-9]{1,5}) ?d(ays?)?", expires.strip()):
        end = stored_time(datetime.now(UTC) + timedelta(days=int(days[1])))
    else:
        end = stored_moment("expires", expires.strip(), just_after=True)
    if end <= now():
        raise InputError(tr("{text} is in the past.", text=quoted(expires)), "expires")
    return end


def revoke_token(database: Database, name: str, author: str | None = None) -> None:
    with database.writing() as connection:
        if not tokens.revoke(connection, checked_text("name", name) or "", administrator(author)):
            raise UnknownNameError(tr("there is no live token named {name}.", name=quoted(name)))


def list_tokens(database: Database) -> list[dict[str, Any]]:
    with database.reading() as connection:
        rows = tokens.every(connection)
    return [{name: row[name] for name in LISTED} | {"live": tokens.is_live(row)} for row in rows]


def holder_of(database: Database, token: str) -> Holder | None:
    with database.reading() as connection:
        row = tokens.find(connection, _hashed(token))
    return Holder(row["name"], row["role"], row["hash"]) if row and tokens.is_live(row) else None
