import runpy
from datetime import date
from pathlib import Path

import polars as pl
import pytest

from hullwatch.analysis.forecast import due_by, forecast
from hullwatch.analysis.forecast_inputs import reading_history
from hullwatch.analysis.repairs import repair_list, steel_by_space

ERRORS = runpy.run_path(str(Path(__file__).parents[2] / "benchmarks" / "forecast_error.py"))
DEFAULTS = {
    "ship": "A",
    "as_built_mm": 12.0,
    "renewed": False,
    "build_date": date(2000, 1, 1),
    "location": "Hold 1",
    "space": "dry_bulk_hold",
    "structure": "inner_bottom",
    "material": "steel",
    "plate_length_m": 10.0,
    "plate_width_m": 2.0,
}


def readings(by_year, subject="P1", renewed_in=None, **columns):
    frame = pl.DataFrame(
        DEFAULTS
        | {"subject": subject, "element": subject.split("/")[0], "renewed": year == renewed_in}
        | {"survey_date": date(year, 1, 1), "gauged_mm": float(gauged_mm)}
        for year, gauged_mm in by_year.items()
    )
    return frame.with_columns(
        pl.lit(value, frame.schema[name]).alias(name) for name, value in columns.items()
    )


def forecasts(history, renewal_mm=9.0):
    """Limits of 25 %: renewal under 9 mm, substantial corrosion under 9.75 mm."""
    latest = history.sort("survey_date").unique(["ship", "subject"], keep="last")
    limits = latest.select(
        "ship",
        "subject",
        status=pl.when(pl.col("gauged_mm") < 9).then(pl.lit("fail")).otherwise(pl.lit("pass")),
        basis=pl.lit("binding"),
        renewal_mm=pl.lit(renewal_mm, pl.Float64),
        monitor_mm=9.75,
    )
    return forecast(history, limits)


def only(history, **limits):
    (row,) = forecasts(history, **limits).to_dicts()
    return row


def near(day, expected):
    return abs((day - expected).days) <= 5


def test_steady_loss_gives_its_rate_and_both_dates():
    row = only(readings({2010: 11.5, 2015: 11.0, 2020: 10.5}))
    assert row["rate_mm_per_year"] == pytest.approx(0.1, abs=1e-3)
    assert near(row["substantial_due"], date(2027, 7, 2))
    assert near(row["renewal_due"], date(2035, 1, 1))
    assert row["renewal_earliest"] < row["renewal_due"] < row["renewal_latest"]
    assert (row["method"], row["notes"]) == ("surveys", "")


def test_one_survey_counts_from_the_build_date_and_says_so():
    row = only(readings({2010: 10.0}))
    assert row["rate_mm_per_year"] == pytest.approx(0.2, abs=1e-3)
    assert near(row["renewal_due"], date(2015, 1, 1))
    assert "build date" in row["notes"]


def test_one_survey_and_no_build_date_gives_no_rate():
    row = only(readings({2010: 10.0}, build_date=None))
    assert (row["rate_mm_per_year"], row["renewal_due"], row["method"]) == (None, None, "none")


def test_a_stray_reading_does_not_lead_the_rate():
    row = only(readings({2004: 11.6, 2008: 10.6, 2012: 10.8, 2016: 10.4, 2020: 10.0}))
    assert row["rate_mm_per_year"] == pytest.approx(0.1, abs=1e-3)


def test_a_gain_within_noise_falls_back_on_the_loss_since_new():
    row = only(readings({2018: 10.9, 2020: 11.0}))
    assert row["rate_mm_per_year"] == pytest.approx(0.05, abs=1e-3)
    assert row["method"] == "since_build"


def test_a_plate_that_has_lost_nothing_is_never_due():
    row = only(readings({2010: 12.1, 2015: 12.2}))
    assert (row["rate_mm_per_year"], row["renewal_due"]) == (0, None)


def test_a_failed_plate_is_due_at_its_last_survey():
    row = only(readings({2010: 10.0, 2015: 8.5}))
    assert row["renewal_due"] == row["renewal_latest"] == date(2015, 1, 1)


def test_without_a_limit_there_is_a_rate_and_no_date():
    row = only(readings({2010: 11.0, 2015: 10.5}), renewal_mm=None)
    assert row["rate_mm_per_year"] == pytest.approx(0.1, abs=1e-3)
    assert row["renewal_due"] is None
    assert "not known" in row["notes"]


