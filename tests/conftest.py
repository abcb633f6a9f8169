import os
import shutil
import uuid
from contextlib import closing

import pytest
from click.testing import CliRunner
from helpers import unavailable
from hypothesis import settings

import shafthub
from shafthub.cli.commands import cli as root_command
from shafthub.service.catalogue.store import Store

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def template(tmp_path_factory):
    """A filled database to copy. Its twin is the default, so no test touches the user's own."""
    folder = tmp_path_factory.mktemp("standards")
    with closing(Store(folder / "template.db")) as store:
        store.library()
    for name in ("SHAFTHUB_LANG", "SHAFTHUB_AUTHOR"):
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
    server = os.environ.get("SHAFTHUB_TEST_POSTGRES")
    if not server:
        unavailable("PostgreSQL tests: set SHAFTHUB_TEST_POSTGRES to a server's URL")
    import psycopg

    name = f"shafthub_test_{uuid.uuid4().hex}"
    with psycopg.connect(server, autocommit=True) as admin:
        admin.execute(f"CREATE DATABASE {name}")
        yield f"{server.rpartition('/')[0]}/{name}"
        admin.execute(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture(params=["sqlite", "postgres"])
def database(request):
    return request.getfixturevalue(request.param)


@pytest.fixture
def archive(database):
    with shafthub.open(database) as opened:
        yield opened


@pytest.fixture
def cli(sqlite):
    """Runs a command in this process and checks its exit status."""

    def run(*words, status=0):
        result = CliRunner().invoke(
            root_command, ["--db", sqlite, *map(str, words)], catch_exceptions=False
        )
        assert result.exit_code in (status if isinstance(status, tuple) else (status,)), (
            result.output
        )
        return result

    return run
