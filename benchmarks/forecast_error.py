"""Measure the forecast's error on simulated wastage with known rates.

Run as `python benchmarks/forecast_error.py`. It prints the table in docs/wastage.md.
"""

from dataclasses import dataclass
from datetime import date, timedelta

import numpy as np
import polars as pl

from hullwatch.analysis.forecast import forecast
from hullwatch.analysis.forecast_rates import DAYS_PER_YEAR, years_from

BUILT = date(2000, 1, 1)
AS_BUILT_MM = 15.0
RENEWAL_MM = 12.0
PLANNING_YEARS = 10


@dataclass(frozen=True)
class Scenario:
    title: str
    survey_ages_years: tuple[float, ...]
    noise_mm: float = 0.1
    stray_share: float = 0.0
    """Share of the readings that are 1 mm out, either way."""
    exponent: float = 1.0
    """Loss grows as time to this power."""


SCENARIOS = [
    Scenario("1 survey, at 15 years", (15,)),
    Scenario("2 surveys, 5 years apart", (10, 15)),
    Scenario("3 surveys, 5 years apart", (10, 15, 20)),
    Scenario("5 surveys, 2.5 years apart", (10, 12.5, 15, 17.5, 20)),
    Scenario("5 surveys, noise 0.2 mm", (10, 12.5, 15, 17.5, 20), noise_mm=0.2),
    Scenario("5 surveys, 5 % of readings 1 mm out", (10, 12.5, 15, 17.5, 20), stray_share=0.05),
    Scenario("3 surveys, loss speeding up (t^1.5)", (10, 15, 20), exponent=1.5),
]


def simulate(scenario: Scenario, elements: int, seed: int) -> pl.DataFrame:
    """Forecasts beside the truth, for elements that are still above their limit."""
    random = np.random.default_rng(seed)
    mean_rate = random.lognormal(np.log(0.12), 0.4, elements)
    coating_years = random.uniform(0, 10, elements)
    new_mm = AS_BUILT_MM + random.normal(0, 0.15, elements)
    last_age, power = scenario.survey_ages_years[-1], scenario.exponent
    scale = mean_rate * (last_age - coating_years) ** (1 - power)
    names = [str(number) for number in range(elements)]

    def survey(age: float) -> pl.DataFrame:
        true_mm = new_mm - scale * np.clip(age - coating_years, 0, None) ** power
        stray_mm = (random.random(elements) < scenario.stray_share) * random.choice(
            [-1, 1], elements
        )
        read_mm = true_mm + random.normal(0, scenario.noise_mm, elements) + stray_mm
        return pl.DataFrame({"subject": names, "gauged_mm": read_mm.round(1)}).with_columns(
            survey_date=BUILT + timedelta(days=round(age * DAYS_PER_YEAR))
        )

    history = pl.concat(survey(age) for age in scenario.survey_ages_years).with_columns(
        ship=pl.lit("simulated"),
        element="subject",
        as_built_mm=AS_BUILT_MM,
        renewed=False,
        build_date=BUILT,
    )
    limits = history.select("ship", "subject").unique()
    limits = limits.with_columns(
        status=pl.lit("pass"), basis=pl.lit("binding"), renewal_mm=RENEWAL_MM, monitor_mm=12.75
    )
    truth = pl.DataFrame(
        {
            "subject": names,
            "true_rate": mean_rate * power,
            "true_age": coating_years + ((new_mm - RENEWAL_MM) / scale) ** (1 / power),
        }
    )
    return forecast(history, limits).join(truth, on="subject").filter(pl.col("true_age") > last_age)


def measure(scenario: Scenario, elements: int = 20_000, seed: int = 1) -> dict[str, float]:
    """Rate errors over all elements; date errors over those truly due within ten years."""
    results = simulate(scenario, elements, seed)
    true_age = pl.col("true_age")

    def age(column: str) -> pl.Expr:
        return years_from(pl.lit(BUILT), column).fill_null(float("inf"))

    rate_error = (pl.col("rate_mm_per_year") - pl.col("true_rate")).abs()
    late_years = age("renewal_due") - true_age
    dates = results.filter(true_age <= scenario.survey_ages_years[-1] + PLANNING_YEARS).select(
        date_error=late_years.abs().median(),
        date_error_90=late_years.abs().quantile(0.9),
        date_bias=late_years.median(),
        in_range=true_age.is_between(age("renewal_earliest"), age("renewal_latest")).mean(),
        before_earliest=(true_age < age("renewal_earliest")).mean(),
    )
    return results.select(rate_error=rate_error.median()).hstack(dates).row(0, named=True)


def main() -> None:
    print(
        "| Record | Rate error, mm/year | Date error, years | 90th percentile | Bias (+ is late) "
        "| In range | Before earliest |\n|---|---|---|---|---|---|---|"
    )
    for scenario in SCENARIOS:
        print(
            "| {title} | {rate_error:.3f} | {date_error:.1f} | {date_error_90:.1f} "
            "| {date_bias:+.1f} | {in_range:.0%} | {before_earliest:.0%} |".format(
                title=scenario.title, **measure(scenario)
            )
        )


if __name__ == "__main__":
    main()
