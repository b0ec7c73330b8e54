"""PRS shares the small hatches of IACS UR S26 and the cleat formulas with KR and BV.

Its cover loads are older than theirs. Each difference is named here.
"""

from datetime import date
from itertools import product

import pytest

PRS = "prs-naval3-2008"
pytestmark = pytest.mark.parametrize("other", ["kr-pt4-2024", "bv-nr467b-2019"])

SHIP = {
    "ship_type": "general_cargo",
    "rule_length_m": 120.0,
    "freeboard_length_m": 120.0,
    "speed_kn": 16.0,
    "contract_date": date(2012, 5, 1),
}
HATCH = {
    "hatch": "1",
    "hatch_position": "position_1",
    "cover_type": "single_skin",
    "hatch_length_m": 6.0,
    "hatch_breadth_m": 4.0,
    "coaming_height_mm": 600.0,
    "cargo_load_kpa": 0.0,
}
ROWS = {
    "hatch_cleats": {
        "hatch": "1",
        "cleat_run": "side",
        "cleat_type": "rod",
        "cleat_joint": "coaming",
        "cleat_spacing_m": 2.4,
        "corner_distance_m": 0.3,
        "packing_pressure_n_mm": 6.0,
        "cleat_yield_mpa": 355.0,
        "cleat_tensile_mpa": 520.0,
        "cleat_area_cm2": 9.0,
        "cleat_core_area_cm2": 7.0,
        "rod_diameter_mm": 20.0,
        "rod_core_diameter_mm": 17.0,
        "edge_inertia_cm4": 9000.0,
    },
    "hatch_members": {
        "hatch": "1",
        "hatch_member": "member",
        "member_x_m": 60.0,
        "member_yield_mpa": 235.0,
        "gross_thickness_mm": 7.0,
        "spacing_mm": 500.0,
        "span_m": 3.0,
        "end_fixity": "clamped",
        "girder_flange": False,
        "net_modulus_cm3": 200.0,
        "gross_modulus_cm3": 200.0,
        "part_ii_modulus_cm3": 1.0,
        "part_ii_corrosion_factor": 1.0,
    },
    "small_hatches": {
        "small_hatch": "store",
        "hatch_position": "position_1",
        "hatch_x_m": 110.0,
        "above_waterline_m": 6.0,
        "opening_shape": "rectangular",
        "opening_length_mm": 830.0,
        "opening_breadth_mm": 830.0,
        "cover_thickness_mm": 8.0,
        "coaming_height_mm": 600.0,
        "primary_bars": 1,
        "primary_bar_height_mm": 120.0,
        "secondary_bars": 2,
        "secondary_bar_height_mm": 80.0,
        "secondary_bar_thickness_mm": 8.0,
        "primary_securing": "butterfly_nuts",
    },
}


@pytest.fixture
def compare(assess, other):
    """Findings of PRS beside those of the other book, on one ship for each change to the row."""

    def run(checks, table, *changes, ship=None):
        ids = [{"ship": f"{number:03}"} for number in range(len(changes))]
        tables = {
            "ships": [SHIP | (ship or {}) | key for key in ids],
            "hatches": [HATCH | key for key in ids],
            table: [ROWS[table] | change | key for key, change in zip(ids, changes, strict=True)],
        }
        prs, theirs = (assess(edition, checks, **tables) for edition in (PRS, other))
        keys = ["ship", "check"]
        return prs.join(theirs, on=keys, how="full", coalesce=True, suffix="_other").sort(keys)

    return run


def shares(found):
    return (found["required"] / found["required_other"]).to_list()


def statuses(found):
    return found.select("status", "status_other").rows()


def test_small_covers_on_the_fore_deck_get_the_same_verdicts(compare):
    names = "fore_deck_plating primary_bars secondary_bars fork_thickness coaming_stiffener"
    checks = [f"small_hatch.{name}" for name in names.split()]
    changes = [
        {
            "opening_length_mm": side_mm,
            "opening_breadth_mm": side_mm,
            "cover_thickness_mm": 8 - lack_mm,
            "primary_bar_thickness_mm": 12 - lack_mm,
            "fork_thickness_mm": 16 - lack_mm,
            "coaming_stiffener_drop_mm": 190 + lack_mm,
        }
        for side_mm, lack_mm in product((630.0, 830.0, 1030.0, 1330.0), (0.0, 0.5))
    ]
    found = compare(checks, "small_hatches", *changes)
    assert found["status"].to_list() == found["status_other"].to_list()
    assert set(found.select("check", "status").rows()) == set(product(checks, ("pass", "fail")))


def test_only_prs_rules_a_small_cover_on_a_high_fore_deck(compare):
    found = compare(["small_hatch.fore_deck_plating"], "small_hatches", {"above_waterline_m": 12.0})
    assert statuses(found) == [("pass", None)]


def test_only_prs_may_consent_to_wedge_dogs(compare):
    dogs = {"primary_securing": "wedge_dogs"}
    found = compare(["small_hatch.primary_securing"], "small_hatches", dogs)
    assert statuses(found) == [("refer", "fail")]


@pytest.mark.parametrize(("mark", "prs_mm"), [("unrestricted", [600, 450]), ("III", [450, 380])])
def test_coaming_heights_agree_outside_restricted_service(compare, mark, prs_mm):
    positions = [{"hatch_position": position} for position in ("position_1", "position_2")]
    found = compare(
        ["small_hatch.coaming_height"], "small_hatches", *positions, ship={"prs_service_mark": mark}
    )
    assert found["required"].to_list() == prs_mm
    assert found["required_other"].to_list() == [600, 450]


def test_cleat_area_and_edge_stiffness_agree_from_two_metres(compare):
    changes = [
        {"cleat_spacing_m": spacing_m, "packing_pressure_n_mm": packing, "cleat_yield_mpa": steel}
        for spacing_m, packing, steel in product((2.0, 3.7), (3.0, 8.0), (215.0, 300.0, 400.0))
    ]
    found = compare(["hatch.cleat_area", "hatch.edge_inertia"], "hatch_cleats", *changes)
    assert shares(found) == pytest.approx([1] * 2 * len(changes))


def test_prs_credits_closer_cleats_but_not_steel_above_450_mpa(compare):
    close, strong = {"cleat_spacing_m": 1.5}, {"cleat_yield_mpa": 640.0, "cleat_tensile_mpa": 800.0}
    found = compare(["hatch.cleat_area"], "hatch_cleats", close, strong)
    assert shares(found) == pytest.approx([1.5 / 2, (560 / 450) ** 0.75])


def test_prs_doubles_the_edge_stiffness_at_a_cross_joint(compare):
    found = compare(["hatch.edge_inertia"], "hatch_cleats", {"cleat_joint": "cross_joint"})
    assert shares(found) == pytest.approx([2])


def test_prs_measures_the_19_mm_on_the_core(compare):
    assert statuses(compare(["hatch.cleat_diameter"], "hatch_cleats", {})) == [("fail", "pass")]


def test_the_least_top_plate_is_gross_under_prs_and_net_elsewhere(compare):
    found = compare(["hatch.top_plating"], "hatch_members", {"member_kind": "top_plating"})
    assert found.select("required", "required_other").rows() == [(6, 6)]
    assert statuses(found) == [("pass", "fail")]


def test_prs_sizes_stiffeners_for_half_the_sea_load_at_half_the_stress(compare):
    found = compare(["hatch.stiffener_modulus"], "hatch_members", {"member_kind": "stiffener"})
    load_share, stress_share = 17.16 / 34.3, 95 / (0.8 * 235)
    assert shares(found) == pytest.approx([load_share / stress_share], rel=0.005)
