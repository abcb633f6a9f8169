"""An input's name, in whatever letter case and spacing it was typed."""

from collections.abc import Iterable
from typing import Any

from ....standards.errors import InputError
from ....standards.language import tr


def folded(name: str) -> str:
    """A name or a choice regardless of letter case and of how its words are joined."""
    return "_".join(name.casefold().replace("-", " ").replace("_", " ").split())


def own_name(typed: str, names: Iterable[str]) -> str | None:
    names = list(names)
    if typed in names:
        return typed
    alike = [name for name in names if folded(name) == folded(typed)]
    return alike[0] if len(alike) == 1 else None


def by_own_names(pairs: Iterable[tuple[str, Any]], names: Iterable[str]) -> dict[str, Any]:
    """The values under the spelling that `names` has. A name that is given twice is refused."""
    found: dict[str, Any] = {}
    for typed, value in pairs:
        root, dot, rest = typed.partition(".")
        name = (own_name(root, names) or root) + dot + rest
        if name in found:
            raise InputError(tr("it is given twice."), name)
        found[name] = value
    return found
