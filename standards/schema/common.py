"""What tables and rules share."""

from typing import Annotated, Any, Literal

from pydantic import (
    AfterValidator,
    BaseModel,
    ConfigDict,
    Field,
    StringConstraints,
    model_validator,
)

from ..errors import did_you_mean, quoted
from ..limits import FORMULA_LENGTH, NUMBER_SIZE
from ..measures.units import SPELLINGS, find_unit


def _known_unit(text: str) -> str:
    if find_unit(text) is None:
        raise ValueError(f"unknown unit {quoted(text)}")
    if SPELLINGS.get(text, text) == "°F":
        raise ValueError("declare temperatures in °C; users may still type °F")
    return text


Name = Annotated[str, StringConstraints(pattern=r"^[A-Za-z][A-Za-z0-9_]*$", max_length=60)]
Id = Annotated[
    str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*(\.[a-z0-9][a-z0-9_]*)*$", max_length=80)
]
Formula = Annotated[str, StringConstraints(min_length=1, max_length=FORMULA_LENGTH)]
UnitText = Annotated[str, AfterValidator(_known_unit)]
Number = Annotated[float, Field(ge=-NUMBER_SIZE, le=NUMBER_SIZE, allow_inf_nan=False)]
Confidence = Literal["confirmed", "single-source", "inferred"]


class UnknownKey(ValueError):
    def __init__(self, key: str, known: list[str]) -> None:
        hint = did_you_mean(key, known) or f" Known keys: {', '.join(known)}."
        super().__init__(f"unknown key {quoted(key)}.{hint}")
        self.key = key


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", coerce_numbers_to_str=True)

    @classmethod
    def from_shorthand(cls, data: Any) -> Any:
        return data

    @model_validator(mode="before")
    @classmethod
    def _only_known_keys(cls, data: Any) -> Any:
        data = cls.from_shorthand(data)
        if isinstance(data, dict):
            known = [field.alias or name for name, field in cls.model_fields.items()]
            for key in data:
                if key not in known:
                    raise UnknownKey(key, known)
        return data


class Wording(Model):
    en: str = Field(min_length=1)
    pl: str | None = None

    @classmethod
    def from_shorthand(cls, data: Any) -> Any:
        return {"en": data} if isinstance(data, str) else data


class Source(Model):
    standard: str
    table: str | None = None
    read_from: str | None = None


class Definition(Model):
    id: Id
    version: int = Field(ge=1, le=1_000_000)
    format: Literal[1] = 1
    title: Wording
    description: Wording | None = None
    source: Source
    errata: list[Wording] = []
    terms: dict[str, Wording] = {}


class Described(Model):
    label: Wording | None = None
    symbol: str | None = Field(None, max_length=40)
    unit: UnitText | None = None
