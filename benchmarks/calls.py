"""Look-ups and calculations, in one process and as whole processes."""

import random
import subprocess
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pressfit

import shafthub

from .harness import Finding, agree, interleaved, micro, on_one_core, program
from .peers import joint, plain_floats, zen_traced


def small_case(full: dict[str, Any]) -> dict[str, float]:
    """The same joint as the small rule takes it."""
    fit = shafthub.fit(full["d"], full["fit"])
    return {
        "d": full["d"], "length": full["length"], "outer": full["hub_outer"], "bore": 0.0,
        "w_min": fit.interference_min, "w_max": fit.interference_max, "torque": full["torque"],
        "strength": 650.0,
    }  # fmt: skip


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
        "at most 1×",
        ours <= peer,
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
        "at most 2×",
        ours <= 2 * peer,
    )


def rules() -> Iterator[Finding]:
    rule_file = Path(__file__).with_name("press_fit.yaml")
    subprocess.check_output([program("shafthub"), "standards", "add", rule_file])
    chance, zen = random.Random(2), zen_traced()
    joints = [joint(chance) for _ in range(400)]
    cases = list(map(small_case, joints))
    loads = [{name: value for name, value in item.items() if name != "fit"} for item in joints[:60]]

    def small(case: dict[str, float]) -> shafthub.Result:
        return shafthub.calculate("benchmark.press_fit", **case)

    def check(item: dict[str, Any]) -> shafthub.Result:
        return shafthub.calculate("interference.check", **item)

    for item, case in zip(joints, cases, strict=True):
        for name in ("p_min", "p_max", "slip_torque"):
            for value in (zen(case)["result"][name], plain_floats(case)[name], check(item)[name]):
                agree(small(case)[name], value, name)
        agree(small(case)["stress"], zen(case)["result"]["stress"], "stress")
    with on_one_core():
        ours, peer, floats, full, design = interleaved(
            (small, cases),
            (zen, cases),
            (plain_floats, cases),
            (check, joints),
            (lambda load: shafthub.calculate("interference.design", **load), loads),
        )
    peers = f"ZEN {micro(peer)}; plain floats {micro(floats)}"
    yield Finding(
        "20-step rule, traced",
        micro(ours),
        peers,
        f"{peer / ours:.1f}× faster; {ours / floats:.1f}× the floats' time",
        "15× faster",
        peer >= 15 * ours,
    )
    yield Finding(
        "`interference.check`, validated and traced",
        micro(full),
        f"ZEN, small rule {micro(peer)}",
        f"{peer / full:.1f}× faster",
        "5× faster",
        peer >= 5 * full,
    )
    yield Finding(
        "`interference.design`, all candidates",
        micro(design),
        f"the full check {micro(full)}",
        f"{design / full:.0f}× its time",
        "at most 100×",
        design <= 100 * full,
    )
