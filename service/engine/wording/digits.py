"""How a number is rounded and written, in no language.

Stored records hold these digits in their messages and designations, so they must never change. What
people should read otherwise belongs in `numbers.py`.
"""

import math

INCH_DECIMALS = 4  # a tenth of a thou, as on a drawing
_EXACT_INCH_DECIMALS = 6  # down to 1/64 in
_EXACT_DIGITS = 5
_EXACT_DIGITS_OF_SIZES = 9
_ROUNDED_DIGITS = 4


def plain(value: float) -> str:
    """A number as a designation or a file holds it: no float noise, in any language."""
    return f"{value + 0.0:.12g}"


def is_exact(value: float, unit: str | None) -> bool:
    """Whether it is a short decimal, as dimensions are, and not the start of a long one."""
    if unit == "in":
        return abs(value - round(value, _EXACT_INCH_DECIMALS)) < 1e-11 * abs(value) or not value
    most = _EXACT_DIGITS_OF_SIZES if unit == "mm" else _EXACT_DIGITS
    return len(plain(value).replace(".", "").strip("-0")) <= most


def digits(value: float, decimals: int | None, unit: str | None) -> str:
    """A short decimal such as 50.043 mm whole; any other number to four significant digits."""
    if decimals is not None:
        return f"{round(value, decimals) + 0.0:.{decimals}f}"
    if value and not 1e-4 <= abs(value) < 1e12:
        mantissa, exponent = f"{value:.{_ROUNDED_DIGITS - 1}e}".split("e")
        return f"{float(mantissa):g}e{int(exponent)}"
    if unit == "psi" and 1e6 <= abs(value) < 1e9:
        return f"{value / 1e6:.{_ROUNDED_DIGITS}g}e6"
    if is_exact(value, unit):
        return plain(value)
    places = _ROUNDED_DIGITS - 1 - math.floor(math.log10(abs(value)))
    return f"{value:.{max(places, INCH_DECIMALS if unit == 'in' else 0)}f}"


def all_digits(value: float, fewest_decimals: int = 0) -> str:
    places = len(plain(value).partition(".")[2]) if "e" not in plain(value) else None
    return digits(value, None if places is None else max(places, fewest_decimals), "")


def joined_to_unit(number: str, unit: str | None) -> str:
    if not unit:
        return number
    if unit.startswith("10"):
        return f"{number}·{unit}"
    return number + unit if unit == "°" else f"{number} {unit}"
