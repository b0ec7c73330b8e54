"""Areas, peaks and intercepts of a righting lever curve given as points.

What a curve does between its points is not known. Each result is therefore worked out twice, with
straight lines and with a smooth curve, and the caller asks for the "least" or the "most".
"""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from hullwatch.engine.procedures import Missing, Refer, procedure

_PIECES_PER_STEP = 40
_ANGLE_NOISE_DEG = 1e-9
_BOUNDS = {"least": min, "most": max}

Point = tuple[float, float]


@dataclass(frozen=True)
class _Curve:
    """Straight lines through points in order of heel."""

    heels: list[float]
    levers: list[float]

    @classmethod
    def through(cls, heels_deg: Sequence[float], levers_m: Sequence[float]) -> _Curve:
        points = sorted(set(zip(heels_deg, levers_m, strict=True)))
        heels = [heel for heel, _ in points]
        if len(set(heels)) < len(heels):
            raise Refer("The GZ curve has two levers at one angle")
        if 0 not in heels:
            raise Missing("gz_curves at 0 deg")
        return cls(heels, [lever for _, lever in points])

    def require(self, start: float, end: float, widest_step: float) -> None:
        """Stop unless the points cover these angles closely enough to judge."""
        if end > self.heels[-1] + _ANGLE_NOISE_DEG:
            raise Missing(f"gz_curves up to {end:.4g} deg")
        for low, high in pairwise(self.heels):
            if high > start and low < end and high - low > widest_step + _ANGLE_NOISE_DEG:
                raise Refer(
                    f"The GZ curve has no point between {low:g} and {high:g} degrees. "
                    f"Give it in steps of {widest_step:g} degrees or less"
                )

    def lever_at(self, heel: float) -> float:
        right = min(bisect_left(self.heels, heel), len(self.heels) - 1)
        if self.heels[right] <= heel:
            return self.levers[right]
        share = (heel - self.heels[right - 1]) / (self.heels[right] - self.heels[right - 1])
        return self.levers[right - 1] + share * (self.levers[right] - self.levers[right - 1])

    def between(self, start: float, end: float) -> list[Point]:
        inside = slice(bisect_right(self.heels, start), bisect_left(self.heels, end))
        return [
            (start, self.lever_at(start)),
            *zip(self.heels[inside], self.levers[inside], strict=True),
            (end, self.lever_at(end)),
        ]

    def area_above(self, lever: float, start: float, end: float) -> float:
        """Signed area in m rad between the curve and a constant lever."""
        if end <= start:
            return 0.0
        strips = pairwise(self.between(start, end))
        return math.radians(
            math.fsum((x1 - x0) * ((y0 + y1) / 2 - lever) for (x0, y0), (x1, y1) in strips)
        )

    def intercepts(self, lever: float) -> tuple[float, float]:
        """Where, from upright, the curve reaches a lever and falls below it; infinite for never."""
        first = 0.0 if self.lever_at(0) >= lever else math.inf
        for (x0, y0), (x1, y1) in pairwise(self.between(0, self.heels[-1])):
            if (y0 < lever) != (y1 < lever):
                crossing = x0 + (lever - y0) / (y1 - y0) * (x1 - x0)
                if y1 < lever:
                    return first, crossing
                first = crossing
        return first, math.inf

    def both_sides(self) -> _Curve:
        """Carried to windward by symmetry; an upright lever is a weight off the centreline."""
        upright = self.lever_at(0)
        mirrored = [
            (-heel, 2 * upright * math.cos(math.radians(heel)) - lever)
            for heel, lever in zip(self.heels[::-1], self.levers[::-1], strict=True)
            if -heel < self.heels[0]
        ]
        return _Curve(
            [heel for heel, _ in mirrored] + self.heels,
            [lever for _, lever in mirrored] + self.levers,
        )

    def smooth(self) -> _Curve:
        """Cubic pieces, with the slope at each point from a parabola through its neighbours."""
        if len(self.heels) < 3:
            return self
        slopes = [self._slope(index) for index in range(len(self.heels))]
        heels, levers = [], []
        for index, (low, high) in enumerate(pairwise(self.heels)):
            rise = self.levers[index + 1] - self.levers[index]
            bend_low, bend_high = (s * (high - low) - rise for s in slopes[index : index + 2])
            for piece in range(_PIECES_PER_STEP):
                t = piece / _PIECES_PER_STEP
                bulge = t * (1 - t) * ((1 - t) * bend_low - t * bend_high)
                heels.append(low + t * (high - low))
                levers.append(self.levers[index] + t * rise + bulge)
        return _Curve([*heels, self.heels[-1]], [*levers, self.levers[-1]])

    def readings(self) -> tuple[_Curve, _Curve]:
        return self, self.smooth()

    def _slope(self, index: int) -> float:
        first = min(max(index - 1, 0), len(self.heels) - 3)
        x0, x1, x2 = self.heels[first : first + 3]
        y0, y1, y2 = self.levers[first : first + 3]
        chord = (y1 - y0) / (x1 - x0)
        curvature = ((y2 - y1) / (x2 - x1) - chord) / (x2 - x0)
        return chord + curvature * (2 * self.heels[index] - x0 - x1)


