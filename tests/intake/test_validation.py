import subprocess
import sys
from datetime import date

import polars as pl
import pytest

from hullwatch.intake import gate

HEADER = "imo,survey_date,element,as_built_mm,gauged_mm,renewal_mm,material\n"


def gaugings(*rows):
    return HEADER + "".join(f"9074729,2020-01-01,{row}\n" for row in rows)


def test_a_bad_optional_cell_costs_only_itself(read):
    outcome = read(gaugings("a,12,11,9,stele", "b,151,11,9,", "c,150,149,,unknown"))
    assert outcome.faults == [
        (2, "material", "cell", "vocabulary"),
        (3, "as_built_mm", "cell", "range"),
        (4, "material", "cell", "type"),
    ]
    assert outcome.column("gaugings", "_set_aside") == [",material,", ",as_built_mm,", ",material,"]
    assert outcome.column("gaugings", "as_built_mm") == [12, None, 150]
    assert "nearest is steel" in outcome.rejects[0]["reason"]


@pytest.mark.parametrize("row", ["a,12,x", "a,12,0", "a,12,-1", "a,12,115", "a,1.2,11", "a,,115,9"])
def test_a_bad_reading_is_set_aside_and_outdates_the_last_one(read, row):
    outcome = read(gaugings(row))
    assert outcome.counts == (1, 1, 0)
    (unreadable,) = outcome.rows("gaugings", "unreadable")
    assert (unreadable["element"], unreadable["gauged_mm"]) == ("a", None)


def test_a_misplaced_point_never_relaxes_the_limit_or_hides_a_thin_plate(read):
    outcome = read(gaugings("a,12,8,0.95", "b,12,1.1,9.5"))
    assert outcome.column("gaugings", "renewal_mm") == [None, 9.5]
    assert outcome.column("gaugings", "gauged_mm") == [8, 1.1]
    assert [fault[2] for fault in outcome.faults] == ["cell", "doubt"]


def test_blanks_are_unknown(read):
    outcome = read(gaugings("a,0,,-,n/a"))
    (row,) = outcome.rows("gaugings")
    assert [row[name] for name in ("as_built_mm", "gauged_mm", "_set_aside")] == [None] * 3
    assert outcome.rejects == []


@pytest.mark.parametrize(
    ("row", "column", "cause"),
    [
        ("9074729,2020-01-01,,12,11", "element", "key"),
        ("9074729,,a,12,11", "survey_date", "key"),
        ("9074729,2020-02-30,a,12,11", "survey_date", "type"),
        ("9074729,2099-01-01,a,12,11", "survey_date", "range"),
        ("9074729,2004-01-01,a,12,11", "survey_date", "implausible"),
        ("9074728,2020-01-01,a,12,11", "imo", "imo"),
        (",2020-01-01,a,12,11", "imo", "key"),
        ("1002005,2020-01-01,a,12,11", "imo", "unknown_ship"),
    ],
)
def test_a_row_that_cannot_be_placed(read, row, column, cause):
    outcome = read(gaugings("good,12,11") + row)
    assert outcome.faults == [(3, column, "row", cause)]
    assert outcome.column("gaugings", "element") == ["good"]
    unreadable = [(r["element"], r["gauged_mm"]) for r in outcome.rows("gaugings", "unreadable")]
    assert unreadable == ([("a", None)] if column == "survey_date" else [])


def test_a_ship_is_found_by_either_number(read):
    outcome = read("imo,ship_id,anchor\n,R-17,a\n,nav-1,b\n9074729.0,,c\n1234560,NAV-1,d")
    assert outcome.column("anchors", "ship") == ["9074729", "NAV-1", "9074729", "NAV-1"]
    assert outcome.faults == [(5, "imo", "doubt", "imo")]


def test_more_particulars_under_the_id_do_not_make_a_second_ship(read):
    (row,) = read("imo,ship_id,speed_kn\n,R-17,12").rows("ships")
    assert (row["ship"], row["imo"]) == ("9074729", "9074729")


