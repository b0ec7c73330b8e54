"""Reads a large text or Parquet file a piece at a time.

Every piece starts with the top of the file, so that each is read under the same separator, titles
and header as the whole file would be.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

from hullwatch.errors import InputError
from hullwatch.intake import limits
from hullwatch.intake.formats import PARQUET_START, WORKBOOK_STARTS, read_grids, read_parquet
from hullwatch.intake.grid import Grid
from hullwatch.intake.text_files import read_text

CELLS_IN_PIECE = 4_500_000
BYTES_IN_PIECE = 32 * limits.MEGABYTE
TOP_BYTES = 300_000  # more than `read_text` looks at to learn the layout
TOP_ROWS = 200

_MOST_LINES_IN_CELL = 1000


class IndivisibleError(Exception):
    """Read in pieces, the file might come out otherwise than read whole."""


@dataclass(frozen=True)
class Piece:
    grid: Grid
    first_own_row: int  # rows above it repeat the top of the file
    rows_skipped: int  # between the top and its own rows


def read_pieces(path: Path, encoding: str | None) -> Iterator[Piece]:
    """Raises IndivisibleError for a workbook, a small file, and one that cannot be read."""
    try:
        size = path.stat().st_size
        with path.open("rb") as file:
            start = file.read(8)
            if start.startswith(PARQUET_START):
                yield from _parquet_pieces(path)
            elif start.startswith(WORKBOOK_STARTS) or size <= 1.5 * BYTES_IN_PIECE:
                raise IndivisibleError
            else:
                next(read_grids(path, encoding, peek=True))  # refuses what is too large or no text
                file.seek(0)
                yield from _text_pieces(file, encoding)
    except (OSError, InputError):
        raise IndivisibleError from None  # reading it whole names the cause and the true line


def _parquet_pieces(path: Path) -> Iterator[Piece]:
    import pyarrow.parquet

    read_parquet(path, 1)  # refuses what is too large or damaged
    metadata = pyarrow.parquet.read_metadata(path)
    length = max(CELLS_IN_PIECE // max(metadata.num_columns, 1), 1)
    if metadata.num_rows <= 1.5 * length:
        raise IndivisibleError
    for start in range(TOP_ROWS, metadata.num_rows, length):
        grid = read_parquet(path, TOP_ROWS, and_rows=(start, length))
        yield Piece(grid, 1 if start == TOP_ROWS else TOP_ROWS + 2, start - TOP_ROWS)


def _text_pieces(file: BinaryIO, encoding: str | None) -> Iterator[Piece]:
    top = _whole_rows(file, TOP_BYTES)
    if b"\x00" in top:
        raise IndivisibleError  # UTF-16 and UTF-32 cannot be cut at a newline byte
    top_rows, skipped = _read(top, encoding).last_row, 0
    while own := _whole_rows(file, BYTES_IN_PIECE):
        grid = _read(top + own, encoding)
        yield Piece(grid, top_rows + 1 if skipped else 1, skipped)
        skipped += grid.last_row - top_rows


def _whole_rows(file: BinaryIO, size_bytes: int) -> bytes:
    lines = [file.read(size_bytes), file.readline()]
    quotes = sum(line.count(b'"') for line in lines if b'"' in line)
    # An inch sign opens no quotation, so the search for the closing mark must end somewhere.
    while quotes % 2 and len(lines) < _MOST_LINES_IN_CELL:
        lines.append(file.readline())
        quotes += lines[-1].count(b'"')
    return b"".join(lines)


def _read(data: bytes, encoding: str | None) -> Grid:
    grid = read_text(data, encoding)
    last_cells = grid.cells.tail(1).drop("_row").rows()
    is_cut_in_cell = any(cell and cell.endswith("\n") for row in last_cells for cell in row)
    # A notice says that the encoding was guessed, and another piece might suggest another.
    if grid.notices or is_cut_in_cell:
        raise IndivisibleError
    return grid
