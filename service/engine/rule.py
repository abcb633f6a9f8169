"""A compiled rule, and running it on typed inputs."""

from collections.abc import Callable, Mapping
from typing import Any

from ...standards.errors import InputError, did_you_mean, quoted
from ...standards.language import tr, worded
from .builder import Builder, Spec, Step
from .faults import FAULTS, explained
from .inputs import Input
from .result import Result
from .shapes import Shape
from .syntax import Path


class Rule:
    def __init__(
        self,
        builder: Builder,
        definition: Spec,
        *,
        inputs: dict[str, Input],
        steps: list[Step],
        outputs: dict[str, Shape],
        output_paths: dict[str, Path],
        edges: dict[str, set[float] | None],
        function: Callable[..., Any],
    ) -> None:
        self.id = builder.id
        self.ref = builder.uses[self.id]
        self.library = builder.library
        self.definition = definition
        self.inputs = inputs
        self.steps = steps
        self.outputs = outputs
        self.output_paths = output_paths
        self.edges = edges
        self.function = function
        self.uses = builder.uses  # itself, and every rule and table that it can reach
        others = sorted(ref for ref in self.uses.values() if ref != self.ref)
        self.used = {
            f"{kind}s": [ref.to_dict() for ref in others if ref.kind == kind]
            for kind in ("rule", "table")
        }
        self.terms = builder.terms
        self.messages = builder.messages
        self.checks = builder.checks
        self.checking = builder.checking
        self.work, self.traced, self.depth = builder.work, builder.traced, builder.depth
        # What every result needs, worked out once.
        self.output_units = [(name, shape.unit) for name, shape in outputs.items()]
        self.outputs_to_export = [n for n, s in outputs.items() if s.integer or s.item or s.fields]
        self.recorded_inputs = [
            (
                name,
                item.unit,
                None
                if item.default is None
                else {"value": item.default, "unit": item.unit, "default": True},
            )
            for name, item in inputs.items()
        ]
        self._readers = {name: (i, item.read) for i, (name, item) in enumerate(inputs.items())}

    @property
    def title(self) -> str:
        return worded(self.definition["title"])

    def term(self, word: str) -> str:
        """A text value such as `sliding` in the reader's language."""
        return worded(self.terms.get(word), word)

    def evaluate(self, typed: Mapping[str, Any]) -> Result:
        """Runs on values as people type them. None and empty text count as not given."""
        values: list[Any] = [None] * len(self._readers)
        readers = self._readers
        for name, text in typed.items():
            if name not in readers:
                raise self.unknown_input(name)
            if text is not None and (type(text) is not str or text.strip()):
                place, read = readers[name]
                try:
                    values[place] = read(text)
                except InputError as error:
                    error.field = name
                    raise
        return self.run(values, dict(typed))

    def run(self, values: list[Any], typed: Mapping[str, Any] | None = None) -> Result:
        """Runs on understood values (floats in the inputs' units), in the order of `inputs`."""
        reads: list[Any] = []
        checks: list[Any] = []
        warnings: list[Any] = []
        try:
            outputs, steps = self.function(reads, checks, warnings, *values)
        except FAULTS as error:
            raise explained(error) from None
        return Result(self, values, typed, outputs, steps, reads, checks, warnings)

    def unknown_input(self, name: object) -> InputError:
        hint = did_you_mean(name, self.inputs)
        known = ", ".join(self.inputs)
        return InputError(
            tr(
                f"{self.id} has no input {quoted(name)}.{hint} Its inputs: {known}.",
                f"reguła {self.id} nie ma danej {quoted(name)}.{hint} Jej dane: {known}.",
            ),
            name if isinstance(name, str) and name.isidentifier() and len(name) <= 60 else None,
        )
