"""Proves drafts before they are published: units, invariants and examples."""

import json
import math
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal, InvalidOperation
from typing import Any

from ...standards.definitions.drafts import Draft
from ...standards.errors import DefinitionError, InputError
from ...standards.language import speaking
from ..engine.expressions import compile_condition
from ..engine.faults import FAULTS
from ..engine.library import Library
from ..engine.rule import Rule
from ..engine.runtime import NAMESPACE
from ..engine.scope import Scope, Variable
from ..engine.tables import Index, Ref, Table
from .store import ref_of

Problem = tuple[tuple[str | int, ...], str]


def with_drafts(base: Library, drafts: Sequence[Draft]) -> Library:
    definitions = {draft.hash: json.loads(draft.body) for draft in drafts}

    def load(ref: Ref) -> Mapping[str, Any]:
        return definitions.get(ref.hash) or base.load(ref)

    return base.replacing(map(ref_of, sorted(drafts, key=lambda draft: draft.version)), load)


def prove(drafts: Sequence[Draft], base: Library) -> Library:
    """The library as it would be with the drafts. Raises with every problem's file and line."""
    library = with_drafts(base, drafts)
    newest = {draft.id: draft for draft in drafts if library.refs[draft.id].hash == draft.hash}
    problems = []
    # Rules that are already published must still compile against the drafts.
    for id, ref in library.refs.items():
        draft = newest.get(id)
        try:
            if ref.kind == "table":
                found = _broken_invariants(library.table(id)) if draft else iter(())
            elif draft:
                found = failed_examples(library.rule(id))
            else:
                found = iter(())
                if compiles(base, id):  # one that was broken already must not block its own repair
                    library.rule(id)
            problems += [f"{newest[id].document.where(place)}: {text}" for place, text in found]
        except DefinitionError as error:
            guilty = newest.get(error.definition or id)
            where = guilty.document.where(error.path) if guilty else "a published rule would break"
            problems.append(f"{where}: {error}")
    if problems:
        raise DefinitionError("\n".join(dict.fromkeys(problems)))
    return library


def compiles(library: Library, id: str) -> bool:
    try:
        library.rule(id)
    except DefinitionError:
        return False
    return True


def _broken_invariants(table: Table) -> Iterator[Problem]:
    try:
        Index(table, table.key).finder()
    except DefinitionError as error:
        yield ("key",), error.message
    rows, scope = table.rows, Scope()
    for name, shape in table.shape.fields.items():
        scope[name] = Variable(f"row[{name!r}]", shape)
    scope["previous"] = Variable("previous", table.shape._replace(optional=True))
    for index, formula in enumerate(table.definition.get("invariants", ())):
        try:
            holds = eval(
                f"lambda row, previous: {compile_condition(formula, scope)}", dict(NAMESPACE)
            )
        except DefinitionError as error:
            yield ("invariants", index), error.message
            continue
        for place, row in enumerate(rows):
            try:
                held = holds(row.values, rows[place - 1].values if place else None)
            except FAULTS:
                held = False
            if not held:
                yield ("rows", place), f"the row breaks the invariant {formula}"
                break


def failed_examples(rule: Rule) -> Iterator[Problem]:
    for index, example in enumerate(rule.definition.get("examples", ())):
        with speaking("en"):
            failures = list(example_failures(rule, example))
        yield from ((("examples", index), f"example of {rule.id}: {text}") for text in failures)


def example_failures(rule: Rule, example: Mapping[str, Any]) -> Iterator[str]:
    refused = example.get("refused")
    try:
        result = rule.evaluate(example["given"])
    except InputError as error:
        if refused is None or refused not in str(error):
            yield f"it was refused: {error}"
        return
    if refused is not None:
        yield "it should have been refused"
    if example.get("verdict", result.verdict) != result.verdict:
        yield f"the verdict is {result.verdict}"
    for name in set(example.get("warns", ())) - {warning["name"] for warning in result.warnings}:
        yield f"the warning {name} is missing"
    for path, expected in example.get("expect", {}).items():
        try:
            value = value_at(result.outputs, path)
        except (LookupError, TypeError):
            yield f"there is no output {path}"
            continue
        if not _agrees(value, expected, example.get("tolerance")):
            yield f"{path} is {value!r}, not {expected}"


def value_at(value: Any, path: str) -> Any:
    """`path` is an output's name, or leads into it: `candidates.0.fit`."""
    for part in path.split("."):
        value = value[int(part) if part.isdecimal() else part]
    return value


def _agrees(value: Any, expected: str | None, tolerance: float | None) -> bool:
    """To half of the last decimal written; a whole number exactly; or within `tolerance`."""
    if value is None or expected is None:
        return value is expected
    if isinstance(value, bool):
        return str(value).lower() == expected.lower()
    if isinstance(value, str):
        return value == expected
    try:
        written = Decimal(expected)
        last_place = min(int(written.as_tuple().exponent), 0)
    except (InvalidOperation, ValueError):
        return False
    if isinstance(value, list):
        return len(value) == written
    slack = 0.5000001 * 10.0**last_place if last_place else 1e-9
    return isinstance(value, int | float) and math.isclose(
        value, written, rel_tol=tolerance or 0, abs_tol=slack
    )
