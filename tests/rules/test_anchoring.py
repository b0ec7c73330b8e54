"""Seeded properties of the anchor and chain rules, and where the books agree."""

import json
import random

import polars as pl
import pytest

from hullwatch.engine.library import RuleLibrary
from hullwatch.engine.verdicts import Assessment

KR, BV, PRS = "kr-pt4-2024", "bv-nr467b-2019", "prs-naval3-2008"
NK_OLD, NK = "nk-c27-pre2022", "nk-c27-2022"
EDITIONS = [KR, BV, PRS, NK_OLD, NK]
CHECKS = ["anchor.count", "anchor.total_mass", "anchor.mass", "chain.length", "chain.diameter"]
RANK = {"fail": 0, "refer": 1, "not_assessed": 1, "pass": 2}
KEYS = {"ship", "anchor", "chain", "length_no"}
PARTICULARS = {
    "displacement_t": 1000.0,
    "breadth_m": 10.0,
    "freeboard_m": 2.0,
    "house_height_m": 8.0,
    "side_area_m2": 300.0,
    "funnel_front_area_m2": 0.0,
}  # equipment number 330: anchors of 1020 kg


def random_fleet(seed):
    """Ships of equipment number 300 to 520, with gear on both sides of what they need."""
    rng = random.Random(seed)
    fleet = {"ships": [], "anchors": [], "chains": [], "chain_gaugings": []}
    for ship in map(str, range(150)):
        fleet["ships"].append(
            PARTICULARS
            | {
                "ship": ship,
                "ship_type": rng.choice(["general_cargo", "general_cargo", "tug"]),
                "navigation": rng.choice(["unrestricted", "coastal", "sheltered"]),
                "displacement_t": rng.uniform(1000, 3500),
                "house_front_area_m2": rng.uniform(65, 80),
                "funnel_front_area_m2": rng.choice([0.0, 30.0]),
                "funnel_shielded_area_m2": 10.0,
                "funnel_side_area_m2": 40.0,
            }
        )
        for name in "abcd"[: rng.choice([1, 2, 2, 2, 3, 4])]:
            kind = rng.choice(["stockless", "stockless", "stock", "hhp", "shhp"])
            anchor = {"anchor": name, "anchor_type": kind, "mass_kg": rng.uniform(600, 1600)}
            fleet["anchors"].append({"ship": ship, **anchor})
            cable = {"ship": ship, "chain": name}
            size = {"diameter_mm": rng.uniform(24, 40), "length_m": rng.uniform(160, 230)}
            fleet["chains"].append({**cable, **size, "grade": rng.randint(1, 3)})
            worn = rng.uniform(21, 35)
            readings = {"min_diameter_mm": worn, "cross_diameter_mm": worn + 1}
            fleet["chain_gaugings"].append({**cable, "length_no": 1, **readings})
    return fleet


def verdicts(assess, edition, fleet):
    checks = [*CHECKS, "chain.wear"] if edition == KR else CHECKS
    findings = assess(edition, checks, **fleet).select("ship", "subject", "check", "status")
    return {(ship, subject, check): status for ship, subject, check, status in findings.rows()}


def changed(fleet, change):
    return {table: [change(dict(row)) for row in rows] for table, rows in fleet.items()}


@pytest.mark.parametrize("edition", EDITIONS)
def test_lighter_thinner_or_shorter_gear_never_improves_a_verdict(assess, edition):
    fleet, rng = random_fleet(1), random.Random(2)

    def shrink(row):
        sizes = {"mass_kg", "diameter_mm", "length_m", "min_diameter_mm"}
        return row | {name: row[name] * rng.uniform(0.85, 1) for name in row if name in sizes}

    before = verdicts(assess, edition, fleet)
    after = verdicts(assess, edition, changed(fleet, shrink))
    assert not [key for key in before if RANK[after[key]] > RANK[before[key]]]
    worsened = {key[2] for key in before if (before[key], after[key]) == ("pass", "fail")}
    assert worsened >= set(CHECKS) - {"anchor.count"}


@pytest.mark.parametrize("edition", EDITIONS)
def test_removing_an_input_never_turns_fail_into_pass(assess, edition):
    fleet, rng = random_fleet(3), random.Random(4)

    def blank(row):
        return row | {name: None for name in row if name not in KEYS and rng.random() < 0.1}

    before = verdicts(assess, edition, fleet)
    after = verdicts(assess, edition, changed(fleet, blank))
    outcomes = {after[key] for key in before if before[key] == "fail"}
    assert "pass" not in outcomes
    assert {"fail", "not_assessed"} <= outcomes


