import json

import pytest

import hullwatch
from hullwatch.flows.cli.main import main

SHIPS = """ship_id,name,build_date,wastage_profile
A,Own Limits,2000-01-01,ours
B,Lost Profile,2000-01-01,absent
C,Never Gauged,2000-01-01,
"""
GAUGINGS = """ship_id,survey_date,element,point,structure,as_built_mm,gauged_mm,\
renewed,location,plate_length_m,plate_width_m
A,2010-01-01,steady,,deck_plating,10,9.5,,Deck,10,2
A,2020-01-01,steady,,deck_plating,10,8.5,,Deck,10,2
A,2020-01-01,thin,fwd,deck_plating,10,7.6,,Deck,5,2
A,2020-01-01,thin,aft,deck_plating,10,8.2,,Deck,5,2
A,2010-01-01,replaced,old,deck_plating,10,6,,Deck,,2
A,2020-01-01,replaced,,deck_plating,10,10,yes,Deck,,2
B,2020-01-01,plate,,deck_plating,10,9,,,,
"""
PROFILE = """
include: [iacs/thickness-profile]
tables:
  wastage_limits:
    csv: |
      structure,reading_pct,reading_mm,item_pct,item_mm,group_pct,group_mm,zone_pct,zone_mm
      deck_plating,30,,20,,10,,,
"""


@pytest.fixture(scope="module")
def workspace(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wastage")
    profiles = folder / "workspace" / "rules" / "profiles"
    profiles.mkdir(parents=True)
    (profiles / "ours.yaml").write_text(PROFILE)
    (folder / "ships.csv").write_text(SHIPS)
    (folder / "gaugings.csv").write_text(GAUGINGS)
    workspace = folder / "workspace"
    hullwatch.ingest([folder / "ships.csv", folder / "gaugings.csv"], workspace=workspace)
    hullwatch.assess(workspace=workspace)
    return workspace


@pytest.fixture
def command(workspace, capsys):
    def run(*arguments, output="json"):
        with pytest.raises(SystemExit) as stop:
            main([*arguments, "--workspace", str(workspace), "--format", output])
        printed = capsys.readouterr()
        assert stop.value.code == 0, printed.err
        return json.loads(printed.out) if output == "json" else printed.out, printed.err

    return run


def test_forecast_runs_to_the_item_limit_where_that_comes_first(command):
    rows, _ = command("forecast", "--ship", "A")
    by_subject = {row["subject"]: row for row in rows}
    assert set(by_subject) == {"steady", "thin/fwd", "thin/aft", "replaced"}
    steady = by_subject["steady"]
    # 0.5 mm above the item's 8 mm, at 0.1 mm a year.
    assert (steady["rate_mm_per_year"], steady["renewal_mm"]) == (0.1, 8)
    assert "2024-12-28" < steady["renewal_due"] < "2025-01-04"


def test_forecast_until_and_as_of(command):
    due, _ = command("forecast", "--until", "2024-01-01")
    assert {row["subject"] for row in due} == {"thin/fwd", "thin/aft"}
    earlier, _ = command("forecast", "--as-of", "2015-01-01")
    assert {row["subject"]: row["method"] for row in earlier} == {
        "steady": "since_build",
        "replaced/old": "since_build",
    }


def test_repairs_list_a_failed_mean_and_name_what_they_leave_out(command):
    rows, warnings = command("repairs", "--until", "2026-01-01")
    assert [(row["urgency"], row["element"], row["weight_t"]) for row in rows] == [
        ("now", "thin", 0.785),
        ("by_docking", "steady", 1.57),
    ]
    assert "Deck/deck_plating has lost 12.0 %" in warnings  # the mean of 15, 21 and 0 %
    assert "1 reading(s) have no verdict" in warnings
    assert "Steel by space" in command("repairs", output="table")[0]


@pytest.mark.parametrize("name", ["forecast", "repairs"])
def test_a_ship_with_no_gaugings(command, name):
    assert command(name, "--ship", "C") == ([], "")


def test_a_profile_that_is_not_found_is_said_so(workspace):
    findings = hullwatch.findings(workspace=workspace, ship="B", check="thickness.*")
    assert [(f["check"], f["status"], f["missing"]) for f in findings] == [
        ("thickness.profile", "not_assessed", ["wastage_profile"]),
        ("thickness.renewal", "not_assessed", ["wastage_profile"]),
    ]
    assert all("profiles/NAME.yaml" in finding["notes"][0] for finding in findings)


def test_the_working_of_a_group_shows_its_members(workspace):
    (explained,) = hullwatch.explain("A", "thickness.item", subject="thin", workspace=workspace)
    (mean,) = (step for step in explained.steps if step.name == "item_mean_mm")
    assert mean.numbers in ("mean_by(7.6, 8.2)", "mean_by(8.2, 7.6)")
    assert mean.value == pytest.approx(7.9)
