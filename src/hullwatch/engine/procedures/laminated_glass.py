"""Equivalent thickness of glass plies that act together, BV Pt B Ch 8 Sec 10 [3.3.7]."""

from collections.abc import Sequence
from functools import reduce
from math import sqrt

from hullwatch.engine.procedures import Missing, procedure


@procedure
def bonded_plies_thickness(
    numbers: Sequence[str],
    thicknesses_mm: Sequence[float],
    interlayer_mm: float,
    shear_modulus_mpa: float,
    glass_modulus_mpa: float,
    span_mm: float,
) -> float:
    """Joins the plies one at a time from the outside; each result is the next step's first ply."""

    def join(first_mm: float, second_mm: float) -> float:
        centres_mm = 0.5 * (first_mm + second_mm) + interlayer_mm
        first_lever_mm = centres_mm * second_mm / (first_mm + second_mm)
        second_lever_mm = centres_mm - first_lever_mm
        inertia_mm3 = first_mm * first_lever_mm**2 + second_mm * second_lever_mm**2
        slip = 9.6 * glass_modulus_mpa * inertia_mm3 * interlayer_mm
        transfer = 1 / (1 + slip / (shear_modulus_mpa * centres_mm**2 * span_mm**2))
        cube_mm3 = first_mm**3 + second_mm**3 + 12 * transfer * inertia_mm3
        depth_mm = max(
            first_mm + 2 * transfer * first_lever_mm, second_mm + 2 * transfer * second_lever_mm
        )
        return sqrt(cube_mm3 / depth_mm)

    if shear_modulus_mpa <= 0:
        raise Missing("interlayer_shear_mpa")
    return reduce(join, _from_outside(numbers, thicknesses_mm))


def _from_outside(numbers: Sequence[str], thicknesses_mm: Sequence[float]) -> Sequence[float]:
    if len(thicknesses_mm) == 2:  # The formula is symmetric, so two plies may have any names.
        return thicknesses_mm
    by_number = dict(zip(numbers, thicknesses_mm, strict=True))
    order = [str(number) for number in range(1, len(thicknesses_mm) + 1)]
    if not order or set(order) != set(by_number):
        raise Missing("window_plies numbered from 1")
    return [by_number[number] for number in order]
