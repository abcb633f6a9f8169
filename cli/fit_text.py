"""A fit or a class as a drawing has it, with a small picture of the zones."""

from ..service.catalogue.fits import Fit, Limits, drawn_deviation, drawn_size
from ..service.engine.display import exact_text, signed
from ..standards.language import tr

_PICTURE_WIDTH = 48


def fit_text(found: Fit | Limits) -> str:
    term = found.result.rule.term
    zones = [found.hole, found.shaft] if isinstance(found, Fit) else [found]
    name = f"{exact_text(found.size)} {'/'.join(zone.tolerance_class for zone in zones)}"
    kinds = (found.kind, found.duty) if isinstance(found, Fit) else (found.feature,)
    heading = f"{name}: {', '.join(term(kind) for kind in kinds if kind)} (ISO 286)"
    rows = [
        [
            "",
            "mm",
            tr("upper"),
            tr("lower"),
            "max",
            "min",
            tr("tolerance"),
        ]
    ]
    rows += [[term(zone.feature), *_cells(zone)] for zone in zones]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    table = "\n".join(
        "  ".join([first.ljust(widths[0]), *map(str.rjust, cells, widths[1:])])
        for first, *cells in rows
    )
    play = [_play(found)] if isinstance(found, Fit) else []
    return "\n\n".join([heading, table, *play, _picture(zones)])


def _cells(zone: Limits) -> list[str]:
    return [
        f"{exact_text(zone.size)} {zone.tolerance_class}",
        drawn_deviation(zone.upper),
        drawn_deviation(zone.lower),
        drawn_size(zone.size_max),
        drawn_size(zone.size_min),
        f"{exact_text(zone.tolerance)} µm",
    ]


def _play(found: Fit) -> str:
    clearance, interference = tr("Clearance"), tr("Interference")
    mean = tr("mean")
    if found.kind == "transition":
        side = clearance if found.clearance_mean >= 0 else interference
        return (
            f"{clearance}: max {exact_text(found.clearance_max)} µm. "
            f"{interference}: max {exact_text(found.interference_max)} µm. "
            f"{side}: {mean} {exact_text(abs(found.clearance_mean))} µm."
        )
    low, middle, high = (
        exact_text(getattr(found, f"{found.kind}_{end}")) for end in ("min", "mean", "max")
    )
    name = clearance if found.kind == "clearance" else interference
    return f"{name}: min {low} µm, {mean} {middle} µm, max {high} µm"


def _picture(zones: list[Limits]) -> str:
    low = min(0, *(zone.lower for zone in zones))
    span = max(0, *(zone.upper for zone in zones)) - low

    def column(deviation: float) -> int:
        return round((deviation - low) / span * _PICTURE_WIDTH)

    zero = column(0)
    lines = [" " * (6 + zero) + "0"]
    for zone in zones:
        start = column(zone.lower)
        end = max(column(zone.upper), start + 1)
        fill = "░" if zone.feature == "hole" else "█"
        cells = [fill if start <= place < end else " " for place in range(_PICTURE_WIDTH + 1)]
        cells.insert(zero, "│")
        lines.append(
            f"{zone.tolerance_class:<6}{''.join(cells)} {signed(zone.lower)} … "
            f"{signed(zone.upper)} µm"
        )
    return "\n".join(lines)