@pytest.mark.parametrize("edition", EDITIONS)
def test_row_order_changes_nothing(assess, edition):
    fleet, rng = random_fleet(5), random.Random(6)
    shuffled = {table: rng.sample(rows, len(rows)) for table, rows in fleet.items()}
    one, other = (
        assess(edition, CHECKS, **tables).sort("ship", "check", "subject")
        for tables in (fleet, shuffled)
    )
    assert one.height > 1000
    assert one.equals(other)


@pytest.mark.parametrize("edition", EDITIONS)
def test_a_bare_ship_is_told_what_it_needs(assess, edition):
    findings = assess(edition, CHECKS, values=True, ships=[{"ship": "1", **PARTICULARS}])
    found = {row["check"]: row for row in findings.to_dicts()}
    assert {row["status"] for row in found.values()} == {"not_assessed"}
    assert found["anchor.total_mass"]["required"] == 2040
    assert found["chain.length"]["required"] == 357.5
    assert json.loads(found["anchor.mass"]["values"])["table_anchor_mass_kg"] == 1020
    shown = json.loads(found["chain.diameter"]["values"])
    assert [shown[f"grade_{grade}_diameter_mm"] for grade in (1, 2, 3)] == [32, 28, 24]
    assert shown["equipment_number"] == pytest.approx(330)


@pytest.mark.parametrize("edition", EDITIONS)
def test_a_declared_number_in_another_band_is_noted_and_not_used(assess, edition):
    declared = {"same": 355.0, "lower": 300.0, "higher": 400.0, "beyond": 20000.0}
    ships = [{"ship": name, "equipment_number": n, **PARTICULARS} for name, n in declared.items()]
    findings = assess(edition, ["anchor.total_mass"], ships=ships).to_dicts()
    assert {row["required"] for row in findings} == {2040}
    noted = {row["ship"] for row in findings if "different band" in row["notes"]}
    assert noted == {"lower", "higher", "beyond"}


def test_the_books_agree_on_anchors_and_chains_but_for_band_edges(assess):
    numbers = [*(n + 0.5 for n in range(50, 3400, 7)), 450.0]
    ships = [{"ship": str(number), "equipment_number": number} for number in numbers]

    def required(edition):
        findings = assess(edition, ["anchor.total_mass", "chain.length"], ships=ships)
        assert findings["required"].null_count() == 0
        return set(findings.select("ship", "check", "required").rows())

    korean = required(KR)
    assert required(PRS) == required(NK_OLD) == required(NK) == korean
    assert required(BV) - korean == {
        ("450.0", "anchor.total_mass", 2880),
        ("450.0", "chain.length", 412.5),
    }


@pytest.mark.parametrize("edition", [NK_OLD, NK])
def test_classnk_findings_say_that_the_table_is_borrowed(assess, edition):
    findings = assess(edition, ["anchor.total_mass"], ships=[{"ship": "1", **PARTICULARS}])
    assert "borrowed" in findings["notes"].item()


def test_kr_equipment_is_only_a_reference_outside_its_scope(assess):
    ships = [
        {"ship": str(tonnage), "gross_tonnage": tonnage, "_binds": True, **PARTICULARS}
        for tonnage in (100.0, 101.0, None)
    ]
    findings = assess(KR, ["anchor.total_mass"], ships=ships)
    assert findings["basis"].to_list() == ["reference", "binding", "binding"]


def test_an_amendment_can_replace_the_formula_of_the_equipment_number(tmp_path):
    draft = tmp_path / "draft.yaml"
    draft.write_text(
        f"title: Twice the side area\namends: {BV}\nquantities:\n  equipment_number:\n"
        "    formula: displacement_t ** (2/3)"
        " + 2 * (freeboard_m + house_height_m) * breadth_m + 0.2 * side_area_m2\n"
    )
    library = RuleLibrary()
    rules = library.load(BV, [library.amendment(draft).file])
    fleet = {"ships": pl.DataFrame([{"ship": "1", **PARTICULARS}])}
    findings = Assessment(rules, fleet).findings(["anchor.total_mass"])
    assert findings["required"].item() == 2 * 1140  # equipment number 360
