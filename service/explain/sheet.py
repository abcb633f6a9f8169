"""Everything that is shown of a calculation, in the reader's language."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from ...standards.language import tr, worded
from ..engine.display import exact_text, number_text, value_text, with_unit
from ..engine.rule import Rule
from ..engine.shapes import Shape
from ..engine.tables import Table
from .describing import input_groups
from .grids import Grid, confidence_text, grid, table_grid
from .worked import shown, worked

MOST_ROWS_SHOWN = 12


@dataclass(frozen=True)
class Item:
    name: str
    label: str
    symbol: str | None
    text: str
    remark: str = ""


@dataclass(frozen=True)
class Verdict:
    """One check."""

    label: str
    passed: bool
    utilisation: float | None
    value: str
    limit: str

    @property
    def word(self) -> str:
        return passed_text(self.passed)

    @property
    def percent(self) -> str:
        return percent_text(self.utilisation, self.passed)


@dataclass(frozen=True)
class Reading:
    """The rows that were read from one table."""

    table: Table
    citation: str
    grid: Grid | None  # None when a search went through too many to list
    summary: str


def passed_text(passed: bool) -> str:
    return tr("pass", "spełniony") if passed else tr("FAIL", "NIESPEŁNIONY")


def percent_text(utilisation: float | None, passed: bool = True) -> str:
    if utilisation is None:
        return "–"
    # A failed check must not round down to a reassuring 100 %.
    percent = 100 * utilisation if passed or utilisation <= 1 else max(100 * utilisation, 100.1)
    return number_text(percent, 1) + " %"


def outcome_text(check: Mapping[str, Any]) -> str:
    passed, used = check["passed"], check["utilisation"]
    return passed_text(passed) + ("" if used is None else f", {percent_text(used, passed)}")


def citation(definition: Mapping[str, Any]) -> str:
    source = definition["source"]
    table = source.get("table", "")
    table = tr("table ", "tablica ") + table if table[:1].isdigit() else table
    return ", ".join(filter(None, (source["standard"], table)))


def status_text(status: str) -> str:
    polish = {"draft": "roboczy", "approved": "zatwierdzony", "withdrawn": "wycofany"}
    return tr(status, polish[status])


class Sheet:
    """`document` is a record's JSON, saved or not; `rule` is the version that it names."""

    def __init__(self, rule: Rule, document: Mapping[str, Any]) -> None:
        self.rule = rule
        self.document = document
        self.passed = document["verdict"] == "pass"
        self.title: str = document.get("title") or rule.title
        self.work, self.runs = worked(rule, document)
        self.inputs, self.results, self.lists = self._inputs(), self._results(), self._lists()
        self.checks, self.warnings, self.readings = (
            self._checks(),
            self._warnings(),
            self._readings(),
        )

    @property
    def verdict(self) -> str:
        if not self.document["checks"]:
            return tr("No checks", "Bez warunków")
        return (
            tr("PASS", "WARUNKI SPEŁNIONE") if self.passed else tr("FAIL", "WARUNKI NIESPEŁNIONE")
        )

    def _item(self, name: str, shape: Shape, value: Any, remark: str = "") -> Item:
        return Item(
            name, worded(shape.label, name), shape.symbol, shown(self.rule, value, shape), remark
        )

    def _inputs(self) -> list[Item]:
        items = []
        order = {group: place for place, group in enumerate(input_groups())}
        for name, given in sorted(
            self.document["inputs"].items(),
            key=lambda pair: order.get(self.rule.inputs[pair[0]].spec.get("group", ""), len(order)),
        ):
            typed, shape = given.get("typed", ""), self.rule.inputs[name].shape
            remark = tr("default", "domyślnie") if given.get("default") else ""
            converted = shape.kind == "number" and typed.strip("0123456789.-") not in (
                "",
                f" {shape.unit}",
            )
            remark = tr(f"typed as {typed}", f"wpisano {typed}") if converted else remark
            item = self._item(name, shape, given["value"], remark)
            if shape.kind == "number":
                item = replace(item, text=with_unit(exact_text(given["value"]), shape.unit))
            items.append(item)
        return items

    def _results(self) -> list[Item]:
        return [
            self._item(name, shape, value)
            for name, shape in self.rule.outputs.items()
            if (value := self.document["outputs"][name]["value"]) is not None
            and not (shape.item or shape).fields
        ]

    @property
    def headline(self) -> list[Item]:
        by_name = {item.name: item for item in self.results}
        names = self.rule.definition.get("headline") or list(by_name)[:6]
        return [by_name[name] for name in names if name in by_name]

    def _lists(self) -> dict[str, Grid]:
        grids = {}
        for name, shape in self.rule.outputs.items():
            value, fields = self.document["outputs"][name]["value"], (shape.item or shape).fields
            if value and fields:
                items = value if shape.item else [value]
                grids[name] = grid(worded(shape.label, name), fields, items, self.rule.term)
        return grids

    def _checks(self) -> list[Verdict]:
        return [
            Verdict(
                worded(step.spec.get("label"), step.spec["check"]),
                check["passed"],
                check["utilisation"],
                value_text(check.get("value"), check.get("unit")),
                value_text(check.get("limit"), check.get("unit")),
            )
            for check in self.document["checks"]
            for step in [self.rule.library.rule(check["rule"]).checks[check["name"]]]
        ]

    @property
    def governing(self) -> Verdict | None:
        """A failed check before a passed one, then the most utilised."""

        def rank(check: Verdict) -> tuple[bool, float]:
            unmeasured = -1.0 if check.passed else float("inf")
            return not check.passed, unmeasured if check.utilisation is None else check.utilisation

        return max(self.checks, key=rank, default=None)

    def _warnings(self) -> list[str]:
        texts = []
        for warning in self.document["warnings"]:
            if "table" in warning:
                texts.append(self.rule.library.table(warning["table"]).weakness(warning["row"]))
            else:
                source = self.rule.library.rule(warning["rule"])
                texts.append(source.messages[warning["name"]].text(warning["values"], source.term))
        return texts

    def _readings(self) -> list[Reading]:
        readings = []
        for id, numbers in self.document["reads"].items():
            table = self.rule.library.table(id)
            rows = [table.row(number) for number in numbers]
            levels = ", ".join(sorted({confidence_text(row.values["confidence"]) for row in rows}))
            summary = tr(
                f"{len(rows)} rows searched ({levels})",
                f"przeszukane wiersze: {len(rows)} ({levels})",
            )
            listed = (
                table_grid(table, rows, self.rule.term) if len(rows) <= MOST_ROWS_SHOWN else None
            )
            version = tr(f"{id}, version {table.ref.version}", f"{id}, wersja {table.ref.version}")
            readings.append(
                Reading(table, f"{citation(table.definition)} [{version}]", listed, summary)
            )
        return readings

    @property
    def title_block(self) -> list[tuple[str, str]]:
        get, ref = self.document.get, self.rule.ref
        fields = [
            (tr("Project", "Projekt"), get("project")),
            (tr("Part", "Część"), get("part")),
            (tr("Author", "Autor"), get("author")),
            (tr("Date", "Data"), get("time") and time_text(get("time", ""))),
            (tr("Status", "Stan"), get("status") and status_text(get("status", ""))),
            (tr("Record", "Zapis"), get("id")),
            (
                tr("Rule", "Reguła"),
                tr(f"{ref.id}, version {ref.version}", f"{ref.id}, wersja {ref.version}"),
            ),
            (tr("Tags", "Etykiety"), ", ".join(get("tags", ()))),
            (tr("Note", "Uwagi"), get("note")),
        ]
        return [(label, text) for label, text in fields if text]

    @property
    def history(self) -> list[str]:
        get, lines = self.document.get, []
        if old := get("revises"):
            lines.append(
                tr(f"Revises {old}: {get('reason')}", f"Rewizja zapisu {old}: {get('reason')}")
            )
        if get("imported"):
            lines.append(_imported(get("imported", {})).strip())
        for event in get("events", ()):
            approval = event["kind"] == "approval"
            action = (
                tr("Approved", "Zatwierdzono")
                if approval
                else tr("Approval withdrawn", "Wycofano zatwierdzenie")
            )
            remark = event.get("note") or event.get("reason")
            lines.append(
                f"{action}: {event['author']}, {time_text(event['time'])}"
                + (f" ({remark})." if remark else ".")
                + (_imported(event["imported"]) if event.get("imported") else "")
            )
        lines += [
            tr(f"Revised by {new}.", f"Zastąpiony rewizją {new}.") for new in get("revisions", ())
        ]
        return lines


def time_text(stored: str) -> str:
    return f"{stored[:10]} {stored[11:16]} UTC"


def _imported(carrier: Mapping[str, Any]) -> str:
    who = f"{carrier['author']}, {time_text(carrier['time'])}"
    return tr(f" Imported from a bundle: {who}.", f" Zaimportowano z pakietu: {who}.")
