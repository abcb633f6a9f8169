"""Which input a heading names, and whether one that names none looks as if it should."""

import re
import unicodedata
from collections.abc import Collection, Iterable, Mapping
from difflib import SequenceMatcher
from typing import NamedTuple

from ....standards.definitions.specs import InputSpec
from ....standards.language import in_every_language
from ....standards.measures.designations import without_accents
from ....standards.measures.quantities import measures
from ...engine.reading.inputs import Input
from ...engine.reading.paths import input_at
from ...engine.rule import Rule

# From the surest match to the least sure.
MAPPED, EXACT_NAME, NAME, LABEL, SHARED_LABEL, SYMBOL = range(6)
_BRACKETED_UNIT = re.compile(r"(.+?)\s*(?:\[(.*)\]|\((.*)\))")
_NO_UNIT = ("", "-", "–", "—", "1")
_LOAD_UNITS = ("N·m", "N", "kW", "rpm", "°C", "MPa")
_LOAD_WORDS = re.compile(
    "torq|moment|load|force|power|speed|factor|coeff|safety|friction|temp(?!l)|shock|thrust|pressure"
    "|obciaz|\\bsil[ay]|\\bmoc|predkos|obrot|wspolcz|\\bwsp\\b|tarci|nacisk|bezpiecz"
    "|kraft|last(?:ung|fall)|leistung|drehzahl|faktor|beiwert|reib|sicherheit|pressung|couple|charge"
    "|момент|нагруз|\\bсил|мощн|коэф|темпер|оборот"
)
_LOAD_SYMBOL = re.compile(
    r"(?:[mtf][abdrstkxo]?(?:max|nom|eq|peak)?|[ks][afsb]?|[npμµ]|mu|ka)[0-9]?"
)


class Match(NamedTuple):
    rank: int
    input: Input
    unit: str | None  # as the heading has it, if not the input's own


def squeezed(text: str) -> str:
    return re.sub(r"[\s_.:*-]+", "", without_accents(text))


def _symbol(text: str) -> str:
    """µ and μ are one letter, and the subscript may be written on the line."""
    return re.sub(r"[\s_,]+", "", unicodedata.normalize("NFKC", text))


def split_unit(text: str) -> tuple[str, str | None]:
    match = _BRACKETED_UNIT.fullmatch(text)
    return (match[1], (match[2] or match[3] or "").strip()) if match else (text, None)


def _is_special(item: Input) -> bool:
    """Whether few jobs give this input. A heading must then match it closely."""
    return bool(item.spec.get("advanced")) and "applies" in item.spec


def fits(unit: str, item: Input) -> bool:
    return item.shape.kind == "number" and measures(unit, item.unit)


