"""Access tokens, kept only as hashes."""

from collections.abc import Sequence
from typing import Any

from sqlalchemy import Connection, select

from .database import now
from .models import tokens

_live = tokens.c.revoked.is_(None)


def add(connection: Connection, hash: str, name: str, role: str) -> None:
    connection.execute(
        tokens.insert(), {"hash": hash, "name": name, "role": role, "created": now()}
    )


def revoke(connection: Connection, name: str) -> bool:
    update = tokens.update().where(tokens.c.name == name, _live).values(revoked=now())
    return connection.execute(update).rowcount > 0


def find(connection: Connection, hash: str) -> Any:
    return connection.execute(select(tokens).where(tokens.c.hash == hash, _live)).first()


def every(connection: Connection) -> Sequence[Any]:
    return connection.execute(select(tokens).order_by(tokens.c.created)).all()
