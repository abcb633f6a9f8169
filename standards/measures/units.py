"""Units as a scale and a dimension.

pint defines the units. Importing it takes longer than a whole look-up, so its answers for the
everyday ones are listed here, and a test holds the list to pint.
"""

import math
import re
from functools import cache, lru_cache
from typing import Any, NamedTuple

from .lazy_pattern import lazy_pattern

Dimension = tuple[float, float, float, float]  # length, mass, time, temperature
_BASES = ("[length]", "[mass]", "[time]", "[temperature]")


class Unit(NamedTuple):
    scale: float  # in SI base units
    dimension: Dimension
    angle: float = 0  # keeps 50 Hz from passing for a speed in rad/s; formulas ignore it

    def times(self, other: "Unit", power: float = 1) -> "Unit":
        a, b = self.dimension, other.dimension
        return Unit(
            self.scale * other.scale**power,
            (a[0] + b[0] * power, a[1] + b[1] * power, a[2] + b[2] * power, a[3] + b[3] * power),
            self.angle + other.angle * power,
        )

    def measures_same_as(self, other: "Unit") -> bool:
        return self.dimension == other.dimension and self.angle == other.angle


ONE = Unit(1.0, (0, 0, 0, 0))
_LBF = 4.4482216152605
_SCALES: dict[Dimension, dict[str, float]] = {
    (0, 0, 0, 0): {"%": 0.01, "‰": 0.001},
    (1, 0, 0, 0): {"m": 1, "cm": 0.01, "mm": 1e-3, "µm": 1e-6, "in": 0.0254, "ft": 0.3048,
                   "thou": 2.54e-5},
    (0, 1, 0, 0): {"kg": 1, "g": 1e-3, "lb": 0.45359237},
    (0, 0, 1, 0): {"s": 1, "min": 60},
    (0, 0, 0, 1): {"K": 1, "°C": 1, "°F": 5 / 9},
    (1, 1, -2, 0): {"N": 1, "daN": 10, "kN": 1e3, "MN": 1e6, "kgf": 9.80665, "lbf": _LBF},
    (-1, 1, -2, 0): {"Pa": 1, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9, "bar": 1e5,
                     "psi": _LBF / 0.0254**2, "ksi": 1e3 * _LBF / 0.0254**2},
    (2, 1, -3, 0): {"W": 1, "kW": 1e3, "MW": 1e6, "hp": 550 * 0.3048 * _LBF},
}  # fmt: skip
EVERYDAY = {
    name: Unit(float(scale), dimension)
    for dimension, scales in _SCALES.items()
    for name, scale in scales.items()
} | {
    "rad": Unit(1.0, ONE.dimension, 1),
    "°": Unit(math.pi / 180, ONE.dimension, 1),
    "rpm": Unit(math.pi / 30, (0, 0, -1, 0), 1),
}
SPELLINGS = {
    "um": "µm", "μm": "µm", "micron": "µm", '"': "in", "″": "in", "inch": "in", "mil": "thou",
    "deg": "°", "degC": "°C", "℃": "°C", "C": "°C", "degF": "°F", "F": "°F", "ppm": "1e-6",
    "Nm": "N·m", "kNm": "kN·m", "Nmm": "N·mm", "Ncm": "N·cm", "daNm": "daN·m",
    "1/min": "rpm", "/min": "rpm", "min-1": "rpm", "min^-1": "rpm", "obr/min": "rpm",
    "r/min": "rpm", "rev/min": "rpm", "obr./min": "rpm", "min⁻¹": "rpm",
}  # fmt: skip
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_FACTOR = lazy_pattern(
    r"\s*([*·⋅./]?)\s*(1e-?\d\d?|10(?=\^)|1(?=\s*/)|°?[^\W\d]+|[%‰°])(?:\^?(-?\d))?"
)


@lru_cache(maxsize=1024)
def find_unit(text: str) -> Unit | None:
    """The unit that `text` names, such as `kN·m`, `kg/m^3` or `10⁻⁶/K`."""
    if not text or text in EVERYDAY:
        return EVERYDAY.get(text, ONE)
    if len(text) > 40:
        return None
    text = SPELLINGS.get(text, text).replace("**", "^")
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda raised: "^" + raised[0].translate(_RAISED), text)
    unit, position, divided = ONE, 0, False
    while position < len(text):
        match = _FACTOR.match(text, position)
        # `N/mm·s` could be read in two ways.
        if match is None or (divided and match[1] != "/"):
            return None
        factor = _simple_unit(match[2])
        if factor is None:
            return None
        divided = match[1] == "/"
        try:
            unit = unit.times(factor, int(match[3] or 1) * (-1 if divided else 1))
        except OverflowError:
            return None
        position = match.end()
    return unit if 1e-60 < unit.scale < 1e60 else None


def is_everyday(name: str) -> bool:
    return name in EVERYDAY or name in SPELLINGS


def _simple_unit(name: str) -> Unit | None:
    if name[0].isdigit():
        return Unit(float(name), ONE.dimension)
    if name in SPELLINGS:
        return find_unit(name)
    return EVERYDAY.get(name) or ask_pint(name)


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


def ask_pint(name: str) -> Unit | None:
    registry = _registry()
    try:
        unit = registry.Unit(registry.get_name(name))
        # Offset and logarithmic units are no plain multiple of anything.
        if registry.Quantity(0.0, unit).to_base_units().magnitude != 0:
            return None
        base = registry.Quantity(1.0, unit).to_base_units()
    except Exception:  # pint raises many kinds for a name that it does not know
        return None
    if set(base.dimensionality) - set(_BASES):
        return None
    length, mass, time, temperature = (base.dimensionality[key] for key in _BASES)
    angle = dict(base.unit_items()).get("radian", 0)
    return Unit(float(base.magnitude), (length, mass, time, temperature), angle)


def ratio(source: Unit, target: Unit) -> float:
    """The factor from `source` to `target`, exact where it is a power of ten."""
    factor = source.scale / target.scale
    decade = float(f"1e{round(math.log10(factor))}")
    return decade if math.isclose(factor, decade, rel_tol=1e-12) else factor


def describe(unit: Unit) -> str:
    """A dimension in SI units, for messages."""
    for name in ("N", "N·m", "Pa", "W"):
        if (named := find_unit(name)) and named.dimension == unit.dimension:
            return name
    powers = zip(("m", "kg", "s", "K"), unit.dimension, strict=True)
    return "·".join(name if n == 1 else f"{name}^{n:g}" for name, n in powers if n) or "1"
