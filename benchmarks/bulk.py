"""Batches, and the archive operations on what they saved."""

import csv
import random
import statistics
from collections.abc import Iterator, Sequence
from pathlib import Path

from .calls import small_case
from .harness import Finding, agree, first_release, interleaved, on_one_core, run_measured
from .peers import joint, zen_traced

MOST_MEGABYTES = 200


def write_cases(path: Path, rows: int) -> None:
    chance = random.Random(3)
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, list(joint(random.Random())))
        writer.writeheader()
        writer.writerows(joint(chance) for _ in range(rows))


def batches(folder: Path, sizes: Sequence[int]) -> Iterator[Finding]:
    chance, zen = random.Random(3), zen_traced()
    cases = [small_case(joint(chance)) for _ in range(500)]
    first: dict[str, float] = {}

    def zen_seconds() -> float:
        with on_one_core():
            return interleaved((zen, cases))[0]

    for rows in sizes:
        source, results, database = (
            folder / "cases.csv",
            folder / "results.csv",
            folder / f"{rows}.db",
        )
        write_cases(source, rows)
        run_measured("db", "upgrade", "--db", database)
        before = zen_seconds()
        seconds, megabytes = run_measured(
            "batch", "interference.check", source, "-o", results, "--db", database
        )
        after = zen_seconds()
        with results.open(newline="") as file:
            for case, row in zip(cases, csv.DictReader(file), strict=False):
                agree(float(row["p_max"]), zen(case)["result"]["p_max"], "a batch row")
        rate, peer = rows / seconds, 2 / (before + after)
        yield Finding(
            f"batch of {rows:,} checks, saved", f"{rate:,.0f} rows/s, {megabytes:.0f} MB",
            f"ZEN, saving nothing {peer:,.0f}/s", f"{rate / peer:.2f}× its rate",
            f"2×, under {MOST_MEGABYTES} MB", rate >= 2 * peer and megabytes < MOST_MEGABYTES,
        )  # fmt: skip
        yield from _archive(database, rows, sizes[0], first)
        _remove(database)
        if rows == sizes[0]:
            yield _beside_the_first_release(source, rows, seconds, peer)


def _remove(database: Path) -> None:
    for path in database.parent.glob(f"{database.stem}.*"):
        path.unlink()


def _beside_the_first_release(source: Path, rows: int, ours: float, zen_rate: float) -> Finding:
    """A batch's ratio to ZEN turns on the disk, so the first release's is taken on this one too."""
    tree, database = first_release(source.parent), source.with_name("released.db")
    run_measured("db", "upgrade", "--db", database, tree=tree)
    words = ("batch", "interference.check", source, "-o", database.with_suffix(".csv"))
    theirs, _ = run_measured(*words, "--db", database, tree=tree)
    _remove(database)
    peer = f"the first release {theirs:.1f} s, {rows / theirs / zen_rate:.2f}× ZEN's rate"
    return Finding(
        "the same batch", f"{ours:.1f} s", peer, f"{ours / theirs:.2f}× its time", "", None
    )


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
