"""KR and BV both print IACS UR S21A: they agree, but for the differences named here."""

from itertools import product

import polars as pl
import pytest

KR, BV = "kr-pt4-2024", "bv-nr467b-2019"
LENGTHS_M = (40.0, 85.0, 100.0, 180.0, 340.0)
HATCH = {
    "hatch": "1",
    "hatch_position": "position_1",
    "cover_type": "single_skin",
    "hatch_length_m": 12.0,
    "hatch_breadth_m": 10.0,
    "local_deck_breadth_m": 16.0,
    "cargo_load_kpa": 0.0,
}
MEMBER = {
    "hatch": "1",
    "facing": "unprotected_front",
    "above_waterline_m": 3.0,
    "member_yield_mpa": 315.0,
    "gross_thickness_mm": 40.0,
    "spacing_mm": 1000.0,
    "span_m": 2.5,
    "end_fixity": "clamped",
    "girder_flange": False,
    "stay_design": "flanged_beam",
    "web_height_mm": 400.0,
    "net_modulus_cm3": 9e4,
    "net_shear_area_cm2": 900.0,
    "weld_throat_mm": 30.0,
}
CHECKS_OF_KIND = {
    "top_plating": ["hatch.top_plating"],
    "stiffener": ["hatch.stiffener_modulus", "hatch.stiffener_shear_area"],
    "skirt": ["hatch.skirt_plating"],
    "coaming_plate": ["hatch.coaming_plating"],
    "coaming_stiffener": ["hatch.coaming_stiffener_modulus", "hatch.coaming_stiffener_shear_area"],
    "coaming_stay": ["hatch.stay_modulus", "hatch.stay_web"],
}
CHECKS = [check for checks in CHECKS_OF_KIND.values() for check in checks]


def fleet(lengths_m=LENGTHS_M, places=(0.1, 0.5, 0.85, 0.98), hatch=None, member=None):
    ships = [
        {
            "ship": f"{length_m}-{freeboard_type}",
            "ship_type": "general_cargo",
            "rule_length_m": length_m,
            "freeboard_length_m": length_m,
            "freeboard_type": freeboard_type,
            "block_coefficient": 0.7,
            "speed_kn": 16.0,
        }
        for length_m, freeboard_type in product(lengths_m, ("B", "B-60"))
    ]
    members = [
        MEMBER
        | {"ship": ship["ship"], "hatch_member": f"{kind} {place}", "member_kind": kind}
        | {"member_x_m": place * ship["rule_length_m"]}
        | (member or {})
        for ship, kind, place in product(ships, CHECKS_OF_KIND, places)
    ]
    hatches = [HATCH | {"ship": ship["ship"]} | (hatch or {}) for ship in ships]
    return {"ships": ships, "hatches": hatches, "hatch_members": members}


def both_books(assess, checks, tables):
    kr, bv = (assess(edition, checks, **tables) for edition in (KR, BV))
    assert kr.height == bv.height > 0
    return kr.join(bv, on=["ship", "subject", "check"], suffix="_bv").with_columns(
        kr_over_bv=pl.col("required") / pl.col("required_bv")
    )


@pytest.mark.parametrize("hatch", [{}, {"hatch_position": "position_2"}, {"cargo_load_kpa": 80.0}])
def test_books_agree_within_the_rounding_of_their_coefficients(assess, hatch):
    found = both_books(assess, CHECKS, fleet(hatch=hatch))
    assert set(found["check"]) == set(CHECKS)
    assert found["kr_over_bv"].to_list() == pytest.approx([1] * found.height, rel=0.012)


def test_kr_asks_more_of_a_sniped_coaming_stiffener(assess):
    tables = fleet([180.0], [0.5], member={"end_fixity": "sniped"})
    found = both_books(assess, ["hatch.coaming_stiffener_modulus"], tables)
    assert found["kr_over_bv"][0] == pytest.approx((1000 / 8) / (1.35 * 83))


def test_bv_sizes_the_stay_weld_on_the_gross_web(assess):
    found = both_books(assess, ["hatch.stay_weld"], fleet([180.0], [0.5]))
    assert found["required_bv"][0] - found["required"][0] == pytest.approx(0.44 * 1.5)


def test_only_kr_caps_the_length_in_the_fore_deck_load(assess):
    found = both_books(assess, ["hatch.stiffener_modulus"], fleet([400.0], [0.98]))
    assert found["kr_over_bv"].max() < 0.95


def test_bv_has_no_formula_for_a_simply_supported_stiffener(assess):
    tables = fleet([180.0], [0.5], member={"end_fixity": "simple"})
    found = both_books(assess, ["hatch.stiffener_modulus"], tables)
    assert (set(found["status"]), set(found["status_bv"])) == ({"pass"}, {"refer"})


@pytest.mark.parametrize("edition", [KR, BV])
def test_a_blank_never_lowers_what_a_passing_member_needs(assess, edition):
    whole = fleet([180.0], [0.85], hatch={"cargo_load_kpa": 80.0})
    blanked = {table: [] for table in whole}
    for table, rows in whole.items():
        for column in set(rows[0]) - {"ship", "hatch", "hatch_member"}:
            for name, source in whole.items():
                blank = {column: None} if name == table else {}
                blanked[name] += [r | blank | {"ship": f"{r['ship']} {column}"} for r in source]
    passed = (
        assess(edition, CHECKS, **blanked)
        .filter(status="pass")
        .with_columns(pl.col("ship").str.split(" ").list.first())
        .join(assess(edition, CHECKS, **whole), on=["ship", "subject", "check"], suffix="_whole")
    )
    assert passed.height > 0
    assert passed["required"].to_list() == pytest.approx(passed["required_whole"].to_list())
