"""Searching the archive, and working with one record."""

from collections import Counter
from typing import Annotated, Any

from fastapi import APIRouter, Query, Request, Response

from ....db.fields import FILTERS
from ....standards.errors import InputError, IntegrityError
from ....standards.language import tr
from ...archive.difference_grid import difference_grid
from ...archive.queries import is_look_up
from ...catalogue.descriptions import summaries
from ...explain.sheet import Item, Sheet
from ...explain.words import check_text
from ...reports.blocks import Report, footer, grid_block
from ...reports.mathml import MathML
from ..api.auth import Approver, reads
from ..api.responses import report_download
from ..api.settings import TheArchive
from .calculating import lead_links
from .downloads import drawing_downloads
from .history import changes, revisions_around
from .pages import Field, page, see

router = APIRouter(prefix="/archive", include_in_schema=False, dependencies=[reads])


@router.get("")
def search(request: Request, archive: TheArchive, cursor: int | None = None) -> Response:
    filters = _filters(request)
    found = archive.records(limit=50, cursor=cursor, **filters)
    return page(
        request,
        "archive.html",
        filters=filters,
        choices={name: each.choices for name, each in FILTERS.items()},
        found=found,
        look_ups=[item["id"] for item in found.items if is_look_up(archive.store, item)],
        rules=summaries(archive.store, "rule", internal=False),
    )


def _filters(request: Request) -> dict[str, Any]:
    return {name: request.query_params.get(name, "") for name in FILTERS}


@router.get("/report")
def report(request: Request, archive: TheArchive, brief: bool = False) -> Response:
    """On the ticked records, or else on all that the search found."""
    ticked = request.query_params.getlist("id")
    binder = archive.binder(ticked) if ticked else archive.binder(None, **_filters(request))
    return report_download(request, binder, "pdf", brief)


@router.get("/verify")
def verify(
    request: Request, archive: TheArchive, checkpoint: str = "", record: str = ""
) -> Response:
    try:
        outcome, fault = archive.verify(checkpoint or None), ""
        replayed = archive.replay(record) if record else None
    except IntegrityError as error:
        outcome, replayed, fault = None, None, str(error)
    return page(
        request,
        "verify.html",
        outcome=outcome,
        fault=fault,
        replayed=replayed,
        checkpoint=checkpoint,
    )


@router.get("/compare")
def compare(
    request: Request, archive: TheArchive, id: Annotated[list[str] | None, Query()] = None
) -> Response:
    if len(id or ()) != 2:
        raise InputError(tr("Choose two records to compare."))
    old, new = sorted(map(archive.sheet, id or ()), key=lambda sheet: sheet.document["time"])
    found = archive.diff(old.document["id"], new.document["id"])
    return page(
        request,
        "compare.html",
        old=old,
        new=new,
        inputs=changes(old.all_inputs, new.all_inputs),
        checks=changes(_utilisations(old), _utilisations(new)),
        results=changes(old.results, new.results),
        grid=grid_block(difference_grid(found), MathML()),
    )


def _utilisations(sheet: Sheet) -> list[Item]:
    """Two checks of one name are told apart by their order."""
    items, seen = [], Counter[str]()
    for check, shown in zip(sheet.document["checks"], sheet.checks, strict=True):
        seen[check["name"]] += 1
        name = f"{check['name']} {seen[check['name']]}"
        items.append(Item(name, shown.label, None, check_text(check)))
    return items


@router.get("/{id}")
def record(request: Request, archive: TheArchive, id: str) -> Response:
    sheet = archive.sheet(id)
    return page(
        request,
        "record.html",
        sheet=sheet,
        record=sheet.document,
        report=Report(sheet, MathML(), "folded"),
        revisions=revisions_around(archive, sheet),
        footer=footer(sheet),
        leads=lead_links(sheet, archive.store.library()),
        drawings=drawing_downloads(
            sheet, archive.store.library(), f"/api/v1/records/{sheet.document['id']}", {}
        ),
    )


@router.post("/{id}/approve")
def approve(
    request: Request,
    archive: TheArchive,
    holder: Approver,
    id: str,
    remark: Field = "",
    author: Field = "",
) -> Response:
    four_eyes = request.app.state.settings.four_eyes
    approved = archive.approve(id, note=remark, author=holder or author, four_eyes=four_eyes)
    return see(f"/archive/{approved.id}")


@router.post("/{id}/withdraw")
def withdraw(
    archive: TheArchive, holder: Approver, id: str, remark: Field = "", author: Field = ""
) -> Response:
    return see(f"/archive/{archive.withdraw(id, reason=remark, author=holder or author).id}")
