"""The probabilistic subdivision index of a cargo ship, BV NR467 Pt B Ch 3 App 3 [1.4] and [1.5].

Symbols are the book's. Lengths along the ship are fractions of the subdivision length.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from itertools import combinations

from hullwatch.engine.procedures import Missing, Refer, procedure

_J_MAX = 10 / 33
_J_KN = 5 / 33
_P_K = 11 / 12
_LONGEST_DAMAGE_M = 60.0
_L_STAR_M = 260.0
_B_0 = 2 * (_P_K / _J_KN - (1 - _P_K) / (_J_MAX - _J_KN))
_TERMINAL_TOLERANCE_M = 0.005

Span = tuple[float, float]


class DamageDistribution:
    """How likely a collision is to open a given stretch of one ship."""

    def __init__(self, length_m: float) -> None:
        scaled_m = min(length_m, _L_STAR_M)
        j_m = min(_J_MAX, _LONGEST_DAMAGE_M / scaled_m)
        root = math.sqrt(1 + (1 - 2 * _P_K) * _B_0 * j_m + _B_0**2 * j_m**2 / 4)
        self.j_k = (j_m / 2 + (1 - root) / _B_0) * scaled_m / length_m
        self.j_m = j_m * scaled_m / length_m
        tail = (1 - _P_K) / (self.j_m - self.j_k)
        self.b11 = 4 * tail / self.j_k - 2 * _P_K / self.j_k**2
        self.b12 = _B_0 if length_m <= _L_STAR_M else 2 * (_P_K / self.j_k - tail)
        self.b21 = -2 * tail / (self.j_m - self.j_k)
        self.b22 = -self.b21 * self.j_m

    def within(self, x1: float, x2: float, b_over_breadth: float) -> float:
        """p times r: the damage lies between x1 and x2 and goes no deeper than b."""
        j, j_b = x2 - x1, b_over_breadth / 15
        if j <= 0:
            return 0.0
        p = self._short_damages(j, min(j, self.j_k)) + self._long_damages(j)
        g1 = self.b11 * j_b**2 / 2 + self.b12 * j_b
        g = self._short_damages(j, min(j, j_b))
        if x1 == 0 and x2 == 1:
            p, g = 1, g1
        elif x1 == 0 or x2 == 1:
            p, g = (p + j) / 2, (g + g1 * j) / 2
        c = 12 * j_b * (-45 * j_b + 4)
        return p - (1 - c) * (p - g)

    def of_zones(self, ends: list[float], barriers: Span) -> float:
        """p_i: the damage opens every zone between these ends, and stops between two barriers."""

        def share(x1: float, x2: float) -> float:
            return self.within(x1, x2, barriers[1]) - self.within(x1, x2, barriers[0])

        # With one or two zones the surplus terms span no length, and vanish.
        return (
            share(ends[0], ends[-1])
            - share(ends[0], ends[-2])
            - share(ends[1], ends[-1])
            + share(ends[1], ends[-2])
        )

    def _short_damages(self, j: float, up_to: float) -> float:
        """The form that p1, G2 and the first three terms of p2 share."""
        b11, b12 = self.b11, self.b12
        return -b11 * up_to**3 / 3 + (b11 * j - b12) * up_to**2 / 2 + b12 * j * up_to

    def _long_damages(self, j: float) -> float:
        """The last three terms of p2."""
        j_k, j_n = self.j_k, max(min(j, self.j_m), self.j_k)
        return (
            -self.b21 * (j_n**3 - j_k**3) / 3
            + (self.b21 * j - self.b22) * (j_n**2 - j_k**2) / 2
            + self.b22 * j * (j_n - j_k)
        )


def _overlap(one: Span, other: Span) -> bool:
    return min(one[1], other[1]) - max(one[0], other[0]) > 1e-9


def _fraction(x_m: float, length_m: float) -> float:
    if x_m > length_m + _TERMINAL_TOLERANCE_M:
        raise Refer(f"A flooding case ends at {x_m:g} m, beyond the subdivision length")
    return 1.0 if x_m > length_m - _TERMINAL_TOLERANCE_M else x_m / length_m


@procedure
def partial_subdivision_index(
    draught: str,
    draughts: Sequence[str],
    aft_ends_m: Sequence[float],
    fore_ends_m: Sequence[float],
    outer_barriers_m: Sequence[float],
    inner_barriers_m: Sequence[float],
    lower_height_factors: Sequence[float],
    upper_height_factors: Sequence[float],
    survival_factors: Sequence[float],
    length_m: float,
    breadth_m: float,
) -> float:
    """The sum of p v s at one draught. The ends of all the cases mark out the zones."""
    if draught not in draughts:
        raise Missing(f"flooding_cases at the {draught} draught")
    distribution = DamageDistribution(length_m)
    zone_ends = sorted({_fraction(x, length_m) for x in (*aft_ends_m, *fore_ends_m)})
    sections: dict[Span, list[tuple[Span, Span]]] = defaultdict(list)
    index = 0.0
    for case in (case for case, each in enumerate(draughts) if each == draught):
        x1, x2 = _fraction(aft_ends_m[case], length_m), _fraction(fore_ends_m[case], length_m)
        barriers = (
            min(outer_barriers_m[case] / breadth_m, 0.5),
            min(inner_barriers_m[case] / breadth_m, 0.5),
        )
        heights = lower_height_factors[case], upper_height_factors[case]
        if x1 >= x2 or barriers[0] > barriers[1] or heights[0] > heights[1]:
            raise Refer(f"The limits of the case from {aft_ends_m[case]:g} m are out of order")
        sections[x1, x2].append((barriers, heights))
        p = distribution.of_zones([x for x in zone_ends if x1 <= x <= x2], barriers)
        index += p * (heights[1] - heights[0]) * survival_factors[case]
    for (x1, x2), cases in sections.items():
        if any(all(map(_overlap, one, other)) for one, other in combinations(cases, 2)):
            raise Refer(
                f"Two cases from {x1 * length_m:g} to {x2 * length_m:g} m at the {draught} draught "
                "count the same damage. Keep the one with the least survival factor"
            )
    return index
