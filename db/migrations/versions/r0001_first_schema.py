"""The catalogue, the chain and the tokens."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None

_REFUSAL = "shafthub never changes or removes what it has stored"
# SQLite's INSERT OR REPLACE deletes without firing a delete trigger, so clashes are caught too.
_UNIQUE = {
    "definitions": ("hash",),
    "publications": ("number",),
    "packages": ("fingerprint",),
    "entries": ("number", "id", "request_key"),
}


def _texts(names: str, nullable: bool = False) -> list[sa.Column[str]]:
    return [sa.Column(name, sa.String, nullable=nullable) for name in names.split()]


def upgrade() -> None:
    op.create_table(
        "definitions",
        sa.Column("hash", sa.String, primary_key=True),
        *_texts("kind id"),
        sa.Column("version", sa.Integer, nullable=False),
        sa.Column("body", sa.LargeBinary, nullable=False),
    )
    op.create_table(
        "publications",
        sa.Column("number", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("hash", sa.String, sa.ForeignKey("definitions.hash"), nullable=False),
        *_texts("origin time"),
    )
    op.create_table(
        "packages", sa.Column("fingerprint", sa.String, primary_key=True), *_texts("time")
    )
    op.create_table(
        "entries",
        sa.Column("number", sa.Integer, primary_key=True, autoincrement=False),
        *_texts("hash id kind time author"),
        *_texts(
            "rule verdict title project part tags note revises subject request_key", nullable=True
        ),
        sa.Column("body", sa.LargeBinary, nullable=False),
    )
    op.create_index("ix_entries_id", "entries", ["id"], unique=True)
    for column in ("request_key", "subject", "revises", "project", "part"):
        filled = sa.text(f"{column} IS NOT NULL")
        op.create_index(
            f"ix_entries_{column}",
            "entries",
            [column],
            unique=column == "request_key",
            sqlite_where=filled,
            postgresql_where=filled,
        )
    op.create_table(
        "tokens",
        sa.Column("hash", sa.String, primary_key=True),
        *_texts("name role created"),
        *_texts("revoked", nullable=True),
    )
    if op.get_bind().dialect.name == "sqlite":
        _guard_sqlite()
    else:
        _guard_postgres()


def _guard_sqlite() -> None:
    refuse = f"BEGIN SELECT RAISE(ABORT, '{_REFUSAL}'); END"
    for table, columns in _UNIQUE.items():
        for event in ("update", "delete"):
            op.execute(f"CREATE TRIGGER {table}_no_{event} BEFORE {event} ON {table} {refuse}")
        clash = " OR ".join(f"EXISTS (SELECT 1 FROM {table} WHERE {c} = NEW.{c})" for c in columns)
        op.execute(
            f"CREATE TRIGGER {table}_no_replace BEFORE INSERT ON {table} WHEN {clash} {refuse}"
        )


def _guard_postgres() -> None:
    op.execute(
        "CREATE FUNCTION shafthub_refuse() RETURNS trigger LANGUAGE plpgsql AS "
        f"$$ BEGIN RAISE EXCEPTION '{_REFUSAL}'; END $$"
    )
    for table in _UNIQUE:
        op.execute(
            f"CREATE TRIGGER {table}_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON {table} "
            "FOR EACH STATEMENT EXECUTE FUNCTION shafthub_refuse()"
        )
