"""`shafthub serve`."""

import click

from ..standards.language import tr
from .common import Command, answer
from .saving import archive


@click.command(cls=Command)
@click.option(
    "--host",
    default="127.0.0.1",
    show_default=True,
    help="Any other address makes the archive need tokens.",
)
@click.option(
    "--port",
    default=8000,
    show_default=True,
    type=click.IntRange(0, 65535),
    help="0 picks a free one.",
)
@click.option("--workers", default=1, show_default=True, type=click.IntRange(1, 64))
@click.option("--require-token", is_flag=True, help="Ask for tokens on loopback too.")
@click.option(
    "--allow-host",
    multiple=True,
    metavar="NAME",
    help="A proxy's public name. Implies --require-token.",
)
def serve(
    host: str, port: int, workers: int, require_token: bool, allow_host: tuple[str, ...]
) -> None:
    """Run the workbench and the HTTP API."""
    from ..service.http import server
    from ..service.http.api.settings import Settings

    def announce(url: str) -> None:
        answer(
            {"url": url},
            tr("Workbench: {url}   API: {url}docs   Ctrl+C stops.", url=url),
        )

    settings = Settings(None, host, require_token, tuple(name.lower() for name in allow_host))
    server.serve(archive(), settings, port, workers, announce)
