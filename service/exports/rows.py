"""A table for a Python program."""

from typing import Any

from ..catalogue.store import Store
from .flat import flat_tables


class Rows(list[dict[str, Any]]):
    """A dict for each row. `units` goes by column; `about` has the version, hash and source."""

    units: dict[str, str]
    about: dict[str, Any]


def table_rows(store: Store, name: str) -> Rows:
    (flat,) = flat_tables(store, [name])
    names = [column.name for column in flat.columns]
    rows = Rows(dict(zip(names, cells, strict=True)) for cells in flat.rows)
    rows.units = {column.name: column.unit for column in flat.columns}
    rows.about = {**flat.about, "source": dict(flat.about["source"])}
    return rows
