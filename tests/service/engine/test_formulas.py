import math

import pytest
from helpers import rule_of
from hypothesis import given, settings
from hypothesis import strategies as st

from shafthub import DefinitionError, InputError
from shafthub.service.engine.compile.syntax import parse
from shafthub.service.engine.shapes import NUMBER
from shafthub.service.explain.notation import Formula, Notation, Operand


def value_of(formula, unit=None, x=2):
    declared = f"\n    unit: {unit}" if unit else ""
    body = f"inputs: {{x: {{}}, gap: {{unit: µm, optional: true}}}}\nsteps:\n  - name: y{declared}\n    formula: |-\n      {formula}"
    return rule_of(body).evaluate({"x": x})["y"]


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("1 + x * 3 - 4 / x", None, 5), ("-x^2", None, -4), ("x^3^2", None, 512), ("x^-1", None, 0.5),
        ("8 / x / x", None, 2), ("8 - x - x", None, 4), ("50 mm + 43 µm", "mm", 50.043),
        ("2 * 200 N·m / 50 mm", "kN", 8), ("1 kW / 1000 rpm", "N·m", 30 / math.pi),
        ("sqrt(9 mm * 16 mm)", "µm", 12000), ("sin(30°)", None, 0.5), ("atan(1)", "°", 45),
        ("max(1 mm, 20 µm)", "mm", 1), ("ceil(0.1 * 3, 0.1)", None, 0.3), ("round(2.5)", None, 3),
        ("floor(7.9 mm, 500 µm)", "mm", 7.5), ("first(gap, 1 mm)", "µm", 1000), ("given(gap)", None, False),
        ("1 < x <= 2 and not x == 3", None, True), ("x not in [1, 3]", None, True),
        ("if(x > 1, 'a', 'b')", None, "a"), ("'{x}x{x}'", None, "2x2"), ("sum(range(1, 4, 1))", None, 10),
    ],
)  # fmt: skip
def test_value(formula, unit, expected):
    assert value_of(formula, unit) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("1 / (x - 2)", "division by zero"), ("sqrt(-x)", "negative root"), ("(-x)^0.5", "negative root"),
        ("ln(x - 2)", "outside its domain"), ("9^9^9^x", "overflow"), ("exp(700) * exp(700)", "overflow"),
        ("exp(700) * exp(700) * 0", "overflow"), ("gap + 1 µm", "not given"),
        ("min(1, exp(700) * exp(700) * 0)", "overflow"), ("x / (exp(700) * exp(700))", "overflow"),
        ("exp(700) * exp(700) * 0 > 1", "overflow"),
    ],
)  # fmt: skip
def test_a_fault_names_the_step(formula, cause):
    with pytest.raises(InputError, match=f"step y of t.rule .*{cause}"):
        value_of(formula)


@pytest.mark.parametrize(
    "formula",
    [
        "x.__class__", "x.real", "__import__('os')", "open('f')", "(lambda: 1)()", "[y for y in x]", "x[0]",
        "x; 1", "'a' * 9", "'{x.real}'", "reads", "InputError('a')", "range(1, 1000000, 1)", "(" * 500 + "x" + ")" * 500,
        "+".join("x" * 900), "x" * 3000, "1e999", "(1 mm)^1000",
    ],
    ids=lambda formula: formula[:20],
)  # fmt: skip
def test_python_and_unbounded_work_are_out_of_reach(formula):
    with pytest.raises(DefinitionError):
        value_of(formula)


def test_text_in_a_formula_stays_text():
    assert value_of('''"'); import os; ('\\"''') == "'); import os; ('\\"


PIECES = [*"+-*/^(),[]<", "x", "gap", "0", "2", "1e15", "3 mm", "'a'", " and ", " not ", " in ", "==", "none", "true",
          *(f"{name}(" for name in ("sqrt", "max", "first", "if", "given", "best", "count", "round", "range", "sum", "upper"))]  # fmt: skip
LEAVES = st.sampled_from(
    ["x", "gap", "0", "2", "1e15", "3 mm", "'a'", "none", "true", "[1, 2]", "pi"]
)
TREES = st.recursive(
    LEAVES,
    lambda inner: (
        st.builds(
            "({} {} {})".format, inner, st.sampled_from([*"+-*/^<", "==", "and", "in"]), inner
        )
        | st.builds(
            lambda f, args: f + ", ".join(args) + ")",
            st.sampled_from([p for p in PIECES if len(p) > 1 and p[-1] == "("]),
            st.lists(inner, min_size=1, max_size=3),
        )
    ),
    max_leaves=6,
)


@settings(max_examples=1500)
@given(
    TREES
    | st.lists(st.sampled_from(PIECES), min_size=1, max_size=8).map("".join)
    | st.text(max_size=20)
)
def test_any_formula_is_a_value_or_an_input_error(formula):
    try:
        value = value_of(formula)
    except InputError as error:
        assert str(error)
    else:
        assert not isinstance(value, float) or math.isfinite(value)


ARITHMETIC = st.recursive(
    st.sampled_from(["x", "2", "3"]),
    lambda inner: (
        st.builds("({} {} {})".format, inner, st.sampled_from("+-*/"), inner)
        | inner.map("(-{})".format)
        | inner.map("({}^2)".format)
    ),
    max_leaves=8,
)


@settings(max_examples=300)
@given(ARITHMETIC)
def test_the_written_formula_means_what_was_evaluated(formula):
    written = Notation().substituted(
        Formula(parse(formula), lambda path: Operand(NUMBER, -1.5, True))
    )
    as_python = written.translate(str.maketrans({"·": "*", "−": "-", "²": "**2"}))
    try:
        expected = eval(formula.replace("^", "**"), {"x": -1.5})
    except ZeroDivisionError:
        return
    assert eval(as_python) == pytest.approx(expected, abs=1e-9)
