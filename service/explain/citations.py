"""Where each formula was read, or that it is our own."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from ...standards.language import tr, worded
from ..engine.compile.compiled import CompiledRule


class Citation(NamedTuple):
    text: str
    is_own: bool = False

    def __str__(self) -> str:
        return tr("Our own: {reason}", reason=self.text) if self.is_own else self.text


def citation_of_rule(rule: CompiledRule) -> Citation:
    """It stands for the steps that name no source of their own."""
    return Citation(rule.definition["source"]["standard"])


def citation_of(spec: Mapping[str, Any], around: Citation) -> Citation:
    """That of a step or a case. `around` is that of the step or block that holds it."""
    ref, own = worded(spec.get("ref")), worded(spec.get("own"))
    if own:
        return Citation(f"{own} ({ref})" if ref else own, is_own=True)
    return Citation(ref) if ref else around


class Footnotes:
    """Numbers the citations in the order in which they are first marked."""

    def __init__(self) -> None:
        self._marks: dict[Citation, str] = {}

    def mark(self, citation: Citation | None) -> str:
        if citation is None:
            return ""
        number = len(self._marks) + 1
        new = tr("[own {number}]", number=number) if citation.is_own else f"[{number}]"
        return self._marks.setdefault(citation, new)

    def __iter__(self) -> Iterator[str]:
        return (f"{mark} {citation.text}" for citation, mark in self._marks.items())
