"""ISO 286 worked out for every class and band, by running the rule itself."""

from itertools import pairwise, product
from typing import Any

from ...standards.definitions.specs import ColumnSpec, TableDefinition
from ...standards.errors import InputError
from ...standards.language import tr, wording
from ..engine.library import Library

FINISHED_LIMITS = "iso286.limits"


def finished_limits(library: Library) -> TableDefinition:
    rule = library.rule("fit.zone")
    if rule.edges["size"] is None or rule.partly_banded:
        raise InputError(
            tr("this version of fit.zone does not go by bands, so it cannot be tabulated.")
        )
    bands = list(pairwise(sorted({round(edge, 6) for edge in rule.edges["size"]})))
    letters = [row.values["letter"] for row in library.table("iso286.letters").rows]
    grades = dict.fromkeys(
        row.values["grade"].removeprefix("IT") for row in library.table("iso286.grades").rows
    )
    rows: list[list[Any]] = []
    for letter, grade, (over, up_to) in product(
        [*map(str.upper, letters), *letters], grades, bands
    ):
        try:
            result = rule.run([up_to, letter + grade])
        except InputError:
            continue
        weak = sorted(warning["confidence"] for warning in result.warnings if "table" in warning)
        values = [result[name] for name in ("feature", "upper", "lower", "tolerance")]
        values += [{"confidence": weak[0]}] if weak else []
        last = rows[-1] if rows else None
        if last and last[0] == letter + grade and last[1][1] == over and last[2:] == values:
            last[1][1] = up_to
        else:
            rows.append([letter + grade, [over, up_to], *values])
    versions = ", ".join(f"{ref.id}@{ref.version}" for ref in sorted(rule.uses.values()))

    def column(name: str, kind: str = "number") -> ColumnSpec:
        shape = rule.outputs[name]
        return {"type": kind, "unit": shape.unit or "", "label": shape.label or {"en": name}}

    return {
        "id": FINISHED_LIMITS,
        "version": rule.ref.version,
        "title": wording("Limit deviations of every class"),
        "source": {**rule.definition["source"], "read_from": f"Worked out from {versions}."},
        "terms": rule.terms,
        "confidence": "confirmed",
        "columns": {
            "tolerance_class": column("tolerance_class", "text"),
            "size": {"type": "band", "unit": "mm", "label": rule.inputs["size"].spec["label"]},
            "feature": column("feature", "text"),
            **{name: column(name) for name in ("upper", "lower", "tolerance")},
        },
        "key": ["tolerance_class", "size"],
        "rows": rows,
    }
