"""A value converted to the units that the reader asked for."""

import math
import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from ....standards.language import tr_in
from ....standards.measures.lazy_pattern import lazy_pattern
from ....standards.measures.systems import AUTO, INCH, conversion, current_units
from ..record_types import TraceEntry
from .digits import INCH_DECIMALS, is_exact, plain
from .numbers import exact_text, list_separator, number_text, value_text, with_unit

_KILONEWTONS_FROM = 10_000
_MOST_DECIMALS = 8
_NUMBER = r"[−-]?[0-9]+(?:[.,][0-9]+)?"
_WRITTEN_OUT = lazy_pattern(
    rf"(?<![\w.,/}}])(?:(?P<low>{_NUMBER})(?P<to>–| to | up to | do | and | i ))?"
    rf"(?P<high>{_NUMBER}) (?P<unit>mm|µm|MPa|N·m|kN|kW|°C|K)(?![\w/·²³]| \()"
)


class Shown(NamedTuple):
    value: float
    unit: str
    decimals: int | None

    @property
    def digits(self) -> str:
        return number_text(self.value, self.decimals, self.unit)

    @property
    def text(self) -> str:
        return with_unit(self.digits, self.unit)

    @property
    def rounded(self) -> float:
        """The number that `digits` spells."""
        return float(self.digits.replace(tr_in("decimal mark", "."), "."))


def shown(
    value: float, unit: str | None, decimals: int | None = None, finer: bool = False
) -> Shown:
    """`value` in the reader's units, and no coarser than `decimals` of its own unit.

    `finer` gives a rounded number one more digit.
    """
    change = conversion(unit)
    converted = change.of(value)
    if change.unit == "N" and abs(converted) >= _KILONEWTONS_FROM:
        return _in_kilonewtons(converted / 1000, finer)
    if decimals and finer:
        decimals += 1
    if change.factor == 1:
        return Shown(value, change.unit, decimals)
    if is_exact(converted, change.unit):
        return Shown(converted, change.unit, None)
    if change.unit == "in":
        is_a_size = is_exact(value, unit) if decimals is None else decimals >= 3
        return Shown(converted, "in", _decimals_of_a_size(converted) if is_a_size else None)
    if decimals is not None:
        decimals = max(0, decimals + math.ceil(-math.log10(change.factor)))
    return Shown(converted, change.unit, decimals)


def _in_kilonewtons(value: float, finer: bool) -> Shown:
    if finer or value == round(value, 1):
        return Shown(value, "kN", None)
    return Shown(value, "kN", 1 if abs(value) < 99.95 else 0)


def _decimals_of_a_size(inches: float) -> int | None:
    """A micrometre needs a fifth decimal. A trailing zero would only suggest a tolerance."""
    if abs(inches) < 0.01:
        return None
    return len(plain(round(inches, INCH_DECIMALS + 1)).partition(".")[2])


def quantity_text(value: Any, unit: str | None = "", decimals: int | None = None) -> str:
    """Any value with its unit, in the reader's units."""
    if isinstance(value, int | float) and not isinstance(value, bool):
        return shown(value, unit, decimals).text
    if isinstance(value, list | tuple):
        return f"{list_separator()} ".join(quantity_text(item, unit, decimals) for item in value)
    if isinstance(value, dict) and value.keys() - {"includes"} == {"over", "up_to"}:
        edges = {edge: _edge(value[edge], unit) for edge in ("over", "up_to")}
        return value_text(value | edges, conversion(unit).unit)
    return value_text(value, unit, decimals)


def _edge(value: float | None, unit: str | None) -> float | None:
    if value is None or not math.isfinite(value) or conversion(unit).factor == 1:
        return value
    return shown(value, unit).rounded


def given_text(value: float, unit: str | None) -> str:
    """A given value with its unit: whole, unless it had to be converted."""
    if conversion(unit).factor != 1:
        return shown(value, unit).text
    if unit == "N" and abs(value) >= _KILONEWTONS_FROM:
        value, unit = value / 1000, "kN"
    return with_unit(exact_text(value), unit)


def apart_texts(value: float, limit: float, unit: str | None) -> tuple[str, str]:
    """Both with their unit, and with more decimals if they differ but would look the same."""
    first, second = shown(value, unit), shown(limit, unit)
    decimals = len(first.digits.partition(tr_in("decimal mark", "."))[2])
    while first.rounded == second.rounded and value != limit and decimals < _MOST_DECIMALS:
        decimals += 1
        first, second = first._replace(decimals=decimals), second._replace(decimals=decimals)
    return first.text, second.text


def span_text(low: float, high: float, unit: str | None) -> str:
    start, end = shown(low, unit), shown(high, unit)
    return f"{start.digits if start.unit == end.unit else start.text}–{end.text}"


def with_inches(text: str) -> str:
    """A rule's own words, with each `120 MPa` in them followed by `(17405 psi)` if need be."""
    if current_units() != INCH:
        return text

    def digits(number: str, unit: str) -> str:
        return shown(float(number.replace("−", "-").replace(",", ".")), unit).digits

    def both(match: re.Match[str]) -> str:
        unit = match["unit"]
        low = digits(match["low"], unit) + match["to"] if match["low"] else ""
        return f"{match[0]} ({low}{digits(match['high'], unit)} {conversion(unit).unit})"

    return _WRITTEN_OUT.sub(both, text)


def units_for(trace: Sequence[TraceEntry]) -> str:
    """The units to show a calculation in: those asked for, or inches for an inch standard."""
    asked = current_units()
    return INCH if asked == AUTO and _shows_inches(trace) else asked


def _shows_inches(trace: Sequence[TraceEntry]) -> bool:
    return any("show_inches" in entry or _shows_inches(entry.get("steps", ())) for entry in trace)
