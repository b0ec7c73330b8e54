"""Studies of the example fleet under the real books, held against full assessments."""

import math
from functools import cache

import polars as pl
import pytest

from hullwatch.engine.fleet import RuleChoice, assess_fleet
from hullwatch.impact import shards
from hullwatch.impact.question import ask
from hullwatch.schema import data_folder
from hullwatch.steps.impact import study_workspace
from hullwatch.store.fleet_view import FleetView
from hullwatch.store.workspace import Workspace

KR, BV, PRS = "kr-pt4-2024", "bv-nr467b-2019", "prs-naval3-2008"
NK_OLD, NK_NEW, SMALL_OLD, SMALL_NEW = (
    "nk-c27-pre2022",
    "nk-c27-2022",
    "kr-pt10-2019",
    "kr-pt10-2020",
)
PAIRS = [(NK_OLD, NK_NEW), (SMALL_OLD, SMALL_NEW), (KR, BV), (PRS, NK_NEW)]
DRAFTS = sorted((data_folder() / "example_drafts").glob("*.yaml"))


@pytest.fixture(scope="module")
def study(example_workspace, library):
    @cache
    def run(before=None, after=None, amend=None):
        question = ask(library, before, after, amend, all_ships=True)
        return study_workspace(Workspace(example_workspace), library, question, keep=False).study

    return run


@pytest.fixture(scope="module")
def assessed(example_workspace, library):
    with Workspace(example_workspace).read() as db:
        fleet = FleetView(db).fleet()

    @cache
    def run(edition, amend=None):
        found = assess_fleet(
            library, fleet, RuleChoice(edition, amend and library.amendment(amend))
        )
        rows = found.select("ship", "check", "subject", "status", "required").rows()
        return {row[:3]: row[3:] for row in rows}

    return run


def sides(study):
    columns = ("status_before", "required_before", "status_after", "required_after")
    rows = study.changes().select("ship", "check", "subject", *columns).rows()
    return {row[:3]: (row[3:5], row[5:]) for row in rows}


def difference(before, after):
    def same(old, new):
        figures = None not in (old[1], new[1])
        return old == new or (
            old[0] == new[0] and figures and math.isclose(old[1], new[1], rel_tol=1e-11)
        )

    pairs = {
        key: (before.get(key, (None, None)), after.get(key, (None, None))) for key in before | after
    }
    return {key: pair for key, pair in pairs.items() if not same(*pair)}


def test_an_edition_against_itself_changes_nothing(study, library):
    for info in library.editions():
        found = study(info.id, info.id)
        assert (found.checks_reached, found.differences) == ([], [])
        assert set(found.effects.ships["outcome"]) == {"unaffected"}


@pytest.mark.parametrize(("before", "after"), PAIRS)
def test_a_study_is_the_difference_of_two_full_assessments(study, assessed, before, after):
    expected = difference(assessed(before), assessed(after))
    assert expected
    assert sides(study(before, after)) == expected


@pytest.mark.parametrize("draft", DRAFTS, ids=lambda path: path.stem)
def test_so_is_the_study_of_a_draft(study, assessed, library, draft):
    edition = library.amendment(draft).amends
    expected = difference(assessed(edition), assessed(edition, draft))
    assert expected
    assert sides(study(amend=draft)) == expected


@pytest.mark.parametrize(("before", "after"), PAIRS)
def test_the_way_back_mirrors_the_way_there(study, before, after):
    there, back = study(before, after), study(after, before)
    assert sides(there) == {key: pair[::-1] for key, pair in sides(back).items()}
    assert there.unjudged()[:, :3].equals(back.unjudged()[:, :3])


@pytest.mark.parametrize(("before", "after"), PAIRS)
def test_every_cause_is_a_rule_that_differs(study, before, after):
    found = study(before, after)
    differing = {(item.kind, item.name) for item in found.differences if item.change != "wording"}
    for change in found.changes().filter(pl.col("why").is_null()).to_dicts():
        assert change["causes"], change
        assert {(cause["kind"], cause["name"]) for cause in change["causes"]} <= differing, change
        assert all(cause["clause"] for cause in change["causes"])


def test_the_size_of_shards_makes_no_difference(study, monkeypatch):
    whole = study(NK_OLD, NK_NEW).effects
    monkeypatch.setattr(shards.Examiner, "most_rows", lambda self: 600)
    parts = study.__wrapped__(NK_OLD, NK_NEW).effects
    assert all(getattr(whole, name).equals(getattr(parts, name)) for name in vars(whole))


# The tables of docs/rules/amendments.md: each amendment, the ship that shows it, and its cause.
@pytest.mark.parametrize(
    ("after", "name", "check", "subject", "cause"),
    [
        (NK_NEW, "Yuzuriha", "anchor.total_mass", "ship", "equipment_number"),
        (
            NK_NEW,
            "Asagiri Star",
            "mooring_fitting.thickness",
            "W2",
            "support_corrosion_addition_mm",
        ),
        (
            NK_NEW,
            "Asagiri Star",
            "mooring_fitting.thickness",
            "B1",
            "support_corrosion_addition_mm",
        ),
        (NK_NEW, "Shirasagi Ace", "mooring_line.strength", "", "mooring_emergence_m"),
        (NK_NEW, "Shirasagi Ace", "mooring_line.number", "", "mooring_emergence_m"),
        (NK_NEW, "Asagiri Star", "mooring_line.number", "", "spring_line_count"),
        (SMALL_NEW, "Saffron Isle", "particulars.rule_length", "", "defined_length_m"),
        (SMALL_NEW, "Morning Heron", "particulars.breadth", "", "defined_breadth_m"),
        (
            SMALL_NEW,
            "Morning Heron",
            "particulars.block_coefficient",
            "",
            "defined_block_coefficient",
        ),
        (SMALL_NEW, "Saffron Isle", "tank.plating", "", "takes_flow_through_head"),
        (SMALL_NEW, "Saffron Isle", "tank.stiffener", "", "takes_flow_through_head"),
        (SMALL_NEW, "Morning Heron", "tank.girder", "", "takes_flow_through_head"),
        (SMALL_NEW, "Saffron Isle", "sea_chest.thickness", "low", "required_chest_thickness_mm"),
        (SMALL_NEW, "Morning Heron", "tank.minimum_thickness", "", "takes_minimum_thickness"),
        (SMALL_NEW, "Saffron Isle", "mooring_line.strength", "", "mooring_line_table"),
    ],
)
def test_the_example_fleet_shows_each_amendment(study, library, after, name, check, subject, cause):
    found = study(library.info(after).extends, after)
    (ship,) = found.effects.ships.filter(pl.col("name").str.starts_with(name))["ship"]
    changes = found.changes().filter(
        pl.col("subject").str.starts_with(subject), ship=ship, check=check
    )
    assert cause in {item["name"] for causes in changes["causes"] for item in causes}
