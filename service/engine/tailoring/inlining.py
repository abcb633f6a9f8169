"""Writes a rule and the rules that it calls as one function, without the steps that cannot run."""

import ast
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any, NamedTuple

from ..banding import EXACT
from ..code import Code
from ..shorthand import Shorthand
from .folding import Knowledge, fields_of
from .values import Names, UnsuitedError, Value, literal

_MOST_LINES = 5000  # after which further calls stay calls
_NAME = re.compile(r"\bt[0-9]+\b")


class Line(NamedTuple):
    depth: int
    text: str
    only_sets: str | None = None  # the line can go if nothing reads this name


def tailored(code: Code, given: Sequence[bool]) -> Callable[..., Any] | None:
    """Takes the three lists and the list of values. None if this code cannot be tailored."""
    writer = _Writer()
    lists = [writer.variable(is_given=True) for _ in range(3)]
    values = [writer.variable(is_given=True) if is_given else literal(None) for is_given in given]
    for place, value in enumerate(values):
        if not value.is_fixed:
            writer.emit(f"{value.code} = values[{place}]")
    try:
        result = writer.inline(code, "run", [*lists, *values], {})
        if result is None:
            return None
        if "given_in_vain" in code.namespace:
            writer.inline(code, "given_in_vain", [lists[2], *values], {})
        shorthand = writer.names.constant(Shorthand)
        writer.emit(f"return {result[0].code}, {shorthand.code}({result[1].code})")
        heading = f"def run({', '.join(each.code for each in lists)}, values):"
        source = "\n".join([heading, *_needed(writer.lines)])
        exec(compile(source, "<tailored rule>", "exec"), writer.names.namespace)
    except (UnsuitedError, LookupError, SyntaxError, RecursionError, MemoryError):
        return None
    function: Callable[..., Any] = writer.names.namespace["run"]
    return function


def _needed(lines: list[Line]) -> list[str]:
    """Goes backwards, so that it knows what is read later."""
    read: set[str] = set()
    kept, next_depth = [], 0
    for depth, text, only_sets in reversed(lines):
        is_empty_block = text.endswith(":") and next_depth <= depth
        if (only_sets and only_sets not in read) or (is_empty_block and text == "else:"):
            continue
        read.update(_NAME.findall(text))
        kept.append("    " * depth + text + (" pass" if is_empty_block else ""))
        next_depth = depth
    return kept[::-1]


