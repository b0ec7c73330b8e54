"""How near a change brings ships to a limit, or to the next band of a table."""

from collections.abc import Iterator, Mapping, Sequence

import polars as pl

from hullwatch.engine.evaluation import Evaluation
from hullwatch.engine.terms import Term
from hullwatch.impact.graph import RuleChange
from hullwatch.impact.paths import Paths, differs, merged, within

TIPPING: Mapping[str, pl.DataType] = {
    **dict.fromkeys(("ship", "what", "tips_at"), pl.String()),
    **dict.fromkeys(("before", "after", "limit", "distance_pct"), pl.Float64()),
}

Band = tuple[Term, int]  # a look-up, and which of its axes


def nearest_of_each_ship(candidates: Sequence[pl.DataFrame]) -> pl.DataFrame:
    found = pl.concat([pl.DataFrame(schema=TIPPING), *(c.select(*TIPPING) for c in candidates)])
    found = found.filter(pl.col("distance_pct").is_finite()).sort(
        "distance_pct", *list(TIPPING)[:3]
    )
    return found.unique("ship", keep="first", maintain_order=True)


def shrinking_margins(pairs: pl.DataFrame) -> pl.DataFrame:
    """The findings that still hold, but by less. The figures are margins, so the limit is zero."""
    before, after = pl.col("margin_before"), pl.col("margin_after")
    holding = pairs.filter(
        pl.col("status_after").is_in(["pass", "monitor"]), after < before, pl.col("why").is_null()
    )
    share = (100 * after / pl.col("required_after").abs()).alias("distance_pct")
    least = holding.with_columns(share).filter(
        pl.col("distance_pct") == pl.col("distance_pct").min().over("ship")
    )
    return least.with_columns(
        what=pl.format("margin of {}, {}", "check", "subject"),
        tips_at=pl.lit("fail"),
        before=before,
        after=after,
        limit=0.0,
    )


class MovingBands(Paths[Band]):
    """Marks the banded look-ups behind a required value whose argument the change moves."""

    through_conditions = False

    def __init__(self, evaluation: Evaluation, change: RuleChange) -> None:
        super().__init__(evaluation)
        self._change = change

    def mark(self, term: Term, below: dict[Band, pl.Series]) -> dict[Band, pl.Series]:
        for number, axis in enumerate(term.detail[0].axes if term.op == "lookup" else ()):
            argument = term.args[number]
            earlier = self._change.before.adopt(argument)
            if axis.kind == "band" and earlier is not argument:
                moved = differs(self.evaluation, earlier, argument)
                below = merged([below, {(term, number): moved}])
        return below

    def approaches(self, checks: Sequence[str]) -> Iterator[pl.DataFrame]:
        frames, ships = self.evaluation.frames, dict[Band, list[pl.Series]]()
        for bound in (self._change.after.checks[check] for check in checks):
            marks = self.marks(bound.required) if bound.required else {}
            if marks and bound.applies:
                marks = within(marks, self._where(bound.applies, True))
            for band, rows in marks.items():
                ships.setdefault(band, []).append(
                    frames.rows(bound.check.subject)["ship"].filter(rows)
                )
        for (lookup, number), named in ships.items():
            concerned = pl.col("ship").is_in(pl.concat(named).unique().implode())
            yield self._next_edges(lookup, number).filter(concerned)

    def _next_edges(self, lookup: Term, number: int) -> pl.DataFrame:
        table, argument = lookup.detail[0], lookup.args[number]
        cells = {row[column] for row in table.rows for column in table.axes[number].columns}
        # Blanks at both ends, for values beyond the outermost edges.
        stops = pl.Series(sorted({float(cell) for cell in cells if cell}), dtype=pl.Float64)
        edges = pl.lit(pl.Series([None, *stops, None], dtype=pl.Float64))
        before, after = pl.col("before"), pl.col("after")
        above = pl.lit(stops).search_sorted(
            after.fill_null(0), side="left" if table.axes[number].closed == "upper" else "right"
        )
        limit = edges.gather(above + (after > before).fill_null(False).cast(pl.UInt32))
        values = {
            "ship": self.evaluation.frames.rows(lookup.subject)["ship"],
            "before": self.evaluation.values(self._change.before.adopt(argument)),
            "after": self.evaluation.values(argument),
        }
        return (
            pl.DataFrame(values)
            .with_columns(limit=limit, distance_pct=100 * ((limit - after) / after).abs())
            .with_columns(what=pl.lit(self._name(argument)))
            .with_columns(tips_at=pl.lit(f"next band of {table.name}"))
            .filter(before != after)
        )

    def _name(self, argument: Term) -> str:
        return str(getattr(argument.origin.detail, "name", "entry value"))
