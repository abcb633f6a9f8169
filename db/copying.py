"""Whole-database copies, consistent while others write."""

import sqlite3
from collections.abc import Callable
from contextlib import closing
from pathlib import Path

from sqlalchemy import func, select

from ..standards.errors import InputError
from ..standards.files.whole_files import replacing
from ..standards.language import tr
from .database import Database
from .location import Location
from .models import ALL_TABLES, definitions, entries, tokens

_ROWS_AT_ONCE = 200


def back_up_file(location: Location, destination: Path) -> None:
    with (
        replacing(destination) as partial,
        location.faults(),
        closing(location.connect()) as source,
        closing(sqlite3.connect(partial)) as copy,
    ):
        source.backup(copy)


def copy_rows(source: Database, target: Database, progress: Callable[[int], None]) -> None:
    """Fills `target`, which must have the schema and nothing else, in one transaction."""
    with source.snapshot() as reader, target.writing() as writer:
        for table in (definitions, entries, tokens):
            if writer.scalar(select(func.count()).select_from(table)):
                raise InputError(
                    tr(
                        "{location} is already in use; copy into a new database.",
                        location=target.location,
                    )
                )
        for table in ALL_TABLES:
            (key,) = table.primary_key
            page = select(table).order_by(key).limit(_ROWS_AT_ONCE)
            rows = reader.execute(page).mappings().all()
            while rows:
                writer.execute(table.insert(), [dict(row) for row in rows])
                progress(len(rows) if table is entries else 0)
                rows = reader.execute(page.where(key > rows[-1][key.name])).mappings().all()
