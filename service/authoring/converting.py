"""Rewrites a table or a rule of format 1 in format 2, with the same meaning."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from ...standards.definitions.drafts import Draft
from ..engine.compile.compiled import Step
from ..engine.compile.syntax import parse
from ..engine.compile.unit_literals import unit_after, unit_after_in_format_1
from ..engine.library import Library
from ..engine.rule import Rule

Data = dict[str, Any]
_TOP = ("format", "id", "version", "title", "internal", "family", "description", "source", "valid",
        "errata", "task", "find", "confidence", "take", "inputs", "columns", "key", "invariants",
        "steps", "outputs", "headline", "check_with", "leads_to", "figures", "contours", "terms",
        "rows", "examples", "translations")  # fmt: skip
_VALUE = ("label", "symbol", "type", "band", "unit", "choices", "aliases", "default", "optional",
          "over", "min", "up_to", "under", "suspect", "suggest", "applies", "group", "advanced",
          "help")  # fmt: skip
_STEP = ("section", "name", "default", "label", "when", "symbol", "unit", "integer", "decimals",
         "formula", "note", "cases", "lookup", "by", "call", "pass", "with", "parse", "patterns",
         "search", "solve", "between", "steps", "give", "rank", "keep", "check", "doubt", "warn",
         "refuse", "input")  # fmt: skip
_FORMULAS = ("when", "formula", "check", "warn", "refuse", "keep", "solve", "parse", "between",
             "by", "with", "search", "rank", "invariants")  # fmt: skip
_NUMBER = re.compile(
    r"""'[^']*'|"[^"]*"|[A-Za-z][\w.]*|([0-9]+(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?)"""
)


def in_order(data: Data, order: Sequence[str]) -> Data:
    """With these keys first."""
    return {key: data[key] for key in order if key in data} | data


class Conversion:
    """`data` is the new file's content. `notes` say what its author should look at."""

    def __init__(self, draft: Draft, library: Library, version: int) -> None:
        self.notes: list[str] = []
        self._polish: dict[str, str] = {}
        data = self._in_english(draft.document.data) | {"format": 2, "version": version}
        if "invariants" in data:
            data["invariants"] = self._formulas(data["invariants"])
        for part in {"inputs", "columns"} & data.keys():
            for name, spec in data[part].items():
                data[part][name] = in_order(spec, _VALUE) if isinstance(spec, dict) else spec
        if draft.kind == "rule":
            rule = library.rule(draft.id)
            if data.pop("include", None):
                data["take"] = list(_takes(rule))
            data["steps"] = self._steps(data["steps"], rule.steps, rule)
        if self._polish:
            data["translations"] = {"pl": self._polish}
        self.data = in_order(data, _TOP)

    def _in_english(self, node: Any) -> Any:
        if isinstance(node, list):
            return [self._in_english(item) for item in node]
        if not isinstance(node, dict):
            return node
        if "en" not in node or not node.keys() <= {"en", "pl"}:
            return {key: self._in_english(value) for key, value in node.items()}
        english, polish = node["en"], node.get("pl")
        if polish and self._polish.setdefault(english, polish) != polish:
            self.notes.append(f"'{english}' had two translations; '{polish}' was left out.")
        return english

    def _steps(self, written: list[Data], steps: Sequence[Step], rule: Rule) -> list[Data]:
        return [self._step(data, step, rule) for data, step in zip(written, steps, strict=True)]

    def _step(self, data: Data, step: Step, rule: Rule) -> Data:
        data = {key: self._formulas(v) if key in _FORMULAS else v for key, v in data.items()}
        for case in data.get("cases", ()):
            case.update({key: self._formulas(case[key]) for key in _FORMULAS if key in case})
        if "cases" in data:
            data["cases"] = [in_order(case, _STEP) for case in data["cases"]]
        if step.kind in ("formula", "cases") and step.name in rule.inputs:
            data["default"] = data.pop("name")
            for inputs_own in ("symbol", "unit", "integer", "decimals"):
                data.pop(inputs_own, None)
        if data.pop("forward", None):
            amended = data.get("with", {})
            data["pass"] = [path for name, path in step.arguments.items() if name not in amended]
        if "steps" in data:
            data["steps"] = self._steps(data["steps"], step.steps, rule)
        if "rank" in data:
            data["rank"] = [_criterion(formula) for formula in data["rank"]]
            self.notes.append(f"step {step.name}: put each `because` of its `rank` into words.")
        return in_order(data, _STEP)

    def _formulas(self, value: Any) -> Any:
        if isinstance(value, list):
            return [self._formulas(item) for item in value]
        if isinstance(value, dict):
            return {key: v if key == "table" else self._formulas(v) for key, v in value.items()}
        same = _with_brackets(value)
        if same != value:
            self.notes.append(
                f"'{value}' is now '{same}', which is how format 1 read it. If one unit was "
                "meant, take the brackets out."
            )
        return same


def _with_brackets(formula: str) -> str:
    """Around each number that format 2 would read with more of a unit than format 1 did."""
    for match in reversed(list(_NUMBER.finditer(formula))):
        if match[1]:
            end = unit_after_in_format_1(formula, match.end()).end
            if unit_after(formula, match.end()).end != end:
                start = match.start()
                formula = f"{formula[:start]}({formula[start:end]}){formula[end:]}"
    return formula


def _takes(rule: Rule) -> Iterator[Data]:
    for include in rule.definition["include"]:
        inputs, outputs = include.get("only", []), include.get("outputs", [])
        if not inputs and not outputs:
            offered = rule.rules[include["rule"]].format_1_inputs
            inputs = [name for name in offered if name not in include.get("without", ())]
        take = {"rule": include["rule"], "inputs": inputs, "outputs": outputs}
        if inputs or outputs:
            yield {key: value for key, value in take.items() if value}


def _criterion(formula: str) -> Data:
    node = parse(formula)
    if node.kind == "not" and formula.startswith("not "):
        return {"prefer": formula.removeprefix("not "), "because": f"first where {formula[4:]}"}
    if node.kind == "neg" and formula.startswith("-"):
        return {"most": formula.removeprefix("-"), "because": f"the greatest {formula[1:]}"}
    return {"least": formula, "because": f"the least {formula}"}
