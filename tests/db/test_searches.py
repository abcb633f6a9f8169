"""A search by tag, author or outcome goes through an index, so a large archive does not slow it."""

import pytest
from helpers import key_check, released_file, sql
from sqlalchemy import event

import shafthub
from shafthub.service.archive.backups import copy_database


def found(archive, **filters):
    return [item["title"] for item in archive.records(**filters).items]


@pytest.fixture
def three(archive):
    archive.save(key_check(), title="a", tags=["pump", "2026"], author="Ola")
    archive.save(key_check(9000), title="b", tags=["pump"], author="Jan", project="P")
    archive.save(key_check(), title="c", tags=["pumps", "2026"], author="Ola", project="P")
    return archive


def test_filters_combine_and_page(three):
    assert found(three, tags=["pump"]) == ["b", "a"]
    assert found(three, tags=["pump", "2026"]) == ["a"]
    assert found(three, tags=["pump"], author="Ola") == ["a"]
    assert found(three, tags=["2026"], project="P") == ["c"]
    assert found(three, author="Jan", outcome="fail") == ["b"]
    first = three.records(tags=["2026"], limit=1)
    assert found(three, tags=["2026"], cursor=first.next) == ["a"]


@pytest.mark.parametrize(
    ("filters", "index"),
    [
        ({"tags": ["pump"]}, "tagged USING PRIMARY KEY"),
        ({"tags": ["pump"], "outcome": "pass"}, "tagged USING PRIMARY KEY"),
        ({"author": "Ola"}, "ix_entries_author"),
        ({"outcome": "fail"}, "ix_entries_outcome"),
        ({"author": "Ola", "outcome": "pass", "project": "P"}, "ix_entries_project"),
    ],
)
def test_sqlite_neither_scans_nor_sorts(sqlite, filters, index):
    asked = []
    with shafthub.open(sqlite) as archive:
        engine = archive.ledger.database._engine
        event.listen(engine, "before_cursor_execute", lambda *call: asked.append(call[2:4]))
        archive.records(**filters)
        statement, values = next(each for each in asked if "ORDER BY" in each[0])
        with archive.ledger.database.reading() as connection:
            plan = str(connection.exec_driver_sql(f"EXPLAIN QUERY PLAN {statement}", values).all())
    assert index in plan and "SCAN" not in plan and "TEMP B-TREE" not in plan


def test_a_tag_lost_from_its_index_is_noticed_and_a_copy_mends_it(three, database, tmp_path):
    sql(database, "DELETE FROM tagged WHERE tag = 'pumps'")
    with pytest.raises(shafthub.IntegrityError, match="hides it from a search"):
        three.verify()
    assert copy_database(three.store, str(tmp_path / "copy.db")).entries == 3
    with shafthub.open(tmp_path / "copy.db") as copy:
        assert found(copy, tags=["pumps"]) == ["c"]


def test_a_tag_put_into_the_index_finds_nothing(three, database):
    sql(database, "INSERT INTO tagged SELECT 'approved', number FROM entries")
    assert found(three, tags=["approved"]) == []


def test_the_first_releases_tags_are_indexed(tmp_path):
    file, _ = released_file(tmp_path)
    id, tags = sql(file, "SELECT id, tags FROM entries WHERE tags IS NOT NULL")[-1]
    with shafthub.open(file) as archive:
        assert archive.records(tags=[tags.split("\n")[1]]).items[0]["id"] == id
