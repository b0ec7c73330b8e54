"""Excel and OpenDocument workbooks, read as text."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import replace

import fastexcel
import polars as pl

from hullwatch.errors import InputError
from hullwatch.intake import limits
from hullwatch.intake.cell_formats import SheetFormats, read_formats
from hullwatch.intake.grid import Grid, numbered
from hullwatch.intake.numbers import TWO_WAY_NUMBER

_DIMENSION = re.compile(rb'<dimension ref="[A-Z]+\d+:([A-Z]+)(\d+)"')
_NO_RESULT = re.compile(rb'<c (?![^>]*t="str")[^>]*><f>[^<]*</f>(?:<v ?/>|<v></v>)?</c>')
_UNCALCULATED = (
    "The workbook has formulas that were never calculated, and they read as blanks. "
    "Open it in a spreadsheet program and save it"
)
_NO_FORMATS = (
    "The workbook's formatting could not be read, so a merged cell counts in its first row only "
    "and 20 % reads as 0.2. If it has either, save it as xlsx"
)
_FILLED_CELL = re.compile(rb'<c r="([A-Z]+)(\d+)"[^>]*(?<!/)>')


def read_workbook(data: bytes, row_limit: int | None = None) -> Iterator[Grid]:
    limits.refuse_above(len(data) / limits.MEGABYTE, limits.MAX_WORKBOOK_MB, "MB")
    notices = []
    try:
        if data.startswith(b"PK"):
            notices = _check_archive(data)
        elif "EncryptedPackage".encode("utf-16-le") in data:
            raise InputError("it is protected by a password. Save a copy without one")
        reader = fastexcel.read_excel(data)
        limits.refuse_above(len(reader.sheet_names), limits.MAX_SHEETS, "sheets")
        formats = {} if row_limit else read_formats(data)
        notices += [_NO_FORMATS] if formats is None else []
        for name in reader.sheet_names:
            grid = _read_sheet(reader, name, row_limit)
            if formats and name in formats:
                grid = _with_formats(grid, formats[name])
            yield replace(grid, notices=notices)
            notices = [] if grid.cells.height else notices
    except (fastexcel.FastExcelError, zipfile.BadZipFile, zlib.error, EOFError) as error:
        cause = str(error).splitlines()[0]
        raise InputError(f"it is damaged, or not a workbook ({cause})") from None


def _check_archive(data: bytes) -> list[str]:
    """Refuses what is too large, and gives notices of what will read as blank."""
    is_uncalculated = False
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = archive.infolist()
        unpacked_mb = sum(member.file_size for member in members) / limits.MEGABYTE
        limits.refuse_above(unpacked_mb, limits.MAX_UNPACKED_MB, "MB when unpacked")
        if not any(m.filename.startswith(("xl/", "content.xml")) for m in members):
            raise InputError("it is an archive or a document, not a workbook")
        for member in members:
            if re.fullmatch(r"xl/worksheets/[^/]+\.xml", member.filename):
                _check_extent(archive, member)
                with archive.open(member) as sheet:
                    is_uncalculated |= bool(_NO_RESULT.search(sheet.read(limits.MEGABYTE)))
    return [_UNCALCULATED] if is_uncalculated else []


def _check_extent(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> None:
    """One stray cell far away makes the reader allocate the whole rectangle up to it."""
    with archive.open(member) as sheet:
        stated = _DIMENSION.search(sheet.read(4096))
    if stated and _column_number(stated[1]) * int(stated[2]) <= limits.MAX_SHEET_CELLS:
        return
    columns = rows = 0
    with archive.open(member) as sheet:
        while chunk := sheet.read(limits.MEGABYTE):
            for letters, row in _FILLED_CELL.findall(chunk):
                columns, rows = max(columns, _column_number(letters)), max(rows, int(row))
            what = "cells on one sheet, counting up to its farthest filled cell"
            limits.refuse_above(columns * rows, limits.MAX_SHEET_CELLS, what)


def _column_number(letters: bytes) -> int:
    return sum((code - 64) * 26**power for power, code in enumerate(reversed(letters)))


def _read_sheet(reader: fastexcel.ExcelReader, name: str, row_limit: int | None) -> Grid:
    sheet = reader.load_sheet(name, header_row=None, skip_rows=0, n_rows=row_limit, dtypes="string")
    if not sheet.width:
        return Grid(name, numbered(pl.DataFrame()))
    margin = sheet.selected_columns[0].absolute_index
    limits.refuse_above(margin + sheet.width, limits.MAX_COLUMNS, "columns")
    batch, errors = sheet.to_arrow_with_errors()
    cells = pl.DataFrame(batch)
    # A formula's error must not pass for a blank, which may have a default.
    failed: dict[int, list[int]] = {}
    for error in errors.errors if errors else ():
        failed.setdefault(error.offset_position[1], []).append(error.offset_position[0])
    cells = cells.with_columns(
        cells.to_series(column).scatter(sorted(rows), "#ERROR") for column, rows in failed.items()
    )
    blanks = [pl.lit(None, pl.String).alias(f"margin {i}") for i in range(margin)]
    return Grid(
        name,
        numbered(cells.select(*blanks, pl.all())),
        number_style="workbook",
        true_numbers=frozenset() if row_limit else _true_numbers(reader, name, cells),
        hidden=sheet.visible != "visible",
    )


def _with_formats(grid: Grid, formats: SheetFormats) -> Grid:
    """Percentages are written as the user sees them, "20%"."""
    cells, percentages = grid.cells, set[str]()
    for letter in formats.percent_rows.keys() & set(grid.letters):
        number = pl.col(letter).cast(pl.Float64, strict=False)
        text = (100 * number).round(8).cast(pl.String).str.strip_suffix(".0") + "%"
        is_percent = pl.col("_row").is_in(formats.percent_rows[letter])
        shown = cells.select(pl.when(is_percent).then(text)).to_series()
        cells = cells.with_columns(pl.coalesce(shown, letter).alias(letter))
        percentages.update(shown.drop_nulls().unique())
    true_numbers = grid.true_numbers | percentages
    return replace(grid, cells=cells, true_numbers=true_numbers, merges=formats.merges)


def _true_numbers(reader: fastexcel.ExcelReader, name: str, cells: pl.DataFrame) -> frozenset[str]:
    two_way = [column.str.contains(TWO_WAY_NUMBER) for column in cells]
    if not any(found.any() for found in two_way):
        return frozenset()
    # Read as booleans, number cells have a value and text cells have none.
    kinds = reader.load_sheet(name, header_row=None, skip_rows=0, dtypes="boolean").to_polars()
    return frozenset(
        text
        for column, found, kind in zip(cells, two_way, kinds, strict=True)
        for text in column.filter(found & kind.is_not_null()).unique()
    )
