"""The unit after a number in a formula, read as it would be in an input: `500 N*m`, `0.5 in`."""

import re
from typing import NamedTuple

from ....standards.measures.lazy_pattern import lazy_pattern
from ....standards.measures.units import find_unit, is_everyday

_WORD = r"(?:°[CF]?|[%‰]|[^\W\d_⁰¹²³⁴⁵⁶⁷⁸⁹]+)(?![A-Za-z0-9_.(])"
_POWER = r"(?:\^-?[0-9](?![0-9.])|⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹])?"
_FIRST = lazy_pattern(rf" *(?P<word>{_WORD}){_POWER}")
_RECIPROCAL = lazy_pattern(rf"(?: +1| +10⁻[³⁶])?/(?P<word>{_WORD}){_POWER}")
_NEXT = lazy_pattern(rf"(?P<joint> *[*·⋅/] *| +)(?P<word>{_WORD}){_POWER}")
_STARTS_A_LIST = lazy_pattern(r" *(?:[\[(]|(?!(?:and|or|not|in)\b)[A-Za-z])")
_FORMAT_1 = lazy_pattern(r" *(?!(?:and|or|not|in)\b)(°C?|%|[A-Za-zµμ][A-Za-z·²³]*)")
_KEYWORDS = ("and", "or", "not")
_OVER_ONE = ("K", "°C", "min", "s", "MPa")  # as in 11e-6/K; in `360/m` the m is a name


class UnitLiteral(NamedTuple):
    text: str
    end: int
    loose_words: tuple[str, ...]  # taken as units, though written as a name would be


def unit_after(formula: str, start: int) -> UnitLiteral:
    """`start` is where the number ends. With no unit there, the text is empty."""
    loose = []
    if (match := _RECIPROCAL.match(formula, start)) and (
        match["word"] in _OVER_ONE or match[0].startswith(" ")
    ):
        text = match[0].strip()
        if text.startswith("/"):
            text = "1" + text
            loose.append(match["word"])
    elif (match := _FIRST.match(formula, start)) and not _is_operator(formula, match):
        text = match[0].strip()
    else:
        return UnitLiteral("", start, ())
    end = match.end()
    while (match := _NEXT.match(formula, end)) and not _is_operator(formula, match):
        joint = match["joint"].strip()
        longer = text + ("/" if joint == "/" else "·") + match[0][len(match["joint"]) :]
        if not (joint in ("·", "⋅") or (is_everyday(match["word"]) and find_unit(longer))):
            break
        if joint in ("*", "/") and joint != match["joint"]:
            loose.append(match["word"])
        text, end = longer, match.end()
    return UnitLiteral(text, end, tuple(loose))


def unit_after_in_format_1(formula: str, start: int) -> UnitLiteral:
    """One word, so that `500 N*m` multiplies by a name."""
    match = _FORMAT_1.match(formula, start)
    return UnitLiteral(match[1], match.end(), ()) if match else UnitLiteral("", start, ())


def _is_operator(formula: str, match: re.Match[str]) -> bool:
    """`in` is the inch, unless a list follows it."""
    if match["word"] == "in":
        return bool(_STARTS_A_LIST.match(formula, match.end()))
    return match["word"] in _KEYWORDS
