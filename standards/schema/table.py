"""The shape of a table."""

from typing import Any, Literal

from pydantic import Field

from ..limits import TABLE_ROWS
from .common import Confidence, Definition, Described, Formula, Model, Name, Wording


class Column(Described):
    FORMAT_2_ONLY = ("includes",)
    type: Literal["number", "integer", "text", "boolean", "band"] = "number"
    optional: bool = False
    loose: bool = False
    includes: Literal["upper", "lower", "upper_and_lowest"] = "upper"

    @classmethod
    def from_shorthand(cls, data: Any) -> Any:
        if data in ("number", "integer", "text", "boolean"):
            return {"type": data}
        if isinstance(data, str):
            return {"unit": data}
        if isinstance(data, dict) and "band" in data:
            rest = {key: value for key, value in data.items() if key != "band"}
            return {"type": "band", "unit": data["band"], **rest}
        return data


class RowRemark(Model):
    confidence: Confidence | None = None
    note: Wording | None = None


class Table(Definition):
    FORMAT_2_ONLY = ("translations",)
    confidence: Confidence
    columns: dict[Name, Column] = Field(min_length=1, max_length=100)
    key: list[Name] = []
    invariants: list[Formula] = Field([], max_length=100)
    rows: list[list[Any]] = Field(min_length=1, max_length=TABLE_ROWS)
