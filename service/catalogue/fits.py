"""The Python API's view of `fit.limits` and `fit.pair`, and the callout that asks for them."""

import re
from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any

from ...db.catalogue import PACKAGE
from ...standards.errors import InputError, quoted
from ...standards.language import tr
from ...standards.limits import TEXT_LENGTH
from ...standards.measures.designations import plain_designation
from ...standards.measures.lazy_pattern import lazy_pattern
from ..engine.reading.patterns import LENGTH_UNIT
from ..engine.result import Result
from .store import Store

PAIR_OPTIONS = ("hole_limits", "shaft_limits", "probability")
_CLASS = r"[A-Za-z]{1,3} ?[0-9]{1,3}"
# The everyday form is tried first, since compiling the full one takes 2 ms.
_EVERYDAY = lazy_pattern(r"([0-9]{1,4}) ([A-Za-z][0-9]{1,2}(?:/[a-z][0-9]{1,2})?)")
_CALLOUT = lazy_pattern(
    rf"(?P<size>.*?[0-9¼½¾⅛⅜⅝⅞](?: ?{LENGTH_UNIT})?) ?"
    rf"(?P<first>{_CLASS})(?: ?[-–−/\\:]? ?(?P<second>{_CLASS})| ?(?P<limits>\(.*\)))?"
)


class _View(Mapping[str, Any]):
    __slots__ = ("_prefix", "result")
    _NAMES: tuple[str, ...] = ()

    def __init__(self, result: Result, prefix: str = "") -> None:
        self.result = result
        self._prefix = prefix

    if not TYPE_CHECKING:  # so that a type checker knows the declared attributes alone

        def __getattr__(self, name: str) -> Any:
            if name.startswith("_") or self._prefix + name not in self.result:
                raise AttributeError(f"{type(self).__name__} has no attribute {name!r}")
            value = self.result[self._prefix + name]
            return int(value) if isinstance(value, float) and value.is_integer() else value

    def __getitem__(self, name: str) -> Any:
        if name not in self._NAMES:
            raise KeyError(name)
        value = getattr(self, name)
        return value.to_dict() if isinstance(value, _View) else value

    def __iter__(self) -> Iterator[str]:
        return iter(self._NAMES)

    def __len__(self) -> int:
        return len(self._NAMES)

    def to_dict(self) -> dict[str, Any]:
        """The attributes as plain data, in their own units. `dict()` gives the same."""
        return dict(self)

    def __reduce__(self) -> tuple[type["_View"], tuple[Result, str]]:
        return type(self), (self.result, self._prefix)

    def __repr__(self) -> str:
        fields = ", ".join(f"{name}={getattr(self, name)!r}" for name in self._NAMES)
        return f"{type(self).__name__}({fields})"

    def _repr_html_(self) -> str:
        return self.result._repr_html_()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _View) and self.to_dict() == other.to_dict()

    def __hash__(self) -> int:
        return hash(repr(self))


class Limits(_View):
    """One tolerance zone.

    `upper`, `lower` and `tolerance` are in µm; `size`, `size_max` and `size_min` in mm.
    `result` holds the derivation.
    """

    __slots__ = ()
    _NAMES = ("size", "tolerance_class", "feature", "upper", "lower", "tolerance", "size_max",
              "size_min")  # fmt: skip
    tolerance_class: str
    upper: float
    lower: float
    tolerance: float
    size_max: float
    size_min: float

    @property
    def size(self) -> float:
        """The nominal size, in mm."""
        return float(self.result["size"])

    @property
    def feature(self) -> str:
        """`hole` or `shaft`."""
        return self._prefix.rstrip("_") or str(self.result["feature"])


class Fit(_View):
    """A hole with its shaft.

    Clearances, interferences, deviations and tolerances are in µm; sizes are in mm. A negative
    clearance is interference. `kind` is `clearance`, `transition` or `interference`. A part that
    is given by its limits has None for its class, and then `fit` is None too.
    """

    __slots__ = ()
    _NAMES = ("size", "fit", "kind", "duty", "clearance_min", "clearance_mean", "clearance_max",
              "interference_min", "interference_mean", "interference_max", "hole",
              "shaft")  # fmt: skip
    size: float
    fit: str
    kind: str
    duty: str | None
    clearance_min: float
    clearance_mean: float
    clearance_max: float
    interference_min: float
    interference_mean: float
    interference_max: float
    hole_tolerance_class: str
    hole_upper: float
    hole_lower: float
    hole_tolerance: float
    hole_size_max: float
    hole_size_min: float
    shaft_tolerance_class: str
    shaft_upper: float
    shaft_lower: float
    shaft_tolerance: float
    shaft_size_max: float
    shaft_size_min: float
    preference: str | None
    listed_in: str | None
    use: str | None
    interference_share: float
    probable_interference_min: float
    probable_interference_max: float

    @property
    def hole(self) -> Limits:
        """The hole's zone: deviations in µm, sizes in mm."""
        return Limits(self.result, "hole_")

    @property
    def shaft(self) -> Limits:
        """The shaft's zone: deviations in µm, sizes in mm."""
        return Limits(self.result, "shaft_")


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


def look_up_fit_once(store: Store, size: Any, classes: str) -> Fit | Limits:
    """For a process that prints one answer: an ISO fit needs no inch table and no drawn limits."""
    is_ours = all(version.origin == PACKAGE for version in store.versions("fit.pair"))
    if _is_iso_pair(classes) and is_ours and "fit.plain" in store.library().refs:
        return Fit(store.rule("fit.plain").evaluate({"size": size, "fit": classes}))
    return look_up_fit(store, size, classes)


def _is_iso_pair(classes: str) -> bool:
    return len(re.findall("[0-9]+", classes.partition("(")[0] or classes)) > 1


def _is_inch_class(classes: str) -> bool:
    """One such class is a whole fit."""
    return classes.lstrip().upper().startswith(("RC", "LC", "LT", "LN", "FN", "ANSI"))


def fit_document(found: Fit | Limits) -> dict[str, Any]:
    """The calculation's usual JSON, with the Python API's attributes beside it."""
    return {**found, "id": None, **found.result.content()}
