"""Reads a callout such as `Ø50 H7/s6`, and looks its limits up."""

import re
from typing import Any

from ...standards.errors import InputError, quoted
from ...standards.language import tr
from ...standards.limits import TEXT_LENGTH
from ...standards.measures.designations import plain_designation
from ...standards.measures.lazy_pattern import lazy_pattern
from ..catalogue.store import Store
from ..engine.reading.patterns import LENGTH_UNIT
from .views import Fit, Limits

PAIR_OPTIONS = ("hole_limits", "shaft_limits", "probability")
_CLASS = r"[A-Za-z]{1,3} ?[0-9]{1,3}"
# The everyday form is tried first, since compiling the full one takes 2 ms.
_EVERYDAY = lazy_pattern(r"([0-9]{1,4}) ([A-Za-z][0-9]{1,2}(?:/[a-z][0-9]{1,2})?)")
_CALLOUT = lazy_pattern(
    rf"(?P<size>.*?[0-9¼½¾⅛⅜⅝⅞](?: ?{LENGTH_UNIT})?) ?"
    rf"(?P<first>{_CLASS})(?: ?[-–−/\\:]? ?(?P<second>{_CLASS})| ?(?P<limits>\(.*\)))?"
)


def split_callout(text: str, *, may_be_size_alone: bool = False) -> tuple[str, str]:
    """`Ø50 H7/s6` as its size and its class or fit."""
    if everyday := _EVERYDAY.fullmatch(text):
        return everyday[1], everyday[2]
    typed = text[:TEXT_LENGTH].replace("мм", "mm").replace("ANSI B4.1", " ")
    plain = " ".join(plain_designation(typed).split())
    match = _CALLOUT.fullmatch(plain) if len(text) <= TEXT_LENGTH else None
    if not match and may_be_size_alone:
        return text, ""
    if not match:
        raise InputError(
            tr(
                "cannot read {text}. Expected a size and a class or a fit, such as 50 H7 or "
                "50 H7/s6.",
                text=quoted(text),
            ),
            "fit",
        )
    classes = "/".join(filter(None, (match["first"], match["second"])))
    return match["size"], classes + (match["limits"] or "")


def look_up_fit(store: Store, size: Any, classes: str, **more: Any) -> Fit | Limits:
    """`more` are further inputs of `fit.pair`."""
    if more or _is_iso_pair(classes) or _is_inch_class(classes):
        return Fit(store.rule("fit.pair").evaluate({"size": size, "fit": classes, **more}))
    try:
        return Limits(store.rule("fit.limits").evaluate({"size": size, "tolerance_class": classes}))
    except InputError as error:
        error.field = "fit" if error.field == "tolerance_class" else error.field
        raise


def _is_iso_pair(classes: str) -> bool:
    return len(re.findall("[0-9]+", classes.partition("(")[0] or classes)) > 1


def _is_inch_class(classes: str) -> bool:
    """Whether it is a class such as FN2, which names both the hole and the shaft."""
    return classes.lstrip().upper().startswith(("RC", "LC", "LT", "LN", "FN", "ANSI"))


def fit_document(found: Fit | Limits) -> dict[str, Any]:
    """The calculation's usual JSON, with the Python API's attributes beside it."""
    return {**found, "id": None, **found.result.content()}
