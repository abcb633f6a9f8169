"""Which records a newer table or rule touches, and what becomes of them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple

from ...db.queries import Selection
from ...standards.definitions.drafts import read_drafts
from ...standards.errors import InputError
from ...standards.measures.numbers import unambiguous
from ..catalogue.proving import prove
from ..catalogue.store import Store
from ..catalogue.versions import ref_of
from ..engine.documents import Calculation
from ..engine.library import Library
from ..engine.reading_doubts import reading_doubts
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
    old_outcome: str | None = None
    new_outcome: str | None = None

    @property
    def said(self) -> tuple[str, str]:
        """Before and after, as people see it. An old pass may have become incomplete."""
        return self.old_outcome or self.old_verdict, self.new_outcome or self.new_verdict

    @property
    def turned(self) -> bool:
        return self.said[0] != self.said[1]

    def to_dict(self) -> dict[str, Any]:
        return {**vars(self), "changes": [change._asdict() for change in self.changes]}


class _Change(NamedTuple):
    library: Library  # with the newer versions
    targets: list[Ref]  # a record that used an older version of one of these is recomputed
    needed: list[Ref]  # what the targets rest on, and so comes along


def _change(store: Store, target: str | Path | None) -> _Change:
    """A Path is a draft file or folder; a text names a published version."""
    library = store.refresh()
    if target is None:
        return _Change(library, list(library.refs.values()), [])
    if isinstance(target, Path):
        drafts = read_drafts(target)
        library = prove(drafts, library)
        targets = [ref for ref in map(ref_of, drafts) if library.refs[ref.id] == ref]
        rules = [library.rule(ref.id) for ref in targets if ref.kind == "rule"]
    elif (known := library.refs.get(target.partition("@")[0])) and known.kind == "rule":
        rules = [store.rule(target)]
        targets = [rules[0].ref]
    else:
        rules, targets = [], [store.table(target).ref]
    return _Change(library, targets, [ref for rule in rules for ref in rule.uses.values()])


def impact(ledger: Ledger, target: str | Path | None, progress: Progress | None) -> list[Affected]:
    """Changed verdicts first, then changed results, then records that come out the same."""
    change = _change(ledger.store, target)
    trials: dict[tuple[Ref, ...], _Trial] = {}
    found = []
    for entry in ledger.stream(Selection(), progress):
        old, refs = entry.document, tuple(refs_of(entry.document))
        if refs not in trials:
            trials[refs] = _Trial(change, refs, in_use=target is None)
        trial = trials[refs]
        if not trial.relevant:
            continue
        refusal, changes, new_outcome = None, [], None
        with well_formed(entry.id):
            try:
                rule = (ledger.store if target is None else trial.library).rule(old["rule"]["id"])
                doubts = reading_doubts(old.get("doubts", ()))
                new = rule.evaluate(_exact_inputs(old), doubts).content()
            except InputError as error:
                new_verdict, refusal = "refused", str(error)
            else:
                new_verdict, new_outcome = new["verdict"], new["outcome"]
                changes = [each for each in differences(old, new) if _is_changed_output(each, old)]
            affected = Affected(
                entry.id, old["rule"]["id"], old.get("title"), old.get("part"), "",
                old["verdict"], new_verdict, refusal, changes, old.get("outcome"), new_outcome,
            )  # fmt: skip
            # With no target nearly every old record ran an older rule, which is no news.
            touched = target is not None and trial.touches(old)
        if affected.turned or changes or touched:
            found.append(replace(affected, status=ledger.get(entry.id).status))
    return sorted(found, key=lambda item: (not item.turned, not item.changes))


def _exact_inputs(document: Calculation) -> dict[str, Any]:
    return {
        name: unambiguous(f"{item['value']!r} {item['unit']}") if item["unit"] else item["value"]
        for name, item in given_inputs(document).items()
    }


def _is_changed_output(difference: Difference, old: Calculation) -> bool:
    """An output that the old version did not have is no change."""
    return difference.part == "outputs" and difference.name in old["outputs"]


class _Trial:
    """The versions that some records used, with the newer ones put in."""

    def __init__(self, change: _Change, used: Sequence[Ref], in_use: bool) -> None:
        old = {ref.id: ref for ref in used}
        newer = [
            ref
            for ref in change.targets
            if old.get(ref.id, ref) != ref and (in_use or ref.version >= old[ref.id].version)
        ]
        # An imported record's rule may not be published here.
        self.relevant = bool(newer) and (not in_use or used[0].id in change.library.refs)
        self.library = change.library.replacing([*used, *change.needed, *newer])
        before = change.library.replacing(used)
        self.changed_rules = {ref.id for ref in newer if ref.kind == "rule"}
        self.changed_rows: dict[str, set[int]] = {}
        for id in (ref.id for ref in newer if ref.kind == "table" and not in_use):
            kept = {repr(row.values) for row in self.library.table(id).rows}
            rows = before.table(id).rows
            self.changed_rows[id] = {row.read[1] for row in rows if repr(row.values) not in kept}

    def touches(self, document: Calculation) -> bool:
        """Whether the record read a row or ran a rule that has changed."""
        read = document["reads"]
        return (
            any(rows.intersection(read.get(id, ())) for id, rows in self.changed_rows.items())
            or document["rule"]["id"] in self.changed_rules
            or self._ran_changed_rule(document["steps"])
        )

    def _ran_changed_rule(self, steps: Sequence[Mapping[str, Any]]) -> bool:
        return any(
            step.get("rule") in self.changed_rules or self._ran_changed_rule(step.get("steps", ()))
            for step in steps
        )
