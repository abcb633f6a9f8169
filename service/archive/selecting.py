"""Filters as people give them, turned into a selection of records."""

from datetime import UTC, datetime, timedelta
from typing import Any

from ...db.queries import STATUSES, Selection
from ...standards.errors import InputError, did_you_mean, quoted
from ...standards.language import tr
from .records import checked_details

_CHOICES = {"verdict": ("pass", "fail"), "status": ("draft", *STATUSES.values())}
FILTERS = (
    "rule",
    "verdict",
    "status",
    "author",
    "project",
    "part",
    "title",
    "note",
    "tags",
    "text",
    "since",
    "until",
)


def selection(ids: list[str], filters: dict[str, Any]) -> Selection:
    for name in filters.keys() - FILTERS:
        raise InputError(
            tr("no such filter.", "nie ma takiego filtra.") + did_you_mean(name, FILTERS), name
        )
    times = {name: filters[name] for name in ("since", "until") if filters.get(name)}
    texts = checked_details({k: v for k, v in filters.items() if k not in ("since", "until")})
    for name, choices in _CHOICES.items():
        if texts.get(name, choices[0]) not in choices:
            listed = ", ".join(choices)
            raise InputError(tr(f"must be one of: {listed}.", f"dozwolone: {listed}."), name)
    moments = {name: _moment(name, str(value)) for name, value in times.items()}
    return Selection(ids, **texts, since=moments.get("since"), before=moments.get("until"))


def _moment(name: str, text: str) -> str:
    """`until` includes the whole of its day, or its own millisecond."""
    try:
        moment = datetime.fromisoformat(text)
        if name == "until":
            moment += timedelta(days=1) if len(text) <= 10 else timedelta(milliseconds=1)
        moment = moment.astimezone(UTC) if moment.tzinfo else moment
    except (ValueError, OverflowError):
        raise InputError(
            tr(
                f"{quoted(text)} is not a date such as 2026-03-31.",
                f"{quoted(text)} nie jest datą w postaci 2026-03-31.",
            ),
            name,
        ) from None
    return moment.replace(tzinfo=None).isoformat(timespec="milliseconds") + "Z"
