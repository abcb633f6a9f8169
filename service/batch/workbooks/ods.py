"""OpenDocument sheets, streamed. The readers at hand drop the units in their number formats."""

import re
import zipfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element
from xml.sax.saxutils import unescape

from defusedxml.ElementTree import iterparse

from ..file_rows import MOST_COLUMNS, Date
from .sheets import Layout, Merged, Sheet, as_cell, unit_beside, with_unit

_TABLE, _OFFICE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("table", "office", "text", "style")
)
_SHOWN = re.compile(r"(\D*?)([-−]?[0-9](?:[0-9.,'\s]*[0-9])?(?:E[+-]?[0-9]+)?)(.*)", re.DOTALL)
_MOST_HIDDEN_ALIKE = 1_000  # an empty sheet's whole rest can be one repeated row


def ods_sheets(path: Path) -> list[Sheet]:
    layouts: dict[str, Layout] = {}
    hidden: set[str] = set()
    for name, line, count, row in _rows(path, hidden):
        _note(layouts.setdefault(name, Layout()), line, count, row)
    with zipfile.ZipFile(path) as package:
        settings = package.read("settings.xml") if "settings.xml" in package.namelist() else b""
    active = re.search(r'"ActiveTable"[^>]*>([^<]*)', settings.decode())
    active_name = unescape(active[1]) if active else next(iter(layouts), None)
    return [
        Sheet(
            name,
            name not in hidden,
            name == active_name,
            partial(_cells, path, name),
            partial(layouts.__getitem__, name),
        )
        for name in layouts
    ]


def _rows(path: Path, hidden_sheets: set[str]) -> Iterator[tuple[str, int, int, Element]]:
    """Each row with its sheet's name, its first line, and how often it is repeated."""
    name, line, hiding_styles = "", 1, set()
    parents: list[Element] = []
    with zipfile.ZipFile(path) as package, package.open("content.xml") as xml:
        for event, node in iterparse(xml, ("start", "end")):
            if event == "start":
                parents.append(node)
                if node.tag == _TABLE + "table":
                    name, line = node.get(_TABLE + "name", ""), 1
                    if node.get(_TABLE + "style-name") in hiding_styles:
                        hidden_sheets.add(name)
                continue
            parents.pop()
            if node.tag == _STYLE + "table-properties" and node.get(_TABLE + "display") == "false":
                hiding_styles.add(parents[-1].get(_STYLE + "name"))
            elif node.tag == _TABLE + "table-row":
                count = _count(node, "rows-repeated")
                yield name, line, count, node
                line += count
                parents[-1].remove(node)


def _count(node: Element, what: str) -> int:
    return int(node.get(f"{_TABLE}number-{what}", 1))


def _placed(row: Element) -> Iterator[tuple[int, Element]]:
    """The cells that hold something."""
    place = 0
    for cell in row:
        count = _count(cell, "columns-repeated")
        if len(cell) or cell.get(_OFFICE + "value-type") or cell.get(_TABLE + "formula"):
            yield from ((place + offset, cell) for offset in range(min(count, MOST_COLUMNS + 1)))
        place += count
        if place > 20 * MOST_COLUMNS:
            return


def _note(layout: Layout, line: int, count: int, row: Element) -> None:
    cells = list(_placed(row))
    if not cells:
        return
    layout.last_line = line + count - 1
    if row.get(_TABLE + "visibility", "visible") != "visible":
        layout.hidden_rows += range(line, line + min(count, _MOST_HIDDEN_ALIKE))
    for place, cell in cells:
        down, across = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
        if down * across > 1:
            layout.merged.append(Merged(line, line + down - 1, place, place + across - 1))
        if cell.get(_TABLE + "formula") and not len(cell) and not cell.get(_OFFICE + "value-type"):
            layout.uncalculated.append((line, place))


def _cells(path: Path, wanted: str) -> Iterator[tuple[int, list[Any]]]:
    for name, line, count, row in _rows(path, set()):
        if name == wanted:
            cells: list[Any] = []
            for place, cell in _placed(row):
                cells += [None] * (place - len(cells)) + [_value(cell)]
            for offset in range(count if cells else 1):
                yield line + offset, list(cells)


def _text(node: Element) -> str:
    own = " " if node.tag == _TEXT + "s" else node.text or ""
    return own + "".join(_text(child) + (child.tail or "") for child in node)


def _value(cell: Element) -> Any:
    kind, shown = cell.get(_OFFICE + "value-type"), "\n".join(map(_text, cell.findall(_TEXT + "p")))
    if kind in ("date", "time"):
        return Date(cell.get(f"{_OFFICE}{kind}-value", shown))
    if kind == "boolean":
        return cell.get(_OFFICE + "boolean-value") == "true"
    if kind not in ("float", "percentage", "currency") or shown.startswith(("#", "Err:")):
        return shown
    value = float(cell.attrib[_OFFICE + "value"])
    if kind == "percentage":
        return with_unit(100 * value, "%")
    parts = _SHOWN.fullmatch(shown)
    if parts and (unit := unit_beside(parts[1], parts[3])) and not re.fullmatch("/[0-9]+", unit):
        return with_unit(value, unit, _is_scaled(value, parts[2]))
    return shown if re.fullmatch("0[0-9]+", shown) else as_cell(value)


def _is_scaled(value: float, digits: str) -> bool:
    """A format can show 3000 as 3.0."""
    whole = re.sub(r"\D", "", re.sub(r"[.,][0-9]{1,2}$", "", digits))
    return "E" not in digits and len(whole.lstrip("0")) < len(str(int(abs(value))).lstrip("0"))