class Names:
    """`others` are other rules' inputs, which lend their labels to those of the same name."""

    def __init__(
        self, rule: Rule, others: Iterable[tuple[str, InputSpec]], mapped: Mapping[str, str]
    ) -> None:
        self.inputs = rule.inputs
        self._mapped = {
            squeezed(each): input_at(self.inputs, name) for each, name in mapped.items()
        }
        self._wholes = [squeezed(item.name) for _, item in rule.whole_inputs]
        self._words: dict[str, dict[str, int]] = {}  # by spelling: each input's rank
        self._symbols: dict[str, set[str]] = {}
        for name, item in rule.inputs.items():
            self._learn(name, item.spec, LABEL)
        for name, spec in others:
            if name in rule.inputs and spec.get("unit", "") == rule.inputs[name].unit:
                self._learn(name, spec, SHARED_LABEL)

    def _learn(self, name: str, spec: InputSpec, rank: int) -> None:
        labels = in_every_language(spec["label"]).values() if "label" in spec else ()
        spellings = [(name, NAME), *((label, rank) for label in labels)]
        spellings += [(text, SHARED_LABEL) for text in spec.get("headings", ())]
        for text, its_rank in spellings:
            ranks = self._words.setdefault(squeezed(text), {})
            ranks[name] = min(its_rank, ranks.get(name, its_rank))
        if "symbol" in spec:
            self._symbols.setdefault(_symbol(spec["symbol"]), set()).add(name)

    def _with_symbol(self, text: str) -> set[str]:
        exact = _symbol(text)
        alike = [
            names for key, names in self._symbols.items() if key.casefold() == exact.casefold()
        ]
        return self._symbols.get(exact) or set().union(*alike)

    def _ranks(self, text: str) -> dict[str, int]:
        ranks = dict.fromkeys(self._with_symbol(text), SYMBOL) | self._words.get(squeezed(text), {})
        if text in self.inputs:
            ranks[text] = EXACT_NAME
        # A drawing's heading has both the words and the symbol: Shaft diameter d.
        for gap in re.finditer(r"[\s,=–-]+", text) if not ranks else ():
            before, after = text[: gap.start()], text[gap.end() :].strip("()")
            for words, symbol in ((before, after), (after, before)):
                meant = self._with_symbol(symbol) | {symbol}
                ranks |= {
                    n: r for n, r in self._words.get(squeezed(words), {}).items() if n in meant
                }
        return ranks

    def matches(self, heading: str) -> list[Match]:
        """The surest first. Two inputs that are named equally well are both left out."""
        text = " ".join(heading.split())[:200]
        name, unit = split_unit(text)
        if item := self._mapped.get(squeezed(text)) or self._mapped.get(squeezed(name)):
            tail = next((u for _, u in self._cuts(text) if fits(u, item)), None)
            return [Match(MAPPED, item, _other_unit(tail if unit is None else unit, item))]
        if "." in name and (item := input_at(self.inputs, name)):  # a field: sections.0.d
            return [Match(EXACT_NAME, item, _other_unit(unit, item))]
        found = [Match(rank, self.inputs[each], None) for each, rank in self._ranks(text).items()]
        if not found and unit is not None:
            for each, rank in self._ranks(name).items():
                item = self.inputs[each]
                # With a name, a wrong unit is an error. A symbol may well mean something else.
                if rank < SYMBOL or unit in _NO_UNIT or fits(unit, item):
                    found.append(Match(rank, item, _other_unit(unit, item)))
        for before, after in self._cuts(text) if not found else ():
            for each, rank in self._ranks(before).items():
                if self.inputs[each].unit and fits(after, self.inputs[each]):
                    found.append(
                        Match(rank, self.inputs[each], _other_unit(after, self.inputs[each]))
                    )
            if found:
                break
        ranks = [match.rank for match in found]
        found = [each for each in found if each.rank < SYMBOL or self._is_surely(name, each.input)]
        tied = min((rank for rank in ranks if ranks.count(rank) > 1), default=SYMBOL + 1)
        return sorted((match for match in found if match.rank < tied), key=lambda match: match.rank)

    def _is_surely(self, heading: str, item: Input) -> bool:
        """Whether a heading that is its symbol, in some letter case, can be taken for the input."""
        symbols = (symbol for symbol, names in self._symbols.items() if item.name in names)
        return not _is_special(item) or any(
            len(symbol) > 1 and _symbol(heading).startswith(symbol) for symbol in symbols
        )

    @staticmethod
    def _cuts(text: str) -> list[tuple[str, str]]:
        gaps = re.finditer(r"\s+(?:in|w)\s+|[ _,/]+", text)
        return [(text[: gap.start()], text[gap.end() :]) for gap in gaps]

    def misspelt(self, heading: str, unused: Collection[str]) -> str | None:
        """The input whose name the heading misspells."""
        words, unit = split_unit(heading[:200])
        if unit and is_load_unit(unit):  # Peak [Nm] is no count of peaks
            unused = [name for name in unused if fits(unit, self.inputs[name])]
        scores = [
            (SequenceMatcher(None, squeezed(words), spelling).ratio(), name)
            for spelling, ranks in self._words.items()
            for name, rank in ranks.items()
            if name in unused and rank <= LABEL
        ]
        score, name = max(scores, default=(0, ""))
        return name if name and score >= (0.8 if _is_special(self.inputs[name]) else 0.75) else None

    def suggests_input(self, heading: str) -> bool:
        """Whether the heading's name or unit is that of a load, a factor or a temperature."""
        text = " ".join(heading.split())[:200]
        name, unit = split_unit(text)
        words = without_accents(name).replace("_", " ")
        units = (
            [unit] if unit else [text, *(after for _, after in self._cuts(text) if len(after) > 1)]
        )
        return bool(
            _LOAD_WORDS.search(words)
            or _LOAD_SYMBOL.fullmatch(squeezed(name))
            or any(map(is_load_unit, units))
            or self._ranks(name)
            or self._is_like_a_field(name)
        )

    def _is_like_a_field(self, heading: str) -> bool:
        """Such as `Sections 2 d`, which would otherwise drop a row in silence."""
        return any(squeezed(heading).startswith(name) for name in self._wholes)


def is_load_unit(unit: str) -> bool:
    is_mass = measures(unit, "kg")  # which passes for a force where one is wanted
    return (
        not is_mass
        and unit.lower() not in ("c", "km", "ps")
        and any(measures(unit, u) for u in _LOAD_UNITS)
    )


def _other_unit(unit: str | None, item: Input) -> str | None:
    # A text's brackets hold a remark, such as Fit (ISO 286).
    return None if unit in (*_NO_UNIT, item.unit) or item.shape.kind != "number" else unit
