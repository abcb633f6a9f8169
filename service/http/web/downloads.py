"""The buttons that download a result's contours for CAD."""

from collections.abc import Mapping
from typing import NamedTuple

from ....standards.language import current_language, tr
from ...cad.declared import drawable_entries, left_free
from ...engine.library import Library
from ...engine.reading.inputs import Input
from ...explain.sheet import Sheet
from .pages import link


class Downloads(NamedTuple):
    path: str
    query: dict[str, str]
    formats: dict[str, str]  # each one's label
    options: list[Input]  # the inputs that serve the drawing alone

    @property
    def links(self) -> list[tuple[str, str]]:
        return [
            (label, link(self.path, self.query | {"format": form}))
            for form, label in self.formats.items()
        ]


def drawing_downloads(
    sheet: Sheet, library: Library, path: str, inputs: Mapping[str, str]
) -> Downloads:
    """`path` is the API's address of the rule or the record."""
    entries = drawable_entries(sheet, library)
    if not entries:
        return Downloads(path, {}, {}, [])
    options = {
        name: item
        for entry in entries
        for name, item in left_free(entry, library).items()
        if name not in sheet.rule.inputs
    }
    return Downloads(
        f"{path}/drawing",
        {**inputs, "lang": current_language(), "units": sheet.units},
        {"dxf": tr("Drawing for CAD, DXF"), "svg": tr("Drawing, SVG")},
        list(options.values()),
    )
