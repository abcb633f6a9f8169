"""Spline and serration profiles, to scale."""

import math
from collections.abc import Sequence

from ...standards.language import tr
from ...standards.measures.systems import shown_unit
from ..engine.wording.numbers import number_text
from .canvas import FAINT, HUB, SHAFT, Canvas, Millimetres, arc, millimetres, polar
from .curves import involute_half_angle, straight_half_angle

_CENTRE, _RADIUS = (215.0, 170.0), 105
# From root to tip: a diameter, and half the tooth's angle there.
Flank = Sequence[tuple[float, float]]


def _toothed(caption: str, teeth: float, flank: Flank, count_symbol: str) -> tuple[Canvas, float]:
    """The shaft in its hub, and the scale from a diameter to a radius on the canvas."""
    canvas, scale = Canvas(caption), _RADIUS / flank[-1][0]
    (root, at_root), (tip, at_tip), pitch = flank[0], flank[-1], math.tau / teeth
    outline = []
    for middle in (n * pitch for n in range(int(teeth))):
        outline += [polar(_CENTRE, diameter * scale, middle - half) for diameter, half in flank]
        outline += arc(_CENTRE, tip * scale, middle - at_tip, middle + at_tip)
        outline += [
            polar(_CENTRE, diameter * scale, middle + half) for diameter, half in reversed(flank)
        ]
        outline += arc(_CENTRE, root * scale, middle + at_root, middle + pitch - at_root)
    canvas.path(arc(_CENTRE, 124), HUB, FAINT, 0.7)
    canvas.path(outline, SHAFT, width=1)
    x, y = _CENTRE
    canvas.axis((x - 130, y), (x + 130, y))
    canvas.text((x, y + 26), number_text(teeth), symbol=count_symbol)
    return canvas, scale


def _diameter(canvas: Canvas, diameter: float, scale: float, at: float, symbol: str) -> None:
    x, y = _CENTRE
    canvas.down((x, y - diameter * scale), (x, y + diameter * scale), at, symbol, diameter)


def straight_spline(
    teeth: float, minor: Millimetres, major: Millimetres, width: Millimetres
) -> Canvas:
    flank = [(diameter, straight_half_angle(diameter, width)) for diameter in (minor, major)]
    canvas, scale = _toothed(tr("Spline profile, {unit}", unit=shown_unit("mm")), teeth, flank, "z")
    _diameter(canvas, minor, scale, 372, "d_sp")
    _diameter(canvas, major, scale, 410, "D_sp")
    x, top = _CENTRE[0], _CENTRE[1] - _RADIUS
    canvas.across((x - width * scale, top), (x + width * scale, top), 28, "B", width)
    return canvas


def involute_spline(
    teeth: float,
    module: Millimetres,
    pitch: Millimetres,
    base: Millimetres,
    width: Millimetres,
    root: Millimetres,
    tip: Millimetres,
    hub_tip: Millimetres,
    per_inch: float | None = None,
) -> Canvas:
    """`per_inch` is the diametral pitch of an inch spline."""
    diameters = [root + (tip - root) * n / 5 for n in range(6)]
    flank = [
        (d, min(max(involute_half_angle(d, pitch, base, width), 0), math.pi / teeth))
        for d in diameters
    ]
    canvas, scale = _toothed(
        tr("Involute spline profile, {unit}", unit=shown_unit("mm")),
        teeth,
        flank,
        "z",
    )
    canvas.path(arc(_CENTRE, pitch * scale), stroke=FAINT, width=0.7, dash="12 3 2 3")
    below = (_CENTRE[0], _CENTRE[1] + 46)
    if per_inch:
        canvas.text(below, f"{number_text(per_inch)}/{number_text(2 * per_inch)}", symbol="P")
    else:
        canvas.text(below, millimetres(module), symbol="m")
    _diameter(canvas, hub_tip, scale, 58, "D_ii")
    _diameter(canvas, pitch, scale, 372, "d_p")
    _diameter(canvas, tip, scale, 410, "D_ee")
    return canvas


def serration(teeth: float, inner: Millimetres, pitch: Millimetres, outer: Millimetres) -> Canvas:
    half_pitch = math.pi / teeth
    flank = [(inner, 0.85 * half_pitch), (outer, 0.15 * half_pitch)]
    caption = tr("Serration, {unit} (tips and roots simplified)", unit=shown_unit("mm"))
    canvas, scale = _toothed(caption, teeth, flank, "z")
    _diameter(canvas, inner, scale, 58, "D_0")
    _diameter(canvas, pitch, scale, 372, "d_p")
    _diameter(canvas, outer, scale, 410, "d_z")
    return canvas
