"""Numbers in a table that can be read, though probably not as they were meant."""

import re
from collections.abc import Iterator

from ...standards.definitions.drafts import Draft
from ...standards.measures.numbers import THREE_DIGITS, both_readings, decimal_mark_of


def table_slips(draft: Draft) -> Iterator[str]:
    document, columns = draft.document, draft.stored().table["columns"]
    rows, lines = document.data["rows"], document.text.splitlines()
    numeric = [place for place, spec in enumerate(columns.values()) if spec.get("type") != "text"]
    numbers = [
        (index, row[place])
        for index, row in enumerate(rows)
        for place in numeric
        if isinstance(row[place], str)
    ]
    has_decimal_commas = any(decimal_mark_of(text) == "," for _, text in numbers)
    for index, text in numbers if has_decimal_commas else ():
        if THREE_DIGITS.fullmatch(text):
            whole, decimal = both_readings(text)
            yield (
                f"{document.where(('rows', index))}: {text} is read as {decimal}, though other "
                f"rows have decimal commas. Write {whole} or {decimal}."
            )
    for line in sorted(
        {document.lines.get(("rows", index), 0) for index in range(len(rows))} - {0}
    ):
        plain = re.sub(r"\"[^\"]*\"|'[^']*'|#.*", "", "".join(lines[line - 1 : line]))
        if ", " in plain and (split := re.search("[0-9]+,[0-9]+", plain)):
            yield (
                f"{document.name}:{line}: {split[0]} is read as two cells, since a comma ends a "
                "cell. If it is one number, write it with a point."
            )
