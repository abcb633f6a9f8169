"""A rule's method from top to bottom, with the rules that it calls set in their places."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from ...standards.errors import InputError
from ...standards.language import tr, tr_in, worded
from ..engine.compile.compiled import CompiledRule, Step, all_steps
from ..engine.record_types import TraceEntry
from ..engine.rule import Rule
from .citations import Citation, Footnotes, citation_of, citation_of_rule
from .names import Names
from .notation import Notation
from .step_rows import Row, StepRows


@dataclass
class Entry:
    """One step."""

    kind: str
    label: str
    rows: list[Row] = field(default_factory=list)
    unit: str = ""
    when: str = ""  # in the notation for words
    citation: Citation | None = None
    refers_to: str | None = None  # a rule's or a table's id
    inner: list["Entry"] = field(default_factory=list)
    is_repeat: bool = False  # a call of a rule that stands further up
    is_detail: bool = False  # it is no part of the method's main line
    is_in_example: bool = True

    @property
    def tag(self) -> str:
        return {
            "check": tr("Check"),
            "doubt": tr("Doubt"),
            "warn": tr("Warning"),
            "refuse": tr("Refusal"),
            "search": tr_in("a step", "Search"),
            "lookup": tr("Table"),
        }.get(self.kind, "")


class Method:
    """`marks` writes formulas, and `words` the conditions and all else that must wrap as text."""

    def __init__(self, rule: Rule, marks: Notation, words: Notation, calls: bool = True) -> None:
        """Without `calls`, a called rule is only named."""
        self.marks, self.words = marks, words
        self.footnotes = Footnotes()
        self._shown = {rule.id} if calls else set(rule.rules)
        self._calls, self._terms = calls, rule.terms
        self._ran: set[tuple[str, str]] = set()
        with suppress(InputError):
            self._ran.update(_ran(rule.id, rule.evaluate(rule.example_inputs).content()["steps"]))
        self.entries = self._of_rule(rule, is_detail=False)

    def _of_rule(self, rule: CompiledRule, is_detail: bool) -> list[Entry]:
        """Its plumbing comes last, in one entry."""
        plumbing: list[Entry] = []
        names = Names(rule, lambda word: self._term(rule, word))
        entries = self._entries(names, rule.steps, citation_of_rule(rule), plumbing, is_detail)
        if plumbing:
            label = tr("Refusals, warnings and the passing of values")
            entries.append(Entry("plumbing", label, inner=plumbing, is_detail=True))
        return entries

    def _entries(
        self,
        names: Names,
        steps: Sequence[Step],
        around: Citation,
        plumbing: list[Entry],
        is_detail: bool,
    ) -> list[Entry]:
        entries: list[Entry] = []
        into = entries
        for step in steps:
            citation = citation_of(step.spec, around)
            writer = StepRows(names, step, citation, self.marks, self.words)
            entry = Entry(step.kind, writer.label(), writer.rows(), when=writer.when())
            entry.unit = (step.shape and step.shape.unit) or ""
            entry.refers_to = step.spec.get("call") or step.spec.get("lookup") or _searched(step)
            entry.is_detail = step.spec.get("detail", False) and step.kind not in (
                "formula",
                "cases",
            )
            entry.is_in_example = not self._ran or any(
                (names.rule.id, each.name) in self._ran for each in all_steps([step])
            )
            entry.citation = writer.citation_of_step()
            inner_plumbing: list[Entry] = []
            hidden = is_detail or entry.is_detail
            entry.inner = self._entries(names, step.steps, citation, inner_plumbing, hidden)
            if inner_plumbing:  # they keep their block's heading and condition
                plumbing.append(
                    Entry("section", entry.label, when=entry.when, inner=inner_plumbing)
                )
            if step.callee:
                self._set_in(entry, step.callee, hidden)
                if passed := writer.passed_on():
                    plumbing.append(Entry("passing", entry.label, [passed]))
            if writer.is_plumbing():
                plumbing.append(entry)
            elif step.kind == "section" and not step.steps:
                entry.is_in_example, into = True, entry.inner
                entries.append(entry)
            elif step.kind == "section":
                into = entries
                entries.append(entry)
            else:
                into.append(entry)
        return [each for each in entries if each.kind != "section" or each.inner]

    def _term(self, rule: CompiledRule, word: str) -> str:
        """A called rule may leave it to its caller to say a choice in words."""
        return worded(rule.terms.get(word) or self._terms.get(word), word)

    def _set_in(self, entry: Entry, callee: CompiledRule, is_detail: bool) -> None:
        """A rule stands at its first call, and again at its first one in the main line."""
        names = [callee.id, *([f"{callee.id} in detail"] if is_detail else [])]
        entry.is_repeat = self._calls and not self._shown.isdisjoint(names)
        if self._shown.isdisjoint(names):
            self._shown.add(names[-1])
            entry.inner = self._of_rule(callee, is_detail)


def _searched(step: Step) -> str | None:
    """The table whose rows a search tries."""
    domains = step.spec.get("search", {}).values()
    return next((domain["table"] for domain in domains if not isinstance(domain, str)), None)


def _ran(rule: str, trace: Sequence[TraceEntry]) -> Iterator[tuple[str, str]]:
    """Each step of the trace, with its rule."""
    for entry in trace:
        yield rule, entry["name"]
        yield from _ran(entry.get("rule", rule), entry.get("steps", ()))
