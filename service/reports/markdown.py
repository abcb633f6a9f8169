"""The report as Markdown, with its figures embedded at the end."""

import re
from base64 import b64encode
from collections.abc import Iterable, Iterator, Sequence

from ..explain.notation import Notation
from ..explain.sheet import Sheet
from .block_types import Block
from .blocks import Report, footer

# Inline marks, what starts a list, and addresses that would link by themselves.
_MARKUP = re.compile(
    r"[\\`*\[\]<>|#!~&$@]|(?<![^\W_])_|_(?![^\W_])|^[-+=]|(?<=^\d)[.)]|:(?=//)|(?<=www)\."
)


def _text(text: str) -> str:
    return _MARKUP.sub(lambda mark: "\\" + mark[0], " ".join(text.split()))


def _table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [
        list(map(_text, headings)),
        ["---"] * len(headings),
        *([*map(_text, row)] for row in rows),
    ]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)


def _heading(text: str, level: int) -> str:
    return f"{'#' * min(level + 1, 6)} {_text(text)}"


def _paragraphs(blocks: Iterable[Block], images: list[str]) -> Iterator[str]:
    for block in blocks:
        match block["type"]:
            case "heading":
                yield _heading(block["text"], block["level"])
            case "group":
                yield _heading(block["title"], block["level"])
                yield from _paragraphs(block["blocks"], images)
            case "facts":
                yield _table(["", ""], block["rows"])
            case "verdict":
                yield f"**{_text(block['text'])}.** {_text(block['detail'])}"
            case "items":
                yield _table(
                    [""] * 4,
                    (
                        [r["label"], r["symbol"] or "", r["text"], r["remark"]]
                        for r in block["rows"]
                    ),
                )
            case "checks":
                rows = [
                    [r["label"], r["value"], r["limit"], r["percent"], r["word"]]
                    for r in block["rows"]
                ]
                yield _table(block["labels"], rows)
            case "grid":
                yield _table(
                    [", ".join(filter(None, (h["label"], h["unit"]))) for h in block["headings"]],
                    block["rows"],
                )
            case "notes":
                yield "\n".join(f"- {_text(text)}" for text in block["texts"])
            case "text":
                yield _text(block["text"])
            case "step":
                label = block["label"] + (f" ({block['note']})" if block["note"] else "")
                outcome = f" → {block['outcome']}" if block["outcome"] else ""
                yield "- " + _text(
                    f"{label}: "
                    f"{' '.join([*block['sides'], block['text']]).replace(' ; ', ';')}{outcome}"
                )
            case "figures":
                for figure in block["figures"]:
                    images.append(b64encode(figure["svg"].encode()).decode())
                    yield f"![{_text(figure['caption'])}][figure-{len(images)}]"


def markdown_report(sheet: Sheet) -> bytes:
    images: list[str] = []
    body = list(_paragraphs(Report(sheet, Notation(), appendix=True).blocks(), images))
    links = [f"[figure-{n}]: data:image/svg+xml;base64,{data}" for n, data in enumerate(images, 1)]
    text = "\n\n".join([f"# {_text(sheet.title)}", _text(footer(sheet)), *body, *links])
    return re.sub(r"(?m)^(- .*)\n\n(?=- )", r"\1\n", text).encode() + b"\n"
