"""Inputs that have parts: a whole record, and a list of rows.

Each part is an input too, named by its path. So `sections.2.d` is read, refused and recorded like
any other input.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NoReturn

from ....standards.definitions.specs import InputSpec
from ....standards.errors import DefinitionError, InputError, did_you_mean, quoted
from ....standards.language import tr
from ....standards.limits import INPUT_ROWS
from ..shapes import Shape
from .inputs import Input

_ROW_NUMBER = re.compile("0|[1-9][0-9]{0,8}")
_OF_ONE_VALUE = (
    "unit", "default", "choices", "aliases", "over", "min", "up_to", "under", "suspect", "suggest",
    "needs_units",
)  # fmt: skip


class WholeInput(Input):
    """What a record and a list have in common."""

    def __init__(self, name: str, spec: InputSpec, shape: Shape) -> None:
        super().__init__(name, {**spec, "type": "text"})
        self.spec, self.read = spec, self._refuse_as_one_value
        own = self.shape
        self.shape = shape._replace(optional=own.optional, label=own.label, symbol=own.symbol)

    def part(self, key: str) -> Input:
        """The field of that name, or the row of that number. Any other key is refused."""
        raise NotImplementedError

    def typed_parts(self, typed: Any) -> Iterable[tuple[Any, Any]]:
        """What was typed for each part, by the part's key."""
        return typed.items() if isinstance(typed, Mapping) else self._refuse_as_one_value(typed)

    def _refuse_as_one_value(self, typed: Any) -> NoReturn:
        example = next(self.leaves(1), self).name
        raise InputError(
            tr(
                "expected its fields, such as {example}, not {typed}.",
                example=example,
                typed=quoted(typed),
            ),
            self.name,
        )


class RecordInput(WholeInput):
    """Another rule's outputs, the members of a set, or one row of a list."""

    def __init__(
        self, name: str, spec: InputSpec, fields: dict[str, Input], shape: Shape | None = None
    ) -> None:
        shapes = {key: field.shape for key, field in fields.items()}
        super().__init__(name, spec, shape or Shape("record", fields=shapes))
        self.fields = fields

    def part(self, key: str) -> Input:
        if key not in self.fields:
            raise InputError(
                tr(
                    "it has no field {name}.{hint} Its fields: {known}.",
                    name=quoted(key),
                    hint=did_you_mean(key, self.fields),
                    known=", ".join(self.fields),
                ),
                self.name,
            )
        return self.fields[key]

    def gathered(self, given: Any) -> dict[str, Any]:
        return {
            key: field.gathered(given[key]) if key in given else None
            for key, field in self.fields.items()
        }

    def checked(self, value: Any) -> Any:
        if value is None:
            return super().checked(None)
        return {key: field.checked(value.get(key)) for key, field in self.fields.items()}

    def leaves(self, rows: int) -> Iterator[Input]:
        for field in self.fields.values():
            yield from field.leaves(rows)

    def leaves_with(self, value: Any) -> Iterator[tuple[Input, Any]]:
        for key, field in self.fields.items() if value else ():
            yield from field.leaves_with(value.get(key))


