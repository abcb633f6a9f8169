"""An empty workbook for a rule, with its units and drop-down choices."""

from pathlib import Path
from typing import Any

from ...standards.files.whole_files import replacing
from ...standards.language import tr, worded
from ..engine.reading.inputs import Input
from ..engine.rule import Rule
from ..engine.wording.numbers import as_typed
from ..explain.describing import input_groups
from ..exports.workbook import Workbook
from .results.files import delimited_file, ending_of

_ROWS = 2_000  # that get drop-down lists
_ROWS_OF_A_LIST = 3  # that get columns, in an input that is a list
_PROMPT_LENGTH, _TITLE_LENGTH = 255, 32  # Excel's limits


def _in_order(rule: Rule) -> list[Input]:
    """The required inputs, the everyday ones, then the rest; each kind as the form groups them."""
    groups = list(input_groups())

    def place(item: Input) -> tuple[bool, bool, int]:
        group = item.spec.get("group", "")
        return (
            not item.required,
            item.spec.get("advanced", False),
            groups.index(group) if group in groups else len(groups),
        )

    ordered = sorted(rule.inputs.values(), key=place)
    return [leaf for item in ordered for leaf in item.leaves(_ROWS_OF_A_LIST)]


def _offered(rule: Rule, item: Input) -> list[Any]:
    if item.shape.kind == "boolean":
        return ["true", "false"]
    if item.choices or item.spec.get("suggest") not in rule.library.refs:
        return item.choices
    table = rule.library.table(item.spec["suggest"])
    keys = [row.values[table.key[0]] for row in table.rows]
    return list(dict.fromkeys(key for key in keys if isinstance(key, str | float)))


def write_template(rule: Rule, path: Path, semicolons: bool = False) -> None:
    ending, inputs = ending_of(path, (".xlsx", ".csv", ".tsv")), _in_order(rule)
    headings = [f"{item.name} [{item.unit}]" if item.unit else item.name for item in inputs]
    own = [] if "part" in rule.inputs else ["part"]
    with replacing(path) as partial:
        if ending != ".xlsx":
            with delimited_file(partial, ending, semicolons) as writer:
                writer.write([own + headings])
            return
        book = Workbook(partial)
        widths = [14] * len(own) + [16 if item.shape.kind == "text" else 9 for item in inputs]
        sheet = book.add_sheet(
            "cases", own + headings, widths, frozen_columns=len(own), filtered=False
        )
        _explain(book, rule, inputs)
        lists = {item.name: offered for item in inputs if (offered := _offered(rule, item))}
        choices = book.add_sheet("choices", list(lists), [24] * len(lists), filtered=False)
        for number in range(max(map(len, lists.values()), default=0)):
            choices.append(
                [each[number] if number < len(each) else None for each in lists.values()]
            )
        choices.worksheet.hide()
        for place, item in enumerate(inputs, len(own)):
            if item.shape.kind == "text":  # or 1.0050 would become a number, and 1-2 a date
                sheet.worksheet.set_column(
                    place, place, max(17, len(item.name) + 4), book.style(num_format="@")
                )
            sheet.worksheet.data_validation(1, place, _ROWS, place, _validation(item, lists))
        book.close()


def _validation(item: Input, lists: dict[str, list[Any]]) -> dict[str, Any]:
    from xlsxwriter.utility import xl_range_abs

    prompt = {
        "input_title": item.label[:_TITLE_LENGTH],
        "input_message": worded(item.spec.get("help"), item.label)[:_PROMPT_LENGTH],
    }
    if item.name not in lists:
        return {"validate": "any", **prompt}
    place = list(lists).index(item.name)
    cells = xl_range_abs(1, place, len(lists[item.name]), place)
    # A table only suggests: other names of a material are taken too.
    return {
        "validate": "list",
        "source": f"=choices!{cells}",
        "show_error": "suggest" not in item.spec,
        **prompt,
    }


def _explain(book: Workbook, rule: Rule, inputs: list[Input]) -> None:
    headings = [tr("Column"), tr("Meaning"), tr("Unit"), tr("If empty"), tr("Allowed"), tr("Help")]
    sheet = book.add_sheet("columns", headings, [20, 36, 9, 14, 40, 60], filtered=False)
    for item in inputs:
        empty = (
            tr("required")
            if item.required
            else ""
            if item.default is None
            else as_typed(item.default)
        )
        sheet.append(
            [item.name, item.label, item.unit, empty, item.allowed, worded(item.spec.get("help"))]
        )
    sheet.append([])
    sheet.append(
        [f"{rule.title}: " + tr("{id}, version {version}", id=rule.id, version=rule.ref.version)]
    )
