"""The shape of a rule. docs/writing-standards.md explains each field."""

from functools import reduce
from operator import or_
from typing import TYPE_CHECKING, Annotated, Any, Literal

from pydantic import Discriminator, Field, Tag

from ..limits import RULE_STEPS
from .common import Definition, Described, Formula, Id, Model, Name, Number, UnitText, Wording


class Suspect(Model):
    """Bare numbers that were probably meant in another unit."""

    below: Number | None = None
    above: Number | None = None
    meant: UnitText


class Input(Described):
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


class Include(Model):
    rule: Id
    only: list[Name] = []
    without: list[Name] = []
    outputs: list[Name] = []


class Conditional(Model):
    when: Formula | None = None


class Named(Conditional):
    name: Name
    label: Wording | None = None


class Valued(Conditional, Described):
    name: Name
    integer: bool = False
    decimals: int | None = Field(None, ge=0, le=12)


class Section(Model):
    section: Wording


class FormulaStep(Valued):
    formula: Formula


class Case(Conditional):
    formula: Formula
    note: Wording | None = None


class Cases(Valued):
    cases: list[Case] = Field(min_length=1, max_length=50)


class Lookup(Named):
    lookup: Id
    by: dict[Name, Formula] = Field(min_length=1)
    optional: bool = False
    missing: Wording | None = None
    input: Name | None = None


class Call(Named):
    call: Id
    arguments: dict[Name, Formula] = Field({}, alias="with")
    forward: list[Name] = []
    optional: bool = False
    quiet: bool = False
    detail: bool = False


class Parse(Named):
    parse: Formula
    patterns: list[Formula] = Field(min_length=1, max_length=20)
    units: dict[Name, UnitText] = {}
    optional: bool = False
    expected: Wording | None = None


class Rows(Model):
    table: Id
    by: dict[Name, Formula] = {}


class Search(Named):
    search: dict[Name, Formula | Rows] = Field(min_length=1, max_length=3)
    steps: list["Step"] = Field([], max_length=RULE_STEPS)
    give: list[Formula | dict[Name, Formula]] = Field(min_length=1)
    rank: list[Formula] = []
    limit: int | None = Field(None, ge=1)
    keep_warnings: bool = False
    brief: bool = False
    labels: dict[Name, Wording] = {}


class Keep(Conditional):
    keep: Formula


class Solve(Valued):
    solve: Formula
    between: tuple[Formula, Formula]
    steps: list["Step"] = Field([], max_length=RULE_STEPS)
    optional: bool = False


class Check(Conditional):
    check: Formula
    name: Name | None = None
    label: Wording | None = None


class Warn(Model):
    warn: Formula
    name: Name | None = None
    message: Wording


class Refuse(Model):
    refuse: Formula
    input: Name | None = None
    message: Wording


_KINDS: dict[str, type[Model]] = {
    "section": Section, "formula": FormulaStep, "cases": Cases, "lookup": Lookup, "call": Call,
    "parse": Parse, "search": Search, "keep": Keep, "solve": Solve, "check": Check, "warn": Warn,
    "refuse": Refuse,
}  # fmt: skip
TAG_PREFIX = "step:"


def _kind(step: Any) -> str | None:
    keys = step if isinstance(step, dict) else getattr(type(step), "model_fields", ())
    return next((TAG_PREFIX + kind for kind in _KINDS if kind in keys), None)


if TYPE_CHECKING:
    Step = Model
else:
    Step = Annotated[
        reduce(or_, (Annotated[model, Tag(TAG_PREFIX + kind)] for kind, model in _KINDS.items())),
        Discriminator(
            _kind,
            custom_error_type="step_kind",
            custom_error_message=f"a step needs one of these keys: {', '.join(_KINDS)}",
        ),
    ]


class Example(Model):
    source: str | None = None
    given: dict[Name, str]
    expect: dict[str, str | None] = {}
    tolerance: Number | None = None
    verdict: Literal["pass", "fail"] | None = None
    warns: list[str] = []
    refused: str | None = None


class CheckWith(Model):
    """The rule that a proposal can be taken into, and the outputs to take along."""

    rule: Id
    outputs: list[Name]


class Rule(Definition):
    valid: Wording | None = None
    internal: bool = False
    include: list[Include] = []
    inputs: dict[Name, Input] = Field({}, max_length=200)
    steps: list[Step] = Field(min_length=1, max_length=RULE_STEPS)
    outputs: list[Formula | dict[Name, Formula]] = []
    headline: list[Name] = []
    check_with: CheckWith | None = None
    examples: list[Example] = Field([], max_length=500)


Search.model_rebuild()
Solve.model_rebuild()
