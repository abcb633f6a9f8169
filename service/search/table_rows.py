"""Picks a table's rows by a few words."""

from ..engine.tables import Row, Table, as_over_up_to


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
            edges = cell["over"], cell["up_to"]
            over, up_to = as_over_up_to(edges, cell.get("includes", "upper"))
            if over < number <= up_to:
                return True
        elif type(cell) is float and cell == number:
            return True
    return False
