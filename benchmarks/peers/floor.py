"""The floor: python floor.py FLEET_FOLDER VERDICTS.parquet.

The least that gives each generated reading its renewal verdict. It validates nothing.
"""

import sys
from pathlib import Path

import polars as pl

folder = Path(sys.argv[1])
figures = ("as_built_mm", "gauged_mm", "renewal_mm", "max_diminution_mm", "max_diminution_pct")
readings = pl.scan_csv(folder / "gaugings.csv", schema_overrides=dict.fromkeys(figures, pl.Float64))
ships = pl.scan_csv(folder / "ships.csv").select("imo", "ship_type")

as_built, gauged, renewal, loss_mm, loss_pct = map(pl.col, figures)
ship_type, structure = pl.col("ship_type"), pl.col("structure")
# KR Pt 4 Ch 2 107, for the kinds of ship and hatch member that the generator makes.
addition = (
    pl.when(structure == "hatch_coaming")
    .then(1.5)
    .when(ship_type == "container_ship")
    .then(1.0)
    .when((ship_type == "bulk_carrier") | (structure == "hatch_cover_single_skin"))
    .then(2.0)
    .otherwise(1.5)
)
by_book = as_built - addition + pl.when(addition >= 1.5).then(0.5).otherwise(0)
stated = pl.coalesce(renewal, as_built - loss_mm, as_built * (1 - loss_pct / 100))
watched = pl.coalesce(as_built - 0.75 * (as_built - stated), by_book + 0.5).round(6)
limit = pl.coalesce(stated, by_book).round(6)
is_renewed_on_limit = stated.is_null() & (addition == 1) & (gauged == limit)
status = (
    pl.when((gauged < limit) | is_renewed_on_limit)
    .then(pl.lit("fail"))
    .when(gauged < watched)
    .then(pl.lit("monitor"))
    .otherwise(pl.lit("pass"))
)
readings.join(ships, on="imo").select(
    ship="imo", subject="element", check=pl.lit("thickness.renewal"), required=limit, status=status
).sink_parquet(sys.argv[2])
