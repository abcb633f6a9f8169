"""The inputs that do not apply to what has been typed so far, by each input's `applies`."""

import math
from collections.abc import Mapping
from typing import Any

from ....standards.errors import InputError
from ...engine.reading.inputs import Input
from ...engine.rule import Rule
from ...explain.idle import not_applying


def idle_inputs(rule: Rule, typed: Mapping[str, str]) -> list[str]:
    """A form may be half filled. An input whose condition cannot be told yet is not idle."""
    values = {name: _value(item, typed.get(name)) for name, item in rule.inputs.items()}
    return not_applying(rule, values)


def _value(item: Input, text: str | None) -> Any:
    if not text:
        return item.default
    try:
        return item.read(text)
    except InputError:  # being typed, so it counts as given
        return math.nan if item.shape.kind == "number" else text
