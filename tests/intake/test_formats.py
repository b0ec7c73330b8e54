import zipfile
from datetime import date

import openpyxl
import polars as pl
import pytest

from hullwatch.errors import InputError
from hullwatch.intake import limits
from hullwatch.intake.files import gives_ships
from hullwatch.intake.options import ReadOptions

CLEAN = "imo,name,breadth_m,build_date\n9074729,NORDÖ,12.8,1998-06-30\n"
EXPECTED = {"ship": "9074729", "name": "NORDÖ", "breadth_m": 12.8, "build_date": date(1998, 6, 30)}
GAUGINGS = "imo,survey_date,element,as_built_mm,gauged_mm\n"


def only_ship(outcome):
    (row,) = outcome.rows("ships")
    assert outcome.rejects == []
    return {name: row[name] for name in EXPECTED}


@pytest.mark.parametrize(
    "content",
    [
        *(CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252")),
        *(CLEAN.replace(",", separator) for separator in (";", "\t", "|", " , ")),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", "\r\n") + "\x1a",
        "sep=;\n" + CLEAN.replace(",", ";").replace("12.8", "12,8"),
        "Fleet, as of March\n\n" + CLEAN.replace("\n", "\n,,,\n"),
        CLEAN.replace("30\n", "30,\n"),
        CLEAN + CLEAN.split("\n")[0],
        "IMO No.;Ship's Name;BEAM [m];Date of build\nIMO 9074729; NORDÖ\xa0;12,80 m;30 Jun 1998",
        "imo,name,breadth_m,built\n,,m,\n9074729,NORDÖ,12.8,30.06.1998",
        "imo,name,breadth_m [m],built\n9074729,NORDÖ,12.8,30.06.1998",
        "imo,name,breadth,built\n,,mm,\n9074729,NORDÖ,12800,30.06.1998",
    ],
)
def test_text_as_people_save_it(read, content):
    assert only_ship(read(content)) == EXPECTED


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("한국의 새벽 바다", "cp949"),
        ("さくら丸 日本海", "cp932"),
        ("ORP Błyskawica", "cp1250"),
        ("中远海运", "gbk"),
    ],
)
def test_legacy_code_pages_are_named(read, name, encoding):
    outcome = read(f"imo,name\n9074729,{name}\n".encode(encoding))
    assert outcome.column("ships", "name") == [name]
    assert "--encoding" in outcome.notices[0]["reason"]


def test_the_encoding_option_decides(read):
    outcome = read("imo,name\n9074729,Ø\n".encode("cp850"), encoding="cp850")
    assert outcome.column("ships", "name") == ["Ø"]


def test_a_workbook_keeps_its_row_numbers_and_column_letters(read):
    rows = [[], ["", "VESSEL", "", "SIZE"], ["", "NAME", "IMO#", "BREADTH", "BUILT"], []]
    outcome = read({"Empty": [], "Fleet": [*rows, ["", "NORDÖ", 9074729, 12.8, date(1998, 6, 30)]]})
    assert only_ship(outcome) == EXPECTED
    assert outcome.cell(outcome.rows("ships")[0], "breadth_m") == ("Fleet", "D5")


def test_a_workbooks_own_numbers_are_never_ambiguous(read):
    rows = [["imo", "anchor", "mass_kg"], [9074729, "a", 1.255], [9074729, "b", "1.250"]]
    outcome = read({"Anchors": rows})
    assert outcome.column("anchors", "mass_kg") == [1.255, None]
    assert outcome.faults == [(3, "mass_kg", "cell", "ambiguous_number")]


def test_a_formula_error_does_not_take_the_default(read):
    outcome = read({"Ships": [["imo", "navigation"], [9074729, "#REF!"]]})
    assert outcome.column("ships", "_set_aside") == [",navigation,"]


def test_ships_of_a_workbook_are_known_to_its_other_sheets(read, write):
    book = {"A": [["ship_id", "anchor"], ["new", "port"]], "S": [["ship_id", "name"], ["NEW", "N"]]}
    assert read(book).column("anchors", "ship") == ["NEW"]
    assert gives_ships(write(book), ReadOptions())
    assert not gives_ships(write(GAUGINGS), ReadOptions())
    assert not gives_ships(write(b"PK\x03\x04 cut short"), ReadOptions())


