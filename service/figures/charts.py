"""Charts: fits and a cone's travel against their windows, and torque by kind of joint."""

from collections.abc import Sequence

from ...standards.language import tr
from ...standards.measures.systems import conversion, shown_unit
from ..engine.wording.numbers import number_text
from .canvas import (
    BLUE,
    FAINT,
    GOOD,
    GREEN,
    GRID,
    HUB,
    INK,
    ORANGE,
    Canvas,
    Megapascals,
    Micrometres,
    Millimetres,
    NewtonMetres,
    Scale,
    arc,
)

_MOST_FITS = 12


def _value_axis(canvas: Canvas, x: Scale, top: float, bottom: float) -> None:
    for tick in x.ticks():
        canvas.thin((x(tick), top), (x(tick), bottom), GRID)
        canvas.text((x(tick), bottom + 15), number_text(tick), fill=FAINT)


def _bound(canvas: Canvas, x: float, top: float, bottom: float, text: str) -> None:
    canvas.path(((x, top + 4), (x, bottom)), stroke=GREEN)
    canvas.text((x, top), text, "start" if x < 260 else "end", GREEN)


def fits_in_window(
    low: Micrometres,
    high: Micrometres,
    names: list[str],
    least: list[Micrometres],
    most: list[Micrometres],
    duties: list[str | None],
) -> Canvas:
    fits = list(zip(names, least, most, duties, strict=True))[:_MOST_FITS]
    caption = tr("Fits against the allowed interference, {unit}", unit=shown_unit("µm"))
    bottom = 48 + 20 * max(len(fits), 2)
    canvas = Canvas(caption, height=bottom + 24)
    margin = 0.15 * max(abs(high - low), conversion("µm").of(10))
    x = Scale(min(low, high) - margin, max(low, high) + margin, 70, 465)
    if low < high:
        canvas.box((x(low), 40), (x(high), bottom), GOOD, "none")
    _value_axis(canvas, x, 40, bottom)
    for value, word, y in ((low, tr("least"), 14), (high, tr("most"), 32)):
        _bound(canvas, x(value), y, bottom, f"{word} {number_text(value)}")
    for place, (name, start, end, duty) in enumerate(fits):
        y = 46 + 20 * place
        canvas.text((62, y + 11), name, "end")
        canvas.box(
            (x(start), y),
            (x(end), y + 13),
            BLUE if duty else HUB,
            BLUE,
        )
    if not fits:
        canvas.text((267, 70), tr("No ISO fit lies in between."))
    elif any(duties[:_MOST_FITS]):
        canvas.caption += tr(" (dark: recommended)")
    return canvas


def travel_window(
    start: Millimetres,
    most: Millimetres,
    travel: Millimetres,
    pressure: Megapascals,
    least: Millimetres | None = None,
) -> Canvas:
    """The pressure rises in a straight line from `start`, and reaches `pressure` at `travel`."""
    units = {"pressure": shown_unit("MPa"), "length": shown_unit("mm")}
    caption = tr("Joint pressure ({pressure}) against the push-on travel ({length})", **units)
    canvas = Canvas(caption, height=270)
    end = 1.15 * max(most, travel, least or 0)
    highest = pressure * (end - start) / (travel - start)
    x, y = Scale(0, end, 55, 460), Scale(0, highest, 245, 40)
    if (least or start) < most:
        canvas.box((x(least or start), 40), (x(most), 245), GOOD, "none")
    _value_axis(canvas, x, 40, 245)
    for tick in y.ticks():
        canvas.thin((55, y(tick)), (460, y(tick)), GRID if tick else INK)
        canvas.text((48, y(tick) + 4), number_text(tick), "end", FAINT)
    for value, word, height in ((least, tr("least"), 14), (most, tr("most"), 32)):
        if value is not None:
            _bound(canvas, x(value), height, 245, f"{word} {number_text(value)}")
    canvas.path(((x(0), y(0)), (x(start), y(0)), (x(end), y(highest))), stroke=BLUE, width=2.2)
    canvas.path(arc((x(travel), y(pressure)), 4), ORANGE, ORANGE)
    beside, anchor = (8, "start") if x(travel) < 120 else (-8, "end")
    at = x(travel) + beside, y(pressure) - (24 if beside > 0 else 6)
    canvas.text(at, number_text(pressure), anchor, ORANGE, "p")
    return canvas


def torque_by_joint(
    kinds: list[str],
    sizes: list[str],
    fixed: list[NewtonMetres],
    sliding: list[NewtonMetres | None],
    wanted: NewtonMetres | None = None,
) -> Canvas:
    series: tuple[tuple[Sequence[float | None], str, str], ...] = (
        (fixed, BLUE, tr("fixed")),
        (sliding, ORANGE, tr("sliding under load")),
    )
    bottom = 30 + 34 * len(kinds)
    canvas = Canvas(
        tr("Allowed torque by kind of joint, {unit}", unit=shown_unit("N·m")),
        bottom + 40,
    )
    x = Scale(0, 1.16 * max(wanted or 0, *fixed), 175, 465)
    _value_axis(canvas, x, 26, bottom)
    for place, (_, colour, name) in enumerate(series):
        canvas.box((20 + 130 * place, 5), (32 + 130 * place, 16), colour, "none")
        canvas.text((37 + 130 * place, 15), name, "start")
    for place, (kind, size) in enumerate(zip(kinds, sizes, strict=True)):
        y = 30 + 34 * place
        canvas.text((168, y + 13), kind, "end")
        canvas.text((168, y + 27), size, "end", FAINT)
        for row, (torques, colour, _) in enumerate(series):
            if (torque := torques[place]) is not None:
                top = y + 3 + 14 * row
                canvas.box((x(0), top), (x(torque), top + 12), colour, "none")
                label = number_text(torque, 0 if torque >= 100 else 1 if torque >= 1 else 3)
                crossed = wanted and 0 <= x(wanted) - x(torque) < 8 + 7 * len(label)
                after = wanted if wanted and crossed else torque
                canvas.text((x(after) + 5, top + 11), label, "start", colour)
    if wanted:
        canvas.path(((x(wanted), 26), (x(wanted), bottom + 2)), stroke=INK, dash="5 4")
        canvas.text((min(max(x(wanted), 50), 430), bottom + 33), number_text(wanted), symbol="T")
    return canvas