class ListInput(WholeInput):
    """Its rows count from 0."""

    def __init__(self, name: str, spec: InputSpec, shape: Shape) -> None:
        super().__init__(name, spec, shape)
        self.min_rows, self.max_rows = spec.get("min_rows", 1), spec.get("max_rows", INPUT_ROWS)
        self._rows: dict[int, Input] = {}
        if self.required and not self.min_rows:
            self.required, self.default = False, []

    def _new_row(self, name: str) -> Input:
        assert self.shape.item is not None
        return input_of_shape(name, self.shape.item)

    def row(self, number: int) -> Input:
        """Always the same object, since a batch tells its columns apart by their inputs."""
        if number >= self.max_rows:
            problem = tr(
                "too many rows: the limit is {most}, and they count from 0.", most=self.max_rows
            )
            raise InputError(problem, f"{self.name}.{number}")
        known = self._rows.get(number)
        return known or self._rows.setdefault(number, self._new_row(f"{self.name}.{number}"))

    def part(self, key: str) -> Input:
        if not _ROW_NUMBER.fullmatch(key):
            self._refuse_as_one_value(key)
        return self.row(int(key))

    def typed_parts(self, typed: Any) -> Iterable[tuple[Any, Any]]:
        if hasattr(typed, "columns") and hasattr(typed, "to_dict"):  # a DataFrame of pandas
            typed = typed.to_dict("records")
        if not isinstance(typed, list | tuple):
            return super().typed_parts(typed)
        for number, row in enumerate(typed):
            if row is None or (isinstance(row, Mapping) and not row):
                raise InputError(tr("this row is empty."), f"{self.name}.{number}")
        return enumerate(typed)

    def gathered(self, given: Any) -> list[Any]:
        for number in range(len(given)):
            if str(number) not in given:
                raise InputError(
                    tr("this row is missing. Rows count from 0, with no gap."),
                    f"{self.name}.{number}",
                )
        return [self.row(number).gathered(given[str(number)]) for number in range(len(given))]

    def checked(self, value: Any) -> Any:
        if not value:
            return super().checked(None)
        if len(value) < self.min_rows:
            raise InputError(
                tr(
                    "too few rows: it needs at least {least}, and has {count}.",
                    count=len(value),
                    least=self.min_rows,
                ),
                self.name,
            )
        return [self.row(number).checked(row) for number, row in enumerate(value)]

    def leaves(self, rows: int) -> Iterator[Input]:
        for number in range(min(max(rows, self.min_rows), self.max_rows)):
            yield from self.row(number).leaves(rows)

    def leaves_with(self, value: Any) -> Iterator[tuple[Input, Any]]:
        for number, row in enumerate(value or ()):
            yield from self.row(number).leaves_with(row)


class RowsInput(ListInput):
    """An input of `type: rows`."""

    def __init__(self, name: str, spec: InputSpec) -> None:
        _check_rows_spec(name, spec)
        self.columns = {key: _column(name, key, field) for key, field in spec["fields"].items()}
        row = Shape("record", fields={key: field.shape for key, field in self.columns.items()})
        longest = spec.get("max_rows", INPUT_ROWS)
        super().__init__(name, spec, Shape("list", item=row, longest=longest))

    def _new_row(self, name: str) -> Input:
        fields = {key: Input(f"{name}.{key}", each.spec) for key, each in self.columns.items()}
        return RecordInput(name, {}, fields)

    def asked_of(self, offered: Shape) -> Shape:
        has = offered.item.fields if offered.item else {}
        fields = {k: each.shape for k, each in self.columns.items() if each.required or k in has}
        return self.shape._replace(item=Shape("record", fields=fields))

    @property
    def allowed(self) -> str:
        fields = (f"{k} [{each.unit}]" if each.unit else k for k, each in self.columns.items())
        return tr(
            "{least} to {most} rows of {fields}",
            least=self.min_rows,
            most=self.max_rows,
            fields=", ".join(fields),
        )


def _check_rows_spec(name: str, spec: InputSpec) -> None:
    problems = [f"`{key}` belongs to one of its `fields`" for key in _OF_ONE_VALUE if key in spec]
    if not spec.get("fields"):
        problems.append("rows need `fields`")
    if spec.get("min_rows", 1) > spec.get("max_rows", INPUT_ROWS):
        problems.append("`min_rows` is over `max_rows`")
    if problems:
        raise DefinitionError(f"input {name}: {problems[0]}", ("inputs", name))


def _column(name: str, key: str, spec: InputSpec) -> Input:
    place = ("inputs", name, "fields", key)
    try:
        field = Input(key, spec)
    except DefinitionError as error:
        problem = error.message.removeprefix("input ")
        raise DefinitionError(f"input {name}, field {problem}", place) from None
    if field.bounds and field.shape.kind != "number":
        raise DefinitionError(f"only a number has `{next(iter(field.bounds))}`", place)
    return field


def input_of_shape(name: str, shape: Shape, spec: InputSpec | None = None) -> Input:
    """For a value that a rule gives. A field may be left out, so an example gives only some."""
    if spec is None:
        spec = InputSpec(optional=True, type=shape.kind, unit=shape.unit or "")
        if shape.label:
            spec["label"] = shape.label
        if shape.symbol:
            spec["symbol"] = shape.symbol
    if shape.item:
        return ListInput(name, spec, shape)
    if shape.kind != "record":
        return Input(name, spec)
    fields = {key: input_of_shape(f"{name}.{key}", field) for key, field in shape.fields.items()}
    return RecordInput(name, spec, fields, shape)
