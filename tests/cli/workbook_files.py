"""Writes one sheet description as each kind of workbook."""

import struct
import zipfile
from dataclasses import dataclass, field
from typing import NamedTuple
from xml.sax.saxutils import escape

import openpyxl
import xlwt


class Shown(NamedTuple):
    value: float
    number_format: str
    text: str  # what a spreadsheet shows


@dataclass
class Sheet:
    rows: list
    name: str = "Keys"
    merged: list = field(default_factory=list)  # top, bottom, left, right; from 0
    hidden: list = field(default_factory=list)
    is_active: bool = False

    def cells(self):
        for r, row in enumerate(self.rows):
            yield from ((r, c, cell) for c, cell in enumerate(row) if cell is not None)


def _active(sheets):
    return next((n for n, sheet in enumerate(sheets) if sheet.is_active), 0)


def xlsx(path, sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for sheet in sheets:
        made = book.create_sheet(sheet.name)
        for r, c, cell in sheet.cells():
            made.cell(r + 1, c + 1, cell.value if isinstance(cell, Shown) else cell)
            if isinstance(cell, Shown):
                made.cell(r + 1, c + 1).number_format = cell.number_format
        for top, bottom, left, right in sheet.merged:
            made.merge_cells(None, top + 1, left + 1, bottom + 1, right + 1)
        for r in sheet.hidden:
            made.row_dimensions[r + 1].hidden = True
    book.active = _active(sheets)
    book.save(path)


def strict(path, sheets):
    xlsx(path, sheets)
    with zipfile.ZipFile(path) as usual:
        parts = {name: usual.read(name).decode() for name in usual.namelist()}
    with zipfile.ZipFile(path, "w") as package:
        for name, text in parts.items():
            for kind in ("spreadsheetml/2006/main", "officeDocument/2006/relationships"):
                text = text.replace(
                    f"schemas.openxmlformats.org/{kind}",
                    f"purl.oclc.org/ooxml/{kind.replace('/2006', '')}",
                )
            package.writestr(name, text)


def xls(path, sheets):
    book = xlwt.Workbook()
    for number, sheet in enumerate(sheets):
        made = book.add_sheet(sheet.name, cell_overwrite_ok=True)
        made.sheet_visible = number == _active(sheets)
        for area in sheet.merged:
            made.merge(*area)
        for r, c, cell in sheet.cells():
            shown = cell if isinstance(cell, Shown) else Shown(cell, "General", "")
            made.write(r, c, shown.value, xlwt.easyxf(num_format_str=shown.number_format))
        for r in sheet.hidden:
            made.row(r).hidden = True
    book.save(str(path))


def ods(path, sheets):
    def cell_xml(sheet, r, c, cell):
        spans = [
            f'table:number-rows-spanned="{b - t + 1}" table:number-columns-spanned="{z - a + 1}"'
            for t, b, a, z in sheet.merged
            if (t, a) == (r, c)
        ]
        if cell is None:
            return "<table:table-cell/>"
        if isinstance(cell, str):
            kind, text = 'office:value-type="string"', cell
        else:
            value, _, text = cell if isinstance(cell, Shown) else (cell, "", str(cell))
            kind = f'office:value-type="{"percentage" if "%" in text else "float"}" office:value="{value}"'
        return f"<table:table-cell {kind} {''.join(spans)}><text:p>{escape(text)}</text:p></table:table-cell>"

    tables = ""
    for sheet in sheets:
        tables += f'<table:table table:name="{sheet.name}">'
        for r, row in enumerate(sheet.rows):
            hidden = ' table:visibility="collapse"' if r in sheet.hidden else ""
            cells = "".join(cell_xml(sheet, r, c, cell) for c, cell in enumerate(row))
            tables += f'<table:table-row{hidden}>{cells}<table:table-cell table:number-columns-repeated="16000"/></table:table-row>'
        tables += '<table:table-row table:number-rows-repeated="1048000"><table:table-cell/></table:table-row></table:table>'
    spaces = " ".join(
        f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"'
        for n in ("office", "table", "text")
    )
    with zipfile.ZipFile(path, "w") as package:
        package.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body>{tables}</office:body></office:document-content>",
        )
        package.writestr(
            "settings.xml",
            f'<item name="ActiveTable" type="string">{sheets[_active(sheets)].name}</item>',
        )


def _record(kind, data=b""):
    def varint(number):
        return (
            bytes([number & 0x7F | 0x80]) + varint(number >> 7)
            if number > 0x7F
            else bytes([number])
        )

    return varint(kind) + varint(len(data)) + data


def _wide(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def xlsb(path, sheets):
    """The fewest records of MS-XLSB that make a workbook."""
    formats = list(
        dict.fromkeys(
            c.number_format for s in sheets for _, _, c in s.cells() if isinstance(c, Shown)
        )
    )
    styles = _record(615, struct.pack("<I", len(formats)))
    styles += b"".join(
        _record(44, struct.pack("<H", 164 + n) + _wide(f)) for n, f in enumerate(formats)
    ) + _record(616)
    styles += _record(617, struct.pack("<I", len(formats) + 1))
    styles += b"".join(
        _record(47, struct.pack("<HH12x", 0, n)) for n in (0, *range(164, 164 + len(formats)))
    ) + _record(618)
    book, links = (
        _record(131) + _record(158, struct.pack("<24xIx", _active(sheets))) + _record(143),
        "",
    )
    with zipfile.ZipFile(path, "w") as package:
        for n, sheet in enumerate(sheets):
            book += _record(
                156, struct.pack("<II", 0, n + 1) + _wide(f"rId{n}") + _wide(sheet.name)
            )
            links += f'<Relationship Id="rId{n}" Target="worksheets/sheet{n}.bin"/>'
            data = (
                _record(129)
                + _record(148, struct.pack("<4I", 0, len(sheet.rows) - 1, 0, 9))
                + _record(145)
            )
            for r, row in enumerate(sheet.rows):
                data += _record(
                    0, struct.pack("<IIHBB5x", r, 0, 300, 0, 0x10 if r in sheet.hidden else 0)
                )
                for c, cell in enumerate(row):
                    if isinstance(cell, str):
                        data += _record(6, struct.pack("<II", c, 0) + _wide(cell))
                    elif cell is not None:
                        value, style = (
                            (cell.value, formats.index(cell.number_format) + 1)
                            if isinstance(cell, Shown)
                            else (cell, 0)
                        )
                        data += _record(5, struct.pack("<IId", c, style, value))
            data += _record(146) + b"".join(
                _record(176, struct.pack("<4I", *area)) for area in sheet.merged
            )
            package.writestr(f"xl/worksheets/sheet{n}.bin", data + _record(130))
        package.writestr(
            "xl/workbook.bin", book + _record(144) + _record(157, bytes(26)) + _record(132)
        )
        package.writestr("xl/_rels/workbook.bin.rels", f"<Relationships>{links}</Relationships>")
        package.writestr("xl/styles.bin", styles)


WRITERS = (xlsx, strict, xls, ods, xlsb)
