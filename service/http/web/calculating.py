"""A rule's form beside its results. The inputs are the query, so every calculation has a URL."""

from collections.abc import Mapping
from contextlib import suppress
from secrets import token_hex
from typing import Annotated, Any

from fastapi import APIRouter, Depends, HTTPException, Request, Response

from ....db.fields import DETAILS
from ....standards.definitions.canonical import sha256
from ....standards.errors import InputError
from ...archive.records import typed_inputs
from ...engine.library import Library, library_of
from ...engine.reading.paths import root_of
from ...engine.rule import Rule
from ...engine.wording.numbers import as_typed
from ...explain.onward import leads
from ...explain.sheet import Sheet
from ...figures.choosing import sketch
from ...reports.blocks import Report
from ...reports.mathml import MathML
from ..api.auth import Writer, author_of
from ..api.settings import TheArchive, TheStore
from .downloads import drawing_downloads
from .form_fields import form_tables
from .form_units import with_units
from .forms import form_columns
from .idle_inputs import idle_inputs
from .pages import CHOICES, link, page, see
from .suggestions import suggestion_lists

router = APIRouter(include_in_schema=False)
_MOST_LISTED = 15
_MOST_FIELDS = 20_000  # each cell of a table of rows is one


async def _form(request: Request) -> dict[str, str]:
    form = await request.form(max_fields=_MOST_FIELDS)
    return {name: value for name, value in form.items() if isinstance(value, str)}


def _inputs(rule: Rule, sent: Mapping[str, str]) -> dict[str, str]:
    """A name that starts with `_` belongs to the page; no input's name can."""
    own = (
        name
        for name in sent
        if name in rule.inputs or not (name.startswith("_") or name in CHOICES)
    )
    texts = with_units(rule, sent)
    return {name: texts[name] for name in own if texts[name].strip()}


def _check_link(rule: Rule, typed: Mapping[str, str], proposal: Mapping[str, Any]) -> str | None:
    onward = rule.definition.get("check_with")
    if not onward or onward["rule"] not in rule.library.refs:
        return None
    target = rule.library.compiled(onward["rule"])
    taken = {name: proposal.get(name) for name in onward["outputs"]}
    if all(value is None for value in taken.values()):
        return None
    carried = {name: value for name, value in typed.items() if root_of(name) in target.inputs}
    carried |= {name: as_typed(value) for name, value in taken.items() if value is not None}
    return link(f"/calc/{target.id}", carried)


def lead_links(sheet: Sheet, library: Library) -> list[tuple[str, str]]:
    offered = leads(sheet, library)
    return [(lead.label, link(f"/calc/{lead.rule}", lead.inputs)) for lead in offered]


def _outcome(name: str, rule: Rule, typed: Mapping[str, str]) -> dict[str, Any]:
    try:
        result = rule.evaluate(typed)
    except InputError as error:
        return {"error": error, "report": None}
    outputs, library = result.outputs, library_of(rule)
    proposed = set(rule.definition.get("check_with", {"outputs": []})["outputs"])
    # A list of alternatives, each with something to take into the check.
    row_links = {
        name: [_check_link(rule, typed, outputs | row) for row in outputs[name]]
        for name, shape in rule.outputs.items()
        if shape.item and proposed & shape.item.fields.keys() and outputs[name]
    }
    report = Report(Sheet(rule, result.to_dict()), MathML(), "folded")
    return {
        "error": None,
        "report": report,
        "most": _MOST_LISTED,
        "links": row_links,
        "onward": _check_link(rule, typed, outputs),
        "leads": lead_links(report.sheet, library),
        "drawings": drawing_downloads(report.sheet, library, f"/api/v1/rules/{name}", typed),
    }


def _calculator(
    request: Request, name: str, rule: Rule, sent: Mapping[str, str], status: int = 200, **more: Any
) -> Response:
    typed = _inputs(rule, sent)
    outcome = _outcome(name, rule, typed)
    drawing = outcome["report"] and sketch(outcome["report"].sheet)
    if not drawing:
        with suppress(InputError):
            drawing = sketch(Sheet(rule, rule.evaluate(rule.example_inputs).to_dict()))
    wrong = outcome["error"].field if outcome["error"] else None
    context = {"save_error": None, "is_example": False, **outcome, **more}
    return page(
        request,
        "calc.html",
        status,
        name=name,
        rule=rule,
        sent=sent,
        columns=form_columns(rule, typed, wrong),
        tables=form_tables(rule, typed),
        lists=suggestion_lists(rule),
        sketch=drawing,
        key=token_hex(8),
        **context,
    )


@router.get("/calc/{name}")
def calculator(request: Request, store: TheStore, name: str) -> Response:
    rule, sent = store.rule(name), dict(request.query_params)
    is_example = not sent.keys() - (CHOICES.keys() - rule.inputs.keys())
    return _calculator(
        request, name, rule, rule.example_inputs if is_example else sent, is_example=is_example
    )


@router.get("/calc/{name}/result")
def live_result(request: Request, store: TheStore, name: str) -> Response:
    rule = store.rule(name)
    typed = _inputs(rule, request.query_params)
    outcome = _outcome(name, rule, typed)
    drawing = outcome["report"] and sketch(outcome["report"].sheet)
    return page(request, "live.html", idle=idle_inputs(rule, typed), sketch=drawing, **outcome)


@router.post("/calc/{name}")
def save(
    request: Request,
    archive: TheArchive,
    name: str,
    sent: Annotated[dict[str, str], Depends(_form)],
) -> Response:
    rule = archive.store.rule(name)
    typed = _inputs(rule, sent)
    details: dict[str, Any] = {detail: sent.get(f"_{detail}", "") for detail in DETAILS}
    try:
        holder = author_of(request, "write")
    except HTTPException as refusal:
        if refusal.status_code == 401:  # sign in, then come back to what was typed
            return see(link("/signin", {"next": link(f"/calc/{name}", {**sent, "_key": None})}))
        return _calculator(request, name, rule, sent, 403, save_error=InputError(refusal.detail))
    # The key makes a double click harmless; with other values it is another request.
    key = sent.get("_key") and "web:" + sha256(repr(sent).encode())
    details |= {"author": holder or sent.get("_author"), "request_key": key}
    try:
        if old := sent.get("_revises"):
            dropped = dict.fromkeys(archive.get(old).document["inputs"].keys() & rule.inputs.keys())
            record = archive.revise(old, dropped | typed, reason=sent.get("_reason", ""), **details)
        else:
            record = archive.save(rule.evaluate(typed), **details)
    except InputError as error:
        return _calculator(request, name, rule, sent, 422, save_error=error)
    return see(f"/archive/{record.id}")


@router.get("/archive/{id}/revise")
def revision_form(request: Request, archive: TheArchive, holder: Writer, id: str) -> Response:
    old = archive.get(id).document
    sent = typed_inputs(old)
    sent |= {f"_{name}": str(old.get(name, "")) for name in DETAILS}
    sent |= {"_tags": ", ".join(old.get("tags", ())), "_revises": old["id"]}
    return see(link(f"/calc/{old['rule']['id']}", sent))
