"""`show_inches` marks a run as one of an inch standard. It changes no value."""

from .....standards.errors import DefinitionError
from ..builder import Builder
from ..compiled import Step
from ..expressions import compile_condition


def compile_step(builder: Builder, step: Step, target: str) -> None:
    if not builder.block.trace:
        raise DefinitionError("`show_inches` cannot be inside a search or a solve")
    with builder.under(f"if {compile_condition(step.spec['show_inches'], builder.scope)}"):
        builder.trace(step, show_inches="True")
