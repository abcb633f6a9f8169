"""A rule described without a calculation: its inputs, formulas and outputs."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ...standards.definitions.specs import CaseSpec
from ...standards.language import tr, tr_in, worded
from ..engine.compile.compiled import CompiledRule, Step
from ..engine.compile.syntax import Path
from ..engine.reading.inputs import Input
from ..engine.wording.numbers import value_text
from .grids import Grid, Heading
from .notation import Formula, Operand

_ONE_FORMULA = ("formula", "check", "doubt", "warn", "refuse", "keep", "solve", "show_inches")


@dataclass(frozen=True)
class Described:
    kind: str
    label: str
    symbol: str | None
    unit: str
    cases: list[tuple[Formula, Formula | None]]  # each with its condition
    when: Formula | None
    refers_to: str | None  # a rule's or a table's id
    depth: int


def input_groups() -> dict[str, str]:
    """Titles by name, in the order that an engineer thinks of them."""
    return {
        "geometry": tr("Geometry"),
        "fit": tr("Fit"),
        "assembly": tr("Method and assembly"),
        "materials": tr("Materials"),
        "load": tr("Load"),
        "service": tr("Service"),
        "safety": tr("Safety"),
    }


def default_text(item: Input) -> str:
    if item.default is None:
        return tr("required") if item.required else ""
    return str(item.default).lower() if isinstance(item.default, bool) else value_text(item.default)


def input_grid(rule: CompiledRule) -> Grid:
    labels = (tr("Input"), tr("Meaning"), tr("Unit"),
              tr("Default"), tr("Allowed"))  # fmt: skip
    rows = [
        [name, item.label, item.unit, default_text(item), item.allowed]
        for name, item in rule.inputs.items()
    ]
    return Grid(tr("Inputs"), list(map(Heading, labels)), rows)


def output_grid(rule: CompiledRule) -> Grid:
    labels = (tr("Output"), tr("Meaning"), tr("Unit"))
    rows = []
    for name, shape in rule.outputs.items():
        fields = ", ".join((shape.item or shape).fields)
        meaning = worded(shape.label, name) + (f" ({fields})" if fields else "")
        rows.append([name, meaning, (shape.item or shape).unit or ""])
    return Grid(tr("Outputs"), list(map(Heading, labels)), rows)


def ranking_text(step: Step) -> str:
    """A search's criteria, the weightiest first."""
    criteria = [item for item in step.spec.get("rank", ()) if not isinstance(item, str)]
    return "; ".join(worded(criterion["because"]) for criterion in criteria)


def described_steps(steps: Sequence[Step], depth: int = 0) -> Iterator[Described]:
    for step in steps:
        spec, shape = step.spec, step.shape

        def formula(text: str, step: Step = step) -> Formula:
            def operand(path: Path) -> Operand:
                return Operand(step.scope.peek(path).shape, None, False)

            return Formula(step.scope.parse(text), operand)

        own = [CaseSpec(formula=str(spec.get(step.kind)))] if step.kind in _ONE_FORMULA else []
        wording = (
            spec.get("section")
            or spec.get("message")
            or spec.get("label")
            or (shape and shape.label)
        )
        unnamed = tr("Results are shown in inches") if step.kind == "show_inches" else step.name
        yield Described(
            step.kind,
            ": ".join(filter(None, (worded(wording, unnamed), ranking_text(step)))),
            shape.symbol if shape and step.kind != "solve" else None,
            (shape and shape.unit) or "",
            [
                (formula(c["formula"]), formula(c["when"]) if "when" in c else None)
                for c in spec.get("cases", own)
            ],
            formula(spec["when"]) if "when" in spec else None,
            spec.get("call") or spec.get("lookup"),
            depth,
        )
        yield from described_steps(step.steps, depth + 1)


def kind_text(kind: str) -> str:
    return {
        "check": tr("Check"),
        "doubt": tr("Doubt"),
        "warn": tr("Warning"),
        "refuse": tr("Refusal"),
        "keep": tr("Keep if"),
        "search": tr_in("a step", "Search"),
        "solve": tr("Solve"),
        "lookup": tr("Table"),
        "call": tr("Rule"),
    }.get(kind, "")


def errata(rule: CompiledRule) -> list[str]:
    """The rule's own, and those of the rules that it rests on."""
    rules = [rule.rules[id] for id, ref in rule.uses.items() if ref.kind == "rule"]
    return list(
        dict.fromkeys(worded(e) for used in rules for e in used.definition.get("errata", ()))
    )
