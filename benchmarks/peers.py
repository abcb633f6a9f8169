"""The small press-fit rule for ZEN and in plain floats, and the inputs that all of them get."""

import json
import math
import random
from collections.abc import Callable
from typing import Any

import zen

_ZEN_STEPS = {
    "x_s": "bore / d",
    "x_h": "d / outer",
    "delta_s": "(1 + $.x_s ^ 2) / (1 - $.x_s ^ 2)",
    "delta_h": "(1 + $.x_h ^ 2) / (1 - $.x_h ^ 2)",
    "kappa": "($.delta_s - 0.3) / 210000 + ($.delta_h + 0.3) / 210000",
    "loss": "1.2 * (3.2 + 3.2)",
    "p_min": "(w_min - $.loss) / 1000 / (d * $.kappa)",
    "p_max": "(w_max - $.loss) / 1000 / (d * $.kappa)",
    "area": "3.141592653589793 * d * length",
    "force": "2000 * torque / d",
    "p_required": "1.5 * $.force / (0.08 * $.area)",
    "slip_force": "0.08 * $.p_min * $.area",
    "slip_torque": "$.slip_force * d / 2000",
    "hoop": "$.p_max * $.delta_h",
    "stress": "($.hoop ^ 2 + $.hoop * $.p_max + $.p_max ^ 2) ^ 0.5",
    "allowed": "strength / 1.2",
    "press_min": "0.06 * $.p_max * $.area",
    "press_max": "0.22 * $.p_max * $.area",
    "holds": "$.p_required <= $.p_min",
    "bears": "$.stress <= $.allowed",
}


def zen_traced() -> Callable[[dict[str, float]], Any]:
    expressions = [{"id": key, "key": key, "value": value} for key, value in _ZEN_STEPS.items()]
    graph = {
        "nodes": [
            {"id": "in", "type": "inputNode", "name": "in"},
            {
                "id": "steps",
                "type": "expressionNode",
                "name": "steps",
                "content": {"expressions": expressions},
            },
            {"id": "out", "type": "outputNode", "name": "out"},
        ],
        "edges": [
            {"id": "a", "sourceId": "in", "targetId": "steps"},
            {"id": "b", "sourceId": "steps", "targetId": "out"},
        ],
    }
    decision = zen.ZenEngine().create_decision(json.dumps(graph))
    return lambda case: decision.evaluate(case, {"trace": True})


def plain_floats(case: dict[str, float]) -> dict[str, float]:
    d = case["d"]
    x_s, x_h = case["bore"] / d, d / case["outer"]
    delta_s, delta_h = (1 + x_s**2) / (1 - x_s**2), (1 + x_h**2) / (1 - x_h**2)
    kappa = (delta_s - 0.3) / 210000 + (delta_h + 0.3) / 210000
    loss = 1.2 * (3.2 + 3.2)
    p_min = (case["w_min"] - loss) / 1000 / (d * kappa)
    p_max = (case["w_max"] - loss) / 1000 / (d * kappa)
    area = math.pi * d * case["length"]
    p_required = 1.5 * (2000 * case["torque"] / d) / (0.08 * area)
    hoop = p_max * delta_h
    stress = math.sqrt(hoop**2 + hoop * p_max + p_max**2)
    return {
        "p_min": p_min,
        "p_max": p_max,
        "slip_torque": 0.08 * p_min * area * d / 2000,
        "stress": stress,
        "press_min": 0.06 * p_max * area,
        "press_max": 0.22 * p_max * area,
        "passed": p_required <= p_min and stress <= case["strength"] / 1.2,
    }


def joint(chance: random.Random) -> dict[str, Any]:
    """Inputs of `interference.check`."""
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
