from datetime import date
from pathlib import Path

import pytest

from hullwatch.errors import InputError
from hullwatch.intake.files import gives_ships
from hullwatch.intake.forms.wording import standard_name
from hullwatch.intake.options import ReadOptions


def table(text):
    """Rows drawn with bars. As in a workbook, a merged cell fills only its first column."""

    def cell(text):
        try:
            return float(text)
        except ValueError:
            return text.strip()

    return [[cell(text) for text in line.split("|")] for line in text.strip("\n").split("\n")]


COVER = table("""
GENERAL PARTICULARS
Ship's name:||KESTREL
IMO Number:||9074729
Deadweight:||47000
Name of company performing thickness measurement:||Sound & Co
Place of measurement:||Gdynia
First date of measurement:||28/03/2024
Last date of measurement:||03/04/2024
""")
SHIP = "Ship's name|KESTREL||IMO number|9074729||Class Identity No.|R-17||Report No.|UT-24-7"
G = ("Gauged||Diminution P||Diminution S|", "P|S|mm|%|mm|%")
TM1_HEADER = f"""
PLATE POSITION|No. or letter|Org. thk. mm|Forward reading||||||Aft reading||||||Mean diminution %||\
Maximum allowable diminution mm
|||{G[0]}|{G[0]}
|||{G[1]}|{G[1]}|P|S"""
TM1 = f"""
TM1-BC|Report on thickness measurement of all deck plating
{SHIP}
STRAKE POSITION|Deck strake A{TM1_HEADER}
3rd forward|A9|20|19|18|1|5|2|10|19.5|-|0.5|2.5|||3.8|10|4
2nd|A8|20|-|-
1st|A7|20|15.5 R|16.5(S)|||||||||||||4
Amidships|A6|20|19|||||||||||||| 4
1st aft|A5|20||19.2|||||||||||||4
Operator's signature .......||||Notes see following page
"""


def readings(outcome):
    return {(r["element"], r["point"]): r["gauged_mm"] for r in outcome.rows("gaugings")}


def test_tm1_gives_a_reading_for_each_side_and_end(read):
    outcome = read({"Cover": COVER, "TM1": table(TM1)})
    assert readings(outcome) == {
        ("Deck strake A, 3F, A9 P", "fwd"): 19,
        ("Deck strake A, 3F, A9 S", "fwd"): 18,
        ("Deck strake A, 3F, A9 P", "aft"): 19.5,
        ("Deck strake A, 1F, A7 P", "fwd"): 15.5,
        ("Deck strake A, 1F, A7 S", "fwd"): 16.5,
        ("Deck strake A, amidships, A6 P", "fwd"): 19,
        ("Deck strake A, 1A, A5 S", "fwd"): 19.2,
    }
    assert outcome.rejects == []
    assert outcome.column("gaugings", "mark") == [None, None, None, "R", "S", None, None]
    row = outcome.rows("gaugings")[1]
    expected = {
        "ship": "9074729",
        "survey_date": date(2024, 4, 3),  # day first, as the cover's other date shows
        "as_built_mm": 20,
        "max_diminution_mm": 4,
        "structure": "deck_plating",
        "strake": "Deck strake A",
        "position": "3F",
        "side": "starboard",
        "report_no": "UT-24-7",
    }
    assert {name: row[name] for name in expected} == expected
    assert outcome.cell(row, "gauged_mm") == ("TM1", "E7")
    assert outcome.cell(row, "survey_date") == ("TM1", "Cover!C8")


@pytest.mark.parametrize("name", ["report.xls", "report.ods"])
def test_older_and_open_formats_read_the_same(read, name):
    """The files are the workbook of the test above, saved in those formats."""
    outcome = read(Path(__file__).parent / "samples" / name)
    same = read({"Cover": COVER, "TM1": table(TM1)})
    assert outcome.rows("gaugings") == same.rows("gaugings")


