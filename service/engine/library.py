"""One version of each table and rule, compiled on first use and then kept."""

import threading
from collections.abc import Callable, Iterable

from ...standards.definitions.stored import Stored
from ...standards.errors import DefinitionError, UnknownNameError, did_you_mean, quoted
from ...standards.language import tr
from ...standards.limits import RULE_DEPTH
from .compiler import compile_rule
from .rule import Rule
from .tables import Ref, Table

Load = Callable[[Ref], Stored]


class Library:
    def __init__(self, refs: Iterable[Ref], load: Load) -> None:
        self.refs = {ref.id: ref for ref in refs}
        self.load = load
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
            with self._lock:
                if id not in self._rules:
                    self._rules[id] = self._compile(self.ref("rule", id))
        return self._rules[id]

    def _compile(self, ref: Ref) -> Rule:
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
