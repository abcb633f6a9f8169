"""Reuses a rule's result across a band of sizes, where the compiler proved that it cannot differ.

The rows read, the warnings and the trace are handed back with it. The memory belongs to one
compiled rule, so a new version of the rule or of a table starts empty.
"""

from bisect import bisect_left
from collections.abc import Callable
from typing import Any

from .scope import Variable

_MOST_REMEMBERED = 20_000
# Put among the rows read by a step that uses a size itself, so that this run is not remembered.
EXACT = ("", 0)


def is_size(variable: Variable) -> bool:
    return variable.shape.kind == "number" and not variable.shape.integer


def exact_use(size: Variable) -> str:
    return f"if {size.code} is not None: reads.append({EXACT!r})"


def remembered_by_band(run: Callable[..., Any], inputs: list[Variable]) -> Callable[..., Any]:
    memory: dict[Any, Any] = {}

    def learn(key: Any, reads: list[Any], *values: Any) -> Any:
        rows: list[Any] = []
        warnings: list[Any] = []
        try:
            outputs, steps = run(rows, [], warnings, *values)
        finally:
            reads += rows
        if EXACT in rows:
            return (outputs, steps), rows, warnings
        if len(memory) >= _MOST_REMEMBERED:
            memory.clear()
        known = (outputs, steps), tuple(dict.fromkeys(rows)), warnings
        memory[key] = known
        return known

    namespace: dict[str, Any] = {
        "recall": memory.get, "learn": learn, "band": bisect_left, "work_out": run,
    }  # fmt: skip
    keys, none_given = [], []
    for variable in inputs:
        code, shape = variable.code, variable.shape
        if not is_size(variable):
            keys.append(code)
        elif variable.edges is not None:
            namespace[f"edges_{code}"] = sorted(map(float, variable.edges))
            keys.append(f"None if {code} is None else band(edges_{code}, {code})")
        elif shape.optional:
            none_given.append(f"{code} is None")
        else:
            return run
    names = ", ".join(variable.code for variable in inputs)
    source = (
        f"def run(reads, checks, warnings, {names}):\n"
        f"    if not ({' and '.join(none_given) or True}):\n"
        f"        return work_out(reads, checks, warnings, {names})\n"
        f"    key = ({''.join(key + ', ' for key in keys)})\n"
        f"    result, rows, noted = recall(key) or learn(key, reads, {names})\n"
        "    reads += rows\n"
        "    if noted: warnings += noted\n"
        "    return result"
    )
    exec(source, namespace)
    remembering: Callable[..., Any] = namespace["run"]
    return remembering


def remembering_the_last(run: Callable[..., Any]) -> Callable[..., Any]:
    """A search's trials often call a large sub-rule with the same values, one after another."""
    last: Any = None

    def remembering(reads: list[Any], checks: list[Any], warnings: list[Any], *values: Any) -> Any:
        nonlocal last
        known = last
        if known is not None and known[0] == values:
            _, result, rows, judged, noted = known
            reads += rows
            checks += judged
            warnings += noted
            return result
        rows, judged, noted = len(reads), len(checks), len(warnings)
        result = run(reads, checks, warnings, *values)
        last = values, result, reads[rows:], checks[judged:], warnings[noted:]
        return result

    return remembering
