"""Results against curves whose areas and intercepts are known in closed form."""

import random
from math import asin, cos, degrees, radians, sin

import pytest

from hullwatch.engine.procedures import Missing, Refer
from hullwatch.engine.procedures.gz_curve import (
    gust_energy,
    gust_reserve,
    gz_area,
    gz_greatest,
    gz_intercept,
    gz_peak_angle,
)


def sampled(lever, heels):
    heels = list(heels)
    random.Random(1).shuffle(heels)
    return heels, [lever(radians(heel)) for heel in heels]


def sine(heel):
    return 0.6 * sin(2 * heel)


def wall_sided(heel):
    return sin(heel) * (0.2 + 2 * (sin(heel) / cos(heel)) ** 2)


def sine_area(start_deg, end_deg, lever_m=0):
    start, end = radians(start_deg), radians(end_deg)
    return 0.3 * (cos(2 * start) - cos(2 * end)) - lever_m * (end - start)


@pytest.mark.parametrize("step", [1, 5, 10])
def test_area_is_close_to_the_integral(step):
    curve = sampled(sine, range(0, 61, step))
    assert 0.989 * sine_area(0, 33) < gz_area(*curve, 0, 33, 10, "least") <= sine_area(0, 33)
    assert gz_area(*curve, 0, 33, 10, "most") == pytest.approx(sine_area(0, 33), rel=2e-3)


def test_straight_lines_do_not_flatter_a_hollow_curve():
    end = radians(30)
    exact = 0.2 * (1 - cos(end)) + 2 * (1 / cos(end) + cos(end) - 2)
    curve = sampled(wall_sided, range(0, 41, 10))
    assert gz_area(*curve, 0, 30, 10, "most") > 1.07 * exact
    assert 0.98 * exact < gz_area(*curve, 0, 30, 10, "least") <= exact


@pytest.mark.parametrize(
    ("heels", "stop"),
    [
        ([], Missing),
        ([0], Missing),
        ([0, 10, 20, 29.9], Missing),
        ([5, 10, 20, 30], Missing),
        ([-30, -20, -10, 0], Missing),
        ([0, 15, 30], Refer),
        ([0, 10, 20, 40], Refer),
    ],
)
def test_short_or_coarse_curves_give_no_value(heels, stop):
    curve = sampled(sine, heels)
    with pytest.raises(stop):
        gz_area(*curve, 0, 30, 10, "least")
    with pytest.raises(stop):
        gz_peak_angle(*curve, 180, 10, "estimate")
    with pytest.raises(stop):
        gz_greatest(*curve, 30, 180, 10, 0.2, "least")


def test_wide_steps_beyond_the_angles_needed_do_no_harm():
    curve = sampled(sine, [0, 10, 20, 30, 45, 60, 90])
    assert gz_area(*curve, 0, 30, 10, "least") == pytest.approx(0.15, rel=0.011)
    assert gz_greatest(*curve, 30, 180, 10, 0.2, "least") == pytest.approx(0.6)


def test_two_levers_at_one_angle_are_referred():
    with pytest.raises(Refer):
        gz_area([0, 10, 10, 20], [0, 0.1, 0.3, 0.4], 0, 20, 10, "least")


def test_peak_is_found_between_points():
    curve = sampled(lambda heel: sin(heel * 90 / 37), range(0, 61, 10))
    assert gz_peak_angle(*curve, 180, 10, "estimate") == pytest.approx(37, abs=1.5)
    assert [gz_peak_angle(*curve, 180, 10, bound) for bound in ("least", "most")] == [30, 50]


def test_a_level_stretch_or_a_loll_is_not_a_peak():
    heels = [0, 10, 20, 30, 40, 50]
    assert gz_peak_angle(heels, [0, 0.1, 0.1, 0.3, 0.4, 0.3], 180, 10, "least") == 30
    assert gz_peak_angle(heels, [0, -0.02, 0.1, 0.3, 0.4, 0.3], 180, 10, "least") == 30
    assert gz_peak_angle(heels, [0, -0.1, -0.2, -0.3, -0.4, -0.5], 180, 10, "most") == 0


def test_weather_areas_of_a_sine_curve():
    curve = sampled(sine, range(0, 91, 2))
    first = degrees(asin(0.15 / 0.6)) / 2
    assert gz_intercept(*curve, 0.15, 10) == pytest.approx(first, rel=2e-3)
    assert gust_energy(*curve, 0.15, -20, 50, 10) == pytest.approx(
        -sine_area(-20, first, 0.15), rel=2e-3
    )
    for end, stops_at in [(50, 50), (89, 90 - first)]:
        assert gust_reserve(*curve, 0.15, end, 10) == pytest.approx(
            sine_area(first, stops_at, 0.15), rel=2e-3
        )


def test_a_listed_ship_is_mirrored_with_its_off_centre_weight():
    def listed(heel):
        return sine(heel) - 0.05 * cos(heel)

    one_side, both = (sampled(listed, range(start, 61, 5)) for start in (0, -40))
    assert gust_energy(*one_side, 0.1, -22, 50, 10) == pytest.approx(
        gust_energy(*both, 0.1, -22, 50, 10)
    )
