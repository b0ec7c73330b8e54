import polars as pl
import pytest

BV = "bv-nr467b-2019"
SHIP = {
    **{"ship": "1", "ship_type": "bulk_carrier", "rule_length_m": 200.0, "breadth_m": 32.0},
    **{"depth_m": 18.0, "draught_m": 12.0, "block_coefficient": 0.85},
}
HOLD = {
    **{"ship": "1", "bulk_hold": "3", "hold_length_m": 25.0, "hold_half_breadth_m": 16.0},
    **{"hopper_breadth_m": 4.5, "hopper_top_z_m": 6.0, "hold_floor_z_m": 1.8},
    **{"lower_stool_m3": 300.0, "full_draught_cargo_t": 14000.0, "empty_hold_draught_m": 5.0},
}
STEP_M = 0.05


@pytest.mark.parametrize("check", ["hold_mass.greatest", "hold_mass.least"])
def test_a_mass_curve_has_no_jump_at_the_top_of_the_hopper(assess, check):
    """Cargo never rises faster than the buoyancy under the hold, and does so above the hopper."""
    loadings = [
        {
            **{"ship": "1", "bulk_hold": "3", "hold_loading": f"{step:03}"},
            **{"hold_draught_m": step * STEP_M, "hold_cargo_density_t_m3": 1.5},
        }
        for step in range(1, 241)
    ]
    found = assess(BV, [check], ships=[SHIP], bulk_holds=[HOLD], hold_loadings=loadings)
    curve = found.sort("subject")["required"]
    assert curve.len() == len(loadings) and curve.null_count() == 0
    rises = curve.diff().drop_nulls()
    assert rises.min() >= 0
    assert rises.max() == pytest.approx(1.025 * 25 * 32 * STEP_M)


def test_hold_masses_are_only_a_screen_below_150_m(assess):
    def force(length_m):
        loading = {"ship": "1", "bulk_hold": "3", "hold_loading": "ore"}
        found = assess(
            BV,
            ["hold_mass.greatest"],
            ships=[{**SHIP, "rule_length_m": length_m}],
            bulk_holds=[HOLD],
            hold_loadings=[loading],
        )
        return found.select(pl.col("force").cast(pl.String)).item()

    assert (force(149.9), force(150.0)) == ("screen", "class")