def test_names_survive_another_firms_typing_and_margins(read):
    retyped = TM1.replace("Deck strake A", "DECK  STRAKE 'A'").replace("|A9|", "|a-9|")
    moved = [[], ["", "", "ACME GAUGING LTD"], *(["", "", *row] for row in table(retyped))]
    first = read({"Cover": COVER, "TM1": table(TM1)})
    assert readings(read({"Deck": moved, "Front page": COVER})) == readings(first)


def test_blocks_and_repeated_headers_on_one_sheet(read):
    sheet = f"""
{SHIP}
STRAKE POSITION|Bottom strake B{TM1_HEADER}
1st aft||15|14.1
Page 1 of 2
{SHIP}
STRAKE POSITION|Bottom strake B{TM1_HEADER}
2nd||15|14.2
STRAKE POSITION|Side shell strake J{TM1_HEADER}
2nd||12|11.3
Amidships||12|11.4
2nd||12|11.5
"""
    outcome = read({"TM1": table(sheet)}, survey_date="2024-04-03")
    assert readings(outcome) == {
        ("Bottom strake B, 1A P", "fwd"): 14.1,
        ("Bottom strake B, 2A P", "fwd"): 14.2,
        ("Side shell strake J, 2F P", "fwd"): 11.3,
        ("Side shell strake J, amidships P", "fwd"): 11.4,
        ("Side shell strake J, 2A P", "fwd"): 11.5,
    }
    assert outcome.column("gaugings", "structure") == ["bottom_plating"] * 2 + ["side_shell"] * 3


def test_the_firms_arithmetic_is_checked_and_the_reading_stands(read):
    wrong = TM1.replace("|19|18|1|5|2|10|", "|19|18|1|5|1.2|10|").replace("|3.8|", "|2.8|")
    outcome = read({"Cover": COVER, "TM1": table(wrong)})
    assert outcome.faults == [(7, "gauged_mm", "doubt", "arithmetic")] * 2
    mean, single = (reject["reason"] for reject in outcome.rejects)
    assert "mean diminution of 2.8 % in P7, but 20 and 19.25 make 3.75 %" in mean
    assert "diminution of 1.2 mm in H7, but 20 and 18 make 2 mm" in single
    assert outcome.counts == (7, 0, 0)


def test_tm1_for_csr_ships(read):
    remaining = "Remaining corr. addition, mm (c1)=(b1)-(a)"
    sheet = f"""
{SHIP}
STRAKE POSITION|Keel
PLATE POSITION|No. or letter|As-built thk. mm|Voluntary thickness addition mm|\
Renewal thickness mm (a)|Forward reading||||Aft reading||||\
Mean remaining corr. addition, mm [(c1)+(c2)]/2
|||||Gauged thk. mm (b1)||{remaining}||Gauged thk. mm (b2)||{remaining}
|||||P|S|P|S|P|S|P|S|P|S
Amidships|K1|18|0.5|14.5|17|16.5|2.5|2|16|14|1.5|0.5|2|0.75
"""
    outcome = read({"Cover": COVER, "TM1": table(sheet)})
    assert outcome.column("gaugings", "gauged_mm") == [17, 16.5, 16, 14]
    assert set(outcome.column("gaugings", "renewal_mm")) == {14.5}
    assert set(outcome.column("gaugings", "voluntary_addition_mm")) == {0.5}
    (reject,) = outcome.rejects
    assert "of 0.5 mm in M6, but 14.5 and 14 make -0.5 mm" in reject["reason"]


