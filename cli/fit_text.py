"""A fit or a class as a drawing has it, with a small picture of the zones."""

from typing import Any

from ..service.engine.wording.numbers import exact_text, number_text, signed
from ..service.engine.wording.quantities import shown, units_for
from ..service.fits.views import Fit, Limits
from ..standards.language import tr
from ..standards.measures.systems import conversion, showing, shown_unit
from .printable import terminal_width

_PICTURE_WIDTH = 48
_BESIDE_THE_PICTURE = 28  # a name, and two deviations with their unit


def fit_text(found: Fit | Limits) -> str:
    document = found.result.content()
    zones = [found.hole, found.shaft] if isinstance(found, Fit) else [found]
    with showing(units_for(document["steps"])):
        parts = [_heading(found), _table(zones)]
        if isinstance(found, Fit):
            probability = document["inputs"].get("probability")
            lines = [_play(found), *_probable(found, probability and probability["value"])]
            parts += ["\n".join(lines), "\n".join(_standing(found))]
        return "\n\n".join(filter(None, [*parts, _picture(zones)]))


def _output(found: Fit | Limits, name: str, default: Any = None) -> Any:
    """A company's own version of the rule may lack the later outputs."""
    return found.result[name] if name in found.result else default  # noqa: SIM401


def _heading(found: Fit | Limits) -> str:
    if isinstance(found, Fit):
        name, kinds = found.fit, [found.kind, found.duty]
    else:
        name, kinds = found.tolerance_class, [found.feature]
    words = ", ".join(found.result.rule.term(kind) for kind in kinds if kind)
    standard = _output(found, "standard", "ISO 286")
    size = _nominal(found.size, is_iso=standard == "ISO 286")
    return f"{size} {name}: {words} ({standard})" if name else f"{size}: {words}"


def _nominal(millimetres: float, is_iso: bool) -> str:
    """A bare size is in mm, so it stays bare only beside an ISO class."""
    if is_iso and shown_unit("mm") == "mm":
        return exact_text(millimetres)
    return shown(millimetres, "mm").text


def _table(zones: list[Limits]) -> str:
    lengths = [
        (zone.upper / 1000, zone.lower / 1000, zone.size_max, zone.size_min) for zone in zones
    ]
    decimals = _inch_decimals(lengths) if shown_unit("mm") == "in" else None
    rows = [["", shown_unit("mm"), tr("upper"), tr("lower"), "max", "min", tr("tolerance")]]
    for zone, (upper, lower, largest, smallest) in zip(zones, lengths, strict=True):
        rows.append(
            [
                zone.result.rule.term(zone.feature),
                f"{shown(zone.size, 'mm').digits} {zone.tolerance_class or ''}".strip(),
                _drawn_deviation(upper, decimals),
                _drawn_deviation(lower, decimals),
                _drawn(largest, decimals),
                _drawn(smallest, decimals),
                _small(zone.tolerance),
            ]
        )
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join(
        "  ".join([first.ljust(widths[0]), *map(str.rjust, cells, widths[1:])])
        for first, *cells in rows
    )


def _inch_decimals(lengths: list[tuple[float, float, float, float]]) -> int:
    """Four as on most inch drawings, or five if any figure would lose something by that."""
    inches = [conversion("mm").of(length) for row in lengths for length in row]
    return 4 if all(abs(value - round(value, 4)) < 1e-9 for value in inches) else 5


def _drawn(millimetres: float, inch_decimals: int | None) -> str:
    if inch_decimals is None:
        return exact_text(millimetres, fewest_decimals=3)
    return number_text(conversion("mm").of(millimetres), inch_decimals)


def _drawn_deviation(millimetres: float, inch_decimals: int | None) -> str:
    if not millimetres:
        return "0"
    return ("+" if millimetres > 0 else "") + _drawn(millimetres, inch_decimals)


def _in_small_units(micrometres: float) -> float:
    return round(conversion("µm").of(micrometres), 3)


def _small(micrometres: float) -> str:
    return f"{exact_text(_in_small_units(micrometres))} {shown_unit('µm')}"


def _play(found: Fit) -> str:
    clearance, interference = tr("Clearance"), tr("Interference")
    mean = tr("mean")
    if found.kind == "transition":
        side = clearance if found.clearance_mean >= 0 else interference
        return (
            f"{clearance}: max {_small(found.clearance_max)}. "
            f"{interference}: max {_small(found.interference_max)}. "
            f"{side}: {mean} {_small(abs(found.clearance_mean))}."
        )
    low, middle, high = (
        _small(getattr(found, f"{found.kind}_{end}")) for end in ("min", "mean", "max")
    )
    name = clearance if found.kind == "clearance" else interference
    return f"{name}: min {low}, {mean} {middle}, max {high}"


def _probable(found: Fit, probability: float | None) -> list[str]:
    lines = []
    share = _output(found, "interference_share")
    if share is not None and found.kind == "transition":
        percent = number_text(100 * share, 1)
        lines.append(tr("In a series, {percent} % of joints have interference.", percent=percent))
    if probability:
        ends = [found.probable_interference_min, found.probable_interference_max]
        low, high = map(_one_end, ends[::-1] if found.kind == "clearance" else ends)
        lines.append(
            tr(
                "Probable limits, each kept by {percent} % of joints: from {low} to {high}.",
                percent=exact_text(100 * probability),
                low=low,
                high=high,
            )
        )
    return lines


def _one_end(interference: float) -> str:
    amount = shown(abs(interference), "µm", 1).text
    if interference < 0:
        return tr("{amount} of clearance", amount=amount)
    return tr("{amount} of interference", amount=amount)


def _standing(found: Fit) -> list[str]:
    term, lines = found.result.rule.term, []
    if preference := _output(found, "preference"):
        lists = _output(found, "listed_in")
        lines.append(term(preference) + (f" ({lists})" if lists else ""))
    if use := _output(found, "use"):
        lines.append(term(use))
    return [f"{line[0].upper()}{line[1:]}." for line in lines]


def _picture(zones: list[Limits]) -> str:
    low = min(0, *(zone.lower for zone in zones))
    span = max(0, *(zone.upper for zone in zones)) - low or 1
    room = terminal_width()
    width = min(_PICTURE_WIDTH, room - _BESIDE_THE_PICTURE) if room else _PICTURE_WIDTH

    def column(deviation: float) -> int:
        return round((deviation - low) / span * width)

    names = [zone.tolerance_class for zone in zones]
    if None in names or len(set(names)) < len(names):
        names = [zone.result.rule.term(zone.feature) for zone in zones]
    zero = column(0)
    lines = [" " * (6 + zero) + "0"]
    for name, zone in zip(names, zones, strict=True):
        start = column(zone.lower)
        end = max(column(zone.upper), start + 1)
        fill = "░" if zone.feature == "hole" else "█"
        cells = [fill if start <= place < end else " " for place in range(width + 1)]
        cells.insert(zero, "│")
        lower, upper = (signed(_in_small_units(each)) for each in (zone.lower, zone.upper))
        lines.append(f"{name:<6}{''.join(cells)} {lower} … {upper} {shown_unit('µm')}")
    return "\n".join(lines)
