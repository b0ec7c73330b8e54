from datetime import date

import polars as pl
import pytest

from hullwatch.analysis.strength import project_readings, survey_days


def readings(*rows):
    return pl.DataFrame(
        [("1", *row) for row in rows], ["ship", "element", "survey_date", "gauged_mm"], orient="row"
    )


def test_days_close_together_are_one_survey():
    days = [date(2020, 3, 2), date(2020, 2, 27), date(2025, 1, 5), date(2020, 3, 2)]
    assert survey_days(days) == [date(2020, 3, 2), date(2025, 1, 5)]
    assert survey_days([]) == []


def test_a_trend_is_carried_forward_and_a_reading_without_one_keeps_its_date():
    old, new, then = date(2016, 1, 1), date(2020, 1, 1), date(2028, 1, 1)
    history = readings(("deck", old, 12.0), ("deck", new, 11.0), ("side", new, 9.0))
    found = project_readings(history.filter(survey_date=new), history, None, then).sort("element")
    assert found["gauged_mm"].to_list() == pytest.approx([9.0, 9.0])
    assert found["survey_date"].to_list() == [then, new]


def test_no_trend_gives_no_forecast():
    history = readings(("deck", date(2020, 1, 1), 11.0))
    assert project_readings(history, history, None, date(2030, 1, 1)) is None
