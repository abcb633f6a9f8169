"""The state of one rule's compilation, which each step kind adds to."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any, NamedTuple

from ...standards.definitions.specs import StepSpec
from ...standards.errors import DefinitionError
from ...standards.language import PLACEHOLDER, Wording, filled, worded
from ...standards.limits import BLOCK_DEPTH
from .display import value_text
from .runtime import NAMESPACE
from .scope import Scope, Variable
from .shapes import Shape
from .shown import quantity_text, with_inches
from .syntax import RESERVED, walk
from .tables import Ref, Table

if TYPE_CHECKING:
    from .library import Library
    from .rule import Rule


class Step:
    """What errors and explanations need to know about a compiled step."""

    def __init__(self, kind: str, name: str, spec: StepSpec, rule: str, scope: Scope) -> None:
        self.kind = kind
        self.name = name
        self.spec = spec
        self.rule = rule
        self.shape: Shape | None = None
        self.steps: list[Step] = []  # of a search or a solve
        self.scope = scope  # the names that its formulas see
        self.table: Table | None = None
        self.callee: Rule | None = None
        self.arguments: dict[str, str] = {}  # the formula for each of the callee's inputs
        self.passed_on: dict[str, tuple[str, ...]] = {}  # arguments that are the caller's names
        self.blame: dict[str, str | None] = {}  # the callee's input -> the caller's


class Block(NamedTuple):
    """Where steps are being written: the rule itself, or the body of a search or a solve."""

    scope: Scope
    trace: str | None  # the list that takes the steps' values
    warnings: str
    searching: bool = False
    repeats: int = 1
    depth: int = 0


class Message(NamedTuple):
    wording: Wording
    shapes: Mapping[str, Shape]

    def text(self, values: Mapping[str, Any], term: Callable[[str], str] = str) -> str:
        """For people, in their language and units."""
        texts = self._texts(values, term, lambda v, s: quantity_text(v, s.shown_as, s.decimals))
        return filled(with_inches(worded(self.wording)), texts)

    def recorded_text(self, values: Mapping[str, Any], term: Callable[[str], str]) -> str:
        """In the rule's own units."""
        texts = self._texts(values, term, lambda v, s: value_text(v, s.unit, s.decimals))
        return filled(worded(self.wording), texts)

    def _texts(
        self,
        values: Mapping[str, Any],
        term: Callable[[str], str],
        write: Callable[[Any, Shape], str],
    ) -> dict[str, str]:
        texts = {}
        for name, shape in self.shapes.items():
            value, shape = values.get(name), shape.item or shape
            if isinstance(value, str):
                texts[name] = term(value)
            elif isinstance(value, list) and shape.kind == "text":
                texts[name] = value_text([term(word) for word in value])
            else:
                texts[name] = write(value, shape)
        return texts


class Builder:
    def __init__(
        self,
        ref: Ref,
        format: int,
        library: "Library",
        compile_steps: Callable[["Builder", Sequence[StepSpec]], list[Step]],
    ) -> None:
        self.id = ref.id
        self.format = format
        self.library = library
        self.compile_steps = compile_steps
        self.partly_banded = False  # whether some runs use a size itself, and not its band
        self.block = Block(Scope(format), "steps", "warnings")
        self.lines: list[str] = []
        self.origins: list[Step | None] = [None]  # by line number, to name the step in an error
        self.namespace: dict[str, Any] = dict(NAMESPACE, __origins__=self.origins)
        self.step: Step | None = None
        self.sizes: list[Variable] = []  # the inputs that may fall into bands
        self.uses = {ref.id: ref}
        self.messages: dict[str, Message] = {}  # of warnings and doubts, by name
        self.checks: dict[str, Step] = {}
        self.calls: dict[str, Rule] = {}  # by the step's name
        self.terms: dict[str, Wording] = {}
        self.open_inputs: set[str] = set()  # optional inputs that a step may still fill in
        self.work = self.traced = self.depth = 0
        self.checking = False  # whether a check can count in its verdict
        self._indent = 0
        self._names = 0

    @property
    def scope(self) -> Scope:
        return self.block.scope

    def emit(self, line: str, at: int | None = None) -> None:
        at = len(self.lines) if at is None else at
        self.lines.insert(at, "    " * self._indent + line)
        self.origins.insert(at + 1, self.step)

    @contextmanager
    def under(self, heading: str) -> Iterator[None]:
        self.emit(heading + ":")
        self._indent += 1
        yield
        self._indent -= 1

    @contextmanager
    def inside(self, warnings: str, repeats: int, searching: bool) -> Iterator[None]:
        outer, step = self.block, self.step
        if outer.depth >= BLOCK_DEPTH:
            raise DefinitionError(f"searches and solves nest {BLOCK_DEPTH} deep at most")
        self.block = Block(
            outer.scope.copy(), None, warnings, searching, outer.repeats * repeats, outer.depth + 1
        )
        yield
        self.spend(0)
        self.block, self.step = outer, step

    def fresh(self) -> str:
        self._names += 1
        return f"v{self._names}"

    def constant(self, value: Any) -> str:
        name = self.fresh()
        self.namespace[name] = value
        return name

    def define(self, name: str, variable: Variable) -> None:
        if name in self.open_inputs and self.format > 1:
            raise DefinitionError(
                f"'{name}' is an input. To give it a value where the user gives none, write "
                f"`default: {name}` instead of `name`"
            )
        if name in self.scope or name in RESERVED:
            raise DefinitionError(f"the name '{name}' is taken")
        self.scope[name] = variable

    def spend(self, work: int, traced: int = 0) -> None:
        self.work += (work + self.scope.list_work) * self.block.repeats
        self.scope.list_work = 0
        self.traced += traced if self.block.trace else 0

    def trace(self, step: Step, **fields: str) -> None:
        if self.block.trace:
            entry = "".join(f", {name!r}: {code}" for name, code in fields.items())
            self.emit(f"{self.block.trace}.append({{'name': {step.name!r}{entry}}})")

    def table(self, id: str) -> Table:
        table = self.library.table(id)
        self.uses[id] = table.ref
        self.terms.update(table.definition.get("terms", {}))
        return table

    def rule(self, id: str) -> "Rule":
        rule = self.library.rule(id)
        self.uses.update(rule.uses)
        self.terms.update(rule.terms)
        self.partly_banded |= rule.partly_banded
        self.depth = max(self.depth, rule.depth + 1)
        return rule

    def blamed(self, formula: str) -> str | None:
        """The first input that a formula's value comes from."""
        names = []
        for node in walk(self.scope.parse(formula)):
            if node.kind == "name":
                names.append(node.value[0])
            elif node.kind == "text":
                names += [path.partition(".")[0] for path in PLACEHOLDER.findall(node.value)]
        return next(filter(None, (self.scope.variable(name).input for name in names)), None)

    def message(self, text: Wording, recorded: bool) -> tuple[Message, str]:
        """A message and the code for its placeholders' values."""
        read = self.scope.use if recorded else self.scope.peek
        # A translation is outside the hash in format 2, so it must not decide what is recorded.
        texts = text.values() if self.format == 1 else [text["en"]]
        names = dict.fromkeys(PLACEHOLDER.findall(" ".join(texts)))
        terms = {name: read(tuple(name.split("."))) for name in names}
        code = ", ".join(f"{name!r}: {term.code}" for name, term in terms.items())
        shapes = {name: term.shape for name, term in terms.items()}
        return Message(text, shapes), "{" + code + "}"
