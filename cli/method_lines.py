"""A rule's method on the terminal."""

from collections.abc import Sequence

from ..service.explain.method import Entry, Method
from ..standards.language import tr
from .terminal import heading, print_prose
from .worked_lines import print_formula, print_sources

_DEEPEST_INDENT = 16


def print_method(method: Method, details: bool) -> None:
    if not method.entries:
        return
    heading(tr("Method"))
    _print_entries(method, method.entries, details, "  ")
    if not details:
        print_prose(
            tr("--details adds the refusals, the warnings and all that is only named here."),
            dim=True,
        )
    print_sources(method.footnotes)


def _print_entries(method: Method, entries: Sequence[Entry], details: bool, indent: str) -> None:
    deeper = (indent + "  ")[:_DEEPEST_INDENT]
    for entry in entries:
        if entry.kind == "plumbing" and not details:
            continue
        title = _title(entry, method.footnotes.mark(entry.citation))
        rows = [
            [
                piece
                for piece in (row.formula, row.text, method.footnotes.mark(row.citation))
                if piece
            ]
            for row in entry.rows
        ]
        if len(rows) == 1 and not entry.inner:
            print_formula([f"{title}:", *rows[0]], indent)
            continue
        print_prose(title, indent, underline=bool(entry.inner))
        for row in rows:
            print_formula(row, indent + "    ")
        if details or not entry.is_detail:
            _print_entries(method, entry.inner, details, deeper)


def _title(entry: Entry, mark: str) -> str:
    title = ": ".join(dict.fromkeys(filter(None, (entry.tag, entry.label))))
    beside = [entry.refers_to or entry.unit, tr("as above") if entry.is_repeat else ""]
    title += f" ({', '.join(filter(None, beside))})" if any(beside) else ""
    title += ", " + tr("only if {condition}", condition=entry.when) if entry.when else ""
    return f"{title} {mark}".strip()
