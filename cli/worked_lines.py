"""The worked steps, and the table rows that they read, on the terminal."""

import re
from collections.abc import Sequence

from ..service.explain.citations import Footnotes
from ..service.explain.lines import Line, Work
from ..service.explain.notation import Notation
from ..service.explain.sheet import Sheet
from ..service.explain.words import check_text
from ..standards.language import tr
from .common import say
from .terminal import flowed, heading, page_width, print_grid, print_prose

_BEFORE_A_SIGN = re.compile(r" (?=[-+−·/=≠≤≥<>→] )|(?<=[,;]) ")


def print_work(sheet: Sheet, unfold: bool) -> None:
    heading(tr("Calculation"))
    footnotes = Footnotes()
    _print_steps(sheet.all_work if unfold else sheet.work, unfold, "  ", footnotes)
    print_sources(footnotes)


def print_sources(footnotes: Footnotes) -> None:
    if sources := list(footnotes):
        heading(tr("Sources of the formulas"))
        for source in sources:
            print_prose(source)


def _print_steps(work: Work, unfold: bool, indent: str, footnotes: Footnotes) -> None:
    for item in work:
        if isinstance(item, Line):
            _print_line(item, indent, footnotes.mark(item.citation))
        elif item.summary is not None and not unfold:
            if item.summary:
                print_prose(f"{item.title}: {item.summary}", indent)
        else:
            print_prose(item.title, indent, underline=True)
            _print_steps(item.items, unfold, indent + "  ", footnotes)


def _print_line(line: Line, indent: str, mark: str) -> None:
    label, sides = line.label + (f" ({line.note})" if line.note else ""), line.sides(Notation())
    if line.check:
        pieces = [*(f"{side}," for side in sides[:-1]), *sides[-1:], f"→ {check_text(line.check)}"]
    elif sides:
        pieces = [sides[0], *(f"= {side}" for side in sides[1:])]
    else:
        figures = line.figures(Notation())
        pieces = [*(f"{figure};" for figure in figures[:-1]), *figures[-1:], line.result]
    pieces[-1] = f"{pieces[-1]} {mark}".strip()
    print_formula([f"{label}:", *pieces], indent)


def print_formula(pieces: Sequence[str], indent: str) -> None:
    """It breaks between the pieces, or else before a sign, so that a number keeps its unit."""
    further = indent + "    "
    room = page_width() - len(further)
    parts = [
        part
        for piece in pieces
        for part in ([piece] if len(piece) <= room else _BEFORE_A_SIGN.split(piece))
    ]
    for text in flowed(parts, indent, further):
        say(text)


def print_readings(sheet: Sheet) -> None:
    if sheet.readings:
        heading(tr("Table rows read"))
    for reading in sheet.readings:
        print_prose(f"{reading.table.title}: {reading.citation}")
        if reading.grid:
            print_grid(reading.grid, indent=4, room=page_width())
        else:
            print_prose(reading.summary, "    ")
