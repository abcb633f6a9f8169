"""Format 2 as a JSON Schema, from which an editor completes and checks a file."""

import json
from typing import Any

from pydantic import TypeAdapter

from ...standards.schema import common, rule, steps, table

Schema = dict[str, Any]
# An editor reads `0.3` and `true` as a number and a truth, where shafthub reads them as text.
_ANY_SCALAR = ["string", "number", "boolean"]
_SHORTHANDS = ("Column", "Take")  # these may be written as one word


def json_schema() -> Schema:
    schema = TypeAdapter(table.Table | rule.Rule | rule.InputSet).json_schema()
    models = vars(common) | vars(table) | vars(rule) | vars(steps)
    for name, part in schema["$defs"].items():
        keys = models[name].keys_in(2)
        part["properties"] = {k: _loosened(v) for k, v in part["properties"].items() if k in keys}
        if "format" in part["properties"]:
            part["properties"]["format"] = {"const": 2}
            part["required"] = sorted({"format", *part["required"]})
    parts = schema["$defs"]
    parts["Wording"] = {"type": _ANY_SCALAR, "description": "A text for people, in English."}
    parts["Column"]["properties"]["band"] = {"type": ["string", "null"], "description": "Its unit."}
    given = {"type": [*_ANY_SCALAR, "array", "object"]}
    parts["Example"]["properties"]["given"] = {"type": "object", "additionalProperties": given}
    for name in _SHORTHANDS:
        parts[name] = {"anyOf": [{"type": "string"}, parts[name]]}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "A table, a rule or a set of inputs for shafthub, in format 2",
        **schema,
    }


def json_schema_text() -> str:
    return json.dumps(json_schema(), indent=1, ensure_ascii=False) + "\n"


def _loosened(node: Any) -> Any:
    if isinstance(node, list):
        return [_loosened(item) for item in node]
    if not isinstance(node, dict):
        return node
    node = {"anyOf" if key == "oneOf" else key: _loosened(value) for key, value in node.items()}
    if node.get("type") == "string" and not node.keys() & {"enum", "pattern", "const"}:
        node["type"] = _ANY_SCALAR
    return node
