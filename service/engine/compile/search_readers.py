"""An entry of a rule's `find.reads`: a pattern that turns a search into the rule's inputs."""

from typing import Any

from ....standards.definitions.specs import ReadingSpec
from ....standards.measures.designations import ANY_STANDARD
from ..reading.patterns import Patterns
from ..shapes import TEXT
from ..table_index import Index
from .compiled import Definitions
from .expressions import compile_condition, compile_formula
from .runtime import FAULTS
from .value_formulas import function_of_values, values_scope


class Reader:
    def __init__(self, spec: ReadingSpec, library: Definitions) -> None:
        self._patterns = Patterns([spec["pattern"]], {}, ANY_STANDARD)
        scope = values_scope(2, {"text": TEXT, **self._patterns.fields})
        self._holds = function_of_values(compile_condition(spec.get("when", "true"), scope))
        self._inputs = {
            name: function_of_values(compile_formula(formula, scope).code)
            for name, formula in spec["with"].items()
        }
        self.names: Index | None = None  # where the text must be listed
        if "listed_in" in spec:
            table = library.table(spec["listed_in"])
            self.names = Index(table, table.key[:1])

    def read(self, text: str) -> dict[str, Any] | None:
        """The rule's inputs, if the text looks like this."""
        fields = self._patterns.take_apart_leniently(text)
        try:
            if fields is None or (self.names and not self.names.find_all(text)):
                return None
            values = {"text": text, **fields}
            if not self._holds(values):
                return None
            return {name: value_of(values) for name, value_of in self._inputs.items()}
        except FAULTS:  # a formula needs an optional field that this text lacks
            return None
