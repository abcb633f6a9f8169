"""A spreadsheet that is dropped on a page, and the page that brings it back with its results."""

import re
from base64 import b64encode
from typing import Annotated, Any, Literal, NamedTuple

from fastapi import APIRouter, Form, HTTPException, Request, Response, UploadFile
from pydantic import BaseModel

from ....standards.errors import InputError
from ...engine.wording.numbers import value_text
from ...explain.words import percent_text
from .. import uploads
from ..api.batches import BatchOptions, run_upload
from ..api.settings import TheStore
from .pages import link, page, see

router = APIRouter(prefix="/batch", include_in_schema=False)
_MOST_LISTED = 100
_MOST_COLUMNS = 12
_WORST_FIRST = ("refused", "fail", "incomplete", "pass", None)


class Sent(BaseModel):
    """The page's form. A list is a text with an item to a line."""

    file: UploadFile | str = ""  # a text where none was chosen
    format: Literal["xlsx", "csv", "csv;"] = "xlsx"
    save: bool = False
    set: str = ""
    map: str = ""
    keep: str = ""
    sheet: str = ""
    encoding: str = ""
    project: str = ""
    author: str = ""

    def options(self) -> BatchOptions:
        return BatchOptions(
            format="xlsx" if self.format == "xlsx" else "csv",
            semicolons=self.format == "csv;",
            save=self.save,
            set=_lines(self.set),
            map=_lines(self.map),
            keep=_lines(self.keep),
            sheet=self.sheet or None,
            encoding=self.encoding.strip() or None,
            project=self.project,
            author=self.author,
        )


class ListedRow(NamedTuple):
    number: int
    cells: list[str]
    outcome: str | None
    utilisation: str
    reason: str
    record: str | None


def _lines(text: str) -> list[str]:
    return [line.strip() for line in text.splitlines() if line.strip()]


def _listed_row(number: int, own: list[Any], added: dict[str, Any]) -> ListedRow:
    outcome = "refused" if added["error"] else added["outcome"]
    doubts = added["doubts"] if outcome == "incomplete" else None
    return ListedRow(
        number,
        [value_text(cell) for cell in own],
        outcome,
        percent_text(added["utilisation"], outcome != "fail"),
        added["error"] or doubts or added["governing_check"] or "",
        added["record"],
    )


def _overview(done: uploads.Calculated) -> tuple[list[str], list[ListedRow]]:
    """The file's first columns with each row's outcome, the rows that need a look first."""
    kinds = [column.kind for column in done.columns]
    own = [each for each in done.columns if each.kind in ("input", "copied")][:_MOST_COLUMNS]
    headings = [
        each.heading if each.unit in each.heading else f"{each.heading} [{each.unit}]"
        for each in own
    ]
    rows = [
        _listed_row(number, row[: len(own)], dict(zip(kinds, row, strict=True)))
        for number, row in enumerate(done.rows, 1)
    ]
    return headings, sorted(rows, key=lambda row: _WORST_FIRST.index(row.outcome))[:_MOST_LISTED]


def _shown(done: uploads.Calculated, file_name: str, form: str) -> dict[str, Any]:
    headings, rows = _overview(done)
    media_type = uploads.RESULT_TYPES[form].partition(";")[0]
    return {
        "summary": done.summary,
        "headings": headings,
        "rows": rows,
        "file_name": file_name,
        "download_name": f"{file_name.rpartition('.')[0] or file_name}-results.{form}",
        # The page itself carries the file, so the service keeps nothing.
        "download": f"data:{media_type};base64,{b64encode(done.content).decode()}",
    }


def _batch_page(
    request: Request, store: TheStore, name: str, sent: Sent, status: int = 200, **more: Any
) -> Response:
    rule = store.rule(name)
    return page(
        request,
        "batch.html",
        status,
        name=name,
        rule=rule,
        sent=sent,
        most_rows=uploads.most_rows(rule),
        most_seconds=uploads.MOST_SECONDS,
        **{"summary": None, "error": None, **more},
    )


@router.get("/{name}")
def batch_form(request: Request, store: TheStore, name: str) -> Response:
    return _batch_page(request, store, name, Sent())


@router.post("/{name}")
def batch_results(
    request: Request, store: TheStore, name: str, sent: Annotated[Sent, Form()]
) -> Response:
    content, file_name = b"", ""
    if not isinstance(sent.file, str):
        content = sent.file.file.read()
        file_name = re.split(r"[/\\]", sent.file.filename or "file")[-1][-100:]
    options = sent.options()
    try:
        _, done = run_upload(request, name, content, file_name, options)
    except HTTPException as refusal:
        if refusal.status_code == 401:
            return see(link("/signin", {"next": f"/batch/{name}"}))
        return _batch_page(request, store, name, sent, 403, error=refusal.detail)
    except InputError as error:
        return _batch_page(request, store, name, sent, 422, error=str(error))
    return _batch_page(request, store, name, sent, **_shown(done, file_name, options.format))
