"""Tells a temperature from a difference of two. In °F only the first is shifted by 32."""

from .scope import Scope
from .syntax import Node

_PICKING = ("min", "max", "least", "greatest", "first")


def temperatures_in(node: Node, scope: Scope) -> int | None:
    """How often the scale's zero counts in a formula: 1 in `t + 5 K`, 0 in `t - 20 °C`.

    None where the formula holds in °C alone, as `2 * t` does.
    """
    if node.kind == "number":
        return int(node.value.unit == "°C")
    if node.kind == "name":
        shape = scope.peek(node.value).shape
        return int((shape.item or shape).shown_as == "°C")
    args = [arg for arg in node.args if arg.kind != "none"]
    found = [temperatures_in(arg, scope) for arg in args]
    counts = [count for count in found if count is not None]
    if len(counts) < len(found):
        return None
    if not any(counts):
        return 0
    if node.kind == "+":
        return sum(counts)
    if node.kind == "-":
        return counts[0] - counts[1]
    if node.kind == "compare" or node.value in ("clearly_under", "clearly_over"):
        return 0 if len(set(counts)) == 1 else None
    if node.kind == "call" and node.value in (*_PICKING, "if"):
        choices = counts[1:] if node.value == "if" else counts
        return choices[0] if len(set(choices)) == 1 else None
    return 0 if node.kind == "call" and node.value == "given" else None
