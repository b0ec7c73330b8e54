"""Excel workbooks: real numbers and dates, filters, frozen headers, and text that stays text."""

import io
from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import Any

import polars as pl

from hullwatch.publish.document import DISCLAIMER

MAX_SHEET_ROWS = 1_048_575  # Excel's limit, less the header
MAX_CELL_CHARACTERS = 32_767

_EXCEL_DAY_OF_1970 = 25_569
_WIDEST_COLUMN = 60


def render_workbook(
    sheets: Mapping[str, pl.DataFrame], about: Sequence[tuple[str, str]], made_at: datetime
) -> bytes:
    """A sheet for each frame, then `about`: the run, editions, hashes and version."""
    import xlsxwriter

    output = io.BytesIO()
    book = xlsxwriter.Workbook(output, {"in_memory": True})
    book.set_properties({"created": made_at, "author": "Hullwatch"})
    header = book.add_format({"bold": True, "font_color": "white", "bg_color": "#17466b"})
    day = book.add_format({"num_format": "yyyy-mm-dd"})
    notes = pl.DataFrame([*about, ("Note", DISCLAIMER)], schema=["item", "value"], orient="row")
    for name, frame in {**sheets, "About": notes}.items():
        for number, start in enumerate(range(0, max(frame.height, 1), MAX_SHEET_ROWS), 1):
            sheet = book.add_worksheet(name if number == 1 else f"{name} {number}")
            rows = frame.slice(start, MAX_SHEET_ROWS)
            for place, column in enumerate(rows):
                sheet.write_string(0, place, column.name, header)
                _write_column(sheet, place, column, day)
            sheet.freeze_panes(1, 0)
            sheet.autofilter(0, 0, rows.height, rows.width - 1)
    book.close()
    return output.getvalue()


def _write_column(sheet: Any, place: int, column: pl.Series, day: Any) -> None:
    width, cell_format = 10, None
    if column.dtype == pl.Date:
        column = column.cast(pl.Int32) + _EXCEL_DAY_OF_1970
        write, cell_format = sheet.write_number, day
    elif column.dtype.is_numeric():
        column = column.cast(pl.Float64)
        column = column.set(~column.is_finite().fill_null(True), None)
        write = sheet.write_number
    elif column.dtype == pl.Boolean:
        write = sheet.write_boolean
    else:
        column = _as_text(column)
        width = max(column.head(500).str.len_chars().drop_nulls(), default=0)
        write = sheet.write_string  # never `write`, which takes "=..." for a formula
    sheet.set_column(place, place, min(max(width, len(column.name) + 2) + 2, _WIDEST_COLUMN))
    for row, value in enumerate(column.to_list(), 1):
        if value is None:
            continue
        if isinstance(value, str) and value.startswith("<r>"):
            # xlsxwriter would copy such a string into the file as XML.
            sheet.write_rich_string(row, place, value[0], value[1], value[2:])
        else:
            write(row, place, value, cell_format)


def _as_text(column: pl.Series) -> pl.Series:
    if isinstance(column.dtype, pl.List):
        column = column.cast(pl.List(pl.String)).list.join("; ")
    return column.cast(pl.String).str.slice(0, MAX_CELL_CHARACTERS).replace("", None)
