"""Hubs that are held by a Woodruff key, a pin, or the bolts of a clamp."""

import math

from ...standards.language import tr
from ...standards.measures.systems import shown_unit
from .canvas import FAINT, HUB, KEY, SHAFT, Canvas, Millimetres, arc, millimetres


def woodruff_key(
    h: Millimetres,
    disc: Millimetres,
    length: Millimetres,
    t1: Millimetres,
    t2: Millimetres,
    d: Millimetres | None = None,
) -> Canvas:
    canvas = Canvas(tr("Woodruff key, along the shaft, {unit}", unit=shown_unit("mm")))
    depth = d or 1.6 * t1
    scale = min(170 / depth, 190 / length, 45 / t2)
    x, top, left, right = 240, 115, 110, 370
    floor, roof, bottom = top + t1 * scale, top - t2 * scale, top + depth * scale
    back, half, radius = floor - h * scale, length / 2 * scale, disc / 2 * scale
    canvas.box((left + 15, roof - 32), (right - 15, roof), HUB)
    canvas.box((left + 15, roof), (right - 15, top), "#fff")
    canvas.box((left, top), (right, bottom), SHAFT)
    reach = math.acos(1 - 2 * h / disc)
    canvas.path(arc((x, floor - radius), radius, math.pi - reach, math.pi + reach), KEY)
    canvas.across((x - half, back), (x + half, back), 22, "l", length)
    canvas.down((x, back), (x, floor), x, "h", h)
    canvas.down((right, top), (x, floor), 415, "t_1", t1)
    canvas.down((left + 15, roof), (left, top), 85, "t_2", t2)
    canvas.text((x, floor + 22), millimetres(disc), symbol="d_2")
    if d:
        canvas.axis((left - 10, (top + bottom) / 2), (right + 10, (top + bottom) / 2))
        canvas.down((left, top), (left, bottom), 45, "d", d)
    return canvas


def pinned_hub(
    d: Millimetres,
    pin: Millimetres,
    across: bool,
    outer: Millimetres | None = None,
    bore: Millimetres = 0,
) -> Canvas:
    canvas = Canvas(tr("Pinned hub, {unit}", unit=shown_unit("mm")))
    (x, y), rim = (240, 168), 120
    scale = 2 * rim / max(outer or 1.8 * d, d + pin)
    radius, half = d / 2 * scale, pin / 2 * scale
    rim_radius = outer / 2 * scale if outer else rim
    canvas.path(arc((x, y), rim_radius), HUB, FAINT, 0.7)
    canvas.path(arc((x, y), radius), SHAFT)
    if bore:
        canvas.path(arc((x, y), bore / 2 * scale), "#fff")
    if across:
        canvas.box((x - half, y - rim), (x + half, y + rim), KEY)
    else:
        canvas.path(arc((x, y - radius), half), KEY)
    canvas.axis((x - rim - 8, y), (x + rim + 8, y))
    head = y - (rim if across else radius)
    canvas.across((x - half, head), (x + half, head), 28, "d_p", pin)
    canvas.down((x, y - radius), (x, y + radius), 85, "d", d)
    if outer:
        canvas.down((x, y - rim_radius), (x, y + rim_radius), 410, "D", outer)
    return canvas


def clamped_hub(
    d: Millimetres,
    wall: Millimetres,
    bolt_distance: Millimetres,
    split: bool,
    bolt: Millimetres | None = None,
) -> Canvas:
    canvas = Canvas(tr("Clamped hub, across the shaft, {unit}", unit=shown_unit("mm")))
    shank = bolt or 0.25 * d
    reach = max(bolt_distance + shank, d / 2 + wall)
    scale = min(155 / reach, 95 / (d / 2 + wall))
    (x, y), radius, rim = (250, 150), d / 2 * scale, (d / 2 + wall) * scale
    lug, half, sides = 0.7 * rim, shank / 2 * scale, (1, -1) if split else (1,)
    for side in sides:
        canvas.box((x, y - lug), (x + side * reach * scale, y + lug), HUB)
    canvas.path(arc((x, y), rim), HUB)
    for side in sides:
        axis = x + side * bolt_distance * scale
        canvas.box((x, y - 3), (x + side * (reach * scale + 1), y + 3), "#fff", "none")
        canvas.box((axis - half, y - lug), (axis + half, y + lug), KEY)
        canvas.box((axis - 1.5 * half, y - lug - min(half, 16)), (axis + 1.5 * half, y - lug), KEY)
    canvas.path(arc((x, y), radius), SHAFT)
    canvas.axis((x, y - rim - 6), (x, y + rim + 6))
    axis = x + bolt_distance * scale
    canvas.across((x, y + rim), (axis, y + lug), 285, "l_s", bolt_distance)
    canvas.down((x, y - radius), (x, y + radius), 60, "d", d)
    canvas.down((x, y - rim), (x, y - radius), 440, "a", wall)
    return canvas
