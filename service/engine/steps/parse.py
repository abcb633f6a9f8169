"""Takes a designation apart. Patterns never backtrack, so no text makes them slow."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from ....standards.errors import DefinitionError, InputError, quoted
from ....standards.language import tr, worded
from ..builder import Builder, Step
from ..expressions import compile_formula
from ..shapes import TEXT, Shape, number_in, require

_FIELDS = {
    "number": r"[0-9]{1,9}+(?:[.,][0-9]{1,9}+)?+",
    "integer": r"[0-9]{1,9}+",
    "digits": r"[0-9]{1,9}+",
    "letters": r"[A-Za-z]++",
    "class": r"[A-WYZa-wyz]{1,2}+[0-9]{1,2}+",  # not x, which parts the fields
}
_PIECE = re.compile(r"\{([A-Za-z][A-Za-z0-9_]*):([^{}]+)\}|(\S)")
_SIGNS = {"x": "[xX×*]", "-": "[-–−]", "[": "(?:", "]": ")?+"}


def _choice(options: list[str]) -> str:
    caseless = len({option.lower() for option in options}) == len(options)
    ordered = "|".join(re.escape(option) for option in sorted(options, key=len, reverse=True))
    return f"(?>(?i:{ordered}))" if caseless else f"(?>{ordered})"


def _regex(pattern: str, kinds: dict[str, str]) -> re.Pattern[str]:
    pieces = []
    for name, kind, sign in _PIECE.findall(pattern):
        if sign:
            pieces.append(_SIGNS.get(sign) or f"(?i:{re.escape(sign)})")
            continue
        if kind not in _FIELDS and "|" not in kind:
            raise DefinitionError(f"a field is one of {', '.join(_FIELDS)}, or choices like a|b")
        if kinds.setdefault(name, kind) != kind:
            raise DefinitionError(f"the field {name} differs between the patterns")
        pieces.append(f"(?P<{name}>{_FIELDS.get(kind) or _choice(kind.split('|'))})")
    try:
        return re.compile(r"\s*+".join(["", *pieces, ""]))
    except (re.error, RecursionError):
        raise DefinitionError(f"{quoted(pattern)} repeats a field or has unmatched [ ]") from None


def _field_value(kind: str, text: str | None) -> Any:
    if text is None:
        return None
    if kind in ("number", "integer"):
        return float(text.replace(",", "."))
    options = kind.split("|")
    if kind in _FIELDS or text in options:
        return text
    return next((option for option in options if option.lower() == text.lower()), text)


def compile_step(builder: Builder, step: Step, target: str) -> Shape:
    spec = step.spec
    kinds: dict[str, str] = {}
    patterns = [_regex(pattern, kinds) for pattern in spec["patterns"]]
    units: Mapping[str, str] = spec.get("units", {})
    blamed = builder.blamed(spec["parse"])

    @lru_cache(maxsize=4096)
    def take_apart(text: str) -> dict[str, Any] | None:
        for pattern in patterns:
            if match := pattern.fullmatch(text):
                found = match.groupdict()
                return {name: _field_value(kind, found.get(name)) for name, kind in kinds.items()}
        if spec.get("optional"):
            return None
        expected = worded(spec.get("expected"), " | ".join(spec["patterns"]))
        raise InputError(
            tr(
                f"cannot read {quoted(text)}. Expected {expected}.",
                f"nie można odczytać {quoted(text)}. Oczekiwano: {expected}.",
            ),
            blamed,
        )

    text = require(compile_formula(spec["parse"], builder.scope), "text")
    builder.emit(f"{target} = {builder.constant(take_apart)}({text.code})")
    builder.trace(step, value=target)
    always = [re.sub(r"\[.*\]", "", pattern) for pattern in spec["patterns"]]
    fields = {
        name: (number_in(units.get(name)) if kind in ("number", "integer") else TEXT)._replace(
            integer=kind == "integer", optional=any(f"{{{name}:" not in part for part in always)
        )
        for name, kind in kinds.items()
    }
    return Shape("record", fields=fields, optional=spec.get("optional", False))
