"""Case files and `name=value` arguments."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from ...db.fields import DETAILS
from ...standards.errors import InputError, did_you_mean, quoted
from ...standards.language import tr
from ..engine.compile.compiled import CompiledRule
from ..engine.reading.names import by_own_names

if TYPE_CHECKING:
    from ...standards.files.yaml_reader import Place

_KEYS = ("rule", "inputs", *DETAILS, "author")


class Case(NamedTuple):
    rule: str
    inputs: dict[str, Any]
    details: dict[str, Any]
    places: dict[str, str]  # `file:line` by input, and by the path of each row and field


def read_case(path: Path) -> Case:
    from ...standards.files.yaml_reader import read_yaml

    document = read_yaml(path)
    data = by_own_names(document.data.items(), _KEYS) if isinstance(document.data, dict) else {}
    if unknown_keys := [key for key in data if key not in _KEYS]:
        key = unknown_keys[0]
        unknown = tr("unknown key {key}.", key=quoted(key))
        known = tr(" Known keys: ") + ", ".join(_KEYS)
        hint = did_you_mean(key, [name for name in _KEYS if name != "rule" or name not in data])
        hint += tr(" If it is an input, indent it under `inputs:`.")
        raise InputError(f"{document.where((key,))}: {unknown}{hint}{known}.")
    rule, inputs = data.pop("rule", None), data.pop("inputs", None)
    if not isinstance(rule, str) or not isinstance(inputs, dict):
        raise InputError(tr("{path}: a case file needs `rule:` and `inputs:`.", path=path))
    places = {
        ".".join(map(str, place[1:])): document.where(place)
        for place, _ in _parts(("inputs",), inputs)
    }
    if strays := [
        place
        for place, value in _parts(("inputs",), inputs)
        if value is None and isinstance(place[-1], str) and place[-1][:1].isdigit()
    ]:
        raise InputError(
            tr(
                "{place}: inside braces a comma ends a value, so {rest} stands alone. Write "
                "decimals with a point, or put the value in quotes.",
                place=document.where(strays[0]),
                rest=quoted(strays[0][-1]),
            )
        )
    return Case(rule.strip(), inputs, data, places)


def _parts(place: "Place", value: Any) -> Iterator[tuple["Place", Any]]:
    """Everything inside `value`, with its place in the file."""
    if isinstance(value, dict | list):
        for key, part in value.items() if isinstance(value, dict) else enumerate(value):
            yield (*place, key), part
            yield from _parts((*place, key), part)


def read_assignments(arguments: Iterable[str]) -> list[tuple[str, str]]:
    """Also takes what a shell splits: `torque=0.5 kN*m` and `d = 50`."""
    pairs: list[tuple[str, str]] = []
    words = list(arguments)
    while words:
        word = words.pop(0)
        if "=" not in word and words and words[0].startswith("="):
            word += words.pop(0)
        name, sign, value = word.partition("=")
        if sign and name.strip():
            pairs.append((name.strip(), value))
        elif pairs and not sign:
            pairs[-1] = pairs[-1][0], f"{pairs[-1][1]} {word}".strip()
        else:
            raise InputError(tr("expected name=value, not {word}.", word=quoted(word)))
    return pairs


def named_for(rule: CompiledRule, pairs: Iterable[tuple[str, Any]]) -> dict[str, Any]:
    """Inputs under the rule's own names, in whatever letter case and spacing they were typed."""
    return by_own_names(pairs, rule.inputs)
