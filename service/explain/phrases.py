"""The parts of a formula that read better as words than as signs: conditions and choices."""

from collections.abc import Callable, Mapping, Sequence

from ...standards.language import tr
from ..engine.compile.syntax import Node, Path
from ..engine.shapes import Shape

# A sentence, and what stands for each of its placeholders: one node, or several in a row.
Phrase = tuple[str, Mapping[str, Sequence[Node]]]
ShapeOf = Callable[[Path], Shape]


def phrase_for(node: Node, shape_of: ShapeOf) -> Phrase | None:
    is_negated = node.kind == "not"
    inner = node.args[0] if is_negated else node
    if pair := _condition(inner, shape_of):
        yes, no, parts = pair
        return no if is_negated else yes, parts
    return _value(node) if node.kind == "call" else None


def _condition(
    node: Node, shape_of: ShapeOf
) -> tuple[str, str, Mapping[str, Sequence[Node]]] | None:
    """Its sentence, that of its opposite, and their parts."""
    args = node.args
    sides = {"a": args[:1], "b": args[1:]}
    if node.kind == "in" and args[1].kind == "list":
        listed = {"a": args[:1], "b": args[1].args}
        return tr("{a} is one of {b}"), tr("{a} is none of {b}"), listed
    if node.kind == "compare" and node.value in (("==",), ("!=",)) and args[1].kind == "text":
        same, other = tr("{a} is {b}"), tr("{a} is not {b}")
        return (same, other, sides) if node.value == ("==",) else (other, same, sides)
    if node.kind != "call":
        return None
    if node.value == "given" and len(args) > 1:
        return tr("each of {a} is known"), tr("not each of {a} is known"), {"a": args}
    if (
        node.value == "given"
        and args[0].kind == "name"
        and shape_of(args[0].value).kind == "record"
    ):
        return tr("{a} applies"), tr("{a} does not apply"), sides
    sentences = {
        "given": (tr("{a} is known"), tr("{a} is not known")),
        "begins": (tr("{a} begins with {b}"), tr("{a} does not begin with {b}")),
        "clearly_under": (tr("{a} is under {b}"), tr("{a} is at least {b}")),
        "clearly_over": (tr("{a} is over {b}"), tr("{a} is at most {b}")),
    }
    return (*sentences[node.value], sides) if node.value in sentences else None


def _value(node: Node) -> Phrase | None:
    first, *rest = node.args
    if node.value == "first":
        others = rest[0] if len(rest) == 1 else node._replace(args=tuple(rest))
        return tr("{a} or else {b}"), {"a": [first], "b": [others]}
    if node.value == "if":
        return tr("{a} if {condition} and otherwise {b}"), {
            "condition": [first],
            "a": rest[:1],
            "b": rest[1:],
        }
    if rest and node.value in ("round", "ceil", "floor"):
        rounded = {
            "round": tr("{a} to the nearest {b}"),
            "ceil": tr("{a} rounded up to a multiple of {b}"),
            "floor": tr("{a} rounded down to a multiple of {b}"),
        }
        return rounded[node.value], {"a": [first], "b": rest}
    if node.value == "range":
        return tr("{a} to {b} in steps of {c}"), {"a": [first], "b": rest[:1], "c": rest[1:]}
    sentences = {
        "lower": tr("{a} in small letters"),
        "upper": tr("{a} in capitals"),
        "best": tr("the first of {a}"),
        "count": tr("the number of {a}"),
        "inch_text": tr("{a} written in inches"),
    }
    return (sentences[node.value], {"a": [first]}) if node.value in sentences else None
