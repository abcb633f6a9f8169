"""Cross pins and longitudinal pins."""

import math

from .case import Case, Refusal, Worked, jobs, row
from .flanks import CYCLING, EXTRAS, METALS, parts, under_flanks
from .materials import part, torque_of
from .steels import strengths


def _tensile(material, size, wall=None, own_yield=None):
    """A part's tensile strength, and the share of it that is trusted."""
    if own_yield and not material:
        return own_yield, 1
    grade = row("material.names", name=material or "S235JR")["grade"]
    ruling = wall if wall and row("material.details", grade=grade)["by_wall"] else size
    tabulated_yield, tensile, _ = strengths(grade, ruling)
    trust = part(Worked(), material, size, wall).trust
    if not own_yield:
        return tensile or tabulated_yield, trust
    if trust < 1 or not tensile:
        return own_yield, 1
    return tensile * min(own_yield / (tabulated_yield or tensile), 1), 1


def _steady(job):
    """What the shaft's flank, the hub's flank and the pin's section bear; and the trust in it."""
    d, bore, outer = job["d"], job.get("shaft_bore"), job.get("hub_outer")
    wall = None if "hub_section" in job else outer and (outer - d) / 2
    size = job.get("hub_section") or outer or d
    shaft = _tensile(job.get("shaft_material"), d, bore and (d - bore) / 2, job.get("shaft_yield"))
    hub = _tensile(job.get("hub_material"), size, wall, job.get("hub_yield"))
    pin = (
        (job["pin_tensile"], 1)
        if "pin_tensile" in job
        else _tensile(job.get("pin_material"), job["pin"])
    )
    pressure, shear = (0.2, 0.098) if job.get("grooved") else (0.25, 0.14)
    bears = pressure * min(shaft[0], pin[0]), pressure * min(hub[0], pin[0]), shear * pin[0]
    return bears, min(shaft[1], hub[1], pin[1])


def _stresses(job):
    """In the shaft, in the hub and in shear, at 1 N·m."""
    d, pin, torque = job["d"], job["pin"], 1000 * job.get("k_a", 1)
    if job.get("kind") == "longitudinal":
        force = 2 * torque / d
        flank = force / (job["length"] * pin / 2)
        return flank, flank, force / (job["length"] * pin)
    wall = (min(job["hub_outer"], 2.5 * d) - d) / 2
    return (
        6 * torque / (pin * d**2) / (1 - (job.get("shaft_bore", 0) / d) ** 3),
        torque / (d + wall) / (wall * pin),
        torque / d / (math.pi * pin**2 / 4),
    )


def check(job):
    worked, d, torque, swing = Worked(), job["d"], torque_of(job), job.get("torque_amplitude")
    shaft, named, counted = parts(worked, job, d)
    loading = "steady" if not swing else "pulsating" if swing <= torque - swing else "alternating"
    factor = {"steady": 1, "pulsating": 0.7, "alternating": 0.5}[loading]
    steady, trust = _steady(job)
    most = min((0.9 * each.strength for each in counted), default=math.inf)
    allowed = [
        *(min(job.get("p_allowed", factor * each), most) for each in steady[:2]),
        factor * steady[2],
    ]
    torques = [limit / unit for limit, unit in zip(allowed, _stresses(job), strict=True)]
    worked.outputs |= dict(
        zip(("shaft_allowed", "hub_allowed", "shear_allowed"), allowed, strict=True)
    )
    worked.outputs |= {"torque_allowed": min(torques), "loading": loading}
    if torque is not None:
        found = [torque * unit for unit in _stresses(job)]
        worked.outputs |= dict(zip(("shaft_pressure", "hub_pressure", "shear"), found, strict=True))
        worked.outputs["pressure"] = max(found[:2])
        names = "shaft_surface", "hub_surface", "shearing"
        worked.checks |= dict(zip(names, zip(found, allowed, strict=True), strict=True))
        shares = [stress / factor / limit for stress, limit in zip(found, steady, strict=True)]
        worked.doubt(
            "strength_estimated", trust < (shares[2] if "p_allowed" in job else max(shares)) <= 1
        )
    if job.get("kind") == "longitudinal":
        root, notch = d - job["pin"] / 2, {"notch": "keyway", "sharper": True}
        if "hub_outer" in job:
            worked.checks["hub_wall"] = d + job["pin"], job["hub_outer"]
            left = (job["hub_outer"] - d - job["pin"]) / 2
            worked.doubt("thin_over_groove", 0 < left < job["pin"] / 4)
    else:
        root, notch = d, {"notch": "cross_hole", "hole": job["pin"], "rz": job.get("hole_rz", 25)}
    cause = "pin_shear" if torques[2] < min(torques[:2]) else "pin_pressure"
    under_flanks(worked, job, d, root, shaft, named, counted, cause, **notch)
    worked.doubt("pin_not_steel", part(Worked(), job.get("pin_material"), 8).family not in METALS)
    del worked.outputs["hub_wall"]
    worked.warnings = {
        "pressure_lowered": job.get("p_allowed", 0) > most,
        "steady_assumed": swing is None,
    }
    return worked


