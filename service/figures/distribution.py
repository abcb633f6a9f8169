"""How the interference of a fit scatters over a series of joints."""

import math

from ...standards.language import tr
from ...standards.measures.systems import shown_unit
from ..engine.wording.numbers import number_text
from .canvas import BLUE, FAINT, GREEN, HUB, ORANGE, SHAFT, Canvas, Micrometres, Point, Scale

_BASE, _PEAK = 190, 70
_PIECES = 60


def fit_distribution(
    mean: Micrometres,
    scatter: Micrometres,
    least: Micrometres,
    most: Micrometres,
    low: Micrometres,
    high: Micrometres,
    share: float,
) -> Canvas:
    """A bell from `least` to `most`, with the probable limits `low` and `high`."""
    caption = tr(
        "Scatter of the interference, {unit}; clearance is negative", unit=shown_unit("µm")
    )
    canvas = Canvas(caption, height=240)
    margin = 0.08 * (most - least)
    x = Scale(least - margin, most + margin, 15, 465)

    def area(start: float, end: float) -> list[Point]:
        values = [start + (end - start) * piece / _PIECES for piece in range(_PIECES + 1)]
        heights = [math.exp(-(((value - mean) / scatter) ** 2) / 2) for value in values]
        curve = [(x(v), _BASE - (_BASE - _PEAK) * h) for v, h in zip(values, heights, strict=True)]
        return [(x(start), _BASE), *curve, (x(end), _BASE)]

    if least < 0:
        canvas.path(area(least, min(most, 0)), HUB)
        canvas.text((15, 14), tr("clearance: {share} %", share=_percent(1 - share)), "start", BLUE)
    if most > 0:
        canvas.path(area(max(least, 0), most), SHAFT)
        canvas.text((465, 14), tr("interference: {share} %", share=_percent(share)), "end", ORANGE)
    canvas.path(((15, _BASE), (465, _BASE)))
    for tick in x.ticks():
        canvas.thin((x(tick), _BASE), (x(tick), _BASE + 4))
        canvas.text((x(tick), _BASE + 17), number_text(tick), fill=FAINT)
    canvas.axis((x(mean), _PEAK - 8), (x(mean), _BASE))
    # The probable limits can lie anywhere from the mean to the ends, so their labels stay put.
    for value, left, anchor in ((low, 15, "start"), (high, 465, "end")):
        canvas.path(((x(value), 50), (x(value), _BASE)), stroke=GREEN, dash="5 3")
        canvas.thin((left, 50), (x(value), 50), GREEN)
        canvas.text((left, 45), tr("probable {value}", value=_rounded(value)), anchor, GREEN)
    for value, left, anchor in ((least, 15, "start"), (most, 465, "end")):
        canvas.path(((x(value), _BASE - 14), (x(value), _BASE)), width=2)
        canvas.text((left, 230), tr("worst case {value}", value=_rounded(value)), anchor)
    canvas.text((240, 230), _rounded(scatter), fill=FAINT, symbol="σ_U")
    return canvas


def _percent(share: float) -> str:
    return number_text(100 * share, 1)


def _rounded(value: float) -> str:
    return number_text(round(value, 1 if shown_unit("µm") == "µm" else 3))
