from dataclasses import replace

import numpy as np
import pytest

from hullwatch.engine.procedures import Missing
from hullwatch.engine.procedures import load_shortening as curves
from hullwatch.engine.procedures.collapse import ultimate_moment_knm
from hullwatch.engine.procedures.section_elements import Longitudinal, Plate, divide

YIELD_MPA = 315.0


def box(deck_mm, other_mm, spacing_m, web_mm, span_m):
    """Half a box 6 m wide and 3 m deep, with flat bars 150 mm high under deck and on bottom.

    Its sides are framed transversely.
    """
    lines = [(3j, 3 + 3j, deck_mm), (0j, 3 + 0j, other_mm), (3 + 0j, 3 + 3j, other_mm)]
    plates = [
        Plate(n, start, end, 0, mm, YIELD_MPA, 206000, n == 2, spacing_m, span_m, 2)
        for n, (start, end, mm) in enumerate(lines)
    ]
    bars = [
        Longitudinal(n, y + z, rise, 150, web_mm, 0, 0, False, 1, YIELD_MPA, span_m, 2)
        for n, z, rise in ((0, 3j, -1), (1, 0j, 1))
        for y in np.arange(spacing_m / 2, 3 - 0.7 * spacing_m, spacing_m)
    ]
    return plates, bars


def plastic_moment_knm(groups):
    z_m = np.concatenate([group.z_m for group in groups])
    area_m2 = np.concatenate([group.area_m2 for group in groups])
    return 1000 * YIELD_MPA * min(area_m2 @ np.abs(z_m - axis) for axis in z_m)


def test_dividing_keeps_area_and_centroid():
    groups = divide(*box(10, 14, 0.6, 12, 3), True)
    bars_m2 = 2 * 4 * 0.15 * 0.012
    assert sum(group.area_m2.sum() for group in groups) == pytest.approx(0.228 + 2 * bars_m2)
    moment_m3 = 0.06 * 3 + 0.084 * 1.5 + bars_m2 * 3
    assert sum(group.area_m2 @ group.z_m for group in groups) == pytest.approx(moment_m3)


@pytest.mark.parametrize("hogging", [True, False])
def test_capacity_tends_to_the_plastic_moment_as_members_get_stocky(hogging):
    shares = []
    for mm, spacing_m, span_m in ((8, 0.75, 4), (14, 0.6, 2), (40, 0.3, 0.3)):
        groups = divide(*box(mm, mm, spacing_m, mm, span_m), True)
        shares.append(ultimate_moment_knm(groups, hogging) / plastic_moment_knm(groups))
    assert shares == sorted(shares)
    assert shares[0] < 0.75
    assert 0.99 < shares[-1] <= 1


def test_neutral_axis_moves_to_balance_a_lopsided_section():
    plates = [replace(plate, transverse=True) for plate in box(30, 40, 0.1, 40, 0.3)[0]]
    # Deck 0.18, sides 0.24 and bottom 0.24 m2: the area is halved 1.125 m above the bottom.
    plastic_m3 = 0.18 * 1.875 + 0.24 * 1.125 + 0.08 * (1.875**2 + 1.125**2) / 2
    found = ultimate_moment_knm(divide(plates, [], True), hogging=False)
    assert found == pytest.approx(1000 * YIELD_MPA * plastic_m3, rel=0.004)


def test_capacity_converges_as_the_step_shrinks():
    groups = divide(*box(10, 14, 0.6, 12, 3), True)
    finest = ultimate_moment_knm(groups, False, steps=400)
    errors = [1 - ultimate_moment_knm(groups, False, steps=n) / finest for n in (2, 10, 50, 200)]
    assert np.diff(errors).max() < 1e-6
    assert errors[0] > 0.01
    assert -1e-6 < errors[2] < 0.003  # the step in use errs on the safe side
    assert errors[3] < 0.001


