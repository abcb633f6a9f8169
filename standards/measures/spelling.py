"""Units as people spell them. Of all that a text could mean, the wanted dimension picks one."""

import math
import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from .lazy_pattern import lazy_pattern
from .units import EVERYDAY, ONE, Unit, find_unit

_KGF, _LBF = EVERYDAY["kgf"], EVERYDAY["lbf"]
_INCH_UNITS = {
    "in",
    "ft",
    "thou",
    "µin",
    "lb",
    "lbf",
    "kip",
    "ozf",
    "psi",
    "ksi",
    "Mpsi",
    "hp",
    "°F",
}
_UNITS = EVERYDAY | {
    "1": ONE,
    "ppm": Unit(1e-6, ONE.dimension),
    "µin": Unit(2.54e-8, EVERYDAY["m"].dimension),
    "dm": Unit(0.1, EVERYDAY["m"].dimension),
    "mN": Unit(1e-3, _KGF.dimension),
    "kip": _LBF._replace(scale=1000 * _LBF.scale),
    "ozf": _LBF._replace(scale=_LBF.scale / 16),
    "tf": _KGF._replace(scale=1000 * _KGF.scale),
    "Mpsi": EVERYDAY["psi"]._replace(scale=1e6 * EVERYDAY["psi"].scale),
    "PS": Unit(75 * _KGF.scale, EVERYDAY["W"].dimension),
    "mW": Unit(1e-3, EVERYDAY["W"].dimension),
    "rev": Unit(2 * math.pi, ONE.dimension, 1),
}
# Other words for a unit. Every word counts in any letter case.
_OTHER_WORDS = {
    "m": "м meter meters metre metres", "cm": "см",
    "mm": "мм millimeter millimeters millimetre millimetres",
    "µm": "um µ my мкм micron microns mikron micrometer micrometre", "ft": "foot feet",
    "in": "ins inch inches cal cala cale cali zoll", "thou": "mil mils thous",
    "µin": "uin microinch",
    "kg": "кг", "g": "г", "lb": "lbs lbm pound pounds", "lbf": "lb lbs pound pounds", "kip": "kips",
    "ozf": "oz", "kgf": "kg kp кг кгс", "tf": "тс", "N": "н newton newtons", "kN": "кн",
    "Pa": "па", "kPa": "кпа", "MPa": "мпа", "GPa": "гпа", "ksi": "kpsi", "Mpsi": "msi",
    "W": "вт", "kW": "квт", "hp": "bhp", "PS": "km cv лс",
    "rev": "r u revs umdr obr tr об", "min": "мин minute", "s": "sec с",
    "K": "к", "°C": "c °с", "°F": "f", "°": "deg degree degrees",
}  # fmt: skip
_WORDS: dict[str, list[str]] = {}
for _name in _UNITS:
    for _word in (_name, *_OTHER_WORDS.get(_name, "").split()):
        _WORDS.setdefault(_word.lower(), []).append(_name)

_SIGNS = str.maketrans({"μ": "µ", "º": "°", "˚": "°", "℃": "°C", "℉": "°F", '"': "in", "'": "ft",
                        **dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-", strict=True))})  # fmt: skip
_DEGREES = lazy_pattern(
    r"(?:°|\bdeg(?:rees?)?|\bst(?:opni)?|\bgrad|\bo)\.? ?([CFСK])(?:elsius)?\b", re.I
)
_PIECE = lazy_pattern(r"(?P<over>/|\bper\b)|(?P<word>°?[^\W\d_]+|[%‰°]|^1(?= ?/))"
                    r"(?:\^?(?P<power>-?[1-4]))?"
                    r"|[ ·⋅∙•*×.()_-]")  # fmt: skip
_MOST_WORDS = 4


class Spelt(NamedTuple):
    unit: Unit
    names: tuple[str, ...]  # of its factors

    @property
    def is_inch(self) -> bool:
        return not _INCH_UNITS.isdisjoint(self.names)


@lru_cache(maxsize=1024)
def spelt_unit(text: str, wanted: Unit) -> Spelt | None:
    """None unless exactly one reading of `text` measures what is wanted."""
    fitting = {
        f"{each.unit.scale:.9e}": each
        for each in _readings(text)
        if each.unit.measures_same_as(wanted)
    }
    return next(iter(fitting.values())) if len(fitting) == 1 else None


def is_a_unit(text: str) -> bool:
    return bool(text) and (find_unit(text) is not None or any(_readings(text)))


def _readings(text: str) -> Iterator[Spelt]:
    text = _DEGREES.sub(r"°\1", text.translate(_SIGNS)).replace("°K", "K").replace("л.с", "лс")
    factors, position, sign = [], 0, 1
    while position < len(text):
        piece = _PIECE.match(text, position)
        if piece is None:
            return
        position = piece.end()
        if piece["over"]:
            sign = -1  # for all that follows: µm/(m·K) is also written µm/m·K and µm/mK
        elif piece["word"]:
            factors.append((_meanings(piece["word"]), sign, int(piece["power"] or 1)))
    if not 0 < len(factors) <= _MOST_WORDS:
        return
    for choice in product(*(meanings for meanings, _, _ in factors)):
        unit = ONE
        for names, (_, sign, power) in zip(choice, factors, strict=True):
            for name in names[:-1]:
                unit = unit.times(_UNITS[name], sign)
            unit = unit.times(_UNITS[names[-1]], sign * power)
        names = tuple(name for part in choice for name in part)
        yield Spelt(unit, names)
        if unit.dimension == EVERYDAY["rpm"].dimension and "min" in names and not unit.angle:
            yield Spelt(unit.times(_UNITS["rev"]), names)  # 1/min counts turns, where Hz may not


def _meanings(word: str) -> list[tuple[str, ...]]:
    """As one unit, or as two that are written together: kNm, ftlb."""
    meanings: list[tuple[str, ...]] = [(name,) for name in _named(word)]
    for cut in () if meanings else range(1, len(word)):  # MN is never metres times newtons
        meanings += product(_named(word[:cut]), _named(word[cut:]))
    return meanings


def _named(word: str) -> list[str]:
    if word == "mPa":  # any other spelling of it is MPa
        return []
    names = _WORDS.get(word.lower(), [])
    if word.lower() in ("mn", "mw"):  # only the first letter's case tells milli from mega
        return [name for name in names if name[0] == word[0]]
    return names