def test_tm2_has_three_transverse_sections(read):
    section = f"No. or letter|Org. thk. mm|Max. alwb. dim. mm|{G[0]}"
    sheet = f"""
{SHIP}
|FIRST TRANSVERSE SECTION AT FRAME NUMBER 60|||||||||SECOND TRANSVERSE SECTION AT FRAME NUMBER\
|||||95||||THIRD TRANSVERSE SECTION AT FRAME NUMBER ....
STRAKE POSITION|{section}|{section}|{section}
||||{G[1]}||||{G[1]}||||{G[1]}
Stringer plate|D1|20|4|19|18.5|||||D1|22|4.4|21|-
1st strake inboard|D2|18|3.6|17
2nd|D3|18|3.6|17.2
TOPSIDE TOTAL||56||53.2
"""
    outcome = read({"Cover": COVER, "TM2": table(sheet)})
    names = ("element", "transverse_section", "as_built_mm", "max_diminution_mm", "gauged_mm")
    assert [tuple(row[name] for name in names) for row in outcome.rows("gaugings")] == [
        ("Fr 60, Stringer plate, D1 P", "Fr 60", 20, 4, 19),
        ("Fr 60, Stringer plate, D1 S", "Fr 60", 20, 4, 18.5),
        ("Fr 95, Stringer plate, D1 P", "Fr 95", 22, 4.4, 21),
        ("Fr 60, 1st strake inboard, D2 P", "Fr 60", 18, 3.6, 17),
        ("Fr 60, 2nd strake inboard, D3 P", "Fr 60", 18, 3.6, 17.2),
    ]
    assert set(outcome.column("gaugings", "structure")) == {"deck_plating"}
    assert outcome.rejects == []


def test_tm4_to_tm6_take_their_place_from_the_labels(read):
    rest = f"Org. thk. mm|Max. alwb. dim. mm|{G[0]}"
    tm4 = f"""
{SHIP}
TANK DESCRIPTION:|No.1 W.B.T.
LOCATION OF STRUCTURE:|Fr.120
STRUCTURAL MEMBER|ITEM|{rest}|Remarks
||||{G[1]}
Web frame|1|12|25%|11|8.5|||||R
|2|12|3|11.5
"""
    tm5 = f"""
TANK/HOLD DESCRIPTION|Hold 2
LOCATION OF STRUCTURE|Aft||FRAME No.|88
STRUCTURAL COMPONENT (PLATING/STIFFENER)|{rest}
|||{G[1]}
Plating|14|3|13,5
Plating|14|3|13,1
Frame|10||9.5
TANK/HOLD DESCRIPTION|Hold 3
LOCATION OF STRUCTURE|Aft||FRAME No.|64
STRUCTURAL COMPONENT (PLATING/STIFFENER)|{rest}
|||{G[1]}
Stiffener|10|2|9.4
"""
    tm6 = f"""
STRUCTURAL MEMBER: Hatch coaming
LOCATION OF STRUCTURE: No. 2 hatch
DESCRIPTION|{rest}
|||{G[1]}
Side plate|11|2|10.2
Stay|9|2||8.8
"""
    outcome = read({"Cover": COVER, "4": table(tm4), "5": table(tm5), "6": table(tm6)})
    names = ("element", "point", "structure", "location", "gauged_mm", "mark")
    assert [tuple(row[name] for name in names) for row in outcome.rows("gaugings")] == [
        ("No 1 WBT, Fr 120, Web frame, 1 P", None, "web_frame", "No 1 WBT", 11, None),
        ("No 1 WBT, Fr 120, Web frame, 1 S", None, "web_frame", "No 1 WBT", 8.5, "R"),
        ("No 1 WBT, Fr 120, Web frame, 2 P", None, "web_frame", "No 1 WBT", 11.5, None),
        ("Hold 2, Aft, Fr 88, Plating P", None, "transverse_bulkhead", "Hold 2", 13.5, None),
        ("Hold 2, Aft, Fr 88, Plating P", "2", "transverse_bulkhead", "Hold 2", 13.1, None),
        ("Hold 2, Aft, Fr 88, Frame P", None, None, "Hold 2", 9.5, None),
        ("Hold 3, Aft, Fr 64, Stiffener P", None, "stiffener", "Hold 3", 9.4, None),
        (
            "No 2 hatch, Hatch coaming, Side plate P",
            None,
            "hatch_coaming",
            "No 2 hatch",
            10.2,
            None,
        ),
        ("No 2 hatch, Hatch coaming, Stay S", None, "hatch_coaming_stay", "No 2 hatch", 8.8, None),
    ]
    assert outcome.column("gaugings", "max_diminution_pct")[:3] == [25, 25, None]
    assert outcome.rejects == []


