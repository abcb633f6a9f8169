"""Timing in interleaved rounds, so that a slow moment of the machine hits both sides."""

import math
import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple


class Finding(NamedTuple):
    work: str
    ours: str
    peer: str
    ratio: str
    target: str
    met: bool


def interleaved(
    *contenders: tuple[Callable[[Any], Any], Sequence[Any]], rounds: int = 15
) -> list[float]:
    """Each contender's median seconds for a call, over its own inputs."""
    times: list[list[float]] = [[] for _ in contenders]
    for _ in range(rounds + 1):
        for taken, (work, inputs) in zip(times, contenders, strict=True):
            start = time.perf_counter()
            for item in inputs:
                work(item)
            taken.append((time.perf_counter() - start) / len(inputs))
    return [statistics.median(taken[1:]) for taken in times]  # the first round warms up


def agree(ours: Any, theirs: Any, what: str) -> None:
    if not math.isclose(ours, theirs, rel_tol=1e-6):
        raise SystemExit(f"the two sides disagree on {what}: {ours} against {theirs}")


def program(name: str) -> str:
    return str(Path(sys.executable).with_name(name))


def run_measured(*arguments: str | Path) -> tuple[float, float]:
    """Seconds and peak megabytes of one shafthub process."""
    # A child's peak starts from its parent's, so a bare interpreter stands in between.
    measure = (
        "import resource, subprocess, sys; "
        "status = subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL).returncode; "
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss); sys.exit(status > 1)"
    )
    start = time.perf_counter()
    peak = subprocess.check_output(
        [sys.executable, "-c", measure, program("shafthub"), *map(os.fspath, arguments)]
    )
    return time.perf_counter() - start, int(peak) / (2**20 if sys.platform == "darwin" else 2**10)


def micro(seconds: float) -> str:
    return f"{seconds * 1e6:.1f} µs" if seconds < 1e-4 else f"{seconds * 1e6:.0f} µs"
