"""KR, BV and PRS all print IACS UR S8 and S9: they agree, but for the differences named here."""

from itertools import product

import pytest

KR, BV, PRS = BOOKS = "kr-pt4-2024", "bv-nr467b-2019", "prs-naval3-2008"
DOOR = {
    "door_mass_t": 40.0,
    "bow_flare_deg": 35.0,
    "bow_entry_deg": 28.0,
    "hull_rule_pressure_kpa": 1.0,
    "projected_front_m2": 50.0,
    "projected_side_m2": 30.0,
    "projected_plan_m2": 40.0,
    "visor_lever_a_m": 4.0,
    "visor_lever_b_m": 3.0,
    "visor_lever_c_m": 3.5,
    "visor_lever_d_m": 2.5,
    "cargo_space_height_m": 5.5,
    "door_opening_m2": 30.0,
    "door_centre_z_m": 5.0,
    "opens_inwards": True,
    "packing_length_m": 24.0,
    "packing_pressure_n_mm": 6.0,
}
SHARED_CHECKS = [
    f"shell_door.{name}"
    for name in (
        *("force_x", "force_y", "force_z", "closing_moment", "opening_moment", "vertical_holding"),
        *("outer_pressure", "inner_pressure", "outer_force", "inner_force"),
        *("normal_stress", "shear_stress", "equivalent_stress"),
    )
]


def fleet(lengths_m=(150.0,), yield_mpa=315.0, **ship):
    ships = [
        {"ship": str(length_m), "rule_length_m": length_m, "ship_type": "ro_ro", "draught_m": 6.0}
        | {"speed_kn": 20.0, "momentary_speed_kn": 20.0}
        | {"freeboard_length_m": length_m}
        | {"deadweight_t": 4000.0, "displacement_t": 9000.0}
        | ship
        for length_m in lengths_m
    ]
    keys = [
        {"ship": row["ship"], "shell_door": kind}
        for row, kind in product(ships, ("visor", "inner", "side", "stern"))
    ]
    device = {"door_member": "pin", "door_member_kind": "device", "door_yield_mpa": yield_mpa}
    return {
        "ships": ships,
        "shell_doors": [DOOR | key | {"shell_door_kind": key["shell_door"]} for key in keys],
        "shell_door_members": [device | key for key in keys],
    }


def required(assess, book, checks, tables):
    rows = assess(book, checks, **tables).iter_rows(named=True)
    return {(row["ship"], row["subject"], row["check"]): row["required"] for row in rows}


def one_required(assess, book, check, tables):
    return max(required(assess, book, [check], tables).values())


@pytest.mark.parametrize("book", [BV, PRS])
def test_loads_and_limits_agree_with_kr(assess, book):
    tables = fleet(lengths_m=(70.0, 150.0, 240.0))
    by_kr = required(assess, KR, SHARED_CHECKS, tables)
    assert {check for _, _, check in by_kr} == set(SHARED_CHECKS)
    assert None not in by_kr.values()
    assert required(assess, book, SHARED_CHECKS, tables) == pytest.approx(by_kr)


@pytest.mark.parametrize(
    ("ship", "relieved"),
    [
        ({"navigation": "tropical"}, {BV}),
        ({"navigation": "coastal"}, {KR, BV}),
        ({"prs_service_mark": "III"}, {PRS}),
    ],
)
def test_books_differ_on_the_service_that_eases_the_bow_pressure(assess, ship, relieved):
    full_kn = one_required(assess, KR, "shell_door.force_x", fleet())
    for book in BOOKS:
        found_kn = one_required(assess, book, "shell_door.force_x", fleet(**ship))
        assert found_kn == pytest.approx(full_kn * (0.8 if book in relieved else 1))


def test_only_bv_interpolates_the_material_factor(assess):
    checks, tables = ["shell_door.normal_stress"], fleet(yield_mpa=275.0)
    assert one_required(assess, BV, checks[0], tables) == pytest.approx(120 / 0.89)
    for book in (KR, PRS):
        assert set(required(assess, book, checks, tables).values()) == {None}


def test_a_recorded_bow_door_raises_the_stern_pressure_whatever_the_flag_says(assess):
    tables = fleet()
    tables["shell_doors"] = [door | {"ship_has_bow_door": False} for door in tables["shell_doors"]]
    found = required(assess, KR, ["shell_door.outer_force"], tables)
    pressure_kpa = 0.6 * (0.8 + 0.6 * 150**0.5) ** 2
    stern_kn = found["150.0", "stern", "shell_door.outer_force"]
    assert stern_kn == pytest.approx(30 * pressure_kpa + 6 * 24)


def test_a_door_of_unknown_sill_leaves_the_prs_count_of_low_doors_unknown(assess):
    door = {"ship": "1", "door_motion": "sliding", "door_powered": False}
    door |= {"between_cargo_spaces": False, "sill_above_damage_mm": 400.0}
    sills = [True] * 5 + [None]
    doors = [
        door | {"subdivision_door": str(number), "sill_below_waterline": low}
        for number, low in enumerate(sills)
    ]
    found = assess(PRS, ["watertight_door.type"], ships=[{"ship": "1"}], subdivision_doors=doors)
    assert found["status"].to_list() == ["not_assessed"] * 6
