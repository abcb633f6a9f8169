"""The report as one self-contained HTML file."""

from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from ...standards.language import current_language, tr, tr_count, tr_in, worded
from .mathml import MathML
from .parts import PLAIN, Style, Subject, parts_of

TEMPLATES = Path(__file__).parent / "templates"


def environment(*more_folders: Path) -> Environment:
    pages = Environment(
        loader=FileSystemLoader([*more_folders, TEMPLATES]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    pages.globals.update(
        tr=tr, tr_in=tr_in, tr_count=tr_count, worded=worded, language=current_language
    )
    return pages


def html_report(subject: Subject, style: Style = PLAIN) -> bytes:
    return (
        environment()
        .get_template("report.html")
        .render(
            parts=parts_of(subject, style, MathML(), "folded"),
            letterhead=style.letterhead,
            brief=style.brief,
            style=(TEMPLATES / "report.css").read_text(encoding="utf-8"),
        )
        .encode()
    )
