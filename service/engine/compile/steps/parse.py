"""Takes a designation apart."""

from functools import lru_cache
from typing import Any

from .....standards.errors import InputError, quoted
from .....standards.language import tr, worded
from .....standards.measures.designations import standard_pattern
from ...reading.patterns import Patterns
from ...shapes import Shape
from ..builder import Builder
from ..compiled import Step
from ..expressions import compile_formula
from ..terms import require


def compile_step(builder: Builder, step: Step, target: str) -> Shape:
    spec = step.spec
    standards = standard_pattern(spec.get("standards", ()))
    patterns = Patterns(spec["patterns"], spec.get("units", {}), standards)
    # Format 1 keeps its meaning, also where an optional pattern did not match.
    read = patterns.take_apart_leniently if builder.format > 1 else patterns.take_apart
    blamed = builder.blamed(spec["parse"])

    @lru_cache(maxsize=4096)
    def take_apart(text: str) -> dict[str, Any] | None:
        fields = read(text)
        if fields is None and not spec.get("optional"):
            expected = worded(spec.get("expected"), " | ".join(spec["patterns"]))
            raise InputError(
                tr(
                    "cannot read {text}. Expected {expected}.", text=quoted(text), expected=expected
                ),
                blamed,
            )
        return fields

    text = require(compile_formula(spec["parse"], builder.scope), "text")
    builder.emit(f"{target} = {builder.constant(take_apart)}({text.code})")
    builder.trace(step, value=target)
    return Shape("record", fields=patterns.fields, optional=spec.get("optional", False))
