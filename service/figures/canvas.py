"""A small SVG canvas. All text goes through `escape`."""

import math
from collections.abc import Iterable
from html import escape
from typing import Annotated, NamedTuple

from ...standards.measures.systems import shown_unit
from ..engine.wording.digits import INCH_DECIMALS, is_exact
from ..engine.wording.numbers import exact_text
from ..engine.wording.quantities import shown

Point = tuple[float, float]
Millimetres = Annotated[float, "mm"]
Micrometres = Annotated[float, "µm"]
Megapascals = Annotated[float, "MPa"]
NewtonMetres = Annotated[float, "N·m"]
INK, FAINT, GRID = "#1f2a37", "#667085", "#e4e7ec"
HUB, SHAFT, KEY, GOOD = "#cfe0f3", "#f6dfc3", "#b8c0cc", "#e3f4e8"
BLUE, ORANGE, GREEN = "#2563a8", "#c2620a", "#1d7a46"
_FONTS = "system-ui, sans-serif, 'Libertinus Serif'"


class Picture(NamedTuple):
    caption: str
    svg: str


class Canvas:
    def __init__(self, caption: str, height: float = 300, width: float = 480) -> None:
        self.caption, self.width, self.height = caption, width, height
        self._parts: list[tuple[str, str]] = []  # with numbers, and with symbols alone

    def _add(self, markup: str, without_numbers: str | None = None) -> None:
        self._parts.append((markup, markup if without_numbers is None else without_numbers))

    def picture(self, numbers: bool = True) -> Picture:
        body = "".join(part[0 if numbers else 1] for part in self._parts)
        return Picture(
            self.caption,
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {self.width:g} {self.height:g}" '
            f'role="img" aria-label="{escape(self.caption)}" font-family="{_FONTS}" '
            f'font-size="13" fill="{INK}">{body}</svg>',
        )

    def path(
        self,
        points: Iterable[Point],
        fill: str = "none",
        stroke: str = INK,
        width: float = 1.2,
        dash: str = "",
    ) -> None:
        route = (
            "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in points) + ("" if fill == "none" else "Z")
        )
        dashes = f' stroke-dasharray="{dash}"' if dash else ""
        paint = f'fill="{fill}" stroke="{stroke}" stroke-width="{width}" stroke-linejoin="round"'
        self._add(f'<path d="{route}" {paint}{dashes}/>')

    def thin(self, start: Point, end: Point, stroke: str = FAINT, dash: str = "") -> None:
        self.path((start, end), stroke=stroke, width=0.7, dash=dash)

    def axis(self, start: Point, end: Point) -> None:
        self.thin(start, end, dash="12 3 2 3")

    def box(self, corner: Point, opposite: Point, fill: str, stroke: str = INK) -> None:
        (left, top), (right, bottom) = corner, opposite
        self.path(((left, top), (right, top), (right, bottom), (left, bottom)), fill, stroke)

    def text(
        self,
        at: Point,
        text: str,
        anchor: str = "middle",
        fill: str = INK,
        symbol: str = "",
        upright: bool = False,
    ) -> None:
        """`symbol = text`; a sketch shows the symbol alone."""
        x, y = at
        turn = f' transform="rotate(-90 {x:.1f} {y:.1f})"' if upright else ""
        opening = f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{fill}"{turn}>'
        if not symbol:
            self._add(f"{opening}{escape(text)}</text>")
            return
        base, _, index = symbol.partition("_")
        name = f'<tspan font-style="italic">{escape(base)}</tspan>'
        name += f'<tspan dy="3" font-size="75%">{escape(index)}</tspan>' if index else ""
        value = f'<tspan dy="{-3 if index else 0}">\u00a0= {escape(text)}</tspan>' if text else ""
        self._add(
            f"{opening}{name}{value}</text>",
            f'{opening}<tspan font-size="20">{name}</tspan></text>',
        )

    def arrow(self, tail: Point, tip: Point) -> None:
        angle = math.atan2(tip[1] - tail[1], tip[0] - tail[0])
        barbs = [
            (tip[0] - 7 * math.cos(angle + s), tip[1] - 7 * math.sin(angle + s))
            for s in (-0.28, 0.28)
        ]
        self.thin(tail, tip, INK)
        self.path((tip, *barbs), INK, INK, 0.3)

    def _span(self, start: Point, end: Point) -> None:
        length = math.dist(start, end) or 1
        if length < 20:  # too short for arrows inside, so they point in from outside
            dx, dy = (12 * (end[0] - start[0]) / length, 12 * (end[1] - start[1]) / length)
            self.thin(start, end, INK)
            self.arrow((start[0] - dx, start[1] - dy), start)
            self.arrow((end[0] + dx, end[1] + dy), end)
        else:
            self.arrow(start, end)
            self.arrow(end, start)

    def across(self, left: Point, right: Point, y: float, symbol: str, value: float) -> None:
        """A horizontal dimension between two points, drawn at height `y`."""
        for x, start in (left, right):
            self.thin((x, start), (x, y + math.copysign(4, y - start)))
        self._span((left[0], y), (right[0], y))
        self.text(((left[0] + right[0]) / 2, y - 7), millimetres(value), symbol=symbol)

    def down(self, top: Point, bottom: Point, x: float, symbol: str, value: float) -> None:
        """A vertical dimension between two points, drawn at `x`."""
        for start, y in (top, bottom):
            self.thin((start, y), (x + math.copysign(4, x - start), y))
        self._span((x, top[1]), (x, bottom[1]))
        if bottom[1] - top[1] < 60:  # too short to write along, so the figure stands above it
            self.text((x, top[1] - 17), millimetres(value), symbol=symbol)
        else:
            self.text(
                (x - 7, (top[1] + bottom[1]) / 2), millimetres(value), symbol=symbol, upright=True
            )


def millimetres(value: float) -> str:
    """A length in mm, written in the reader's unit."""
    if shown_unit("mm") == "mm":
        return exact_text(round(value, 3))
    inches = shown(value, "mm").value
    return exact_text(inches if is_exact(inches, "in") else round(inches, INCH_DECIMALS))


def polar(centre: Point, radius: float, angle: float) -> Point:
    """Clockwise from straight up."""
    return centre[0] + radius * math.sin(angle), centre[1] - radius * math.cos(angle)


def arc(centre: Point, radius: float, start: float = 0, end: float = math.tau) -> list[Point]:
    pieces = max(1, round(abs(end - start) * 16))
    return [polar(centre, radius, start + (end - start) * n / pieces) for n in range(pieces + 1)]


class Scale:
    """Maps values from `low` to `high` onto a stretch of the canvas."""

    def __init__(self, low: float, high: float, start: float, end: float) -> None:
        self.low, self.high, self.start, self.end = low, high, start, end

    def __call__(self, value: float) -> float:
        return self.start + (value - self.low) / (self.high - self.low) * (self.end - self.start)

    def ticks(self) -> list[float]:
        rough = (self.high - self.low) / 6
        decade = 10.0 ** math.floor(math.log10(rough))
        step = next(decade * factor for factor in (1, 2, 5, 10) if decade * factor >= rough)
        return [
            n * step for n in range(math.ceil(self.low / step), math.floor(self.high / step) + 1)
        ]
