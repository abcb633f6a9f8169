"""Standard tables and auditable calculations for shaft-hub joints.

Look-ups and calculations use the database named by SHAFTHUB_DB, or the one in the user's data
folder. A bare number is in mm, µm, N, N·m, MPa, kW, rpm, °C, kg/m³ or 10⁻⁶/K.
"""

import os
from typing import TYPE_CHECKING, Any

from .db.location import ENVIRONMENT
from .service.catalogue.fits import Fit, Limits
from .service.catalogue.store import Store
from .service.engine.result import Result
from .standards.errors import (
    DefinitionError,
    InputError,
    IntegrityError,
    ShafthubError,
    StorageError,
    UnknownNameError,
)

if TYPE_CHECKING:
    from .service.archive.archive import Archive
    from .service.archive.records import Record

__version__ = "0.1.0"
__all__ = [
    "Archive", "DefinitionError", "Fit", "InputError", "IntegrityError", "Limits", "Record",
    "Result", "ShafthubError", "StorageError", "UnknownNameError", "calculate", "fit", "limits",
    "open",
]  # fmt: skip

_stores: dict[str | None, Store] = {}
_inherited: list[Store] = []


def _store() -> Store:
    named = os.environ.get(ENVIRONMENT)
    return _stores.get(named) or _stores.setdefault(named, Store(named))


def _leave_connections_to_parent() -> None:
    _inherited.extend(_stores.values())
    _stores.clear()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_leave_connections_to_parent)


def limits(size: float | str, tolerance_class: str) -> Limits:
    """The ISO 286 limits of one hole (`H7`) or shaft (`s6`)."""
    rule = _store().rule("fit.limits")
    return Limits(rule.evaluate({"size": size, "tolerance_class": tolerance_class}))


def fit(size: float | str, fit: str) -> Fit:
    """The ISO 286 fit of a hole and a shaft (`H7/s6`)."""
    return Fit(_store().rule("fit.pair").evaluate({"size": size, "fit": fit}))


def calculate(rule: str, /, **inputs: Any) -> Result:
    """Runs a rule (`id` or `id@version`) and saves nothing. A quantity may carry its unit."""
    return _store().rule(rule).evaluate(inputs)


def open(database: str | os.PathLike[str] | None = None) -> "Archive":
    """The archive at a path or a URL, which is created if need be."""
    from .service.archive.archive import Archive

    return Archive(Store(database))


def __getattr__(name: str) -> Any:
    # These bring SQLAlchemy with them, which a look-up does without.
    if name == "Archive":
        from .service.archive.archive import Archive

        return Archive
    if name == "Record":
        from .service.archive.records import Record

        return Record
    raise AttributeError(f"module 'shafthub' has no attribute {name!r}")