def test_particulars_are_compared_with_those_held(read):
    held = {"ships": [{"ship": "9074729", "imo": "9074729", "deadweight_t": 47000.0}]}
    outcome = read("imo,displacement_t\n9074729,29000", held)
    assert outcome.faults == [(2, "displacement_t", "cell", "implausible")]


def test_identical_rows_are_counted_once(read):
    outcome = read(gaugings("a,12,11", "a,12.0,11.0", " a ,12,11"))
    assert (outcome.counts, outcome.rejects) == ((3, 0, 2), [])


@pytest.mark.parametrize("second", ["a,12,8", "a,12,8..1"])
def test_of_two_different_rows_for_one_key_neither_reading_stands(read, second):
    outcome = read(gaugings("a,12,11", "b,12,11", second))
    first = outcome.rows("gaugings")[0]
    assert (first["as_built_mm"], first["gauged_mm"]) == (12, None)
    assert first["_set_aside"] == ",gauged_mm,"
    reasons = {r["row"]: r["reason"] for r in outcome.rejects if r["cause"] == "conflict"}
    assert "row 4" in reasons[2] and "row 2" in reasons[4]
    assert outcome.counts == (3, 1, 0)


def test_keys_are_compared_across_sheets(read):
    header = HEADER.split(",")[:5]
    sheets = {
        name: [header, [9074729, "2020-01-01", "a", 12, mm]] for name, mm in (("A", 11), ("B", 9))
    }
    assert "row 2 of sheet A" in read(sheets).rejects[1]["reason"]


@pytest.mark.parametrize(
    ("held_day", "held_mm", "renewed", "scopes"),
    [
        (date(2015, 1, 1), 14.0, "", ["cell"]),  # thinner now: the limit would drop
        (date(2015, 1, 1), 10.0, "", ["doubt"]),
        (date(2023, 1, 1), 10.0, "", ["doubt"]),  # this survey arrives late
        (date(2015, 1, 1), 14.0, "yes", []),
        (date(2020, 1, 1), 14.0, "", []),  # a corrected report
        (date(2015, 1, 1), 12.2, "", []),
    ],
)
def test_as_built_changing_between_surveys(read, held_day, held_mm, renewed, scopes):
    held = [{"ship": "9074729", "element": "a", "survey_date": held_day, "as_built_mm": held_mm}]
    text = gaugings(f"a,12,11,,{renewed}").replace("material", "renewed")
    assert [fault[2] for fault in read(text, {"gaugings": held}).faults] == scopes


def test_a_link_far_over_its_chain(read):
    held = {"chains": [{"ship": "9074729", "chain": "port", "diameter_mm": 22.0}]}
    text = (
        "imo,survey_date,chain,min_diameter_mm,cross_diameter_mm\n9074729,2020-01-01,port,185,190"
    )
    assert read(text, held).counts == (1, 1, 0)


def test_a_name_in_another_letter_case_is_the_same_part(read):
    held = {"anchors": [{"ship": "9074729", "anchor": "Port"}]}
    outcome = read("ship_id,anchor,mass_kg\nR-17,PORT,900\nNAV-1,PORT,900", held)
    assert outcome.column("anchors", "anchor") == ["Port", "PORT"]
    assert outcome.faults == [(2, "anchor", "doubt", "letter_case")]
    curve = read("imo,condition,heel_deg,gz_m\n9074729,Full,0,0\n9074729,FULL,10,0.1")
    assert curve.column("gz_curves", "condition") == ["Full", "Full"]


def test_a_crashed_expectation_is_no_verdict():
    values = pl.DataFrame({"value": ["a"], "limit": [1.0]})
    with pytest.raises(gate.GateError, match="crashed"):
        gate.refused(values, gate.greater("value", "limit", or_equal=True))


def test_great_expectations_loads_only_when_it_is_needed():
    code = "import sys, hullwatch.intake.files; sys.exit('great_expectations' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_inches_that_are_not_declared_give_no_limit(read):
    outcome = read(gaugings("a,0.5,0.45"))
    assert outcome.faults == [(2, "as_built_mm", "cell", "implausible")]


def test_a_register_number_exported_as_a_decimal_is_the_same_ship(read):
    assert read("ship_id,name\n410022.0,Barge").column("ships", "ship") == ["410022"]
