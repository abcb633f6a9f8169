"""Tolerance zones against the zero line."""

from ...standards.language import tr
from ..catalogue.fits import signed
from ..engine.display import exact_text
from ..explain.sheet import Sheet
from .canvas import FAINT, HUB, SHAFT, Canvas, Scale


def tolerance_zones(sheet: Sheet) -> Canvas | None:
    zones = sheet.runs["fit.zone"]
    if len(zones) != (2 if len(sheet.runs.get("fit.zones", ())) == 1 else 1):
        return None  # the zones of several dimensions share no zero line
    canvas = Canvas(tr("Tolerance zones, µm", "Pola tolerancji, µm"), height=240)
    y = Scale(
        min(0, *(zone["lower"] for zone in zones)),
        max(0, *(zone["upper"] for zone in zones)),
        200,
        35,
    )
    for place, zone in enumerate(zones):
        hole = zone["feature"] == "hole"
        left = 195 if len(zones) == 1 else 135 + 125 * place
        top = y(zone["upper"])
        bottom = max(y(zone["lower"]), top + 2)
        canvas.box((left, top), (left + 100, bottom), HUB if hole else SHAFT)
        canvas.text(
            (left + 50, 230), f"{sheet.rule.term(zone['feature'])} {zone['tolerance_class']}"
        )
        x, anchor = (left + 108, "start") if place else (left - 8, "end")
        # Each label keeps to its own side of its edge, clear of the other and of the zero line.
        canvas.text((x, top - 5), signed(zone["upper"]), anchor, symbol="ES" if hole else "es")
        canvas.text((x, bottom + 14), signed(zone["lower"]), anchor, symbol="EI" if hole else "ei")
    canvas.path(((20, y(0)), (465, y(0))))
    canvas.text((14, y(0) + 4), "0", "end", FAINT)
    canvas.text((20, 12), f"{exact_text(zones[0]['size'])} mm", "start", FAINT)
    return canvas
