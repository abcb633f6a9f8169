"""Straight-sided splines and serrations, and the strength of involute ones."""

import math

from . import din5480
from .case import Case, Worked, jobs, row, rows
from .fits import deviations
from .flanks import CYCLING, EXTRAS, far_end, parts, pressure_allowed, under_flanks
from .involutes import geometry
from .materials import torque_of


def _strength(job, teeth, height, mean, d, root, share, notch, angle=30):
    worked, torque = Worked(), torque_of(job)
    shaft, named, counted = parts(worked, job, d)
    duty = {"motion": "fixed", "hardness": "untreated", "duty": "medium"}
    pressures = row(
        "spline.pressures", **{name: job.get(name, usual) for name, usual in duty.items()}
    )
    allowed = pressure_allowed(worked, job, (pressures["p_low"], pressures["p_high"]), counted)
    area = job.get("load_share", share) * teeth * height * job["length"]
    per_pressure = area * mean / 2000 / job.get("k_a", 1)
    worked.outputs |= {
        "torque_per_pressure": per_pressure,
        "torque_allowed": allowed * per_pressure,
        "length_most": 2 * d,
    }
    if torque is not None:
        worked.outputs["pressure"] = torque / per_pressure
        worked.outputs["length_required"] = job["length"] * torque / (allowed * per_pressure)
        worked.checks["surface_pressure"] = torque / per_pressure, allowed
    under_flanks(worked, job, d, root, shaft, named, counted, "flanks", notch)
    far_end(worked, d, job["length"])
    if torque is not None and job.get("shaft_bore", 0) > 0.7 * root:
        radial = 2000 * job.get("k_a", 1) * torque / mean * math.tan(math.radians(max(angle, 30)))
        hoop = radial / (2 * math.pi) / (job["length"] * (root - job["shaft_bore"]) / 2)
        safety = job.get("shaft_safety", 2 if shaft.brittle else 1.2)
        alone, allowed = worked.outputs["shaft_yield_needed"] / safety, shaft.strength / safety
        worked.doubt("thin_under_teeth", alone <= allowed < math.hypot(alone, hoop))
    worked.warn("long_spline", job["length"] > 2 * d)
    return worked


def straight_size(job):
    if "spline" not in job:
        return job
    teeth, minor, major = map(float, job["spline"].split("x"))
    return row("spline.sizes", teeth=teeth, minor=minor, major=major) | job


def straight(job):
    size = straight_size(job)
    major, minor = size["major"], size["minor"]
    height = (major - minor) / 2 - 2 * size["chamfer"]
    worked = _strength(
        job, size["teeth"], height, (major + minor) / 2, major, minor, 0.75, "spline"
    )
    worked.warn("non_standard", "spline" not in job)
    return worked


def serration(job):
    size = row("serration.sizes", name=job["serration"]) if "serration" in job else job
    height, pitch = (
        (size["outer"] - size["inner"]) / 2,
        size.get("pitch", (size["outer"] + size["inner"]) / 2),
    )
    tabulated = row("serration.roots", name=job.get("serration"))
    root = tabulated["shaft_root"] if tabulated else size["inner"] - 0.4 * height / 2.5
    worked = _strength(job, size["teeth"], height, pitch, size["outer"], root, 0.5, "serration")
    worked.warn("sliding_serration", job.get("motion", "fixed") != "fixed")
    return worked


def involute(job):
    work_out = din5480.geometry if din5480.is_din(job["spline"]) else geometry
    size = work_out(
        {
            name: job[name]
            for name in job.keys() & {"spline", "centring", "own_size", "shaft_process"}
        }
    ).outputs
    tip, hub_tip = size["shaft_tip"], size["hub_tip"]
    worked = _strength(
        job,
        size["teeth"],
        (tip - hub_tip) / 2,
        (tip + hub_tip) / 2,
        tip,
        size["shaft_root"],
        0.75,
        "involute",
        next((angle for angle in (45, 37.5) if f"m x {angle}" in job["spline"]), 30),
    )
    tight = (size.get("clearance_min") or 0) < 0
    worked.doubt("tight_sliding", tight and job.get("motion", "fixed") != "fixed")
    return worked


def name_of(size):
    return f"{size['teeth']}x{size['minor']:g}x{size['major']:g}"


def design(job):
    if not job.keys() & {"shaft_material", "shaft_yield"}:
        job = job | {"shaft_material": "C45+QT" if job.get("hardness") == "treated" else "C45+N"}
    trials = []
    for size in [] if "spline" in job else rows("spline.sizes"):
        minor, major = size["minor"], size["major"]
        too_large = major > job.get("d", major) or major >= job.get("hub_outer", math.inf)
        too_small = minor < job.get("minor_min", 0) or minor <= job.get("shaft_bore", 0)
        if (
            too_large
            or too_small
            or size["series"] != job.get("series", size["series"])
            or major - minor <= 4 * job.get("chamfer", 0)
        ):
            continue
        trial = straight({"spline": name_of(size), "length": 2 * major} | job)
        carries = not trial.failed and job.get("length", 0) <= 2 * major
        found = trial.outputs
        trials.append(
            (
                not (carries and trial.clean),
                not carries,
                0 if carries else -found["torque_limit"],
                major if "length" in job else 0,
                found["length_required"],
                len(trials),
                name_of(size),
            )
        )
    trials.sort()
    job = {"spline": trials and trials[0][-1]} | job
    major = straight_size(job)["major"]
    needed = straight(job | {"length": 10}).outputs["length_required"]
    length = job.get("length") or min(math.ceil(max(needed, major / 2)), 2 * major)
    worked = straight(job | {"length": length})
    del worked.outputs["torque_per_pressure"], worked.outputs["length_most"]
    listed = [{"spline": trial[-1]} for trial in trials if not trial[0]][:6]
    worked.outputs |= {
        "spline": job["spline"],
        "length": length,
        "shaft_material": job.get("shaft_material"),
        "candidates": listed if trials and "length" in job else None,
    }
    worked.warnings = {"check_the_core": worked.outputs.get("safety_fatigue") is None}
    if length > 2 * major:
        worked.checks["proportion"] = length, 2 * major
    return worked


