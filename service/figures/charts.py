"""Bar charts: fits against the allowed window, and torque by kind of joint."""

from ...standards.language import tr
from ..engine.display import number_text
from ..explain.sheet import Sheet
from .canvas import BLUE, FAINT, GOOD, GREEN, GRID, HUB, INK, ORANGE, Canvas, Scale

_MOST_FITS = 12


def _value_axis(canvas: Canvas, x: Scale, top: float, bottom: float) -> None:
    for tick in x.ticks():
        canvas.thin((x(tick), top), (x(tick), bottom), GRID)
        canvas.text((x(tick), bottom + 15), number_text(tick), fill=FAINT)


def candidate_fits(sheet: Sheet) -> Canvas | None:
    found = sheet.runs[sheet.rule.id][-1]
    low, high, fits = (
        found["interference_required"],
        found["interference_allowed"],
        found["candidates"][:_MOST_FITS],
    )
    caption = tr(
        "Fits against the allowed interference, µm", "Pasowania na tle dopuszczalnego wcisku, µm"
    )
    bottom = 48 + 20 * max(len(fits), 2)
    canvas = Canvas(caption, height=bottom + 24)
    margin = 0.15 * max(abs(high - low), 10)
    x = Scale(min(low, high) - margin, max(low, high) + margin, 70, 465)
    if low < high:
        canvas.box((x(low), 40), (x(high), bottom), GOOD, "none")
    _value_axis(canvas, x, 40, bottom)
    for value, word, y in ((low, tr("least", "najmniej"), 14), (high, tr("most", "najwięcej"), 32)):
        canvas.path(((x(value), y + 4), (x(value), bottom)), stroke=GREEN)
        canvas.text(
            (x(value), y),
            f"{word} {number_text(value)}",
            "start" if x(value) < 260 else "end",
            GREEN,
        )
    for place, fit in enumerate(fits):
        y = 46 + 20 * place
        canvas.text((62, y + 11), fit["fit"], "end")
        canvas.box(
            (x(fit["interference_min"]), y),
            (x(fit["interference_max"]), y + 13),
            BLUE if fit["duty"] else HUB,
            BLUE,
        )
    if not fits:
        canvas.text(
            (267, 70), tr("No ISO fit lies in between.", "Żadne pasowanie ISO się nie mieści.")
        )
    elif any(fit["duty"] for fit in fits):
        canvas.caption += tr(" (dark: recommended)", " (ciemne: zalecane)")
    return canvas


def torque_by_joint(sheet: Sheet) -> Canvas | None:
    found = sheet.runs["joint.compare"][-1]
    joints, wanted = found["joints"], found["torque"]
    series = (
        ("torque_fixed", BLUE, tr("fixed", "spoczynkowe")),
        ("torque_sliding", ORANGE, tr("sliding under load", "przesuwane pod obciążeniem")),
    )
    bottom = 30 + 42 * len(joints)
    canvas = Canvas(
        tr(
            "Allowed torque by kind of joint, N·m",
            "Moment dopuszczalny według rodzaju połączenia, N·m",
        ),
        bottom + 40,
    )
    x = Scale(0, 1.16 * max(wanted or 0, *(joint["torque_fixed"] for joint in joints)), 175, 465)
    _value_axis(canvas, x, 26, bottom)
    for place, (_, colour, name) in enumerate(series):
        canvas.box((20 + 130 * place, 5), (32 + 130 * place, 16), colour, "none")
        canvas.text((37 + 130 * place, 15), name, "start")
    for place, joint in enumerate(joints):
        y = 32 + 42 * place
        canvas.text((168, y + 13), sheet.rule.term(joint["kind"]), "end")
        canvas.text((168, y + 28), joint["size"], "end", FAINT)
        for row, (name, colour, _) in enumerate(series):
            if joint[name] is not None:
                top = y + 3 + 14 * row
                canvas.box((x(0), top), (x(joint[name]), top + 12), colour, "none")
                canvas.text(
                    (x(joint[name]) + 5, top + 11), number_text(joint[name]), "start", colour
                )
    if wanted:
        canvas.path(((x(wanted), 26), (x(wanted), bottom + 2)), stroke=INK, dash="5 4")
        canvas.text((min(max(x(wanted), 50), 430), bottom + 33), number_text(wanted), symbol="T")
    return canvas
