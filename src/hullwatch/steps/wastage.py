"""Forecasts and repair lists for the ships of an assessment."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date

import polars as pl

from hullwatch.analysis.forecast import forecast
from hullwatch.analysis.forecast_inputs import (
    LIMITS_SCHEMA,
    RENEWAL_CHECK,
    reading_history,
    thickness_limits,
)
from hullwatch.analysis.repairs import repair_list
from hullwatch.engine.findings import empty_findings
from hullwatch.engine.fleet import plan_parts
from hullwatch.steps.review import Review

# No one plate is to blame when these fail, so they stand beside the repair list.
AREA_CHECKS = ("thickness.group", "thickness.zone", "thickness.section_area")


@dataclass(frozen=True)
class Outlook:
    forecasts: pl.DataFrame
    repairs: pl.DataFrame
    failed_areas: pl.DataFrame  # findings
    undecided_readings: int


def wastage_outlook(
    review: Review, ships: Sequence[str] | None = None, until: date | None = None
) -> Outlook:
    """`until` is the docking date of the repair list. The forecasts are not limited by it."""
    outlooks = list(_by_shard(review, ships, until))
    return Outlook(
        pl.concat(outlook.forecasts for outlook in outlooks),
        pl.concat(outlook.repairs for outlook in outlooks),
        pl.concat(outlook.failed_areas for outlook in outlooks),
        sum(outlook.undecided_readings for outlook in outlooks),
    )


def _by_shard(review: Review, ships: Sequence[str] | None, until: date | None) -> Iterator[Outlook]:
    view = review.view
    # With no ships, one empty shard still gives the results their columns.
    for shard in list(view.shards(ships)) or [[]]:
        fleet = view.fleet(shard, ["gaugings"])
        history = reading_history(fleet["ships"], view.history("gaugings", shard))
        gauged = fleet["ships"].join(fleet.get("gaugings", history), on="ship", how="semi")
        limits, areas = [pl.DataFrame(schema=LIMITS_SCHEMA)], [empty_findings()]
        for part in plan_parts(review.library, {**fleet, "ships": gauged}, review.choice):
            if RENEWAL_CHECK in part.checks:
                limits.append(thickness_limits(part.assessment))
                areas.append(part.assessment.findings(c for c in AREA_CHECKS if c in part.checks))
        judged = pl.concat(limits)
        undecided = judged["status"].is_in(["not_assessed", "refer"]).sum()
        forecasts = forecast(history, judged)
        repairs = repair_list(history, forecasts, until)
        yield Outlook(forecasts, repairs, pl.concat(areas).filter(status="fail"), int(undecided))
