"""The report as a PDF. Text reaches Typst as JSON data, so it can never become markup."""

import json
from collections.abc import Sequence

import typst

from ...standards.language import current_language
from ..engine.display import list_separator, with_unit
from ..explain.notation import Notation
from ..explain.sheet import Sheet
from .blocks import Report, footer
from .html import TEMPLATES


def _string(text: str) -> str:
    return '"' + "".join(c if c.isalnum() else f"\\u{{{ord(c):x}}}" for c in text) + '"'


class TypstMath(Notation):
    """Math source in which every piece of text is a string literal."""

    stacks_fractions = True

    def number(self, digits: str, unit: str | None) -> str:
        mantissa, _, exponent = digits.replace("-", "−").partition("e")
        if exponent:
            scaled = self.row(
                self.word(mantissa), self.sign("·"), self.power("10", self.word(exponent))
            )
            return scaled + self.word(with_unit("", unit))
        return self.word(with_unit(mantissa, unit))

    def symbol(self, symbol: str) -> str:
        base, _, index = symbol.partition("_")
        written = base if len(base) == 1 and base.isalpha() else f"italic({self.word(base)})"
        return f"attach({written}, br: {self.word(index)})" if index else written

    def word(self, text: str) -> str:
        return f"upright({_string(text)})"

    def sign(self, sign: str) -> str:
        return {"·": "dot", "−": "-"}.get(sign, sign)

    def negated(self, inner: str) -> str:
        return f"- {inner}"

    def bracketed(self, inner: str) -> str:
        return f"lr(( {inner} ))"

    def fraction(self, over: str, under: str) -> str:
        return f"frac({over}, {under})"

    def power(self, base: str, exponent: str) -> str:
        return f"attach({base}, tr: {exponent})"

    def root(self, inner: str, degree: int) -> str:
        return f"sqrt({inner})" if degree == 2 else f"root({degree}, {inner})"

    def function(self, name: str, arguments: Sequence[str]) -> str:
        between = " semi " if list_separator() == ";" else " comma "
        return f"{self.word(name)} {self.bracketed(between.join(arguments))}"


def pdf_report(sheet: Sheet) -> bytes:
    report = {
        "title": sheet.title,
        "subtitle": sheet.rule.title if sheet.title != sheet.rule.title else "",
        "language": current_language(),
        "footer": footer(sheet),
        "blocks": Report(sheet, TypstMath(), appendix=True).blocks(),
    }
    return typst.compile(
        str(TEMPLATES / "report.typ"),
        format="pdf",
        ignore_system_fonts=True,  # the same page on every machine
        sys_inputs={"report": json.dumps(report)},
    )
