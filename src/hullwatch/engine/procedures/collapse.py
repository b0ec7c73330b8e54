"""Ultimate bending moment of a hull section by increments of curvature (NR467 Pt B Ch 6 App 1)."""

from collections.abc import Callable, Sequence

import numpy as np

from hullwatch.engine.procedures.load_shortening import Array
from hullwatch.engine.procedures.section_elements import Elements

STEPS_TO_FIRST_YIELD = 50
LEAST_RANGE = 3  # times the curvature at first yield; the search goes on while the moment rises
GREATEST_RANGE = 30
COLLAPSED_SHARE = 0.95  # of the peak: the curve has turned for good
LEVEL_RISE = 1e-3  # over one yield curvature: the curve has flattened


def _forces_mn(groups: Sequence[Elements], curvature: float, axis_m: float) -> Array:
    """Force in each element, tension positive. Hogging curvature is positive."""
    forces = []
    for group in groups:
        strain = curvature * (group.z_m - axis_m) * group.young_mpa / group.yield_mpa
        stress = np.clip(strain, -1, 1) * group.yield_mpa
        if group.shortened_mpa is not None:
            buckled = group.shortened_mpa(np.maximum(-strain, 1e-12))
            stress = np.where(strain < 0, -buckled, stress)
        forces.append(stress * group.area_m2)
    return np.concatenate(forces)


def _balance(excess: Callable[[float], float], start: float, step: float, small: float) -> float:
    """The root next to `start` of a function that is positive below its roots."""
    near, at_near = start, excess(start)
    if abs(at_near) <= small:
        return start
    step = step if at_near > 0 else -step
    far, at_far = near + step, excess(near + step)
    while at_near * at_far > 0:
        near, at_near, step = far, at_far, 2 * step
        far, at_far = near + step, excess(near + step)
    for _ in range(100):  # false position, Illinois variant
        if abs(at_far) <= small:
            return far
        guess = far - at_far * (far - near) / (at_far - at_near)
        at_guess = excess(guess)
        near, at_near = (far, at_far) if at_guess * at_far < 0 else (near, at_near / 2)
        far, at_far = guess, at_guess
    raise ArithmeticError("the forces on the section do not balance")


def ultimate_moment_knm(
    groups: Sequence[Elements], hogging: bool, steps: int = STEPS_TO_FIRST_YIELD
) -> float:
    """The peak of the curve of moment against curvature, as a magnitude."""
    z_m, area_m2, yield_mpa, young_mpa = (
        np.concatenate([getattr(group, field) for group in groups])
        for field in ("z_m", "area_m2", "yield_mpa", "young_mpa")
    )
    depth_m = float(np.ptp(z_m))
    if depth_m < 1e-6:
        return 0.0
    axis_m = float(np.average(z_m, weights=area_m2 * young_mpa))
    first_yield = 1 / float(np.max(np.abs(z_m - axis_m) * young_mpa / yield_mpa))
    small_mn = 1e-7 * float(area_m2 @ yield_mpa)
    sign = 1 if hogging else -1
    moments = [0.0]
    for step in range(1, GREATEST_RANGE * steps + 1):
        curvature = sign * first_yield * step / steps

        def excess_mn(axis: float, curvature: float = curvature) -> float:
            return sign * float(_forces_mn(groups, curvature, axis).sum())

        axis_m = _balance(excess_mn, axis_m, depth_m / 200, small_mn)
        moments.append(1000 * abs(float(_forces_mn(groups, curvature, axis_m) @ (z_m - axis_m))))
        if moments[-1] < COLLAPSED_SHARE * max(moments):
            break
        if step >= LEAST_RANGE * steps and moments[-1] < (1 + LEVEL_RISE) * moments[-1 - steps]:
            break
    return max(moments)
