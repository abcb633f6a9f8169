"""Rewrites one expression, working out the parts whose values are known."""

import ast
from collections.abc import Mapping, Sequence
from typing import Any

from ..runtime import NAMESPACE
from .values import Names, UnsuitedError, Value, has_literal, literal

_SIGNS: dict[type, str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**", ast.USub: "-",
    ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!=",
    ast.In: "in",
}  # fmt: skip


class Knowledge:
    """What holds at one place in one rule's code."""

    def __init__(self, names: Names, constants: Mapping[str, Any]) -> None:
        self.names = names
        self.constants = constants  # the rule's own namespace
        self.variables: dict[str, Value] = {}  # by their names in the rule's general code
        self.truths: dict[str, bool] = {}  # conditions that were tested on the way here

    def branch(self, test: Value | None = None, truth: bool = True) -> "Knowledge":
        inner = Knowledge(self.names, self.constants)
        inner.variables, inner.truths = dict(self.variables), dict(self.truths)
        if test:
            inner.truths[test.code] = truth
        return inner

    def truth(self, test: Value) -> bool | None:
        """None if only the run can tell."""
        if test.is_fixed:
            return bool(test.fixed)
        if test.is_record and test.is_plain:
            return True
        return self.truths.get(test.code)

    def value(self, node: ast.expr) -> Value:
        match node:
            case ast.Constant(value):
                return literal(value)
            case ast.Name(name):
                return self.variables.get(name) or self.names.constant(self.constants[name])
            case ast.NamedExpr(ast.Name(name), inner):
                return self._held(name, self.value(inner))
            case ast.BoolOp(sign, operands):
                return self._and_or(isinstance(sign, ast.And), operands)
            case ast.IfExp(test, yes, no):
                return self._choice(self.value(test), yes, no)
            case ast.Compare(left, [ast.Is() | ast.IsNot() as sign], [ast.Constant(None)]):
                return self._presence(self.value(left), isinstance(sign, ast.IsNot))
            case ast.Compare(left, [sign], [right]) | ast.BinOp(left, sign, right):
                return self._operation(f"({{}} {_SIGNS[type(sign)]} {{}})", [left, right])
            case ast.UnaryOp(ast.Not(), operand):
                return self._operation("(not {})", [operand])
            case ast.UnaryOp(sign, operand):
                return self._operation(f"({_SIGNS[type(sign)]}{{}})", [operand])
            case ast.Tuple(items):
                return self._operation(f"({'{}, ' * len(items)})", items)
            case ast.List([]):
                return Value("[]", is_given=True, cannot_fail=True)
            case ast.Dict():
                fields = [f"{key!r}: {self.value(item).code}" for key, item in fields_of(node)]
                return Value(f"{{{', '.join(fields)}}}", is_given=True)
            case ast.Subscript(holder, ast.Constant(key)):
                return self._field(self.value(holder), key)
            case ast.Attribute(holder, name):
                return Value(f"{self.value(holder).code}.{name}")
            case ast.Call():
                return self._call(node)
            case ast.ListComp(item, [ast.comprehension(ast.Name("item"), items, [])]):
                return Value(f"[{ast.unparse(item)} for item in {self.value(items).code}]")
        raise UnsuitedError

    def _held(self, name: str, value: Value) -> Value:
        if value.is_plain:
            self.variables[name] = value
            return value
        self.variables[name] = held = value.named(self.names.fresh())
        return Value(f"({held.code} := {value.code})", is_given=value.is_given)

    def _and_or(self, is_and: bool, operands: Sequence[ast.expr]) -> Value:
        """An operand that cannot decide is left out; one that does decide is the last."""
        kept = []
        for operand in operands:
            value = self.value(operand)
            truth = self.truth(value)
            if truth != is_and or operand is operands[-1]:
                kept.append(value)
            if truth == (not is_and):
                break
        if len(kept) == 1:
            return kept[0]
        joined = (" and " if is_and else " or ").join(value.code for value in kept)
        return Value(f"({joined})", is_given=all(value.is_given for value in kept))

    def _choice(self, test: Value, yes: ast.expr, no: ast.expr) -> Value:
        truth = self.truth(test)
        if truth is not None:
            return self.value(yes if truth else no)
        # Each side has its own copy, since a `held` inside one must not show in the other.
        first, second = self.branch().value(yes), self.branch().value(no)
        code = f"({first.code} if {test.code} else {second.code})"
        return Value(code, is_given=first.is_given and second.is_given)

    def _presence(self, value: Value, asks_if_given: bool) -> Value:
        if value.is_fixed or (value.is_plain and value.is_given):
            return literal(value.is_given == asks_if_given)
        given, absent = f"({value.code} is not None)", f"({value.code} is None)"
        for test, means_given in ((given, True), (absent, False)):
            if test in self.truths:
                return literal((self.truths[test] == means_given) == asks_if_given)
        return Value(given if asks_if_given else absent, is_given=True)

    def _operation(self, form: str, operands: Sequence[ast.expr]) -> Value:
        values = [self.value(operand) for operand in operands]
        code = form.format(*(value.code for value in values))
        return self._worked_out(code, values) or Value(code, is_given=True)

    def _worked_out(self, code: str, operands: Sequence[Value]) -> Value | None:
        if not all(operand.is_fixed for operand in operands):
            return None
        try:
            result = eval(code, self.names.namespace)
        except Exception:
            return None  # it must fail in the run, and only if the run gets here
        return literal(result) if has_literal(result) else None

    def _field(self, holder: Value, key: Any) -> Value:
        if holder.fields and holder.is_plain:
            return holder.fields[key]
        if holder.is_fixed:
            holder = self.names.constant(holder.fixed)  # Python warns of `None["x"]`
        code = f"{holder.code}[{key!r}]"
        cannot_fail = holder.is_record and holder.is_plain
        return self._worked_out(code, [holder]) or Value(code, cannot_fail=cannot_fail)

    def _call(self, node: ast.Call) -> Value:
        function, arguments = self.value(node.func), [self.value(each) for each in node.args]
        if function.fixed in (NAMESPACE["least"], NAMESPACE["greatest"]):
            present = [each for each in arguments if each.is_given or not each.is_fixed]
            if len(present) == 1:
                return present[0]
        codes = [argument.code for argument in arguments]
        codes += [ast.unparse(keyword) for keyword in node.keywords]
        code = f"{function.code}({', '.join(codes)})"
        is_arithmetic = isinstance(node.func, ast.Name) and node.func.id in NAMESPACE
        return (self._worked_out(code, arguments) if is_arithmetic else None) or Value(code)


def fields_of(node: ast.Dict) -> list[tuple[str, ast.expr]]:
    return [
        (ast.literal_eval(key), item)
        for key, item in zip(node.keys, node.values, strict=True)
        if key is not None
    ]
