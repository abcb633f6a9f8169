"""Drawings made from a record's numbers, shared by the reports and the workbench.

A figure belongs to a sub-rule, so a user's rule that calls one gets its figure too.
"""

from collections.abc import Callable
from contextlib import suppress

from ..explain.sheet import Sheet
from . import charts, interference, keys, teeth, zones
from .canvas import Canvas, Figure

# The second item says whether the drawing can explain a form's symbols.
_DRAWINGS: tuple[tuple[Callable[[Sheet], Canvas | None], bool], ...] = (
    (charts.torque_by_joint, False),
    (charts.candidate_fits, False),
    (interference.section, True),
    (keys.key_and_keyway, True),
    (teeth.straight_spline, True),
    (teeth.involute_spline, True),
    (teeth.serration, True),
    (zones.tolerance_zones, False),
    (interference.stresses, False),
)


def _drawn(sheet: Sheet, sketches_only: bool) -> list[Canvas]:
    found = []
    for draw, is_sketch in _DRAWINGS:
        # The sub-rule did not run, or a company's version of it names its values otherwise.
        with suppress(LookupError, TypeError, ArithmeticError, ValueError):
            if (is_sketch or not sketches_only) and (canvas := draw(sheet)):
                found.append(canvas)
    return found


def figures(sheet: Sheet) -> list[Figure]:
    return [canvas.figure() for canvas in _drawn(sheet, sketches_only=False)]


def sketch(sheet: Sheet) -> Figure | None:
    """The first drawing, with symbols in place of numbers."""
    return next((canvas.figure(numbers=False) for canvas in _drawn(sheet, True)), None)
