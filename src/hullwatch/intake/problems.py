"""What can be wrong with input, and the rows that report it."""

from collections.abc import Iterable

import polars as pl

from hullwatch.intake.results import REJECT_SCHEMA

# A fault of one row, known by its `_id`, before it is given its sheet, row number and ship.
FAULT_SCHEMA = pl.Schema(
    {"_id": pl.UInt32} | dict.fromkeys(("column", "value", "reason", "scope", "cause"), pl.String)
)
_LONGEST_VALUE = 200


class UnreadableError(Exception):
    """A cell that cannot be read as its column's type."""

    def __init__(self, reason: str, cause: str = "type") -> None:
        super().__init__(reason)
        self.reason = reason
        self.cause = cause


class LayoutError(Exception):
    """A sheet whose layout is not understood."""


def faults(
    rows: pl.DataFrame,
    column: str | None,
    value: pl.Expr | None,
    reason: str | pl.Expr,
    scope: str | pl.Expr,
    cause: str | pl.Expr,
) -> pl.DataFrame:
    """One fault for each of the rows."""

    def text(given: str | pl.Expr | None) -> pl.Expr:
        return (given if isinstance(given, pl.Expr) else pl.lit(given)).cast(pl.String)

    if rows.is_empty():
        return pl.DataFrame(schema=FAULT_SCHEMA)
    return rows.select(
        "_id",
        column=text(column),
        value=text(value).str.head(_LONGEST_VALUE),
        reason=text(reason),
        scope=text(scope),
        cause=text(cause),
    )


def all_faults(found: Iterable[pl.DataFrame]) -> pl.DataFrame:
    return pl.concat([pl.DataFrame(schema=FAULT_SCHEMA), *found])


def remark(sheet: str, reason: str, cause: str, **fields: str | int | None) -> dict[str, object]:
    """A reject that belongs to no stored row: a notice, unless `scope` says otherwise."""
    return {"sheet": sheet, "reason": reason, "cause": cause, "scope": "notice", **fields}


def as_rejects(remarks: Iterable[dict[str, object]]) -> pl.DataFrame:
    return pl.DataFrame(list(remarks), schema=dict(REJECT_SCHEMA))
