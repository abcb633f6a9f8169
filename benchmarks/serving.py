"""An HTTP look-up against Datasette serving the exported table, both on loopback."""

import json
import random
import re
import socket
import sqlite3
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from .harness import Finding, agree, interleaved, program


@contextmanager
def _server(*command: str | Path) -> Iterator[Callable[[str], bytes]]:
    """Yields a GET over one kept-alive bare socket, so that the server alone is timed."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    process = subprocess.Popen(
        [*command, "--port", str(port)], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    try:
        for _ in range(300):
            with closing(socket.socket()) as probe:
                if probe.connect_ex(("127.0.0.1", port)) == 0:
                    break
            time.sleep(0.1)
        with socket.create_connection(("127.0.0.1", port), timeout=30) as connection:
            stream = connection.makefile("rb")

            def get(path: str) -> bytes:
                connection.sendall(f"GET {path} HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n".encode())
                head = b"".join(iter(stream.readline, b"\r\n"))
                assert head.startswith(b"HTTP/1.1 200"), head
                if length := re.search(rb"content-length: (\d+)", head, re.IGNORECASE):
                    return stream.read(int(length[1]))
                body = b""
                while size := int(stream.readline(), 16):
                    body += stream.read(size + 2)[:-2]
                stream.readline()
                return body

            yield get
    finally:
        process.terminate()
        process.wait()


def look_ups(folder: Path) -> Iterator[Finding]:
    exported, chance = folder / "limits.sqlite", random.Random(4)
    subprocess.check_output(
        [program("shafthub"), "tables", "export", "iso286.limits", "-o", exported]
    )
    with closing(sqlite3.connect(exported)) as db:
        rows = db.execute(
            "SELECT rowid, tolerance_class, size_up_to FROM iso286_limits WHERE size_over >= 10"
        ).fetchall()
    rows = chance.sample(rows, 200)
    our_paths = [f"/api/v1/fits?size={size}&fit={name}" for _, name, size in rows]
    peer_paths = [f"/limits/iso286_limits/{rowid}.json?_shape=objects" for rowid, _, _ in rows]
    with (
        _server(program("shafthub"), "serve") as ours,
        _server(program("datasette"), "serve", "-i", exported) as peer,
    ):
        for our_path, peer_path in zip(our_paths, peer_paths, strict=True):
            agree(
                json.loads(ours(our_path))["upper"],
                json.loads(peer(peer_path))["rows"][0]["upper"],
                our_path,
            )
        our_time, peer_time = interleaved((ours, our_paths), (peer, peer_paths))
    yield Finding(
        "HTTP look-up, one worker",
        f"{1 / our_time:,.0f} requests/s",
        f"Datasette {1 / peer_time:,.0f}/s",
        f"{peer_time / our_time:.1f}× its rate",
        "4×",
        peer_time >= 4 * our_time,
    )
