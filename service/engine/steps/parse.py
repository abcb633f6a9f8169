"""Takes a designation apart."""

from functools import lru_cache
from typing import Any

from ....standards.errors import InputError, quoted
from ....standards.language import tr, worded
from ..builder import Builder, Step
from ..expressions import compile_formula
from ..patterns import Patterns
from ..shapes import Shape, require


def compile_step(builder: Builder, step: Step, target: str) -> Shape:
    spec = step.spec
    patterns = Patterns(spec["patterns"], spec.get("units", {}))
    blamed = builder.blamed(spec["parse"])

    @lru_cache(maxsize=4096)
    def take_apart(text: str) -> dict[str, Any] | None:
        fields = patterns.take_apart(text)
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
