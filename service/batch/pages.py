"""One page of a batch: worked out, saved in one transaction, and returned as result rows."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import orjson

from ...db import chain
from ...standards.definitions.canonical import sha256
from ...standards.errors import InputError
from ...standards.language import tr
from ..archive.ledger import random_id_prefix
from ..archive.records import checked_details, new_entry
from ..engine.rule import Rule

ADDED = ("verdict", "error", "record", "warnings", "outcome", "doubts")
ERRORS_KEPT = 10
Case = tuple[
    int, list[Any], dict[str, Any] | str
]  # a line's number, its cells, its inputs or its fault


class Job(NamedTuple):
    name: str  # the same for the same rule versions, author, details and header
    author: str
    details: dict[str, Any]
    detail_places: list[tuple[int, str]]  # the columns that also fill the record's fields


@dataclass
class Tally:
    rows: int = 0
    passed: int = 0
    incomplete: int = 0
    failed: int = 0
    errors: int = 0
    saved: int = 0
    already_saved: int = 0
    first_errors: list[str] = field(default_factory=list)

    def add(self, other: "Tally") -> None:
        for name, value in vars(other).items():
            setattr(self, name, getattr(self, name) + value)
        del self.first_errors[ERRORS_KEPT:]


Save = Callable[[Rule, list[chain.Pending]], list[str]]
Page = tuple[list[list[Any]], Tally]


def digest(value: object) -> str:
    try:
        data = orjson.dumps(value)
    except TypeError:  # what JSON cannot hold, such as an integer of thirty digits
        data = ascii(value).encode()
    return sha256(data)[:20]


def run_page(rule: Rule, save: Save | None, job: Job, cases: list[Case]) -> Page:
    tally, prefix = Tally(len(cases)), random_id_prefix()
    waiting, pending = [], []
    uses = orjson.Fragment(orjson.dumps(rule.used))  # a quarter of each record, and the same in all
    for line, row, typed in cases:
        try:
            if isinstance(typed, str):
                raise InputError(typed)
            content = rule.evaluate(typed).content()
            if save:
                # The same row on the same line of a job is one record, however often it runs.
                key = f"batch:{job.name}:{line:08}:{digest((row, typed))}"
                header = _header(job, row, prefix, key)
                pending.append(chain.pending({**header, **content, "uses": uses}))
                waiting.append(row)
        except InputError as error:
            problem = tr("line {line}: {error}", line=line, error=error)
            tally.errors += 1
            tally.first_errors.append(problem)
            row += [None] * len(rule.outputs) + [None, problem, None, None, None, None]
        else:
            tally.failed += content["outcome"] == "fail"
            tally.incomplete += content["outcome"] == "incomplete"
            row += [output["value"] for output in content["outputs"].values()]
            row += (
                content["verdict"],
                None,
                None,
                " ".join([w["message"] for w in content["warnings"]]),
                content["outcome"],
                " ".join([doubt["message"] for doubt in content["doubts"]]),
            )
    tally.passed = tally.rows - tally.failed - tally.incomplete - tally.errors
    if save and pending:
        for row, item, id in zip(waiting, pending, save(rule, pending), strict=True):
            row[ADDED.index("record") - len(ADDED)] = id
            tally.saved += id == item.id
        tally.already_saved = len(pending) - tally.saved
    return [row for _, row, _ in cases], tally


def _header(job: Job, row: list[Any], id_prefix: str, key: str) -> dict[str, Any]:
    header = new_entry("record", job.author, id_prefix) | job.details
    if job.detail_places:
        header |= checked_details(
            {name: None if row[i] is None else str(row[i]) for i, name in job.detail_places}
        )
    header["request_key"] = key
    return header
