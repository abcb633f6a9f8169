"""With an inch standard a bare size may be meant in inches or in millimetres, so it is asked about.

An input says under `needs_units` which of its values select such a standard.
"""

from collections.abc import Mapping
from typing import Any

from ....standards.errors import InputError
from ....standards.language import tr
from ....standards.measures.numbers import unit_of
from ..wording.digits import plain
from .inputs import Input


def refuse_bare_sizes(
    inputs: Mapping[str, Input], values: list[Any], typed: Mapping[str, Any]
) -> None:
    for item, value in zip(inputs.values(), values, strict=True):
        if (
            item.unit == "mm"
            and value
            and not unit_of(item.without_own_name(str(typed[item.name])))
        ):
            raise InputError(
                tr(
                    "with an inch standard, a size needs its unit. Did you mean '{bare} in' or "
                    "'{bare} mm'?",
                    bare=plain(value),
                ),
                item.name,
            )
