import json
from importlib.resources import files

import pytest

from hullwatch import api
from hullwatch.flows.cli.main import main

FILES = ("ships", "hull_sections", "section_plates", "section_longitudinals")


@pytest.fixture(scope="module")
def workspace(tmp_path_factory):
    folder, example = tmp_path_factory.mktemp("strength"), files("hullwatch.data") / "example_fleet"
    paths = [str(example / f"{name}.csv") for name in (*FILES, "gaugings_hull_sections")]
    api.ingest(paths, workspace=folder)
    return str(folder)


def strength(capsys, workspace, *options):
    with pytest.raises(SystemExit) as stopped:
        main(["strength", "--workspace", workspace, "--format", "json", *options])
    assert stopped.value.code == 0
    return json.loads(capsys.readouterr().out)


def test_the_example_tanker_loses_its_margin_with_age(capsys, workspace):
    rows = strength(capsys, workspace, "--ship", "Verlaine", "--until", "2035-01-01")
    assert [(row["date"], row["state"], row["status"]) for row in rows] == [
        ("2017-01-16", "survey", "pass"),
        ("2022-01-10", "survey", "monitor"),
        ("2025-02-03", "survey", "monitor"),
        ("2035-01-01", "forecast", "fail"),
    ]
    for name in ("area_m2", "modulus_deck_m3", "ultimate_sagging_knm", "reserve_pct"):
        values = [row[name] for row in rows]
        assert values == sorted(set(values), reverse=True)


def test_later_surveys_are_not_seen_from_an_earlier_day(capsys, workspace):
    rows = strength(capsys, workspace, "--as-of", "2020-01-01")
    assert [(row["ship"], row["date"]) for row in rows] == [("1002093", "2017-01-16")]


def test_a_ship_without_a_section_has_no_rows(capsys, workspace):
    assert strength(capsys, workspace, "--ship", "Mistral", "--until", "2035-01-01") == []
