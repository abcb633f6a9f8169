"""One page of a batch: worked out, saved in one transaction, and returned as result rows."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import orjson

from ...db import chain
from ...db.authors import Author
from ...db.texts import checked_details
from ...standards.definitions.canonical import sha256
from ...standards.errors import InputError
from ...standards.language import tr
from ...standards.measures.systems import AUTO, showing
from ..archive.ledger import random_id_prefix
from ..engine.reading.doubts import reading_doubt
from ..engine.reading.paths import recorded_by_path
from ..engine.record_types import Calculation, Check, Remark
from ..engine.rule import Rule
from ..engine.wording.checks import check_label
from ..engine.wording.remarks import remark_text
from ..explain.checks import governing
from .reading.cells import Case
from .reading.columns import ADDED

ERRORS_KEPT = 10


class Job(NamedTuple):
    name: str  # the same for the same rule versions, author, details and header
    author: Author
    details: dict[str, Any]
    detail_places: list[tuple[int, str]]  # the columns that also fill the record's fields
    numbers: list[tuple[int, str, float, float]]  # place, input, and 0 and 1 of the heading's unit
    units: str = AUTO  # that its messages are written in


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
    with showing(job.units):
        return _run_page(rule, save, job, cases)


def _run_page(rule: Rule, save: Save | None, job: Job, cases: list[Case]) -> Page:
    tally, prefix = Tally(len(cases)), random_id_prefix()
    waiting, pending = [], []
    common = chain.new_entry("record", job.author) | job.details
    for line, row, typed, unread in cases:
        try:
            if isinstance(typed, str):
                raise InputError(typed)
            doubts = [reading_doubt(rule.id, kind, about, {}) for kind, about in unread]
            result = rule.evaluate(typed, doubts)
            content = result.content()
            if save:
                # The same row on the same line of a job is one record, however often it runs.
                key = f"batch:{job.name}:{line:08}:{digest((row, typed, *unread))}"
                own = {"id": chain.new_id(prefix), **_details(job, row), "request_key": key}
                pending.append(chain.pending({**common, **own, **content}))
                waiting.append(row)
        except InputError as error:
            problem = tr("line {line}: {error}", line=line, error=error)
            tally.errors += 1
            tally.first_errors.append(problem)
            row += [None] * len(rule.outputs)
            row += [problem if name == "error" else None for name in ADDED]
        else:
            tally.failed += content["outcome"] == "fail"
            tally.incomplete += content["outcome"] == "incomplete"
            _write_back(row, job, rule, content)
            row += result.outputs.values()
            row += _added(rule, content, job.units)
    tally.passed = tally.rows - tally.failed - tally.incomplete - tally.errors
    if save and pending:
        for row, item, id in zip(waiting, pending, save(rule, pending), strict=True):
            row[ADDED.index("record") - len(ADDED)] = id
            tally.saved += id == item.id
        tally.already_saved = len(pending) - tally.saved
    return [case.row for case in cases], tally


def _write_back(row: list[Any], job: Job, rule: Rule, content: Calculation) -> None:
    """Puts the values that were used into the row.

    A value in doubt stays as it was typed, or a batch on the result file would lose the doubt.
    """
    inputs = recorded_by_path(content["inputs"]) if rule.whole_inputs else content["inputs"]
    doubted = [doubt.get("about") for doubt in content["doubts"]]
    for place, name, zero, step in job.numbers:
        given = inputs.get(name)
        if name in doubted and given:
            row[place] = given["typed"]
        elif given and "typed" in given:
            value = given["value"]
            if step != 1 or zero:
                value = float(f"{(value - zero) / step:.12g}")
            row[place] = int(value) if value.is_integer() else value


def _added(rule: Rule, content: Calculation, units: str) -> tuple[Any, ...]:
    """In the order of ADDED."""
    check = governing(content["checks"])
    return (
        content["verdict"],
        None,
        None,
        _said(rule, content["warnings"], units),
        content["outcome"],
        _said(rule, content["doubts"], units),
        check and _check_text(rule, check),
        check and check["utilisation"],
    )


def _check_text(rule: Rule, check: Check) -> str:
    """The check's label. A label states what should hold, so a failure says `Not met` first."""
    label = check_label(rule, check)
    return label if check["passed"] else tr("Not met: {check}", check=label)


def _said(rule: Rule, remarks: list[Remark], units: str) -> str:
    if units == AUTO:
        return " ".join([remark["message"] for remark in remarks])
    return " ".join([remark_text(rule, remark) for remark in remarks])


def _details(job: Job, row: list[Any]) -> dict[str, Any]:
    if not job.detail_places:
        return {}
    return checked_details({name: _detail(name, row[place]) for place, name in job.detail_places})


def _detail(name: str, cell: Any) -> Any:
    if name == "tags" and isinstance(cell, list):
        return [str(tag) for tag in cell]
    return None if cell is None else str(cell)
