"""A single condition on input columns, outside any edition."""

import polars as pl

from hullwatch.engine.binding import Binder
from hullwatch.engine.evaluation import Evaluation
from hullwatch.engine.formula import Formula
from hullwatch.engine.frames import Frames
from hullwatch.engine.model import Edition, EditionInfo
from hullwatch.schema import Table


class _JoinedFrames(Frames):
    """One frame that already holds its parents' columns."""

    def rows(self, table: str) -> pl.DataFrame:
        return self._rows["ships"]

    def index(self, table: str, target: str) -> pl.Series:
        return pl.int_range(self.height(table), dtype=pl.UInt32, eager=True)


def evaluate_condition(formula: Formula, table: Table, frame: pl.DataFrame) -> pl.Series:
    """True, false or null for each row. Columns of parents are read from `frame` too."""
    term = Binder(Edition(EditionInfo(""))).formula(formula, table.name, "flag")
    return Evaluation(_JoinedFrames({"ships": frame})).typed_values(term, "flag")
