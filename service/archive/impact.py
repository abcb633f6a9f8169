"""Which records a newer table or rule touches, and what becomes of them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ...db.queries import Selection
from ...standards.definitions.drafts import read_drafts
from ...standards.errors import InputError
from ..catalogue.proving import prove
from ..catalogue.store import Store, ref_of
from ..engine.library import Library
from ..engine.tables import Ref
from .comparing import Difference, differences
from .ledger import Ledger, Progress
from .records import given_inputs, refs_of, well_formed


@dataclass(frozen=True)
class Affected:
    id: str
    rule: str
    title: str | None
    part: str | None
    status: str
    old_verdict: str
    new_verdict: str  # `refused` when the newer version no longer takes the record's inputs
    refusal: str | None
    changes: list[Difference]  # of outputs

    def to_dict(self) -> dict[str, Any]:
        return {**vars(self), "changes": [change._asdict() for change in self.changes]}


def newer_versions(store: Store, target: str | Path) -> tuple[Library, list[Ref]]:
    """A Path is a draft file or folder; a text names a published version."""
    library = store.refresh()
    if isinstance(target, Path):
        drafts = read_drafts(target)
        trial = prove(drafts, library)
        return trial, [ref for ref in map(ref_of, drafts) if trial.refs[ref.id] == ref]
    known = library.refs.get(target.partition("@")[0])
    return library, [
        (store.rule(target) if known and known.kind == "rule" else store.table(target)).ref
    ]


def impact(ledger: Ledger, target: str | Path, progress: Progress | None) -> list[Affected]:
    """Changed verdicts first, then changed results, then records that come out the same."""
    base, newer = newer_versions(ledger.store, target)
    trials: dict[tuple[Ref, ...], _Trial] = {}
    found = []
    for entry in ledger.stream(Selection(), progress):
        refs = tuple(refs_of(entry.document))
        if refs not in trials:
            trials[refs] = _Trial(base, refs, newer)
        with well_formed(entry.id):
            outcome = trials[refs].outcome(entry.document)
        if outcome:
            document = entry.document
            found.append(
                Affected(
                    entry.id, document["rule"]["id"], document.get("title"), document.get("part"),
                    ledger.get(entry.id).status, document["verdict"], *outcome,
                )
            )  # fmt: skip
    return sorted(found, key=lambda item: (item.old_verdict == item.new_verdict, not item.changes))


class _Trial:
    """The versions that some records used, with the newer ones put in."""

    def __init__(self, base: Library, used: Sequence[Ref], newer: Sequence[Ref]) -> None:
        old = {ref.id: ref for ref in used}
        newer = [
            n for n in newer if n.id in old and n != old[n.id] and n.version >= old[n.id].version
        ]
        self.library, before = base.replacing([*used, *newer]), base.replacing(used)
        self.relevant = bool(newer)
        self.changed_rules = {ref.id for ref in newer if ref.kind == "rule"}
        self.changed_rows: dict[str, set[int]] = {}
        for id in (ref.id for ref in newer if ref.kind == "table"):
            kept = {repr(row.values) for row in self.library.table(id).rows}
            rows = before.table(id).rows
            self.changed_rows[id] = {row.read[1] for row in rows if repr(row.values) not in kept}

    def outcome(
        self, document: Mapping[str, Any]
    ) -> tuple[str, str | None, list[Difference]] | None:
        if not self.relevant:
            return None
        # Every user of the table is recomputed: a new row can answer a look-up that found none.
        typed = {
            name: f"{item['value']!r} {item['unit']}" if item["unit"] else item["value"]
            for name, item in given_inputs(document).items()
        }
        try:
            content = self.library.rule(document["rule"]["id"]).evaluate(typed).content()
        except InputError as error:
            return "refused", str(error), []
        changes = [change for change in differences(document, content) if change.part == "outputs"]
        read = document["reads"]
        touched = (
            any(rows.intersection(read.get(id, ())) for id, rows in self.changed_rows.items())
            or document["rule"]["id"] in self.changed_rules
            or self._ran_changed_rule(document["steps"])
        )
        if touched or changes or content["verdict"] != document["verdict"]:
            return content["verdict"], None, changes
        return None

    def _ran_changed_rule(self, steps: Sequence[Mapping[str, Any]]) -> bool:
        return any(
            step.get("rule") in self.changed_rules or self._ran_changed_rule(step.get("steps", ()))
            for step in steps
        )
