"""One calculation: its outputs, and the whole trace in the form that a record stores."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from ...standards.errors import did_you_mean
from .shapes import Shape

if TYPE_CHECKING:
    from .rule import Rule


def exported(value: Any, shape: Shape) -> Any:
    """A fresh copy for the caller, with whole numbers as integers."""
    if value is None:
        return None
    if shape.item:
        return [exported(item, shape.item) for item in value]
    if shape.fields:
        return {name: exported(value[name], field) for name, field in shape.fields.items()}
    return int(value) if shape.integer and value.is_integer() else value


class Result:
    """`result["name"]` is an output's value, in the unit that the rule declares."""

    __slots__ = (
        "_checks",
        "_outputs",
        "_reads",
        "_steps",
        "_typed",
        "_values",
        "_warnings",
        "rule",
    )

    def __init__(
        self,
        rule: "Rule",
        values: list[Any],
        typed: Mapping[str, Any] | None,
        outputs: dict[str, Any],
        steps: list[dict[str, Any]],
        reads: list[tuple[str, int]],
        checks: list[dict[str, Any]],
        warnings: list[dict[str, Any]],
    ) -> None:
        self.rule = rule
        self._values = values
        self._typed = typed
        self._outputs = outputs
        self._steps = steps
        self._reads = reads
        self._checks = checks
        self._warnings = warnings

    def __getitem__(self, name: str) -> Any:
        if name not in self._outputs:
            hint = did_you_mean(name, self._outputs)
            raise KeyError(f"{self.rule.id} has no output {name!r}.{hint}")
        return exported(self._outputs[name], self.rule.outputs[name])

    def __contains__(self, name: str) -> bool:
        return name in self._outputs

    def __repr__(self) -> str:
        return f"<Result {self.rule.id}@{self.rule.ref.version}: {self.verdict}>"

    @property
    def verdict(self) -> str:
        for check in self._checks:
            if not check["passed"]:
                return "fail"
        return "pass"

    @property
    def outputs(self) -> dict[str, Any]:
        outputs = self._outputs.copy()
        for name in self.rule.outputs_to_export:
            outputs[name] = self[name]
        return outputs

    @property
    def checks(self) -> list[dict[str, Any]]:
        return [dict(check) for check in self._checks]

    @property
    def warnings(self) -> list[dict[str, Any]]:
        return self.to_dict()["warnings"] if self._warnings else []

    def _distinct_warnings(self) -> list[dict[str, Any]]:
        return list({warning["message"]: warning for warning in self._warnings}.values())

    def _inputs(self) -> dict[str, Any]:
        typed, inputs = self._typed or {}, {}
        for (name, unit, default), value in zip(
            self.rule.recorded_inputs, self._values, strict=True
        ):
            if value is not None:
                inputs[name] = {"value": value, "unit": unit, "typed": str(typed.get(name, value))}
            elif default:
                inputs[name] = default
        return inputs

    def content(self) -> dict[str, Any]:
        """The record's fields. They share memory with the engine: serialise, never change them."""
        rule, outputs = self.rule, self.outputs
        reads: dict[str, list[int]] = {}
        for table, row in sorted(set(self._reads)):
            reads.setdefault(table, []).append(row)
        return {
            "rule": rule.ref.to_dict(),
            "verdict": self.verdict,
            "inputs": self._inputs(),
            "outputs": {
                name: {"value": outputs[name], "unit": unit} for name, unit in rule.output_units
            },
            "checks": self._checks,
            "warnings": self._distinct_warnings(),
            "steps": self._steps,
            "reads": reads,
            "uses": rule.used,
        }

    def to_dict(self) -> dict[str, Any]:
        import orjson

        document: dict[str, Any] = orjson.loads(orjson.dumps({"id": None, **self.content()}))
        return document
