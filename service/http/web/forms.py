"""A rule's inputs as a form, in the order that an engineer thinks of them."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ....standards.errors import InputError, UnknownNameError
from ....standards.language import tr, worded
from ...engine.display import as_typed, exact_text, value_text, with_unit
from ...engine.inputs import Input
from ...engine.rule import Rule
from ...explain.describing import input_groups

_MOST_SUGGESTED = 300


@dataclass(frozen=True)
class FormField:
    input: Input
    typed: str
    unit: str
    help: str
    placeholder: str
    options: dict[str, str]  # of a drop-down list, by value
    suggestions: list[str]


@dataclass
class FormGroup:
    title: str
    usual: list[FormField] = field(default_factory=list)
    rare: list[FormField] = field(default_factory=list)


def form_groups(rule: Rule, typed: Mapping[str, str]) -> list[FormGroup]:
    groups = {name: FormGroup(title) for name, title in input_groups().items()}
    for name, item in rule.inputs.items():
        key = item.spec.get("group", "")
        group = groups.setdefault(key, FormGroup(rule.term(key) or tr("Inputs")))
        (group.rare if item.spec.get("advanced") else group.usual).append(
            _field(rule, item, typed.get(name, ""))
        )
    return [group for group in groups.values() if group.usual or group.rare]


def _field(rule: Rule, item: Input, typed: str) -> FormField:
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
    placeholder = (
        exact_text(item.default) if isinstance(item.default, float) else item.default or ""
    )
    unit = with_unit("", item.unit).strip(" ·")
    return FormField(
        item,
        typed,
        unit,
        worded(item.spec.get("help")),
        str(placeholder),
        options,
        _suggestions(rule, item),
    )


def _suggestions(rule: Rule, item: Input) -> list[str]:
    try:
        table = rule.library.table(item.spec.get("suggest", ""))
    except UnknownNameError:
        return []
    return [as_typed(row.values[table.key[0]]) for row in table.rows[:_MOST_SUGGESTED]]
