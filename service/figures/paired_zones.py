"""Several pairs of tolerance zones on one scale: fits to compare, or the two seats of a bearing."""

from ...standards.language import tr
from ...standards.measures.systems import shown_unit
from ..engine.wording.numbers import number_text, signed
from .canvas import FAINT, GRID, HUB, KEY, SHAFT, Canvas, Micrometres, Scale


def fits_side_by_side(
    names: list[str],
    hole_uppers: list[Micrometres],
    hole_lowers: list[Micrometres],
    shaft_uppers: list[Micrometres],
    shaft_lowers: list[Micrometres],
) -> Canvas:
    canvas = Canvas(tr("Tolerance zones side by side, {unit}", unit=shown_unit("µm")), height=300)
    y = Scale(min(0, *hole_lowers, *shaft_lowers), max(0, *hole_uppers, *shaft_uppers), 250, 34)
    for tick in y.ticks():
        canvas.thin((48, y(tick)), (475, y(tick)), GRID)
        canvas.text((42, y(tick) + 4), number_text(tick), "end", FAINT)
    pitch = 425 / len(names)
    width = min(0.38 * pitch, 40)
    for place, name in enumerate(names):
        middle = 50 + pitch * (place + 0.5)
        _zone(canvas, middle - width, width, y(hole_uppers[place]), y(hole_lowers[place]), HUB)
        _zone(canvas, middle, width, y(shaft_uppers[place]), y(shaft_lowers[place]), SHAFT)
        # Where the names would touch, every other one stands lower.
        canvas.text((middle, 272 + (17 if pitch < 60 and place % 2 else 0)), name)
    canvas.path(((48, y(0)), (475, y(0))))
    for left, word, fill in ((170, tr("hole"), HUB), (270, tr("shaft"), SHAFT)):
        canvas.box((left, 5), (left + 12, 17), fill)
        canvas.text((left + 18, 16), word, "start")
    return canvas


def bearing_seats(
    shaft_class: str,
    shaft_upper: Micrometres,
    shaft_lower: Micrometres,
    bore_lower: Micrometres,
    housing_class: str = "",
    housing_upper: Micrometres | None = None,
    housing_lower: Micrometres | None = None,
    outside_lower: Micrometres | None = None,
) -> Canvas:
    """Each ring's zone runs from its lower deviation to 0."""
    zones = [
        (tr("inner ring"), "", 0.0, bore_lower, KEY),
        (tr("shaft"), shaft_class, shaft_upper, shaft_lower, SHAFT),
    ]
    if housing_upper is not None and housing_lower is not None and outside_lower is not None:
        zones += [
            (tr("outer ring"), "", 0.0, outside_lower, KEY),
            (tr("housing"), housing_class, housing_upper, housing_lower, HUB),
        ]
    canvas = Canvas(tr("Bearing rings and their seats, {unit}", unit=shown_unit("µm")), height=260)
    y = Scale(min(zone[3] for zone in zones), max(zone[2] for zone in zones), 195, 25)
    lefts = (45, 135, 275, 365) if len(zones) == 4 else (160, 250)
    canvas.path(((20, y(0)), (465, y(0))))
    canvas.text((14, y(0) + 4), "0", "end", FAINT)
    for left, (part, name, upper, lower, fill) in zip(lefts, zones, strict=True):
        _zone(canvas, left, 80, y(upper), y(lower), fill)
        for value, at in ((upper, y(upper) - 5), (lower, y(lower) + 14)):
            if value:
                canvas.text((left + 40, _clear_of(y(0), at)), signed(round(value, 3)))
        canvas.text((left + 40, 234), part)
        canvas.text((left + 40, 251), name)
    return canvas


def _zone(canvas: Canvas, left: float, width: float, top: float, bottom: float, fill: str) -> None:
    canvas.box((left, top), (left + width, max(bottom, top + 2)), fill)


def _clear_of(line: float, baseline: float) -> float:
    """Moves a label that the line would cross to the nearer side of it."""
    if not baseline - 12 < line < baseline + 2:
        return baseline
    return line + 13 if line < baseline - 5 else line - 3
