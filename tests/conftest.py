import os
import shutil
from contextlib import closing

import pytest
from click.testing import CliRunner
from helpers import postgres_database
from hypothesis import settings

import shafthub
from shafthub.cli.commands import cli as root_command
from shafthub.service.archive.backups import copy_database
from shafthub.service.catalogue.store import Store

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def template(tmp_path_factory):
    """A filled database to copy. Its twin is the default, so no test touches the user's own."""
    folder = tmp_path_factory.mktemp("standards")
    with closing(Store(folder / "template.db")) as store:
        store.library()
    for name in ("LANG", "AUTHOR", "UNITS", "COMPANY", "LOGO"):
        os.environ.pop(f"SHAFTHUB_{name}", None)
    for name in ("COLUMNS", "LINES"):  # readline sets them for the workers of a parallel run
        os.environ.pop(name, None)
    os.environ["SHAFTHUB_DB"] = str(shutil.copy(folder / "template.db", folder / "default.db"))
    return folder / "template.db"


@pytest.fixture(scope="session")
def store(template):
    with closing(Store()) as opened:
        yield opened


@pytest.fixture
def sqlite(template, tmp_path):
    return str(shutil.copy(template, tmp_path / "archive.db"))


@pytest.fixture
def postgres():
    """An empty database."""
    with postgres_database() as url:
        yield url


@pytest.fixture(scope="session")
def postgres_template(template):
    with postgres_database() as url:
        copy_database(Store(template), url)
        yield url.rpartition("/")[2]


@pytest.fixture
def filled_postgres(postgres_template):
    with postgres_database(f"TEMPLATE {postgres_template}") as url:
        yield url


@pytest.fixture(params=["sqlite", "filled_postgres"], ids=["sqlite", "postgres"])
def database(request):
    """It holds the standards, whose publication is entry 1 of its chain."""
    return request.getfixturevalue(request.param)


@pytest.fixture
def archive(database):
    with shafthub.open(database) as opened:
        yield opened


@pytest.fixture
def cli(sqlite):
    """Runs a command in this process and checks its exit status."""

    def run(*words, status=0, input=None):
        result = CliRunner().invoke(
            root_command, ["--db", sqlite, *map(str, words)], input, catch_exceptions=False
        )
        assert result.exit_code in (status if isinstance(status, tuple) else (status,)), (
            result.output
        )
        return result

    return run
