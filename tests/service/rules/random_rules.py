"""Seeded rules of no meaning, with every kind of step that decides what runs."""

import yaml

INPUTS = {"a": {}, "b": {"optional": True}, "c": {"default": "2", "min": -3}}
FIXED = ("0", "1", "2.5", "(-3)", "1e15")
NUMBERS = (
    "({n} + {n})", "({n} - {n})", "({n} * {n})", "({n} / {n})", "({n} ^ 2)", "({n} ^ 12)", "(-{n})",
    "sqrt({n})", "abs({n})", "min({n}, {n})", "least({v}, {n})", "greatest({v}, {v})",
    "first({v}, {n})", "first({v}, {v}, {n})", "if({t}, {n}, {n})", "round({n})",
)  # fmt: skip
TRUTHS = (
    "({n} < {n})", "({v} >= 1)", "({n} == {n})", "given({v})", "(not given({v}))",
    "given({v}, {v})", "({t} and {t})", "({t} or {t})", "(not {t})", "({n} in [0, 2])",
)  # fmt: skip


def _formula(pick, names, forms, depth=2):
    if forms is NUMBERS and (depth <= 0 or pick.random() < 0.3):
        return pick.choice([*names, *names, *FIXED])
    text = pick.choice(forms if depth > 0 else TRUTHS[:6])
    while "{" in text:
        before, _, rest = text.partition("{")
        if rest[0] == "v":
            part = pick.choice(names)
        else:
            part = _formula(pick, names, NUMBERS if rest[0] == "n" else TRUTHS, depth - 1)
        text = before + part + rest[2:]
    return text


def _step(pick, names, name, kind):
    """The step, and the names of the numbers that it gives."""

    def number(more=()):
        return _formula(pick, [*names, *more], NUMBERS)

    def truth(more=()):
        return _formula(pick, [*names, *more], TRUTHS)

    if kind == "formula":
        return {"formula": number()}, [name]
    if kind == "cases":
        return {"cases": [{"when": truth(), "formula": number()} for _ in range(2)]}, [name]
    if kind == "check":
        return {"check": f"{number()} <= {number()}"}, []
    if kind in ("warn", "doubt", "refuse"):
        return {kind: f"{truth()} and {truth()}", "message": "It is {a}."}, []
    if kind == "call":
        given = {"a": number(), pick.choice("bc"): pick.choice(names)}
        manner = pick.choice(({}, {}, {"quiet": True}, {"optional": True}))
        return {"call": "t.inner", "with": given, **manner}, [f"{name}.y"]
    trial = {"name": "tried", "call": "t.inner", "with": {"a": "x", "b": pick.choice(names)}}
    search = {"search": {"x": "[0, 1, 2, 5]"}, "give": ["x", "tried.passed"]}
    search["steps"] = [{"keep": truth(["x"])}, trial]
    return search | pick.choice(({"limit": 2}, {"rank": [{"most": "x", "because": "larger"}]})), []


def random_rule(pick, may_call):
    """The YAML of a rule with the output `y`. One that may call, calls `t.inner`."""
    kinds = ["formula", "formula", "cases", "check", "warn", "doubt", "refuse"]
    kinds += ["call", "call", "call", "search"] if may_call else []
    names, steps = list(INPUTS), []
    for number in range(5):
        step, gives = _step(pick, names, f"s{number}", pick.choice(kinds))
        if "message" not in step and pick.random() < 0.3:
            step["when"] = _formula(pick, names, TRUTHS)
        steps.append(step if "refuse" in step else {"name": f"s{number}", **step})
        names += gives
    steps.append({"default": "b", "formula": "first(a, c)"})
    steps.append({"name": "y", "formula": f"first({pick.choice(names)}, b)"})
    return yaml.safe_dump({"format": 2, "inputs": INPUTS, "steps": steps, "outputs": ["y"]})
