"""A rule described without a calculation: its inputs, formulas and outputs."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ...standards.language import tr, worded
from ..engine.builder import Step
from ..engine.display import value_text
from ..engine.inputs import Input
from ..engine.rule import Rule
from ..engine.syntax import Path, parse
from .grids import Grid, Heading
from .notation import Formula, Operand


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
        "geometry": tr("Geometry", "Geometria"),
        "fit": tr("Fit", "Pasowanie"),
        "assembly": tr("Method and assembly", "Metoda i montaż"),
        "materials": tr("Materials", "Materiały"),
        "load": tr("Load", "Obciążenie"),
        "service": tr("Service", "Warunki pracy"),
        "safety": tr("Safety", "Bezpieczeństwo"),
    }


def default_text(item: Input) -> str:
    if item.default is None:
        return tr("required", "wymagana") if item.required else ""
    return str(item.default).lower() if isinstance(item.default, bool) else value_text(item.default)


def input_grid(rule: Rule) -> Grid:
    labels = (tr("Input", "Dana"), tr("Meaning", "Znaczenie"), tr("Unit", "Jednostka"),
              tr("Default", "Domyślnie"), tr("Allowed", "Dozwolone"))  # fmt: skip
    rows = [
        [name, item.label, item.unit, default_text(item), item.allowed]
        for name, item in rule.inputs.items()
    ]
    return Grid(tr("Inputs", "Dane"), list(map(Heading, labels)), rows)


def output_grid(rule: Rule) -> Grid:
    labels = (tr("Output", "Wynik"), tr("Meaning", "Znaczenie"), tr("Unit", "Jednostka"))
    rows = []
    for name, shape in rule.outputs.items():
        fields = ", ".join((shape.item or shape).fields)
        meaning = worded(shape.label, name) + (f" ({fields})" if fields else "")
        rows.append([name, meaning, (shape.item or shape).unit or ""])
    return Grid(tr("Outputs", "Wyniki"), list(map(Heading, labels)), rows)


def described_steps(steps: Sequence[Step], depth: int = 0) -> Iterator[Described]:
    for step in steps:
        spec, shape = step.spec, step.shape

        def formula(text: str, step: Step = step) -> Formula:
            def operand(path: Path) -> Operand:
                return Operand(step.scope.peek(path).shape, None, False)

            return Formula(parse(text), operand)

        own = (
            [{"formula": spec[step.kind]}]
            if step.kind in ("formula", "check", "warn", "refuse", "keep", "solve")
            else []
        )
        wording = (
            spec.get("section")
            or spec.get("message")
            or spec.get("label")
            or (shape and shape.label)
        )
        yield Described(
            step.kind,
            worded(wording, step.name),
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
        "check": tr("Check", "Warunek"),
        "warn": tr("Warning", "Ostrzeżenie"),
        "refuse": tr("Refusal", "Odmowa"),
        "keep": tr("Keep if", "Zachowaj, gdy"),
        "search": tr("Search", "Przeszukanie"),
        "solve": tr("Solve", "Równanie"),
        "lookup": tr("Table", "Tablica"),
        "call": tr("Rule", "Reguła"),
    }.get(kind, "")


def errata(rule: Rule) -> list[str]:
    """The rule's own, and those of the rules that it rests on."""
    rules = [rule.library.rule(id) for id, ref in rule.uses.items() if ref.kind == "rule"]
    return list(
        dict.fromkeys(worded(e) for used in rules for e in used.definition.get("errata", ()))
    )
