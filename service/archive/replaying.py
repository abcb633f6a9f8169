"""Recomputes records from the versions that they name."""

from dataclasses import dataclass, field
from typing import Any

from ...db.queries import Selection
from ...standards.errors import InputError
from ..engine.documents import Calculation
from ..engine.reading_doubts import reading_doubts
from ..engine.result import Result
from .comparing import Difference, differences
from .ledger import Ledger, Progress
from .records import given_inputs, well_formed

MOST_REPORTED = 100
_COMPUTED = ("verdict", "outcome", "doubts", "outputs", "checks", "warnings", "steps", "reads")


@dataclass
class Replay:
    """How many records were recomputed, and how those that came out otherwise differ."""

    records: int = 0
    differing: int = 0
    differences: dict[str, list[Difference]] = field(default_factory=dict)  # of the first hundred

    @property
    def ok(self) -> bool:
        return not self.differing

    def to_dict(self) -> dict[str, Any]:
        listed = {id: [d._asdict() for d in found] for id, found in self.differences.items()}
        return {"ok": self.ok, **vars(self), "differences": listed}


def recomputed(ledger: Ledger, document: Calculation) -> Result:
    rule, given = ledger.rule_of(document), given_inputs(document)
    values = [given[name]["value"] if name in given else None for name in rule.inputs]
    return rule.run(values, doubts=reading_doubts(document.get("doubts", ())))


def replay_differences(ledger: Ledger, document: Calculation) -> list[Difference]:
    try:
        content = recomputed(ledger, document).content()
    except InputError as error:
        return [Difference("verdict", "verdict", document["verdict"], f"refused: {error}")]
    if all(content.get(part) == document.get(part) for part in _COMPUTED if part in document):
        return []
    return differences(document, content)


def replay(ledger: Ledger, selection: Selection, progress: Progress | None) -> Replay:
    outcome = Replay()
    for entry in ledger.stream(selection, progress):
        outcome.records += 1
        with well_formed(entry.id):
            found = replay_differences(ledger, entry.document)
        if found:
            outcome.differing += 1
            if outcome.differing <= MOST_REPORTED:
                outcome.differences[entry.id] = found
    return outcome
