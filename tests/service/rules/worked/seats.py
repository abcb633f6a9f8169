"""The check of an interference joint, and of joining alone."""

import math
from copy import deepcopy
from types import SimpleNamespace

from .case import Case, Worked, jobs, row
from .fits import interferences
from .materials import STEEL, limit, part
from .seat_joining import in_service, joining
from .seat_parts import joint_of, plastic_pressure

USUAL = {"method": "classic", "assembly": "press"}


def zeta_at(job, joint, interference):
    """The plastic zone's diameter over the joint's."""
    if job.get("plastic") and interference > 0:
        return math.sqrt(
            interference / 1000 / job["d"] * joint.hub.e * math.sqrt(3) / 2 / joint.hub.strength
        )
    return None


def pressure_at(job, joint, interference):
    zeta = zeta_at(job, joint, interference)
    if zeta and zeta > 1:
        return plastic_pressure(joint.hub, min(zeta, 1 / joint.hub.x))
    return max(interference, 0) / joint.per_pressure


def _equivalent(job, radial, hoop, nu):
    axial = nu * (radial + hoop) if job.get("ends") == "restrained" else 0
    three = (radial, hoop, axial)
    mises = math.sqrt(
        sum(each**2 for each in three) - radial * hoop - hoop * axial - axial * radial
    )
    return max(three) - min(three) if job.get("criterion") == "tresca" else mises, axial


def _states(worked, job, joint, least, most):
    """The least pressure, and the greatest at rest and running, of the effective interferences."""

    def p(interference):
        return pressure_at(job, joint, interference)

    def judge(suffix, change, hub_limit):
        if change < 0:
            worked.checks[f"interference{suffix}"] = -change, least
        if joint.required:
            worked.checks[f"slip{suffix}"] = joint.required, p(least + change)
        if hub_limit is not None:
            worked.checks[f"hub_strength{suffix}"] = p(most + change), hub_limit
            worked.checks[f"shaft_strength{suffix}"] = p(most + change), joint.shaft_limit

    judge("", 0, joint.hub_limit)
    worked.outputs |= {"p_min": p(least), "p_max": p(most), "p_min_service": None}
    if joint.hub_limit_running is None:
        return p(least), p(most), None
    heat, spin = joint.thermal, -joint.spin_loss
    judge("_service", heat + spin, joint.hub_limit_running)
    worked.outputs |= {
        "p_min_service": p(least + heat + spin),
        "p_max_service": p(most + heat + spin),
    }
    if heat and spin:
        judge("_corner", min(heat, spin), None)
        worked.checks["hub_strength_starting"] = p(most + spin), joint.hub_limit_running
        worked.checks["hub_strength_stopped"] = p(most + heat), joint.hub_limit
        worked.checks["shaft_strength_corner"] = p(most + max(heat, spin)), joint.shaft_limit
        return (
            p(least + min(0, heat, spin, heat + spin)),
            p(most + max(heat, 0)),
            p(most + spin + max(heat, 0)),
        )
    return p(least + min(0, heat + spin)), p(most), p(most + heat + spin)


def carried(job, joint, pressure):
    """The torque and the axial force that friction allows."""
    force, share = (
        joint.friction * pressure * joint.area / job.get("slip_safety", 1.5),
        job.get("torque_share"),
    )
    angle = None if share is None else math.atan2(1 - share, share)
    around, along = (
        (force, force) if angle is None else (force * math.cos(angle), force * math.sin(angle))
    )
    return around * job["d"] / 2000 / job.get("k_a", 1), along


def _loads(worked, job, joint, p_least):
    p_max, slip_safety, torque, reserves = (
        worked.outputs["p_max"],
        job.get("slip_safety", 1.5),
        None,
        [],
    )
    if joint.friction:
        slip, to_torque = joint.friction * p_least * joint.area, job["d"] / 2000 / job.get("k_a", 1)
        torque, along = carried(job, joint, p_least)
        worked.outputs |= {
            "slip_force": slip,
            "slip_torque": slip * job["d"] / 2000,
            "torque_allowed": torque,
            "axial_allowed": along,
        }

        def left_beside(force):
            return math.sqrt(max((slip / slip_safety) ** 2 - force**2, 0))

        if "axial_force" in job:
            worked.outputs["torque_remaining"] = left_beside(job["axial_force"]) * to_torque
            torque = min(torque, worked.outputs["torque_remaining"])
        worked.outputs["axial_remaining"] = (
            None if joint.torque is None else left_beside(joint.around)
        )
        reserves = [
            (joint.core_reserve, joint.shaft.safety),
            (slip / slip_safety / joint.force if joint.force else None, slip_safety),
        ]
    weakest, safety = min(
        (joint.hub_limit, joint.hub.safety), (joint.shaft_limit, joint.shaft.safety)
    )
    if p_max > weakest:
        reserves = [*reserves[:1], (weakest / p_max, safety)]
    limit(worked, torque, "slip", joint.core_torque, reserves)


