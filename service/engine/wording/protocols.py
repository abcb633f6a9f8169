"""What wording needs to know of a compiled rule. The compiler provides it."""

from collections.abc import Mapping
from typing import Any, NamedTuple, Protocol

from ....standards.definitions.specs import InputSpec, StepSpec
from ....standards.language import Wording
from ..record_types import Check
from ..shapes import Shape
from ..tables import Ref, Table


class Message(NamedTuple):
    """The text of a warning, a doubt or a refusal."""

    text: Wording
    shapes: Mapping[str, Shape]  # of its placeholders
    terms: Mapping[str, Wording]  # the words for text values such as `case_hardened`


class CheckStep(NamedTuple):
    spec: StepSpec
    sign: str = ""  # of its comparison, if it is a single one
    shown_as: str | None = None  # the unit of the comparison's two sides


class WordedInput(Protocol):
    name: str
    spec: InputSpec
    shape: Shape
    unit: str

    @property
    def label(self) -> str: ...


class WordedRule(Protocol):
    ref: Ref
    outputs: dict[str, Shape]
    messages: dict[str, Message]
    checks: dict[str, CheckStep]
    tables: dict[str, Table]
    work: int

    @property
    def title(self) -> str: ...
    @property
    def inputs(self) -> Mapping[str, WordedInput]: ...
    @property
    def rules(self) -> "Mapping[str, WordedRule]": ...
    def term(self, word: str) -> str: ...
    def checks_for(self, values: Mapping[str, Any]) -> list[Check]: ...
