import csv
import io
import json
import re
import shlex
import shutil
from pathlib import Path

import openpyxl
import pytest

import hullwatch

ROOT = Path(__file__).parents[3]
BV = "bv-nr467b-2019"
# The equipment number is 100 + 200 + 0.1 A. BV Tab 1 asks 900 kg from 280, and 1020 from 320.
SHIPS = """ship_id,name,society,contract_date,displacement_t,breadth_m,freeboard_m,\
house_height_m,side_area_m2
A,<b>=Tips</b>,BV,2020-01-01,1000,10,2,8,150
B,Stays,BV,2010-01-01,1000,10,2,8,50
K,Other Class,KR,2020-01-01,1000,10,2,8,150
"""
ANCHORS = "ship_id,anchor,anchor_type,mass_kg\n" + "".join(
    f"{ship},{side},stockless,900\n" for ship in "AB" for side in ("port", "starboard")
)
DRAFT = f"""title: Twice the side area
amends: {BV}
quantities:
  equipment_number:
    formula: displacement_t ** (2/3) + 2 * (freeboard_m + house_height_m) * breadth_m
      + 0.2 * side_area_m2
"""


@pytest.fixture(scope="module")
def prepared(tmp_path_factory):
    folder = tmp_path_factory.mktemp("impact")
    (folder / "fleet").mkdir()
    for name, text in {
        "fleet/ships.csv": SHIPS,
        "fleet/anchors.csv": ANCHORS,
        "draft.yaml": DRAFT,
    }.items():
        (folder / name).write_text(text)
    hullwatch.ingest(folder / "fleet", workspace=folder / "hullwatch-workspace")
    return folder


@pytest.fixture
def impact(cli, prepared, tmp_path):
    shutil.copytree(prepared, tmp_path, dirs_exist_ok=True)
    return lambda *arguments: cli("impact", "--no-report", "--format", "json", *arguments)


def total_mass(result):
    return {c["ship"]: c for c in result["changes"] if c["check"] == "anchor.total_mass"}


def test_a_draft_on_files_stores_and_publishes_nothing(impact, cli, tmp_path, monkeypatch):
    shutil.rmtree(tmp_path / "hullwatch-workspace")
    monkeypatch.setenv("HULLWATCH_STORE", str(tmp_path / "store"))
    done = cli("impact", "fleet", "--amend", "draft.yaml", "--format", "json")
    assert done.code == 0
    assert sorted(path.name for path in tmp_path.iterdir()) == ["draft.yaml", "fleet"]
    assert (done.json["summary"]["study"], done.json["summary"]["ships"]) == (None, 2)
    (change,) = total_mass(done.json).values()
    expected = {"ship": "A", "subject": "ship", "status_before": "pass", "status_after": "fail"}
    expected |= {"required_before": 1800, "required_after": 2040, "grandfathered": False}
    assert expected.items() <= change.items()
    assert [(c["name"], c["clause"]) for c in change["causes"]] == [
        ("equipment_number", "Ch 9 Sec 4 [1.2.2]")
    ]


def test_exit_statuses(impact, write):
    assert impact("--amend", "draft.yaml", "--fail-on", "fail").code == 1
    assert impact("--from", "nk-c27-2022", "--to", "nk-c27-2022", "--fail-on", "fail").code == 0
    write("fleet/more.csv", "ship_id,anchor,mass_kg", "B,spare,heavy")
    assert impact("fleet", "--from", "nk-c27-2022", "--to", "nk-c27-2022").code == 3


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("", "Say what changes"),
        (f"--from {BV}", "Say what changes"),
        (f"--from bv-nr467b-2091 --to {BV}", f"did you mean '{BV}'"),
        ("--amend absent.yaml", "absent.yaml: there is no such file"),
        ("--amend draft.yaml --to kr-pt4-2024", f"amends {BV}, not kr-pt4-2024"),
        (
            "--from nk-c27-2022 --sweep equipment_side_facter=1:2",
            "did you mean 'equipment_side_factor'",
        ),
        ("--study 7", "There is no study 7"),
        (f"--study 1 --from {BV}", "takes no new question"),
        ("fleet --amend draft.yaml --prefect", "not on PATHs"),
        ("--from nk-c27-2022 --to nk-c27-2022 --workspace nowhere", "There is no workspace"),
    ],
)
def test_wrong_usage(impact, arguments, message):
    done = impact(*arguments.split())
    assert (done.code, done.out) == (2, "")
    assert message in done.err


