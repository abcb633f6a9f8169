"""The language of the current command or request. Each message carries both wordings."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar

LANGUAGES = ("en", "pl")
Wording = Mapping[str, str]

_language: ContextVar[str] = ContextVar("language", default="en")


def current_language() -> str:
    return _language.get()


@contextmanager
def speaking(language: str) -> Iterator[None]:
    token = _language.set(language)
    try:
        yield
    finally:
        _language.reset(token)


def tr(en: str, pl: str) -> str:
    return pl if _language.get() == "pl" else en


def worded(wording: Wording | None, otherwise: str = "") -> str:
    """A YAML label in the current language. Users' own labels may be in English alone."""
    if not wording:
        return otherwise
    return wording.get(_language.get()) or wording["en"]