@pytest.mark.parametrize("kept", [0, 5])
def test_no_capacity_is_given_where_longitudinals_were_left_out(kept):
    plates, bars = box(10, 14, 0.6, 12, 3)
    with pytest.raises(Missing, match="section_longitudinals"):
        divide(plates, bars[:kept], True)


def test_a_seam_is_no_hard_corner():
    (deck, *others), bars = box(10, 14, 0.6, 12, 3)
    seam = 1.4 + 3j
    strakes = [replace(deck, end=seam), *others, replace(deck, number=3, start=seam)]
    whole, seamed = (divide(plates, bars, True) for plates in ([deck, *others], strakes))
    assert ultimate_moment_knm(seamed, False) == pytest.approx(
        ultimate_moment_knm(whole, False), rel=1e-3
    )


def plating(thickness_mm, spacing_mm, span_mm):
    values = (YIELD_MPA, 206000, thickness_mm, spacing_mm, span_mm)
    return curves.Plating(*(np.array([float(value)]) for value in values))


def stiffener(shape, is_tee=0):
    return curves.Stiffeners(plating(13, 750, 3000), *(np.array([v]) for v in (*shape, is_tee, 1)))


# Worked from [1.3.4] to [1.3.7] in the book's own units: column, torsion, web.
@pytest.mark.parametrize(
    ("bar", "strain", "expected_mpa"),
    [
        (stiffener((220, 10, 0, 0)), 0.5, (138.44, 144.05, 143.67)),
        (stiffener((220, 10, 0, 0)), 1.5, (192.88, 206.78, 204.48)),
        (stiffener((400, 7, 60, 9), is_tee=1), 1.5, (226.53, 204.5, 209.79)),
        (stiffener((150, 8, 90, 8)), 1.5, (181.77, 221.16, 223.04)),
    ],
)
def test_each_mode_of_a_stiffener(bar, strain, expected_mpa):
    modes = curves.stiffener_modes_mpa(np.array([strain]), bar, narrow_column=False)
    assert modes[:, 0] == pytest.approx(expected_mpa, abs=0.01)


def test_transversely_framed_and_curved_panels():
    at_yield = np.array([1.0])
    # beta = 2.4440, so 315 (0.25 x 0.71135 + 0.075 x 1.16742 ** 2).
    assert curves.flat_panel_mpa(at_yield, plating(12, 750, 3000)) == pytest.approx(88.22, abs=0.01)
    # K3 = 150.81 and the Euler stress 1010.8, so 315 (1 - 315 / 4043.2).
    curved = curves.curved_panel_mpa(at_yield, plating(12, 750, 2000), np.array([1500.0]))
    assert curved == pytest.approx(290.46, abs=0.02)


def test_stocky_transverse_panel_follows_the_printed_curve_in_the_strict_reading():
    # beta = 0.78208, so 315 (0.25 x 0.83329 + 0.075 x 2.63492 ** 2), or 0.25 x 1 at full width.
    at_yield, panel = np.array([1.0]), plating(30, 600, 2400)
    assert curves.flat_panel_mpa(at_yield, panel, True) == pytest.approx(229.65, abs=0.02)
    assert curves.flat_panel_mpa(at_yield, panel, False) == pytest.approx(242.77, abs=0.02)


@pytest.mark.parametrize("narrow_column", [True, False])
def test_curves_are_continuous_and_never_above_yield(narrow_column):
    strain = np.linspace(1e-6, 8, 80001)
    stresses = np.vstack(
        [
            curves.stiffener_modes_mpa(strain, stiffener((300, 8, 0, 0)), narrow_column),
            curves.stiffener_modes_mpa(strain, stiffener((100, 6, 50, 6)), narrow_column),
            curves.flat_panel_mpa(strain, plating(12, 750, 800)),
            curves.curved_panel_mpa(strain, plating(8, 750, 2000), np.array([4000.0])),
        ]
    )
    assert np.abs(np.diff(stresses)).max() < 1.01e-4 * YIELD_MPA
    assert 0 < stresses.min() <= stresses.max() <= YIELD_MPA
