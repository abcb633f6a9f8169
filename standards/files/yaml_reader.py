"""YAML without its habits: every scalar stays text, so `no`, `1e3` and `1.0050` keep their meaning.

Whoever knows what a value is for converts it. A repeated key is an error.
"""

from dataclasses import dataclass
from io import BytesIO
from pathlib import Path
from typing import Any

import yaml

from ..errors import InputError, quoted, unreadable
from ..language import tr
from ..limits import YAML_BYTES, YAML_DEPTH, YAML_NODES
from .text_files import detect_encoding

Place = tuple[str | int, ...]
_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_UNQUOTED = (
    "mapping values are not allowed",
    "did not find expected",
    "expected ",
    "found character",
)
_NULLS = ("", "~", "null", "Null", "NULL")


@dataclass(frozen=True)
class Document:
    name: str
    data: Any
    lines: dict[Place, int]
    text: str = ""

    def where(self, place: Place = ()) -> str:
        """`file:line` of `place`, or of the nearest thing around it."""
        while place and place not in self.lines:
            place = place[:-1]
        return f"{self.name}:{self.lines.get(place, 1)}"


def read_yaml(path: Path) -> Document:
    try:
        with path.open("rb") as file:
            data = file.read(YAML_BYTES + 1)
    except OSError as error:
        raise unreadable(path, error) from None
    if len(data) > YAML_BYTES:
        raise InputError(tr("{path} is over {yaml_bytes} bytes.", path=path, yaml_bytes=YAML_BYTES))
    try:
        text = data.decode(detect_encoding(BytesIO(data)))
    except UnicodeDecodeError:
        raise InputError(
            tr("{path} is not text in one encoding; save it as UTF-8.", path=path)
        ) from None
    return parse_yaml(text, str(path))


def parse_yaml(text: str, name: str) -> Document:
    builder = _Builder(text.rstrip("\x1a").replace("\u00a0", " "), name)
    try:
        return Document(name, builder.document(), builder.lines, text)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        problem = getattr(error, "problem", None) or str(getattr(error, "reason", ""))
        line = mark.line + 1 if mark else builder.line
        if "".join(text.splitlines()[line - 1 : line]).lstrip(" ").startswith("\t"):
            problem = tr("indent with spaces, not tabs")
        elif problem.startswith(_UNQUOTED):
            problem += tr(
                ". A text needs quotes around it if it holds ': ' or begins with a quote, "
                "a bracket or a sign such as % or *"
            )
        raise InputError(
            tr("{name}:{line}: not valid YAML: {problem}.", name=name, line=line, problem=problem)
        ) from None


class _Builder:
    """Builds from parser events, so that a limit stops the work before it is done."""

    def __init__(self, text: str, name: str) -> None:
        self.events: Any = yaml.parse(text, Loader=_Loader)
        self.name = name
        self.lines: dict[Place, int] = {}
        self.line = 1
        self.nodes = 0
        self.deepest = 0
        self.anchors: dict[str, tuple[Any, int, int]] = {}

    def document(self) -> Any:
        found = []
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                value = self._value(next(self.events), ())
                if value is not None:
                    found.append(value)
                if len(found) > 1:
                    raise self._error(tr("one document to a file"))
        return found[0] if found else None

    def _error(self, problem: str) -> InputError:
        return InputError(f"{self.name}:{self.line}: {problem}.")

    def _count(self, nodes: int, depth: int) -> None:
        self.nodes += nodes
        self.deepest = max(self.deepest, depth)
        if depth > YAML_DEPTH:
            raise self._error(tr("nested over {yaml_depth} deep", yaml_depth=YAML_DEPTH))
        if self.nodes > YAML_NODES:
            raise self._error(
                tr("over {yaml_nodes} values, counting what aliases repeat", yaml_nodes=YAML_NODES)
            )

    def _value(self, event: Any, place: Place) -> Any:
        self.line = event.start_mark.line + 1
        self.lines.setdefault(place, self.line)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                alias = quoted(event.anchor)
                raise self._error(tr("unknown alias {alias}", alias=alias))
            value, nodes, height = self.anchors[event.anchor]
            self._count(nodes, len(place) + height)
            return value
        nodes_before, deepest_before, self.deepest = self.nodes, self.deepest, 0
        self._count(1, len(place))
        if isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in _NULLS else event.value
            self._count(len(event.value) // 50, 0)  # an alias repeats a long text, too
        elif isinstance(event, yaml.SequenceStartEvent):
            value = []
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                value.append(self._value(item, (*place, len(value))))
        else:
            value = self._mapping(place)
        if event.anchor:
            self.anchors[event.anchor] = value, self.nodes - nodes_before, self.deepest - len(place)
        self.deepest = max(self.deepest, deepest_before)
        return value

    def _mapping(self, place: Place) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        while not isinstance(key := next(self.events), yaml.MappingEndEvent):
            self.line = key.start_mark.line + 1
            if not isinstance(key, yaml.ScalarEvent):
                raise self._error(tr("a key must be plain text"))
            if key.value in mapping:
                name = quoted(key.value)
                raise self._error(tr("{name} is given twice", name=name))
            self.lines[(*place, key.value)] = self.line
            mapping[key.value] = self._value(next(self.events), (*place, key.value))
        return mapping
