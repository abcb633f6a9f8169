"""Tolerance zones against the zero line."""

from ...standards.language import tr
from ...standards.measures.systems import shown_unit
from ..engine.wording.numbers import signed, value_text
from .canvas import FAINT, HUB, SHAFT, Canvas, Micrometres, Millimetres, Scale


def tolerance_zones(
    size: Millimetres,
    classes: list[str],
    holes: list[bool],
    uppers: list[Micrometres],
    lowers: list[Micrometres],
) -> Canvas:
    canvas = Canvas(tr("Tolerance zones, {unit}", unit=shown_unit("µm")), height=240)
    y = Scale(min(0, *lowers), max(0, *uppers), 200, 35)
    for place, zone in enumerate(zip(classes, holes, uppers, lowers, strict=True)):
        name, is_hole, upper, lower = zone
        left = 195 if len(classes) == 1 else 135 + 125 * place
        top = y(upper)
        bottom = max(y(lower), top + 2)
        canvas.box((left, top), (left + 100, bottom), HUB if is_hole else SHAFT)
        canvas.text((left + 50, 230), (tr("hole") if is_hole else tr("shaft")) + f" {name}")
        x, anchor = (left + 108, "start") if place else (left - 8, "end")
        # Each label keeps to its own side of its edge, clear of the other and of the zero line.
        canvas.text((x, top - 5), _deviation(upper), anchor, symbol="ES" if is_hole else "es")
        canvas.text((x, bottom + 14), _deviation(lower), anchor, symbol="EI" if is_hole else "ei")
    canvas.path(((20, y(0)), (465, y(0))))
    canvas.text((14, y(0) + 4), "0", "end", FAINT)
    canvas.text((20, 12), value_text(size, shown_unit("mm")), "start", FAINT)
    return canvas


def _deviation(value: float) -> str:
    return signed(round(value, 3))