@pytest.mark.parametrize("renewed_in", [2015, None])
def test_renewal_restarts_the_history_whether_recorded_or_not(renewed_in):
    row = only(readings({2005: 10.5, 2010: 9.0, 2015: 12.0, 2020: 11.5}, renewed_in=renewed_in))
    assert row["rate_mm_per_year"] == pytest.approx(0.1, abs=1e-3)
    assert (row["renewed_on"], row["surveys"]) == (date(2015, 1, 1), 2)
    assert ("not recorded" in row["notes"]) == (renewed_in is None)


def test_new_steel_borrows_the_rate_of_the_old():
    row = only(readings({2005: 10.5, 2010: 9.0, 2015: 12.0}, renewed_in=2015))
    assert row["rate_mm_per_year"] == pytest.approx(0.3, abs=1e-3)
    assert near(row["renewal_due"], date(2025, 1, 1))
    assert row["method"] == "before_renewal"


def test_renewal_covers_every_point_of_the_element():
    history = pl.concat(
        [
            readings({2010: 9.5, 2015: 12.0}, "P1/fwd", renewed_in=2015),
            readings({2010: 8.5}, "P1/mid"),
            readings({2010: 11.9, 2020: 11.5}, "P1/aft"),
        ]
    )
    rows = {row["subject"]: row for row in forecasts(history).to_dicts()}
    assert set(rows) == {"P1/fwd", "P1/aft"}
    assert rows["P1/aft"]["rate_mm_per_year"] == pytest.approx(0.1, abs=1e-3)
    assert rows["P1/aft"]["method"] == "since_renewal"


def test_ships_and_row_order_do_not_mix_histories():
    history = pl.concat(
        [readings({2010: 11, 2015: 10.5}), readings({2010: 11, 2015: 10}, ship="B")]
    )
    result = forecasts(history)
    assert result["rate_mm_per_year"].to_list() == pytest.approx([0.1, 0.2], abs=1e-3)
    assert forecasts(history.reverse()).equals(result)
    assert due_by(result, date(2025, 1, 1))["ship"].to_list() == ["B"]


def test_no_readings_give_empty_results():
    history = readings({2010: 11}).clear()
    assert steel_by_space(repair_list(history, forecasts(history))).is_empty()


def test_error_on_simulated_wastage():
    scenario = ERRORS["Scenario"]("three surveys", (10, 15, 20))
    measured = ERRORS["measure"](scenario, elements=3000, seed=5)
    # Noise of 0.1 mm over ten years leaves a standard error of 0.014 mm a year.
    assert measured["rate_error"] < 0.014
    assert abs(measured["date_bias"]) < 0.3
    assert 0.85 < measured["in_range"] < 0.97


@pytest.fixture
def worn_ship():
    return pl.concat(
        [
            readings({2010: 10.0, 2020: 8.8}, "failed/fwd"),
            readings({2010: 10.0, 2020: 8.5}, "failed/aft"),
            readings({2010: 10.0, 2020: 8.9}, "unsized", plate_width_m=None),
            readings({2010: 11.5, 2020: 9.5}, "soon", material="aluminium", location=None),
            readings({2010: 10.55, 2020: 9.55}, "borderline"),
            readings({2010: 11.8, 2020: 11.5}, "sound"),
        ]
    )


def test_repair_list_without_a_date_holds_each_failed_element_once(worn_ship):
    repairs = repair_list(worn_ship, forecasts(worn_ship))
    # 10 m by 2 m by 12 mm of steel at 7.85 t/m3.
    assert repairs.select("element", "gauged_mm", "weight_t").rows() == [
        ("failed", 8.5, 1.884),
        ("unsized", 8.9, None),
    ]


def test_repair_list_for_a_docking_totals_steel_by_space(worn_ship):
    repairs = repair_list(worn_ship, forecasts(worn_ship), until=date(2025, 1, 1))
    assert steel_by_space(repairs).drop("ship").rows() == [
        ("now", "Hold 1", 2, 1, 1.884),
        ("by_docking", "dry_bulk_hold", 1, 0, 0.638),
        ("possibly", "Hold 1", 1, 0, 1.884),
    ]


def test_much_thicker_reading_is_a_renewal_though_below_as_built():
    row = only(readings({2005: 10.5, 2010: 9.0, 2015: 11.3, 2020: 10.3}))
    assert row["rate_mm_per_year"] == pytest.approx(0.2, abs=1e-3)
    assert "renewal not recorded" in row["notes"]


def test_year_of_build_counts_from_its_middle():
    ships = pl.DataFrame({"ship": ["A"], "build_year": [2000]})
    gauged = readings({2010: 10.0}).drop("build_date")
    assert reading_history(ships, gauged)["build_date"].to_list() == [date(2000, 7, 1)]