def _job(pick):
    d = pick.choice((10, 20, 32, 60))
    job = {
        "d": d,
        "pin": d * pick.choice((0.15, 0.25, 0.35)),
        "torque": d**3 * pick.choice((0.0007, 0.002, 0.005)),
    }
    if pick.random() < 0.4:
        return job | {"kind": "longitudinal", "length": d * pick.choice((0.5, 1.2))}
    return job | {"hub_outer": d * pick.choice((1.3, 2, 3))}


OWN = (
    {"grooved": True}, {"pin_material": "42CrMo4"}, {"pin_tensile": 250}, {"pin_material": "CuZn36Pb3"}, {"pin_material": "C45", "pin_tensile": 900},
    {"p_allowed": 400}, {"p_allowed": 30, "hub_material": "EN-GJL-150 test bar"}, {"torque": None}, {"pin_material": "EN-GJL-150 test bar"},
    {"hub_material": "EN-GJL-150 test bar", "hub_yield": 90},
    {"shaft_material": "C45+QT", "shaft_yield": 250, "pin_tensile": 900}, {"hub_material": "C45", "hub_yield": 500, "pin_tensile": 900},
)  # fmt: skip
USUAL = {"d": 32, "pin": 8, "hub_outer": 64}
ALONG = {"kind": "longitudinal", "length": 40}


def cases():
    for job in (*jobs(45, 160, _job, *EXTRAS, *OWN), *jobs(46, 30, _job, *CYCLING)):
        yield Case("pin.check", job, check(job))
    for more in (
        {"d": 80, "hub_outer": 125, "shaft_bore": 35, "shaft_material": "EN-GJL-250", "hub_material": "EN-GJL-250"},
        {"pin": 12.8, "shaft_bore": 19}, ALONG | {"length": 64, "hub_outer": 39}, {"torque": 50, "torque_amplitude": 0},
        {"torque": 50, "torque_amplitude": 25.1, "hole_rz": 6}, {"torque": 0.8, "torque_amplitude": 0.4},
        *({"torque": torque, "torque_amplitude": 10, "hub_material": "EN-GJL-150 test bar"} for torque in (25, 35, 50, 70)),
    ):  # fmt: skip
        yield Case("pin.check", USUAL | more, check(USUAL | more))
    for more, cause in (
        ({"pin": 12.9}, "up to 0.4 times"), ({"hub_outer": None}, "needs the hub's outer"), (ALONG | {"length": None}, "needs its length"),
        (ALONG | {"length": 65}, "up to twice"), ({"shaft_bore": 28}, "too thin a wall"), ({"torque_amplitude": 5}, "a part of the torque"),
    ):  # fmt: skip
        yield Refusal("pin.check", USUAL | more, cause)
