"""Miswrites the rules' formulas, one sign or number at a time, and counts what the cases notice.

`python scripts/mutate_rules.py [RULE ...] [--sample N]` is slow for all rules. A mutant that does
not compile, as when its units disagree, is refused at publishing, and is left out of the count.
"""

import argparse
import json
import random
import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from multiprocessing import Pool
from typing import Any, NamedTuple

import rule_coverage  # noqa: F401  (it puts the tests on the path)

from shafthub.service.catalogue.proving import with_drafts
from shafthub.service.engine.library import Library
from shafthub.standards.definitions.canonical import canonical_bytes
from shafthub.standards.definitions.drafts import Draft, frozen_draft
from shafthub.standards.errors import DefinitionError, InputError

WANTED_SHARE = 0.95
FORMULA_KEYS = ("formula", "check", "solve", "when", "doubt", "warn", "refuse", "keep", "prefer",
                "least", "most", "only")  # fmt: skip
OPPOSITES = [("+", "-"), ("*", "/"), ("<=", ">="), ("<", ">"), ("==", "!="), ("min", "max"),
             ("least", "greatest"), ("floor", "ceil"), ("sin", "cos"), ("sqrt", "cbrt"),
             ("and", "or")]  # fmt: skip
SWAPS = {**dict(OPPOSITES), **{second: first for first, second in OPPOSITES}}
SWAPS |= {"tan": "sin", "ln": "log10", "log10": "ln"}
TOKEN = re.compile(r"'[^']*'|[A-Za-z][\w.]*|[0-9]+(?:\.[0-9]+)?|[<>=!]=|\S")

Place = tuple[str | int, ...]


class Mutant(NamedTuple):
    rule: str
    place: Place
    formula: str
    mutated: str


def formulas(node: Any, place: Place = ()) -> Iterator[tuple[Place, str]]:
    if isinstance(node, str):
        if (
            place[-1] in FORMULA_KEYS
            or place[-2] in ("with", "by", "between")
            or "each" in place[-3:-2]
        ):
            yield place, node
    elif isinstance(node, dict | list):
        for key, child in node.items() if isinstance(node, dict) else enumerate(node):
            yield from formulas(child, (*place, key))


def miswritten(formula: str) -> Iterator[str]:
    """A sign or a function becomes its opposite, and a number other than 0 grows."""
    for token in TOKEN.finditer(formula):
        before, text, after = formula[: token.start()], token[0], formula[token.end() :]
        if text == "-" and not re.search(r"[\w)] $", before):
            yield before + after
        elif text in SWAPS:
            yield before + SWAPS[text] + after
        elif text[0].isdigit() and float(text):
            grown = float(text) + 1 if before.endswith("^") else float(text) * 1.2
            yield f"{before}{grown:g}{after}"


def mutants(drafts: Sequence[Draft]) -> Iterator[Mutant]:
    for draft in drafts:
        for place, formula in formulas(json.loads(draft.body).get("steps"), ("steps",)):
            yield from (Mutant(draft.id, place, formula, each) for each in miswritten(formula))


class Judge:
    def __init__(self, drafts: Sequence[Draft], cases: Sequence[Any]) -> None:
        self.sound = with_drafts(Library((), None), drafts)
        self.cases: dict[str, list[Any]] = defaultdict(list)
        for case in cases:
            self.cases[case.rule].append(case)
        self.rules = sorted(map(self.sound.rule, self.sound.ids("rule")), key=lambda r: r.work)

    def _library_with(self, mutant: Mutant) -> Library:
        node = definition = json.loads(self.sound.load(self.sound.refs[mutant.rule]).body)
        for key in mutant.place[:-1]:
            node = node[key]
        node[mutant.place[-1]] = mutant.mutated
        return with_drafts(self.sound, [frozen_draft(canonical_bytes(definition))])

    def fate(self, mutant: Mutant) -> str:
        library = self._library_with(mutant)
        try:
            library.rule(mutant.rule)
        except DefinitionError:
            return "refused"
        for id in (rule.id for rule in self.rules if mutant.rule in rule.uses):
            try:
                for case in self.cases[id]:
                    if next(case.failures(library.rule(id)), None):
                        return "caught"
            except (InputError, LookupError, TypeError):  # an expected value is not even there
                return "caught"
        return "survived"


_judge: list[Judge] = []


def _fate(mutant: Mutant) -> str:
    if not _judge:
        from helpers import shipped
        from worked import all_cases

        _judge.append(Judge(shipped(), all_cases()))
    return _judge[0].fate(mutant)


def main() -> None:
    from helpers import shipped

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rules", nargs="*", help="by default all")
    parser.add_argument("--sample", type=int, help="try only so many, drawn at random")
    asked = parser.parse_args()
    ids = asked.rules
    chosen = list(mutants([draft for draft in shipped() if draft.id in ids or not ids]))
    if asked.sample and asked.sample < len(chosen):
        print(f"{asked.sample} of {len(chosen)} mutants.")
        chosen = random.Random(1).sample(chosen, asked.sample)
    counts: Counter[str] = Counter()
    with Pool() as pool:
        for mutant, fate in zip(chosen, pool.imap(_fate, chosen, 8), strict=True):
            counts[fate] += 1
            if fate == "survived":
                print(f"{mutant.rule}: {mutant.formula}  →  {mutant.mutated}", flush=True)
    counted = counts["caught"] + counts["survived"]
    share = counts["caught"] / counted
    print(f"Caught {counts['caught']} of {counted} ({share:.1%}).")
    print(f"{counts['refused']} more did not compile.")
    sys.exit(share <= WANTED_SHARE)


if __name__ == "__main__":
    main()
