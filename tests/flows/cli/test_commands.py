"""The commands, as a user's script would call them."""

import csv
import io
import subprocess
import sys

import pytest

import hullwatch

# A published worked calculation: equipment number 1,856.39 and anchors of 5,610 kg.
SHIPS = (
    "imo,name,society,ship_type,contract_date,displacement_t,breadth_m,freeboard_m,house_height_m,side_area_m2",
    "1001013,[bold]Nord,BV,general cargo,2020-01-01,18976.45,22.86,4.2,18,1299.62",
)
ANCHORS = ("imo,anchor,mass_kg", "1001013,=port,5610", "1001013,starboard,5000")
FIELDS = {
    *("ship", "subject", "check", "status", "required", "actual", "unit", "margin"),
    *("edition", "clause", "basis", "force", "missing", "notes", "values"),
}


@pytest.fixture
def fleet(write):
    write("fleet/anchors.csv", *ANCHORS)
    return write("fleet/ships.csv", *SHIPS).parent


@pytest.fixture
def assessed(cli, fleet):
    assert (cli("ingest", fleet).code, cli("assess").code) == (0, 0)


def test_check_prints_findings_and_stores_nothing(cli, fleet, tmp_path):
    result = cli("check", fleet, "--format", "json")
    (total,) = [finding for finding in result.json if finding["check"] == "anchor.total_mass"]
    assert (result.code, total["status"], total["required"], total["actual"]) == (
        0,
        "fail",
        11220,
        10610,
    )
    assert total["values"]["equipment_number"] == pytest.approx(1856.39, abs=0.01)
    assert all(set(finding) >= FIELDS for finding in result.json)
    assert [path.name for path in tmp_path.iterdir()] == ["fleet"]


def test_stored_findings_are_those_of_check(cli, fleet, assessed):
    assert cli("findings", "--format", "json").json == cli("check", fleet, "--format", "json").json


def test_check_tries_a_new_list_on_the_stored_ships(cli, assessed, write):
    cli("ingest", write("other.csv", "imo,society", "1001037,BV"))
    before = cli("files", "--format", "json").json
    heavier = write("new.csv", "imo,anchor,mass_kg", "1001013,starboard,5610")
    found = cli("check", heavier, "--check", "anchor.total_mass", "--format", "json").json
    assert [(finding["ship"], finding["status"]) for finding in found] == [("1001013", "pass")]
    assert cli("files", "--format", "json").json == before


def test_check_with_an_amendment(cli, fleet, write):
    formula = "displacement_t ** (2/3) + 2 * (freeboard_m + house_height_m) * breadth_m"
    draft = write(
        "draft.yaml",
        "amends: bv-nr467b-2019",
        f"quantities: {{equipment_number: {formula} + 0.2 * side_area_m2}}",
    )
    result = cli(
        "check", fleet, "--amend", draft, "--check", "anchor.total_mass", "--format", "json"
    )
    assert result.json[0]["required"] == 2 * 6000  # 1,986 lies in the band from 1,930 to 2,080


def test_filters_and_fail_on(cli, assessed):
    result = cli(
        "findings", "--ship", "nord", "--check", "anchor.m*", "--status", "fail", "--format", "json"
    )
    assert [(f["check"], f["subject"]) for f in result.json] == [("anchor.mass", "starboard")]
    assert [cli("findings", "--fail-on", status).code for status in ("fail", "monitor")] == [1, 0]


def test_text_stays_text(cli, assessed):
    rows = csv.DictReader(
        io.StringIO(cli("findings", "--check", "anchor.mass", "--format", "csv").out)
    )
    assert [row["subject"] for row in rows] == ["'=port", "starboard"]
    assert cli("findings", "--check", "'; DROP TABLE findings; --", "--format", "json").json == []


