"""The one reader of quantities as people type them."""

from typing import NamedTuple

from ..errors import InputError, quoted
from ..language import tr
from .lazy_pattern import lazy_pattern
from .numbers import THREE_DIGITS, checked_size, is_fraction, split_quantity, tidied, unit_of
from .spelling import spelt_unit
from .units import EVERYDAY, ONE, SPELLINGS, Unit, find_unit, ratio

_ZERO_CELSIUS = {"K": 273.15, "°F": 32.0, "°C": 0.0}
_SUGGESTED = (*EVERYDAY, "N·m", "kN·m", "N·mm", "lbf·ft", "kg/m³", "g/cm³", "1/K", "rad/s", "m/s")
_FEET_AND_INCHES = lazy_pattern(
    r"([0-9]{1,3}) ?(?:'|ft) ?-? ?((?:1[01]|[0-9])(?![0-9])[0-9 ./-]*(?:\"|in))"
)
# These have the dimension of a torque or a power, but are meant for something else.
_ENERGY = lazy_pattern(
    r"\b[kMGm]?(?:J|W.?[hs]|eV|VA|var|cal)\b|(?i:joule|btu|calorie|watt_hour|erg\b)"
)


class Quantity(NamedTuple):
    value: float
    has_unit: bool
    doubt: str | None = None  # `thousands_point` or `unit_kind`


def read_quantity(text: str, unit: str, decimal_mark: str | None = None) -> Quantity:
    """`text` in `unit`, which is also that of a bare number."""
    if feet := _FEET_AND_INCHES.fullmatch(tidied(text)):
        return Quantity(convert(12 * int(feet[1]) + split_quantity(feet[2])[0], "in", unit), True)
    target, typed_unit = _target(unit), unit_of(text)
    spelt = spelt_unit(typed_unit, target) if typed_unit else None
    if spelt and spelt.is_inch and not is_length(unit):
        decimal_mark = decimal_mark or "."  # whoever writes psi writes 36,000
    number, typed_unit = split_quantity(text, decimal_mark)
    if not typed_unit and unit and is_fraction(text):
        raise InputError(tr("a fraction needs its unit, as in 5/8 in."))
    doubt = None
    grouped = THREE_DIGITS.search(tidied(text))
    if grouped and decimal_mark is None and target != ONE and not is_length(unit):
        doubt = "thousands_point"
    if _ENERGY.search(typed_unit) and not _ENERGY.search(unit):
        doubt = "unit_kind"
    return Quantity(convert(number, typed_unit or unit, unit), bool(typed_unit), doubt)


def _target(unit: str) -> Unit:
    target = find_unit(unit)
    assert target is not None, "units are checked at publishing"
    return target


def is_length(unit: str) -> bool:
    return _target(unit).measures_same_as(EVERYDAY["m"])


def measures(typed_unit: str, unit: str) -> bool:
    try:
        convert(1, typed_unit, unit)
    except InputError:
        return False
    return True


def convert(number: float, typed_unit: str, unit: str) -> float:
    """`number` in `typed_unit`, expressed in `unit`; °C marks a temperature, K a difference."""
    if typed_unit == unit:
        return number
    target = _target(unit)
    if (plain := EVERYDAY.get(typed_unit)) and plain.measures_same_as(target):
        name, source = typed_unit, plain
    elif spelt := spelt_unit(typed_unit, target):
        name, source = "·".join(spelt.names), spelt.unit
    elif (known := find_unit(typed_unit)) and known.measures_same_as(target):
        name, source = SPELLINGS.get(typed_unit, typed_unit), known
    else:
        raise _wrong_unit(typed_unit, unit, target)
    if SPELLINGS.get(unit, unit) == "°C":
        if name not in _ZERO_CELSIUS:
            raise _wrong_unit(typed_unit, unit, target)
        number -= _ZERO_CELSIUS[name]
    # Without the rounding, 0.05 m could land beyond the 50 mm edge of a band.
    return checked_size(float(f"{number * ratio(source, target):.14g}"))


def _wrong_unit(typed: str, unit: str, target: Unit) -> InputError:
    if not unit:
        return InputError(
            tr("expected a plain number, but {typed} follows it.", typed=quoted(typed))
        )
    fitting = [n for n in _SUGGESTED if (u := find_unit(n)) and u.measures_same_as(target)]
    allowed = ", ".join(dict.fromkeys([unit, *fitting]))
    return InputError(
        tr(
            "{typed} is not a unit of this quantity. Use {allowed}.",
            typed=quoted(typed),
            allowed=allowed,
        )
    )
