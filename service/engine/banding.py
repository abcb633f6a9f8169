"""Reuses a rule's result across a band of sizes, where the compiler proved that it cannot differ.

The rows read, the warnings and the trace are handed back with it. The memory belongs to one
compiled rule, so a new version of the rule or of a table starts empty.
"""

from bisect import bisect_left
from collections.abc import Callable
from typing import Any

from .scope import Variable

_MOST_REMEMBERED = 20_000


def remembered_by_band(run: Callable[..., Any], inputs: list[Variable]) -> Callable[..., Any]:
    memory: dict[Any, Any] = {}

    def learn(key: Any, reads: list[Any], *values: Any) -> Any:
        rows: list[Any] = []
        warnings: list[Any] = []
        try:
            result = run(rows, [], warnings, *values)
        finally:
            reads += rows
        if len(memory) >= _MOST_REMEMBERED:
            memory.clear()
        known = memory[key] = result, tuple(dict.fromkeys(rows)), warnings
        return known

    namespace: dict[str, Any] = {"recall": memory.get, "learn": learn, "band": bisect_left}
    keys = []
    for variable in inputs:
        code, shape = variable.code, variable.shape
        if shape.kind != "number" or shape.integer:
            keys.append(code)
        elif variable.edges is None:
            return run
        else:
            namespace[f"edges_{code}"] = sorted(map(float, variable.edges))
            keys.append(f"None if {code} is None else band(edges_{code}, {code})")
    names = ", ".join(variable.code for variable in inputs)
    source = (
        f"def run(reads, checks, warnings, {names}):\n"
        f"    key = ({''.join(key + ', ' for key in keys)})\n"
        f"    result, rows, noted = recall(key) or learn(key, reads, {names})\n"
        "    reads += rows\n"
        "    if noted: warnings += noted\n"
        "    return result"
    )
    exec(source, namespace)
    remembering: Callable[..., Any] = namespace["run"]
    return remembering
