"""Inputs by their paths. Wherever a list or a record comes from, it is taken apart into these."""

from collections.abc import Iterator, Mapping
from typing import Any

from ....standards.errors import InputError
from ....standards.language import tr
from ..record_types import GivenInput
from .inputs import Input, is_missing
from .records import WholeInput

Inputs = Mapping[str, Input]


def root_of(path: object) -> str:
    """`sections` of `sections.2.d`."""
    return str(path).partition(".")[0]


def is_within(path: object, outer: object) -> bool:
    return f"{path}.".startswith(f"{outer}.")


def part_at(inputs: Inputs, path: object) -> Input | None:
    """None if the rule has no such input. A part that one of its inputs lacks is refused."""
    root, *keys = str(path).split(".")
    item = inputs.get(root)
    for key in keys:
        if not isinstance(item, WholeInput):
            return None
        item = item.part(key)
    return item


def input_at(inputs: Inputs, path: object) -> Input | None:
    """The input, or the part of one, that has this path."""
    try:
        return part_at(inputs, path)
    except InputError:
        return None


def by_path(inputs: Inputs, typed: Mapping[str, Any]) -> dict[str, Any]:
    """With each list and record taken apart. A name that is no input's stays as it is."""
    found: dict[str, Any] = {}
    for name, value in typed.items():
        item = part_at(inputs, name)
        for path, text in _taken_apart(item, value) if item else [(name, value)]:
            if path in found:
                raise InputError(tr("it is given twice."), path)
            found[path] = text
    return found


def _taken_apart(item: Input, typed: Any) -> Iterator[tuple[str, Any]]:
    if not isinstance(item, WholeInput):
        yield item.name, typed
    elif not (typed is None or is_missing(typed) or (isinstance(typed, str) and not typed.strip())):
        for key, value in item.typed_parts(typed):
            yield from _taken_apart(item.part(str(key)), value)


def with_changes(
    inputs: Inputs, typed: Mapping[str, Any], changes: Mapping[str, Any]
) -> dict[str, Any]:
    """A change replaces all that lies under its path: a field, a row or a whole list."""
    kept = {
        path: text
        for path, text in typed.items()
        if not any(is_within(path, changed) for changed in changes)
    }
    return kept | by_path(inputs, changes)


def nested(values: Mapping[str, Any]) -> dict[str, Any]:
    """`{"steel.tensile": 700}` as `{"steel": {"tensile": 700}}`. None is left out."""
    tree: dict[str, Any] = {}
    for path, value in values.items():
        if value is not None:
            *outer, last = path.split(".")
            branch = tree
            for key in outer:
                branch = branch.setdefault(key, {})
            branch[last] = value
    return tree


def gathered(inputs: Inputs, values: Mapping[str, Any]) -> list[Any]:
    """Each input's value, from values by path. A field that has none is None."""
    tree = nested(values)
    return [item.gathered(tree[name]) if name in tree else None for name, item in inputs.items()]


def recorded_whole(item: Input, value: Any, typed: Mapping[str, Any]) -> GivenInput:
    """The value as the rule saw it, and each of its fields as an ordinary input is recorded."""
    fields: dict[str, GivenInput] = {}
    for leaf, given in item.leaves_with(value):
        if given is not None:
            text = str(typed.get(leaf.name, given))
            fields[leaf.name] = {"value": given, "unit": leaf.unit, "typed": text}
        elif leaf.default is not None:
            fields[leaf.name] = {"value": leaf.default, "unit": leaf.unit, "default": True}
    return {"value": item.checked(value), "unit": "", "fields": fields}


def recorded_by_path(recorded: Mapping[str, GivenInput]) -> dict[str, GivenInput]:
    """A record's inputs, with the fields of a list or a record in place of the whole."""
    found: dict[str, GivenInput] = {}
    for name, given in recorded.items():
        found |= given.get("fields") or {name: given}
    return found
