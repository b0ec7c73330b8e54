"""Fatigue damage under a Weibull spread of stress ranges (BV Ch 7 Sec 4 [3.1.1])."""

import math

from hullwatch.engine.procedures import procedure

_LOG_OF_ODDS = -math.log(1e-5)  # the reference range is exceeded once in 100,000 cycles
_KNEE_CYCLES = 1e7
_COMPLETE_BEYOND = 200.0


def lower_gamma(order: float, limit: float) -> float:
    """The integral of t ** (order - 1) * exp(-t) from 0 to `limit`, by its power series."""
    if limit > _COMPLETE_BEYOND:
        return math.gamma(order)
    total = term = 1 / order
    count = 0
    while term > 1e-16 * total:
        count += 1
        term *= limit / (order + count)
        total += term
    return total * math.pow(limit, order) * math.exp(-limit)


@procedure
def damage_per_cycle(notch_range_mpa: float, shape: float, curve_constant: float) -> float:
    """Dij over Nt, for an S-N curve whose slope turns from 3 to 5 at ten million cycles."""
    if notch_range_mpa < 1e-6:
        return 0.0
    knee_mpa = math.cbrt(curve_constant / _KNEE_CYCLES)
    knee = math.pow(knee_mpa / notch_range_mpa, shape) * _LOG_OF_ODDS
    above_knee = math.gamma(3 / shape + 1) - lower_gamma(3 / shape + 1, knee)
    below_knee = lower_gamma(5 / shape + 1, knee) * math.pow(knee, -2 / shape)
    scale = notch_range_mpa**3 / (curve_constant * math.pow(_LOG_OF_ODDS, 3 / shape))
    return scale * (above_knee + below_knee)
