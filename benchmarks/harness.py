"""Timing in interleaved rounds, so that a slow moment of the machine hits both sides."""

import compileall
import math
import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import psutil

ROOT = Path(__file__).parent.parent
PREVIOUS_RELEASE = "74913eb"


class Finding(NamedTuple):
    work: str
    ours: str
    peer: str
    ratio: str
    target: str
    met: bool | None  # None where there is no target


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


@contextmanager
def on_one_core() -> Iterator[None]:
    """Also for the programs started meanwhile, since one core may be slower than the other."""
    if sys.platform != "linux":
        yield
        return
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(cores)})
    try:
        yield
    finally:
        os.sched_setaffinity(0, cores)


@cache
def previous_release(folder: Path) -> Path:
    """Its tree, taken from this clone's history."""
    tree = folder / PREVIOUS_RELEASE
    tree.mkdir()
    packed = subprocess.check_output(["git", "-C", ROOT, "archive", PREVIOUS_RELEASE])
    subprocess.run(["tar", "-x", "-C", tree], input=packed, check=True)
    compileall.compile_dir(tree, quiet=1)
    return tree


def agree(ours: Any, theirs: Any, what: str) -> None:
    if not math.isclose(ours, theirs, rel_tol=1e-6):
        raise SystemExit(f"the two sides disagree on {what}: {ours} against {theirs}")


def program(name: str) -> str:
    return str(Path(sys.executable).with_name(name))


def run_measured(*arguments: str | Path) -> tuple[float, float]:
    """Seconds and peak megabytes of one shafthub command, with the processes that it starts."""
    start, peak = time.perf_counter(), 0
    process = psutil.Popen(
        [program("shafthub"), *arguments],
        stdout=subprocess.DEVNULL,
    )
    family, polls = [process], 0
    while process.poll() is None:
        with suppress(psutil.NoSuchProcess):
            if polls % 20 == 0:
                family = [process, *process.children(recursive=True)]
            peak = max(peak, sum(member.memory_info().rss for member in family))
        polls += 1
        time.sleep(0.05)
    if process.returncode not in (0, 1):
        raise SystemExit(f"shafthub {arguments[0]} failed")
    return time.perf_counter() - start, peak / 2**20


def micro(seconds: float) -> str:
    return f"{seconds * 1e6:.1f} µs" if seconds < 1e-4 else f"{seconds * 1e6:.0f} µs"
