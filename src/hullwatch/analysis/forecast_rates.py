"""Corrosion rates fitted to each element's readings."""

import polars as pl

DAYS_PER_YEAR = 365.25
GAUGE_NOISE_MM = 0.1
"""Standard deviation of a reading, where the ship's own scatter shows no more."""
ROLLING_NOISE_MM = 0.15
"""Standard deviation of a new plate about its nominal thickness."""
COATING_LIFE_YEARS = 7.5
"""How long the coating may have held corrosion off, which a rate since new cannot see."""
SHORTEST_SPAN_YEARS = 0.9
RENEWAL_JUMP_MM = 0.7
"""A gain of five standard deviations between two surveys is new steel, not noise."""
NEW_STEEL_WITHIN_MM = 0.5
CERTAIN_RENEWAL_JUMP_MM = 1.5
"""A gain this large is new steel, even if that has since worn well below as-built."""
RANGE_DEVIATIONS = 1.645
"""Half the width of a 90 % range."""
SURVEYS_FITTED = 10
"""The latest surveys of a life that are fitted; the work grows with the square of this."""

_ELEMENT = ["ship", "element"]
_LIFE = ["series", "life"]


def years_from(start: str | pl.Expr, end: str | pl.Expr) -> pl.Expr:
    first, last = (pl.col(day) if isinstance(day, str) else day for day in (start, end))
    return (last - first).dt.total_days() / DAYS_PER_YEAR


def corrosion_rates(history: pl.DataFrame) -> pl.DataFrame:
    """One row a subject: its latest reading, its rate with a range, and how the rate was found.

    `history` has a row for each reading, with `ship`, `subject`, `element`, `survey_date`,
    `as_built_mm`, `gauged_mm`, `renewed` and the ship's `build_date`.
    """
    lives = _choose_rates(_fit_lives(_split_into_lives(history)))
    rates = ["rate_mm_per_year", "rate_low_mm_per_year", "rate_high_mm_per_year"]
    borrowed = pl.col("rate_mm_per_year").is_null()
    return (
        lives.sort(_LIFE)
        .with_columns(
            pl.col(rates).forward_fill().over("series"),
            method=pl.when(borrowed).then(pl.lit("before_renewal")).otherwise("method"),
        )
        .filter(pl.col("series").is_last_distinct() & pl.col("is_present_steel"))
        .with_columns(method=pl.when(borrowed).then(pl.lit("none")).otherwise("method"))
        .select(
            "ship",
            "subject",
            "element",
            "surveys",
            "last_survey",
            "gauged_mm",
            "trend_mm",
            "trend_error_mm",
            *rates,
            "method",
            "renewed_on",
            "renewal_inferred",
        )
    )


def _split_into_lives(history: pl.DataFrame) -> pl.DataFrame:
    """Number each subject's readings by the piece of steel they were taken on."""
    day, gauged = pl.col("survey_date"), pl.col("gauged_mm")
    recorded_on = pl.when("renewed").then(day)
    continues = (pl.col("series") == pl.col("series").shift()).fill_null(False)
    recorded = pl.col("recorded_on").is_not_null() & (
        ~continues | pl.col("recorded_on").ne_missing(pl.col("recorded_on").shift())
    )
    gain_mm = (gauged - gauged.shift()).round(6)
    is_as_new = (gauged >= pl.col("as_built_mm") - NEW_STEEL_WITHIN_MM).fill_null(True)
    jumped = continues & (
        ((gain_mm >= RENEWAL_JUMP_MM) & is_as_new) | (gain_mm >= CERTAIN_RENEWAL_JUMP_MM)
    )
    renewals = (
        history.select(*_ELEMENT, recorded_on=recorded_on).drop_nulls().unique().sort("recorded_on")
    )
    last_renewals = renewals.group_by(_ELEMENT).agg(last_renewal=pl.col("recorded_on").max())
    return (
        history.drop_nulls(["survey_date", "gauged_mm"])
        .sort("survey_date")
        .join_asof(
            renewals,
            left_on="survey_date",
            right_on="recorded_on",
            by=_ELEMENT,
            check_sortedness=False,
        )
        .join(last_renewals, on=_ELEMENT, how="left")
        .sort("ship", "subject", "survey_date")
        .with_columns(series=pl.struct("ship", "subject").rle_id())
        .with_columns(
            life=(~continues | recorded | jumped).cum_sum(),
            renewal_inferred=jumped & ~recorded,
            renewed_on=pl.when(recorded).then("recorded_on").when(jumped).then(day),
        )
    )


