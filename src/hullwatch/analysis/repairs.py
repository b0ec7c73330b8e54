"""The repair list: what to renew now and by a docking date, with the steel it takes."""

from datetime import date

import polars as pl

DENSITY_T_PER_M3 = {"steel": 7.85, "clad_steel": 7.85, "stainless_steel": 8.0, "aluminium": 2.66}

URGENCY = pl.Enum(["now", "by_docking", "possibly"])
"""Under its limit; expected to be by the docking; could be, at the early end of the range."""

_ELEMENT = ["ship", "element"]
_DESCRIPTION = ["location", "space", "structure", "material"]
_SIZES = ["as_built_mm", "plate_length_m", "plate_width_m"]


def repair_list(
    history: pl.DataFrame, forecasts: pl.DataFrame, until: date | None = None
) -> pl.DataFrame:
    """One row for each element to renew, by ship, urgency and space.

    `history` holds the readings, with `ship`, `element`, `survey_date` and the columns that
    describe a member. `forecasts` comes from `forecast`. Without `until`, only what has failed.
    """
    docking = pl.lit(until, dtype=pl.Date)
    urgency = (
        pl.when(pl.col("status") == "fail")
        .then(pl.lit("now"))
        .when(pl.col("renewal_due") <= docking)
        .then(pl.lit("by_docking"))
        .when(pl.col("renewal_earliest") <= docking)
        .then(pl.lit("possibly"))
    )
    worst_points = (
        forecasts.with_columns(urgency=urgency.cast(URGENCY))
        .drop_nulls("urgency")
        .sort(
            "urgency",
            "renewal_due",
            pl.col("gauged_mm") - pl.col("renewal_mm"),
            "subject",
            nulls_last=True,
        )
        .unique(_ELEMENT, keep="first")
    )
    # Firms often give sizes at one survey only, so each detail is the latest on record.
    members = (
        history.join(worst_points, on=_ELEMENT, how="semi")
        .sort("survey_date", "subject")
        .group_by(_ELEMENT)
        .agg(pl.col(*_DESCRIPTION, *_SIZES).drop_nulls().last())
    )
    volume_m3 = pl.col("as_built_mm") / 1000 * pl.col("plate_length_m") * pl.col("plate_width_m")
    density = pl.col("material").replace_strict(DENSITY_T_PER_M3, return_dtype=pl.Float64)
    return (
        worst_points.join(members, on=_ELEMENT, how="left")
        .select(
            "ship",
            "urgency",
            pl.coalesce("location", "space", pl.lit("not recorded")).alias("space"),
            "element",
            "structure",
            "as_built_mm",
            "gauged_mm",
            "renewal_mm",
            "renewal_due",
            "renewal_earliest",
            "basis",
            weight_t=(volume_m3 * density).round(3),
        )
        .sort("ship", "urgency", "space", "element")
    )


def steel_by_space(repairs: pl.DataFrame) -> pl.DataFrame:
    """Totals of a repair list. `weight_t` leaves out `unsized` elements; null if all are."""
    weight_t = pl.col("weight_t")
    return (
        repairs.group_by("ship", "urgency", "space")
        .agg(
            elements=pl.len(),
            unsized=weight_t.null_count(),
            weight_t=pl.when(weight_t.count() > 0).then(weight_t.sum().round(3)),
        )
        .sort("ship", "urgency", "space")
    )
