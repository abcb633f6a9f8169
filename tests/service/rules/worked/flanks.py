"""What keys, splines and serrations share: the parts' strength, and the shaft under the flanks."""

import math

from .case import Worked
from .materials import core, limit, part, torque_of

METALS = ("steel", "iron")
# Each is tried on a joint of a shaft diameter `d`, which the jobs carry while they are made.
EXTRAS = (
    {},
    {"k_a": 1.5, "shaft_material": "C45"},
    {"shaft_material": "42CrMo4", "hub_material": "S235JR", "shaft_safety": 2},
    {"shaft_yield": 90, "hub_yield": 400},
    {"shaft_material": "16MnCr5", "hub_yield": 60},
    {"shaft_material": "EN-GJL-250", "shaft_yield": 120},
    {"shaft_material": "EN AW-6082"},
    {"hub_material": "POM"},
    {"hub_material": "EN-GJL-150 test bar", "shaft_material": "C45+QT"},
    {"hub_material": "CuZn36Pb3", "p_allowed": 200},
    {"hub_section": 30},
    {"hub_material": "E335", "hub_section": 400},
    lambda job, pick: {
        "hub_material": "EN-GJL-250",
        "hub_outer": job["d"] * pick.choice((1.1, 1.24, 1.26, 2.1)),
    },
    lambda job, pick: {"shaft_material": "EN-GJL-250", "shaft_bore": job["d"] * 0.45},
    lambda job, pick: {"bending_moment": job["d"] ** 3 * pick.choice((0.002, 0.05))},
    lambda job, pick: {"torque": None, "power": job["d"] ** 3 / 2000, "speed": 1450},
)
# For a joint that names its notch.
CYCLING = (
    lambda job, pick: {"bending_amplitude": job["d"] ** 3 * pick.choice((0.001, 0.004, 0.02))},
    lambda job, pick: {"bending_moment": job["d"] ** 3 * 0.006, "bending_amplitude": 0},
    lambda job, pick: {"bending_moment": job["d"] ** 3 * 0.002, "bending_amplitude": job["d"] * 2},
    lambda job, pick: {
        "torque_amplitude": job.get("torque") and job["torque"] * pick.choice((0.5, 1))
    },
)


def _spin(worked, job, d, hub):
    rim_speed = math.pi * job["hub_outer"] * job["speed"] / 60e3
    shape = (3 + hub.nu + (1 - hub.nu) * (d / job["hub_outer"]) ** 2) / 4
    stress, allowed = (
        shape * hub.density * rim_speed**2 / 1e6,
        hub.strength / (2 if hub.brittle else 1.2),
    )
    bursts = stress > allowed and job.keys() & {"hub_material", "hub_yield"}
    if bursts or stress <= allowed:
        worked.checks["rotation"] = stress, allowed
    worked.doubt("fast_hub", not bursts and 2 * stress > hub.trust * allowed)


def far_end(worked, d, length):
    """Needs the outputs `pressure`, `p_allowed` and `p_material`."""
    pressure, allowed, most = map(worked.outputs.get, ("pressure", "p_allowed", "p_material"))
    if pressure and pressure <= allowed:
        worked.doubt(
            "far_end_idle", pressure * length > 2 * d * max(allowed, min(most or 210, 210))
        )


def parts(worked, job, d, assume_steel=False):
    """The shaft, whether it is named, and the parts that limit the flank pressure."""
    bore, outer = job.get("shaft_bore"), job.get("hub_outer")
    named = bool(job.keys() & {"shaft_material", "shaft_yield"})
    own = job.get("shaft_yield") if named else job.get("yield_strength")
    shaft = part(worked, job.get("shaft_material"), d, bore and (d - bore) / 2, own)
    counted = [shaft] if named or assume_steel else []
    worked.doubt("shaft_not_steel", shaft.family not in METALS and "p_allowed" not in job)
    has_hub = assume_steel or job.keys() & {"hub_material", "hub_yield"}
    wall = None if "hub_section" in job else outer and (outer - d) / 2
    size = job.get("hub_section") or outer or d
    if has_hub:
        counted.append(part(worked, job.get("hub_material"), size, wall, job.get("hub_yield")))
        worked.doubt("hub_not_steel", counted[-1].family not in METALS and "p_allowed" not in job)
    turning = outer and "speed" in job
    if turning:
        _spin(worked, job, d, counted[-1] if has_hub else part(Worked(), None, size, wall))
    worked.doubt("thin_hub", outer and outer / d < 1.25)
    worked.warn("hub_section_unused", "hub_section" in job and not has_hub and not turning)
    worked.outputs["hub_wall"] = outer and (outer - d) / 2
    return shaft, named, counted


def pressure_allowed(worked, job, tabulated, counted):
    """`tabulated` is the method's range, or None where the strengths alone set the pressure."""
    most = min((0.9 * each.strength for each in counted), default=None)
    low, high = (job["p_allowed"], None) if "p_allowed" in job else tabulated or (most, None)
    worked.warn("pressure_lowered", "p_allowed" in job and most and most < low)
    allowed = min(low, most or low)
    worked.outputs |= {
        "p_allowed": allowed,
        "p_allowed_high": high and min(high, most or high),
        "p_material": most,
    }
    return allowed


def under_flanks(worked, job, d, root, shaft, named, counted, cause, notch=None, own=None, **more):
    """Needs the outputs `pressure` and `torque_allowed`. `own` is the joint's reserve and safety."""
    torque, carried = torque_of(job), worked.outputs["torque_allowed"]
    core_torque, safety, reserve = core(worked, job, d, root, shaft, named, notch, **more)
    limit(
        worked,
        carried,
        cause,
        core_torque,
        [(reserve, safety), own or (carried / torque if torque else None, 1)],
    )
    worked.outputs["torque"] = torque
    reverses = job.get("torque_amplitude", 0) > (torque or 0) / 2 and "p_allowed" not in job
    toothed = notch in ("spline", "involute", "serration")
    worked.warn("teeth_hammer", toothed and reverses and job.get("duty") != "heavy")
    worked.doubt("no_torque", torque is None)
    worked.warn("no_load", torque is None)
    if torque is not None and torque <= carried:
        sure = [0.9 * each.trust * each.strength for each in counted if each.trust < 1]
        worked.doubt("flanks_estimated", sure and worked.outputs["pressure"] > min(sure))
