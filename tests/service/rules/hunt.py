"""Random ordinary jobs, and a short calculation of each that shares no code with the rules.

As a script it runs many more than the tests do: `python tests/service/rules/hunt.py 1000`.
"""

import math
import random
import sys
from collections import Counter, defaultdict
from typing import NamedTuple

import shafthub


class Material(NamedTuple):
    strengths: dict  # by the greatest size in mm: Re, or Rm of grey iron by its wall
    e: float = 210e3
    nu: float = 0.3
    alpha: float = 11e-6
    hottest: float = 350
    brittle: bool = False

    def strength(self, size, wall):
        ruling = wall if self.brittle else size
        return next(value for up_to, value in self.strengths.items() if ruling <= up_to)


# EN 10025-2, EN 10083 and EN 1561; the heating limits are DIN 7190's.
MATERIALS = {
    "S235JR": Material({16: 235, 40: 225, 100: 215, 150: 195, 200: 185, 250: 175}),
    "E295": Material({16: 295, 40: 285, 63: 275, 80: 265, 100: 255, 150: 245, 200: 235, 250: 225}),
    "C45+N": Material({16: 340, 100: 305, 250: 275}),
    "42CrMo4": Material({16: 900, 40: 750, 100: 650, 160: 550, 250: 500}, hottest=300),
    "EN-GJL-250": Material(
        {10: 250, 20: 225, 40: 195, 80: 170}, e=115e3, nu=0.26, alpha=10e-6, brittle=True
    ),
}
SHAFTS = ("S235JR", "E295", "C45+N", "42CrMo4")
DIAMETERS = (16, 20, 25, 30, 35, 40, 45, 50, 60, 70, 80, 90, 100, 110, 120)
SPLINES = ("6x16x20", "6x23x28", "8x32x38", "8x42x48", "8x52x60", "10x72x82", "16x56x65")
INVOLUTES = ("20x0.8x23", "40x2x18", "50x2x24", "80x3x25")
SERRATIONS = ("15x17", "21x24", "30x34", "45x50", "55x60")
SLACK = 1.02  # the moduli above are round figures


def _loads(pick, d):
    """From a light torque to one that twists off most shafts."""
    job = {"torque": round(pick.uniform(10, 170) * math.pi * d**3 / 16e3, 1)}
    if pick.random() < 0.3:
        job["k_a"] = pick.choice((1.25, 1.5, 2))
    if pick.random() < 0.3:
        job["bending_moment"] = round(job["torque"] * pick.uniform(0.1, 1), 1)
    if pick.random() < 0.2:
        job["shaft_bore"] = round(d * pick.uniform(0.2, 0.5))
    return job | {"shaft_material": pick.choice(SHAFTS), "hub_material": pick.choice([*MATERIALS])}


def _seat(pick, d):
    job = {
        "d": d,
        "length": round(d * pick.uniform(0.7, 1.6)),
        "hub_outer": round(d * pick.uniform(1.5, 2.05)),
        "assembly": pick.choice(("press", "press", "shrink", "shrink", "expansion", "both")),
        "method": pick.choice(("classic", "din7190")),
    }
    if pick.random() < 0.5 and (job["assembly"] == "press" or job["method"] == "din7190"):
        job |= {"shaft_rz": pick.choice((1.6, 4)), "hub_rz": pick.choice((2.5, 6.3))}
    if pick.random() < 0.25:
        job["temperature"] = pick.choice((-20, 60, 100))
    if pick.random() < 0.25:
        job["speed"] = pick.choice((1500, 3000, 12000))
    return job


