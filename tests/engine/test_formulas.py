import json
from datetime import date

import pytest

from hullwatch.engine.procedures import Refer, procedure

SHIP = {"breadth_m": 20.0, "ship_type": "tug", "build_date": date(2000, 1, 1)}


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("2 + 3 * -breadth_m / 4", -13),
        ("min(breadth_m, 3, 7) + max(1, 2)", 5),
        ("clamp(breadth_m, 1, 5)", 5),
        ("round(2.5) + round(-2.5) * 10", -27),
        ("round(1.005, 2)", 1.01),
        ("floor(1000 ** (2/3))", 100),
        ("ceil(0.1 * 3 * 10)", 3),
        ("1 if 8.3 - 2.0 + 0.5 == 6.8 else 0", 1),
        ("1 if 6.8 < 8.3 - 2.0 + 0.5 else 0", 0),
        ("1 if 6.79999999 >= 8.3 - 2.0 + 0.5 else 0", 0),
        ("1 if 10 < breadth_m <= 20 else 0", 1),
        ("1 if ship_type in ('tug', 'barge') else 0", 1),
        ("1 if ship_type not in ('tug',) else 0", 0),
        ("1 if navigation == 'unrestricted' else 0", 1),
        ("1 if build_date < date('2004-01-01') else 0", 1),
        ("years_between(build_date, date('2004-01-01'))", 4),
        ("1 if breadth_m > 30 and depth_m > 1 else 0", 0),
        ("1 if breadth_m > 10 or depth_m > 1 else 0", 1),
        ("first(depth_m, breadth_m)", 20),
        ("1 if known(depth_m) else 2", 2),
        ("degrees(atan(1)) + ln(exp(2)) + log10(100) + cbrt(27)", 52),
        ("breadth_m if breadth_m > 1 else refer('no')", 20),
    ],
)
def test_value(value, formula, expected):
    finding = value(formula, SHIP)
    assert (finding["actual"], finding["missing"]) == (pytest.approx(expected), "")


@pytest.mark.parametrize(
    "formula",
    [
        "depth_m * 0",
        "1 ** depth_m",
        "depth_m ** 0",
        "max(depth_m, 1)",
        "min(1, depth_m)",
        "clamp(1, 0, depth_m)",
        "1 if depth_m > 1 else 2",
        "1 if not depth_m > 1 else 2",
        "1 if depth_m in (1, 2) else 2",
        "1 if breadth_m > 1 and depth_m > 1 else 2",
        "missing('depth_m')",
    ],
)
def test_unknown_stays_unknown(value, formula):
    finding = value(formula, SHIP)
    assert (finding["status"], finding["missing"]) == ("not_assessed", "depth_m")


@pytest.mark.parametrize(
    "formula",
    [
        "1 / (breadth_m - 20)",
        "sqrt(-breadth_m)",
        "max(sqrt(-breadth_m), 1)",
        "9 ** 9 ** 9 ** 9",
        "1 if sqrt(-breadth_m) > 1 else 2",
        "refer('Left to the society.')",
    ],
)
def test_no_number_is_referred(value, formula):
    assert value(formula, SHIP)["status"] == "refer"


@pytest.mark.parametrize("reading", [float("nan"), float("inf")])
def test_non_finite_input_never_passes(value, reading):
    assert value("depth_m", {"depth_m": reading})["status"] == "not_assessed"


@pytest.mark.parametrize(
    "formula", ["first(depth_m, 1)", "1 if known(depth_m) else 2", "1 if csr else 2"]
)
def test_cell_set_aside_is_not_a_blank(value, formula):
    assert value(formula, {"_set_aside": ",depth_m,csr,"})["status"] == "not_assessed"


def test_only_the_branch_taken_is_missing(value):
    assert value("depth_m if breadth_m > 1 else draught_m", SHIP)["missing"] == "depth_m"


def test_undecided_branch_names_what_both_need(value):
    finding = value("depth_m + speed_kn if breadth_m > 1 else depth_m")
    assert finding["missing"].split() == ["breadth_m", "depth_m"]


ANCHORS = [{"anchor": "a", "mass_kg": 10.0}, {"anchor": "b", "mass_kg": 30.0}]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("count(anchors)", 2),
        ("count(chains)", 0),
        ("sum(anchors, mass_kg * breadth_m)", 800),
        ("sum(anchors, mass_kg, where=mass_kg > 20)", 30),
        ("sum(anchors, mass_kg, where=mass_kg > 50)", 0),
        ("least(anchors, mass_kg) + greatest(anchors, mass_kg)", 40),
        ("1 if all_of(anchors, mass_kg > 20) else 0", 0),
        ("1 if any_of(anchors, mass_kg > 20) else 0", 1),
        ("sum(anchors, mass_kg / sum(anchors, mass_kg))", 1),
        ("spread_for_test(series(anchors, mass_kg), 2)", 40),
    ],
)
def test_aggregate(value, formula, expected):
    assert value(formula, SHIP, anchors=ANCHORS)["actual"] == expected


@procedure
def spread_for_test(values: list[float], factor: float) -> float:
    if len(values) < 2:
        raise Refer("Too few.")
    return factor * (max(values) - min(values))


def test_procedure_may_refer(value):
    finding = value("spread_for_test(series(anchors, mass_kg), 2)", anchors=ANCHORS[:1])
    assert (finding["status"], finding["notes"]) == ("refer", "Too few.")


@pytest.mark.parametrize(
    "formula",
    [
        "sum(anchors, mass_kg)",
        "least(anchors, mass_kg)",
        "1 if all_of(anchors, mass_kg > 1) else 2",
        "spread_for_test(series(anchors, mass_kg), 2)",
    ],
)
def test_aggregate_does_not_skip_unknowns(value, formula):
    assert value(formula, anchors=[*ANCHORS, {"anchor": "c"}])["missing"] == "mass_kg"
    assert value(formula)["missing"] == "anchors"


DECLARED = "quantities: {equipment_number: {formula: 2 * depth_m, or_declared: true}}"


def test_declared_value_stands_in_and_says_so(value):
    worked = value("equipment_number", {"depth_m": 5.0, "equipment_number": 7.0}, DECLARED)
    declared = value("equipment_number", {"equipment_number": 7.0}, DECLARED)
    assert (json.loads(worked["values"]), worked["notes"]) == ({"equipment_number": 10}, "")
    assert declared["actual"] == 7
    assert "declared equipment_number is used: its formula lacks depth_m" in declared["notes"]
    assert value("equipment_number", {}, DECLARED)["missing"] == "depth_m"