@procedure
def gz_area(
    heels_deg: Sequence[float],
    levers_m: Sequence[float],
    from_deg: float,
    to_deg: float,
    widest_step_deg: float,
    bound: str,
) -> float:
    """Area under the curve in m rad; zero where the range is empty."""
    curve = _Curve.through(heels_deg, levers_m)
    curve.require(from_deg, to_deg, widest_step_deg)
    return _BOUNDS[bound](each.area_above(0, from_deg, to_deg) for each in curve.readings())


@procedure
def gz_greatest(
    heels_deg: Sequence[float],
    levers_m: Sequence[float],
    from_deg: float,
    to_deg: float,
    widest_step_deg: float,
    enough_m: float,
    bound: str,
) -> float:
    """Greatest lever in a range, which the curve need cover only until it is enough or falling."""
    if to_deg < from_deg:
        return 0.0
    curve = _Curve.through(heels_deg, levers_m)
    curve.require(0, from_deg, widest_step_deg)
    end = min(to_deg, curve.heels[-1])
    points = curve.between(from_deg, end)
    reached = next((heel for heel, lever in points if lever >= enough_m), None)
    falling = len(curve.levers) > 1 and curve.levers[-1] < curve.levers[-2]
    if reached is None and end < min(to_deg, 90) and not falling:
        raise Missing("gz_curves past the maximum")
    highest = max(points, key=lambda point: point[1])[0]
    curve.require(from_deg, min(highest + 1, end) if reached is None else reached, widest_step_deg)
    return _BOUNDS[bound](
        max(lever for _, lever in each.between(from_deg, end)) for each in curve.readings()
    )


@procedure
def gz_peak_angle(
    heels_deg: Sequence[float],
    levers_m: Sequence[float],
    to_deg: float,
    widest_step_deg: float,
    bound: str,
) -> float:
    """Heel of the first positive maximum: an "estimate", or the points either side of it."""
    curve = _Curve.through(heels_deg, levers_m)
    upright = curve.heels.index(0)
    heels, levers = curve.heels[upright:], curve.levers[upright:]
    last_rise = 0
    for index in range(1, len(heels)):
        if levers[index] > levers[index - 1]:
            last_rise = index
        elif 0 < levers[index - 1] > levers[index]:
            earliest, latest = heels[max(last_rise - 1, 0)], heels[index]
            curve.require(0, min(latest, 30, to_deg), widest_step_deg)
            top = curve.smooth().between(earliest, latest)
            estimate = max(top, key=lambda point: point[1])[0]
            break
    else:
        curve.require(0, min(30, to_deg), widest_step_deg)
        if max(levers) <= 0:
            return 0.0
        earliest, estimate, latest = heels[max(last_rise - 1, 0)], heels[last_rise], heels[-1]
    return min({"least": earliest, "estimate": estimate, "most": latest}[bound], to_deg)


@procedure
def gz_intercept(
    heels_deg: Sequence[float], levers_m: Sequence[float], lever_m: float, widest_step_deg: float
) -> float:
    """Heel under a steady lever; the last angle of a curve that never reaches it."""
    curve = _Curve.through(heels_deg, levers_m)
    heel = max(each.intercepts(lever_m)[0] for each in curve.readings())
    curve.require(0, 30 if math.isinf(heel) else heel, widest_step_deg)
    return min(heel, curve.heels[-1])


@procedure
def gust_energy(
    heels_deg: Sequence[float],
    levers_m: Sequence[float],
    gust_lever_m: float,
    from_deg: float,
    to_deg: float,
    widest_step_deg: float,
) -> float:
    """Area a: below the gust lever and above the curve, from the end of the roll to windward."""
    given = _Curve.through(heels_deg, levers_m)
    if from_deg < given.heels[0]:
        given.require(0, -from_deg, widest_step_deg)
    curve = given.both_sides()
    areas = []
    for each in curve.readings():
        end = min(each.intercepts(gust_lever_m)[0], to_deg)
        curve.require(from_deg, end, widest_step_deg)
        areas.append(abs(each.area_above(gust_lever_m, from_deg, end)))
    return max(areas)


@procedure
def gust_reserve(
    heels_deg: Sequence[float],
    levers_m: Sequence[float],
    gust_lever_m: float,
    to_deg: float,
    widest_step_deg: float,
) -> float:
    """Area b: above the gust lever and below the curve, up to an angle or the second intercept."""
    curve = _Curve.through(heels_deg, levers_m)
    areas = []
    for each in curve.readings():
        first, second = each.intercepts(gust_lever_m)
        curve.require(0, min(second, to_deg), widest_step_deg)
        areas.append(each.area_above(gust_lever_m, first, min(second, to_deg)))
    return min(areas)
