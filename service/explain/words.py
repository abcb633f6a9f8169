"""The short words for a check, a record and a row, in the reader's language."""

from ...standards.definitions.specs import Definition
from ...standards.language import tr, tr_in
from ..engine.display import number_text
from ..engine.documents import Check


def passed_text(passed: bool) -> str:
    return tr_in("a check", "pass") if passed else tr_in("a check", "FAIL")


def percent_text(utilisation: float | None, passed: bool = True) -> str:
    if utilisation is None:
        return "–"
    # A failed check must not round down to a reassuring 100 %.
    percent = 100 * utilisation if passed or utilisation <= 1 else max(100 * utilisation, 100.1)
    return number_text(percent, 1) + " %"


def check_text(check: Check) -> str:
    passed, used = check["passed"], check["utilisation"]
    return passed_text(passed) + ("" if used is None else f", {percent_text(used, passed)}")


def verdict_word(word: str) -> str:
    """For a verdict or an outcome in a list."""
    words = {"pass": tr("pass"), "fail": tr("fail"), "incomplete": tr("incomplete")}
    return tr("refused") if word == "refused" else words.get(word, word)


def status_text(status: str) -> str:
    return {"draft": tr("draft"), "approved": tr("approved"), "withdrawn": tr("withdrawn")}[status]


def confidence_text(confidence: str) -> str:
    return {
        "confirmed": tr("confirmed"),
        "single-source": tr("single-source"),
        "inferred": tr("inferred"),
    }.get(confidence, confidence)


def time_text(stored: str) -> str:
    return f"{stored[:10]} {stored[11:16]} UTC"


def citation(definition: Definition) -> str:
    source = definition["source"]
    table = source.get("table", "")
    table = tr("table {number}", number=table) if table[:1].isdigit() else table
    return ", ".join(filter(None, (source["standard"], table)))
