"""A compiled rule, and running it on typed inputs."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from ...standards.definitions.stored import Stored
from ...standards.errors import InputError, did_you_mean, quoted
from ...standards.language import tr, worded
from ...standards.measures.numbers import unambiguous, unit_of
from ...standards.measures.systems import conversion, current_units, showing
from .bare_sizes import refuse_bare_sizes, unit_conditions
from .builder import Builder, Step
from .documents import GivenInput, Uses
from .faults import FAULTS, explained, traced_before
from .figures import Figure
from .inputs import Input, is_missing
from .reading_doubts import Doubt, Doubted, reading_doubt
from .result import Result
from .shapes import Shape
from .shown import units_for
from .syntax import Path

_PLAIN = frozenset((str, int, float, bool))


def _recorded_default(item: Input) -> GivenInput | None:
    if item.default is None:
        return None
    return {"value": item.default, "unit": item.unit, "default": True}


class Rule:
    def __init__(
        self,
        builder: Builder,
        stored: Stored,
        *,
        inputs: dict[str, Input],
        sets: dict[str, list[str]],
        unread: list[str],
        steps: list[Step],
        outputs: dict[str, Shape],
        output_paths: dict[str, Path],
        figures: list[Figure],
        edges: dict[str, set[float] | None],
        function: Callable[..., Any],
    ) -> None:
        self.id = builder.id
        self.ref = builder.uses[self.id]
        self.library = builder.library
        self.stored = stored
        self.definition = stored.rule
        self.format = builder.format
        self.inputs = inputs
        self.sets = sets  # the members of each set of inputs that it takes whole
        self.unread = unread  # the inputs that nothing reads
        self.figures = figures
        self.steps = steps
        self.outputs = outputs
        self.output_paths = output_paths
        self.edges, self.partly_banded = edges, builder.partly_banded
        self.function = function
        self.uses = builder.uses  # itself, and every rule and table that it can reach
        others = sorted(ref for ref in self.uses.values() if ref != self.ref)
        self.used = Uses(
            rules=[ref.to_dict() for ref in others if ref.kind == "rule"],
            tables=[ref.to_dict() for ref in others if ref.kind == "table"],
        )
        self.terms = builder.terms
        self.messages = builder.messages
        self.checks = builder.checks
        self.checking = builder.checking
        self._given_in_vain = builder.namespace.get("given_in_vain")
        self.work, self.traced, self.depth = builder.work, builder.traced, builder.depth
        # What every result needs, worked out once.
        self.output_units = [(name, shape.unit) for name, shape in outputs.items()]
        self.outputs_to_export = [n for n, s in outputs.items() if s.integer or s.item or s.fields]
        self.recorded_inputs = [
            (name, item.unit, _recorded_default(item)) for name, item in inputs.items()
        ]
        self._readers = {
            name: (place, item.read) for place, (name, item) in enumerate(inputs.items())
        }
        self._unit_conditions = unit_conditions(inputs)

    @property
    def title(self) -> str:
        return worded(self.definition["title"])

    @property
    def is_public(self) -> bool:
        return bool(self.steps) and not self.definition.get("internal")

    @property
    def format_1_inputs(self) -> list[str]:
        """Format 1 takes and passes names without listing them, so later ones stay out of sight."""
        released = self.stored.in_format_1
        if self.format == 1 or released is None:
            return list(self.inputs)
        return [name for name in released["inputs"] if name in self.inputs]

    @property
    def format_1_outputs(self) -> list[str]:
        released = self.stored.in_format_1
        return list(self.outputs) if self.format == 1 or released is None else released["outputs"]

    @property
    def example_inputs(self) -> dict[str, str]:
        """Those of the first example that is not refused."""
        for example in self.stored.examples:
            if "refused" not in example:
                return dict(example["given"])
        return {}

    def term(self, word: str) -> str:
        """A text value such as `sliding` in the reader's language."""
        return worded(self.terms.get(word), word)

    def evaluate(self, typed: Mapping[str, Any], doubts: Sequence[Doubt] = ()) -> Result:
        """Runs on values as people type them. None, NaN and empty text count as not given."""
        values: list[Any] = [None] * len(self._readers)
        readers, texts = self._readers, dict(typed)
        for name, text in typed.items():
            if name not in readers:
                raise self.unknown_input(name)
            if text is not None and (type(text) is not str or text.strip()):
                place, read = readers[name]
                try:
                    values[place] = value = read(text)
                except (InputError, TypeError) as error:
                    if is_missing(text):
                        continue
                    if isinstance(error, InputError):
                        error.field = name
                    raise
                if type(value) is Doubted:
                    values[place] = float(value)
                    doubts = [*doubts, reading_doubt(self.id, value.kind, name, value.values)]
                if type(text) not in _PLAIN:
                    # A replay reads the text again, and that of any other object may not do.
                    texts[name] = (
                        unambiguous(str(text)) if hasattr(text, "units") else values[place]
                    )
        for place, needs_units in self._unit_conditions:
            if needs_units(values[place]):
                refuse_bare_sizes(self.inputs, values, texts)
        return self.run(values, texts, doubts)

    def run(
        self,
        values: list[Any],
        typed: Mapping[str, Any] | None = None,
        doubts: Sequence[Doubt] = (),
    ) -> Result:
        """Runs on understood values (floats in the inputs' units), in the order of `inputs`."""
        reads: list[Any] = []
        checks: list[Any] = []
        warnings: list[Any] = [*doubts]
        try:
            outputs, steps = self.function(reads, checks, warnings, *values)
            if self._given_in_vain:
                self._given_in_vain(warnings, *values)
        except FAULTS as error:
            units = units_for(traced_before(error))
            if units != current_units():
                with showing(units):  # so that an inch standard refuses in inches
                    return self.run(values, typed, doubts)
            raise self._with_bare_number(explained(error), typed or {}) from None
        return Result(self, values, typed, outputs, steps, reads, checks, warnings)

    def _with_bare_number(self, error: InputError, typed: Mapping[str, Any]) -> InputError:
        """Whoever reads inches may have meant them too."""
        item = self.inputs.get(error.field or "")
        if item and conversion(item.unit).factor != 1:
            text = str(typed.get(item.name, "")).strip()
            if unit_of(text) == "":
                said = tr(
                    " The bare {typed} was read as {typed} {unit}.", typed=text, unit=item.unit
                )
                return InputError(error.message + said, error.field)
        return error

    def unknown_input(self, name: object) -> InputError:
        hint = did_you_mean(name, self.inputs)
        known = ", ".join(self.inputs)
        return InputError(
            tr(
                "{id} has no input {name}.{hint} Its inputs: {known}.",
                id=self.id,
                name=quoted(name),
                hint=hint,
                known=known,
            ),
            name if isinstance(name, str) and name.isidentifier() and len(name) <= 60 else None,
        )