def test_tm7_has_three_parts_of_each_frame(read):
    part = f"Org. thk. mm|Max. alwb. dim. mm|{G[0]}"
    sheet = f"""
CARGO HOLD NO.|3
FRAME NUMBER|UPPER PART||||||||MID PART||||||||LOWER PART
|{part}|{part}|{part}
|||{G[1]}|||{G[1]}|||{G[1]}
101|12|3|11||||||11|2.5|10.5||||||14|3.5||12.9
Frame No. 102|12|3|11.2
"""
    outcome = read({"Cover": COVER, "TM7": table(sheet)})
    names = ("element", "point", "as_built_mm", "gauged_mm", "structure")
    assert [tuple(row[name] for name in names) for row in outcome.rows("gaugings")] == [
        ("Hold 3, Fr 101 P", "upper", 12, 11, "frame"),
        ("Hold 3, Fr 101 P", "mid", 11, 10.5, "frame"),
        ("Hold 3, Fr 101 S", "lower", 14, 12.9, "frame"),
        ("Hold 3, Fr 102 P", "upper", 12, 11.2, "frame"),
    ]


def test_a_bad_reading_is_named_by_its_cell_and_outdates_the_last_one(read):
    outcome = read({"Cover": COVER, "TM1": table(TM1.replace("|19|18|", "|19|holed|"))})
    (reject,) = [reject for reject in outcome.rejects if reject["scope"] == "row"]
    assert (reject["value"], reject["reason"]) == ("holed", "Cell E7: Not a number")
    (row,) = outcome.rows("gaugings", "unreadable")
    assert (row["element"], row["point"]) == ("Deck strake A, 3F, A9 S", "fwd")


def test_sheets_and_tables_that_are_not_understood_are_named(read):
    strange = table("Pit|Place|Depth|Extent\n1|2|9.5|11\n2|3|8.5|12\n3|4|7.5|13")
    below = table(TM1) + table("Pit|Place|Depth|Extent|Width\n1|2|9.5|11|3")
    outcome = read({"Cover": COVER, "TM1": below, "Pits": strange, "Notes": [["See the sketch"]]})
    assert [(r["sheet"], r["scope"]) for r in outcome.rejects] == [
        ("TM1", "sheet"),
        ("Pits", "sheet"),
    ]
    assert {notice["sheet"] for notice in outcome.notices} == {"Cover", "Notes"}
    assert outcome.counts == (7, 0, 0)


def test_a_form_with_no_date_names_the_option(read):
    with pytest.raises(InputError, match="--survey-date"):
        read({"TM1": table(TM1)})


def test_a_report_is_no_list_of_ships(write):
    across = table("Ship's name:|KESTREL|IMO number:|9074729\nDate of survey:|12-15 March 2024")
    assert not gives_ships(write({"Cover": across, "TM1": table(TM1)}), ReadOptions())


def test_a_survey_of_several_days_is_dated_by_the_last(read):
    outcome = read({"Cover": [["Date of survey:", "12-15 March 2024"]], "TM1": table(TM1)})
    assert set(outcome.column("gaugings", "survey_date")) == {date(2024, 3, 15)}


@pytest.mark.parametrize(
    ("one", "other"),
    [("Fr 1-2", "Fr 12"), ("Fr -2", "Fr 2"), ("L1.5", "L15"), ("Fr 5+300", "Fr 5")],
)
def test_different_members_keep_different_names(one, other):
    assert standard_name(one) != standard_name(other)


def test_a_header_whose_merged_cells_were_filled_in(read):
    sheet = """
LOCATION OF STRUCTURE|Aft
|Description|Org. thk.|Gauged|Gauged|Diminution P
|Description|Org. thk.|P|S|Diminution P
|Floor|10|9|8|10
"""
    outcome = read({"Cover": COVER, "TM6": table(sheet)})
    assert readings(outcome) == {("Aft, Floor P", None): 9, ("Aft, Floor S", None): 8}
    assert outcome.rejects == []


def test_a_sister_ships_number_left_on_the_form_is_caught(read):
    outcome = read({"Cover": COVER, "TM1": table(TM1.replace("KESTREL", "PATROL"))})
    assert outcome.counts == (7, 7, 0)
    assert {reject["cause"] for reject in outcome.rejects} == {"two_ships"}