def dimensions(job):
    size, centring = straight_size(job), job.get("centring", "d")
    hole = row("spline.hole_classes", centring=centring, treated=job.get("hole_treated", False))
    shaft = row("spline.shaft_classes", centring=centring, seat=job.get("seat", "fixed"))
    limits = [
        {
            "part": part,
            "size": size[name],
            "tolerance_class": classes[name],
            "lower": deviations(size[name], classes[name])[1],
        }
        for part, classes in (("hole", hole), ("shaft", shaft))
        for name in ("minor", "major", "width")
        if classes[name]
    ]
    advice = {"d": "both_hard", "D": "hub_softer", "B": "reversing_torque"}[centring]
    return Worked({"limits": limits, "centring_advice": advice}, warnings={"classes_stated": False})


def _jobs(seed, count, sizes):
    """`sizes` has each size's inputs, with its diameter as `d`."""

    def base(pick):
        size = pick.choice(sizes)
        d = size["d"]
        return size | {
            "length": round(d * pick.uniform(0.5, 2.3)),
            "torque": round(d**3 * pick.uniform(0.003, 0.05)),
        }

    duties = (
        {"motion": "sliding", "hardness": "treated"},
        {"motion": "sliding_unloaded", "duty": "light"},
        {"hardness": "treated", "load_share": 0.9},
        {"p_allowed": 45},
    )
    for job in jobs(seed, count, base, *EXTRAS, *CYCLING, *duties):
        if "power" in job:  # which replaced the torque that the amplitude was a part of
            job.pop("torque_amplitude", None)
        yield job


def cases():
    for more in (
        {},
        {"centring": "D"},
        {"centring": "B"},
        {"seat": "sliding", "hole_treated": True},
    ):
        yield Case(
            "spline.dimensions",
            {"spline": "8x42x48"} | more,
            dimensions({"spline": "8x42x48"} | more),
        )
    own = {"teeth": 6, "minor": 30, "major": 36, "width": 14.5, "chamfer": 0.25}
    yield Case("spline.dimensions", own, dimensions(own))
    for written, more, warned in (
        ("8x42H7x48", {}, False),
        ("8x42x48H10", {"seat": "sliding"}, True),
        ("8x42x48x8H9", {"hole_treated": True}, True),
    ):
        yield Case(
            "spline.dimensions",
            {"spline": written} | more,
            Worked({"shaft_designation": None}, warnings={"classes_stated": warned}),
        )
    # DIN 5481 gives the second flank angle up to 55x60.
    for name, values in (
        ("55x60", (60 - 360 / 42, 54.76, 60.39, "60 a11 / 55 A11")),
        ("60x65", (None, 59.6, None, "65 a11 / 60 A11")),
    ):
        outputs = dict(zip(("second_angle", "shaft_root", "hub_root", "tips"), values, strict=True))
        yield Case(
            "serration.dimensions",
            {"serration": name},
            Worked(outputs, warnings={"non_standard": False}),
        )
    yield Case(
        "serration.dimensions",
        {"teeth": 24, "inner": 20, "outer": 25.5, "pitch": 23},
        Worked({"height": 2.75}),
    )
    kinds = {
        "spline.check": (straight, [{"spline": "8x42x48", "d": 48}, {"spline": "6x16x20", "chamfer": 0.1, "d": 20}, own | {"d": 36}]),
        "serration.check": (serration, [{"serration": "45x50", "d": 50}, {"serration": "80x85", "d": 85}, {"teeth": 40, "inner": 46, "outer": 50, "d": 50}, {"teeth": 40, "inner": 46, "outer": 50, "pitch": 47, "d": 50}]),
        "involute.check": (involute, [{"spline": "50x2x24", "centring": "flank", "d": 50}, {"spline": "51x2x24", "own_size": True, "d": 51}, {"spline": "INT 25z x 1m x 30P x 5H", "d": 26}, {"spline": "W 40x2x18x8f", "shaft_process": "rolling", "d": 39.6}, {"spline": "N 30x2x14x9H", "d": 29.6}, {"spline": "30x2x14", "d": 29.6}]),
    }  # fmt: skip
    for rule, (work_out, sizes) in kinds.items():
        for job in (*_jobs(rule, 40, sizes), sizes[0] | {"length": 40}):
            del job["d"]
            yield Case(rule, job, work_out(job))
    for classes in ("9H/8h", "9H/8k"):
        for motion in ("fixed", "sliding_unloaded"):
            job = {"spline": f"40x2x18x{classes}", "length": 40, "torque": 200, "motion": motion}
            yield Case("involute.check", job, involute(job))
    asked = [
        {"d": 50},
        {"d": 80, "series": "heavy"},
        {"d": 50, "minor_min": 42},
        {"d": 48, "spline": "8x42x48", "minor_min": 42},
        {"d": 60, "chamfer": 1},
    ]
    for number, job in enumerate(_jobs("spline designs", 40, asked)):
        if number % 3 == 0:
            del job["length"]
        elif number % 3 == 1 and "hub_outer" not in job:
            del job["d"]
        yield Case("spline.design", job, design(job))
