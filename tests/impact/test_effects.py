"""What a draft does to the small book of conftest.py. The figures are worked by eye."""

import pickle
from datetime import date

import polars as pl
import pytest

from hullwatch.errors import HullwatchError
from hullwatch.impact.question import parse_sweep
from hullwatch.impact.shards import Examiner
from hullwatch.impact.summary import summarise

DOUBLE_SIDE = "constants: {side: 2}"


def ship(name, side_area_m2=40.0, **more):
    return {"ship": name, "breadth_m": 5.0, "side_area_m2": side_area_m2, **more}


def anchor(name, mass_kg, kind="stockless"):
    return {"ship": name, "anchor": "port", "anchor_type": kind, "mass_kg": float(mass_kg)}


def changes(study, check="anchor.mass"):
    return {row["ship"]: row for row in study.changes().filter(check=check).to_dicts()}


def outcomes(study):
    return dict(study.effects.ships.select("ship", "outcome").rows())


def causes(change):
    return {c["name"]: (c["required_alone"], c["status_alone"]) for c in change["causes"]}


def test_ships_fail_move_or_stay(study):
    ships = [ship("fails"), ship("moves"), ship("stays", 20.0)]  # 90 to 130 twice; 70 to 90
    found = study(
        DOUBLE_SIDE,
        ships,
        anchors=[anchor("fails", 1500), anchor("moves", 2000), anchor("stays", 1000)],
    )
    assert outcomes(found) == {
        "fails": "newly_failing",
        "moves": "requirement_moved",
        "stays": "unaffected",
    }
    change = changes(found)["fails"]
    assert (change["status_before"], change["status_after"]) == ("pass", "fail")
    assert (change["required_before"], change["required_after"]) == (1000, 2000)
    # The constant cites no clause, so it takes that of the formula it stands in.
    assert [(c["name"], c["kind"], c["clause"]) for c in change["causes"]] == [
        ("side", "constant", "1.2")
    ]
    summary = summarise(found)
    total = next(row for row in summary["consequences"] if row["check"] == "anchor.total_mass")
    assert (total["ships"], total["net_change"], total["shortfall"]) == (2, 2000, 500)
    nearest = summary["nearest_to_tipping"]
    assert [(row["ship"], row["after"], row["limit"]) for row in nearest] == [
        ("moves", 0, 0),
        ("stays", 90, 100),
    ]


def test_an_eased_rule_lets_a_ship_pass(study):
    found = study("constants: {side: 0.5}", [ship("A", 60.0)], anchors=[anchor("A", 1000)])
    assert outcomes(found) == {"A": "newly_passing"}


def test_only_reached_checks_and_their_tables_are_read(drafted):
    ships = pl.DataFrame({"ship": ["A"]})
    equipment = Examiner(*drafted(DOUBLE_SIDE))
    assert equipment.reached(ships) == ["anchor.mass", "anchor.total_mass"]
    assert equipment.tables(ships) == ["anchors", "ships"]
    wording = Examiner(*drafted("constants: {side: {value: 1.0, clause: '9', notes: Reworded}}"))
    assert (wording.reached(ships), wording.tables(ships)) == ([], ["ships"])


def test_a_formula_that_gives_the_same_figures_changes_nothing(study):
    draft = "checks: {anchor.mass: {at_least: table_kg * kind_factor / 3 / 0.7 * 2.1}}"
    found = study(draft, [ship("A")], anchors=[anchor("A", 1000)])
    assert (found.checks_reached, outcomes(found)) == (["anchor.mass"], {"A": "unaffected"})


def test_rules_that_tip_a_ship_only_together_are_each_shown_alone(study):
    found = study("constants: {front: 11, side: 1.2}", [ship("A")], anchors=[anchor("A", 1000)])
    change = changes(found)["A"]  # 90 becomes 95 or 98 alone, and 103 together
    assert change["status_after"] == "fail"
    assert causes(change) == {"front": (1000, "pass"), "side": (1000, "pass")}
    assert [row["findings_alone"] for row in summarise(found)["causes"]] == [0, 0]


