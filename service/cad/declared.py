"""A rule's `contours`. They are compiled only for a drawing, so a calculation pays nothing."""

import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import partial
from typing import Any, NamedTuple

from ...standards.definitions.specs import ContourSpec
from ...standards.errors import DefinitionError, UnknownNameError, did_you_mean
from ..engine.compile.compiled import CompiledRule, Definitions
from ..engine.compile.expressions import compile_condition, compile_formula
from ..engine.compile.leads import finished_scope, prepared_lead
from ..engine.compile.runtime import FAULTS
from ..engine.compile.terms import require
from ..engine.compile.value_formulas import function_of_values
from ..engine.library import Library
from ..engine.reading.inputs import Input
from ..explain.sheet import Sheet
from ..explain.worked import Run
from ..figures.drawings import arguments_code
from .shapes import SHAPES

BASES = ("mid_tolerance", "partly_nominal", "nominal")


class Entry(NamedTuple):
    """One that applies, with its formulas worked out."""

    spec: ContourSpec
    values: dict[str, Any]
    basis: str = "nominal"

    @property
    def draws(self) -> bool:
        return "shape" in self.spec or "rule" in self.spec


def prepared_contour(
    rule: CompiledRule, spec: ContourSpec, library: Definitions
) -> Callable[[Mapping[str, Any]], Entry | None]:
    """A function from a run's values to the entry, or to None if it does not apply."""
    scope = finished_scope(rule)
    applies = function_of_values(compile_condition(spec.get("when", "true"), scope))
    basis = require(compile_formula(spec.get("basis", "'nominal'"), scope), "text")
    if re.fullmatch(r"'\w*'", spec.get("basis", "")):
        _known_basis(spec["basis"].strip("'"))
    if "rule" in spec:
        arguments = prepared_lead(rule, spec, library)
    elif "shape" in spec:
        if spec["shape"] not in SHAPES:
            hint = did_you_mean(spec["shape"], SHAPES)
            raise DefinitionError(f"there is no such shape.{hint} There are: {', '.join(SHAPES)}")
        terms = {name: compile_formula(text, scope) for name, text in spec.get("with", {}).items()}
        arguments = function_of_values(arguments_code(partial(SHAPES[spec["shape"]], False), terms))
    else:
        arguments = function_of_values("{}")

    def entry(values: Mapping[str, Any]) -> Entry | None:
        if not applies(values):
            return None
        return Entry(spec, arguments(values), _known_basis(function_of_values(basis.code)(values)))

    return entry


def _known_basis(word: str) -> str:
    if word not in BASES:
        raise DefinitionError(f"a contour's basis is one of {', '.join(BASES)}")
    return word


def entries_of(sheet: Sheet, library: Library) -> list[Entry]:
    """Those of the sheet's rule, or else of the one joint that it calls. `library` is today's."""
    # A run is listed after those that it called.
    waiting: list[tuple[Run, list[list[Entry]]]] = []
    for run in sheet.runs:
        called = [(each, joints) for each, joints in waiting if each.depth > run.depth]
        waiting = [(each, joints) for each, joints in waiting if each.depth <= run.depth]
        specs = run.rule.definition.get("contours", ())
        prepared = (prepared_contour(run.rule, spec, library) for spec in specs)
        own = [entry for apply in prepared if (entry := apply(run.values))]
        waiting.append((run, [own] if own else _inherited(called)))
    joints = waiting[-1][1]
    return joints[0] if len(joints) == 1 else []


def _inherited(called: list[tuple[Run, list[list[Entry]]]]) -> list[list[Entry]]:
    """The different joints of a run's calls. A quiet call is a trial, and does not count."""
    found: list[list[Entry]] = []
    for run, joints in called:
        if not run.is_quiet:
            found += [joint for joint in joints if joint not in found]
    return found


def drawable_entries(sheet: Sheet, library: Library) -> list[Entry]:
    """Empty if nothing can be drawn. A contour whose formulas fail costs no result its page."""
    with suppress(DefinitionError, UnknownNameError, *FAULTS):
        entries = entries_of(sheet, library)
        if any(entry.draws for entry in entries):
            return entries
    return []


def left_free(entry: Entry, library: Library) -> dict[str, Input]:
    """The inputs of the entry's rule that it gives no value. They serve the drawing alone."""
    inputs = library.rule(entry.spec["rule"]).inputs if "rule" in entry.spec else {}
    return {name: item for name, item in inputs.items() if name not in entry.values}
