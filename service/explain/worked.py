"""The worked calculation: a record's steps, matched to the rule's formulas and labels."""

from collections.abc import Iterator, Mapping, Sequence
from copy import copy
from dataclasses import dataclass, field
from typing import Any, NamedTuple, cast

from ...standards.definitions.specs import CaseSpec, StepSpec
from ...standards.language import tr, worded
from ..engine.compile.compiled import CompiledRule, Item, Step
from ..engine.compile.syntax import Path
from ..engine.record_types import Calculation, Check, TraceEntry
from ..engine.shapes import Shape, subscripted
from ..engine.tables import Table
from ..engine.wording.checks import item_text
from ..engine.wording.quantities import quantity_text, with_inches
from .describing import ranking_text
from .formulas import as_shown, formula_with_values
from .notation import Formula, Notation, Operand


@dataclass
class Line:
    label: str
    result: str  # as plain text, for a step that is no number
    symbol: str | None = None
    formula: Formula | None = None
    quantity: tuple[float, Shape] | None = None
    note: str = ""
    check: Check | None = None
    cells: list[tuple[str, float, Shape]] = field(default_factory=list)  # of a table's row
    only_copies: bool = False  # another value, or a zero, and has no note to say why
    fills_an_input: bool = False
    is_table_row: bool = False

    def figures(self, marks: Notation) -> list[str]:
        return [
            marks.row(marks.symbol(symbol), marks.sign("="), marks.quantity(value, shape))
            for symbol, value, shape in self.cells
        ]

    def sides(self, marks: Notation) -> list[str]:
        """Symbol, formula, numbers put in, result; those that would repeat are left out."""
        sides = [marks.symbol(self.symbol)] if self.symbol else []
        if self.formula:
            sides.append(marks.symbolic(self.formula))
            sides.append(marks.substituted(self.formula))
        if self.quantity:
            sides.append(marks.quantity(*self.quantity))
        return list(dict.fromkeys(sides))


@dataclass
class Group:
    title: str
    items: list["Line | Group"] = field(default_factory=list)
    summary: str | None = None  # set when the group is detail that may be folded away


def shown(rule: CompiledRule, value: Any, shape: Shape) -> str:
    if isinstance(value, str):
        return with_inches(rule.term(value))
    shape = shape.item or shape
    return quantity_text(value, shape.shown_as, shape.decimals)


class Run(NamedTuple):
    """One time that a rule ran, with its inputs and steps by name."""

    rule: CompiledRule
    values: dict[str, Any]
    depth: int  # 0 for the record's own rule
    is_quiet: bool = False


def worked(rule: CompiledRule, document: Calculation) -> tuple[list[Line | Group], list[Run]]:
    runs: list[Run] = []
    values = {name: item["value"] for name, item in document["inputs"].items()}
    return _Walk(rule, values, runs, 0).run(document["steps"]), runs


