"""Works out the hull girder of stored ships at each survey, and at a forecast date."""

import logging
from collections.abc import Iterator, Sequence
from datetime import date
from typing import Any

import polars as pl

from hullwatch.analysis.forecast_inputs import reading_history
from hullwatch.analysis.strength import (
    GAUGED_CHECKS,
    project_readings,
    summarise_sections,
    survey_days,
)
from hullwatch.engine.fleet import assess_fleet
from hullwatch.steps.review import Review
from hullwatch.store.fleet_view import FleetView

SECTION_TABLES = ("hull_sections", "section_plates", "section_longitudinals")

_log = logging.getLogger(__name__)


def strength_history(
    review: Review, ships: Sequence[str] | None = None, until: date | None = None
) -> list[dict[str, Any]]:
    """A record for each gauged section and survey, and for `until` if that comes later."""
    records = []
    for ship in review.view.standing("hull_sections", ships)["ship"].unique().sort():
        fleet = review.view.fleet([ship], SECTION_TABLES)
        for day, state, readings in _states(review.view, fleet["ships"], until):
            surveyed = {**fleet, "gaugings": readings}
            found = assess_fleet(
                review.library, surveyed, review.choice, GAUGED_CHECKS, values=True
            )
            records += summarise_sections(found, day, state)
    return sorted(records, key=lambda record: (record["ship"], record["section"], record["date"]))


def _states(
    view: FleetView, particulars: pl.DataFrame, until: date | None
) -> Iterator[tuple[date, str, pl.DataFrame]]:
    ship = particulars["ship"][0]
    history = view.history("gaugings", [ship])
    if "section_member" not in history:
        return
    history = history.drop_nulls("section_member").filter(
        pl.col("survey_date") <= (until or date.max)
    )
    days, readings = survey_days(history["survey_date"]), history
    for day in days:
        readings = FleetView(view.db, view.revision, day).standing("gaugings", [ship])
        yield day, "survey", readings
    if until and days and until > days[-1]:
        built = reading_history(particulars, history)["build_date"][0]
        if (projected := project_readings(readings, history, built, until)) is None:
            _log.warning("No forecast for ship %s: none of its readings has a trend.", ship)
        else:
            yield until, "forecast", projected
