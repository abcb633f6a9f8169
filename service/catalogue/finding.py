"""Tells from the look of a designation which rule answers it."""

import re
from typing import Any

from ...standards.errors import InputError
from ..engine.tables import Row, Table, loosely
from .fits import split_callout
from .store import Store

Request = tuple[str, dict[str, Any]]  # a rule and its inputs
_SIZES = re.compile(r"\s*([0-9]{1,9})[0-9.,]*\s*[xX×*]\s*([0-9]{1,9})[0-9.,]*\s*([xX×*])?")


def spline_request(designation: str) -> Request:
    """`8x42x48` and `45x50` rise, and the second has two numbers; `120x3x38` falls."""
    sizes = _SIZES.match(designation)
    if re.search(r"[0-9]\s?z|^\s*(int|ext)", designation, re.IGNORECASE) or (
        sizes and int(sizes[1]) > int(sizes[2])
    ):
        return "involute.geometry", {"spline": designation}
    if sizes and not sizes[3] and sizes.end() == len(designation):
        return "serration.dimensions", {"serration": designation}
    return "spline.dimensions", {"spline": designation}


def understand(store: Store, text: str) -> Request:
    """The one search box: `50 H7/s6`, `key 50`, `8x42x48` or `C45`."""
    text = " ".join(text.split())
    if key := re.fullmatch(r"(?:key|wpust) ?(.+)", text, re.IGNORECASE):
        return "key.dimensions", {"d": key[1]}
    names = store.table("material.names").rows
    if any(loosely(row.values["name"]) == loosely(text) for row in names):
        return "material.properties", {"material": text}
    text = re.sub(r"^(?:fit|pasowanie|spline|wielowypust) ", "", text, flags=re.IGNORECASE)
    if re.search(r"[0-9z] ?[xX×*] ?[0-9.,]+ ?(?:[xX×*mA-Za-w]|$)", text) and not re.search(
        r"/[xX]|[0-9] [xX][0-9]+(/|$)", text
    ):
        return spline_request(text)
    try:
        size, classes = split_callout(text)
    except InputError:
        return "material.properties", {"material": text}
    if "/" in classes:
        return "fit.pair", {"size": size, "fit": classes}
    return "fit.limits", {"size": size, "tolerance_class": classes}


def matching_rows(table: Table, text: str) -> list[Row]:
    """Rows in which each word is in a text cell, equals a number, or lies in a band."""
    words = text.casefold().split()[:10]
    return [row for row in table.rows if all(_holds(row, word) for word in words)]


def _holds(row: Row, word: str) -> bool:
    try:
        number: float | None = float(word.replace(",", "."))
    except ValueError:
        number = None
    for name, cell in row.values.items():
        if isinstance(cell, str):
            # A short word such as `s` or `it1` is a whole cell, not a piece of one.
            whole = len(word) < 4 or name == "confidence"
            if cell.casefold() == word if whole else word in cell.casefold():
                return True
        elif isinstance(cell, dict) and number is not None:
            over, up_to = cell["over"], cell["up_to"]
            if (over is None or over < number) and (up_to is None or number <= up_to):
                return True
        elif type(cell) is float and cell == number:
            return True
    return False