class _Writer:
    def __init__(self) -> None:
        self.names = Names()
        self.lines: list[Line] = []
        self._depth = 1
        self._written = 0
        self._varying: set[str] | None = None  # inside a search, the names that it assigns
        self._stop = self.names.constant(ArithmeticError)

    def emit(self, text: str, only_sets: str | None = None) -> None:
        self.lines.append(Line(self._depth, text, only_sets))
        self._written += 1

    def variable(self, is_given: bool = False, is_record: bool = False) -> Value:
        name = self.names.fresh()
        if self._varying is not None:
            self._varying.add(name)
        return Value(name, is_given=is_given, is_record=is_record, cannot_fail=True)

    def stored(self, value: Value) -> Value:
        name = self.variable().code
        self.emit(f"{name} = {value.code}", name if value.cannot_fail else None)
        return value.named(name)

    def plain(self, node: ast.expr, known: Knowledge) -> Value:
        """The value as a name or a literal."""
        if isinstance(node, ast.Dict):
            return self._record(self._fields(node, known))
        value = known.value(node)
        return value if value.is_plain else self.stored(value)

    def _fields(self, node: ast.Dict, known: Knowledge) -> dict[str, Value]:
        return {key: self.plain(item, known) for key, item in fields_of(node)}

    def _trace_entry(self, node: ast.expr, known: Knowledge) -> str:
        if not isinstance(node, ast.Dict):
            return self.plain(node, known).code
        fields = self._fields(node, known)
        if [key for key, field in fields.items() if not field.is_fixed] == ["value"]:
            return f"({self._template(fields).code}, {fields['value'].code})"
        return self._record(fields).code

    def _template(self, fields: dict[str, Value]) -> Value:
        return self.names.constant({key: field.fixed for key, field in fields.items()})

    def _record(self, fields: dict[str, Value]) -> Value:
        """Copying a dict and filling in what varies is much quicker than building one."""
        template = self._template(fields)
        if all(field.is_fixed for field in fields.values()):
            return template
        record = self.variable(is_given=True, is_record=True)
        self.emit(f"{record.code} = {template.code}.copy()", record.code)
        for key, field in fields.items():
            if not field.is_fixed:
                self.emit(f"{record.code}[{key!r}] = {field.code}", record.code)
        return record._replace(fields=fields)

    @contextmanager
    def _apart(self, deeper: int) -> Iterator[list[Line]]:
        outer, self.lines = self.lines, []
        self._depth += deeper
        try:
            yield self.lines
        finally:
            self.lines = outer
            self._depth -= deeper

    def inline(
        self, code: Code, function: str, arguments: Sequence[Value], truths: dict[str, bool]
    ) -> list[Value] | None:
        """What the function returns, or None if it always raises."""
        (tree,) = (
            node
            for node in ast.parse(code.text).body
            if isinstance(node, ast.FunctionDef) and node.name == function
        )
        known = Knowledge(self.names, code.namespace)
        known.variables = dict(zip((each.arg for each in tree.args.args), arguments, strict=True))
        known.truths = truths
        match tree.body:
            case [*body, ast.Return(ast.Tuple(returned))]:
                pass
            case body:
                returned = []
        if not self._block(code, body, known):
            return None
        return [self.plain(node, known) for node in returned]

    def _block(self, code: Code, body: Sequence[ast.stmt], known: Knowledge) -> bool:
        """False if the run cannot get past it."""
        return all(self._statement(code, statement, known) for statement in body)

    def _statement(self, code: Code, statement: ast.stmt, known: Knowledge) -> bool:
        match statement:
            case ast.Assign(
                [ast.Tuple([ast.Name(outputs), ast.Name(steps)])], ast.Call(ast.Name(name), nodes)
            ):
                returned = self._call(code, name, [self.plain(n, known) for n in nodes], known)
                if returned is None:
                    return False
                known.variables[outputs], known.variables[steps] = returned
            case ast.Assign([ast.Name(name)], ast.Constant(int(0) as count)) if count is not False:
                known.variables[name] = self.stored(literal(0))  # a search counts its trials in it
            case ast.Assign([ast.Name(name)], node):
                known.variables[name] = self.plain(node, known)
            case ast.AugAssign(ast.Name(name), ast.Add(), node):
                self.emit(f"{known.variables[name].code} += {known.value(node).code}")
            case ast.Expr(ast.Call(ast.Attribute(ast.Name("steps"), "append"), [node])):
                # A search does not keep the trace of its trials.
                steps, entry = known.variables["steps"].code, self._trace_entry(node, known)
                self.emit(f"{steps}.append({entry})", steps)
            case ast.Expr(node):
                # Nothing remembers a tailored run by its band, so that mark is not needed.
                if not _marks_an_exact_use(node):
                    self.emit(known.value(node).code)
            case ast.If(test, yes, no):
                return self._if(code, known.value(test), yes, no, known)
            case ast.For(ast.Name(name), items, body):
                self._for(code, name, known.value(items), body, known)
            case ast.Raise():
                self.emit(f"raise {self._stop.code}")
                return False
            case ast.Break() | ast.Continue():
                self.emit(ast.unparse(statement))
                return False
            case ast.Pass():
                pass
            case _:
                raise UnsuitedError
        return True

    def _call(
        self, code: Code, name: str, arguments: Sequence[Value], known: Knowledge
    ) -> list[Value] | None:
        callee = code.callees[name]
        if self._pays_to_inline(callee, arguments[3:]):
            with suppress(UnsuitedError):
                truths = dict(known.truths)
                with self._apart(0) as lines:
                    returned = self.inline(callee, "run", arguments, truths)
                self.lines += lines
                known.truths = truths
                return returned
        outputs, steps = self.variable(True, is_record=True), self.variable(True)
        function = self.names.constant(code.namespace[name])
        codes = ", ".join(argument.code for argument in arguments)
        self.emit(f"{outputs.code}, {steps.code} = {function.code}({codes})")
        return [outputs, steps]

    def _pays_to_inline(self, callee: Code, values: Sequence[Value]) -> bool:
        if callee.bands or self._written > _MOST_LINES:
            return False
        if not callee.is_large:
            return True
        if self._varying is None:
            return self._depth == 1  # under a condition it may never run
        # Otherwise the call keeps its last answer.
        return any(value.code in self._varying for value in values)

    def _if(
        self, code: Code, test: Value, yes: list[ast.stmt], no: list[ast.stmt], known: Knowledge
    ) -> bool:
        truth = known.truth(test)
        if truth is not None:
            return self._block(code, yes if truth else no, known)
        blocks, open_ends = [], []
        for body, truth in ((yes, True), (no, False)):
            inner = known.branch(test, truth)
            with self._apart(1) as lines:
                if self._block(code, body, inner):
                    open_ends.append((lines, inner))
            blocks.append(lines)
        if len(open_ends) == 1:
            known.variables = open_ends[0][1].variables
            known.truths.update(open_ends[0][1].truths)
        elif open_ends:
            known.variables = self._joined(open_ends)
        self.emit(f"if {test.code}:")
        self.lines += blocks[0]
        self.emit("else:")
        self.lines += blocks[1]
        return bool(open_ends)

    def _joined(self, ends: list[tuple[list[Line], Knowledge]]) -> dict[str, Value]:
        """Where two branches leave a name with different values, both set one new name."""
        (first_lines, first), (second_lines, second) = ends
        variables = {}
        for name, one in first.variables.items():
            other = second.variables.get(name)
            if other is None:
                continue
            if one.code == other.code:
                variables[name] = one
                continue
            variables[name] = both = self.variable(one.is_given and other.is_given)
            for lines, value in ((first_lines, one), (second_lines, other)):
                lines.append(Line(self._depth + 1, f"{both.code} = {value.code}", both.code))
        return variables

    def _for(
        self, code: Code, name: str, items: Value, body: list[ast.stmt], known: Knowledge
    ) -> None:
        outer, inner = self._varying, known.branch()
        self._varying = set() if outer is None else outer
        try:
            inner.variables[name] = item = self.variable()
            self.emit(f"for {item.code} in {items.code}:")
            with self._apart(1) as lines:
                self._block(code, body, inner)
            self.lines += lines
        finally:
            self._varying = outer


def _marks_an_exact_use(node: ast.expr) -> bool:
    match node:
        case ast.Call(ast.Attribute(ast.Name("reads")), [ast.Tuple() as mark]):
            return bool(ast.literal_eval(mark) == EXACT)
    return False