def test_parquet(read, tmp_path):
    columns = {"imo": [9074729.0], **{k: [v] for k, v in EXPECTED.items() if k != "ship"}}
    pl.DataFrame(columns).write_parquet(path := tmp_path / "ships [1].parquet")
    assert only_ship(read(path)) == EXPECTED


def test_an_unquoted_decimal_comma_is_not_read_as_two_cells(read):
    outcome = read(GAUGINGS + "9074729,2020-01-01,a,12,11.5\n9074729,2020-01-01,b,12,5,11\n")
    assert outcome.column("gaugings", "element") == ["a"]
    assert outcome.faults == [(3, "gauged_mm", "row", "broken_row")]


@pytest.mark.parametrize("last", ["9074729,2020-01-01,z,12,x", "9074729,2020-01-01,z,12,11,5"])
def test_a_large_file_is_numbered_like_a_small_one(read, last):
    body = "".join(f"9074729,2020-01-01,plate {i},12,11.5\n" for i in range(8000))
    outcome = read(f"Title\n\n{GAUGINGS}{body}\n{last}\n")
    assert [fault[:3] for fault in outcome.faults] == [(8005, "gauged_mm", "row")]
    assert outcome.counts == (8001, 1, 0)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"\n\n", "no table"),
        (b"%PDF-1.7", "PDF"),
        (b"PK\x03\x04 cut short", "damaged"),
        (b"PAR1 cut short", "damaged"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "not text"),
        ("<html><table>", "HTML"),
        ('imo,name\n9074729,"Kestrel\n1002005,Amber\n', "line 2 opens a quotation mark"),
        ("a,b\n1,2\n", "No table was recognised"),
        ("imo,colour\n9074729,red\n", "No table was recognised"),
        ("imo,name,survey_date,gauged_mm\n9074729,K,2020-01-01,9\n", "no column for element"),
        ("imo,survey_date,element,thickness\n9074729,2020-01-01,a,9\n", "no column for gauged_mm"),
        ("imo,element,gauged_mm\n9074729,a,9\n", "--survey-date"),
        ("anchor,mass_kg\na,900\n", "--ship"),
        ("imo,anchor,mass_kg,mass_kg\n9074729,a,900,950\n", "both give mass_kg"),
    ],
)
def test_a_file_that_cannot_be_read_says_why(read, content, cause):
    with pytest.raises(InputError, match=cause):
        read(content)


@pytest.mark.parametrize("limit", ["MAX_FILE_MB", "MAX_ROWS", "MAX_COLUMNS"])
def test_limits_on_text(read, monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 0)
    with pytest.raises(InputError, match="the limit is 0"):
        read(CLEAN)


def test_a_workbook_is_measured_before_it_is_unpacked(read, monkeypatch, tmp_path):
    monkeypatch.setattr(limits, "MAX_UNPACKED_MB", 1)
    with zipfile.ZipFile(path := tmp_path / "big.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", " " * 3 * limits.MEGABYTE)
    with pytest.raises(InputError, match="3 MB when unpacked"):
        read(path)


def test_a_stray_cell_far_away_is_refused_before_memory_is_spent(read, tmp_path):
    book = openpyxl.Workbook()
    book.active["A1"], book.active["XFD9000"] = "imo", "x"
    book.save(path := tmp_path / "stray.xlsx")
    with pytest.raises(InputError, match="farthest filled cell"):
        read(path)


def test_one_stray_byte_does_not_spoil_a_utf8_file(read):
    outcome = read("imo,name\n9074729,Ærø Čačak ".encode() + b"\xe9")
    assert outcome.column("ships", "name") == ["Ærø Čačak é"]


def test_a_file_cut_short_loses_only_its_last_row(read):
    outcome = read(GAUGINGS + "9074729,2020-01-01,a,12,11.5\n9074729,2020-01-01,b,12")
    assert outcome.faults == [(3, "gauged_mm", "row", "broken_row")]


def test_formulas_with_no_result_are_mentioned(read):
    outcome = read({"Ships": [["imo", "speed_kn"], [9074729, "=6*2"]]})
    assert "never calculated" in outcome.notices[0]["reason"]