def test_a_study_is_stored_once_and_compared_with_the_one_before(impact, cli, write):
    first = impact("--amend", "draft.yaml").json
    assert impact("--amend", "draft.yaml").json == first
    assert impact("--study", 1).json == first
    write("draft.yaml", DRAFT.replace("0.2 *", "0.5 *"))  # B: 325
    since = impact("--amend", "draft.yaml").json["summary"]["previous"]
    assert (since["study"], since["data_changed"], since["rules_changed"]) == (1, False, True)
    assert [(row["ship"], row["outcome_now"]) for row in since["ships_moved"]] == [
        ("B", "newly_failing")
    ]
    hullwatch.ingest(write("area.csv", "ship_id,side_area_m2", "B,20"))
    since = hullwatch.impact_study(amend="draft.yaml")["summary"]["previous"]
    assert (since["study"], since["data_changed"], since["rules_changed"]) == (2, True, False)
    assert [row["ships_affected"] for row in cli("studies", "--format", "json").json] == [1, 2, 1]


def test_an_own_edition_against_all_ships(impact, cli, write):
    write("mine/ours/edition.yaml", "extends: nk-c27-pre2022")
    write("mine/ours/side.yaml", "constants: {equipment_side_factor: 0.2}")
    question = ("--from", "nk-c27-pre2022", "--to", "ours", "--rules-dir", "mine")
    nobody = impact(*question)
    assert (nobody.code, nobody.json["summary"]["ships"]) == (0, 0)
    assert "--all-ships" in nobody.err
    done = cli("impact", *question, "--all-ships", "--no-report", "--format", "csv")
    rows = [r for r in csv.DictReader(io.StringIO(done.out)) if r["check"] == "anchor.total_mass"]
    assert [(r["ship"], r["grandfathered"]) for r in rows] == [("A", "False"), ("K", "False")]


def test_the_report_keeps_text_as_text_and_is_rendered_once(impact, cli, tmp_path):
    done = cli("impact", "--amend", "draft.yaml")
    folder = tmp_path / "hullwatch-workspace" / "reports" / "impact" / "1"
    assert "1 of 2 ships affected, 1 newly failing" in done.out
    assert str(folder / "index.html") in done.out
    page = (folder / "index.html").read_text("utf-8")
    assert "&lt;b&gt;=Tips" in page and "<b>=Tips" not in page
    assert "Required anchor mass: +0.24 t over 1 ship" in page
    assert (folder / "study.pdf").read_bytes().startswith(b"%PDF")
    assert json.loads((folder / "study.json").read_bytes()) == impact("--study", 1).json
    book = openpyxl.load_workbook(folder / "study.xlsx")
    assert (book["Ships"]["B2"].value, book["Ships"]["B2"].data_type) == ("<b>=Tips</b>", "s")
    assert 2040 in [cell.value for row in book["Changes"] for cell in row]
    written = (folder / "index.html").stat().st_mtime_ns
    assert cli("impact", "--study", 1).code == 0
    assert (folder / "index.html").stat().st_mtime_ns == written


@pytest.mark.parametrize("after", ["nk-c27-pre2022", "nk-c27-2022"])
def test_files_are_reported_where_asked_even_with_no_ship_covered(impact, cli, tmp_path, after):
    done = cli("impact", "fleet", "--from", "nk-c27-pre2022", "--to", after, "--output", "out")
    assert done.code == 0
    assert len(list((tmp_path / "out").glob("impact/*/index.html"))) == 1


@pytest.mark.parametrize(
    ("page", "expected"),
    [
        (
            "impact.md",
            ["equipment_side_factor (constant changed)", "Ships at each value", "Against study 1"],
        ),
        ("rules/amendments.md", ["4 newly failing", "Renumbered or reworded only"]),
    ],
)
def test_the_commands_of_the_guides(cli, example_workspace, tmp_path, page, expected):
    text = (ROOT / "docs" / page).read_text("utf-8")
    shutil.copytree(example_workspace, tmp_path / "hullwatch-workspace")
    shutil.copytree(ROOT / "data", tmp_path / "data")
    for draft in re.findall(r"```yaml\n(.*?)```", text, re.S):
        (tmp_path / "draft.yaml").write_text(draft)
    printed = ""
    for line in "".join(re.findall(r"```sh\n(.*?)```", text, re.S)).splitlines():
        done = cli(*shlex.split(line)[1:])
        assert done.code == 0, (line, done.err)
        printed += done.out
    assert [phrase for phrase in expected if phrase not in printed] == []
