"""A published definition as a YAML file again. Its comments were never stored."""

import json
from typing import Any

from ...standards.definitions.stored import Stored
from .converting import in_order
from .yaml_writer import yaml_text

_HEAD = ("format", "id", "version", "title", "internal", "family", "description", "source", "valid",
         "errata", "task", "find", "confidence", "take", "include", "inputs", "columns", "key",
         "invariants", "steps")  # fmt: skip
_TAIL = ("examples", "translations")
_STEP_HEAD = ("section", "name", "default", "label", "when")
# The keys of these are the author's own names, among which `en` is not a language.
_BY_NAME = ("aliases", "by", "with", "units", "search", "give", "outputs", "given", "expect")


def stored_yaml(stored: Stored, version: int) -> str:
    """In the format that it was published in, with its examples and translations."""
    content = json.loads(stored.body) | {"version": version}
    examples = content.pop("examples", None)  # format 1 has them inside the hash
    annex = {"examples": examples, **stored.annex()}
    content |= {part: annex[part] for part in _TAIL if annex.get(part)}
    return yaml_text(in_order(_as_written(content, ""), _HEAD))


def _as_written(node: Any, key: str) -> Any:
    if isinstance(node, list):
        return [_as_written(item, key) for item in node]
    if isinstance(node, bool):
        return str(node).lower()
    if isinstance(node, float):
        return repr(node).removesuffix(".0")
    if not isinstance(node, dict):
        return node
    if list(node) == ["en"] and isinstance(node["en"], str) and key not in _BY_NAME:
        return node["en"]
    written = {name: _as_written(value, name) for name, value in node.items()}
    return in_order(written, _STEP_HEAD) if key == "steps" else written
