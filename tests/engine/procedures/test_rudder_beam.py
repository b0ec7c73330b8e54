"""The rudder beam against textbook closed forms."""

import pytest

from hullwatch.engine.procedures import Refer
from hullwatch.engine.procedures.rudder_beam import (
    rudder_greatest_moment,
    rudder_greatest_shear,
    rudder_pintle_reaction,
)

YOUNG_PA = 2e11
INERTIA_CM4 = 5e4
RIGIDITY_NM2 = 1e8
HEIGHT_M = 4.0
FORCE_N = 1e5
EVEN_LOAD = (HEIGHT_M, HEIGHT_M / 2, FORCE_N / 2, FORCE_N / 2)
CLAMPED_M = HEIGHT_M + 1e-6  # two bearings this close clamp the top of the blade


def reaction(heights, load=EVEN_LOAD, inertias=(INERTIA_CM4,) * 4, compliances=(0, 0, 0)):
    return rudder_pintle_reaction(*load, *heights, YOUNG_PA, *inertias, *compliances)


def test_propped_cantilever_carries_three_eighths_at_the_prop():
    assert reaction((0, HEIGHT_M, CLAMPED_M)) == pytest.approx(3 / 8 * FORCE_N, rel=1e-5)


@pytest.mark.parametrize("compliance", [1e-8, 2e-7, 1e-4])
def test_spring_prop(compliance):
    expected = 3 / 8 * FORCE_N / (1 + 3 * RIGIDITY_NM2 * compliance / HEIGHT_M**3)
    found = reaction((0, HEIGHT_M, CLAMPED_M), compliances=(compliance, 0, 0))
    assert found == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(("span_m", "stiffness_ratio"), [(4, 1), (2, 1), (3, 0.1)])
def test_two_spans_with_one_loaded_follow_the_three_moment_equation(span_m, stiffness_ratio):
    support_moment = FORCE_N * HEIGHT_M**2 / (8 * (HEIGHT_M + span_m / stiffness_ratio))
    inertias = (1, INERTIA_CM4, 1, INERTIA_CM4 * stiffness_ratio)
    found = reaction((0, HEIGHT_M, HEIGHT_M + span_m), inertias=inertias)
    assert found == pytest.approx(FORCE_N / 2 - support_moment / HEIGHT_M)


def test_load_on_the_overhang_alone():
    # Half the overhang's moment carries over to the clamped end.
    overhang_m, span_m = 1.5, 2.5
    expected = FORCE_N * (1 + 1.5 * (overhang_m / 2) / span_m)
    found = reaction((overhang_m, HEIGHT_M, CLAMPED_M), load=(HEIGHT_M, overhang_m, FORCE_N, 0))
    assert found == pytest.approx(expected, rel=1e-5)


def test_pintle_below_a_stiff_blade_bends_alone():
    # On a rigid blade pinned at its top the pintle's stiffness cannot matter: statics decides.
    found = reaction((-0.5, HEIGHT_M, 8), inertias=(INERTIA_CM4, 1e12, 1, 1e-6))
    assert found == pytest.approx(FORCE_N * 2 / 4.5, rel=1e-6)


def test_rigid_beam_on_two_coupled_springs():
    # It turns about the top bearing, so the springs give way in the ratio of their levers, 2 to 1.
    k22, k12, k11 = 5e-8, 1e-8, 2e-8
    neck_over_pintle = (k22 - 2 * k12) / (2 * k11 - k12)
    expected = FORCE_N * 6 / (8 + 4 * neck_over_pintle)
    found = reaction((0, 4, 8), inertias=(1e15,) * 4, compliances=(k22, k12, k11))
    assert found == pytest.approx(expected, rel=1e-6)


def test_greatest_moment_and_shear_of_a_propped_cantilever():
    supports = (0, 3 / 8 * FORCE_N, HEIGHT_M, 5 / 8 * FORCE_N)
    in_span = rudder_greatest_moment(*EVEN_LOAD, *supports, 0, 3)
    at_root = rudder_greatest_moment(*EVEN_LOAD, *supports, 0, HEIGHT_M)
    assert in_span == pytest.approx(9 / 128 * FORCE_N * HEIGHT_M)
    assert at_root == pytest.approx(FORCE_N * HEIGHT_M / 8)
    assert rudder_greatest_shear(*EVEN_LOAD, *supports) == pytest.approx(5 / 8 * FORCE_N)


def test_greatest_shear_is_found_just_above_a_bearing():
    # A 1 m overhang takes a quarter of the load; the pintle's reaction then reverses the shear.
    shear = rudder_greatest_shear(*EVEN_LOAD, 1, 2 / 3 * FORCE_N, HEIGHT_M, FORCE_N / 3)
    assert shear == pytest.approx((2 / 3 - 1 / 4) * FORCE_N)


@pytest.mark.parametrize("heights", [(3, 2, 6), (4.2, 5, 6), (0, 6, 5), (0, 3, 3.5)])
def test_bearings_out_of_order_are_referred(heights):
    with pytest.raises(Refer, match="order"):
        reaction(heights)


def test_load_step_outside_the_blade_is_referred():
    with pytest.raises(Refer, match="within the blade"):
        reaction((0, 5, 7), load=(HEIGHT_M, HEIGHT_M, FORCE_N, 0))
