"""Sizes past which a file is refused. Each lies well above anything a fleet produces."""

from hullwatch.errors import InputError

MEGABYTE = 1024**2

MAX_FILE_MB = 4096
MAX_WORKBOOK_MB = 200
MAX_UNPACKED_MB = 2048
MAX_PARQUET_UNPACKED_MB = 8192
MAX_ROWS = 50_000_000
MAX_COLUMNS = 2000
MAX_SHEETS = 2000
MAX_SHEET_CELLS = 50_000_000


def refuse_above(amount: float, limit: int, what: str) -> None:
    if amount > limit:
        raise InputError(
            f"it has {amount:,.0f} {what}, and the limit is {limit:,}. Split it into smaller files"
        )
