"""The interference joint in section, and the stresses through it."""

from ...standards.language import tr, tr_in
from ...standards.measures.systems import shown_unit
from ..engine.wording.numbers import number_text
from .canvas import (
    BLUE,
    FAINT,
    GRID,
    HUB,
    INK,
    ORANGE,
    SHAFT,
    Canvas,
    Megapascals,
    Millimetres,
    Point,
    Scale,
)


def hub_section(
    d: Millimetres,
    length: Millimetres,
    outer: Millimetres,
    bore: Millimetres = 0,
    small: Millimetres | None = None,
) -> Canvas:
    """With a `small` end the seat is a cone, and `d` is its large end."""
    canvas = Canvas(tr("Section of the joint, {unit}", unit=shown_unit("mm")))
    scale = min(210 / outer, 220 / length)
    left, right, middle = 240 - length * scale / 2, 240 + length * scale / 2, 130

    def edges(diameter: float, x: float) -> tuple[Point, Point]:
        return (x, middle - diameter * scale / 2), (x, middle + diameter * scale / 2)

    def cylinder(diameter: float, start: float, end: float, fill: str) -> None:
        canvas.box(edges(diameter, start)[0], edges(diameter, end)[1], fill)

    cylinder(outer, left, right, HUB)
    if small:
        stations = [edges(d, left - 45), edges(d, left), edges(small, right)]
        stations.append(edges(small, right + 45))
        above, below = zip(*stations, strict=True)
        canvas.path([*above, *reversed(below)], SHAFT)
        canvas.down(*stations[-1], right + 72, "d_2", small)
    else:
        cylinder(d, left - 45, right + 45, SHAFT)
    if bore:
        cylinder(bore, left - 45, right + 45, "#fff")
        canvas.down(*edges(bore, left - 45), left - 65, "d_i", bore)
    canvas.axis((left - 55, middle), (right + 55, middle))
    canvas.down(*edges(d, left - 45), left - (95 if bore else 70), "d", d)
    canvas.down(*edges(outer, right), right + (105 if small else 90), "D", outer)
    canvas.across(
        edges(outer, left)[1], edges(outer, right)[1], middle + outer * scale / 2 + 36, "l", length
    )
    canvas.text((left - 8, middle - outer * scale / 2 - 6), tr("hub"), "start", FAINT)
    return canvas


def ring_stresses(
    bore: Millimetres,
    d: Millimetres,
    hub_outer: Millimetres,
    radial: Megapascals,
    core_hoop: Megapascals,
    shaft_hoop: Megapascals,
    hub_hoop: Megapascals,
    outer_hoop: Megapascals,
) -> Canvas:
    inner, contact, outer = bore / 2, d / 2, hub_outer / 2
    canvas = Canvas(tr("Stresses at the greatest pressure, {unit}", unit=shown_unit("MPa")))
    margin = 0.12 * (hub_hoop - core_hoop)
    x, y = Scale(0, outer, 55, 460), Scale(core_hoop - margin, hub_hoop + margin, 255, 25)
    canvas.box((x(inner), 25), (x(contact), 255), "#fcf3e8", "none")
    canvas.box((x(contact), 25), (x(outer), 255), "#edf3fb", "none")
    for tick in y.ticks():
        canvas.thin((55, y(tick)), (460, y(tick)), GRID if tick else INK)
        canvas.text((48, y(tick) + 4), number_text(tick), "end", FAINT)
    for radius in (inner, contact, outer):
        canvas.text((x(radius), 272), number_text(radius, unit=shown_unit("mm")), fill=FAINT)
    canvas.text((257, 292), tr("radius, {unit}", unit=shown_unit("mm")), fill=FAINT)
    canvas.text((x(contact) - 6, 18), tr_in("under a hub", "shaft"), "end", FAINT)
    canvas.text((x(contact) + 6, 18), tr("hub"), "start", FAINT)

    def curve(start: float, end: float, first: float, last: float, colour: str, dash: str) -> None:
        # Between the recorded end values, a ring's stresses run straight against 1/r².
        radii = [start + (end - start) * n / 24 for n in range(25)]
        along = Scale(start**-2, end**-2, first, last) if start else None
        points = [(x(r), y(along(r**-2) if along else last)) for r in radii]
        canvas.path(points, stroke=colour, width=2.2, dash=dash)

    curve(inner, contact, core_hoop, shaft_hoop, ORANGE, "")
    curve(contact, outer, hub_hoop, outer_hoop, ORANGE, "")
    curve(inner, contact, 0, radial, BLUE, "6 4")
    curve(contact, outer, radial, 0, BLUE, "6 4")
    beside = min(x(contact) + 8, 370)
    canvas.text((beside, y(hub_hoop) - 6), number_text(hub_hoop), "start", ORANGE, "σ_θ")
    canvas.text((beside, y(radial) + 16), number_text(radial), "start", BLUE, "σ_r")
    if inner:
        canvas.text(
            (min(x(inner) + 6, 370), y(core_hoop) + 16),
            number_text(core_hoop),
            "start",
            ORANGE,
            "σ_θ",
        )
    return canvas
