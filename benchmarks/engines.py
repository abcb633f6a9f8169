"""The same work on PostgreSQL and on SQLite."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

import shafthub

from .harness import Finding, interleaved, run_measured
from .joints import write_cases
from .searching import RARE, search
from .servers import cluster

ROWS = 20_000


def _finding(work: str, postgres: float, sqlite: float) -> Finding:
    ours, peer = (f"{t:.1f} s" if t > 1 else f"{t * 1e3:.1f} ms" for t in (postgres, sqlite))
    ratio = f"{postgres / sqlite:.2f}× its time"
    return Finding(f"PostgreSQL: {work}", ours, f"SQLite {peer}", ratio, "", None)


def postgres_and_sqlite(folder: Path) -> Iterator[Finding]:
    few, many, results = folder / "few.csv", folder / "many.csv", folder / "results.csv"
    write_cases(few, RARE)
    write_cases(many, ROWS)
    with cluster() as (url, _):
        places = (url, str(folder / "engines.db"))

        def on_both(*words: str | Path) -> list[float]:
            return [run_measured(*words, "--db", place)[0] for place in places]

        batch = ("batch", "interference.check")
        on_both(*batch, few, "-o", results, "--tag", "rare")
        yield _finding(f"batch of {ROWS:,} checks", *on_both(*batch, many, "-o", results))
        yield _finding("`records verify` of them", *on_both("records", "verify"))
        with shafthub.open(places[0]) as first, shafthub.open(places[1]) as second:
            times = interleaved(*((partial(search, each), ["tags"]) for each in (first, second)))
        yield _finding(f"the oldest {RARE} by their tag", *times)