def _stresses(worked, job, joint, most, standing, running):
    shaft, hub, p, zeta = joint.shaft, joint.hub, worked.outputs["p_max"], zeta_at(job, joint, most)
    share, hoop, outside = None, p * hub.delta, p * (hub.delta - 1)
    hub_stress, hub_axial = _equivalent(job, -p, hoop, hub.nu)
    if zeta and zeta > 1:
        flow, share = 2 * hub.strength / math.sqrt(3), (zeta**2 - 1) / (1 / hub.x**2 - 1)
        hoop, outside, hub_stress, hub_axial = (
            flow - p,
            flow * min(hub.x * zeta, 1) ** 2,
            hub.strength,
            None,
        )
        worked.checks |= {"plastic_zone": (zeta, 1 / hub.x), "plastic_area": (share, 0.3)}
    at_bore = -2 * p / (1 - shaft.x**2) if shaft.x else None
    shaft_stress, shaft_axial = _equivalent(job, *((0, at_bore) if shaft.x else (-p, -p)), shaft.nu)
    p_service = worked.outputs.get("p_max_service")
    turning = (
        None
        if p_service is None
        else _equivalent(job, -p_service, p_service * hub.delta + joint.spin_stress, hub.nu)[0]
    )
    worked.outputs |= {
        "zeta": zeta, "plastic_share": share, "hub_hoop_stress": hoop, "hub_outer_hoop_stress": outside, "hub_stress": hub_stress,
        "hub_axial_stress": hub_axial, "shaft_hoop_stress": -p * shaft.delta, "shaft_bore_hoop_stress": at_bore,
        "shaft_stress": shaft_stress, "shaft_axial_stress": shaft_axial, "hub_stress_service": turning,
    }  # fmt: skip
    worst = max(hub_stress, turning or 0)
    if not hub.brittle and not job.get("plastic") and worst > hub.strength:
        worked.checks["hub_yield_kept"] = worst, hub.strength
    worst = shaft_stress * max(standing, running or 0) / p if p else 0
    if not shaft.brittle and worst > shaft.strength:
        worked.checks["shaft_yield_kept"] = worst, shaft.strength
    worked.warn("shaft_yields", not shaft.brittle and shaft_stress > shaft.strength)


def _guesses(worked, job, joint, most, standing, running):
    rise = pressure_at(job, joint, most + joint.loss - joint.least_loss) - worked.outputs["p_max"]
    hub = min(
        joint.hub_limit - standing,
        math.inf if running is None else joint.hub_limit_running - running,
    )
    shaft = joint.shaft_limit - max(standing, running or 0)
    worked.doubt("roughness", 0 <= min(hub, shaft) < rise)
    for name, margin, trust, allowed in (
        ("hub", hub, joint.hub.trust, joint.hub_limit),
        ("shaft", shaft, joint.shaft.trust, joint.shaft_limit),
    ):
        worked.doubt(
            f"{name}_estimated",
            trust < 1 and margin >= 0 and allowed - margin + rise > trust * allowed,
        )
    hoops = [
        (standing + rise) * joint.hub.delta,
        0 if running is None else (running + rise) * joint.hub.delta + joint.spin_stress,
    ]
    worked.doubt("hardened_ring", joint.hub.kind == "bearing_steel" and max(hoops) > 120)


def _pressing(worked, job, joint):
    table, own = (
        row("interference.press_friction", against_steel=joint.against_steel),
        job.get("press_friction"),
    )
    worked.warn("one_friction", "friction" in job and not table and not own)
    worked.warn("no_press_friction", not ("friction" in job or table or own))
    for way, name in (("in", "press"), ("out", "release")):
        values = (
            [own]
            if own
            else [
                value
                for value in (
                    table and table[f"{way}_min"],
                    table and table[f"{way}_max"],
                    job.get("friction"),
                )
                if value
            ]
        )
        for end, choose in (("min", min), ("max", max)):
            for prefix, p in (("", worked.outputs["p_max"]), ("loose_", worked.outputs["p_min"])):
                known = values and (worked.outputs["p_max"] or not prefix)
                worked.outputs[f"{prefix}{name}_force_{end}"] = (
                    choose(values) * p * joint.area if known else None
                )


