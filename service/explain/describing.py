"""A rule described without a calculation: its inputs, outputs, example and errata."""

from ...standards.definitions.specs import Example
from ...standards.language import tr, worded
from ..engine.compile.compiled import CompiledRule, Step
from ..engine.reading.inputs import Input
from ..engine.reading.paths import input_at
from ..engine.shapes import TEXT
from ..engine.wording.numbers import value_text, with_unit
from .grids import Grid, Heading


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
    labels = (tr("Input"), tr("Meaning"), tr("Symbol"), tr("Unit"), tr("Default"), tr("Allowed"))
    rows = [
        [name, item.label, item.shape.symbol or "", item.unit, default_text(item), item.allowed]
        for name, item in rule.inputs.items()
    ]
    return Grid(tr("Inputs"), list(map(Heading, labels)), rows)


def output_grid(rule: CompiledRule) -> Grid:
    labels = (tr("Output"), tr("Meaning"), tr("Symbol"), tr("Unit"))
    rows = []
    for name, shape in rule.outputs.items():
        each = shape.item or shape
        meaning = worded(shape.label, name) + (
            f" ({', '.join(each.fields)})" if each.fields else ""
        )
        rows.append([name, meaning, each.symbol or "", each.unit or ""])
    return Grid(tr("Outputs"), list(map(Heading, labels)), rows)


def example_grid(rule: CompiledRule, example: Example) -> Grid:
    """What the example gives the rule, and the results that its source states."""
    rows = []
    given = {name: item.shape for name in example["given"] if (item := input_at(rule.inputs, name))}
    for part, values, shapes in (
        (tr("given"), example["given"], given),
        (tr("expected"), example.get("expect", {}), rule.outputs),
    ):
        for name, value in values.items():
            shape, text = shapes.get(name, TEXT), rule.term(str(value)) if value else "–"
            is_bare = shape.kind == "number" and text[-1].isdigit()
            text = with_unit(text, shape.unit) if is_bare else text
            label = worded(shape.label, name)
            label += f" ({name})" if "." in name and shape.label else ""
            rows.append([part, label, shape.symbol or "", text])
    labels = (tr("Role"), tr("Meaning"), tr("Symbol"), tr("Value"))
    return Grid(tr("Example"), list(map(Heading, labels)), rows)


def ranking_text(step: Step) -> str:
    """A search's criteria, the weightiest first."""
    criteria = [item for item in step.spec.get("rank", ()) if not isinstance(item, str)]
    return "; ".join(worded(criterion["because"]) for criterion in criteria)


def errata(rule: CompiledRule) -> list[str]:
    """The rule's own, and those of the rules that it rests on."""
    rules = [rule.rules[id] for id, ref in rule.uses.items() if ref.kind == "rule"]
    return list(
        dict.fromkeys(worded(e) for used in rules for e in used.definition.get("errata", ()))
    )
