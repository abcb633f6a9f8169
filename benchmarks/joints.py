"""The interference joints that the benchmarks calculate."""

import csv
import random
from pathlib import Path
from typing import Any


def joints(count: int) -> list[dict[str, Any]]:
    """Inputs of `interference.check`, the same in every run."""
    chance = random.Random(2)
    return [_joint(chance) for _ in range(count)]


def write_cases(path: Path, rows: int) -> None:
    chance = random.Random(3)
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, list(joints(1)[0]))
        writer.writeheader()
        writer.writerows(_joint(chance) for _ in range(rows))


def _joint(chance: random.Random) -> dict[str, Any]:
    d = round(chance.uniform(20, 120), 2)
    return {
        "d": d,
        "length": round(d * chance.uniform(0.8, 1.5), 1),
        "hub_outer": round(d * chance.uniform(1.5, 2.0), 1),
        "fit": chance.choice(("H7/s6", "H7/u7", "H8/u8", "H6/s5")),
        "shaft_material": "42CrMo4",
        "hub_material": "42CrMo4",
        "shaft_rz": 3.2,
        "hub_rz": 3.2,
        "torque": round(d**3 * chance.uniform(0.0005, 0.002), 1),
    }
