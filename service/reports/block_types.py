"""The pieces of a report. They are plain data, because the PDF gets them as JSON.

`symbol` and `sides` are in the target's notation; every other text is plain.
"""

from typing import Literal, TypedDict


class HeadingBlock(TypedDict):
    type: Literal["heading"]
    text: str
    level: int


class GroupBlock(TypedDict):
    type: Literal["group"]
    title: str
    level: int
    blocks: "list[Block]"


class FoldBlock(TypedDict):
    type: Literal["fold"]
    title: str
    summary: str
    blocks: "list[Block]"


class FactsBlock(TypedDict):
    type: Literal["facts"]
    rows: list[tuple[str, str]]


class VerdictBlock(TypedDict):
    type: Literal["verdict"]
    tone: str  # pass, incomplete or fail
    text: str
    detail: str


class ItemRow(TypedDict):
    label: str
    symbol: str | None
    text: str
    remark: str


class ItemsBlock(TypedDict):
    type: Literal["items"]
    main: bool
    rows: list[ItemRow]


class CheckRow(TypedDict):
    label: str
    value: str
    limit: str
    percent: str
    word: str
    passed: bool
    bar: float | None  # from 0 to 1


class ChecksBlock(TypedDict):
    type: Literal["checks"]
    labels: list[str]
    rows: list[CheckRow]


class GridHeading(TypedDict):
    label: str
    symbol: str | None
    unit: str
    numeric: bool


class GridBlock(TypedDict):
    type: Literal["grid"]
    name: str
    headings: list[GridHeading]
    rows: list[list[str]]


class NotesBlock(TypedDict):
    type: Literal["notes"]
    warning: bool
    texts: list[str]


class TextBlock(TypedDict):
    type: Literal["text"]
    text: str


class FigureItem(TypedDict):
    caption: str
    svg: str


class FiguresBlock(TypedDict):
    type: Literal["figures"]
    figures: list[FigureItem]


class StepBlock(TypedDict):
    type: Literal["step"]
    label: str
    note: str
    sides: list[str]
    text: str
    outcome: str | None  # of a check
    passed: bool


class BreakBlock(TypedDict):
    type: Literal["break"]


Block = (
    HeadingBlock | GroupBlock | FoldBlock | FactsBlock | VerdictBlock | ItemsBlock | ChecksBlock
    | GridBlock | NotesBlock | TextBlock | FiguresBlock | StepBlock | BreakBlock
)  # fmt: skip
