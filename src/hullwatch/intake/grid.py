"""A sheet as text, and the rows of one table that were found on it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import polars as pl

from hullwatch.intake.dates import Order
from hullwatch.intake.numbers import Mark
from hullwatch.intake.results import Source

# A row of a sheet: its number, and its trimmed cells with "" for a blank.
Line = tuple[int, list[str]]

# How a sheet writes numbers. "point" is what a comma-separated file implies; a workbook's own
# numbers come with a point, which says nothing about numbers typed into it as text.
NumberStyle = Literal["point", "unknown", "workbook"]

_INVISIBLE = "[\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff\u00ad\x00\x1a]"


def column_letter(index: int) -> str:
    """A for 0, AA for 26."""
    higher, last = divmod(index, 26)
    return (column_letter(higher - 1) if higher else "") + chr(ord("A") + last)


def tidy(text: pl.Expr) -> pl.Expr:
    """The text without invisible characters and spare white space; null if nothing is left."""
    tidied = text.str.replace_all(_INVISIBLE, "").str.replace_all(r"\s+", " ").str.strip_chars()
    return pl.when(tidied != "").then(tidied.str.normalize("NFC"))


class Merge(NamedTuple):
    """A cell merged over several rows. Its text stands in the first only."""

    letter: str
    first_row: int
    last_row: int


def with_merges_filled(cells: pl.DataFrame, merges: Iterable[Merge]) -> pl.DataFrame:
    """Rows of a grid, with each merged cell that starts among them repeated in all its rows."""
    spans = pl.DataFrame(list(merges), schema=Merge._fields, orient="row")
    for (letter,), own in spans.group_by("letter"):
        if letter in cells.columns:
            texts = own.join(cells.select(first_row="_row", text=letter), on="first_row")
            covering = cells.select("_row").join_asof(
                texts.sort("first_row"), left_on="_row", right_on="first_row"
            )
            merged = covering.select(pl.when(pl.col("_row") <= pl.col("last_row")).then("text"))
            cells = cells.with_columns(pl.coalesce(merged.to_series(), letter).alias(letter))
    return cells


@dataclass(frozen=True)
class Grid:
    """`cells` has `_row`, then text columns A, B, ... Rows with nothing in them are left out."""

    sheet: str
    cells: pl.DataFrame
    number_style: NumberStyle = "unknown"
    # Texts such as 1.250 that the file holds as true numbers, so that the point is a decimal one.
    true_numbers: frozenset[str] = frozenset()
    # For a text file with rows of unequal length: `_row` and its number of `fields`.
    field_counts: pl.DataFrame | None = None
    ends_mid_line: bool = False
    hidden: bool = False
    notices: Sequence[str] = ()
    last_row: int = 0  # of a text or Parquet file, whether filled or not
    merges: Sequence[Merge] = ()

    @property
    def letters(self) -> list[str]:
        return self.cells.columns[1:]

    def lines(self, limit: int | None = None) -> list[Line]:
        head = self.cells if limit is None else self.cells.head(limit)
        tidied = head.with_columns(tidy(pl.exclude("_row")).fill_null(""))
        return [(row[0], list(row[1:])) for row in tidied.iter_rows()]


def numbered(cells: pl.DataFrame, first_row: int = 1) -> pl.DataFrame:
    """Text columns in the shape of `Grid.cells`."""
    lettered = cells.rename({name: column_letter(i) for i, name in enumerate(cells.columns)})
    if not lettered.width:
        return pl.DataFrame(schema={"_row": pl.Int64})
    filled = pl.any_horizontal(pl.exclude("_row").str.strip_chars() != "")
    rows = lettered.with_row_index("_row", first_row).cast({"_row": pl.Int64})
    first_filled = rows.select((pl.col("A").str.strip_chars() != "").fill_null(False).all()).item()
    return rows if first_filled else rows.filter(filled)


@dataclass(frozen=True)
class Habits:
    """The decimal marks that each column shows, and the orders of day and month that any does."""

    marks: Mapping[str, set[Mark]] = field(default_factory=dict)
    orders: set[Order] = field(default_factory=set)


@dataclass(frozen=True)
class RawTable:
    """Rows of one table, still text: `_source`, `_row` and columns under their schema names.

    An optional `_broken` column says why a row cannot be trusted at all, and `_doubt` what is odd
    about a reading that stands.
    """

    table: str
    rows: pl.DataFrame
    sources: Sequence[Source]
    units: Mapping[str, str] = field(default_factory=dict)  # as the headers give them
    number_style: NumberStyle = "unknown"
    true_numbers: frozenset[str] = frozenset()
    other_dates: Sequence[str] = ()  # they may show whether the day comes first
    elsewhere: Habits = field(default_factory=Habits)  # in the rest of a file that is read in parts
