"""Takes a list too large for memory through the gate, a group of ships at a time.

Every check across rows stays within one ship. So a first pass sorts the rows by ship into
temporary files and notes how the whole file writes numbers and dates, and a second validates them.
"""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import polars as pl

from hullwatch.intake import limits
from hullwatch.intake.cells import distinct_texts
from hullwatch.intake.flat_lists import find_header
from hullwatch.intake.grid import Grid, RawTable
from hullwatch.intake.headers import IDENTITY, SHIPS
from hullwatch.intake.identity import identify
from hullwatch.intake.mapping import Settings
from hullwatch.intake.parsing import habits_shown, is_numeric
from hullwatch.intake.pieces import IndivisibleError, Piece, read_pieces
from hullwatch.intake.problems import as_rejects
from hullwatch.intake.results import CheckedPart, HeldRows
from hullwatch.intake.sheets import find_tables, may_be_form
from hullwatch.intake.validation import validate
from hullwatch.schema import load_schemas

ROWS_IN_PART = 500_000

_ROW_GROUP = 25_000  # small, since a shuffled file is read back in many thin slices


class LargeList:
    def __init__(self, folder: Path, settings: Settings, ships: pl.DataFrame) -> None:
        self._folder, self._settings, self._ships = folder, settings, ships
        self._layout: RawTable | None = None  # without rows
        self._spare_fields = 0
        self._remarks: list[dict[str, object]] = []
        self._counts: list[pl.DataFrame] = []  # for each temporary file: `_ship` and `len`

    def sort_by_ship(self, path: Path) -> None:
        """Raises IndivisibleError unless the file is one large list, and not a list of ships."""
        for piece in read_pieces(path, self._settings.options.encoding):
            limits.refuse_above(piece.grid.last_row + piece.rows_skipped, limits.MAX_ROWS, "rows")
            raw = self._own_rows(piece)
            self._note_habits(raw)
            if raw.rows.height:
                self._put_by(raw)

    def parts(self, held: HeldRows) -> Iterator[CheckedPart]:
        assert self._layout
        yield CheckedPart(rejects=as_rejects(self._remarks))
        for rows in self._groups():
            raw = replace(self._layout, rows=rows)
            yield validate([raw], self._settings, self._ships, held)

    def _own_rows(self, piece: Piece) -> RawTable:
        if self._layout is None and may_be_form(piece.grid, self._settings):
            raise IndivisibleError
        contents = find_tables([piece.grid], self._settings)
        raw, *others = contents.tables
        if others or raw.table == SHIPS:
            raise IndivisibleError
        layout, spare = replace(raw, rows=pl.DataFrame()), self._fields_to_spare(piece.grid, raw)
        if self._layout is None:
            self._layout, self._spare_fields = layout, spare
        first = self._layout
        if (raw.table, raw.sources, spare) != (first.table, first.sources, self._spare_fields):
            raise IndivisibleError
        self._remarks += [remark for remark in contents.remarks if remark not in self._remarks]
        own = raw.rows.slice(raw.rows["_row"].search_sorted(piece.first_own_row))
        return replace(raw, rows=own.with_columns(pl.col("_row") + piece.rows_skipped))

    def _fields_to_spare(self, grid: Grid, raw: RawTable) -> int:
        """How many more fields than the header every row has. Only more than that is a fault."""
        if grid.field_counts is None or raw.rows.is_empty():
            return 0
        fields = grid.field_counts["fields"]
        width = max(fields[row - 1] for row, _ in find_header(grid, self._settings).lines)
        return int(max(0, fields.gather(raw.rows["_row"] - 1).sort()[0] - width))

    def _note_habits(self, raw: RawTable) -> None:
        assert self._layout
        table = load_schemas()[raw.table]
        typed = [name for name, c in table.columns.items() if c.type == "date" or is_numeric(c)]
        distinct = distinct_texts(raw.rows, [name for name in typed if name in raw.rows])
        shown = habits_shown(replace(raw, elsewhere=self._layout.elsewhere), table, distinct)
        true_numbers = self._layout.true_numbers | raw.true_numbers
        self._layout = replace(self._layout, elsewhere=shown, true_numbers=true_numbers)

    def _put_by(self, raw: RawTable) -> None:
        names = raw.rows.select(name for name in IDENTITY if name in raw.rows).with_row_index("_id")
        ship = identify(names, load_schemas()[raw.table], self._ships)[0]["ship"]
        # Rows that name no ship have nothing to do with one another.
        ship = ship.fill_null(f"\0{len(self._counts)}").alias("_ship")
        rows = raw.rows
        if not ship.is_sorted():
            order = ship.to_frame().select(pl.arg_sort_by("_ship", maintain_order=True)).to_series()
            rows, ship = rows[order], ship.gather(order)
        rows.write_parquet(
            self._folder / f"{len(self._counts)}.parquet",
            compression="lz4",
            statistics=False,
            row_group_size=_ROW_GROUP,
        )
        self._counts.append(ship.rle().struct.unnest().rename({"value": "_ship"}))

    def _groups(self) -> Iterator[pl.DataFrame]:
        """All the rows of some ships, in the order of the file."""
        if not self._counts:
            return
        totals = pl.concat(self._counts).group_by("_ship").sum().sort("_ship")
        plan = totals.select("_ship", group=(pl.col("len").cum_sum() - 1) // ROWS_IN_PART)
        slices: dict[int, list[pl.LazyFrame]] = {}
        for number, counts in enumerate(self._counts):
            stored, start = pl.scan_parquet(self._folder / f"{number}.parquet", glob=False), 0
            sizes = counts.join(plan, on="_ship").group_by("group").agg(pl.col("len").sum())
            for group, size in sizes.sort("group").iter_rows():
                slices.setdefault(group, []).append(stored.slice(start, size))
                start += size
        for group in sorted(slices):
            rows = pl.concat((part.collect() for part in slices[group]), how="diagonal")
            yield rows.rechunk() if rows["_row"].is_sorted() else rows.sort("_row")
