"""An input that is a whole record: another rule's outputs, or the members of a set."""

from collections.abc import Mapping
from typing import Any

from ....standards.definitions.specs import InputSpec
from ....standards.errors import InputError, did_you_mean, quoted
from ....standards.language import tr
from ..shapes import Shape
from .inputs import Input


class RecordInput(Input):
    """A calling rule passes it whole. In an example it is typed by its fields: `steel.tensile`."""

    def __init__(self, name: str, spec: InputSpec, shape: Shape) -> None:
        super().__init__(name, {**spec, "type": "text"})
        self.spec, self.read = spec, lambda typed: _record(shape, typed)
        self.shape = shape._replace(optional=self.shape.optional, label=self.shape.label)


def _record(shape: Shape, typed: Any) -> dict[str, Any]:
    """A field that is left out is none, so an example need give only those that it uses."""
    if not isinstance(typed, Mapping):
        fields = ", ".join(shape.fields)
        raise InputError(tr("it is a record, so give its fields: {fields}.", fields=fields))
    for name in typed.keys() - shape.fields.keys():
        hint = did_you_mean(name, shape.fields)
        raise InputError(tr("it has no field {name}.{hint}", name=quoted(name), hint=hint))
    return {name: _field(name, field, typed.get(name)) for name, field in shape.fields.items()}


def _field(name: str, shape: Shape, typed: Any) -> Any:
    if typed is None:
        return None
    try:
        if shape.kind == "record":
            return _record(shape, typed)
        if shape.item:
            items = typed.values() if isinstance(typed, Mapping) else typed
            return [_field(name, shape.item, item) for item in items]
        value = Input(name, {"type": shape.kind, "unit": shape.unit or ""}).read(typed)
    except InputError as error:
        raise InputError(f"{name}: {error.message}") from None
    return float(value) if shape.kind == "number" else value


def with_fields_gathered(typed: Mapping[str, Any]) -> dict[str, Any]:
    """`{"steel.tensile": 700}` as `{"steel": {"tensile": 700}}`."""
    gathered: dict[str, Any] = {}
    for path, value in typed.items():
        *outer, last = str(path).split(".")
        into = gathered
        for name in outer:
            into = into.setdefault(name, {}) if isinstance(into, dict) else into
        if not isinstance(into, dict) or last in into:
            raise InputError(tr("it is given twice."), outer[0] if outer else last)
        into[last] = value
    return gathered
