"""Formulas for a web page: as MathML, or as running text."""

from collections.abc import Sequence
from html import escape

from ..engine.wording.numbers import list_separator, with_unit
from ..explain.notation import Notation


class MathML(Notation):
    stacks_fractions = True

    def number(self, digits: str, unit: str | None) -> str:
        mantissa, _, exponent = digits.partition("e")
        written = f"<mn>{escape(mantissa.replace('-', '−'))}</mn>"
        if exponent:
            written += "<mo>·</mo>" + self.power("<mn>10</mn>", self.number(exponent, ""))
        return self.row(written, self.word(with_unit("", unit))) if unit or exponent else written

    def symbol(self, symbol: str) -> str:
        base, _, index = symbol.partition("_")
        written = f"<mi>{escape(base)}</mi>"
        return f"<msub>{written}{self.word(index)}</msub>" if index else written

    def word(self, text: str) -> str:
        return f"<mtext>{escape(text).replace(' ', '&#160;')}</mtext>"

    def keyword(self, text: str) -> str:
        return self.word(f" {text} ")  # a browser puts no space round a word by itself

    def listed(self, items: Sequence[str]) -> str:
        return self.row(f"<mo>{escape(list_separator())}</mo>".join(items))

    def sign(self, sign: str) -> str:
        return f'<mo form="infix">{escape(sign)}</mo>'

    def row(self, *parts: str) -> str:
        return f"<mrow>{''.join(parts)}</mrow>"

    def negated(self, inner: str) -> str:
        return self.row('<mo form="prefix">−</mo>', inner)

    def bracketed(self, inner: str) -> str:
        return self.row("<mo>(</mo>", inner, "<mo>)</mo>")

    def fraction(self, over: str, under: str) -> str:
        return f"<mfrac>{over}{under}</mfrac>"

    def power(self, base: str, exponent: str) -> str:
        return f"<msup>{base}{exponent}</msup>"

    def root(self, inner: str, degree: int) -> str:
        return (
            f"<msqrt>{inner}</msqrt>" if degree == 2 else f"<mroot>{inner}<mn>{degree}</mn></mroot>"
        )

    def function(self, name: str, arguments: Sequence[str]) -> str:
        return self.row(self.word(name), self.bracketed(self.listed(arguments)))


class RunningHtml(Notation):
    """For a condition, which is mostly words, and must wrap as a sentence does."""

    def number(self, digits: str, unit: str | None) -> str:
        return self.word(with_unit(digits, unit).replace(" ", "\xa0"))

    def symbol(self, symbol: str) -> str:
        base, _, index = symbol.partition("_")
        return f"<i>{escape(base)}</i>" + (f"<sub>{escape(index)}</sub>" if index else "")

    def word(self, text: str) -> str:
        return escape(text)

    def keyword(self, text: str) -> str:
        return escape(text)

    def sign(self, sign: str) -> str:
        return escape(sign)

    def power(self, base: str, exponent: str) -> str:
        return f"{base}<sup>{exponent}</sup>"
