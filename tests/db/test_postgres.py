"""A team's server: its locales, its grants, a pooler, and a client that stops."""

import getpass
import os
import tempfile
import uuid
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from helpers import (
    EXAMPLES,
    ROOT,
    free_port,
    key_check,
    listening,
    postgres_database,
    postgres_server,
    program,
    released_file,
    sql,
)

import shafthub
from shafthub import StorageError
from shafthub.db import chain
from shafthub.service.archive.backups import copy_database
from shafthub.service.catalogue.store import Store


@pytest.mark.parametrize(
    "options",
    [
        "ENCODING 'SQL_ASCII' LOCALE 'C'",
        "ENCODING 'UTF8' LOCALE 'C'",
        "LOCALE_PROVIDER icu ICU_LOCALE 'da'",
    ],
)
def test_any_locale_finds_the_same(options, monkeypatch):
    with postgres_database(f"TEMPLATE template0 {options}") as url, shafthub.open(url) as archive:
        new_id = chain.new_id
        monkeypatch.setattr(chain, "new_id", lambda: new_id("baa1"))
        id = archive.save(key_check(), title="ŁOŻYSKO (a+b) 5%", tags=["Żółty"], author="Åse").id
        for filters in (
            {"title": "łożysko (A+B)"},
            {"text": "åSE"},
            {"tags": "ŻÓŁTY"},
            {"since": "2020-01-01"},
        ):
            assert [item["title"] for item in archive.records(**filters).items] == [
                "ŁOŻYSKO (a+b) 5%"
            ]
        assert not archive.records(title="ł.żysko").items
        assert archive.get("b").id == archive.get("ba").id == id
        assert archive.verify().entries == 1


@contextmanager
def account(database, role):
    name, server = f"shafthub_test_{uuid.uuid4().hex}", postgres_server()
    sql(server, f"CREATE ROLE {name} LOGIN PASSWORD 'of-a-test' IN ROLE shafthub_{role}")
    try:
        yield f"postgresql://{name}:of-a-test@{database.rpartition('@')[2]}"
    finally:
        sql(server, f"DROP ROLE {name}")


def test_the_shipped_grants_allow_each_role_its_work_and_no_more(filled_postgres, cli, tmp_path):
    for _ in range(2):
        sql(filled_postgres, (ROOT / "deploy" / "grants.sql").read_text())
    cli("calc", "key.check", "d=50", "length=63", "--db", filled_postgres)
    cli("tokens", "create", "QA", "--db", filled_postgres)
    work = {
        "read": [("fit", "50", "H7"), ("records", "verify"), ("records", "list")],
        "save": [
            ("calc", "key.check", "d=50", "length=63", "--tag", "x"),
            ("records", "approve", "last"),
        ],
        "publish": [("standards", "add", EXAMPLES / "own-standards" / "key-fits.yaml")],
        "tokens": [("tokens", "create", "Eve", "--role", "approve"), ("tokens", "revoke", "QA")],
    }
    for role, allowed in (
        ("reader", "read"),
        ("writer", "read save"),
        ("service", "read save"),
        ("publisher", "read save publish"),
    ):
        with account(filled_postgres, role) as url:
            for kind, commands in work.items():
                for words in commands:
                    done = cli(*words, "--db", url, status=0 if kind in allowed else 3)
                    assert kind in allowed or "permission denied" in done.stderr
            for statement in (
                "UPDATE tokens SET role = 'approve'",
                "DROP TRIGGER entries_append_only ON entries",
                "UPDATE tokens SET last_used = ''",
            ):
                if role == "service" and "last_used" in statement:
                    sql(url, statement)
                    continue
                with pytest.raises(Exception, match=r"permission denied|must be owner"):
                    sql(url, statement)
    assert "Intact: 7" in cli("records", "verify", "--db", filled_postgres).output


def test_a_read_only_server_answers_a_newer_install(filled_postgres, cli, monkeypatch):
    sql(
        filled_postgres,
        f"ALTER DATABASE {filled_postgres.rpartition('/')[2]} SET default_transaction_read_only = on",
    )
    monkeypatch.setattr(
        "shafthub.standards.definitions.package.fingerprint", lambda: "a later release"
    )
    assert "+0.025" in cli("fit", "50", "H7", "--db", filled_postgres).output


def test_a_stalled_writer_is_named_and_then_loses_the_lock(filled_postgres, monkeypatch):
    monkeypatch.setattr("shafthub.db.database.IDLE_SECONDS", 4)
    result = key_check()
    with shafthub.open(filled_postgres) as stalled, shafthub.open(filled_postgres) as other:
        other.save(result)
        with (
            pytest.raises(StorageError, match=r"idle-in-transaction|closed"),
            stalled.ledger.database.writing(),
        ):
            other.store.location.wait_seconds = 0.1
            with pytest.raises(StorageError, match=f"held by 'shafthub {getpass.getuser()}@"):
                other.save(result)
            other.store.location.wait_seconds = 100
            other.save(result)
        stalled.save(result)
        assert other.verify().entries == 3


def test_it_works_through_pgbouncer_in_transaction_mode(filled_postgres, cli):
    server, port = urlsplit(filled_postgres), free_port()
    with tempfile.TemporaryDirectory() as folder:
        os.chmod(folder, 0o755)
        Path(folder, "users").write_text(f'"{server.username}" "{server.password or ""}"\n')
        Path(folder, "ini").write_text(
            f"[databases]\n* = host={server.hostname} port={server.port or 5432}\n[pgbouncer]\nlisten_addr = 127.0.0.1\n"
            f"listen_port = {port}\nunix_socket_dir =\nauth_type = scram-sha-256\nauth_file = {folder}/users\n"
            "pool_mode = transaction\ndefault_pool_size = 1\n"
        )
        as_nobody = ["-u", "nobody"] if os.geteuid() == 0 else []  # it refuses to run as root
        with listening([program("pgbouncer"), "-q", *as_nobody, f"{folder}/ini"], port):
            url = f"postgresql://{server.netloc.rpartition('@')[0]}@127.0.0.1:{port}{server.path}"
            for _ in range(2):
                cli("calc", "key.check", "d=50", "length=63", "--db", url)
                cli("records", "approve", "last", "--db", url)
            assert "Intact: 4" in cli("records", "verify", "--db", url).output


def test_a_writer_of_the_first_release_can_save_tags_after_the_upgrade(postgres, cli, tmp_path):
    copy_database(Store(released_file(tmp_path)[0]), postgres)
    name = f"Anna {uuid.uuid4().hex[:8]}"
    sql(postgres, f'CREATE ROLE "{name}"')
    try:
        sql(postgres, f'GRANT SELECT, INSERT ON entries TO "{name}"')
        cli("db", "upgrade", "--db", postgres)
        for right, held in (("SELECT", True), ("INSERT", True), ("DELETE", False)):
            asked = f"SELECT has_table_privilege('{name}', 'tagged', '{right}')"
            assert sql(postgres, asked) == [(held,)]
    finally:
        sql(postgres, f'DROP OWNED BY "{name}"; DROP ROLE "{name}"')
