"""The shape of a stored entry. It guards imports, and describes records in the OpenAPI document."""

from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, StringConstraints, TypeAdapter

from ...db.authors import KnownBy
from ...db.texts import checked_text
from ...standards.errors import quoted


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


class GivenField(Quantity):
    value: float | str | bool
    typed: str | None = None
    default: bool = False


class GivenInput(Quantity):
    value: float | str | bool | list[Any] | dict[str, Any]
    typed: str | None = None
    default: bool = False
    fields: dict[str, GivenField] = Field({}, description="Of a list or a record, by path.")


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
    known_by: KnownBy | None = None
    release: Text | None = None
    note: Text | None = None
    reason: Text | None = None
    previous: Hash


class StoredRecord(Calculation, Stamped):
    kind: Literal["record"]
    title: Text | None = None
    project: Text | None = None
    part: Text | None = None
    tags: list[Text] = []
    revises: EntryId | None = None
    request_key: Text | None = None


class Subject(BaseModel):
    model_config = ConfigDict(extra="forbid")
    id: EntryId
    hash: Hash


class StoredSignOff(Stamped):
    kind: Literal["approval", "withdrawal"]
    subject: Subject
    after: list[EntryId] = []
    key: Text | None = None
    signature: Text | None = None


class StoredNotice(Stamped):
    """Tells of a revision that a bundle does not hold."""

    kind: Literal["notice"]
    revises: EntryId
    revision: Subject


_STORED_ENTRY: TypeAdapter[Any] = TypeAdapter(
    Annotated[StoredRecord | StoredSignOff | StoredNotice, Field(discriminator="kind")]
)


def check_shape(document: Any) -> None:
    """Raises ValueError. Fields inside a calculation are left to the replay."""
    known = type(_STORED_ENTRY.validate_python(document, strict=True)).model_fields
    if unknown := sorted(document.keys() - known.keys()):
        raise ValueError(f"it has the unknown field {quoted(unknown[0])}")