class _Walk:
    """One rule's part of the trace."""

    def __init__(
        self, rule: CompiledRule, values: dict[str, Any], runs: list[Run], depth: int
    ) -> None:
        self.depth = depth
        self.within: tuple[tuple[Step, Item], ...] = ()  # each `each` around, innermost first
        self.rule = rule
        self.runs = runs
        self.values = {name: item.default for name, item in rule.inputs.items()}
        self.values |= {name: value for name, value in values.items() if value is not None}

    def value(self, path: Path) -> Any:
        value = self.values.get(path[0])
        for name in path[1:]:
            if isinstance(value, list):
                value = [item and item.get(name) for item in value]
            else:
                value = value and value.get(name)
        return value

    def run(self, trace: Sequence[TraceEntry], is_quiet: bool = False) -> list[Line | Group]:
        items = self.items(self.rule.steps, trace)
        self.runs.append(Run(self.rule, self.values, self.depth, is_quiet))
        return items

    def items(self, steps: Sequence[Step], trace: Sequence[TraceEntry]) -> list[Line | Group]:
        entries = {(entry["name"], "passed" in entry): entry for entry in trace}
        items: list[Line | Group] = []
        into = items
        for step in steps:
            if step.kind == "section":
                section = Group(worded(step.spec["section"]), self.items(step.steps, trace))
                section.summary = "" if step.spec.get("detail") else None
                items.append(section)
                into = items if step.steps else section.items
                continue
            entry = entries.get((step.name, step.kind == "check"))
            if entry is None or step.kind in ("doubt", "warn", "refuse", "show_inches"):
                continue
            if step.kind == "steps":
                found = self._block(step, entry)
            else:
                found = self._call(step, entry) if step.callee else self._step(step, entry)
            if (
                found
                and isinstance(found[0], Group)
                and found[0].summary is None
                and "label" not in step.spec
            ):
                into = items
            into += [item for item in found if not _renames_earlier(item, into)]
        return [item for item in items if isinstance(item, Line) or item.items]

    def _block(self, step: Step, entry: TraceEntry) -> list[Line | Group]:
        if "each" not in step.spec:
            self.values[step.name], items = self._inside(step, entry)
        else:
            records, items = dict.fromkeys(step.items), []
            for each in entry["steps"]:
                records[each["name"]], lines = self._inside(step, each)
                items.append(Group(item_text(self.rule, each["name"]).capitalize(), lines))
            self.values[step.name] = records if step.items else list(records.values())
        if step.spec.get("detail"):
            return [Group(self._label(step), items, "")]
        return [Group(self._label(step), items)] if "label" in step.spec else items

    def _inside(self, step: Step, entry: TraceEntry) -> tuple[Any, list[Line | Group]]:
        """A block's record and its lines, for one item if it has `each`."""
        inner = copy(self)
        inner.values = dict(self.values)
        if "item" in entry:
            inner.values[step.spec.get("as", "it")] = entry["item"]
        if "item" in entry and step.items:
            inner.within = ((step, step.items[entry["name"]]), *self.within)
        items = inner.items(step.steps, entry["steps"])
        return {name: inner.value(path) for name, path in step.given.items()}, items

    def outputs(self) -> dict[str, Any]:
        return {name: self.value(path) for name, path in self.rule.output_paths.items()}

    def _call(self, step: Step, entry: TraceEntry) -> list[Line | Group]:
        callee, label = step.callee, self._label(step)
        assert callee is not None
        if "steps" not in entry:
            return [Line(label, tr("does not apply"))]
        given = {name: self.value(path) for name, path in step.passed_on.items()}
        run = _Walk(callee, given | entry.get("inputs", {}), self.runs, self.depth + 1)
        items = run.run(entry["steps"], step.spec.get("quiet", False))
        outputs = run.outputs()
        self.values[step.name] = entry.get("value", {}) | outputs
        if step.spec.get("detail"):
            return [Group(label, items, _summary(callee, outputs))]
        items = [*self._arguments(step, callee, entry.get("inputs", {})), *items]
        if len(items) == 1 and isinstance(items[0], Line):
            items[0].label = label if "label" in step.spec else items[0].label
            return items
        if all(isinstance(item, Group) for item in items) and "label" not in step.spec:
            return items
        return [Group(label, items)]

    def _arguments(
        self, step: Step, callee: CompiledRule, computed: Mapping[str, Any]
    ) -> Iterator[Line]:
        """The inputs that the caller worked out on the spot."""
        for name, value in computed.items():
            shape, text = callee.inputs[name].shape, step.spec.get("with", {}).get(name)
            if text and shape.kind == "number" and value is not None:
                formula = self._formula(step, text, shape)
                if formula.node.args and formula.node.value != "if":
                    label = worded(shape.label, name)
                    yield Line(label, "", shape.symbol, formula, as_shown(value, shape))

    def _label(self, step: Step) -> str:
        return worded(step.spec.get("label") or (step.shape and step.shape.label), step.name)

    def _step(self, step: Step, entry: TraceEntry) -> list[Line | Group]:
        label, value, shape = self._label(step), entry.get("value"), step.shape
        if step.kind == "check":
            compared = self._formula(step, step.spec["check"]) if "limit" in entry else None
            return [Line(label, "", formula=compared, check=cast(Check, entry))]
        assert shape is not None
        self.values[step.name] = (
            [None] * entry.get("kept", 0) if "tried" in entry and value is None else value
        )
        if step.kind == "search":
            kept, tried = entry["kept"], entry["tried"]
            counted = tr("{kept} kept of {tried} tried", kept=kept, tried=tried)
            return [Line(label, counted, note=ranking_text(step))]
        if step.table:
            return [self._row(label, step.table, value)] if value else []
        if value is None or shape.kind == "record" or (shape.item and shape.item.fields):
            return []
        if value is False and self.depth > 0:  # a sub-rule's special case that did not arise
            return []
        case: CaseSpec | StepSpec = step.spec
        if step.kind == "cases":
            case = step.spec["cases"][entry.get("case", 1) - 1]
        line = Line(
            label, shown(self.rule, value, shape), note=with_inches(worded(case.get("note")))
        )
        if step.kind == "solve":
            equation = Notation().symbolic(self._formula(step, step.spec["solve"]))
            line.note = tr("solves {equation}", equation=equation)
        formula = self._formula(step, case["formula"], shape) if "formula" in case else None
        line.fills_an_input = step.name in self.rule.inputs
        if formula and not line.note:
            is_zero = formula.node.kind == "number" and value == 0 and shape.unit != "°C"
            line.only_copies = is_zero or formula.node.kind == "name"
        if shape.kind == "number":
            line.symbol, line.quantity = self._symbol(shape, step.name), as_shown(value, shape)
            line.formula = formula if formula and formula.node.args else None
            if formula and formula.node.kind == "number" and line.fills_an_input:
                line.note = line.note or tr("default")
        return [line]

    def _row(self, label: str, table: Table, row: Mapping[str, Any]) -> Line:
        """The figures that have a symbol, and which row they come from."""
        fields = table.shape.fields
        key = ", ".join(shown(self.rule, row[name], fields[name]) for name in table.key)
        line = Line(label, f"({key}; {table.definition['source']['standard']})", is_table_row=True)
        line.cells = [
            (shape.symbol, *as_shown(row[name], shape))
            for name, shape in fields.items()
            if shape.symbol
            and shape.kind == "number"
            and name not in table.key
            and row[name] is not None
        ]
        return line

    def _formula(self, step: Step, text: str, result: Shape | None = None) -> Formula:
        formula = formula_with_values(step, text, self.value, result)
        if not self.within:
            return formula
        return formula._replace(operand=lambda path: self._of_item(path, formula.operand(path)))

    def _symbol(self, shape: Shape, name: str) -> str | None:
        """A value that is worked out inside an `each` has the item's subscript."""
        symbol = shape.symbol
        for each, item in self.within:
            if name not in each.scope:
                symbol = subscripted(symbol, item.subscript)
        return symbol

    def _of_item(self, path: Path, operand: Operand) -> Operand:
        """An item's field has the symbol of the value that it stands for, if it is one."""
        symbol = self._symbol(operand.shape, path[0])
        for each, item in self.within:
            if path[0] == each.spec.get("as", "it"):
                shape = item.shape
                for name in path[1:]:
                    shape = (shape.item or shape).fields[name]
                is_own = shape.symbol == operand.shape.symbol
                symbol = subscripted(shape.symbol, item.subscript) if is_own else shape.symbol
        return operand._replace(shape=operand.shape._replace(symbol=symbol))


def _renames_earlier(item: Line | Group, earlier: Sequence[Line | Group]) -> bool:
    """A step that only gives a sub-rule's result its own symbol lends it to that line."""
    if isinstance(item, Group) or item.formula or not item.quantity:
        return False
    for line in earlier:
        if isinstance(line, Line) and (line.label, line.result) == (item.label, item.result):
            line.symbol = item.symbol or line.symbol
            return True
    return False


def _summary(rule: CompiledRule, outputs: Mapping[str, Any]) -> str:
    parts = []
    for name in rule.definition.get("headline", ()):
        if outputs[name] is not None:
            shape = rule.outputs[name]
            text = shown(rule, outputs[name], shape)
            parts.append(
                f"{shape.symbol} = {text}" if shape.symbol and shape.kind == "number" else text
            )
    return "; ".join(parts)
