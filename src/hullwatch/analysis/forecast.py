"""When each gauged element reaches substantial corrosion and renewal."""

from datetime import date

import polars as pl

from hullwatch.analysis.forecast_rates import DAYS_PER_YEAR, RANGE_DEVIATIONS, corrosion_rates

HORIZON_YEARS = 100
"""A date further off than this is given as none."""

METHOD_NOTES = {
    "surveys": "",
    "since_build": "Rate from the build date: there is one survey, or no trend above gauge noise.",
    "since_renewal": "Rate from the date of renewal and the as-built thickness.",
    "before_renewal": "The new steel has no trend yet, so the rate is that of the old.",
    "none": "No rate: it needs two surveys a year apart, or as-built thickness and build date.",
}


def forecast(history: pl.DataFrame, limits: pl.DataFrame) -> pl.DataFrame:
    """One row a subject, soonest renewal first within each ship.

    `history` is as for `corrosion_rates`. `limits` has `ship`, `subject`, `status`, `basis`,
    `renewal_mm` and `monitor_mm`. A subject without a limit gets a rate and no dates.
    """
    rate, low, high = (pl.col(f"rate_{kind}mm_per_year") for kind in ("", "low_", "high_"))
    error_mm = RANGE_DEVIATIONS * pl.col("trend_error_mm")
    has_failed = pl.col("status") == "fail"
    is_watched = pl.col("status").is_in(["monitor", "fail"])
    to_renewal_mm = pl.col("trend_mm") - pl.col("renewal_mm")
    to_monitor_mm = pl.col("trend_mm") - pl.col("monitor_mm")
    return (
        corrosion_rates(history)
        .join(limits, on=["ship", "subject"], how="left")
        .select(
            "ship",
            "subject",
            "element",
            "status",
            "basis",
            "last_survey",
            "surveys",
            "gauged_mm",
            "renewal_mm",
            rate.round(4),
            low.round(4),
            high.round(4),
            substantial_due=_day_lost(to_monitor_mm, rate, is_watched),
            renewal_due=_day_lost(to_renewal_mm, rate, has_failed),
            renewal_earliest=_day_lost(to_renewal_mm - error_mm, high, has_failed),
            renewal_latest=_day_lost(to_renewal_mm + error_mm, low, has_failed),
            renewed_on="renewed_on",
            method="method",
            notes=_notes(),
        )
        .sort("ship", "renewal_due", "subject", nulls_last=True)
    )


def due_by(forecasts: pl.DataFrame, until: date) -> pl.DataFrame:
    """The rows whose renewal is expected on or before a day."""
    return forecasts.filter(pl.col("renewal_due") <= until)


def _day_lost(spare_mm: pl.Expr, rate: pl.Expr, is_already_lost: pl.Expr) -> pl.Expr:
    """The day by which `spare_mm` has gone; the last survey where it had gone by then."""
    years = spare_mm / rate
    days = (years.clip(0, HORIZON_YEARS).fill_nan(0) * DAYS_PER_YEAR).round().cast(pl.Int64)
    return (
        pl.when(is_already_lost | (spare_mm <= 0))
        .then("last_survey")
        .when(years <= HORIZON_YEARS)
        .then(pl.col("last_survey") + pl.duration(days=days))
    )


def _notes() -> pl.Expr:
    inferred = "The plate became thicker, which is taken as a renewal not recorded."
    no_limit = "No dates: the renewal thickness is not known."
    return pl.concat_str(
        pl.col("method").replace_strict(METHOD_NOTES, return_dtype=pl.String),
        pl.when("renewal_inferred").then(pl.lit(inferred)),
        pl.when(pl.col("renewal_mm").is_null()).then(pl.lit(no_limit)),
        separator=" ",
        ignore_nulls=True,
    ).str.strip_chars()