def test_causes_are_only_the_rules_that_reach_that_finding(study):
    draft = """
    constants: {side: 2, light: 0.6}
    tables: {masses: {rows: [{from: 200, to: 400, kg: 5000}]}}
    """
    ships = [ship("plain"), ship("hhp"), ship("same band", 20.0), ship("same row", 160.0)]
    fitted = [anchor("plain", 1000), anchor("hhp", 550, "hhp"), anchor("same band", 550, "hhp")]
    found = study(draft, ships, anchors=[*fitted, anchor("same row", 4000)])
    assert {name: causes(change) for name, change in changes(found).items()} == {
        "plain": {"side": (2000, "fail")},
        "hhp": {"light": (600, "fail"), "side": (1000, "fail")},
        "same band": {"light": (600, "fail")},
        "same row": {"masses": (5000, "fail")},
    }
    assert causes(changes(found, "anchor.total_mass")["same band"]) == {"light": (1000, "fail")}


def test_a_new_helper_belongs_to_the_formula_that_reads_it(study):
    draft = """
    quantities:
      bonus: 0.5 * side_area_m2
      equipment_number: front * breadth_m + side * side_area_m2 + bonus
    """
    found = study(draft, [ship("A")], anchors=[anchor("A", 1000)])
    assert list(causes(changes(found)["A"])) == ["equipment_number"]


def test_a_declared_number_cannot_be_judged_when_its_formula_changes(study):
    ships = [
        {"ship": "declared", "equipment_number": 90.0},
        ship("both", 20.0, equipment_number=70.0),
    ]
    fitted = [anchor("declared", 1000), anchor("both", 1000)]
    found = study(DOUBLE_SIDE, ships, anchors=fitted)
    assert outcomes(found) == {"declared": "cannot_be_judged", "both": "unaffected"}
    assert set(found.unjudged()["why"]) == {
        "equipment_number is only declared, and its formula changes"
    }
    found = study("tables: {masses: {rows: [{from: 0, to: 100, kg: 1100}]}}", ships, anchors=fitted)
    assert outcomes(found) == {"declared": "newly_failing", "both": "newly_failing"}


def test_want_of_data_is_never_unaffected(study):
    draft = "quantities: {equipment_number: front * breadth_m + side * funnel_side_area_m2}"
    ships = [ship("no funnel"), {"ship": "nothing"}]
    found = study(draft, ships, anchors=[anchor("no funnel", 1000), anchor("nothing", 1000)])
    assert set(outcomes(found).values()) == {"cannot_be_judged"}
    change = changes(found)["no funnel"]
    assert (change["status_after"], change["why"]) == ("not_assessed", "needs funnel_side_area_m2")
    assert summarise(found)["ships_affected"] == 0
    assert set(found.statuses()) == {"not_assessed"}


def test_a_bare_list_of_ships_shows_the_requirements_that_move(study):
    found = study(DOUBLE_SIDE, [ship("moves"), ship("stays", 20.0)])
    assert outcomes(found) == {"moves": "requirement_moved", "stays": "cannot_be_judged"}
    change = changes(found, "anchor.total_mass")["moves"]
    assert (change["required_after"], change["status_after"]) == (2000, "not_assessed")


def test_checks_that_come_and_go_are_not_passes(study):
    draft = """
    remove: [anchor.total_mass]
    checks:
      wide: {clause: '5', actual: side_area_m2, at_most: 30}
      anchor.mass: {applies: side_area_m2 > 30}
    """
    found = study(draft, [ship("A"), ship("B", 20.0)], anchors=[anchor("A", 900), anchor("B", 900)])
    columns = ("ship", "check", "status_before", "status_after", "effect")
    assert found.changes().select(columns).rows() == [
        ("A", "anchor.total_mass", "fail", None, "removed"),
        ("A", "wide", None, "fail", "newly_failing"),
        ("B", "anchor.mass", "fail", None, "removed"),
        ("B", "anchor.total_mass", "fail", None, "removed"),
        ("B", "wide", None, "pass", "added"),
    ]


