"""The key in its keyways, and the key from above."""

import math

from ...standards.language import tr
from ..explain.sheet import Sheet
from .canvas import FAINT, HUB, KEY, SHAFT, Canvas, arc


def key_and_keyway(sheet: Sheet) -> Canvas:
    standard = sheet.runs.get("key.section", [{}])[-1]
    key = (sheet.runs.get("key.strength") or sheet.runs["key.dimensions"])[-1]
    d, b, h = key["d"], key["b"], key["h"]
    t1 = key["t1"] or h / 2
    t2 = (
        standard["t2"]
        if (standard.get("b"), standard.get("h"), standard.get("t1")) == (b, h, t1)
        else None
    )
    canvas = Canvas(tr("Key and keyway, mm", "Wpust i rowek, mm"))
    scale = 85 / max(d / 2, (d / 2 + h) / 1.4)
    (x, y), radius, half = (165, 170), d / 2 * scale, b / 2 * scale
    top, floor = y - radius, y - radius + t1 * scale
    roof = top - t2 * scale if t2 else floor - h * scale
    canvas.path(arc((x, y), 124), HUB, FAINT, 0.7)
    canvas.path(arc((x, y), radius), SHAFT)
    for side in (1, -1)[: int(key.get("keys", 1))]:
        canvas.box((x - half, y + side * (roof - y)), (x + half, y + side * (floor - y)), "#fff")
        canvas.box(
            (x - half, y + side * (floor - h * scale - y)), (x + half, y + side * (floor - y)), KEY
        )
    canvas.axis((x - radius - 8, y), (x + radius + 8, y))
    canvas.across((x - half, roof), (x + half, roof), 28, "b", b)
    canvas.down((x, top), (x, y + radius), 24, "d", d)
    canvas.down((x + half, floor - h * scale), (x + half, floor), 326, "h", h)
    if key["t1"]:
        canvas.down((x + half, top), (x + half, floor), 268, "t_1", t1)
    if t2:
        canvas.down((x - half, roof), (x - half, top), 75, "t_2", t2)
    if length := key.get("length"):
        _from_above(canvas, b, length, int(key["shape"]["round_ends"]))
    return canvas


def _from_above(canvas: Canvas, b: float, length: float, round_ends: int) -> None:
    scale = min(220 / length, 56 / b)
    x, half = 393, b / 2 * scale
    top, bottom = 165 - length * scale / 2, 165 + length * scale / 2
    head = (
        arc((x, top + half), half, -math.pi / 2, math.pi / 2)
        if round_ends
        else [(x - half, top), (x + half, top)]
    )
    foot = (
        arc((x, bottom - half), half, math.pi / 2, 1.5 * math.pi)
        if round_ends == 2
        else [(x + half, bottom), (x - half, bottom)]
    )
    canvas.path([*head, *foot], KEY)
    canvas.down((x, top), (x, bottom), 458, "l", length)
