"""Where the three books agree on rudders, and where they differ."""

import pytest

KR, BV, PRS = BOOKS = ("kr-pt4-2024", "bv-nr467b-2019", "prs-naval3-2008")
SHIP = {"ship": "1", "speed_kn": 14.0, "draught_m": 8.0, "ship_type": "general_cargo"}
ON_RUDDER = {"ship": "1", "rudder": "main"}
BASIC_RUDDER = ON_RUDDER | {
    "rudder_type": "C",
    "profile": "naca",
    "position": "in_jet",
    "area_m2": 12.0,
    "area_ahead_m2": 3.0,
    "horn_area_m2": 0.0,
    "mean_height_m": 4.0,
    "mean_breadth_m": 3.0,
    "stock_yield_mpa": 235.0,
    "stock_tensile_mpa": 400.0,
    "upper_stock_diameter_mm": 200.0,
}
SPADE = {
    "bottom_chord_m": 3.0,
    "top_chord_m": 3.0,
    "neck_bearing_height_m": 4.5,
    "upper_bearing_height_m": 7.0,
}
# 132 x (16 / 12 + 2) / 3 x 1.1 x 12 x 14², on the least lever of 0.3 m.
FORCE_N = 379_456
UPPER_STOCK_MM = 4.2 * (0.3 * FORCE_N) ** (1 / 3)


@pytest.fixture
def required(assess):
    def in_each_book(check, ship=None, rudder=None, **parts):
        tables = {
            "ships": [SHIP | {"rule_length_m": 120.0} | (ship or {})],
            "rudders": [BASIC_RUDDER | SPADE | (rudder or {})],
            **{table: [ON_RUDDER | row] for table, row in parts.items()},
        }
        return [assess(book, [check], **tables)["required"].item() for book in BOOKS]

    return in_each_book


@pytest.mark.parametrize("book", BOOKS)
def test_basic_columns_and_speed_settle_the_upper_stock_in_a_few_lines(assess, library, book):
    checks = [name for name in library.load(book).checks if name.startswith("rudder")]
    found = assess(book, checks, ships=[{"ship": "1", "speed_kn": 14.0}], rudders=[BASIC_RUDDER])
    stock = found.filter(check="rudder.upper_stock").row(0, named=True)
    assert stock["status"] == "fail"
    assert stock["required"] == pytest.approx(UPPER_STOCK_MM)
    assert found.height <= 7


def test_spade_stock_plating_and_bolts_agree(required):
    lower_mm = UPPER_STOCK_MM * (1 + 4 / 3 * (2.5 / 0.3) ** 2) ** (1 / 6)
    assert required("rudder.lower_stock") == pytest.approx([lower_mm] * 3)

    plate = {"rudder_plate": "a", "plate_role": "side", "plate_yield_mpa": 235.0}
    plate |= {"panel_height_m": 0.6, "panel_length_m": 1.8}
    plate_mm = 5.5 * 0.6 * (8 + FORCE_N / 12e4) ** 0.5 + 2.5
    assert required("rudder_plate.thickness", rudder_plates=plate) == pytest.approx([plate_mm] * 3)

    flange = {"flange_coupling": "a", "flange_plane": "vertical", "bolt_count": 9}
    flange |= {"bolt_yield_mpa": 400.0, "bolt_tensile_mpa": 700.0}
    bolt_mm = 0.27 * lower_mm * (235 / 400) ** 0.375
    found = required("rudder_flange.bolt_diameter", rudder_flanges=flange)
    assert found == pytest.approx([bolt_mm] * 3)


@pytest.mark.parametrize(
    ("ship", "rudder", "factors"),
    [
        pytest.param({"ship_type": "tug"}, {}, (1.1, 1, 1), id="KR thickens a tug's stock"),
        pytest.param(
            {"navigation": "sheltered"}, {}, (1, 0.75 ** (1 / 3), 1), id="BV eases sheltered water"
        ),
        pytest.param({"rule_length_m": 20.0}, {}, (1, 1, 1.05), id="PRS has K5 for short craft"),
    ],
)
def test_upper_stock_differences(required, ship, rudder, factors):
    expected = [factor * UPPER_STOCK_MM for factor in factors]
    assert required("rudder.upper_stock", ship, rudder) == pytest.approx(expected)


def test_bv_has_its_own_pintle_formula(required):
    bearing = {"rudder_bearing": "sole", "bearing_place": "lower_pintle", "reaction_n": 250_000.0}
    bearing |= {"pintle_yield_mpa": 235.0, "pintle_tensile_mpa": 400.0}
    rudder = {"rudder_type": "B", "direct_calculation": True}
    found = required("rudder_pintle.diameter", rudder=rudder, rudder_bearings=bearing)
    assert found == pytest.approx([175, 0.38 * 14 / 17 * 500 + 30, 175])
