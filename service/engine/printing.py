"""A result at a Python prompt and in a notebook."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ...standards.language import worded
from .display import value_text

if TYPE_CHECKING:
    from .result import Result


def _heading(result: "Result") -> str:
    rule = result.rule
    heading = f"{rule.title} ({rule.id}@{rule.ref.version})"
    return f"{heading}: {result.outcome.upper()}" if result.outcome else heading


def _rows(result: "Result") -> Iterator[tuple[str, str, str]]:
    for name, value in result.items():
        shape = result.rule.outputs[name]
        if shape.item and shape.item.fields and value is not None:
            yield name, f"{len(value)} rows", worded(shape.label)
        elif value is not None and not shape.fields:
            shown = shape.item or shape
            yield name, value_text(value, shown.unit, shown.decimals), worded(shape.label)


def _notes(result: "Result") -> Iterator[str]:
    for check in result.checks:
        step = result.rule.library.rule(check["rule"]).checks[check["name"]]
        used = "" if check["utilisation"] is None else f", {check['utilisation']:.1%}"
        label = worded(step.spec.get("label"), step.spec["check"])
        yield f"{'pass' if check['passed'] else 'FAIL'}{used}: {label}"
    yield from (f"doubt: {doubt['message']}" for doubt in result.doubts)
    yield from (f"warning: {warning['message']}" for warning in result.warnings)


def as_text(result: "Result") -> str:
    rows = list(_rows(result))
    width = max((len(name) for name, _, _ in rows), default=0)
    lines = [f"  {name:<{width}}  {text}" for name, text, _ in rows]
    return "\n".join([_heading(result), *lines, *_notes(result)])


def as_html(result: "Result") -> str:
    from html import escape

    rows = "".join(
        f"<tr><td><code>{escape(name)}</code></td><td>{escape(text)}</td><td>{escape(label)}</td></tr>"
        for name, text, label in _rows(result)
    )
    notes = "".join(f"<li>{escape(note)}</li>" for note in _notes(result))
    return f"<strong>{escape(_heading(result))}</strong><table>{rows}</table><ul>{notes}</ul>"
