"""The large parts of a record as ready JSON, for saving many records of one rule."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from orjson import OPT_PASSTHROUGH_SUBCLASS, Fragment, dumps

from .banding import RememberedSteps
from .documents import TraceEntry

if TYPE_CHECKING:
    from .rule import Rule


class Fragments:
    """Writes once what many records share. Not for two threads at a time."""

    def __init__(self, rule: "Rule") -> None:
        self.uses = Fragment(dumps(rule.used))
        self._outputs = {name: {"value": None, "unit": unit} for name, unit in rule.output_units}

    def outputs(self, values: Mapping[str, Any]) -> Fragment:
        for name, output in self._outputs.items():
            output["value"] = values[name]
        return Fragment(dumps(self._outputs))

    def steps(self, steps: list[TraceEntry]) -> Fragment:
        # The option hands each subclass of a list to `default`.
        return Fragment(dumps(steps, default=_written_once, option=OPT_PASSTHROUGH_SUBCLASS))


def _written_once(value: Any) -> Fragment:
    if not isinstance(value, RememberedSteps):
        return Fragment(dumps(value))
    if value.json is None:
        value.json = bytes(memoryview(dumps(value)))  # a copy without orjson's spare room
    return Fragment(value.json)
