"""Creates the schema or brings it up to date."""

import sqlite3
import time
from contextlib import closing
from pathlib import Path

from alembic import command
from alembic.config import Config

from . import catalogue
from .copying import back_up_file
from .database import Database, now
from .location import WAIT_SECONDS, Location

MIGRATIONS = Path(__file__).parent / "migrations"


def alembic_config() -> Config:
    config = Config()
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    return config


def upgrade(location: Location, back_up: bool = True) -> Path | None:
    """Returns the backup that was made first, if a SQLite file had to be migrated."""
    backup = None
    with closing(Database(location)) as database:
        with database.reading() as connection:
            revision = catalogue.schema_revision(location, connection.exec_driver_sql)
        if revision is None and location.path and not location.read_only:
            _prepare_file(location)
        if revision == catalogue.REVISIONS[-1]:
            return None
        with database.writing() as connection:
            # Another process may have done the work while this one waited for the lock.
            revision = catalogue.schema_revision(location, connection.exec_driver_sql)
            if revision not in (None, catalogue.REVISIONS[-1]) and location.path and back_up:
                stamp = "".join(filter(str.isdigit, now()))
                backup = Path(f"{location.path}.schema-{revision}.{stamp}.bak")
                back_up_file(location, backup)
            config = alembic_config()
            config.attributes["connection"] = connection
            command.upgrade(config, "head")
    return backup


def _prepare_file(location: Location) -> None:
    """Write-ahead logging lets readers work beside a writer. Turning it on never waits."""
    deadline = time.monotonic() + WAIT_SECONDS
    with location.faults(), closing(location.connect()) as connection:
        while True:
            try:
                connection.execute("PRAGMA page_size = 16384")
                connection.execute("PRAGMA journal_mode = WAL")
                return
            except sqlite3.OperationalError as error:
                if "locked" not in str(error) or time.monotonic() > deadline:
                    raise
                time.sleep(0.02)
