"""What a record's inputs give with other versions than its own."""

from typing import Any

from ...standards.errors import InputError, ShafthubError
from ...standards.measures.numbers import unambiguous
from ..catalogue.store import Store
from ..engine.reading.doubts import reading_doubts
from ..engine.record_types import Calculation
from ..engine.result import Result
from ..engine.rule import Rule
from .records import given_inputs, refs_of, well_formed


def worked_again(rule: Rule, document: Calculation) -> Result:
    exact: dict[str, Any] = {
        name: unambiguous(f"{item['value']!r} {item['unit']}") if item["unit"] else item["value"]
        for name, item in given_inputs(document).items()
    }
    return rule.evaluate(exact, reading_doubts(rule.id, document.get("doubts", ())))


def other_outcome(store: Store, document: Calculation) -> str | None:
    """Today's outcome, or `refused`, where it differs from the record's.

    None also where it cannot be told: the rule is not published here, or something is damaged.
    """
    try:
        with well_formed("?"):
            in_use, used = store.library().refs, refs_of(document)
            if all(in_use.get(ref.id) == ref for ref in used):
                return None
            rule = store.rule(used[0].id)
            try:
                result = worked_again(rule, document)
            except InputError:
                return "refused"
            today = result.outcome or result.verdict
            return None if today == (document.get("outcome") or document["verdict"]) else today
    except ShafthubError:
        return None
