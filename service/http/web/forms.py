"""A rule's inputs as a form, in the order that an engineer thinks of them."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ....standards.language import tr
from ...engine.reading.inputs import Input
from ...engine.reading.records import RowsInput
from ...engine.rule import Rule
from ...explain.describing import input_groups
from .form_fields import FormField, form_field, typed_parts
from .idle_inputs import idle_inputs

_MOST_ROWS_IN_ONE_COLUMN = 12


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
        if isinstance(item, RowsInput):
            continue  # it has a table, under the groups
        # A whole record is shown as its fields.
        for leaf in dict.fromkeys([*item.leaves(1), *typed_parts(rule, item, typed)]):
            is_wrong = leaf.name == wrong
            made = form_field(rule, leaf, typed.get(leaf.name, ""), name in idle and not is_wrong)
            is_rare = item.spec.get("advanced") and not (made.typed or item.required or is_wrong)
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
