"""Who is asking, and whether they may."""

from collections.abc import Callable
from typing import Annotated

from fastapi import Depends, HTTPException, Request
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer

from ....standards.language import tr
from ...archive.access import Holder, holder_of
from .settings import archive_of

COOKIE = "shafthub_token"
_bearer = HTTPBearer(
    auto_error=False, description="From `shafthub tokens create`. Optional on loopback."
)


def holder_from(request: Request, token: str | None) -> Holder | None:
    return holder_of(archive_of(request).ledger.database, token) if token else None


def author_of(request: Request, role: str, bearer: str | None = None) -> str | None:
    """The token's name; None where no token is needed and none was sent."""
    if not bearer and not request.app.state.settings.needs_token:
        return None
    holder = holder_from(request, bearer or request.cookies.get(COOKIE))
    if holder is None:
        detail = tr("The archive needs a valid token.")
        raise HTTPException(401, detail, {"WWW-Authenticate": "Bearer"})
    if not holder.may(role):
        raise HTTPException(
            403,
            tr(
                "This needs the role {role}; the token has {holder_role}.",
                role=role,
                holder_role=holder.role,
            ),
        )
    return holder.name


def _allowed_to(role: str) -> Callable[..., str | None]:
    def author(
        request: Request, bearer: Annotated[HTTPAuthorizationCredentials | None, Depends(_bearer)]
    ) -> str | None:
        return author_of(request, role, bearer.credentials if bearer else None)

    return author


reads = Depends(_allowed_to("read"))
Writer = Annotated[str | None, Depends(_allowed_to("write"))]
Approver = Annotated[str | None, Depends(_allowed_to("approve"))]