def random_job(rule, pick):
    d, job = pick.choice(DIAMETERS), {}
    if rule.startswith("interference"):
        job = _seat(pick, d)
        if rule == "interference.check":
            job["fit"] = pick.choice(("H7/p6", "H7/r6", "H7/s6", "H7/s6", "H7/u6", "H8/u8"))
        loads = _loads(pick, d * 0.6)
        return job | loads
    if rule.startswith("key"):
        job = {"d": d, "hub_length": round(d * pick.uniform(1.1, 2))}
        job |= {"method": pick.choice(("classic", "din6892c")), "form": pick.choice("AB")}
        return job | _loads(pick, d * 0.7)
    if rule == "joint.compare":
        job = {"d": d, "hub_length": round(d * pick.uniform(1, 2))}
    elif rule == "serration.check":
        job["serration"] = pick.choice(SERRATIONS)
        d = float(job["serration"].split("x")[1])
    elif rule == "involute.check":
        job["spline"] = pick.choice(INVOLUTES)
        d = float(job["spline"].split("x")[0])
    elif rule == "spline.check":
        job["spline"] = pick.choice(SPLINES)
        d = float(job["spline"].split("x")[2])
    if rule != "joint.compare":
        job["length"] = round(d * pick.uniform(0.6, 1.6))
    return job | {"hardness": pick.choice(("untreated", "treated"))} | _loads(pick, d * 0.9)


def _core_breaks(job, outer, core):
    modulus = math.pi * (core**4 - job.get("shaft_bore", 0) ** 4) / (16 * core)
    shear = 1000 * job.get("k_a", 1) * job["torque"] / modulus
    bending = 2000 * job.get("bending_moment", 0) / modulus
    strength = MATERIALS[job["shaft_material"]].strength(outer, None)
    return math.hypot(bending, math.sqrt(3) * shear) > strength / 1.2 * (1 + 1e-9)


def _flank_faults(job, outer, core, moment, usual_most):
    """`moment` is the bearing area times its radius, in mm³."""
    pressure = 1000 * job.get("k_a", 1) * job["torque"] / moment
    parts = [MATERIALS[job[part]] for part in ("shaft_material", "hub_material")]
    most = min(usual_most, *(0.9 * part.strength(outer, 0.4 * outer) for part in parts))
    return {"core": _core_breaks(job, outer, core), "flanks": pressure > most * SLACK}


def _key_faults(job, result):
    d, h, t1, keys = job["d"], result["h"], result["t1"], result.get("keys") or 1
    length = result["length"] - (result["b"] if job["form"] == "A" else 0)
    height, usual_most = (h / 2, 80) if job["method"] == "classic" else (h - t1, math.inf)
    moment = height * length * d / 2 * (1.5 if keys == 2 else 1)
    return _flank_faults(job, d, d - keys * t1, moment, usual_most)


def _tooth_faults(job, kind, size, length):
    usual_most = 100 if job["hardness"] == "treated" else 60
    numbers = [float(number) for number in size.split("x")]
    if kind == "serration":
        core, outer = numbers
        row = shafthub.calculate("serration.dimensions", serration=size)
        moment = 0.5 * row["teeth"] * (row["outer"] - row["inner"]) / 2 * row["pitch"] / 2
        core = row["inner"] + 0.1
    elif kind == "involute_spline":
        outer, module, teeth = numbers
        core, moment = outer - 2.2 * module, 0.75 * teeth * module * (outer - module) / 2
    else:
        teeth, core, outer = numbers
        moment = 0.75 * teeth * (outer - core) / 2 * (outer + core) / 4
    return _flank_faults(job, outer, core, moment * length, usual_most)


