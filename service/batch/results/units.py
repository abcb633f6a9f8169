"""The units of a result file. Only a workbook's cells can carry theirs, so only they convert."""

from collections.abc import Sequence
from contextlib import suppress

from ....standards.errors import InputError
from ....standards.measures.systems import AUTO, INCH, current_units
from ...engine.rule import Rule
from ...engine.wording.quantities import units_for
from ..reading.cells import Case

ROWS_TRIED = 20


def result_units(rule: Rule, ending: str, first_cases: Sequence[Case]) -> str:
    """The units that were asked for, or inches for a workbook that begins with an inch standard."""
    if ending in (".jsonl", ".ndjson"):
        return AUTO
    if ending != ".xlsx" or current_units() != AUTO:
        return current_units()
    units = AUTO
    for case in first_cases:
        with suppress(InputError):  # the run itself says why
            if not isinstance(case.typed, str):
                units = units_for(rule.evaluate(case.typed).content()["steps"])
                if units != INCH:
                    break
    return units
