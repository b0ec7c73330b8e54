from importlib.resources import files

import polars as pl
import pytest

BV = "bv-nr467b-2019"
BULK_CARRIER, TANKER = "1002081", "1002093"
LOCAL_FAMILIES = ("plating.", "stiffener.", "girder.", "scantlings.")
SHIP = {
    **{"rule_length_m": 180.0, "breadth_m": 30.0, "depth_m": 16.0, "draught_m": 11.0},
    **{"block_coefficient": 0.8, "speed_kn": 14.0, "ship_type": "oil_tanker"},
    "least_forward_draught_m": 3.0,
}
PLATE = {
    **{"local_member": "P", "local_kind": "plate", "plating_role": "side", "ship_part": "central"},
    **{"local_x_m": 90.0, "local_y_m": 15.0, "local_z_m": 5.0, "slope_deg": 90.0},
    **{"waterline_breadth_m": 30.0, "in_hull_girder": False, "space": "void", "other_space": "sea"},
    **{"yield_mpa": 235.0, "gross_thickness_mm": 15.0, "framing": "longitudinal"},
    **{"spacing_m": 0.8, "span_m": 3.2},
}
DECK = {**PLATE, "plating_role": "end_deck", "other_space": "air", "local_z_m": 16.0}
BOTTOM = {**PLATE, "plating_role": "bottom", "local_z_m": 0.0, "slope_deg": 0.0}
FLARE = {**PLATE, "local_x_m": 170.0, "flare_angle_deg": 35.0, "entry_angle_deg": 30.0}
PANEL = {
    **{"stressed_panel": "P", "stress_source": "model", "yield_mpa": 315.0, "panel_net_mm": 12.0},
    **{"loaded_side_m": 0.8, "other_side_m": 3.2, "panel_edge": "tee", "panel_shear_mpa": 0.0},
    **{"panel_compression_mpa": 100.0, "edge_stress_ratio": 1.0},
}
WALL = {
    **{"house_wall": "W", "wall_facing": "aft_end", "wall_tier": 1, "wall_x_m": 40.0},
    **{"wall_z_m": 12.0, "house_breadth_m": 20.0, "weather_deck_breadth_m": 28.0},
    **{"yield_mpa": 235.0, "wall_spacing_m": 0.7, "wall_span_m": 2.7},
    "wall_stiffener_ends": "welded",
}
TABLE_OF_KEY = {
    "local_member": "local_members",
    "stressed_panel": "stressed_panels",
    "house_wall": "house_walls",
}


@pytest.fixture(scope="module")
def fleet():
    def read(name):
        text = files("hullwatch.data").joinpath(f"example_fleet/{name}.csv").read_bytes()
        rows = pl.read_csv(text, infer_schema_length=None, try_parse_dates=True)
        rows = rows.with_columns(ship=pl.col("imo").cast(pl.String)).drop("csr", strict=False)
        flags = [flag for flag in ("in_hull_girder", "never_part_filled") if flag in rows]
        rows = rows.with_columns(pl.col(flags) == "yes")
        return rows.filter(pl.col("ship").is_in([BULK_CARRIER, TANKER]))

    names = ("ships", "hull_sections", "section_plates", "section_longitudinals")
    return {n: read(n) for n in (*names, "local_members", "member_loads", "loaded_spaces")}


def test_example_members_pass_as_built(library, assess, fleet):
    checks = [name for name in library.load(BV).checks if name.startswith(LOCAL_FAMILIES)]
    findings = assess(BV, checks, **fleet)
    others = findings.filter(pl.col("status") != "pass")
    assert others.select("subject", "check", "status", "actual", "required").rows() == []
    assert findings.height > 400


@pytest.mark.parametrize(
    ("table", "key", "columns"),
    [
        ("section_plates", "section_plate", ["gross_thickness_mm", "yield_mpa"]),
        ("section_longitudinals", "longitudinal", ["web_height_mm", "web_thickness_mm", "span_m"]),
    ],
)
def test_example_members_are_those_of_the_midship_sections(fleet, table, key, columns):
    named = fleet[table].with_columns(local_member=pl.format("{} {}", "hull_section", key))
    both = fleet["local_members"].join(named, on=["ship", "local_member"])
    assert both.height > 40
    for column in columns:
        assert both[column].to_list() == both[f"{column}_right"].to_list()


# Each case: the row, the input that crosses a joint in the formula, the joint, and what is read.
JOINTS = [
    (PLATE, "local_z_m", 11, "plating.pressure", "upright_sea_kpa"),
    (PLATE, "local_z_m", 11, "plating.pressure", "inclined_sea_kpa"),
    (DECK, "local_x_m", 90, "plating.pressure", "upright_sea_kpa"),
    (DECK, "local_x_m", 135, "plating.pressure", "upright_sea_kpa"),
    (DECK, "rule_length_m", 120, "plating.pressure", "upright_sea_kpa"),
    (PLATE, "span_m", 2.29, "plating.pressure", "pressure_plate_mm"),
    ({**BOTTOM, "local_x_m": 120.0}, "rule_length_m", 135, "plating.impact", "bottom_impact_kpa"),
    (BOTTOM, "local_x_m", 145.8, "plating.impact", "bottom_impact_kpa"),
    (FLARE, "local_z_m", 18.871, "plating.impact", "flare_impact_kpa"),
    (PANEL, "edge_stress_ratio", 0, "stressed_panel.buckling", None),
    (PANEL, "edge_stress_ratio", -1, "stressed_panel.buckling", None),
    (PANEL, "panel_compression_mpa", 157.5 / 1.0404, "stressed_panel.buckling", None),
    (
        {**PANEL, "edge_stress_ratio": -1.0},
        "other_side_m",
        1.6 / 3,
        "stressed_panel.buckling",
        None,
    ),
    (
        {**PANEL, "panel_compression_mpa": 0.0, "panel_shear_mpa": 60.0},
        "other_side_m",
        0.8,
        "stressed_panel.buckling",
        None,
    ),
    (WALL, "rule_length_m", 150, "house_wall.stiffener", None),
    (WALL, "rule_length_m", 300, "house_wall.stiffener", None),
    (WALL, "wall_x_m", 81, "house_wall.stiffener", None),
    (WALL, "wall_x_m", 90, "house_wall.stiffener", None),
]


@pytest.mark.parametrize(("row", "name", "joint", "check", "value"), JOINTS)
def test_piecewise_formulas_are_continuous(assess, row, name, joint, check, value):
    ships, rows = [], []
    for number, side in enumerate((joint - 1e-6, joint + 1e-6)):
        ships.append({"ship": str(number), **SHIP})
        rows.append({"ship": str(number), **row})
        (ships if name in SHIP else rows)[-1][name] = side
    table = next(table for key, table in TABLE_OF_KEY.items() if key in row)
    findings = assess(BV, [check], values=True, ships=ships, **{table: rows})
    read = pl.col("values").str.json_path_match(f"$.{value}") if value else pl.col("required")
    below, above = findings.select(read.cast(pl.Float64)).to_series()
    assert below > 0
    assert above == pytest.approx(below, rel=0.004)


@pytest.mark.parametrize("blank", [name for name in PLATE if name != "local_member"])
def test_no_blank_lets_a_plate_pass(assess, blank):
    given = {**PLATE, "gross_thickness_mm": 8.0}
    del given[blank]
    tables = {"ships": [{"ship": "1", **SHIP}], "local_members": [{"ship": "1", **given}]}
    (status,) = assess(BV, ["plating.pressure"], **tables)["status"]
    assert status in ("fail", "not_assessed")