def _seat_faults(job, least, most):
    """Lamé's cylinders, cold and hot, at rest and turning. The interferences are in µm."""
    d, outer, way = job["d"], job["hub_outer"], job["assembly"]
    shaft, hub = MATERIALS[job["shaft_material"]], MATERIALS[job["hub_material"]]
    bore, din = job.get("shaft_bore", 0), job["method"] == "din7190"
    hub_ratio, shaft_ratio = (
        (outer**2 + d**2) / (outer**2 - d**2),
        (d**2 + bore**2) / (d**2 - bore**2),
    )
    per_micron = 1e-3 / d / ((hub_ratio + hub.nu) / hub.e + (shaft_ratio - shaft.nu) / shaft.e)
    factors = (0.4, 0.4) if din else (0.8, 1.2) if way == "press" else (0, 0)
    known = job.get("shaft_rz", 0) + job.get("hub_rz", 0)
    least, smooth = least - factors[1] * (known or 6.4), most - factors[0] * known
    heat = 1000 * d * (shaft.alpha - hub.alpha) * (job.get("temperature", 20) - 20)
    # A disc with a hole, against a solid one: the speed opens the joint by (3 + ν) ρ ω² R² d / 4E.
    spin = (3 + hub.nu) / 4 * 7.2e-9 * (job.get("speed", 0) * math.pi / 30 * outer / 2) ** 2
    opening = 1000 * d * spin / hub.e * (1 - (bore / outer) ** 2)
    p_low, p_high = (
        per_micron * (least + min(heat, 0) - opening),
        per_micron * (smooth + max(heat, 0)),
    )
    friction = 0.09 if way == "press" else 0.08 if hub.brittle else 0.14
    grip = friction * p_low * math.pi * d**2 * job["length"] / 2000
    hub_stress = p_high * (hub_ratio if hub.brittle else math.sqrt(hub_ratio**2 + hub_ratio + 1))
    hub_most = hub.strength(outer, (outer - d) / 2) / (2 if hub.brittle else 1.2 / 1.155)
    cooling = 8.5e-6 * 216 if way in ("expansion", "both") else 0
    heating = hub.alpha * (hub.hottest - 20) if way in ("shrink", "both") else 0
    return {
        "core": _core_breaks(job, d, d),
        "slip": 1.5 * job.get("k_a", 1) * job["torque"] > grip * SLACK,
        "hub": hub_stress > hub_most * SLACK,
        "joining": way != "press" and most / 1000 / d + 0.001 > (cooling + heating) * SLACK,
    }


def faults(rule, job, result):
    """The ways in which the joint of a clean pass would give way."""
    if rule.startswith("interference"):
        found = _seat_faults(job, result["interference_min"], result["interference_max"])
    elif rule.startswith("key"):
        found = _key_faults(job, result)
    elif rule == "serration.check":
        found = _tooth_faults(job, "serration", job["serration"], job["length"])
    elif rule == "involute.check":
        found = _tooth_faults(job, "involute_spline", job["spline"], job["length"])
    elif rule.startswith("spline"):
        found = _tooth_faults(job, "straight_spline", result["spline"], job["length"])
    elif result["strongest"] in ("serration", "involute_spline", "straight_spline"):
        found = _tooth_faults(job, result["strongest"], result["size"], job["hub_length"] - 4)
    else:
        found = {"core": _core_breaks(job, job["d"], job["d"])}
    return [name for name, broken in found.items() if broken]


RULES = (
    "key.check",
    "key.design",
    "spline.check",
    "spline.design",
    "serration.check",
    "involute.check",
    "interference.check",
    "interference.design",
    "joint.compare",
)


def hunt(rule, count, seed=1):
    """Yields each job, its result (None if refused) and the faults of a clean pass."""
    pick = random.Random(f"{rule} {seed}")
    for _ in range(count):
        job = random_job(rule, pick)
        try:
            result = shafthub.calculate(rule, **job)
        except shafthub.InputError:
            yield job, None, []
        else:
            yield job, result, faults(rule, job, result) if result.outcome == "pass" else []


if __name__ == "__main__":
    totals = defaultdict(Counter)
    for rule in RULES:
        for job, result, found in hunt(rule, int(sys.argv[1]), seed=2):
            outcome = "wrong pass" if found else result.outcome if result else "refused"
            totals[rule][outcome] += 1
            if found:
                print(rule, job, found)
        print(rule, dict(totals[rule]))
    print("all", dict(sum(totals.values(), Counter())))
