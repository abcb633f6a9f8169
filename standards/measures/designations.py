"""Designations and names as they come from drawings and keyboards of other languages."""

import re
import unicodedata
from collections.abc import Sequence

from .lazy_pattern import lazy_pattern

_LOOK_ALIKES = str.maketrans("АВСЕНКМРТХУасекмрхуΗ—‑‒（）", "ABCEHKMPTXYacekmpxyH---()")
_BRACKETED_CLASSES = lazy_pattern(r"\(([^()]*[A-Za-z][^()]*)\)")
_GAP = r"[\s/-]*"
_NATIONAL = rf"(?:(?:DIN|PN|EN|BS|UNI){_GAP}){{0,3}}"
_EDITION = r"(?:-1(?![0-9x×])|[:-][0-9]{4}(?![0-9x×]))*"
ANY_STANDARD = r"(?:DIN|ISO|PN|GOST|ГОСТ)[ -]*(?:[0-9]{2}/M-)?[0-9]{2,5}(?:-[0-9]{2}(?![0-9x×]))?"


def standard_pattern(names: Sequence[str]) -> str:
    """Matches any of the names, however its parts are spaced."""
    parts = (re.findall(r"[^\W\d]+|\d+", name) for name in sorted(names, key=len, reverse=True))
    return "|".join(_GAP.join(map(re.escape, each)) for each in parts)


def plain_designation(text: str, standards: str = "") -> str:
    """In Latin letters, without brackets round its classes or a standard's name at either end."""
    if standards:
        name = rf"{_NATIONAL}(?:{standards})(?![0-9]){_EDITION}"
        text = re.sub(
            rf"^\s*{name}[\s,:–-]*|[\s,(–-]*(?:(?:wg|to|per|nach) )?{name}\)?\s*$",
            "",
            text,
            flags=re.I,
        )
    text = text.translate(_LOOK_ALIKES)
    return (_BRACKETED_CLASSES.sub(r" \1", text) if "(" in text else text).strip()


def without_accents(text: str) -> str:
    """In small letters."""
    bare = unicodedata.normalize("NFKD", text.casefold().replace("ł", "l"))
    return "".join(character for character in bare if not unicodedata.combining(character))


def loosely(text: str) -> str:
    """Regardless of letter case, spaces and hyphens."""
    plain = text.casefold().replace("ł", "l").replace(",", ".")
    return "".join(character for character in plain if character.isalnum() or character in ".+")


def very_loosely(text: str) -> str:
    """Also regardless of accents, plus signs, and the last zeros that a spreadsheet drops."""
    plain = loosely(without_accents(text.upper().translate(_LOOK_ALIKES))).replace("+", "")
    return plain.rstrip("0") if re.fullmatch(r"[0-9]\.[0-9]{3,}", plain) else plain
