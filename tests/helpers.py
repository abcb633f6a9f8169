import json
import os
import subprocess
import sys
import textwrap
import time
from contextlib import closing, contextmanager
from functools import cache
from pathlib import Path

import httpx
import pytest

import shafthub
from shafthub.db.location import Location
from shafthub.service.catalogue.proving import prove
from shafthub.service.engine.library import Library
from shafthub.standards.definitions import package
from shafthub.standards.definitions.drafts import read_drafts, salvaged_draft
from shafthub.standards.files.yaml_reader import parse_yaml

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"
PROGRAM = [sys.executable, "-m", "shafthub"]
GEAR = {"d": 50, "length": 70, "hub_outer": 90, "fit": "H7/s6", "shaft_yield": 370,
        "hub_yield": 370, "shaft_rz": 3.2, "hub_rz": 3.2, "torque": 200}  # fmt: skip
MARKUP = '<script>alert(1)</script> *b* _i_ [a](b) #panic("x") $x$ `c` \\ "q" | & =1+1'


def unavailable(reason):
    """A skip on a developer's machine, and a failure in CI."""
    (pytest.fail if os.environ.get("SHAFTHUB_TEST_EVERYTHING") else pytest.skip)(reason)


@cache
def shipped():
    return read_drafts(*map(Path, package.FOLDERS))


@cache
def definitions(kind):
    """The shipped tables or rules, without the sets of inputs."""
    found = {draft.id: json.loads(draft.body) for draft in shipped() if draft.kind == kind}
    return {id: definition for id, definition in found.items() if not id.startswith("inputs.")}


def examples(internal=False):
    return [
        pytest.param(draft.id, example, id=f"{draft.id}-{number}")
        for draft in shipped()
        if draft.kind == "rule" and (internal or not draft.stored().rule.get("internal"))
        for number, example in enumerate(draft.stored().examples, 1)
    ]


def yaml_text(body, id="t.rule", version=1):
    """In format 1, unless the body says `format: 2`."""
    head = f"id: {id}\nversion: {version}\ntitle: Test\nsource: {{standard: Test}}\n"
    return head + textwrap.dedent(body).strip() + "\n"


def library_of(**bodies):
    """Each keyword is the id after `t.`; its text starts on line 5 of the file."""
    drafts = [
        salvaged_draft(parse_yaml(yaml_text(body, f"t.{name}"), f"{name}.yaml"))
        for name, body in bodies.items()
    ]
    return prove(drafts, Library((), None))


def rule_of(body, **others):
    return library_of(rule=body, **others).rule("t.rule")


def key_check(torque=300, **more):
    return shafthub.calculate("key.check", **{"d": 50, "length": 63, "torque": torque, **more})


def process(*words, **options):
    return subprocess.run(
        [*PROGRAM, *map(str, words)], capture_output=True, encoding="utf-8", timeout=120, **options
    )


def sql(database, statement, *parameters):
    location = Location(database)
    with closing(location.connect()) as connection:
        cursor = connection.execute(
            statement.replace("?", "%s") if location.url else statement, parameters
        )
        return cursor.fetchall() if cursor.description else None


def tamper(database, statement, *parameters):
    """As someone who owns the database: the guards go first."""
    if Location(database).url:
        sql(database, "DROP FUNCTION IF EXISTS shafthub_refuse CASCADE")
    else:
        for (name,) in sql(database, "SELECT name FROM sqlite_master WHERE type = 'trigger'"):
            sql(database, f"DROP TRIGGER {name}")
    sql(database, statement, *parameters)


@contextmanager
def serving(database, *options, env=None):
    """A real server on a free loopback port: its URL and its process."""

    command = [*PROGRAM, "serve", "--db", database, "--port", "0", "--json", *options]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=env) as server:
        try:
            url = json.loads("".join(server.stdout.readline() for _ in range(3)))["url"].rstrip("/")
            for _ in range(600):
                try:
                    httpx.get(f"{url}/health", trust_env=False)
                    break
                except httpx.TransportError:
                    time.sleep(0.1)
            yield url, server
        finally:
            server.terminate()
