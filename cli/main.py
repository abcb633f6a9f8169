"""The program's entry point. It sets the process up before anything large is imported."""

import atexit
import gc
import io
import os
import sys


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # A Windows pipe or a C locale could not write µ, Ø or Polish letters.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    # Records are many small containers and hardly any cycles, so the collector can run rarely.
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)  # spares the last collection, which would visit every import
    if sys.argv[1:2] == ["fit"]:
        from .plain_fit import answered

        if answered(sys.argv[2:]):
            os._exit(0)  # all is printed and closed; Python's own tidying would add a twentieth
    from .commands import cli

    # On Windows click would turn a reason such as "~200 Nm" into a path. See `common.expanded`.
    cli(prog_name="shafthub", windows_expand_args=False)
