"""What the package has changed in a definition of which a company has its own version.

Texts and symbols are left out, since they change no result.
"""

import json
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ...standards.definitions.stored import Stored

Fields = dict[str, Any]
Parts = dict[tuple[str, str], Fields]  # by the kind of part and its name
_FOR_DISPLAY = ("symbol", "decimals", "group", "advanced", "headings", "suggest", "detail",
                "labels", "ref", "own")  # fmt: skip
_SETTINGS = ("confidence", "key", "invariants", "take", "include", "check_with", "leads_to",
             "contours")  # fmt: skip


@dataclass(frozen=True)
class Difference:
    """`old`, `new` and `own` hold the fields that differ, or None where the part is absent."""

    part: str  # row, column, input, step, output or setting
    name: str
    change: str  # added, removed or changed
    old: Fields | None
    new: Fields | None
    own: Fields | None
    own_is: str  # old, new or other


def differences(old: Stored, new: Stored, own: Stored) -> list[Difference]:
    before, after, theirs = (json.loads(stored.body) for stored in (old, new, own))
    # A column that comes or goes is one difference, and not one in every row.
    one_sided = before.get("columns", {}).keys() ^ after.get("columns", {}).keys()
    olds, news, owns = (_parts(each, one_sided) for each in (before, after, theirs))
    return [
        _difference(*key, olds.get(key), news.get(key), owns.get(key))
        for key in news | olds
        if olds.get(key) != news.get(key)
    ]


def _difference(
    part: str, name: str, old: Fields | None, new: Fields | None, own: Fields | None
) -> Difference:
    change = "added" if old is None else "removed" if new is None else "changed"
    if old is not None and new is not None:
        differing = [field for field in new | old if old.get(field) != new.get(field)]
        old, new, own = (
            None if fields is None else {field: fields.get(field) for field in differing}
            for fields in (old, new, own)
        )
    own_is = "new" if own == new else "old" if own == old else "other"
    return Difference(part, name, change, old, new, own, own_is)


def _parts(definition: Fields, ignored_columns: set[str]) -> Parts:
    parts: Parts = {}
    for part in ("column", "input"):
        for name, spec in definition.get(f"{part}s", {}).items():
            parts[part, name] = _substance(spec)
    for name, cells in _rows(definition):
        parts["row", name] = {key: cells[key] for key in cells if key not in ignored_columns}
    seen: Counter[str] = Counter()
    for name, fields in _steps(definition.get("steps", []), "", []):
        seen[name] += 1
        parts["step", f"{name} ({seen[name]})" if seen[name] > 1 else name] = fields
    for output in definition.get("outputs", []):
        named = output if isinstance(output, dict) else {output.rpartition(".")[2]: output}
        parts |= {("output", name): {"formula": path} for name, path in named.items()}
    for name in _SETTINGS:
        if name in definition:
            parts["setting", name] = {name: _without_texts(definition[name])}
    return parts


def _rows(table: Fields) -> Iterator[tuple[str, Fields]]:
    columns = list(table.get("columns", {}))
    key = table.get("key") or columns[:1]
    for row in table.get("rows", []):
        cells = dict(zip(columns, row, strict=False))
        name = ", ".join(f"{column} {written(cells.pop(column))}" for column in key)
        remark = row[-1] if len(row) > len(columns) else {}
        yield name, cells | _without_texts(remark)


def _steps(steps: list[Fields], prefix: str, conditions: list[str]) -> Iterator[tuple[str, Fields]]:
    """A block without a name only lends its condition to the steps in it."""
    for step in steps:
        name = step.get("name") or step.get("default")
        fields = _substance({key: step[key] for key in step if key not in ("name", "steps")})
        fields.pop("default", None)
        if "cases" in fields:
            fields["formula"] = "; ".join(map(_case_text, fields.pop("cases")))
        when = [*conditions, *filter(None, [fields.pop("when", None)])]
        if name or fields:
            condition = {"when": " and ".join(when)} if when else {}
            yield prefix + (name or _description(step, fields)), fields | condition
        inside = (f"{prefix}{name}.", []) if name else (prefix, when)
        yield from _steps(step.get("steps", []), *inside)


def _case_text(case: Fields) -> str:
    return " when ".join(case[key] for key in ("formula", "when") if key in case)


def _description(step: Fields, fields: Fields) -> str:
    """A step without a name is known by its text, or else by its formula."""
    text = step.get("label") or step.get("message") or step.get("section")
    return f"“{text['en'] if text else written(next(iter(fields.values())))}”"


def _substance(spec: Fields) -> Fields:
    return {key: value for key, value in _without_texts(spec).items() if key not in _FOR_DISPLAY}


def _without_texts(node: Any) -> Any:
    if isinstance(node, list):
        return [_without_texts(item) for item in node]
    if isinstance(node, dict):
        return {key: _without_texts(value) for key, value in node.items() if not _is_text(value)}
    return node


def _is_text(value: Any) -> bool:
    return isinstance(value, dict) and "en" in value and value.keys() <= {"en", "pl"}


def written(value: Any) -> str:
    """On one line, much as in a YAML file."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {written(each)}" for key, each in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(written, value)) + "]"
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return repr(value).removesuffix(".0")
    return "none" if value is None else str(value)
