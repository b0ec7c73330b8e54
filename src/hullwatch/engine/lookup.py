"""A rule book's table: keys, bands and interpolation over a grid of its rows."""

import itertools
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import polars as pl

from hullwatch.documents import Text, as_flag, as_number, fault
from hullwatch.engine.exact import slack
from hullwatch.engine.notes import Note

MAX_GRID_CELLS = 200_000

Row = Mapping[str, Text]
Key = float | str | bool


@dataclass(frozen=True)
class Axis:
    kind: str  # key, band or interpolate
    columns: tuple[str, ...]
    closed: str = ""
    ends_closed: bool = False
    clamp: bool = False


@dataclass(frozen=True)
class Reading:
    """What a look-up gave, and the table rows behind it (null outside the table)."""

    values: pl.Series
    rows: Sequence[pl.Series]


@dataclass
class LookupTable:
    name: str
    title: str
    clause: str
    notes: tuple[Note, ...]
    axes: tuple[Axis, ...]
    columns: tuple[str, ...]
    rows: Sequence[Row]
    where: str = field(compare=False)

    def __post_init__(self) -> None:
        self._types: dict[str, str] = {}
        self._stops = [self._axis_stops(axis) for axis in self.axes]
        self._sizes = [
            len(stops) - (axis.kind == "band")
            for axis, stops in zip(self.axes, self._stops, strict=True)
        ]
        self.grid_cells = math.prod(self._sizes)
        if self.grid_cells > MAX_GRID_CELLS:
            raise fault(Text.at("", self.where), f"table {self.name} is too large")
        self._grid = self._fill_grid()
        self._refuse_gaps()

    def column_type(self, column: str) -> str:
        """number, flag or text. A stray word among numbers is an error, not a text column."""
        if column not in self._types:
            cells = [part for row in self.rows for part in _parts(row[column]) if part]
            words = [cell for cell in cells if not _is_number(cell)]
            if cells and all(cell.lower() in ("true", "false") for cell in cells):
                self._types[column] = "flag"
            elif 0 < len(words) * 4 < len(cells) and not self._is_key(column):
                raise fault(words[0], f"'{words[0]}' in column {column} is not a number")
            else:
                self._types[column] = "text" if words else "number"
        return self._types[column]

    def argument_types(self) -> list[str]:
        return [self.column_type(a.columns[0]) if a.kind == "key" else "number" for a in self.axes]

    def row_notes(self, row: int, column: str) -> list[str]:
        cells = (self.rows[row].get(name) for name in ("note", f"note:{column}"))
        return [str(cell) for cell in cells if cell]

    def row_label(self, row: int) -> str:
        cells = self.rows[row]
        spans = (" to ".join(cells[name] or "any" for name in axis.columns) for axis in self.axes)
        return f"row {', '.join(spans)}"

    def read(self, column: str, arguments: Sequence[pl.Series]) -> Reading:
        grid = pl.Series([self._grid.get(cell) for cell in self._cells()], dtype=pl.UInt32)
        kind = self.column_type(column)
        dtype = {"number": pl.Float64, "flag": pl.Boolean, "text": pl.String}[kind]
        cells = pl.Series([_typed(row[column], kind) for row in self.rows], dtype=dtype)
        corners = [self._corners(number, value) for number, value in enumerate(arguments)]
        rows, total = [], None
        for corner in itertools.product(*corners):
            place = corner[0][0]
            for (index, _), size in zip(corner[1:], self._sizes[1:], strict=True):
                place = place * size + index
            rows.append(grid[place.cast(pl.UInt32)])
            part = cells[rows[-1]]
            for _, weight in corner:
                part = part if weight is None else part * weight
            total = part if total is None else total + part
        assert total is not None
        return Reading(total, rows)

    def _corners(self, number: int, values: pl.Series) -> list[tuple[pl.Series, pl.Series | None]]:
        """Where each value falls on one axis: one index, or two with their weights."""
        axis, stops, x = self.axes[number], self._stops[number], pl.lit(values)
        if axis.kind == "key":
            if values.dtype == pl.Float64:
                x = x.round(9)
            index = x.replace_strict(stops, range(len(stops)), default=None, return_dtype=pl.Int64)
            return [(pl.select(index).to_series(), None)]
        edges = pl.Series(stops, dtype=pl.Float64)
        low, high = float(stops[0]), float(stops[-1])
        if axis.clamp:
            x = x.clip(low, high)
        up, down = x + slack(x), x - slack(x)
        inside = (up >= low) & (down <= high)
        if axis.closed == "upper":
            index = pl.lit(edges).search_sorted(down, side="left")
            inside = inside if axis.ends_closed else inside & (down > low)
        else:
            index = pl.lit(edges).search_sorted(up, side="right")
            inside = inside if axis.ends_closed or not axis.closed else inside & (up < high)
        index = (index.cast(pl.Int64) - 1).clip(0, self._sizes[number] - 1)
        lower = pl.select(pl.when(inside).then(index)).to_series()
        if axis.kind == "band":
            return [(lower, None)]
        # On a stop the next row takes no part: it may be blank or absent.
        start = pl.lit(edges.gather(lower))
        between = down > start
        upper = pl.select(pl.lit(lower) + between.cast(pl.Int64)).to_series()
        share = (x - start) / (pl.lit(edges.gather(upper)) - start)
        weight = pl.select(pl.when(between).then(share).otherwise(0.0)).to_series()
        return [(lower, 1 - weight), (upper, weight)]

    def _is_key(self, column: str) -> bool:
        return any(axis.kind == "key" and axis.columns == (column,) for axis in self.axes)

    def _cells(self) -> "itertools.product[tuple[int, ...]]":
        return itertools.product(*map(range, self._sizes))

    def _marks(self, axis: Axis, row: Row) -> list[Key]:
        first = row[axis.columns[0]]
        if axis.kind == "band":
            second = row[axis.columns[1]]
            low = as_number(first) if first else -math.inf
            high = as_number(second) if second else math.inf
            if low >= high:
                raise fault(first, f"the band {first} to {second} of {self.name} is empty")
            return [low, high]
        if not first:
            raise fault(first, f"column {axis.columns[0]} of {self.name} is blank")
        kind = self.column_type(axis.columns[0]) if axis.kind == "key" else "number"
        return [key for part in _parts(first) if (key := _typed(part, kind)) is not None]

    def _axis_stops(self, axis: Axis) -> list[Key]:
        return sorted({mark for row in self.rows for mark in self._marks(axis, row)})

    def _fill_grid(self) -> dict[tuple[int, ...], int]:
        places = [{stop: index for index, stop in enumerate(stops)} for stops in self._stops]
        grid: dict[tuple[int, ...], int] = {}
        for number, row in enumerate(self.rows):
            spans: list[Sequence[int]] = []
            for axis, place in zip(self.axes, places, strict=True):
                marks = [place[mark] for mark in self._marks(axis, row)]
                spans.append(range(*marks) if axis.kind == "band" else marks)
            for cell in itertools.product(*spans):
                if grid.setdefault(cell, number) != number:
                    other = self._first_cell(grid[cell]).where
                    cause = f"this row of {self.name} overlaps the one at {other}"
                    raise fault(self._first_cell(number), cause)
        return grid

    def _refuse_gaps(self) -> None:
        for number, axis in enumerate(self.axes):
            if axis.kind == "key":
                continue
            last_seen: dict[tuple[int, ...], int] = {}
            for cell in sorted(self._grid, key=lambda cell: cell[number]):
                line = cell[:number] + cell[number + 1 :]
                if cell[number] - last_seen.get(line, cell[number]) > 1:
                    stop = self._stops[number][cell[number]]
                    cause = f"table {self.name} has a gap in {axis.columns[0]} below {stop:g}"
                    raise fault(self._first_cell(self._grid[cell]), cause)
                last_seen[line] = cell[number]

    def _first_cell(self, row: int) -> Text:
        return self.rows[row][self.axes[0].columns[0]]


def _parts(cell: Text) -> list[Text]:
    if "|" not in cell:
        return [cell]
    return [Text.at(part.strip(), cell.where) for part in cell.split("|")]


def _is_number(cell: str) -> bool:
    try:
        return math.isfinite(float(cell))
    except ValueError:
        return False


def _typed(cell: Text, kind: str) -> Key | None:
    if not cell:
        return None
    if kind == "number":
        return as_number(cell)
    return as_flag(cell) if kind == "flag" else str(cell)
