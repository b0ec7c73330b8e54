"""Excel workbooks: real numbers and dates, filters, frozen headers, and text that stays text.

xlsxwriter makes the workbook with its headers. The rows are written by polars and put in
afterwards, since a survey has half a million cells and xlsxwriter takes them one at a time.
"""

import io
import re
from collections.abc import Mapping, Sequence
from datetime import datetime
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

import polars as pl

from hullwatch.publish.document import DISCLAIMER

MAX_SHEET_ROWS = 1_048_575  # Excel's limit, less the header
MAX_CELL_CHARACTERS = 32_767

_EXCEL_DAY_OF_1970 = 25_569
_WIDEST_COLUMN = 60
_NOT_IN_XML = r"[\x00-\x08\x0B\x0C\x0E-\x1F\x{FFFE}\x{FFFF}]"
_ESCAPES = {"&": "&amp;", "<": "&lt;", ">": "&gt;"}


def render_workbook(
    sheets: Mapping[str, pl.DataFrame], about: Sequence[tuple[str, str]], made_at: datetime
) -> bytes:
    """A sheet for each frame, then `about`: the run, editions, hashes and version."""
    notes = pl.DataFrame([*about, ("Note", DISCLAIMER)], schema=["item", "value"], orient="row")
    pages = {
        name if number == 1 else f"{name} {number}": _as_cells(frame.slice(start, MAX_SHEET_ROWS))
        for name, frame in {**sheets, "About": notes}.items()
        for number, start in enumerate(range(0, max(frame.height, 1), MAX_SHEET_ROWS), 1)
    }
    members = {f"xl/worksheets/sheet{n}.xml": rows for n, rows in enumerate(pages.values(), 1)}
    output = io.BytesIO()
    with ZipFile(_headers_only(pages, made_at)) as empty, ZipFile(output, "w") as book:
        for name in empty.namelist():
            content = empty.read(name)
            if name in members:
                content = _with_rows(content.decode(), members[name]).encode()
            book.writestr(ZipInfo(name), content, ZIP_DEFLATED, compresslevel=2)
    return output.getvalue()


def _as_cells(rows: pl.DataFrame) -> pl.DataFrame:
    """Only numbers, dates, flags and text are left."""

    def cells(column: pl.Series) -> pl.Series:
        if column.dtype.is_numeric() or column.dtype in (pl.Date, pl.Boolean):
            return column
        if isinstance(column.dtype, pl.List):
            column = column.cast(pl.List(pl.String)).list.join("; ")
        return column.cast(pl.String)

    return pl.DataFrame([cells(column) for column in rows])


def _headers_only(pages: Mapping[str, pl.DataFrame], made_at: datetime) -> io.BytesIO:
    import xlsxwriter

    output = io.BytesIO()
    book = xlsxwriter.Workbook(output, {"in_memory": True})
    book.set_properties({"created": made_at, "author": "Hullwatch"})
    header = book.add_format({"bold": True, "font_color": "white", "bg_color": "#17466b"})
    day = book.add_format({"num_format": "yyyy-mm-dd"})
    for name, rows in pages.items():
        sheet = book.add_worksheet(name)
        for place, column in enumerate(rows):
            texts = column.head(200).drop_nulls().to_list() if column.dtype == pl.String else []
            width = min(max(10, len(column.name) + 2, *map(len, texts)) + 2, _WIDEST_COLUMN)
            sheet.set_column(place, place, width, day if column.dtype == pl.Date else None)
            sheet.write_string(0, place, column.name, header)
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, rows.height, rows.width - 1)
    book.close()
    return output


def _with_rows(sheet: str, rows: pl.DataFrame) -> str:
    from xlsxwriter.utility import xl_col_to_name

    if rows.is_empty():
        return sheet
    # Dates are the only columns with a style.
    day_style = "".join(re.findall(r'<col [^>]*style="(\d+)"', sheet)[:1])
    number = pl.int_range(2, pl.len() + 2).cast(pl.String)
    cells = []
    for place, dtype in enumerate(rows.dtypes):
        opening, value, closing = _cell_parts(pl.nth(place), dtype, day_style)
        # An unknown value makes the whole text null, and so leaves the cell out.
        cells.append(
            pl.format(
                f'<c r="{xl_col_to_name(place)}{{}}"{opening}{{}}{closing}</c>', number, value
            )
        )
    start, end = pl.format('<row r="{}">', number), pl.lit("</row>")
    xml = (
        rows.lazy()
        .select(pl.concat_str(start, *cells, end, ignore_nulls=True).str.join(""))
        .collect()
        .item()
    )
    extent = f'<dimension ref="A1:{xl_col_to_name(rows.width - 1)}{rows.height + 1}"/>'
    return re.sub(r"<dimension [^>]*>", extent, sheet).replace("</sheetData>", f"{xml}</sheetData>")


def _cell_parts(value: pl.Expr, dtype: pl.DataType, day_style: str) -> tuple[str, pl.Expr, str]:
    """No cell is ever a formula, so text such as "=1+1" stays text."""
    if dtype == pl.Date:
        return f' s="{day_style}"><v>', value.cast(pl.Int32) + _EXCEL_DAY_OF_1970, "</v>"
    if dtype == pl.Boolean:
        return ' t="b"><v>', value.cast(pl.Int8), "</v>"
    if dtype.is_numeric():
        return "><v>", pl.when(value.is_finite()).then(value) if dtype.is_float() else value, "</v>"
    text = (
        value.str.slice(0, MAX_CELL_CHARACTERS)
        .str.replace_all(_NOT_IN_XML, "\ufffd")
        .str.replace_all("(_x[0-9A-Fa-f]{4}_)", "_x005F${1}")  # Excel's own escape, escaped
        .str.replace_many(_ESCAPES)
    )
    return (
        ' t="inlineStr"><is><t xml:space="preserve">',
        pl.when(value != "").then(text),
        "</t></is>",
    )
