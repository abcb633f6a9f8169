"""The inputs that do not apply to what has been typed so far, by each input's `applies`."""

import math
from collections.abc import Mapping
from typing import Any

from ....standards.errors import InputError
from ...engine.reading.inputs import Input
from ...engine.reading.paths import gathered, is_within
from ...engine.rule import Rule
from ...explain.idle import not_applying
from .form_fields import typed_parts


def idle_inputs(rule: Rule, typed: Mapping[str, str]) -> list[str]:
    """A form may be half filled. An input whose condition cannot be told yet is not idle."""
    values = {name: _value(item, typed.get(name)) for name, item in rule.inputs.items()}
    for _, item in rule.whole_inputs:
        is_given = any(is_within(path, item.name) for path in typed)
        values[item.name] = _whole(rule, item, typed) if is_given else item.default
    return not_applying(rule, values)


def _whole(rule: Rule, item: Input, typed: Mapping[str, str]) -> Any:
    parts = typed_parts(rule, item, typed)
    try:
        values = {part.name: part.read(typed[part.name]) for part in parts}
        return item.checked(gathered({item.name: item}, values)[0])
    except InputError:  # being typed, so it counts as given
        return math.nan


def _value(item: Input, text: str | None) -> Any:
    if not text:
        return item.default
    try:
        return item.read(text)
    except InputError:  # being typed, so it counts as given
        return math.nan if item.shape.kind == "number" else text
