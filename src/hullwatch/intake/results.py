"""What reading and validating a file hands to the store."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import polars as pl

REJECT_SCHEMA: Mapping[str, pl.DataType] = {
    "sheet": pl.String(),
    "row": pl.Int64(),  # as a spreadsheet numbers it
    "column": pl.String(),
    "value": pl.String(),
    "reason": pl.String(),
    "ship": pl.String(),
    # What was set aside: file, sheet, row or cell. "doubt" and "notice" set nothing aside.
    "scope": pl.String(),
    "cause": pl.String(),
}

# The store reads a file again, once its ships are known, if it has rejects with this cause.
UNKNOWN_SHIP = "unknown_ship"

# Rounding, as between 12.7 mm and half an inch written as 12.5, is no change of as-built thickness.
AS_BUILT_ROUNDING_MM = 0.25

# Rows that the workspace holds of a table, for some ships or all: every survey of a dated table.
HeldRows = Callable[[str, Sequence[str] | None], pl.DataFrame]

_SHIPS_AT_ONCE = 500


def by_few_ships(rows: pl.DataFrame) -> Iterator[tuple[list[str], pl.DataFrame]]:
    """Some ships and their rows. Even a short file may name too many to load their history."""
    for ships in rows.select(pl.col("ship").unique().sort()).iter_slices(_SHIPS_AT_ONCE):
        is_theirs = rows["ship"].is_between(pl.lit(ships["ship"][0]), pl.lit(ships["ship"][-1]))
        yield ships["ship"].to_list(), rows if is_theirs.all() else rows.filter(is_theirs)


@dataclass(frozen=True)
class Source:
    """Where rows came from.

    `cells` has an entry for each column that the source gives: a column letter ("F"), a fixed cell
    ("C2" or "Cover!C2"), or "" for a value that stands in no cell.
    """

    sheet: str
    cells: Mapping[str, str]


@dataclass(frozen=True)
class Batch:
    """Validated rows of one table.

    `rows` has `ship` (the IMO number or ship id, as text), the schema columns that the file gives,
    typed and without defaults, `_source` (index into `sources`), `_row`, and `_set_aside`: the
    columns whose cells were refused and nulled, written ",a,b,", or null.
    """

    table: str
    rows: pl.DataFrame
    sources: Sequence[Source]


@dataclass(frozen=True)
class CheckedPart:
    """A file, or a part of a large one, past the gate.

    rows_read = rows in `batches` + rows_set_aside + rows_repeated (identical to an earlier row).
    """

    batches: Sequence[Batch] = ()
    rejects: pl.DataFrame = field(default_factory=lambda: pl.DataFrame(schema=REJECT_SCHEMA))
    rows_read: int = 0
    rows_set_aside: int = 0
    rows_repeated: int = 0
    # Readings set aside whose ship and key were sound: nothing must pass in their place.
    unreadable: Sequence[Batch] = ()