def check(job, joint=None):
    job = USUAL | job
    joint = joint or joint_of(job)
    worked, d, shaft, hub = deepcopy(joint.worked), job["d"], joint.shaft, joint.hub
    given = [job.get("interference", job.get(f"interference_{end}")) for end in ("min", "max")]
    low, high = interferences(d, job["fit"]) if "fit" in job else given
    least, most = low - joint.loss, high - joint.loss
    worked.checks["interference"] = joint.loss, low
    p_least, standing, running = _states(worked, job, joint, least, most)
    _loads(worked, job, joint, p_least)
    _stresses(worked, job, joint, most, standing, running)
    _guesses(worked, job, joint, most, standing, running)
    if "temperature" in job:
        in_service(worked, job, shaft, hub)
    if job["assembly"] == "press":
        _pressing(worked, job, joint)
    else:
        joining(worked, job, high, shaft, hub)
    lift_off = (
        job["speed"] * math.sqrt(max(least + min(joint.thermal, 0), 0) / joint.spin_loss)
        if joint.spin_loss > 0
        else None
    )
    worked.outputs |= {
        "interference_min": low, "interference_max": high, "interference_loss": joint.loss, "friction": joint.friction,
        "relative_interference": high / d, "relative_interference_min": low / d,
        "lift_off_speed": lift_off, "lift_off_rim_speed": lift_off and lift_off * math.pi * job["hub_outer"] / 60e3,
    }  # fmt: skip
    for suffix, interference in (("", most), ("_min", least)):
        p = max(interference, 0) / joint.per_pressure
        worked.outputs[f"hub_growth{suffix}"] = (
            1000 * p * (hub.delta - 1) * job["hub_outer"] / hub.e
        )
        worked.outputs[f"bore_closure{suffix}"] = (
            1000 * p * (shaft.delta + 1) * shaft.x * d / shaft.e if shaft.x else None
        )
    creeps = any(
        each.family == "plastic" and f"{name}_e" not in job
        for name, each in (("shaft", shaft), ("hub", hub))
    )
    worked.doubt("creep", creeps and p_least / 2 < joint.required <= p_least)
    worked.doubt(
        "no_torque",
        not job.keys() & {"torque", "power", "axial_force", "bending_moment", "pressure_required"},
    )
    pressed = job["assembly"] == "press"
    worked.warnings |= {
        "clearance": low < 0,
        "no_load": not joint.required and not joint.force,
        "fretting": pressed and bool(job.get("bending_moment")),
        "dismantling": not pressed,
    }
    return worked


def joining_alone(job):
    worked, found = Worked(), []
    for name in ("shaft", "hub"):
        material, alpha = job.get(f"{name}_material"), job.get(f"{name}_alpha")
        each = (
            part(Worked(), material, 10)
            if material
            else SimpleNamespace(**STEEL, kind=None, treatment=None)
        )
        each.alpha = alpha or each.alpha
        each.family = each.family if material or 9.9 < each.alpha < 13.2 else "other"
        found.append(each)
    interference = interferences(job["d"], job["fit"])[1] if "fit" in job else job["interference"]
    joining(worked, {"assembly": "shrink"} | job, interference, *found)
    worked.warn(
        "steel_assumed",
        job.get("assembly") != "expansion" and not job.keys() & {"hub_material", "hub_alpha"},
    )
    return worked


def seat(pick):
    d = pick.choice((30, 50, 80, 140))
    return {
        "d": d, "length": round(d * pick.uniform(0.7, 1.5)), "hub_outer": round(d * pick.uniform(1.4, 2.4)),
        "torque": round(d**3 * pick.uniform(0.0005, 0.004), 1), "method": pick.choice(("classic", "din7190")),
        "assembly": pick.choice(("press", "press", "shrink", "expansion", "both")),
    }  # fmt: skip


def _turning(job, pick):
    return {
        "speed": round(pick.uniform(5e5, 3e6) / job["hub_outer"]),
        "criterion": pick.choice(("von_mises", "tresca")),
    }


