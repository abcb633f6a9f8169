"""Thin tubes, fast hubs and long flanks, swept across their limits."""

from . import keys, pins, polygons, seats, teeth, woodruffs
from .case import Case, Refusal

TUBE = {
    "d": 50, "length": 100, "hub_outer": 100, "shaft_bore": 40, "shaft_material": "C45+N", "hub_material": "42CrMo4",
    "assembly": "shrink", "interference": 75, "torque": 1700,
}  # fmt: skip
TUBE_LOADS = (
    {}, {"torque": 700}, {"torque": 2100}, {"interference": 45}, {"torque": 400, "k_a": 2}, {"torque": 600, "k_a": 1.5, "axial_force": 30000, "interference": 60},
    {"torque": 500, "bending_moment": 1200, "bending_amplitude": 0, "interference": 55},
    {"shaft_bore": 12, "torque": 3000, "bending_moment": 1000, "bending_amplitude": 0, "axial_force": 9000},
    {"temperature": 70, "hub_alpha": 6, "interference": 60, "friction": 0.3}, {"shaft_section": 1200, "interference": 50, "torque": 1200},
)  # fmt: skip
SEAT = {
    "d": 50,
    "length": 70,
    "hub_outer": 90,
    "fit": "H7/s6",
    "hub_material": "C45",
    "shaft_material": "C45",
}
SEAT_LOADS = (
    *({"axial_force": force, "k_a": 3} for force in (2500, 3200, 8500, 9500)), {"axial_force": 3200, "k_a": 3, "torque": 1},
    {"torque": 500, "speed": 9000, "hub_outer": 400, "hub_material": "EN-GJL-250"},
    {"torque": 20, "bending_moment": 900, "bending_amplitude": 0, "k_a": 1.05},
    {"torque": 100, "temperature": 100, "shaft_alpha": 23, "shaft_yield": 150, "hub_safety": 1.5},
)  # fmt: skip
HUBS = ({}, {"hub_material": "C45"}, {"hub_material": "EN-GJL-150 test bar"}, {"hub_section": 30})
AT_SPEED = {
    "key.check": (keys.check, {"d": 50, "length": 63}),
    "key.design": (keys.design, {"d": 50, "hub_length": 70}),
    "spline.check": (teeth.straight, {"spline": "8x42x48", "length": 60}),
    "woodruff.check": (woodruffs.check, {"d": 30}),
    "pin.check": (pins.check, {"d": 50, "pin": 12}),
    "polygon.check": (polygons.check, {"d": 50, "length": 60}),
}
LONG_KEY = {"d": 50, "length": 400}
BY_METHOD_B = {
    "d": 50,
    "length": 250,
    "method": "din6892b",
    "k_lambda": 1.3,
    "hub_material": "S235JR",
}
LONG_SPLINE = {"spline": "8x42x48", "load_share": 0.3, "p_allowed": 300, "chamfer": 0.9}
THIN_SPLINE = {"spline": "8x42x48", "length": 12, "torque": 3020, "p_allowed": 500}
THIN_INVOLUTE = {"length": 15, "torque": 1400, "k_a": 2, "hardness": "treated"}
ON_A_STRONG_SHAFT = {
    "key.check": (keys.check, (
        LONG_KEY | {"torque": 3400}, LONG_KEY | {"torque": 2000}, LONG_KEY | {"torque": 2000, "hub_yield": 150},
        LONG_KEY | {"length": 125, "torque": 3000, "p_allowed": 260}, LONG_KEY | {"length": 116, "torque": 2950, "p_allowed": 260},
        *(BY_METHOD_B | {"torque": torque} for torque in (1700, 1900, 3800)),
    )),
    "key.design": (keys.design, ({"d": 50, "torque": 2400},)),
    "spline.check": (teeth.straight, (
        LONG_SPLINE | {"length": 130, "torque": 2500}, LONG_SPLINE | {"length": 105, "torque": 4000},
        *(THIN_SPLINE | {"shaft_bore": bore} for bore in (29, 30)),
    )),
    "involute.check": (teeth.involute, (
        *(THIN_INVOLUTE | {"spline": "EXT 40z x 2m x 45 x 5h", "shaft_bore": bore} for bore in (53, 55, 72, 73, 73.4, 73.6, 73.8, 74, 74.2, 74.4, 75)),
        *(THIN_INVOLUTE | {"spline": "EXT 40z x 2m x 30P x 5h", "shaft_bore": bore} for bore in (72.5, 73, 73.5)),
    )),
}  # fmt: skip
PINNED_TUBE = {"d": 25, "pin": 6, "hub_outer": 45, "torque": 20, "shaft_material": "S355JR"}


def cases():
    for job in (*(TUBE | more for more in TUBE_LOADS), *(SEAT | more for more in SEAT_LOADS)):
        yield Case("interference.check", job, seats.check(job))
    for rule, (work_out, size) in AT_SPEED.items():
        for hub in HUBS:
            for speed in (2200, 5300, 5800, 6600, 12000):
                job = size | hub | {"torque": 40, "hub_outer": 400, "speed": speed}
                yield Case(rule, job, work_out(job))
    for rule, (work_out, joints) in ON_A_STRONG_SHAFT.items():
        for joint in joints:
            job = joint | {"shaft_material": "42CrMo4"}
            yield Case(rule, job, work_out(job))
    for bore in (19, 21.9):
        job = PINNED_TUBE | {"shaft_bore": bore}
        yield Case("pin.check", job, pins.check(job))
    yield Refusal("pin.check", PINNED_TUBE | {"shaft_bore": 22.1}, "too thin a wall")
