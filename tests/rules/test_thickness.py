import json
import random

import polars as pl
import pytest

from hullwatch.schema import load_schemas

KR, BV = "kr-pt4-2024", "bv-nr467b-2019"
CHECKS = {KR: ["thickness.renewal"], BV: ["thickness.renewal", "thickness.net"]}
LIMITS = ("renewal_mm", "max_diminution_mm", "max_diminution_pct", "csr_addition_mm")
SEVERITY = {"pass": 0, "monitor": 1, "refer": 2, "not_assessed": 2, "fail": 3}
COLUMNS = load_schemas()["gaugings"].columns
SHIPS = [
    {"ship": f"{ship_type}-{csr}", "ship_type": ship_type, "csr": csr}
    for ship_type in ("bulk_carrier", "container_ship", "general_cargo", None)
    for csr in (False, True)
]
HATCH = {"ship": "1", "element": "E", "structure": "hatch_cover_single_skin", "as_built_mm": 10.0}
CARGO_SHIP = [{"ship": "1", "ship_type": "general_cargo"}]


@pytest.fixture(scope="module")
def readings():
    """Values on a 0.1 mm grid, so that many fall exactly on a limit."""
    dice = random.Random(2024)

    def sometimes(value, share):
        return value if dice.random() < share else None

    def reading(number):
        as_built_mm = dice.randrange(14, 40) / 2
        structures = COLUMNS["structure"].choices
        return {
            "ship": dice.choice(SHIPS)["ship"],
            "element": str(number),
            "structure": dice.choice(dice.choice([structures, structures[:5]])),
            "as_built_mm": as_built_mm,
            "gauged_mm": round(as_built_mm - dice.randrange(35) / 10, 1),
            "renewal_mm": sometimes(as_built_mm - dice.randrange(2, 7) / 2, 0.2),
            "max_diminution_mm": sometimes(dice.randrange(2, 7) / 2, 0.2),
            "max_diminution_pct": sometimes(dice.choice([10.0, 20.0, 25.0]), 0.2),
            "csr_addition_mm": sometimes(dice.randrange(2, 7) / 2, 0.2),
            "voluntary_addition_mm": sometimes(1.0, 0.1),
            "material": sometimes(dice.choice(COLUMNS["material"].choices), 0.1),
            "space": sometimes(dice.choice(COLUMNS["space"].choices), 0.9),
            "other_space": sometimes(dice.choice(COLUMNS["space"].choices), 0.7),
            "zone": sometimes(dice.choice(COLUMNS["zone"].choices), 0.5),
        }

    return pl.DataFrame([reading(number) for number in range(1500)], infer_schema_length=None)


@pytest.fixture(params=[KR, BV])
def changes(request, assess, readings):
    """Each finding of the readings beside that of a changed copy."""

    def judge(gaugings):
        return assess(request.param, CHECKS[request.param], ships=SHIPS, gaugings=gaugings)

    before = judge(readings)
    assert {"pass", "monitor", "fail", "refer", "not_assessed"} == set(before["status"])
    return lambda changed: before.join(judge(changed), on=["subject", "check"], suffix="_after")


@pytest.mark.parametrize("loss_mm", [0.1, 0.5])
def test_a_thinner_plate_never_improves_a_verdict(changes, readings, loss_mm):
    pairs = changes(readings.with_columns(pl.col("gauged_mm") - loss_mm))
    before, after = (pl.col(name).replace_strict(SEVERITY) for name in ("status", "status_after"))
    assert pairs.filter(after < before).is_empty()
    assert not pairs.filter(after > before).is_empty()


@pytest.mark.parametrize("column", ["as_built_mm", "gauged_mm", "structure", "space", "zone"])
def test_removing_an_input_never_turns_fail_into_pass(changes, readings, column):
    assert changes(readings.drop(column)).filter(status="fail", status_after="pass").is_empty()


@pytest.mark.parametrize("column", [*LIMITS, "other_space", "material", "voluntary_addition_mm"])
def test_a_cell_set_aside_never_falls_through_to_a_laxer_limit(changes, readings, column):
    mark = pl.when(pl.col(column).is_not_null()).then(pl.lit(f",{column},"))
    pairs = changes(readings.with_columns(_set_aside=mark).drop(column))
    assert pairs.filter(status="fail", status_after="pass").is_empty()
    assert pairs.filter(pl.col("required") != pl.col("required_after")).is_empty()


def test_row_order_changes_nothing(changes, readings):
    pairs = changes(readings.sample(fraction=1, shuffle=True, seed=3))
    for field in ("status", "required", "clause", "notes", "missing"):
        assert pairs[field].equals(pairs[f"{field}_after"])


def test_every_edition_judges_a_stated_limit_as_binding(library, assess):
    row = HATCH | {"structure": "deck_plating", "gauged_mm": 7.9, "max_diminution_pct": 20.0}
    for edition in library.files.edition_ids():
        findings = assess(edition, ["thickness.renewal"], ships=CARGO_SHIP, gaugings=[row])
        assert findings.select("status", "required", "basis", "clause").rows() == [
            ("fail", 8.0, "binding", "Limit stated on the survey record")
        ], edition


def test_a_stated_limit_laxer_than_the_book_says_so(assess):
    rows = [
        HATCH | {"element": name, "gauged_mm": 8.2, "renewal_mm": limit_mm}
        for name, limit_mm in (("laxer", 7.0), ("same", 8.5), ("book", None))
    ]
    laxer, same, book = assess(KR, CHECKS[KR], True, ships=CARGO_SHIP, gaugings=rows).to_dicts()
    assert "laxer" in laxer["notes"] and "would be renewed" in laxer["notes"]
    assert json.loads(laxer["values"])["rule_limit_mm"] == 8.5
    assert "laxer" not in same["notes"]
    assert (book["clause"], book["basis"]) == ("Pt 4 Ch 2 107", "reference")
    assert json.loads(book["values"])["corrosion_addition_mm"] == 2


def test_the_bv_screen_is_never_a_class_verdict(assess):
    rows = [HATCH | {"gauged_mm": 7.0}]
    renewal, net = assess(BV, CHECKS[BV], True, ships=CARGO_SHIP, gaugings=rows).to_dicts()
    assert (renewal["status"], renewal["missing"]) == ("not_assessed", "renewal_mm")
    assert (net["status"], net["force"], net["clause"]) == ("fail", "screen", "Ch 8 Sec 7 Tab 1")
    assert json.loads(net["values"])["corrosion_addition_mm"] == 2