# Any two of these may meet, so each kind is listed once: parts, then the rest.
PARTS = (
    {"shaft_material": "42CrMo4", "hub_material": "C45", "shaft_rz": 1.6, "hub_rz": 4},
    {"shaft_material": "16MnCr5", "hub_material": "E335", "hub_section": 300, "hub_safety": 1.5},
    {
        "shaft_material": "C45+QT",
        "hub_material": "EN-GJL-250",
        "hub_yield": 300,
        "shaft_compressive": 700,
    },
    {
        "shaft_material": "EN-GJL-250",
        "shaft_compressive": 700,
        "hub_yield": 500,
        "hub_tensile": 700,
    },
    {
        "shaft_material": "X5CrNi18-10",
        "hub_material": "42CrMo4",
        "shaft_section": 200,
        "shaft_safety": 1.1,
    },
    {"shaft_yield": 600, "hub_material": "EN AW-6082"},
    {"shaft_material": "EN AW-6082", "hub_material": "42CrMo4", "hub_rz": 2},
    {"shaft_material": "CuZn36Pb3", "hub_material": "EN AW-6082", "friction": 0.12},
    {"hub_material": "CuZn36Pb3", "shaft_tensile": 300, "shaft_brittle": True},
    {"hub_material": "POM"},
    {"hub_material": "100Cr6", "shaft_yield": 900},
    {"hub_e": 110e3, "hub_yield": 500, "hub_nu": 0.34, "shaft_e": 195e3},
    {
        "shaft_e": 100e3,
        "shaft_yield": 300,
        "shaft_nu": 0.33,
        "hub_tensile": 400,
        "hub_brittle": True,
    },
    {
        "hub_family": "copper",
        "hub_e": 100e3,
        "hub_nu": 0.33,
        "hub_yield": 300,
        "hub_density": 8800,
        "hub_alpha": 17,
    },
    {
        "shaft_family": "iron",
        "shaft_e": 170e3,
        "shaft_nu": 0.27,
        "shaft_yield": 320,
        "shaft_density": 7100,
        "shaft_alpha": 7,
        "friction": 0.3,
    },
    {"hub_yield": 370, "shaft_yield": 120},
    {},
)
OTHERS = (
    {},
    {"k_a": 1.25, "slip_safety": 2, "torque_share": 0.7},
    {"friction": 0.03, "ends": "restrained"},
    {"press_friction": 0.15, "smoothing": 0.6},
    {"smoothing": 0, "criterion": "tresca"},
    {"joining_clearance": 10, "coolant": "dry_ice", "hub_treatment": "surface_hardened"},
    {"cooling_alpha": 14, "heating_limit": 130},
    {"torque": None, "power": None, "pressure_required": 25},
    lambda job, pick: {"axial_force": job["d"] ** 2 * pick.choice((1, 9))},
    lambda job, pick: {"bending_moment": job["d"] ** 3 / 300, "bending_factor": 0.8},
    lambda job, pick: {"shaft_bore": job["d"] * pick.choice((0.4, 0.8))},
    lambda job, pick: {"temperature": pick.choice((-42, -38, 20, 58, 63, 105, 145, 160, 320))},
    lambda job, pick: {"torque": None, "power": job["d"] ** 3 / 4000, "speed": 2900},
    _turning,
    lambda job, pick: (
        _turning(job, pick)
        | {"temperature": pick.choice((-10, 70)), "shaft_bore": pick.choice((0, 0.6 * job["d"]))}
    ),
)


def seats(seed, count, more=lambda job, pick: {}):
    def base(pick):
        job = seat(pick) | pick.choice(PARTS)
        return job | more(job, pick)

    return jobs(seed, count, base, *OTHERS)


def _fit(job, pick):
    least = job["d"] * pick.uniform(0.2, 1.6)
    given = (
        {"fit": pick.choice(("H7/k6", "H7/r6", "H7/s6", "H7/u6"))},
        {"interference": least},
        {"interference_min": least, "interference_max": least * 1.3},
    )
    return pick.choice(given)


SEAT = {"d": 50, "length": 60, "hub_outer": 100, "torque": 100}
PLASTIC = SEAT | {
    "method": "din7190",
    "plastic": True,
    "hub_yield": 400,
    "shaft_yield": 400,
    "shaft_rz": 4,
    "hub_rz": 4,
}


