"""Reads a definition's stored bytes, and refuses what this release would misread."""

import json
from collections.abc import Callable, Iterator, Mapping
from functools import cache, lru_cache
from typing import Any, NamedTuple, cast

from ..errors import NewerReleaseError, quoted
from ..language import WordingIn
from . import specs
from .releases import format_1_rules

FORMATS = (1, 2)
SET_PREFIX = "inputs."  # begins the id of a named set of inputs
# The parts that have fields of their own. Under `inputs` and `columns` they go by name.
_PARTS: dict[str, type] = {
    "source": specs.SourceSpec, "columns": specs.ColumnSpec, "inputs": specs.InputSpec,
    "suspect": specs.SuspectSpec, "include": specs.IncludeSpec, "take": specs.TakeSpec,
    "steps": specs.StepSpec, "cases": specs.CaseSpec, "search": specs.RowsSpec,
    "rank": specs.CriterionSpec, "figures": specs.FigureSpec, "find": specs.FindSpec,
    "reads": specs.ReadingSpec, "task": specs.TaskSpec, "check_with": specs.CheckWithSpec,
    "leads_to": specs.LeadSpec, "contours": specs.ContourSpec, "fields": specs.InputSpec,
}  # fmt: skip
_BY_NAME = ("columns", "inputs", "search", "fields")


class Stored(NamedTuple):
    body: bytes
    definition: specs.Definition
    annex: Callable[[], specs.Annex]  # read only when it is needed
    in_format_1: specs.Format1Rule | None  # for an id that the package had in format 1
    # Whether its annex may bring translations, which differ from one database to the next.
    may_be_translated: bool

    @property
    def rule(self) -> specs.RuleDefinition:
        return cast(specs.RuleDefinition, self.definition)

    @property
    def examples(self) -> list[specs.Example]:
        return self.rule.get("examples") or self.annex().get("examples", [])

    @property
    def table(self) -> specs.TableDefinition:
        return cast(specs.TableDefinition, self.definition)


def read_stored(
    body: bytes, name: str, annex_body: Callable[[], bytes | None], may_be_translated: bool = False
) -> Stored:
    @cache
    def annex() -> specs.Annex:
        found: specs.Annex = json.loads(annex_body() or b"{}")
        return found

    if may_be_translated:
        definition = _definition(body, name, lambda: annex().get("translations", {}))
    else:
        definition = _untranslated_definition(body, name)
    in_format_1 = format_1_rules().get(definition["id"])
    return Stored(body, definition, annex, in_format_1, may_be_translated)


@lru_cache(maxsize=1000)
def _untranslated_definition(body: bytes, name: str) -> specs.Definition:
    return _definition(body, name, dict)


def _definition(
    body: bytes, name: str, own_translations: Callable[[], Mapping[str, Mapping[str, str]]]
) -> specs.Definition:
    def in_context(node: dict[str, Any]) -> dict[str, Any]:
        if "en" not in node:
            return node
        text = WordingIn(node)
        text.context, text.own_translations = name.partition("@")[0], own_translations
        return text

    definition = json.loads(body, object_hook=in_context)
    if definition.get("format", 1) not in FORMATS:
        raise NewerReleaseError(f"{name} needs a newer release of shafthub.")
    known = specs.TableDefinition if "rows" in definition else specs.RuleDefinition
    unknown = next(_unknown_fields(definition, known), None)
    if unknown is not None:
        raise NewerReleaseError(
            f"{name} has the field {quoted(unknown)}, which this release of shafthub does not "
            "know. It needs a newer one."
        )
    return cast(specs.Definition, definition)


def _unknown_fields(node: Mapping[str, Any], known: type) -> Iterator[str]:
    for key, value in node.items():
        if key not in known.__annotations__:
            yield key
        elif key in _PARTS:
            if isinstance(value, dict):
                value = value.values() if key in _BY_NAME else [value]
            for part in value:
                if isinstance(part, dict):
                    yield from _unknown_fields(part, _PARTS[key])
