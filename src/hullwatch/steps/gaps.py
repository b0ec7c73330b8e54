"""Which missing inputs would unlock the most checks."""

import polars as pl

from hullwatch.engine.fleet import RuleChoice, assess_fleet
from hullwatch.engine.library import RuleLibrary
from hullwatch.schema import load_schemas
from hullwatch.store.fleet_view import FleetView
from hullwatch.store.runs import Run, findings_sql

UNCLASSED_SAMPLE = 50


def missing_inputs(view: FleetView, library: RuleLibrary, run: Run | None) -> pl.DataFrame:
    """By a run's findings. Before the first, worked out now, leaving aside the readings."""
    if run:
        waiting = f"FROM ({findings_sql(run.run_id)}) WHERE status = 'not_assessed'"
        return _ranked(
            view.db.frame(f"SELECT ship, missing, count(*) AS len {waiting} GROUP BY ALL")
        )
    tables = ["ships", *(name for name in view.tables if not load_schemas()[name].dated_by)]
    return _ranked(_waiting(assess_fleet(library, view.fleet(tables=tables), RuleChoice())))


def missing_once_classed(view: FleetView, library: RuleLibrary) -> list[str]:
    """The particulars that ships with no society would lack next, under any of the books."""
    ships = (
        view.ships.filter(pl.col("society").is_null()) if "society" in view.ships else view.ships
    )
    societies = sorted({info.society for info in library.editions() if info.society})
    classed = (
        ships.head(UNCLASSED_SAMPLE)
        .drop("society", strict=False)
        .join(pl.DataFrame({"society": societies}), how="cross")
    )
    ranked = _ranked(_waiting(assess_fleet(library, {"ships": classed}, RuleChoice())))
    return [name for name in ranked["input"] if name in load_schemas()["ships"].columns]


def _waiting(findings: pl.DataFrame) -> pl.DataFrame:
    return findings.filter(status="not_assessed").group_by("ship", "missing").len()


def _ranked(waiting: pl.DataFrame) -> pl.DataFrame:
    """Each input, with the findings that wait for it and those that wait for it alone."""
    count, name = pl.col("len"), pl.col("input")
    return (
        waiting.with_columns(input=pl.col("missing").str.split("\n"))
        .explode("input")
        .with_columns(alone=name == pl.col("missing"))
        .group_by("input")
        .agg(
            findings=count.sum(),
            findings_needing_only_this=count.filter("alone").sum(),
            ships=pl.col("ship").n_unique(),
        )
        .sort("findings", "findings_needing_only_this", "input", descending=[True, True, False])
    )