def _fit_lives(readings: pl.DataFrame) -> pl.DataFrame:
    """Fit a Theil-Sen line to each life: the median slope is not led by one stray reading."""
    last = ["ship", "subject", "element", "as_built_mm", "gauged_mm", "build_date"]
    lives = readings.group_by(_LIFE).agg(
        pl.col(last).last(),
        pl.col("renewed_on", "renewal_inferred").first(),
        surveys=pl.len(),
        last_survey=pl.col("survey_date").last(),
        is_present_steel=(pl.col("survey_date") >= pl.col("last_renewal")).fill_null(True).last(),
    )
    year, gauged = pl.col("year"), pl.col("gauged_mm")
    points = readings.select(
        "life",
        "gauged_mm",
        year=years_from(pl.col("survey_date").last().over("life"), "survey_date"),
    ).filter(pl.int_range(pl.len()).reverse().over("life") < SURVEYS_FITTED)
    slopes = (
        points.join(points, on="life", suffix="_later")
        .filter(pl.col("year_later") - year >= SHORTEST_SPAN_YEARS)
        .group_by("life")
        .agg(slope=((gauged - pl.col("gauged_mm_later")) / (pl.col("year_later") - year)).median())
    )
    at_last_survey = pl.col("at_last_survey_mm")
    lines = (
        points.join(slopes, on="life")
        .with_columns(at_last_survey_mm=gauged + pl.col("slope") * year)
        .group_by("life")
        .agg(
            pl.col("slope").first(),
            fitted_mm=at_last_survey.median(),
            scatter_mm=at_last_survey.std(),
            span_years=-year.min(),
            mean_year=year.mean(),
            year_squares=year.var(ddof=0) * pl.len(),
            fitted_surveys=pl.len(),
        )
    )
    return lives.join(lines, on="life", how="left")


def _choose_rates(lives: pl.DataFrame) -> pl.DataFrame:
    """Take the surveys' own trend where it stands out of the noise, else the loss since new."""
    slope, gauged = pl.col("slope"), pl.col("gauged_mm")
    # A few readings say little about their own noise, so the ship's other elements have a say.
    freedom, scatter = pl.col("fitted_surveys") - 2, pl.col("scatter_mm")
    unbiased = pl.when(freedom > 0).then(scatter * ((freedom + 1) / freedom).sqrt())
    noise = pl.max_horizontal(GAUGE_NOISE_MM, scatter, unbiased.median().over("ship"))
    slope_range = RANGE_DEVIATIONS * noise / pl.col("year_squares").sqrt()
    leverage = 1 / pl.col("fitted_surveys") + pl.col("mean_year") ** 2 / pl.col("year_squares")

    age = years_from(pl.coalesce("renewed_on", "build_date"), "last_survey")
    loss = (pl.col("as_built_mm") - gauged).clip(lower_bound=0)
    loss_range = RANGE_DEVIATIONS * (GAUGE_NOISE_MM**2 + ROLLING_NOISE_MM**2) ** 0.5
    bare_years = pl.max_horizontal(age - COATING_LIFE_YEARS, age / 3)
    has_age = (age >= SHORTEST_SPAN_YEARS) & loss.is_not_null()
    stands_out = (slope * pl.col("span_years")).round(6) >= GAUGE_NOISE_MM
    by_surveys = (stands_out | (slope.is_not_null() & ~has_age.fill_null(False))).fill_null(False)

    def rate(from_surveys: pl.Expr, since_new: pl.Expr) -> pl.Expr:
        chosen = pl.when(by_surveys).then(from_surveys).when(has_age).then(since_new)
        return chosen.clip(lower_bound=0)

    return lives.with_columns(
        rate_mm_per_year=rate(slope, loss / age),
        rate_low_mm_per_year=rate(slope - slope_range, (loss - loss_range) / age),
        rate_high_mm_per_year=rate(slope + slope_range, (loss + loss_range) / bare_years),
        # The verdict stands on the latest reading, so the forecast never starts above it.
        trend_mm=pl.when(by_surveys).then(pl.min_horizontal("fitted_mm", gauged)).otherwise(gauged),
        trend_error_mm=pl.when(by_surveys).then(noise * leverage.sqrt()).otherwise(GAUGE_NOISE_MM),
        method=pl.when(by_surveys)
        .then(pl.lit("surveys"))
        .when(pl.col("renewed_on").is_null())
        .then(pl.lit("since_build"))
        .otherwise(pl.lit("since_renewal")),
    )
