"""Hull girder strength from survey to survey, and on a day to come."""

import json
from collections.abc import Iterable
from datetime import date, timedelta
from typing import Any

import polars as pl

from hullwatch.analysis.forecast_rates import corrosion_rates, years_from
from hullwatch.engine.model import STATUSES

GAUGED_CHECKS = "hull_girder.gauged_*"
SURVEY_GAP = timedelta(days=90)
"""Days of gauging closer together than this are one survey."""

_SHOWN = ("area_m2", "modulus_deck_m3", "modulus_bottom_m3")
_SHOWN_CAPACITIES = ("ultimate_hogging_knm", "ultimate_sagging_knm")
COLUMNS = (
    *("ship", "section", "date", "state", "status", "reserve_pct", "governed_by"),
    *("share_gauged_pct", *_SHOWN, *_SHOWN_CAPACITIES, "deck_modulus_kept_pct", "missing"),
)


def survey_days(days: Iterable[date]) -> list[date]:
    """The last day of each survey."""
    ordered = sorted(set(days))
    later = [*ordered[1:], date.max]
    return [day for day, then in zip(ordered, later, strict=False) if then - day > SURVEY_GAP]


def project_readings(
    standing: pl.DataFrame, history: pl.DataFrame, build_date: date | None, day: date
) -> pl.DataFrame | None:
    """One ship's latest readings as their trends put them on `day`; None if none has a trend.

    A reading without a trend keeps its old date, so that its member counts as not gauged.
    """
    rates = corrosion_rates(
        _with_subject(history).with_columns(build_date=pl.lit(build_date, pl.Date))
    )
    lost_mm = pl.col("rate_mm_per_year") * years_from("last_survey", pl.lit(day))
    projected = rates.select("subject", _projected_mm=(pl.col("trend_mm") - lost_mm).clip(0))
    if projected["_projected_mm"].is_null().all():
        return None
    has_trend = pl.col("_projected_mm").is_not_null()
    return (
        _with_subject(standing)
        .join(projected, on="subject", how="left")
        .with_columns(
            gauged_mm=pl.coalesce("_projected_mm", "gauged_mm"),
            survey_date=pl.when(has_trend).then(pl.lit(day)).otherwise("survey_date"),
        )
        .select(standing.columns)
    )


def summarise_sections(findings: pl.DataFrame, day: date, state: str) -> list[dict[str, Any]]:
    """One record a section from its as-gauged findings, which must carry their `values`."""
    reserve = 100 * pl.col("margin") / pl.col("required")
    ranked = findings.with_columns(reserve_pct=reserve).sort(
        pl.col("status").cast(pl.Enum(STATUSES)), "reserve_pct", nulls_last=True
    )
    records = []
    for (ship, section), group in ranked.group_by("ship", "subject", maintain_order=True):
        values = {
            k: v
            for text in group["values"]
            for k, v in json.loads(text or "{}").items()
            if v is not None
        }
        gauged, built = (values.get(f"{kind}_modulus_deck_m3") for kind in ("gauged", "gross"))
        missing = {name for names in group["missing"] for name in names.splitlines()}
        records.append(
            {
                **{"ship": ship, "section": section, "date": day, "state": state},
                "status": group["status"][0],
                "reserve_pct": _rounded(group["reserve_pct"].min(), 1),
                "governed_by": group["check"][0],
                "share_gauged_pct": _rounded(values.get("share_gauged_pct"), 1),
                **{name: _rounded(values.get(f"gauged_{name}"), 4) for name in _SHOWN},
                **{name: _rounded(values.get(f"gauged_{name}"), 0) for name in _SHOWN_CAPACITIES},
                "deck_modulus_kept_pct": _rounded(gauged and built and 100 * gauged / built, 1),
                "missing": sorted(missing),
            }
        )
    return records


def _rounded(value: Any, decimals: int) -> float | None:
    return None if value is None else round(float(value), decimals)


def _with_subject(readings: pl.DataFrame) -> pl.DataFrame:
    optional = {"point": pl.String, "as_built_mm": pl.Float64, "renewed": pl.Boolean}
    return readings.with_columns(
        pl.lit(None, dtype).alias(name) for name, dtype in optional.items() if name not in readings
    ).with_columns(
        pl.col("renewed").fill_null(False),
        subject=pl.concat_str("element", "point", separator="/", ignore_nulls=True),
    )
