"""One version of each table and rule, compiled on first use and then kept."""

import threading
from collections.abc import Callable, Iterable

from ...standards.definitions.stored import Stored
from ...standards.errors import DefinitionError, UnknownNameError, did_you_mean, quoted
from ...standards.language import tr
from ...standards.limits import RULE_DEPTH
from .compile.compiled import CompiledRule
from .compile.compiler import compile_rule
from .rule import Rule
from .tables import Ref, Table

Load = Callable[[Ref], Stored]

# The libraries of a process share compiled rules. One version of a rule has a variant for each set
# of versions that it reaches.
_shared: dict[Ref, tuple[CompiledRule, ...]] = {}
_MOST_SHARED, _MOST_VARIANTS = 1000, 8


class Library:
    def __init__(self, refs: Iterable[Ref], load: Load) -> None:
        self.refs = {ref.id: ref for ref in refs}
        self.load = load
        self._compiled: dict[str, CompiledRule] = {}
        self._rules: dict[str, Rule] = {}
        self._tables: dict[str, Table] = {}
        self._compiling: list[str] = []
        self._lock = threading.RLock()

    def replacing(self, refs: Iterable[Ref], load: Load | None = None) -> "Library":
        """A library in which these versions stand in for the present ones."""
        return Library([*self.refs.values(), *refs], load or self.load)

    def ids(self, kind: str) -> list[str]:
        return sorted(id for id, ref in self.refs.items() if ref.kind == kind)

    def ref(self, kind: str, id: str) -> Ref:
        ref = self.refs.get(id)
        if ref is None or ref.kind != kind:
            name = quoted(id)
            unknown = (
                tr("there is no rule {name}.", name=name)
                if kind == "rule"
                else tr("there is no table {name}.", name=name)
            )
            raise UnknownNameError(unknown + did_you_mean(id, self.ids(kind)))
        return ref

    def table(self, id: str) -> Table:
        if id not in self._tables:
            ref = self.ref("table", id)
            self._tables[id] = Table(ref, self.load(ref).table)
        return self._tables[id]

    def rule(self, id: str) -> Rule:
        if id not in self._rules:
            self._rules.setdefault(id, Rule(self.compiled(id), self))
        return self._rules[id]

    def compiled(self, id: str) -> CompiledRule:
        if id not in self._compiled:
            with self._lock:
                if id not in self._compiled:
                    self._compiled[id] = self._shared_or_compiled(self.ref("rule", id))
        return self._compiled[id]

    def _shared_or_compiled(self, ref: Ref) -> CompiledRule:
        known = _shared.get(ref, ())
        for rule in known:
            if rule.uses.items() <= self.refs.items() and self._may_share(rule):
                return rule
        rule = self._compile(ref)
        if self._may_share(rule):
            if len(_shared) >= _MOST_SHARED:
                _shared.clear()
            _shared[ref] = (rule, *known[: _MOST_VARIANTS - 1])
        return rule

    def _may_share(self, rule: CompiledRule) -> bool:
        """Loading also checks that this library's own copy of each definition is sound."""
        return not any(self.load(ref).may_be_translated for ref in rule.uses.values())

    def _compile(self, ref: Ref) -> CompiledRule:
        if ref.id in self._compiling:
            raise DefinitionError(
                f"rules call in a circle: {' → '.join([*self._compiling, ref.id])}"
            )
        if len(self._compiling) > RULE_DEPTH:
            raise DefinitionError(f"rules call one another over {RULE_DEPTH} deep")
        self._compiling.append(ref.id)
        try:
            return compile_rule(ref, self.load(ref), self)
        except DefinitionError as error:
            error.definition = error.definition or ref.id
            raise
        except (OverflowError, ZeroDivisionError, RecursionError):
            raise DefinitionError("its units or its nesting are out of range", (), ref.id) from None
        finally:
            self._compiling.pop()


def library_of(rule: CompiledRule) -> Library:
    """The library that handed out this rule, which may be the rule of a result."""
    assert isinstance(rule, Rule) and isinstance(rule.library, Library)
    return rule.library
