"""What a workbook's formatting adds to its values: merged rows, and numbers shown as percentages.

The reader of values sees neither, and would give a blank for the one and 0.2 for 20 %.
"""

import io
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.etree import ElementTree

from hullwatch.intake import limits
from hullwatch.intake.grid import Merge, column_letter

_BUILT_IN_PERCENT_FORMATS = ("9", "10")
_MERGE = re.compile(rb'mergeCell ref="([A-Z]+)(\d+):[A-Z]+(\d+)"')
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_VALUE_TYPE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}value-type"


@dataclass
class SheetFormats:
    merges: list[Merge] = field(default_factory=list)
    percent_rows: dict[str, list[int]] = field(default_factory=dict)  # by column letter

    def add_merge(self, letter: str, first_row: int, last_row: int) -> None:
        if last_row > first_row:
            self.merges.append(Merge(letter, first_row, last_row))

    def add_percent(self, letter: str, row: int) -> None:
        self.percent_rows.setdefault(letter, []).append(row)


def read_formats(data: bytes) -> dict[str, SheetFormats] | None:
    """By sheet name; None for an xlsb file, or where the formatting is damaged."""
    try:
        if not data.startswith(b"PK"):
            return dict(_xls_formats(data))
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            is_ods = "content.xml" in archive.namelist()
            return dict(_ods_formats(archive) if is_ods else _xlsx_formats(archive))
    except (LookupError, ValueError, ElementTree.ParseError):
        return None


def _scales_by_100(code: str) -> bool:
    """A quoted or escaped % is only a label."""
    return "%" in re.sub(r'"[^"]*"|[\\_*].|\[[^\]]*\]', "", code)


def _xlsx_formats(archive: zipfile.ZipFile) -> Iterator[tuple[str, SheetFormats]]:
    def part(name: str) -> ElementTree.Element:
        return ElementTree.fromstring(archive.read(f"xl/{name}"))

    styles = _percent_styles(part("styles.xml")) if "xl/styles.xml" in archive.namelist() else []
    percent_cell = re.compile(
        rb'<(?:\w+:)?c(?=[^>]* s="(?:%b)")(?![^>]* t="[^n])[^>]* r="([A-Z]+)(\d+)"[^>]*(?<!/)>'
        % "|".join(styles).encode()
    )
    paths = {link.get("Id"): link.get("Target", "") for link in part("_rels/workbook.xml.rels")}
    for sheet in part("workbook.xml").iterfind(".//{*}sheet"):
        link = next((value for key, value in sheet.items() if key.endswith("}id")), None)
        formats = SheetFormats()
        for xml in _whole_tags(archive, "xl/" + paths[link].removeprefix("/xl/")):
            for letter, first, last in _MERGE.findall(xml):
                formats.add_merge(letter.decode(), int(first), int(last))
            for letter, row in percent_cell.findall(xml) if styles else ():
                formats.add_percent(letter.decode(), int(row))
        yield sheet.get("name", ""), formats


def _percent_styles(styles: ElementTree.Element) -> list[str]:
    codes = dict.fromkeys(_BUILT_IN_PERCENT_FORMATS, "%") | {
        each.get("numFmtId", ""): each.get("formatCode", "")
        for each in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    return [
        str(number)
        for number, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
        if _scales_by_100(codes.get(style.get("numFmtId", ""), ""))
    ]


def _whole_tags(archive: zipfile.ZipFile, name: str) -> Iterator[bytes]:
    """The XML in pieces, none of which ends inside a tag."""
    rest = b""
    with archive.open(name) as file:
        while chunk := file.read(limits.MEGABYTE):
            whole, end, rest = (rest + chunk).rpartition(b">")
            yield whole + end


def _ods_formats(archive: zipfile.ZipFile) -> Iterator[tuple[str, SheetFormats]]:
    formats, row = SheetFormats(), 1
    with archive.open("content.xml") as content:
        for _, element in ElementTree.iterparse(content):
            if element.tag == f"{_TABLE}table":
                yield element.get(f"{_TABLE}name", ""), formats
                formats, row = SheetFormats(), 1
            elif element.tag == f"{_TABLE}table-row":
                rows = range(row, row + int(element.get(f"{_TABLE}number-rows-repeated", 1)))
                _add_ods_row(formats, element, rows)
                row = rows.stop
                element.clear()


def _add_ods_row(formats: SheetFormats, cells: ElementTree.Element, rows: range) -> None:
    column = 0
    for cell in cells:
        columns = range(column, column + int(cell.get(f"{_TABLE}number-columns-repeated", 1)))
        column = columns.stop
        spanned = int(cell.get(f"{_TABLE}number-rows-spanned", 1))
        is_percent = cell.get(_VALUE_TYPE) == "percentage"
        if spanned == 1 and not is_percent:
            continue
        limits.refuse_above(len(rows) * column, limits.MAX_SHEET_CELLS, "cells on one sheet")
        for letter in map(column_letter, columns):
            formats.add_merge(letter, rows.start, rows.start + spanned - 1)
            for row in rows if is_percent else ():
                formats.add_percent(letter, row)


def _xls_formats(data: bytes) -> Iterator[tuple[str, SheetFormats]]:
    import xlrd

    try:
        book = xlrd.open_workbook(file_contents=data, formatting_info=True, logfile=io.StringIO())
    except Exception as error:  # xlrd raises many kinds for a file that it cannot follow
        raise ValueError(error) from None
    styles = {
        style.xf_index
        for style in book.xf_list
        if _scales_by_100(book.format_map[style.format_key].format_str or "")
    }
    for sheet in book.sheets():
        formats = SheetFormats()
        for top, bottom, left, _ in sheet.merged_cells:
            formats.add_merge(column_letter(left), top + 1, bottom)
        for row in range(sheet.nrows) if styles else ():
            for column, cell in enumerate(sheet.row(row)):
                if cell.ctype == xlrd.XL_CELL_NUMBER and cell.xf_index in styles:
                    formats.add_percent(column_letter(column), row + 1)
        yield sheet.name, formats
