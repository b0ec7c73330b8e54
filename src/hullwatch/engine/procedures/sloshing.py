"""The search over filling levels for the worst sloshing load (BV Ch 5 Sec 6 [2.3], [2.4])."""

from itertools import pairwise

from hullwatch.engine.procedures import procedure

_STEPS_BETWEEN_CORNERS = 100


@procedure
def worst_sloshing_head(
    point_m: float, tank_height_m: float, lowest_m: float, highest_m: float, reference_m: float
) -> float:
    """The greatest still plus sloshing head, in m of liquid, over the resonant filling levels.

    Heights are above the tank's bottom. `reference_m` is the factored reference pressure as a head.
    """

    def head_m(filling_m: float) -> float:
        share = filling_m / tank_height_m
        alpha = min(share / 0.6, 1, (1 - share) / 0.3)
        peak = max(1 - 5 * abs(point_m / filling_m - 1), 0)
        return max(filling_m - point_m, 0) + alpha * peak * reference_m

    if not 0 < lowest_m < highest_m:
        return 0.0
    # The head has corners at these levels, and is smooth between them.
    corners = (point_m / 1.2, point_m, point_m / 0.8, 0.6 * tank_height_m, 0.7 * tank_height_m)
    edges = sorted({lowest_m, highest_m, *(c for c in corners if lowest_m < c < highest_m)})
    return max(
        head_m(low + (high - low) * step / _STEPS_BETWEEN_CORNERS)
        for low, high in pairwise(edges)
        for step in range(_STEPS_BETWEEN_CORNERS + 1)
    )
