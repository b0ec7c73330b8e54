"""Groups of rows within one ship and table: values over them, and one finding for each."""

from collections.abc import Callable, Mapping, Sequence

import polars as pl

from hullwatch.engine.model import STATUSES

REDUCTIONS: Mapping[str, Callable[[pl.Expr], pl.Expr]] = {
    "sum_by": pl.Expr.sum,
    "mean_by": pl.Expr.mean,
    "least_by": pl.Expr.min,
    "greatest_by": pl.Expr.max,
}


class Groups:
    """Rows that share a ship and keys. A row with an unknown key is in no group."""

    def __init__(self, ships: pl.Series, keys: Sequence[pl.Series]) -> None:
        self._height = len(ships)
        columns = pl.DataFrame({str(number): key for number, key in enumerate([ships, *keys])})
        # Often few rows have keys, and the work is then done on those alone.
        members = columns.with_row_index("row").drop_nulls()
        self._members = members.select("row", group=pl.col("row").min().over(columns.columns))

    def reduce(self, name: str, values: pl.Series) -> pl.Series:
        """For each row the result of its group: unknown if any member's value is."""
        value = pl.col("value")
        result = pl.when(value.null_count() == 0).then(REDUCTIONS[name](value))
        return self._for_each_row(self._with(value=values), result)

    def blocker(self, values: pl.Series, labels: pl.Series) -> pl.Series:
        """For each row the member, first by label, whose value its group lacks."""
        lacking = self._with(value=values, label=labels).filter(pl.col("value").is_null())
        return self._for_each_row(lacking.sort("label"), pl.col("row").first())

    def rows_with(self, row: int) -> list[int]:
        """The members of this row's group."""
        own = self._members.filter(row=row)
        return self._members.join(own, on="group", how="semi")["row"].sort().to_list()

    def _with(self, **columns: pl.Series) -> pl.DataFrame:
        rows = self._members["row"]
        return self._members.with_columns(**{n: c.gather(rows) for n, c in columns.items()})

    def _for_each_row(self, members: pl.DataFrame, result: pl.Expr) -> pl.Series:
        results = members.group_by("group").agg(result=result)
        spread = self._members.join(results, on="group")
        return spread["result"].clear(self._height).scatter(spread["row"], spread["result"])


def worst_of_each_subject(findings: pl.DataFrame) -> pl.DataFrame:
    """Keep one finding for each ship and subject: the most urgent, whatever the order of rows."""
    urgency = pl.col("status").cast(pl.Enum(STATUSES))
    return (
        findings.with_columns(pl.col("survey_date").max().over("ship", "subject"))
        .sort("ship", "subject", urgency, "margin", "missing", "notes", nulls_last=True)
        .unique(["ship", "subject"], keep="first", maintain_order=True)
    )
