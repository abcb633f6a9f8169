"""The look-up of a fit against `pressfit`, in one process and as a whole process."""

import random
import subprocess
from collections.abc import Iterator

import pressfit

import shafthub

from .harness import Finding, agree, interleaved, micro, program


def fits() -> Iterator[Finding]:
    chance = random.Random(1)
    sizes = [round(chance.uniform(3, 500), 2) for _ in range(5000)]
    for size in sizes:
        agree(
            shafthub.fit(size, "H7/s6").clearance_min,
            pressfit.fit("H7/s6", size).clearance_um[0],
            f"{size} H7/s6",
        )
    ours, peer = interleaved(
        (lambda size: shafthub.fit(size, "H7/s6"), sizes),
        (lambda size: pressfit.fit("H7/s6", size), sizes),
    )
    yield Finding(
        '`shafthub.fit(size, "H7/s6")`',
        micro(ours),
        f"`pressfit.fit` {micro(peer)}",
        f"{ours / peer:.2f}× its time",
        "",
        None,
    )

    def command(*words: str) -> bytes:
        return subprocess.check_output([program(words[0]), *words[1:]])

    assert b"50.043" in command("shafthub", "fit", "50", "H7/s6") and b"50.043" in command(
        "pressfit", "50 H7/s6"
    )
    ours, peer = interleaved(
        (lambda size: command("shafthub", "fit", str(size), "H7/s6"), sizes[:3]),
        (lambda size: command("pressfit", f"{size} H7/s6"), sizes[:3]),
    )
    yield Finding(
        "`shafthub fit 50 H7/s6`, whole process",
        f"{ours * 1e3:.0f} ms",
        f"`pressfit` {peer * 1e3:.0f} ms",
        f"{ours / peer:.2f}× its time",
        "",
        None,
    )
