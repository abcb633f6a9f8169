"""Look-ups, tables and rules. These are open to everyone who can reach the service."""

from collections.abc import Sequence
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, Query, Request, Response
from fastapi.concurrency import run_in_threadpool

from ....standards.definitions.canonical import sha256
from ....standards.errors import InputError
from ....standards.language import current_language, tr
from ....standards.version import VERSION
from ...archive.archive import LARGEST_PAGE
from ...catalogue.descriptions import rule_document, summaries, table_document
from ...catalogue.store import Store
from ...exports.flat import exportable
from ...fits.callouts import PAIR_OPTIONS, fit_document, look_up_fit
from ...search.find import Request as LookUp
from ...search.find import find
from ...search.shortcuts import key_request, material_request, spline_request
from ...search.table_rows import matching_rows
from .responses import as_json, json_object, table_download
from .settings import TheStore

router = APIRouter(prefix="/api/v1")
Limit = Annotated[int, Query(ge=1, le=LARGEST_PAGE)]
Offset = Annotated[int, Query(ge=0, le=10**9)]
Version = Annotated[
    int | None, Query(ge=1, le=10**6, description="Pins a version, as `id@2` does.")
]


def pinned(id: str, version: int | None) -> str:
    return id if version is None else f"{id}@{version}"


def _page(items: Sequence[Any], limit: int, offset: int) -> tuple[list[Any], dict[str, Any]]:
    following = offset + limit if offset + limit < len(items) else None
    return list(items[offset : offset + limit]), {"total": len(items), "next": following}


def _tagged(request: Request, hash: str) -> tuple[dict[str, str], bool]:
    """The ETag header, and whether the client holds that answer already."""
    is_export = request.url.path.endswith("/export")
    variant = f"{is_export} {request.url.query} {current_language()} {VERSION}"
    tag = f'"{hash}-{sha256(variant.encode())[:8]}"'
    held = request.headers.get("if-none-match", "")
    return {"ETag": tag, "Cache-Control": "no-cache"}, tag in held or held == "*"


# Async, because a thread's hand-over would take longer than the look-up.
@router.get("/fits", tags=["look-ups"])
async def fits(
    request: Request,
    size: Annotated[str, Query(examples=["50"])],
    fit: Annotated[
        str, Query(examples=["H7/s6"], description="An ISO fit, an inch class, or one ISO class.")
    ] = "",
) -> Response:
    """Limits of a fit or a class.

    The query may also hold `hole_limits`, `shaft_limits` and `probability` of `fit.pair`.
    """
    query = request.query_params
    more = {name: query[name] for name in PAIR_OPTIONS if name in query}
    store = request.app.state.archive.store
    if not store.is_fresh():  # only a thread may wait for the database
        await run_in_threadpool(store.library)
    return as_json(fit_document(look_up_fit(store, size, fit, **more)))


@router.get("/find", tags=["look-ups"])
def find_anything(store: TheStore, q: Annotated[str, Query(examples=["8x42x48"])]) -> Response:
    """Answers any designation, or lists the rules and tables that a few words lead to."""
    return as_json(find(store, q).to_dict())


def _look_up(store: Store, request: Request, asked: LookUp, own: str) -> Response:
    pairs = [
        (name, value)
        for name, value in request.query_params.multi_items()
        if name not in (own, "lang", "units")
    ]
    inputs = asked.inputs | dict(pairs)
    if len(inputs) != len(asked.inputs) + len(pairs):
        raise InputError(tr("an input is given twice."), "query")
    return as_json(store.rule(asked.rule).evaluate(inputs).to_dict())


@router.get("/keys", tags=["look-ups"])
def keys(store: TheStore, request: Request, d: Annotated[str, Query(examples=["50"])]) -> Response:
    """The parallel key for a shaft. The other inputs of `key.dimensions` may follow."""
    return _look_up(store, request, key_request(d), "d")


@router.get("/splines", tags=["look-ups"])
def splines(
    store: TheStore, request: Request, spline: Annotated[str, Query(examples=["8x42x48"])]
) -> Response:
    """A straight-sided or involute spline, or a serration. Its rule's other inputs may follow."""
    return _look_up(store, request, spline_request(store, spline), "spline")


@router.get("/materials", tags=["look-ups"])
def materials(
    store: TheStore, request: Request, material: Annotated[str, Query(examples=["C45"])]
) -> Response:
    """A material's properties. `size` may follow."""
    return _look_up(store, request, material_request(material), "material")


@router.get("/tables", tags=["tables"])
def tables(store: TheStore, limit: Limit = 100, offset: Offset = 0) -> Response:
    """The tables in use. `next` is the offset of the following page."""
    items, paging = _page(summaries(store, "table"), limit, offset)
    return as_json({"items": items} | paging)


@router.get("/tables/{id}", tags=["tables"], responses={304: {"description": "Not modified"}})
def table(
    store: TheStore,
    request: Request,
    id: str,
    version: Version = None,
    match: Annotated[str, Query(description="Words that pick rows, such as `IT7 50`.")] = "",
    limit: Limit = LARGEST_PAGE,
    offset: Offset = 0,
) -> Response:
    """A table's source, errata and rows."""
    found = exportable(store, pinned(id, version))
    headers, held = _tagged(request, found.ref.hash)
    if held:
        return Response(status_code=304, headers=headers)
    rows, paging = _page(matching_rows(found, match), limit, offset)
    return as_json(table_document(found, rows) | paging, headers=headers)


@router.get(
    "/tables/{id}/export",
    tags=["tables"],
    response_class=Response,
    responses={304: {"description": "Not modified"}},
)
def export(
    store: TheStore,
    request: Request,
    id: str,
    version: Version = None,
    format: Literal["csv", "json", "xlsx", "sqlite"] = "csv",
) -> Response:
    """A table as a file."""
    headers, held = _tagged(request, exportable(store, pinned(id, version)).ref.hash)
    response = (
        Response(status_code=304) if held else table_download(store, pinned(id, version), format)
    )
    if format in ("xlsx", "sqlite"):  # the same content, in bytes that vary
        headers["ETag"] = "W/" + headers["ETag"]
    response.headers.update(headers)
    return response


@router.get("/rules", tags=["rules"])
def rules(
    store: TheStore, internal: bool = False, limit: Limit = 100, offset: Offset = 0
) -> Response:
    """The rules in use. `next` is the offset of the following page."""
    items, paging = _page(summaries(store, "rule", internal), limit, offset)
    return as_json({"items": items} | paging)


@router.get("/rules/{id}", tags=["rules"])
def rule(store: TheStore, id: str, version: Version = None) -> Response:
    """A rule's inputs, steps, outputs and examples."""
    return as_json(rule_document(store.rule(pinned(id, version))))


@router.post("/rules/{id}/evaluate", tags=["rules"])
def evaluate(
    store: TheStore,
    id: str,
    inputs: Annotated[dict[str, Any], Depends(json_object)],
    version: Version = None,
) -> Response:
    """Work a rule out without saving. The body is the inputs."""
    return as_json(store.rule(pinned(id, version)).evaluate(inputs).to_dict())
