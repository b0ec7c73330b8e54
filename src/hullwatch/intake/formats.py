"""Opens a file by what it holds, whatever its extension says."""

from collections.abc import Iterator
from pathlib import Path

import polars as pl

from hullwatch.errors import InputError
from hullwatch.intake import limits
from hullwatch.intake.grid import Grid, numbered
from hullwatch.intake.numbers import TWO_WAY_NUMBER
from hullwatch.intake.text_files import read_text
from hullwatch.intake.workbooks import read_workbook

WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
PARQUET_START = b"PAR1"
_OTHER_KINDS = {
    b"%PDF": "it is a PDF. Ask for the workbook that it was printed from",
    b"\x1f\x8b": "it is compressed with gzip. Unpack it first",
}
_PEEK_BYTES = 150_000
_PEEK_ROWS = 100


def read_grids(path: Path, encoding: str | None, *, peek: bool = False) -> Iterator[Grid]:
    """Every sheet of the file; with `peek`, only the top of each."""
    try:
        limits.refuse_above(path.stat().st_size / limits.MEGABYTE, limits.MAX_FILE_MB, "MB")
        with path.open("rb") as file:
            start = file.read(_PEEK_BYTES)
        if not start:
            raise InputError("it is empty")
        for signature, cause in _OTHER_KINDS.items():
            if start.startswith(signature):
                raise InputError(cause)
        row_limit = _PEEK_ROWS if peek else None
        if start.startswith(WORKBOOK_STARTS):
            yield from read_workbook(path.read_bytes(), row_limit)
        elif start.startswith(PARQUET_START):
            yield read_parquet(path, row_limit)
        elif peek and len(start) == _PEEK_BYTES:
            whole_lines = start if b"\x00" in start else start[: start.rfind(b"\n") + 1] or start
            yield read_text(whole_lines, encoding)
        else:
            yield read_text(path.read_bytes(), encoding)
    except OSError as error:
        raise InputError(f"it cannot be opened: {error.strerror or error}") from None


def read_parquet(
    path: Path, row_limit: int | None, and_rows: tuple[int, int] | None = None
) -> Grid:
    """`and_rows` is the start and length of more rows, to follow those up to the limit."""
    import pyarrow.parquet

    try:
        metadata = pyarrow.parquet.read_metadata(path)
        limits.refuse_above(metadata.num_rows, limits.MAX_ROWS, "rows")
        limits.refuse_above(metadata.num_columns, limits.MAX_COLUMNS, "columns")
        groups = map(metadata.row_group, range(metadata.num_row_groups))
        unpacked_mb = sum(group.total_byte_size for group in groups) / limits.MEGABYTE
        limits.refuse_above(unpacked_mb, limits.MAX_PARQUET_UNPACKED_MB, "MB when unpacked")
        typed = pl.scan_parquet(path, glob=False, n_rows=row_limit).collect()
        if and_rows:
            typed = pl.concat([typed, pl.scan_parquet(path, glob=False).slice(*and_rows).collect()])
        texts = pl.DataFrame([_as_text(column) for column in typed])
    except (pl.exceptions.PolarsError, pyarrow.ArrowException) as error:
        cause = str(error).splitlines()[0]
        raise InputError(f"it is a damaged Parquet file ({cause})") from None
    header = pl.DataFrame({name: [name] for name in texts.columns})
    true_numbers = frozenset(
        text
        for column in typed
        if column.dtype.is_float() or column.dtype.is_decimal()
        for text in _two_way(_as_text(column.unique()))
    )
    cells = numbered(pl.concat([header, texts]))
    return Grid("", cells, "workbook", true_numbers, last_row=texts.height + 1)


def _two_way(texts: pl.Series) -> pl.Series:
    return texts.filter(texts.str.contains(TWO_WAY_NUMBER))


def _as_text(column: pl.Series) -> pl.Series:
    if column.dtype.is_nested() or column.dtype in (pl.Duration, pl.Object):
        return pl.repeat("#ERROR", len(column), eager=True).alias(column.name)
    if column.dtype.is_float():
        # pandas writes whole numbers as floats where some are missing.
        return column.fill_nan(None).cast(pl.String).str.strip_suffix(".0")
    return column.cast(pl.String)
