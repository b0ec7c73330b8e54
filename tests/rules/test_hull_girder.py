import json
from importlib.resources import files

import polars as pl
import pytest

from hullwatch.engine.library import RuleLibrary
from hullwatch.engine.verdicts import Assessment

BV = "bv-nr467b-2019"
BULK_CARRIER, TANKER = "1002081", "1002093"
SHIP = {
    **{"rule_length_m": 200.0, "breadth_m": 32.0, "depth_m": 18.0, "draught_m": 12.0},
    **{"block_coefficient": 0.8, "speed_kn": 20.0, "ship_type": "bulk_carrier"},
    **{"bow_flare_area_m2": 620.0, "freeboard_length_m": 200.0},
}
AS_BUILT = ("modulus_", "min_", "plate_", "longitudinal_", "shear_", "harbour_", "high_", "ultim")


@pytest.fixture(scope="module")
def fleet():
    def read(table):
        text = files("hullwatch.data").joinpath(f"example_fleet/{table}.csv").read_bytes()
        rows = pl.read_csv(text, infer_schema_length=None)
        rows = rows.with_columns(ship=pl.col("imo").cast(pl.String)).drop("csr", strict=False)
        return rows.filter(pl.col("ship").is_in([BULK_CARRIER, TANKER]))

    return {
        t: read(t) for t in ("ships", "hull_sections", "section_plates", "section_longitudinals")
    }


def quantity(library, fleet, table, name, edition=BV):
    rules = library.load(edition)
    frames = {key: pl.DataFrame(rows) for key, rows in fleet.items()}
    return Assessment(rules, frames).evaluation.values(rules.quantities[table, name]).to_list()


# Recorded from sectionproperties 3.10.2: both sides of each example section drawn as one solid
# polygon, with real thicknesses, longitudinals standing on the plate's face and 40 facets a bilge.
@pytest.mark.parametrize(
    ("name", "recorded"),
    [
        ("gross_area_m2", [1.83874, 2.00487]),
        ("gross_neutral_axis_m", [5.06531, 5.26527]),
        ("gross_inertia_m4", [48.9858, 42.4718]),
        ("gross_vertical_axis_inertia_m4", [129.584, 118.567]),
    ],
)
def test_section_properties_match_an_independent_library(library, fleet, name, recorded):
    assert quantity(library, fleet, "hull_sections", name) == pytest.approx(recorded, rel=0.0015)


def test_example_sections_pass_as_built(library, assess, fleet):
    prefixes = tuple(f"hull_girder.{start}" for start in AS_BUILT)
    found = assess(BV, [c for c in library.load(BV).checks if c.startswith(prefixes)], **fleet)
    assert found.height > 200
    assert set(found["status"]) == {"pass"}
    assert set(found.filter(pl.col("check").str.contains("ultimate"))["force"]) == {"screen"}


def test_ultimate_check_binds_from_170_m(assess):
    lengths = {"short": 169.9, "long": 170.0}
    ships = [SHIP | {"ship": ship, "rule_length_m": m} for ship, m in lengths.items()]
    sections = [{"ship": ship, "hull_section": "a", "section_x_m": 85.0} for ship in lengths]
    found = assess(BV, ["hull_girder.ultimate_sagging"], ships=ships, hull_sections=sections)
    assert found.select("force", "status").rows() == [
        ("screen", "not_assessed"),
        ("class", "not_assessed"),
    ]


def test_least_modulus_is_worked_out_from_bare_particulars(assess):
    ship = SHIP | {"ship": "1", "deck_material_factor": 1.0}
    (found,) = assess(BV, ["hull_girder.min_modulus_deck"], True, ships=[ship]).to_dicts()
    assert (found["status"], found["missing"]) == ("not_assessed", "section_modulus_deck_m3")
    assert found["required"] == pytest.approx(18.72)
    assert json.loads(found["values"])["wave_moment_hogging_knm"] == pytest.approx(1_896_960)


def either_side(edges):
    return [edge + step for edge in edges for step in (-1e-6, 0, 1e-6)]


def assert_continuous(values, tolerance):
    for start in range(0, len(values), 3):
        assert values[start : start + 3] == pytest.approx([values[start]] * 3, rel=tolerance)


# The tolerances are what the book's rounded coefficients leave.
@pytest.mark.parametrize(
    ("name", "column", "edges", "tolerance"),
    [
        ("wave_parameter_c", "rule_length_m", [90, 300, 350], 4e-4),
        ("motion_wave_height_m", "rule_length_m", [350], 2e-4),
        ("aft_motion_ratio", "block_coefficient", [0.875], 0.021),
        ("standard_quarterdeck_height_m", "freeboard_length_m", [30, 75, 125], 2e-4),
    ],
)
def test_continuous_in_the_particulars(library, name, column, edges, tolerance):
    ships = [SHIP | {"ship": str(n), column: float(v)} for n, v in enumerate(either_side(edges))]
    assert_continuous(quantity(library, {"ships": ships}, "ships", name), tolerance)


@pytest.mark.parametrize(
    ("table", "name"),
    [
        ("hull_sections", "section_wave_hogging_knm"),
        ("hull_sections", "section_wave_sagging_knm"),
        ("hull_sections", "section_wave_shear_positive_kn"),
        ("hull_sections", "section_wave_shear_negative_kn"),
        ("hull_sections", "mild_steel_allowable_mpa"),
        ("load_points", "upright_motion_m"),
    ],
)
def test_continuous_along_the_length(library, table, name):
    places = either_side([0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.65, 0.7, 0.85, 0.9])
    rows = [
        {"ship": "1", table[:-1]: str(n), "section_x_m": 200 * x, "point_x_m": 200 * x}
        | {"point_loading": "full_load"}
        for n, x in enumerate(places)
    ]
    fleet = {"ships": [SHIP | {"ship": "1"}], table: rows}
    assert_continuous(quantity(library, fleet, table, name), 1.1e-3)


CALLS = {
    "rounded_net_thickness(10.24, 1.5)": 10.0,
    "rounded_net_thickness(10.1, 1.75)": 10.25,
    "hot_steel_yield(235, 80)": 235,
    "hot_steel_yield(235, 200)": 209.15,
    "hot_steel_yield(235, 301)": None,
    "corrugation_modulus(12, 800, 900, 700, True)": 4620,
    "corrugation_modulus(12, 800, 900, 700, False)": 3360,
    "girder_attached_width(3, 10, False)": 2,
    "girder_attached_width(3, 20, True)": 1.5,
    'load_case_table.acceleration("c") * load_case_wave_share': 0.4375,
}


def test_functions_that_serve_other_chapters(tmp_path):
    (tmp_path / "trial").mkdir()
    (tmp_path / "trial/edition.yaml").write_text(f"extends: {BV}")
    formulas = {f"trial_{n}": call for n, call in enumerate(CALLS)}
    (tmp_path / "trial/calls.yaml").write_text(json.dumps({"quantities": formulas}))
    library, fleet = RuleLibrary([tmp_path]), {"ships": [{"ship": "1"}]}
    found = [quantity(library, fleet, "ships", name, "trial")[0] for name in formulas]
    assert found == pytest.approx(list(CALLS.values()))
