"""`shafthub fit`. It prints without rich, which would double its start-up time."""

import click

from ..service.engine.display import exact_text
from ..service.fits import (
    Fit,
    Limits,
    drawn_deviation,
    drawn_size,
    fit_document,
    look_up_fit,
    signed,
    split_callout,
)
from ..standards.language import tr
from .common import Command, print_json, say, store, wants_json

_PICTURE_WIDTH = 48


@click.command(cls=Command, context_settings={"ignore_unknown_options": True})
@click.argument("callout", nargs=-1, required=True)
@click.option("--explain", is_flag=True, help="Show how the deviations follow from the tables.")
def fit(callout: tuple[str, ...], explain: bool) -> None:
    """ISO 286 limits of a class (50 H7) or a fit (50 H7/s6)."""
    found = look_up_fit(store(), *split_callout(" ".join(callout)))
    if wants_json():
        print_json(fit_document(found))
        return
    term = found.result.rule.term
    zones = [found.hole, found.shaft] if isinstance(found, Fit) else [found]
    heading = f"{exact_text(found.size)} {'/'.join(zone.tolerance_class for zone in zones)}"
    kinds = (found.kind, found.duty) if isinstance(found, Fit) else (found.feature,)
    say(f"{heading}: {', '.join(term(kind) for kind in kinds if kind)} (ISO 286)", bold=True)
    say()
    rows = [
        [
            "",
            "mm",
            tr("upper", "górna"),
            tr("lower", "dolna"),
            "max",
            "min",
            tr("tolerance", "tolerancja"),
        ]
    ]
    rows += [[term(zone.feature), *_cells(zone)] for zone in zones]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for first, *cells in rows:
        say("  ".join([first.ljust(widths[0]), *map(str.rjust, cells, widths[1:])]))
    if isinstance(found, Fit):
        say("\n" + _play(found))
    say("\n" + _picture(zones))
    if explain or found.result.warnings:
        from ..service.explain.sheet import Sheet
        from .sheets import print_readings, print_warnings, print_work

        sheet = Sheet(found.result.rule, found.result.to_dict())
        if explain:
            print_work(sheet, unfold=True)
            print_readings(sheet)
        print_warnings(sheet)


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
    clearance, interference = tr("Clearance", "Luz"), tr("Interference", "Wcisk")
    mean = tr("mean", "średni")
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
            f"{zone.tolerance_class:<6}{''.join(cells)} {signed(zone.lower)} … {signed(zone.upper)} µm"
        )
    return "\n".join(lines)
