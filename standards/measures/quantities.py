"""The one reader of numbers and quantities as people type them."""

import re

from ..errors import InputError, quoted
from ..language import tr
from ..limits import NUMBER_SIZE, TEXT_LENGTH
from .units import EVERYDAY, SPELLINGS, Unit, find_unit, ratio

_TIDY = str.maketrans(
    {"−": "-", "–": "-", "\u00a0": " ", "\u202f": " ", "\u2009": " ", "’": " ", "'": " "}
)
_QUANTITY = re.compile(
    r"[Øø⌀∅φΦ]? ?([+-]?) ?((?:[0-9]|[.,][0-9]| (?=[0-9]{3}(?![0-9])))++[.]?)"
    r"([eE][+-]?[0-9]{1,3})?\s*(.*)"
)
_GROUPED = r"[1-9][0-9]{0,2}(?:%s[0-9]{3})+"
_ZERO_CELSIUS = {"K": 273.15, "°F": 32.0}
_SUGGESTED = (*EVERYDAY, "N·m", "kN·m", "N·mm", "lbf·ft", "kg/m³", "g/cm³", "1/K", "rad/s", "m/s")


def split_quantity(text: str, decimal_mark: str | None = None) -> tuple[float, str]:
    """The number and the unit's text. `decimal_mark` settles `1,200` where a file shows it."""
    match = _QUANTITY.fullmatch(text.translate(_TIDY).strip()) if len(text) <= TEXT_LENGTH else None
    digits = _plain_digits(match[2], decimal_mark) if match else None
    if match is None or digits is None:
        raise InputError(tr("{text} is not a number.", text=quoted(text)))
    return checked_size(float(match[1] + digits + (match[3] or ""))), match[4]


def checked_size(number: float) -> float:
    if not -NUMBER_SIZE <= number <= NUMBER_SIZE:
        largest = f"{NUMBER_SIZE:g}"
        raise InputError(
            tr("a number must be finite and at most {number_size} in size.", number_size=largest)
        )
    return float(number)


def _plain_digits(digits: str, decimal_mark: str | None) -> str | None:
    if digits.isdigit():
        return digits
    last = max(digits.rfind(","), digits.rfind("."))
    mark = digits[last] if last >= 0 else ""
    if mark and re.fullmatch(_GROUPED % re.escape(mark), digits):
        if digits.count(mark) > 1 or decimal_mark not in (None, mark):
            return digits.replace(mark, "")
        if mark == "," and decimal_mark is None:
            whole, decimal = digits.replace(",", ""), digits.replace(",", ".")
            raise InputError(
                tr(
                    "'{digits}' is ambiguous: the comma may mark thousands or decimals. Write "
                    "{whole} or {decimal}.",
                    digits=digits,
                    whole=whole,
                    decimal=decimal,
                )
            )
    whole, fraction = (digits[:last], digits[last + 1 :]) if mark else (digits, "")
    if any(re.fullmatch(_GROUPED % re.escape(gap), whole) for gap in " .," if gap != mark):
        whole = re.sub("[ .,]", "", whole)
    plain = f"{whole}.{fraction}"
    return plain if re.fullmatch(r"[0-9]*\.[0-9]*", plain) and plain != "." else None


def convert(number: float, typed_unit: str, unit: str) -> float:
    """`number` in `typed_unit`, expressed in `unit`; °C marks a temperature, K a difference."""
    if typed_unit == unit:
        return number
    target = find_unit(unit)
    assert target is not None, "units are checked at publishing"
    name, source = _typed_unit(typed_unit, target)
    if source is None or not source.measures_same_as(target):
        raise _wrong_unit(typed_unit, unit, target)
    if SPELLINGS.get(unit, unit) == "°C" and name != "°C":
        if name not in _ZERO_CELSIUS:
            raise _wrong_unit(typed_unit, unit, target)
        number -= _ZERO_CELSIUS[name]
    # Without the rounding, 0.05 m could land beyond the 50 mm edge of a band.
    return checked_size(float(f"{number * ratio(source, target):.14g}"))


def _typed_unit(text: str, target: Unit) -> tuple[str, Unit | None]:
    # `mpa` and `NM` carry no letter case, and only one reading fits the input.
    if text not in EVERYDAY and (text.islower() or text.isupper()):
        for name in (*_SUGGESTED, *SPELLINGS):
            if name.casefold() == text.casefold():
                unit = find_unit(name)
                # A lower-case m is milli, so `mn` and `mw` stay as typed.
                if unit and unit.measures_same_as(target) and name not in ("MN", "MW"):
                    return SPELLINGS.get(name, name), unit
    return SPELLINGS.get(text, text), find_unit(text)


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
