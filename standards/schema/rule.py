"""The shape of a rule. docs/writing-standards.md explains each field."""

from typing import Any, Literal, Self

from pydantic import Field, model_validator

from ..definitions.stored import SET_PREFIX
from ..limits import RULE_STEPS
from .common import (
    Definition,
    Described,
    Formula,
    Id,
    InputPath,
    Model,
    Name,
    Number,
    Source,
    UnitText,
    Wording,
)
from .steps import Step


class Suspect(Model):
    """Bare numbers that were probably meant in another unit."""

    below: Number | None = None
    above: Number | None = None
    meant: UnitText


class Input(Described):
    FORMAT_2_ONLY = ("applies", "headings", "needs_units")
    type: Literal["number", "integer", "text", "boolean"] = "number"
    help: Wording | None = None
    group: Name | None = None
    advanced: bool = False
    optional: bool = False
    default: str | None = None
    choices: list[str] = []
    aliases: dict[str, str] = {}
    over: Number | None = None
    min: Number | None = None
    up_to: Number | None = None
    under: Number | None = None
    suspect: list[Suspect] = []
    suggest: Id | None = None
    applies: Formula | None = None
    headings: list[str] = []
    needs_units: Formula | None = None


class Include(Model):
    rule: Id
    only: list[Name] = []
    without: list[Name] = []
    outputs: list[Name] = []


class Take(Model):
    set: Id | None = None
    rule: Id | None = None
    inputs: list[Name] = []
    outputs: list[Name] = []
    record: Name | None = Field(None, alias="as")
    optional: bool = False

    @classmethod
    def from_shorthand(cls, data: Any) -> Any:
        return {"set": data} if isinstance(data, str) else data

    @model_validator(mode="after")
    def _names_what_it_takes(self) -> Self:
        if (self.set is None) == (self.rule is None):
            raise ValueError("take from either a `set` or a `rule`")
        if self.rule and not self.inputs and not self.outputs and not self.record:
            raise ValueError("list the `inputs` or `outputs` to take from this rule")
        if self.record and self.rule and self.inputs:
            raise ValueError("`as` takes a rule's outputs, so it cannot go with `inputs`")
        if self.optional and not self.record:
            raise ValueError("`optional` goes with `as`")
        return self


class Example(Model):
    FORMAT_2_ONLY = ("outcome", "fails", "doubts")
    source: str | None = None
    given: dict[InputPath, str]
    expect: dict[str, str | None] = {}
    tolerance: Number | None = None
    verdict: Literal["pass", "fail"] | None = None
    warns: list[str] = []
    refused: str | None = None
    outcome: Literal["pass", "fail", "incomplete"] | None = None
    fails: list[str] = []
    doubts: list[str] = []


class CheckWith(Model):
    """The rule that a proposal can be taken into, and the outputs to take along."""

    rule: Id
    outputs: list[Name]


class Figure(Model):
    draw: Name
    when: Formula | None = None
    arguments: dict[Name, Formula] = Field(alias="with")


class Lead(Model):
    """A further calculation that a result offers, with its inputs filled in."""

    rule: Id
    label: Wording
    when: Formula | None = None
    arguments: dict[Name, Formula] = Field(alias="with")


class Contour(Model):
    """A part's outline for CAD, a rule that works the outlines out, or a note on them."""

    part: Literal["shaft", "hub"] | None = None
    shape: Name | None = None
    rule: Id | None = None
    when: Formula | None = None
    basis: Formula | None = None
    note: Wording | None = None
    arguments: dict[Name, Formula] = Field({}, alias="with")

    @model_validator(mode="after")
    def _is_of_one_kind(self) -> Self:
        if (self.shape is None) != (self.part is None) or (self.basis and not self.shape):
            raise ValueError("`part` and `shape` go together, and `basis` goes with them")
        if bool(self.shape) + bool(self.rule) != bool(self.arguments):
            raise ValueError("`with` goes with either a `shape` or a `rule`")
        if not self.arguments and not self.note:
            raise ValueError("a contour has a `shape`, a `rule` or a `note`")
        return self


class Reading(Model):
    """One way to read what somebody searches for."""

    pattern: Formula
    when: Formula | None = None
    after_word: bool = False
    listed_in: Id | None = None
    arguments: dict[Name, Formula] = Field(alias="with")


class Find(Model):
    words: list[Wording] = Field([], max_length=50)
    samples: list[Wording] = Field([], max_length=5)
    reads: list[Reading] = Field([], max_length=20)


class Task(Model):
    question: Wording
    answer: Wording


class InputSet(Definition):
    """Stored as a rule without steps."""

    id: Id = Field(pattern=rf"^{SET_PREFIX[:-1]}(\.[a-z0-9][a-z0-9_]*)+$")
    format: Literal[2]
    source: Source = Source(standard="shafthub")
    take: list[Take] = []
    inputs: dict[Name, Input] = Field(min_length=1, max_length=200)


class Rule(Definition):
    FORMAT_1_ONLY = {"include": "name the inputs under `take`."}
    FORMAT_2_ONLY = (
        "translations",
        "family",
        "task",
        "find",
        "take",
        "figures",
        "leads_to",
        "contours",
    )
    valid: Wording | None = None
    internal: bool = False
    include: list[Include] = []
    inputs: dict[Name, Input] = Field({}, max_length=200)
    steps: list[Step] = Field(min_length=1, max_length=RULE_STEPS)
    outputs: list[Formula | dict[Name, Formula]] = []
    headline: list[Name] = []
    check_with: CheckWith | None = None
    examples: list[Example] = Field([], max_length=500)
    family: Wording | None = None
    task: Task | None = None
    find: Find | None = None
    take: list[Take] = []
    figures: list[Figure] = Field([], max_length=20)
    leads_to: list[Lead] = Field([], max_length=10)
    contours: list[Contour] = Field([], max_length=20)
