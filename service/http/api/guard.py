"""What every request passes first: its host, origin, size and language."""

import re
from urllib.parse import urlsplit

from starlette.types import ASGIApp, Message, Receive, Scope, Send

from ....standards.language import languages, speaking
from .problems import Problem, problem
from .settings import Settings, is_loopback

BODY_BYTES = 1_000_000
BUNDLE_BYTES = 100_000_000
BUNDLE_PATH = "/api/v1/records/import"
_CHOSEN = re.compile(rb"(?:^|[&; ])lang=([a-z]{2,3})\b")
_HEADERS = [
    (b"x-content-type-options", b"nosniff"),
    (b"referrer-policy", b"same-origin"),
    (b"content-security-policy", b"default-src 'self'; style-src 'self' 'unsafe-inline'; "
     b"img-src 'self' data:; frame-ancestors 'none'; form-action 'self'; base-uri 'none'"),
]  # fmt: skip


class Guard:
    def __init__(self, app: ASGIApp, settings: Settings) -> None:
        self.app = app
        self.settings = settings
        self.checks_host = is_loopback(settings.host)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return

        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message.get("headers", ()), *_HEADERS]
            await send(message)

        headers = dict(scope["headers"])
        refusal = self._foreign_host(headers)
        if refusal is None and scope["method"] not in ("GET", "HEAD", "OPTIONS"):
            refusal = _cross_site(headers)
            if refusal is None and scope["path"] != BUNDLE_PATH:  # that route counts as it streams
                receive, refusal = await _bounded(receive, headers)
        with speaking(_language(scope, headers)):
            await (refusal.response() if refusal else self.app)(scope, receive, send_guarded)

    def _foreign_host(self, headers: dict[bytes, bytes]) -> Problem | None:
        """A page on another site can point its own name at 127.0.0.1, but cannot forge Host."""
        if not self.checks_host:
            return None
        name = (
            re.sub(r":[0-9]+$", "", headers.get(b"host", b"").decode("latin-1")).strip("[]").lower()
        )
        if name in ("127.0.0.1", *self.settings.allowed_hosts) or is_loopback(name):
            return None
        return problem(
            403,
            "This service answers only to localhost. Behind a proxy, start it with --allow-host.",
            "Host",
        )


def _cross_site(headers: dict[bytes, bytes]) -> Problem | None:
    origin = headers.get(b"origin")
    try:
        own = origin is None or urlsplit(origin).netloc.lower() == headers.get(b"host", b"").lower()
    except ValueError:
        own = False
    if own and headers.get(b"sec-fetch-site", b"none") in (b"none", b"same-origin"):
        return None
    return problem(403, "A page on another site may not write here.", "Origin")


def too_large(limit: int) -> Problem:
    return problem(413, f"The request is over {limit} bytes.", "body")


async def _bounded(receive: Receive, headers: dict[bytes, bytes]) -> tuple[Receive, Problem | None]:
    declared = headers.get(b"content-length", b"")
    if declared.isdigit() and (len(declared) > 12 or int(declared) > BODY_BYTES):
        return receive, too_large(BODY_BYTES)
    messages: list[Message] = []
    size = 0
    while not messages or messages[-1].get("more_body"):
        messages.append(await receive())
        size += len(messages[-1].get("body", b""))
        if size > BODY_BYTES:
            return receive, too_large(BODY_BYTES)
    pending = iter(messages)

    async def replay() -> Message:
        return next(pending, None) or await receive()

    return replay, None


def _language(scope: Scope, headers: dict[bytes, bytes]) -> str:
    asked = [
        *_CHOSEN.findall(scope["query_string"]),
        *_CHOSEN.findall(headers.get(b"cookie", b"")),
        *re.findall(rb"^[a-z]{2,3}\b", headers.get(b"accept-language", b"").lower()),
    ]
    return next((code.decode() for code in asked if code.decode() in languages()), "en")
