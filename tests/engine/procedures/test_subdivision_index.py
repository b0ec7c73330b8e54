"""Properties that the damage probabilities must have, whatever the ship."""

from itertools import combinations, pairwise

import pytest

from hullwatch.engine.procedures import Missing, Refer
from hullwatch.engine.procedures.subdivision_index import (
    DamageDistribution,
    partial_subdivision_index,
)


def index(cases, length_m=150, draught="deepest"):
    """Each case is x1, x2, outer b, inner b, lower v, upper v, s."""
    columns = [list(column) for column in zip(*cases, strict=True)]
    return partial_subdivision_index(draught, ["deepest"] * len(cases), *columns, length_m, 20)


@pytest.mark.parametrize("length_m", [85, 198, 230, 260, 340])
def test_a_ship_that_survives_everything_attains_one(length_m):
    ends = [share * length_m for share in (0, 0.04, 0.15, 0.17, 0.5, 0.93, 1)]
    cases = [
        (*span, *barriers, *heights, 1)
        for span in combinations(ends, 2)
        for barriers in pairwise([0, 1.5, 4, 10])
        for heights in pairwise([0, 0.3, 1])
    ]
    assert index(cases, length_m) == pytest.approx(1)


@pytest.mark.parametrize("length_m", [100, 230, 340])
def test_damage_lengths_form_a_continuous_distribution(length_m):
    d = DamageDistribution(length_m)
    assert d.b11 * d.j_k**2 / 2 + d.b12 * d.j_k == pytest.approx(11 / 12)
    assert d.b11 * d.j_k + d.b12 == pytest.approx(d.b21 * d.j_k + d.b22)


def test_p_is_the_integral_of_the_density_of_damage_length():
    # Up to 198 m the density falls from 11 to 1.1 at 5/33, and to nothing at 10/33.
    def density(j):
        return 11 - 9.9 * j * 33 / 5 if j < 5 / 33 else max(0, 1.1 * (2 - j * 33 / 5))

    for zone in (0.05, 0.2, 0.5):
        lengths = [(step + 0.5) * zone / 5000 for step in range(5000)]
        expected = sum(density(j) * (zone - j) for j in lengths) * zone / 5000
        assert DamageDistribution(150).within(0.2, 0.2 + zone, 0.5) == pytest.approx(expected, 1e-5)


@pytest.mark.parametrize(
    "other",
    [(0, 30, 0, 10, 0, 1, 1), (0, 30, 2, 10, 0.5, 1, 1), (140, 151, 0, 10, 0, 1, 1)],
    ids=["repeated", "overlapping", "beyond the bow"],
)
def test_cases_that_would_inflate_the_index_are_referred(other):
    with pytest.raises(Refer):
        index([(0, 30, 0, 10, 0, 1, 1), other])


def test_penetration_counts_only_to_the_centreline():
    assert index([(0, 30, 0, 20, 0, 1, 1)]) == index([(0, 30, 0, 10, 0, 1, 1)])


def test_a_draught_without_cases_is_missing():
    with pytest.raises(Missing):
        index([(0, 30, 0, 10, 0, 1, 1)], draught="light")
