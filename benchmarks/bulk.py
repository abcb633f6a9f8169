"""Batches, and the archive operations on what they saved."""

import statistics
from collections.abc import Iterator, Sequence
from pathlib import Path

from .harness import Finding, run_measured
from .joints import write_cases

MOST_MEGABYTES = 200


def batches(folder: Path, sizes: Sequence[int]) -> Iterator[Finding]:
    first: dict[str, float] = {}
    for rows in sizes:
        source, results, database = (folder / name for name in ("in.csv", "out.csv", f"{rows}.db"))
        write_cases(source, rows)
        run_measured("db", "upgrade", "--db", database)
        seconds, megabytes = run_measured(
            "batch", "interference.check", source, "-o", results, "--db", database
        )
        yield Finding(
            f"batch of {rows:,} checks, saved", f"{rows / seconds:,.0f} rows/s, {megabytes:.0f} MB",
            "", "", f"under {MOST_MEGABYTES} MB", megabytes < MOST_MEGABYTES,
        )  # fmt: skip
        yield from _archive(database, rows, sizes[0], first)
        _remove(database)


def _remove(database: Path) -> None:
    for path in database.parent.glob(f"{database.stem}.*"):
        path.unlink()


def _archive(
    database: Path, rows: int, first_rows: int, first: dict[str, float]
) -> Iterator[Finding]:
    """Here the peer is the same command on the smallest archive."""
    streams = {"verify": (), "replay": (), "export": ("-o", database.with_suffix(".tar.gz"))}
    for name, more in {**streams, "show": ("last",), "list": ()}.items():
        runs = [
            run_measured("records", name, *more, "--db", database)
            for _ in range(1 if name in streams else 7)
        ]
        seconds, megabytes = statistics.median(run[0] for run in runs), max(run[1] for run in runs)
        work, ours = f"`records {name}` at {rows:,}", f"{seconds:.2f} s, {megabytes:.0f} MB"
        if rows == first_rows:
            first[name] = seconds
            yield Finding(
                work, ours, "", "", f"under {MOST_MEGABYTES} MB", megabytes < MOST_MEGABYTES
            )
            continue
        growth = seconds / first[name]
        expected = rows / first_rows if name in streams else 1
        yield Finding(
            work, ours, f"itself at {first_rows:,}", f"{growth:.1f}× the time",
            f"{'linear' if name in streams else 'flat'}, under {MOST_MEGABYTES} MB",
            growth <= 1.25 * expected and megabytes < MOST_MEGABYTES,
        )  # fmt: skip
