"""The example fleet is what its README says."""

import re

import polars as pl
import pytest

import hullwatch
from hullwatch.engine.fleet import RuleChoice, assess_fleet
from hullwatch.schema import data_folder
from hullwatch.store.fleet_view import FleetView
from hullwatch.store.workspace import Workspace

README = (data_folder() / "example_fleet" / "README.md").read_text("utf-8")
ACTION, SHORTFALLS, OTHERS = (
    [line.split("|")[1:-1] for line in block.splitlines()[2:]]
    for block in README.split("\n\n")
    if block.startswith("|")
)


@pytest.fixture(scope="module")
def findings(example_workspace, library):
    with Workspace(example_workspace).read() as db:
        fleet = FleetView(db).fleet()
    names = fleet["ships"].select("ship", name=pl.col("name").str.strip_suffix(" (invented)"))
    return assess_fleet(library, fleet, RuleChoice()).join(names, on="ship")


def test_the_gate_takes_every_cell(example_workspace):
    assert hullwatch.rejects(workspace=example_workspace) == []


def test_only_the_listed_ships_fail(findings):
    failed = findings.filter(status="fail")
    bound = set(failed.filter(basis="binding", force="class")["name"])
    assert bound == {row[0].strip() for row in ACTION}
    assert set(failed["name"]) - bound == {row[0].strip() for row in SHORTFALLS}


def test_each_planted_defect_is_found(findings):
    planted = {
        (row[0].strip(), check)
        for row in ACTION + SHORTFALLS
        for check in re.findall("`(.+?)`", row[-1])
    }
    found = findings.filter(pl.col("status").is_in(["fail", "monitor"])).select("name", "check")
    assert planted
    assert planted - set(found.rows()) == set()


def test_the_sound_ships_pass_everything(findings):
    sound = set(findings["name"]) - set(findings.filter(pl.col("status") != "pass")["name"])
    assert sound == set(re.split("[,;] ", re.sub(r" \(\w+\)", "", OTHERS[0][0]).strip()))
