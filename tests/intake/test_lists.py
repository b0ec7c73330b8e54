from datetime import date

import pytest

from hullwatch.errors import InputError

REGISTER = """Fleet register;;;;;;;

Ship name;Register No.;IMO No.;Class;Type;Deadweight;Displacement;Speed
ÅLAND;71;1001013;Korean Register;General cargo;2190,000 t;2840 t;11,5
LIGHTER;72;;ClassNK;Barge;n/a;2300 t;0,0
SWIFT;73;1001037;bv;Ro-Ro;4000,000 t;10700 t;12.Mai
HERON;74;1001049;BV;Crude Oil Tanker;47000,000 t;29000 t;14,5
WREN;75;0000000;KR;Tug;-;580 t;12,0
""".encode("cp1252")


def test_a_register_export(read):
    outcome = read(REGISTER)
    names = ("ship", "society", "ship_type", "deadweight_t", "displacement_t", "speed_kn")
    assert [tuple(row[name] for name in names) for row in outcome.rows("ships")] == [
        ("1001013", "KR", "general_cargo", 2190, 2840, 11.5),
        ("72", "NK", "barge", None, 2300, None),
        ("1001037", "BV", "ro_ro", 4000, 10700, None),
        ("1001049", "BV", "oil_tanker", 47000, None, 14.5),
        ("75", "KR", "tug", None, 580, 12),
    ]
    assert outcome.faults == [
        (6, "speed_kn", "cell", "number_became_date"),
        (7, "displacement_t", "cell", "implausible"),
        (8, "imo", "doubt", "imo"),
    ]


def test_headers_that_could_mean_something_else_are_not_guessed(read):
    outcome = read("imo,name,Length,LOA,LDT,Breadth (extreme),Dispacement\n9074729,K,1,2,3,4,5")
    assert set(outcome.rows("ships")[0]) == {"ship", "imo", "name", "_source", "_row", "_set_aside"}
    reasons = {notice["column"]: notice["reason"] for notice in outcome.notices}
    assert "nearest is displacement_t" in reasons["Dispacement"]
    assert "not the rule length" in reasons["LOA"]
    assert len(reasons) == 5


def test_the_unit_in_a_header_picks_the_column_and_converts(read):
    text = (
        "IMO,Date,Plate,Org. thk. (in),Gauged [inches],Max. dim. %\n9074729,2020-01-01,a,1/2,.45,20"
    )
    (row,) = read(text).rows("gaugings")
    assert (row["as_built_mm"], row["gauged_mm"], row["max_diminution_pct"]) == (12.7, 11.43, 20)


def test_a_year_of_build_is_not_made_into_a_day(read):
    outcome = read("ship_id,Built\na,1998\nb,1998-06-30\nc,unknown")
    assert outcome.column("ships", "build_year") == [1998, None, None]
    assert outcome.column("ships", "build_date") == [None, date(1998, 6, 30), None]


def test_a_list_of_parts_may_repeat_ship_particulars(read):
    outcome = read("imo,name,society,gt,dwt,anchor,mass_kg\n9074729,K,KR,900,1200,port,1290")
    assert outcome.column("anchors", "mass_kg") == [1290]


def test_ship_and_date_from_the_title_or_the_options(read):
    body = "element,as_built_mm,gauged_mm\na,12,11\n"
    titled = read("IMO No.: 9074729\nSurvey date:,2020-01-31\n" + body)
    told = read(body, ship="kestrel", survey_date="2020-01-31")
    for outcome in (titled, told):
        (row,) = outcome.rows("gaugings")
        assert (row["ship"], row["survey_date"]) == ("9074729", date(2020, 1, 31))


def test_a_mapping_file_handles_another_language(read, tmp_path):
    (mapping := tmp_path / "mapping.yaml").write_text(
        """
date_order: dmy
columns:
  Schiff: imo
  Datum: survey_date
  Bauteil: element
  Art: structure
  Dicke: {column: gauged_mm, unit: cm}
  Notiz: ignore
values:
  structure: {Boden: bottom_plating}
constants:
  as_built_mm: 12
"""
    )
    text = "Schiff;Datum;Bauteil;Art;Dicke;Notiz\n9074729;03/04/2021;B1;BODEN;1,15;gut"
    outcome = read(text, mapping=str(mapping))
    (row,) = outcome.rows("gaugings")
    names = ("survey_date", "structure", "gauged_mm", "as_built_mm")
    assert [row[name] for name in names] == [date(2021, 4, 3), "bottom_plating", 11.5, 12]
    assert outcome.rejects == outcome.notices == []


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("colums: {}", "unknown key colums"),
        ("columns: {Dicke: gaugd_mm}", "Try gauged_mm"),
        ("columns: {Dicke: {column: gauged_mm, unit: kg}}", "does not fit"),
        ("columns: [a", "mapping file"),
        ("table: anchor", "Try anchors"),
    ],
)
def test_a_faulty_mapping_file_says_why(read, tmp_path, text, cause):
    (mapping := tmp_path / "mapping.yaml").write_text(text)
    with pytest.raises(InputError, match=cause):
        read("imo\n9074729", mapping=str(mapping))


def test_a_second_list_on_a_sheet_is_read_under_its_own_header(read):
    outcome = read(
        "imo,chain,diameter_mm,length_m\n9074729,port,50,220\n\n"
        "imo,chain,length_m,diameter_mm\n9074729,starboard,192.5,48\n\n"
        "imo,anchor,mass_kg\n9074729,port,1290\n"
    )
    assert outcome.column("chains", "diameter_mm") == [50, 48]
    assert outcome.column("anchors", "_row") == [8]
    assert outcome.rejects == []


@pytest.mark.parametrize("again", ["element,gauged_mm\n", ""])
def test_a_new_ship_or_date_above_the_next_rows_holds_for_them(read, again):
    outcome = read(
        "IMO: 9074729\nSurvey date: 2015-01-01\nelement,gauged_mm\na,11\n"
        f"Survey date:,2020-01-01\n{again}a,10\nShip id: NAV-1\n{again}a,9\n"
    )
    assert [
        (r["ship"], r["survey_date"].year, r["gauged_mm"]) for r in outcome.rows("gaugings")
    ] == [
        ("9074729", 2015, 11),
        ("9074729", 2020, 10),
        ("NAV-1", 2020, 9),
    ]


def test_a_header_with_two_units_is_refused(read):
    with pytest.raises(InputError, match="two different units"):
        read("imo,name,breadth_m\n,,mm\n9074729,K,12.8")


def test_a_list_without_its_key_is_not_taken_for_a_form(read):
    with pytest.raises(InputError, match="no column for element"):
        read("imo,survey_date,strake,as_built_mm,gauged_mm\n9074729,2020-01-01,A,12,11")


def test_a_list_with_a_column_for_each_side(read):
    outcome = read("IMO,Date,Element,Original,Gauged P,Gauged S\n9074729,2020-01-01,A1,12,11,10")
    assert [(r["element"], r["gauged_mm"]) for r in outcome.rows("gaugings")] == [
        ("A1 P", 11),
        ("A1 S", 10),
    ]


def test_one_notice_lists_how_free_text_was_read(read):
    (notice,) = read("ship_id,type\na,Bulker\nb,LPG Tanker\nc,tug").notices
    assert notice["value"] == "bulk_carrier: Bulker. gas_carrier: LPG Tanker"
