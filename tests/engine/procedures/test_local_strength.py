import math

import pytest

from hullwatch.engine.procedures.fatigue import damage_per_cycle, lower_gamma
from hullwatch.engine.procedures.sloshing import worst_sloshing_head
from hullwatch.engine.procedures.stiffener_ultimate import (
    collapse_share,
    column_ultimate_stress,
    describe_column,
)

TEE = describe_column(350, 10, 120, 16, 12, 0.8, 3.2, 315, 315, 206000)


@pytest.mark.parametrize(
    ("x", "limit", "printed"), [(2.5, 1.5, 0.38), (3.0, 5, 4.41), (4.5, 6, 33.31), (6.6, 8, 1373.8)]
)
def test_incomplete_gamma_matches_bv_table_7(x, limit, printed):
    assert lower_gamma(x + 1, limit) == pytest.approx(printed, rel=1e-3, abs=0.006)


@pytest.mark.parametrize("reference_mpa", [60, 250, 900])
def test_damage_is_miners_sum_over_the_weibull_spread(reference_mpa):
    shape, constant, step = 0.95, 5.802e12, 0.002
    knee_mpa = (constant / 1e7) ** (1 / 3)
    total = 0
    for number in range(30000):
        odds = (number + 0.5) * step
        stress = reference_mpa * (odds / math.log(1e5)) ** (1 / shape)
        life = 1e7 * (knee_mpa / stress) ** (3 if stress > knee_mpa else 5)
        total += math.exp(-odds) * step / life
    assert damage_per_cycle(reference_mpa, shape, constant) == pytest.approx(total, rel=1e-4)


def test_no_stress_range_does_no_damage():
    assert damage_per_cycle(0, 1, 5.802e12) == 0


@pytest.mark.parametrize("slenderness", [0.3, 0.5, 1, 2])
def test_a_perfect_column_reaches_yield_or_its_euler_stress(slenderness):
    assert collapse_share(0, 0, 0, slenderness) == pytest.approx(min(1, slenderness**-2))


@pytest.mark.parametrize("side", [True, False])
def test_pressure_wears_the_ultimate_stress_down_to_nothing(side):
    stresses = [column_ultimate_stress(TEE, 150, kpa, side) for kpa in (0, 100, 300, 5000)]
    assert 315 > stresses[0] > stresses[1] > stresses[2] > stresses[3] == 0


def test_ultimate_stress_is_continuous_where_the_plating_starts_to_shed_load():
    onset_mpa = (1.25 * 12 / 800) ** 2 * 206000
    below, above = (column_ultimate_stress(TEE, onset_mpa + d, 100, False) for d in (-1e-6, 1e-6))
    assert above == pytest.approx(below)


def test_thrust_beyond_yield_leaves_no_strength():
    assert column_ultimate_stress(TEE, 400, 0, True) == 0


def test_sloshing_peaks_with_the_surface_at_the_point():
    assert worst_sloshing_head(6.5, 10, 5, 9.5, 20) == pytest.approx(20)


def test_far_below_the_surface_only_the_still_head_is_left():
    assert worst_sloshing_head(1, 10, 5, 9, 20) == pytest.approx(8)
