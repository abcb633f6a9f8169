"""`Fit` and `Limits`: the Python API's view of the results of `fit.pair` and `fit.limits`."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any

from ..engine.result import Result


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
