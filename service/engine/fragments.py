"""The large parts of a record as ready JSON, for saving many records of one rule."""

from typing import Any

from orjson import OPT_PASSTHROUGH_SUBCLASS, Fragment, dumps

from .banding import RememberedSteps
from .documents import Calculation
from .result import Result
from .rule import Rule


class Fragments:
    """Writes once what many records share. Not for two threads at a time."""

    def __init__(self, rule: Rule) -> None:
        self._uses = Fragment(dumps(rule.used))
        self._outputs = {name: {"value": None, "unit": unit} for name, unit in rule.output_units}

    def content(self, result: Result) -> Calculation:
        """Gives the same JSON as `result.content()`. Its outputs, steps and uses cannot be read."""
        for name, value in result.outputs.items():
            self._outputs[name]["value"] = value
        # The option hands each subclass of a list to `default`.
        steps = dumps(result._steps, default=_written_once, option=OPT_PASSTHROUGH_SUBCLASS)
        return result._content(Fragment(dumps(self._outputs)), Fragment(steps), self._uses)


def brief_content(result: Result) -> Calculation:
    """For a row that is not saved: it has no outputs, steps or uses."""
    return result._content(None, None, None)


def _written_once(value: Any) -> Fragment:
    if not isinstance(value, RememberedSteps):
        return Fragment(dumps(value))
    if value.json is None:
        value.json = bytes(memoryview(dumps(value)))  # a copy without orjson's spare room
    return Fragment(value.json)
