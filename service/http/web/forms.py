"""A rule's inputs as a form, in the order that an engineer thinks of them."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ....standards.errors import InputError
from ....standards.language import tr, worded
from ...engine.reading.inputs import Input
from ...engine.rule import Rule
from ...engine.wording.numbers import as_typed, exact_text, value_text, with_unit
from ...engine.wording.quantities import shown
from ...explain.describing import input_groups
from .form_units import field_text, field_unit
from .idle_inputs import idle_inputs

_MOST_ROWS_IN_ONE_COLUMN = 12


@dataclass(frozen=True)
class FormField:
    input: Input
    typed: str
    unit: str  # that of a bare number
    help: str
    placeholder: str
    options: dict[str, str]  # of a drop-down list, by value
    is_idle: bool

    @property
    def is_hidden(self) -> bool:
        """A value stays in sight, whether it has an effect or not."""
        return self.is_idle and not self.typed


@dataclass
class FormGroup:
    title: str
    usual: list[FormField] = field(default_factory=list)
    rare: list[FormField] = field(default_factory=list)  # folded away; never one with a value

    @property
    def rows(self) -> int:
        return 1 + sum(not each.is_hidden for each in self.usual)


def form_columns(rule: Rule, typed: Mapping[str, str], wrong: str | None) -> list[list[FormGroup]]:
    """One column of groups, or two of like height. The input `wrong` is never out of sight."""
    groups = _groups(rule, typed, wrong)
    everyday = sum(not item.spec.get("advanced") for item in rule.inputs.values())
    if len(groups) < 2 or everyday + len(groups) <= _MOST_ROWS_IN_ONE_COLUMN:
        return [groups]
    rows = [group.rows for group in groups]
    split = min(range(1, len(groups)), key=lambda at: max(sum(rows[:at]), sum(rows[at:])))
    return [groups[:split], groups[split:]]


def _groups(rule: Rule, typed: Mapping[str, str], wrong: str | None) -> list[FormGroup]:
    groups = {name: FormGroup(title) for name, title in input_groups().items()}
    idle = idle_inputs(rule, typed)
    for name, item in _in_order(rule).items():
        key = item.spec.get("group", "")
        group = groups.setdefault(key, FormGroup(rule.term(key) or tr("Inputs")))
        made = _field(rule, item, typed.get(name, ""), name in idle and name != wrong)
        is_rare = item.spec.get("advanced") and not (made.typed or item.required or name == wrong)
        (group.rare if is_rare else group.usual).append(made)
    return [group for group in groups.values() if group.usual or group.rare]


def _in_order(rule: Rule) -> dict[str, Input]:
    """As the rule lists them, but the loads begin with the first that its example gives."""
    example = rule.example_inputs
    loads = [
        name
        for name, item in rule.inputs.items()
        if name in example and item.spec.get("group") == "load"
    ]
    return {name: rule.inputs[name] for name in loads[:1]} | rule.inputs


def _field(rule: Rule, item: Input, typed: str, is_idle: bool) -> FormField:
    values = [True, False] if item.shape.kind == "boolean" else item.choices
    options = {as_typed(v): rule.term(v) if isinstance(v, str) else value_text(v) for v in values}
    if options:
        # Left at its default, a list sends nothing, so the record marks the input as a default.
        default = as_typed(item.default)
        try:
            typed = typed and as_typed(item.read(typed))
        except InputError:
            options[typed] = typed
        options = {"": options.pop(default, "–"), **options}
        typed = "" if typed == default else typed
        options.setdefault(typed, typed)
    return FormField(
        item,
        field_text(item, typed),
        with_unit("", field_unit(item)).strip(" ·"),
        worded(item.spec.get("help")),
        _placeholder(item),
        options,
        is_idle,
    )


def _placeholder(item: Input) -> str:
    if not isinstance(item.default, float):
        return str(item.default or (tr("required") if item.required else ""))
    if field_unit(item) == item.unit:
        return exact_text(item.default)
    return shown(item.default, item.unit).digits
