"""The three-lobed polygon profile, to scale."""

import math

from ...standards.language import tr
from ...standards.measures.systems import shown_unit
from .canvas import FAINT, HUB, SHAFT, Canvas, Millimetres, Point, arc, millimetres
from .curves import polygon_point

_CENTRE, _RADIUS = (240.0, 150.0), 124
_POINTS = 180


def outline(d: float, eccentricity: float) -> list[Point]:
    """About the origin, with a flank's middle on the positive x axis and a lobe opposite."""
    return [polygon_point(d, eccentricity, math.tau * n / _POINTS) for n in range(_POINTS)]


def polygon_profile(
    d: Millimetres,
    eccentricity: Millimetres,
    outer: Millimetres,
    inner: Millimetres,
    hub_outer: Millimetres | None = None,
    bore: Millimetres | None = None,
) -> Canvas:
    canvas = Canvas(tr("Polygon profile P3G, {unit}", unit=shown_unit("mm")))
    x, y = _CENTRE
    scale = 2 * _RADIUS / (hub_outer or 1.3 * outer)

    def dimension(diameter: float, at: float, symbol: str) -> None:
        radius = diameter * scale / 2
        canvas.down((x, y - radius), (x, y + radius), at, symbol, diameter)

    canvas.path(arc(_CENTRE, _RADIUS), HUB, FAINT, 0.7)
    canvas.path([(x + v * scale, y + u * scale) for u, v in outline(d, eccentricity)], SHAFT)
    if bore:
        canvas.path(arc(_CENTRE, bore * scale / 2), "white")
    for diameter in (outer, inner):
        canvas.path(arc(_CENTRE, diameter * scale / 2), stroke=FAINT, width=0.7, dash="4 3")
    canvas.axis((x - 130, y), (x + 130, y))
    lobe, flank = y - outer * scale / 2, y + inner * scale / 2
    canvas.down((x, lobe), (x, flank), 90, "d", d)
    dimension(inner, 390, "d_3")
    dimension(outer, 424, "d_2")
    if hub_outer:
        dimension(hub_outer, 52, "D")
    canvas.text((x, 294), millimetres(eccentricity), symbol="e")
    return canvas
