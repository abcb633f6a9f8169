"""Bar charts: fits against the allowed window, and torque by kind of joint."""

from collections.abc import Sequence

from ...standards.language import tr
from ..engine.display import number_text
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
    Micrometres,
    NewtonMetres,
    Scale,
)

_MOST_FITS = 12


def _value_axis(canvas: Canvas, x: Scale, top: float, bottom: float) -> None:
    for tick in x.ticks():
        canvas.thin((x(tick), top), (x(tick), bottom), GRID)
        canvas.text((x(tick), bottom + 15), number_text(tick), fill=FAINT)


def fits_in_window(
    low: Micrometres,
    high: Micrometres,
    names: list[str],
    least: list[Micrometres],
    most: list[Micrometres],
    duties: list[str | None],
) -> Canvas:
    fits = list(zip(names, least, most, duties, strict=True))[:_MOST_FITS]
    caption = tr("Fits against the allowed interference, µm")
    bottom = 48 + 20 * max(len(fits), 2)
    canvas = Canvas(caption, height=bottom + 24)
    margin = 0.15 * max(abs(high - low), 10)
    x = Scale(min(low, high) - margin, max(low, high) + margin, 70, 465)
    if low < high:
        canvas.box((x(low), 40), (x(high), bottom), GOOD, "none")
    _value_axis(canvas, x, 40, bottom)
    for value, word, y in ((low, tr("least"), 14), (high, tr("most"), 32)):
        canvas.path(((x(value), y + 4), (x(value), bottom)), stroke=GREEN)
        canvas.text(
            (x(value), y),
            f"{word} {number_text(value)}",
            "start" if x(value) < 260 else "end",
            GREEN,
        )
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
    bottom = 30 + 42 * len(kinds)
    canvas = Canvas(
        tr("Allowed torque by kind of joint, N·m"),
        bottom + 40,
    )
    x = Scale(0, 1.16 * max(wanted or 0, *fixed), 175, 465)
    _value_axis(canvas, x, 26, bottom)
    for place, (_, colour, name) in enumerate(series):
        canvas.box((20 + 130 * place, 5), (32 + 130 * place, 16), colour, "none")
        canvas.text((37 + 130 * place, 15), name, "start")
    for place, (kind, size) in enumerate(zip(kinds, sizes, strict=True)):
        y = 32 + 42 * place
        canvas.text((168, y + 13), kind, "end")
        canvas.text((168, y + 28), size, "end", FAINT)
        for row, (torques, colour, _) in enumerate(series):
            if (torque := torques[place]) is not None:
                top = y + 3 + 14 * row
                canvas.box((x(0), top), (x(torque), top + 12), colour, "none")
                canvas.text((x(torque) + 5, top + 11), number_text(torque), "start", colour)
    if wanted:
        canvas.path(((x(wanted), 26), (x(wanted), bottom + 2)), stroke=INK, dash="5 4")
        canvas.text((min(max(x(wanted), 50), 430), bottom + 33), number_text(wanted), symbol="T")
    return canvas
