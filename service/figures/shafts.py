"""A notched shaft from the side, and its mean-stress diagram."""

import math

from ...standards.language import tr
from ...standards.measures.systems import shown_unit
from ..engine.wording.numbers import number_text
from .canvas import (
    BLUE,
    FAINT,
    GREEN,
    GRID,
    HUB,
    INK,
    KEY,
    ORANGE,
    SHAFT,
    Canvas,
    Megapascals,
    Millimetres,
    Point,
    Scale,
    arc,
    millimetres,
)

_LEFT, _NOTCH, _RIGHT, _AXIS = 110, 240, 370, 130


def notched_shaft(
    notch: str,
    d: Millimetres,
    bore: Millimetres = 0,
    outer: Millimetres | None = None,
    radius: Millimetres | None = None,
    width: Millimetres | None = None,
) -> Canvas:
    """`width` is that of a groove or a cross hole. A keyway and teeth are not to scale."""
    canvas = Canvas(tr("The shaft at its notch, {unit}", unit=shown_unit("mm")), height=260)
    toothed = notch in ("spline", "involute", "serration")
    largest = outer if outer and notch in ("shoulder", "groove") else d * (1.15 if toothed else 1)
    scale = 120 / largest
    small, large = d / 2 * scale, largest / 2 * scale
    half = min((width or 0) / 2 * scale, 100)
    fillet = min((radius or 0) * scale, large - small)
    outline = _outline(notch, small, large, half, fillet)
    if notch == "interference":
        canvas.box((_NOTCH, _AXIS - 100), (_RIGHT - 30, _AXIS + 100), HUB)
    upper = [(x, _AXIS - height) for x, height in outline]
    canvas.path([*upper, *((x, _AXIS + height) for x, height in reversed(outline))], SHAFT)
    if bore:
        inner = bore / 2 * scale
        canvas.box((_LEFT, _AXIS - inner), (_RIGHT, _AXIS + inner), "#fff")
        canvas.down((_LEFT, _AXIS - inner), (_LEFT, _AXIS + inner), _LEFT - 25, "d_i", bore)
    for side in (-1, 1)[: {"keyway": 1, "two_keys": 2}.get(notch, 2 * toothed)]:
        floor = small if toothed else 0.78 * small
        end = _RIGHT if toothed else _RIGHT - 30
        canvas.box((_NOTCH, _AXIS + side * large), (end, _AXIS + side * floor), KEY)
    if notch == "cross_hole":
        canvas.box((_NOTCH - half, _AXIS - large), (_NOTCH + half, _AXIS + large), "#fff")
    if width and notch in ("groove", "cross_hole"):
        edges = (_NOTCH - half, _AXIS + large), (_NOTCH + half, _AXIS + large)
        canvas.across(*edges, _AXIS + large + 40, "w" if notch == "groove" else "d_h", width)
    if notch in ("shoulder", "groove"):
        canvas.down((_RIGHT, _AXIS - large), (_RIGHT, _AXIS + large), _RIGHT + 45, "D", largest)
        canvas.arrow(
            (_NOTCH - 30, 42), (_NOTCH + (half if notch == "groove" else 0), _AXIS - small)
        )
        canvas.text((_NOTCH - 34, 36), millimetres(radius or 0), symbol="r")
    canvas.axis((_LEFT - 10, _AXIS), (_RIGHT + 10, _AXIS))
    canvas.down((_NOTCH, _AXIS - small), (_NOTCH, _AXIS + small), _LEFT - 60, "d", d)
    return canvas


def _outline(notch: str, small: float, large: float, half: float, fillet: float) -> list[Point]:
    """Its upper edge from left to right, as heights above the axis."""
    if notch == "shoulder":
        corner = arc((_NOTCH - fillet, small + fillet), fillet, 0, math.pi / 2)
        return [(_LEFT, small), *corner, (_NOTCH, large), (_RIGHT, large)]
    if notch == "groove":
        left, right = _NOTCH - half, _NOTCH + half
        groove = [(left, large), (left, small), (right, small), (right, large)]
        return [(_LEFT, large), *groove, (_RIGHT, large)]
    return [(_LEFT, large), (_RIGHT, large)]


def mean_stress(
    loads: list[str],
    endurances: list[Megapascals | None],
    slopes: list[float | None],
    yields: list[Megapascals | None],
    means: list[Megapascals | None],
    amplitudes: list[Megapascals | None],
    allowed: list[Megapascals | None],
    case: float,
) -> Canvas:
    """For each load that has an amplitude: its limit, its working point, and an overload's path."""
    columns = zip(endurances, slopes, yields, means, amplitudes, allowed, strict=True)
    drawn = [
        (load, colour, [value or 0.0 for value in values])
        for load, colour, values in zip(loads, (GREEN, BLUE, ORANGE), columns, strict=False)
        if values[0] is not None
    ]
    canvas = Canvas(
        tr(
            "Mean-stress diagram, {unit} (dot: working point; dashed: an overload)",
            unit=shown_unit("MPa"),
        )
    )
    widest = max(max(limit, mean) for _, _, (_, _, limit, mean, _, _) in drawn)
    tallest = max(max(start, amplitude) for _, _, (start, _, _, _, amplitude, _) in drawn)
    x, y = Scale(0, 1.05 * widest, 60, 465), Scale(0, 1.15 * tallest, 255, 42)
    for tick in x.ticks():
        canvas.thin((x(tick), 42), (x(tick), 255), GRID if tick else INK)
        canvas.text((x(tick), 271), number_text(tick), fill=FAINT)
    for tick in y.ticks():
        canvas.thin((60, y(tick)), (465, y(tick)), GRID if tick else INK)
        canvas.text((53, y(tick) + 4), number_text(tick), "end", FAINT)
    canvas.text((262, 292), tr("equivalent mean stress"), fill=FAINT)
    canvas.text((10, 142), tr("amplitude"), fill=FAINT, upright=True)
    for place, (load, colour, (start, slope, limit, mean, amplitude, most)) in enumerate(drawn):
        knee = min(max((limit - start) / (1 - slope), 0), limit) if slope < 1 else 0
        line = ((0, min(start, limit)), (knee, limit - knee), (limit, 0))
        canvas.path([(x(a), y(b)) for a, b in line], stroke=colour, width=2.2)
        share = most / amplitude
        path = ((mean, 0), (mean, most)) if case == 1 else ((0, 0), (mean * share, most))
        canvas.path([(x(a), y(b)) for a, b in path], stroke=colour, dash="5 4")
        canvas.path(arc((x(mean), y(amplitude)), 4), colour, colour)
        left = 60 + 140 * place
        canvas.box((left, 5), (left + 12, 16), colour, "none")
        canvas.text((left + 17, 15), load, "start")
        figures = {"amplitude": number_text(amplitude), "allowed": number_text(most)}
        canvas.text((left + 17, 31), tr("{amplitude} of {allowed}", **figures), "start", colour)
    return canvas
