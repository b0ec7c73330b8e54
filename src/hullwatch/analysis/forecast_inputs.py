"""Shapes stored readings and evaluated rules into what the forecast and the repair list take."""

import polars as pl

from hullwatch.engine.frames import Frames
from hullwatch.engine.verdicts import Assessment
from hullwatch.schema import load_schemas

RENEWAL_CHECK = "thickness.renewal"
ITEM_CHECK = "thickness.item"
LIMITS_SCHEMA = {
    **dict.fromkeys(("ship", "subject", "status", "basis"), pl.String()),
    **dict.fromkeys(("renewal_mm", "monitor_mm"), pl.Float64()),
}

_READING_COLUMNS = (
    *("element", "survey_date", "as_built_mm", "gauged_mm", "renewed", "structure", "material"),
    *("location", "space", "plate_length_m", "plate_width_m"),
)


def reading_history(ships: pl.DataFrame, gaugings: pl.DataFrame) -> pl.DataFrame:
    """Every survey's readings with their subject, stated defaults and the ship's build date.

    Where only the year of build is known, its middle is taken.
    """
    frames, columns = (
        Frames({"ships": ships, "gaugings": gaugings}),
        load_schemas()["gaugings"].columns,
    )
    midyear = pl.date(pl.lit(frames.raw("ships", "build_year", pl.Int64())), 7, 1)
    built = pl.select(
        pl.coalesce(frames.raw("ships", "build_date", pl.Date()), midyear)
    ).to_series()
    return pl.DataFrame(
        {
            "ship": frames.rows("gaugings")["ship"],
            "subject": frames.labels("gaugings"),
            "build_date": built.gather(frames.index("gaugings", "ships")),
        }
        | {name: frames.column("gaugings", columns[name]) for name in _READING_COLUMNS}
    )


def thickness_limits(assessment: Assessment) -> pl.DataFrame:
    """For each standing reading its status, and the thicknesses at which that would change."""
    frames, rules = assessment.frames, assessment.rules
    if RENEWAL_CHECK not in rules.checks or not frames.height("gaugings"):
        return pl.DataFrame(schema=LIMITS_SCHEMA)

    def quantity(name: str) -> pl.Series:
        return assessment.evaluation.typed_values(rules.quantities["gaugings", name], "number")

    readings = pl.DataFrame(
        {
            "ship": frames.rows("gaugings")["ship"],
            "subject": frames.labels("gaugings"),
            "element": frames.raw("gaugings", "element", pl.String()),
            "monitor_mm": quantity("monitor_thickness_mm"),
        }
    )
    findings = assessment.findings([RENEWAL_CHECK]).rename({"required": "renewal_mm"})
    if ITEM_CHECK not in rules.checks:
        return readings.join(findings, on=["ship", "subject"]).select(*LIMITS_SCHEMA)
    to_monitor_mm = quantity("item_mean_mm") - quantity("item_monitor_thickness_mm")
    limits = readings.with_columns(item_to_monitor_mm=to_monitor_mm).join(
        findings, on=["ship", "subject"]
    )
    return _with_item_limits(limits, assessment.findings([ITEM_CHECK])).select(*LIMITS_SCHEMA)


def _with_item_limits(limits: pl.DataFrame, items: pl.DataFrame) -> pl.DataFrame:
    """An element's mean often reaches its limit first: no point has more to spare than the mean."""
    items = items.select(
        "ship", element="subject", item_status="status", item_basis="basis", item_spare_mm="margin"
    )
    spare_mm, item_status = pl.col("item_spare_mm"), pl.col("item_status")
    by_item_mm = (pl.col("actual") - spare_mm).round(6)
    watched_mm = pl.when(spare_mm.is_not_null()).then(
        pl.col("actual") - pl.col("item_to_monitor_mm")
    )
    is_worse = (item_status == "fail") | ((item_status == "monitor") & (pl.col("status") == "pass"))
    return limits.join(items, on=["ship", "element"], how="left").with_columns(
        renewal_mm=pl.when(pl.col("renewal_mm").is_not_null() | is_worse).then(
            pl.max_horizontal("renewal_mm", by_item_mm)
        ),
        monitor_mm=pl.max_horizontal("monitor_mm", watched_mm),
        status=pl.when(is_worse).then(item_status).otherwise("status"),
        basis=pl.when(is_worse).then("item_basis").otherwise("basis"),
    )
