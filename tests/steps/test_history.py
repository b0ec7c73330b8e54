"""Surveys that come late, in part, corrected or by mistake."""

import pytest

SHIP = "1001013"
HEADER = "imo,survey_date,element,point,as_built_mm,gauged_mm,renewal_mm,renewed"


@pytest.fixture
def survey(cli, write):
    """Ingests readings, each "date,element,point,gauged[,renewed]", of 12 mm plate good to 9 mm."""
    cli("ingest", write("ships.csv", "imo,name", f"{SHIP},Nord"))

    def ingest(name, *readings, options=()):
        rows = [(*reading.split(","), "")[:5] for reading in readings]
        lines = [f"{SHIP},{day},{e},{point},12,{mm},9,{new}" for day, e, point, mm, new in rows]
        return cli("ingest", write(name, HEADER, *lines), "--format", "json", *options)

    return ingest


@pytest.fixture
def verdicts(cli):
    def look(*options):
        assert cli("assess").code == 0
        found = cli("findings", "--check", "thickness.renewal", "--format", "json", *options).json
        return {finding["subject"]: (finding["status"], finding["actual"]) for finding in found}

    return look


SURVEYS = [("2015-05-01,A,,11.5", "2015-05-01,B,,8.5"), ("2020-05-01,A,,8.9",)]


@pytest.mark.parametrize("order", [(0, 1), (1, 0)])
def test_latest_reading_stands_and_an_ungauged_failure_remains(survey, verdicts, order):
    for number in order:
        survey(f"{number}.csv", *SURVEYS[number])
    assert verdicts() == {"A": ("fail", 8.9), "B": ("fail", 8.5)}
    assert verdicts("--as-of", "2020-04-30") == {"A": ("pass", 11.5), "B": ("fail", 8.5)}
    assert verdicts("--as-of", "2010-01-01") == {}


def test_blank_reading_does_not_clear_a_failure(survey, verdicts):
    survey("a.csv", "2015-05-01,A,,8.5", "2020-05-01,A,,")
    assert verdicts() == {"A": ("fail", 8.5)}


def test_unreadable_later_reading_leaves_no_pass(survey, verdicts):
    survey("a.csv", "2015-05-01,A,,11.5", "2015-05-01,B,,8.5", "2015-05-01,C,,11.5")
    result = survey("b.csv", "2020-05-01,A,,8.x", "2020-05-01,B,,8.x", "2020-05-01,C,,11.4")
    assert result.code == 3
    assert verdicts() == {"A": ("not_assessed", 11.5), "B": ("fail", 8.5), "C": ("pass", 11.4)}
    survey("c.csv", "2020-05-01,A,,11.3")
    assert verdicts()["A"] == ("pass", 11.3)


def test_renewal_restarts_every_point_of_the_element(survey, verdicts):
    survey("a.csv", "2015-05-01,A,1,8.5", "2015-05-01,A,2,8.4", "2016-01-01,A,1,12,yes")
    assert verdicts() == {"A/1": ("pass", 12)}
    assert verdicts("--as-of", "2015-12-31") == {"A/1": ("fail", 8.5), "A/2": ("fail", 8.4)}


def test_correction_replaces_a_reading_and_withdrawal_restores_it(cli, survey, verdicts):
    survey("first.csv", "2020-05-01,A,,8.5", "2020-05-01,B,,11")
    (receipt,) = survey("second.csv", "2020-05-01,A,,11.5", "2020-05-01,B,,11").json
    assert (receipt["rows_read"], receipt["rows_stored"], receipt["rows_held"]) == (2, 1, 1)
    assert verdicts() == {"A": ("pass", 11.5), "B": ("pass", 11)}
    assert cli("status", "--format", "json").json["readings"] == 2
    assert cli("withdraw", "second.csv").code == 0
    assert verdicts()["A"] == ("fail", 8.5)
    assert verdicts("--run", "1")["A"] == ("pass", 11.5)


def test_rows_already_held_outlive_the_withdrawal_of_the_first_file(cli, survey, verdicts):
    survey("first.csv", "2020-05-01,A,,8.5", "2020-05-01,B,,11")
    survey("second.csv", "2020-05-01,A,,8.5")
    cli("withdraw", "first.csv")
    assert verdicts() == {"A": ("fail", 8.5)}


def test_superseded_file_stays_out_until_asked_back(cli, survey, verdicts):
    survey("first.csv", "2020-05-01,Typo,,8.5")
    survey("second.csv", "2020-05-01,A,,11", options=("--supersedes", "first.csv"))
    assert survey("first.csv", "2020-05-01,Typo,,8.5").json[0]["outcome"] == "superseded"
    assert verdicts() == {"A": ("pass", 11)}
    states = [file["state"] for file in cli("files", "--format", "json").json]
    assert states == ["standing", "superseded", "standing"]
    cli("ingest", "first.csv", "--again")
    assert set(verdicts()) == {"A", "Typo"}


def test_unusable_file_supersedes_nothing(survey, verdicts):
    survey("first.csv", "2020-05-01,A,,8.5")
    assert survey("second.csv", "never,A,,11", options=("--supersedes", "first.csv")).code == 2
    assert verdicts() == {"A": ("fail", 8.5)}


def test_only_reading_set_aside_stays_in_its_item_group_and_zone(cli, write):
    ships = write("s.csv", "imo,name,wastage_profile", f"{SHIP},Nord,example-general-cargo")
    header = "imo,survey_date,element,point,structure,as_built_mm,gauged_mm,transverse_section"
    rows = [f"{SHIP},2020-05-01,A,{n},deck_plating,12,{mm},80" for n, mm in ((1, 11.9), (2, "6.x"))]
    found = cli("check", ships, write("g.csv", header, *rows), "--format", "json").json
    assert {(f["check"], f["subject"]): f["status"] for f in found if f["table"] == "gaugings"} == {
        ("thickness.renewal", "A/1"): "pass",
        ("thickness.renewal", "A/2"): "not_assessed",
        ("thickness.item", "A"): "not_assessed",
        ("thickness.group", "80/deck_plating"): "not_assessed",
        ("thickness.zone", "80/deck"): "not_assessed",
        ("thickness.section_area", "80/deck"): "not_assessed",
    }


def test_reading_with_a_bad_date_leaves_no_pass_until_corrected(cli, survey, verdicts):
    survey("a.csv", "2015-05-01,A,,11.5", "2020-02-30,A,,8.5", "2020-02-30,B,,11.5")
    assert verdicts() == {"A": ("not_assessed", 11.5), "B": ("not_assessed", None)}
    assert cli("report").code == 0
    assert "2 reading(s) have no verdict" in cli("repairs").err
    survey("b.csv", "2020-02-28,A,,11.4", "2020-02-28,B,,11.5")
    assert verdicts() == {"A": ("pass", 11.4), "B": ("pass", 11.5)}


def test_thinner_as_built_gives_no_pass_when_the_earlier_survey_comes_late(
    cli, write, survey, verdicts
):
    cli("ingest", write("new.csv", HEADER, f"{SHIP},2020-05-01,A,,10,9.5,9,"))
    survey("old.csv", "2015-05-01,A,,11")
    assert verdicts() == {"A": ("not_assessed", 9.5)}
