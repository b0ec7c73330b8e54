"""KR, BV and PRS all follow the Load Line Convention: they agree, but for the differences named."""

from datetime import date
from itertools import product

import pytest

KR, BV, PRS = "kr-pt4-2024", "bv-nr467b-2019", "prs-naval3-2008"
SHIP = {"ship": "1", "rule_length_m": 99.0, "freeboard_length_m": 100.0, "breadth_m": 20.0}


def required(assess, book, check, ship=SHIP, **tables):
    rows = {name: [{"ship": "1"} | row for row in table] for name, table in tables.items()}
    findings = assess(book, [check], ships=[ship], **rows).sort("subject")
    assert findings.height > 0
    assert findings["required"].null_count() == 0
    return findings["required"].to_list()


def wells(**columns):
    cases = product((8.0, 20.0, 50.0, 90.0), (0.7, 1.0, 1.6), (0.0, 0.4, 1.3))
    return [
        {"deck_well": str(number), "well_length_m": length_m, "well_bulwark_height_m": height_m}
        | {"sheer_ratio": sheer}
        | columns
        for number, (length_m, height_m, sheer) in enumerate(cases)
    ]


@pytest.mark.parametrize(
    ("book", "deck"), list(product((BV, PRS), ("freeboard", "superstructure")))
)
def test_port_area_of_a_plain_well_agrees_with_kr(assess, book, deck):
    rows = wells(well_deck=deck, well_obstruction="none")
    by_kr = required(assess, KR, "freeing_port.area", deck_wells=rows)
    assert required(assess, book, "freeing_port.area", deck_wells=rows) == pytest.approx(by_kr)


def test_port_area_beside_a_trunk_differs_only_by_the_rounded_slope_of_bv(assess):
    rows = wells(
        well_deck="freeboard",
        well_obstruction="continuous",
        obstruction_breadth_m=12.0,
        well_above_deck_m=0.0,
    )
    by_kr, by_bv = (required(assess, b, "freeing_port.area", deck_wells=rows) for b in (KR, BV))
    assert by_bv == pytest.approx(by_kr, rel=1e-3)


@pytest.mark.parametrize("book", [BV, PRS])
def test_sills_agree_with_kr(assess, book):
    cases = product(
        ("machinery_casing", "companionway", "house"), ("position_1", "position_2"), (True, False)
    )
    rows = [
        {"doorway": str(number), "doorway_kind": kind, "doorway_position": position}
        | {"access_from_above": from_above, "on_sunken_deck": False}
        for number, (kind, position, from_above) in enumerate(cases)
    ]
    by_kr = required(assess, KR, "doorway.sill", doorways=rows)
    assert required(assess, book, "doorway.sill", doorways=rows) == by_kr


@pytest.mark.parametrize(("book", "status"), [(KR, "fail"), (BV, "fail"), (PRS, "pass")])
def test_only_prs_allows_loose_ventilator_covers_at_exactly_100_m(assess, book, status):
    vent = {"ship": "1", "vent_pipe": "v", "vent_kind": "ventilator", "vent_position": "position_1"}
    vent |= {"vent_height_mm": 900.0, "vent_closure": "stowed"}
    findings = assess(book, ["ventilator.closure"], ships=[SHIP], vent_pipes=[vent])
    assert findings["status"].to_list() == [status]


@pytest.mark.parametrize(
    ("check", "way", "by_kr", "by_bv"),
    [
        ("access.width", "vertical_ladder", 350, 350),
        ("access.width", "inclined_ladder", 400, 400),
        ("access.rail_height", "elevated_passageway", 1000, 900),
        ("access.tread_spacing", "vertical_ladder", 350, 300),
    ],
)
def test_access_in_a_kr_tanker_against_that_in_a_bv_cargo_ship(assess, check, way, by_kr, by_bv):
    rows = [{"access_way": "w", "way_kind": way, "way_serves": "tank"}]
    ship = SHIP | {"gross_tonnage": 4000.0, "contract_date": date(2024, 8, 1)}
    tanker, cargo_ship = ship | {"ship_type": "oil_tanker"}, ship | {"ship_type": "general_cargo"}
    assert required(assess, KR, check, tanker, access_ways=rows) == [by_kr]
    assert required(assess, BV, check, cargo_ship, access_ways=rows) == [by_bv]
