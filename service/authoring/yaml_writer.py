"""Writes a definition as people read it: block style, in lines of 100 columns."""

import json
import re
import textwrap
from collections.abc import Iterator, Mapping
from typing import Any

import yaml

from ...standards.files.yaml_reader import Document, Place

WIDTH = 100
_BRACED = ("source", "by", "with", "given", "expect", "aliases", "units", "suspect", "check_with",
           "take", "outputs", "give", "search", "rows")  # fmt: skip
_SPACED = ("take", "inputs", "columns", "steps", "outputs", "figures", "examples", "rows", "terms",
           "translations")  # fmt: skip
_NOT_PLAIN = re.compile(
    r"""^[-?:] |^[,\[\]{}#&*!|>'"%@`\s]|: | #|[:\s]$|^[-?~]$|^null$|^$|\n""", re.I
)
Comments = dict[Place, list[str]]


def comments_of(text: str, document: Document) -> Comments:
    """Each comment of a file, by the value on its line, or else by the next value."""
    first_on_line: dict[int, Place] = {}
    for place, line in document.lines.items():
        if place:
            first_on_line.setdefault(line, place)
    found: Comments = {}
    position = 0
    for token in yaml.scan(text):
        gap = text[position : token.start_mark.index]
        for match in re.finditer(r"#.*", gap):
            line = text.count("\n", 0, position + match.start()) + 1
            following = min((each for each in first_on_line if each >= line), default=None)
            is_heading = following is None or line < min(first_on_line)
            place = () if following is None or is_heading else first_on_line[following]
            found.setdefault(place, []).append(match[0].rstrip())
        position = max(position, token.end_mark.index)
    return found


def yaml_text(data: Mapping[str, Any], comments: Comments | None = None) -> str:
    """A comment whose value is gone stands at the top."""
    writer = _Writer(dict(comments or {}))
    lines = list(writer.mapping(data, (), ""))
    leftover = [comment for listed in writer.comments.values() for comment in listed]
    return "\n".join([*leftover, *lines]) + "\n"


def _scalar(value: object, in_braces: bool = False) -> str:
    if value is None:
        return "~"
    text = str(value)
    if (
        _NOT_PLAIN.search(text)
        or not text.isprintable()
        or (in_braces and re.search(r"[,\[\]{}?]", text))
    ):
        return json.dumps(text, ensure_ascii=False)
    return text


def _pieces(value: Any) -> list[str]:
    """The value in braces or brackets, cut where a line may end."""
    if isinstance(value, dict):
        parts = [[f"{_scalar(k, True)}: {_one_line(v)}"] for k, v in value.items()]
        opening, closing = "{", "}"
    elif isinstance(value, list):
        parts = [_pieces(item) if isinstance(item, dict) else [_one_line(item)] for item in value]
        opening, closing = "[", "]"
    else:
        return [_scalar(value, True)]
    pieces = []
    for part in parts:
        pieces += [*part[:-1], part[-1] + ","]
    if not pieces:
        return [opening + closing]
    pieces[0] = opening + pieces[0]
    pieces[-1] = pieces[-1].removesuffix(",") + closing
    return pieces


def _one_line(value: Any) -> str:
    return " ".join(_pieces(value))


def _wrapped(start: str, value: Any, indent: str) -> Iterator[str]:
    line = start
    for place, piece in enumerate(_pieces(value)):
        if place and len(line) + 1 + len(piece) > WIDTH:
            yield line
            line = indent + " "
        # A long note in a row is cut between its words, which YAML joins again.
        words = (
            piece.split(" ") if len(indent) + len(piece) > WIDTH and "  " not in piece else [piece]
        )
        for word in words:
            if word is not words[0] and len(line) + 1 + len(word) > WIDTH:
                yield line
                line = indent + " "
            line += " " + word
    yield line


def _is_flat(value: Any) -> bool:
    items = value.values() if isinstance(value, dict) else value
    return not any(isinstance(item, dict | list) for item in items)


class _Writer:
    def __init__(self, comments: Comments) -> None:
        self.comments = comments

    def _comments(self, place: Place, indent: str, inner_too: bool) -> Iterator[str]:
        for other in list(self.comments):
            if other == place or (inner_too and other[: len(place)] == place):
                yield from (indent + comment for comment in self.comments.pop(other))

    def mapping(self, data: Mapping[str, Any], place: Place, indent: str) -> Iterator[str]:
        for key, value in data.items():
            if not place and key in _SPACED:
                yield ""
            yield from self._entry(f"{indent}{_scalar(key)}:", value, (*place, key), indent)

    def _entry(self, start: str, value: Any, place: Place, indent: str) -> Iterator[str]:
        """`start` is a key with its colon, or a list's dash."""
        key = next(part for part in reversed(place) if isinstance(part, str))
        inner, is_item = indent + "  ", isinstance(place[-1], int)
        if not isinstance(value, dict | list):
            yield from self._comments(place, indent, inner_too=False)
            yield from self._text(start, value, inner)
        elif self._goes_in_braces(start, value, key, is_item):
            yield from self._comments(place, indent, inner_too=True)
            yield from _wrapped(start, value, inner)
        elif isinstance(value, list):
            yield from self._comments(place, indent, inner_too=False)
            yield start
            for index, item in enumerate(value):
                yield from self._entry(f"{inner}-", item, (*place, index), inner)
        else:
            yield from self._comments(place, indent, inner_too=False)
            lines = list(self.mapping(value, place, inner))
            if is_item and not lines[0].lstrip().startswith("#"):
                yield f"{start} {lines.pop(0).lstrip()}"
            else:
                yield start
            yield from lines

    def _goes_in_braces(self, start: str, value: Any, key: str, is_item: bool) -> bool:
        if not value or (key == "rows" and is_item) or key in ("given", "expect"):
            return True
        fits = len(start) + 1 + len(_one_line(value)) <= WIDTH
        if isinstance(value, list):
            is_words = _is_flat(value) and all(len(str(item)) < 40 for item in value)
            long_list = key in ("outputs", "take") and not fits and not start.startswith(" ")
            return (is_words and not long_list and key != "invariants") or (
                key == "suspect" and fits
            )
        return fits and key in _BRACED and '"' not in _one_line(value)

    def _text(self, start: str, value: object, indent: str) -> Iterator[str]:
        line, text = f"{start} {_scalar(value)}", str(value)
        if len(line) <= WIDTH or text != " ".join(text.split()) or not text.isprintable():
            yield line
            return
        yield f"{start} >-"
        yield from textwrap.wrap(
            text,
            WIDTH,
            initial_indent=indent,
            subsequent_indent=indent,
            break_long_words=False,
            break_on_hyphens=False,
        )
