import hashlib

import openpyxl
import pytest

import hullwatch
from hullwatch.steps import ingestion

SHIPS = ("imo,society,equipment_number,navigation", "1001013,BV,450,coastal")
ANCHORS = ("imo,anchor,mass_kg", "1001013,port,1290", "1001037,port,1290")


def counts(receipt):
    return [receipt[f"rows_{name}"] for name in ("read", "stored", "set_aside", "held")]


def test_same_content_twice_changes_nothing(cli, write, tmp_path):
    ships = write("ships.csv", *SHIPS)
    cli("ingest", ships)
    before = cli("files", "--format", "json").json
    (receipt,) = cli("ingest", write("copy.csv", *SHIPS), "--format", "json").json
    assert (receipt["outcome"], counts(receipt)) == ("already held", [1, 0, 0, 1])
    assert cli("files", "--format", "json").json == before
    (kept,) = (tmp_path / "hullwatch-workspace/raw").glob("*/*")
    assert kept.parent.name == hashlib.sha256(ships.read_bytes()).hexdigest()
    assert kept.read_bytes() == ships.read_bytes()


def test_rows_wait_for_their_ship(cli, write):
    result = cli("ingest", write("a.csv", *ANCHORS), write("s.csv", *SHIPS), "--format", "json")
    assert (result.code, counts(result.json[1])) == (3, [2, 1, 1, 0])
    (reject,) = cli("rejects", "--format", "json").json
    assert (reject["file"], reject["row"], reject["value"]) == ("a.csv", 3, "1001037")
    assert cli("ingest", write("more.csv", "imo,name", "1001037,Tern")).code == 0
    status = cli("status", "--format", "json").json
    assert (status["rejects"], status["rows"]["anchors"]) == (0, 2)


def test_file_goes_in_whole_or_not_at_all(cli, write, monkeypatch):
    ships = write("ships.csv", *SHIPS)

    def crash(*arguments):
        raise KeyboardInterrupt

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(ingestion, "record_file", crash)
        hullwatch.ingest(ships)
    assert cli("status", "--format", "json").json["rows"] == {}
    assert hullwatch.ingest(ships)[0].rows_stored == 1


def test_broken_file_does_not_stop_the_others(cli, write):
    write("in/broken.xlsx", "PK\x03\x04 not a workbook")
    write("in/~$ships.xlsx", "lock")
    result = cli("ingest", write("in/ships.csv", *SHIPS).parent, "--format", "json")
    outcomes = {receipt["file"]: receipt["outcome"] for receipt in result.json}
    assert (result.code, outcomes) == (3, {"ships.csv": "stored", "broken.xlsx": "refused"})
    assert cli("ingest", "in/broken.xlsx").code == 2


def test_later_file_changes_only_its_own_columns_and_its_blank_ends_a_relief(cli, write):
    def working():
        cli("assess")
        (found,) = cli("explain", "1001013", "anchor.total_mass", "--format", "json").json
        return {step["name"]: (step["value"], step["source"]) for step in found["working"]}

    cli("ingest", write("register.csv", *SHIPS), write("names.csv", "imo,name", "1001013,Nord"))
    assert working()["navigation"] == ("coastal", "register.csv D2")
    cli("ingest", write("change.csv", "imo,name,navigation", "1001013,Nord,"))
    steps = working()
    assert steps["navigation"][0] == "unrestricted"
    assert steps["equipment_number"][0] == 450


def test_only_touched_ships_are_assessed_again(cli, write):
    cli("ingest", write("ships.csv", *SHIPS, "1001037,BV,450,"))
    first = cli("assess", "--format", "json").json
    assert cli("assess", "--format", "json").json == first
    cli("ingest", write("anchors.csv", *ANCHORS[:2]))
    assert cli("assess", "--format", "json").json["ships"] == 1
    incremental = cli("findings", "--format", "json").json
    assert cli("assess", "--all", "--format", "json").json["ships"] == 2
    assert cli("findings", "--format", "json").json == incremental
    cli("withdraw", "ships.csv")
    cli("assess")
    assert cli("findings", "--format", "json").json == []


def test_two_sheets_may_each_give_some_columns_of_a_ship(cli, tmp_path):
    book = openpyxl.Workbook()
    for header, value in (("society", "BV"), ("equipment_number", 450)):
        sheet = book.create_sheet(header)
        sheet.append(["imo", "name", header])
        sheet.append([1001013, "Nord", value])
    book.save(tmp_path / "ships.xlsx")
    found = cli("check", "ships.xlsx", "--check", "anchor.total_mass", "--format", "json").json
    assert [finding["required"] for finding in found] == [2 * 1440]