def _sweeps():
    """Each goes through the edge of a doubt in small steps."""
    turning = {"speed": 9000, "temperature": 45, "shaft_alpha": 16}
    swept = (
        {"hub_yield": 300, "shaft_yield": 900}, {"hub_material": "16MnCr5", "shaft_yield": 900}, {"hub_material": "100Cr6", "shaft_yield": 900},
        {"hub_material": "100Cr6", "shaft_yield": 900, "speed": 12000}, {"hub_yield": 300, "shaft_yield": 900, **turning},
        {"shaft_material": "EN-GJL-150 test bar", "hub_yield": 900, **turning}, {"hub_yield": 900, "shaft_yield": 100},
        {"assembly": "shrink", "hub_material": "EN AW-6082"}, {"assembly": "expansion", "shaft_material": "CuZn36Pb3"},
        {"assembly": "both", "shaft_material": "CuZn36Pb3", "hub_treatment": "case_hardened", "joining_clearance": 160},
        {"hub_yield": 300, "shaft_yield": 900, "shaft_rz": 25, "hub_rz": 25}, {"hub_yield": 300, "shaft_yield": 900, "shaft_rz": 25, "hub_rz": 25, "smoothing": 1.2},
        {"hub_yield": 900, "shaft_yield": 100, **turning, "temperature": 90}, {"hub_material": "100Cr6", "shaft_yield": 900, "hub_alpha": 16, "temperature": 60},
    )  # fmt: skip
    for more in swept:
        yield from (SEAT | more | {"interference": 20 * 1.07**step} for step in range(36))
    for name in ("hub", "shaft"):
        yield from (
            SEAT | {f"{name}_material": "POM", "interference": 200, "torque": torque}
            for torque in (120, 230, 250, 290, 330, 420, 600, 900)
        )
        yield SEAT | {
            f"{name}_material": "POM",
            f"{name}_e": 2800,
            "interference": 200,
            "torque": 330,
        }
        for e, family in (
            (185e3, None),
            (191e3, None),
            (225e3, None),
            (139e3, "steel"),
            (145e3, "steel"),
        ):
            yield (
                SEAT
                | {"fit": "H7/s6", f"{name}_e": e}
                | ({f"{name}_family": family} if family else {})
            )
        for strength in ("yield", "tensile"):
            yield (
                SEAT
                | {
                    "fit": "H7/s6",
                    "temperature": 170,
                    "hub_e": 195e3,
                    "shaft_e": 195e3,
                    "hub_yield": 300,
                    "shaft_yield": 300,
                }
                | {f"{name}_yield": None, f"{name}_{strength}": 300}
            )
            yield SEAT | {
                "fit": "H7/s6",
                "temperature": 170,
                f"{name}_e": 195e3,
                "hub_yield": 300,
                "shaft_yield": 300,
            }
    yield from (
        SEAT | {"fit": "H7/s6", "shaft_material": "16MnCr5", "torque": torque}
        for torque in (4800, 5500, 5900, 6600)
    )
    yield from (
        PLASTIC | {"hub_outer": outer, "interference": w}
        for outer in (60, 100, 140)
        for w in (3, 100, 115, 150, 260, 900)
    )


def cases():
    edges = [
        {"shaft_tensile": 300, "torque": 4000}, {"temperature": 22, "hub_e": 70e3, "hub_yield": 200}, {"method": "din7190", "hub_e": 70e3, "shaft_e": 70e3},
        PLASTIC | {"shaft_yield": 155}, PLASTIC | {"hub_safety": 1}, {"method": "din7190", "surface": "dry", "hub_material": "C45", "shaft_material": "C45"},
        {"torque": None}, {"torque": 0}, {"torque": 0.01}, {"torque": None, "axial_force": 900}, {"torque": None, "bending_moment": 0.5}, {"speed": 0}, {"speed": 90000, "criterion": "tresca"},
        {"shaft_ra": 0.8, "hub_ra": 1.6}, {"interference": -80, "fit": None, "assembly": "shrink"}, {"shaft_material": "CuZn36Pb3", "hub_material": "POM"},
        {"method": "din7190", "surface": "dry", "friction_group": "e335"}, {"method": "din7190", "surface": "oil_injection"},
        {"method": "din7190", "friction_group": "bronze"}, {"hub_material": "C45", "hub_tensile": 200}, {"hub_material": "POM", "temperature": 58},
        {"hub_material": "POM", "temperature": 63, "heating_limit": 100}, {"shaft_material": "EN-GJL-250", "shaft_bore": 26},
    ]  # fmt: skip
    for job in (
        *seats("seats", 420, _fit),
        *(SEAT | {"fit": "H7/s6"} | more for more in edges),
        *_sweeps(),
    ):
        job = {name: value for name, value in job.items() if value is not None}
        yield Case("interference.check", job, check(job))

    def base(pick):
        size = pick.choice(({"fit": "H7/s6"}, {"interference": pick.randint(10, 160)}))
        return {"d": 60, "assembly": pick.choice((None, "expansion", "both"))} | size

    alphas = [
        {f"{name}_alpha": alpha} for name in ("hub", "shaft") for alpha in (9.5, 10.3, 12.8, 13.8)
    ]
    others = (
        {"hub_material": "100Cr6"},
        {"hub_material": "POM"},
        {"hub_material": "42CrMo4", "shaft_material": "EN AW-6082"},
        *OTHERS[5:7],
        {},
    )
    for job in jobs("joining", 130, base, *alphas, *others):
        yield Case("interference.joining", job, joining_alone(job))
