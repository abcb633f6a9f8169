"""One calculation: its outputs, and the whole trace in the form that a record stores."""

from collections.abc import Iterator, Mapping
from typing import Any

from ...standards.errors import did_you_mean
from .compile.compiled import CompiledRule
from .reading.paths import recorded_whole
from .record_types import (
    Calculation,
    Check,
    Document,
    Doubt,
    GivenInput,
    Quantity,
    Remark,
    TraceEntry,
)
from .wording.recorded import TODAY, Phrasing, recorded_remarks


def _frozen(value: Any) -> Any:
    if isinstance(value, dict):
        value = list(value.values())
    return tuple(map(_frozen, value)) if isinstance(value, list) else value


class Result(Mapping[str, Any]):
    """A calculation. It is a mapping of its outputs, each in the unit that `units` gives.

    >>> result = shafthub.calculate("key.check", d=50, length=63, torque=300)
    >>> round(result["pressure"], 1), result.units["pressure"]
    (54.4, 'MPa')
    """

    __slots__ = (
        "_checks",
        "_outputs",
        "_reads",
        "_remarks",
        "_steps",
        "_typed",
        "_values",
        "rule",
    )

    def __init__(
        self,
        rule: CompiledRule,
        values: list[Any],
        typed: Mapping[str, Any] | None,
        outputs: dict[str, Any],
        steps: list[TraceEntry],
        reads: list[tuple[str, int]],
        checks: list[Check],
        remarks: list[dict[str, Any]],
    ) -> None:
        self.rule = rule
        self._values = values
        self._typed = typed
        self._outputs = outputs
        self._steps = steps
        self._reads = reads
        self._checks = checks
        self._remarks = remarks

    def __getitem__(self, name: str) -> Any:
        if name not in self._outputs:
            hint = did_you_mean(name, self._outputs)
            raise KeyError(f"{self.rule.id} has no output {name!r}.{hint}")
        value, export = self._outputs[name], self.rule.exporters.get(name)
        return export(value) if export and value is not None else value

    def __contains__(self, name: object) -> bool:
        return name in self._outputs

    def __iter__(self) -> Iterator[str]:
        return iter(self._outputs)

    def __len__(self) -> int:
        return len(self._outputs)

    def __bool__(self) -> bool:
        return True  # also with no outputs; it says nothing of the verdict

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Result) and self.to_dict() == other.to_dict()

    def __hash__(self) -> int:
        return hash((self.rule.ref, _frozen(self._values)))

    def __reduce__(self) -> tuple[type["Result"], tuple[Any, ...]]:
        typed = self._typed and {name: str(value) for name, value in self._typed.items()}
        found = self._outputs, self._steps, self._reads, self._checks, self._remarks
        return Result, (self.rule, self._values, typed, *found)

    def __repr__(self) -> str:
        return f"<Result {self.rule.id}@{self.rule.ref.version}: {self.outcome or 'look-up'}>"

    def __str__(self) -> str:
        from .wording.results import as_text

        return as_text(self.rule, self.content())

    def _repr_html_(self) -> str:
        from .wording.results import as_html

        return as_html(self.rule, self.content())

    @property
    def verdict(self) -> str:
        """`fail` if a check failed, else `pass`. It ignores doubts, so prefer `outcome`."""
        for check in self._checks:
            if not check["passed"]:
                return "fail"
        return "pass"

    @property
    def outcome(self) -> str | None:
        """`fail`, else `incomplete` if there is a doubt, else `pass`. None for a look-up."""
        if self.verdict == "fail":
            return "fail"
        if Doubt in map(type, self._remarks):
            return "incomplete"
        return "pass" if self._checks else None

    @property
    def outputs(self) -> dict[str, Any]:
        """Every output by name, in the units of `units`. One that does not apply is None."""
        outputs = self._outputs.copy()
        for name in self.rule.exporters:
            outputs[name] = self[name]
        return outputs

    @property
    def units(self) -> dict[str, str]:
        """Each output's unit, such as `mm` or `N·m`; empty where it has none."""
        return {name: unit or "" for name, unit in self.rule.output_units}

    @property
    def checks(self) -> list[Check]:
        """Each with `passed` and `utilisation` (1 at the limit); `value` and `limit` in `unit`."""
        return [check.copy() for check in self._checks]

    @property
    def doubts(self) -> list[Remark]:
        """What could not be checked, or turns on a guess. Each has a `name` and a `message`."""
        return self.to_dict()["doubts"] if self._remarks else []

    @property
    def warnings(self) -> list[Remark]:
        """Advice, and notes on weak table rows. Each has a `name` and a `message`."""
        return self.to_dict()["warnings"] if self._remarks else []

    def _inputs(self) -> dict[str, GivenInput]:
        typed = self._typed or {}
        inputs: dict[str, GivenInput] = {}
        for (name, unit, default), value in zip(
            self.rule.recorded_inputs, self._values, strict=True
        ):
            if value is not None:
                inputs[name] = {"value": value, "unit": unit, "typed": str(typed.get(name, value))}
            elif default:
                inputs[name] = default
        for place, item in self.rule.whole_inputs:
            if self._values[place] is not None:
                inputs[item.name] = recorded_whole(item, self._values[place], typed)
        return inputs

    def content(self, phrasing: Phrasing = TODAY) -> Calculation:
        """The record's fields. They share memory with the engine: serialise, never change them."""
        values = self.outputs
        outputs: dict[str, Quantity] = {
            name: {"value": values[name], "unit": unit} for name, unit in self.rule.output_units
        }
        reads: dict[str, list[int]] = {}
        for table, row in sorted(set(self._reads)):
            reads.setdefault(table, []).append(row)
        doubts, warnings = recorded_remarks(self.rule, self._remarks, phrasing)
        return {
            "rule": self.rule.ref.to_dict(),
            "verdict": self.verdict,
            "outcome": self.outcome,
            "doubts": doubts,
            "inputs": self._inputs(),
            "outputs": outputs,
            "checks": self._checks,
            "warnings": warnings,
            "steps": self._steps,
            "reads": reads,
            "uses": self.rule.used,
        }

    def to_dict(self) -> Document:
        """The whole calculation as a record holds it, with every value beside its unit."""
        import orjson

        document: Document = orjson.loads(orjson.dumps({"id": None, **self.content()}))
        return document