def test_grandfathering_follows_the_date_of_the_draft(study):
    ships = [
        ship("day before", contract_date=date(2026, 12, 31)),
        ship("on the day", contract_date=date(2027, 1, 1)),
        ship("built earlier", build_date=date(2020, 1, 1)),
        ship("undated"),
    ]
    found = changes(study(f"contracts_from: 2027-01-01\n{DOUBLE_SIDE}", ships), "anchor.total_mass")
    assert {name: change["grandfathered"] for name, change in found.items()} == {
        "day before": True,
        "on the day": False,
        "built earlier": True,
        "undated": None,
    }
    summary = summarise(study("contracts_from: 2027-01-01", ships))
    assert (summary["changes"], summary["ships_bound_before"], summary["ships_bound_after"]) == (
        0,
        2,
        1,
    )


def test_a_wastage_profile_lies_over_both_sides(study):
    files = {"profiles/own.yaml": "checks: {plate: {at_least: 0.9 * as_built_mm}}"}
    ships = [ship("own", wastage_profile="own"), ship("book")]
    readings = [
        {"ship": s["ship"], "element": "deck", "as_built_mm": 10.0, "gauged_mm": 9.2} for s in ships
    ]
    draft = "checks: {plate: {actual: gauged_mm - 0.5}}"
    found = study(draft, ships, files, gaugings=readings)
    assert outcomes(found) == {"own": "newly_failing", "book": "unaffected"}
    assert changes(found, "plate")["own"]["required_before"] == 9


def test_a_group_of_readings_is_traced_as_one_finding(study):
    book = """
    subject: gaugings
    constants: {share: 0.8}
    checks:
      mean:
        clause: '6'
        per: [element]
        actual: mean_by(gauged_mm, element)
        at_least: mean_by(share * as_built_mm if point == "a" else 8, element)
    """
    readings = [
        {"ship": "A", "element": "deck", "point": point, "as_built_mm": 10.0, "gauged_mm": gauged}
        for point, gauged in (("a", 8.4), ("b", 8.2))
    ]
    found = study("constants: {share: 0.9}", [ship("A")], {"t/mean.yaml": book}, gaugings=readings)
    (change,) = found.changes().to_dicts()
    assert (change["subject"], causes(change)) == ("deck", {"share": (8.5, "fail")})


def test_each_step_of_a_sweep_equals_the_draft_with_that_value(study):
    ships = [ship(str(area), float(area)) for area in (10, 20, 30, 40, 60)]
    fitted = [anchor(s["ship"], 1000) for s in ships]
    steps = summarise(study("", ships, sweep="side=0.5:3:6", anchors=fitted))["sweep"]["steps"]
    assert [step["newly_failing"] for step in steps] == [0, 0, 1, 2, 2, 3]
    for step in steps:
        alone = summarise(study(f"constants: {{side: {step['value']}}}", ships, anchors=fitted))
        assert alone["ships_by_outcome"].items() <= step.items()


@pytest.mark.parametrize("text", ["side", "side=1:2:1", "side=1:2:9999", "side=a,b", "side=1:inf"])
def test_a_faulty_sweep_is_refused(text):
    with pytest.raises(HullwatchError, match="NAME=START:STOP:STEPS"):
        parse_sweep(text)


def test_a_worker_needs_only_plain_data(drafted):
    examiner = Examiner(*drafted(DOUBLE_SIDE))
    fleet = {"ships": pl.DataFrame([ship("A")]), "anchors": pl.DataFrame([anchor("A", 1000)])}
    effects = pickle.loads(pickle.dumps(examiner.study))(fleet)
    assert effects.findings["status_after"].to_list() == ["fail", "fail"]