def test_explain_gives_clause_formula_numbers_and_cells(cli, assessed):
    text = cli("explain", "1001013", "anchor.mass", "--subject", "starboard").out
    for part in (
        "Ch 9 Sec 4",
        "displacement_t **",
        "18976.45 **",
        "ships.csv F2",
        "anchors.csv C3",
        "FAIL",
    ):
        assert part in text


def test_explanation_uses_the_rules_of_its_run(cli, fleet, write):
    write("hullwatch-workspace/rules/own/edition.yaml", "extends: bv-nr467b-2019")
    own = write("hullwatch-workspace/rules/own/number.yaml", "quantities: {equipment_number: 450}")
    cli("ingest", fleet)
    cli("assess", "--rules", "own")
    own.unlink()
    (found,) = cli("explain", "1001013", "anchor.total_mass", "--format", "json").json
    assert (found["edition"], found["required"]) == ("own", 2 * 1440)


def test_status_names_the_inputs_that_unlock_most(cli, write):
    cli("ingest", write("list.csv", "imo,name", "1001013,Nord", "1001037,Tern"))
    before = cli("status", "--format", "json").json
    cli("assess")
    status = cli("status", "--format", "json").json
    assert before["missing_inputs"] == status["missing_inputs"]
    assert {"displacement_t", "breadth_m"} <= set(status["missing_once_classed"])
    assert (status["ships"], status["readings"], status["rejects"]) == (2, 0, 0)
    assert status["missing_inputs"][0]["input"] == "society"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("ingest nowhere.csv", "no file or folder nowhere.csv"),
        ("findings --ship Nrod1", "no ship 'Nrod1'"),
        ("findings --workspace elsewhere", "no workspace at elsewhere"),
        ("findings --as-of yesterday", "not a date"),
        ("explain 1001013 anchor.mas", "did you mean 'anchor.mass'"),
        ("explain 1001013 anchor.mass --subject aft", "no subject 'aft'"),
        ("check fleet --rules bv-2019", "no edition 'bv-2019'"),
        ("check fleet --amend nowhere.yaml", "nowhere.yaml"),
        ("rules show kr-pt4-2024 anchor.mas", "did you mean"),
    ],
)
def test_mistake_gets_one_message(cli, assessed, arguments, message):
    result = cli(*arguments.split())
    assert (result.code, result.out) == (2, "")
    assert message in result.err


def test_rule_books_can_be_read(cli):
    assert "kr-pt4-2024" in [
        row["edition"] for row in cli("rules", "list", "--format", "json").json
    ]
    assert "407.3" in cli("rules", "show", "kr-pt4-2024", "chain.wear").out
    sections = cli("rules", "coverage", "prs-naval3-2008", "--format", "json").json
    assert {"computed", "documentary"} <= {section["state"] for section in sections}


@pytest.mark.parametrize("arguments", ["--help", "findings", "explain 1001013 anchor.mass"])
def test_quick_commands_import_nothing_heavy(assessed, arguments):
    script = (
        "import atexit, sys; from hullwatch.flows.cli.main import main;"
        "heavy = {'prefect', 'great_expectations', 'boto3', 'matplotlib', 'pandas'};"
        "atexit.register(lambda: print(heavy & set(sys.modules) or 'light')); main()"
    )
    done = subprocess.run(
        [sys.executable, "-c", script, *arguments.split()], capture_output=True, text=True
    )
    assert (done.returncode, done.stdout.split("\n")[-2]) == (0, "light")


def test_python_api(cli, fleet):
    assert [receipt.rows_stored for receipt in hullwatch.ingest(fleet, workspace="w")] == [1, 2]
    assert hullwatch.assess(workspace="w").ships == 1
    (failed,) = hullwatch.findings(workspace="w", check="anchor.mass", status="fail")
    (explained,) = hullwatch.explain("1001013", "anchor.mass", subject="starboard", workspace="w")
    assert explained.finding == failed
    assert hullwatch.report(workspace="w").address.endswith("index.html")
    assert hullwatch.check(fleet) == (
        hullwatch.findings(workspace="w"),
        hullwatch.rejects(workspace="w"),
    )
