"""How the service was started, and what each request may reach."""

import ipaddress
from dataclasses import dataclass
from typing import Annotated

from fastapi import Depends, Request

from ...archive.archive import Archive
from ...catalogue.store import Store


def is_loopback(host: str) -> bool:
    try:
        return host.lower() == "localhost" or ipaddress.ip_address(host).is_loopback
    except ValueError:
        return False


@dataclass(frozen=True)
class Settings:
    database: str | None = None
    host: str = "127.0.0.1"
    require_token: bool = False
    allowed_hosts: tuple[str, ...] = ()  # the names that a proxy in front of loopback passes on

    @property
    def needs_token(self) -> bool:
        return self.require_token or bool(self.allowed_hosts) or not is_loopback(self.host)


def archive_of(request: Request) -> Archive:
    archive: Archive = request.app.state.archive
    return archive


async def _archive(request: Request) -> Archive:
    return archive_of(request)


async def _store(request: Request) -> Store:
    return archive_of(request).store


TheArchive = Annotated[Archive, Depends(_archive)]
TheStore = Annotated[Store, Depends(_store)]
