"""A record as a report to hand to a checker."""

from collections.abc import Callable

from ..explain.sheet import Sheet
from .html import html_report
from .markdown import markdown_report
from .pdf import pdf_report

FORMATS: dict[str, tuple[str, Callable[[Sheet], bytes]]] = {
    "pdf": ("application/pdf", pdf_report),
    "html": ("text/html; charset=utf-8", html_report),
    "md": ("text/markdown; charset=utf-8", markdown_report),
}
