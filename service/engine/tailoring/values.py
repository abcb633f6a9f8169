"""What is known about a value of the generated code before it runs."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple


class UnsuitedError(Exception):
    """The code has a form that is left as it is."""


class Value(NamedTuple):
    code: str
    is_fixed: bool = False  # whether `fixed` holds the value itself
    fixed: Any = None
    is_given: bool = False  # never None
    is_record: bool = False  # a dict of outputs, so never None or empty either
    fields: Mapping[str, "Value"] | None = None  # of a record that this function puts together
    cannot_fail: bool = False  # so it need not be worked out if nothing reads it

    @property
    def is_plain(self) -> bool:
        """A name or a literal, which can be repeated at no cost."""
        return self.is_fixed or self.code.isidentifier()

    def named(self, name: str) -> "Value":
        return self._replace(code=name, is_fixed=False, fixed=None, cannot_fail=True)


def has_literal(value: Any) -> bool:
    if type(value) is tuple:
        return all(map(has_literal, value))
    if type(value) is float:
        return math.isfinite(value)
    return value is None or type(value) in (bool, int, str)


def literal(value: Any) -> Value:
    code = f"({value!r})" if repr(value).startswith("-") else repr(value)
    return Value(code, True, value, is_given=value is not None, cannot_fail=True)


class Names:
    """Every name is assigned once on each path, so what is known about it stays true."""

    def __init__(self) -> None:
        self.namespace: dict[str, Any] = {"__builtins__": {}}
        self._count = 0

    def fresh(self) -> str:
        self._count += 1
        return f"t{self._count}"

    def constant(self, value: Any) -> Value:
        name = self.fresh()
        self.namespace[name] = value
        return Value(name, True, value, is_given=value is not None, cannot_fail=True)
