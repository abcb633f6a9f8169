"""The shape of a stored entry. It guards imports, and describes records in the OpenAPI document."""

from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, StringConstraints, TypeAdapter

from .records import checked_text


def _safe(text: str) -> str:
    checked_text("note", text)
    return text


Text = Annotated[str, AfterValidator(_safe)]
EntryId = Annotated[str, StringConstraints(pattern="^[0-9a-f]{20}$")]
Hash = Annotated[str, StringConstraints(pattern="^[0-9a-f]{64}$")]
Time = Annotated[str, StringConstraints(pattern=r"^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$")]


class Version(BaseModel):
    model_config = ConfigDict(extra="forbid")
    id: str
    version: int
    hash: Hash


class Uses(BaseModel):
    rules: list[Version]
    tables: list[Version]


class Quantity(BaseModel):
    value: Any
    unit: str


class GivenInput(Quantity):
    value: float | str | bool
    typed: str | None = None
    default: bool = False


class Check(BaseModel):
    name: str
    rule: str
    passed: bool
    utilisation: float | None
    value: float | None = None
    limit: float | None = None
    unit: str | None = None


class Doubt(BaseModel):
    name: str
    message: str
    rule: str
    values: dict[str, Any]


class Calculation(BaseModel):
    rule: Version
    verdict: Literal["pass", "fail"]
    outcome: Literal["pass", "incomplete", "fail"] | None = None
    doubts: list[Doubt] = []
    inputs: dict[str, GivenInput]
    outputs: dict[str, Quantity]
    checks: list[Check]
    warnings: list[dict[str, Any]]
    steps: list[dict[str, Any]]
    reads: dict[str, list[int]]
    uses: Uses


class Stamped(BaseModel):
    format: Literal[1]
    id: EntryId
    time: Time
    author: Text
    note: Text | None = None
    reason: Text | None = None
    title: Text | None = None
    project: Text | None = None
    part: Text | None = None
    tags: list[Text] = []
    revises: EntryId | None = None
    previous: Hash


class StoredRecord(Calculation, Stamped):
    kind: Literal["record"]
    subject: None = None


class Subject(BaseModel):
    id: EntryId
    hash: Hash


class StoredEvent(Stamped):
    kind: Literal["approval", "withdrawal"]
    subject: Subject
    rule: None = None
    verdict: None = None
    outcome: None = None


STORED_ENTRY: TypeAdapter[Any] = TypeAdapter(
    Annotated[StoredRecord | StoredEvent, Field(discriminator="kind")]
)
