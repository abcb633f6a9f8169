"""One input on a form: a field, or a table of fields for a list of rows."""

from collections.abc import Mapping
from dataclasses import dataclass

from ....standards.errors import InputError
from ....standards.language import tr, worded
from ...engine.reading.inputs import Input
from ...engine.reading.paths import input_at, is_within
from ...engine.reading.records import RowsInput
from ...engine.rule import Rule
from ...engine.wording.numbers import as_typed, exact_text, value_text, with_unit
from ...engine.wording.quantities import shown
from .form_units import field_text, field_unit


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


@dataclass(frozen=True)
class FormTable:
    input: RowsInput
    rows: list[list[FormField]]
    blank: list[FormField]  # row 0 with nothing typed, which the page's script copies
    spare: list[FormField]  # the next row, for a browser that runs no script


def form_tables(rule: Rule, typed: Mapping[str, str]) -> list[FormTable]:
    lists = [item for item in rule.inputs.values() if isinstance(item, RowsInput)]
    return [_table(rule, item, typed) for item in lists]


def _table(rule: Rule, item: RowsInput, typed: Mapping[str, str]) -> FormTable:
    def row(number: int, texts: Mapping[str, str]) -> list[FormField]:
        cells = item.row(number).leaves(1)
        return [form_field(rule, cell, texts.get(cell.name, ""), False) for cell in cells]

    filled = [int(each.name.split(".")[1]) for each in typed_parts(rule, item, typed)]
    count = max([item.min_rows if item.required else 0, *(number + 1 for number in filled)])
    spare = row(count, {}) if count < item.max_rows else []
    return FormTable(item, [row(number, typed) for number in range(count)], row(0, {}), spare)


def typed_parts(rule: Rule, item: Input, typed: Mapping[str, str]) -> list[Input]:
    """Those parts of a list or a record that something was typed for."""
    paths = (path for path in typed if path != item.name and is_within(path, item.name))
    return [part for path in paths if (part := input_at(rule.inputs, path))]


def form_field(rule: Rule, item: Input, typed: str, is_idle: bool) -> FormField:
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
