"""Which figures a calculation shows: its rule's, and those of the rules that it called."""

from collections.abc import Iterator
from typing import Any

from ...standards.language import tr
from ...standards.measures.systems import showing
from ..engine.compile.runtime import FAULTS
from ..explain.sheet import Sheet
from .canvas import FAINT, Canvas, Picture
from .drawings import DRAWINGS, Drawing, in_shown_units, prepared


def figures(sheet: Sheet) -> list[Picture]:
    with showing(sheet.units):
        return [canvas.picture() for canvas in _drawn(sheet, sketches_only=False)]


def sketch(sheet: Sheet) -> Picture | None:
    """The first drawing of a part, with symbols in place of numbers."""
    return next((canvas.picture(numbers=False) for canvas in _drawn(sheet, True)), None)


def _drawn(sheet: Sheet, sketches_only: bool) -> Iterator[Canvas]:
    for name, drawing in DRAWINGS.items():
        if drawing.is_sketch or not sketches_only:
            try:
                values = _values_for(sheet, name)
                if values is not None:
                    values = in_shown_units(drawing, values) if drawing.is_chart else values
                    yield drawing.draw(**_in_words(values, drawing, sheet))
            except FAULTS:
                yield _apology(name)


def _values_for(sheet: Sheet, drawing: str) -> dict[str, Any] | None:
    """Those of the outermost rule that asks for it. Several parts side by side get no figure."""
    by_depth: dict[int, list[dict[str, Any]]] = {}
    for run in sheet.runs:
        for figure in run.rule.figures:
            values = prepared(figure)(run.values) if figure.draw == drawing else None
            if values is not None and values not in by_depth.setdefault(run.depth, []):
                by_depth[run.depth].append(values)
    outermost = by_depth[min(by_depth)] if by_depth else []
    return outermost[0] if len(outermost) == 1 else None


def _in_words(values: dict[str, Any], drawing: Drawing, sheet: Sheet) -> dict[str, Any]:
    """With the rule's terms, such as `one_key`, in the reader's language."""
    return values | {name: list(map(sheet.rule.term, values[name])) for name in drawing.terms}


def _apology(drawing: str) -> Canvas:
    """Values that cannot be drawn cost neither the report nor, in silence, its figure."""
    canvas = Canvas(drawing, height=60)
    canvas.text((240, 34), tr("These values cannot be drawn."), fill=FAINT)
    return canvas
