"""Load-end shortening curves of hull girder elements (BV NR467 Pt B Ch 6 App 1 [1.3]).

Each function gives the stress in N/mm2 of shortened elements, from their strain relative to the
yield strain. Lengths are in mm, so the book's powers of ten drop out.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

POISSON_RATIO = 0.3
STOCKY_SLENDERNESS = 1.25


@dataclass(frozen=True)
class Plating:
    """Plate panels: one value for each element in every array."""

    yield_mpa: Array
    young_mpa: Array
    thickness_mm: Array
    spacing_mm: Array
    span_mm: Array

    def slenderness(self, strain: Array, width_ratio: Array | None = None) -> Array:
        ratio = self.spacing_mm / self.thickness_mm if width_ratio is None else width_ratio
        return ratio * np.sqrt(strain * self.yield_mpa / self.young_mpa)

    def critical_mpa(self, strain: Array, euler_mpa: Array) -> Array:
        """Euler stress corrected for plasticity."""
        demand = self.yield_mpa * strain
        plastic = self.yield_mpa * (1 - demand / (4 * euler_mpa))
        return np.where(euler_mpa <= demand / 2, euler_mpa / strain, plastic)


@dataclass(frozen=True)
class Stiffeners:
    """Stiffeners with their attached plating. A flat bar has a flange of no width."""

    plating: Plating
    web_height_mm: Array
    web_mm: Array
    flange_width_mm: Array
    flange_mm: Array
    is_tee: Array
    web_sine: Array

    @cached_property
    def web_mm2(self) -> Array:
        return self.web_height_mm * self.web_mm

    @cached_property
    def flange_mm2(self) -> Array:
        return self.flange_width_mm * self.flange_mm

    @cached_property
    def torsional_euler_mpa(self) -> Array:
        """Ch 7 Sec 2 [4.3.3]."""
        h, tw, b, tf = self.web_height_mm, self.web_mm, self.flange_width_mm, self.flange_mm
        plating = self.plating
        angle = b**3 * h**2 / (12 * (b + h) ** 2)
        angle = angle * (tf * (b**2 + 2 * b * h + 4 * h**2) + 3 * tw * b * h)
        flanged = np.where(self.is_tee > 0, tf * b**3 * h**2 / 12, angle)
        sectorial = np.where(b > 0, flanged, h**3 * tw**3 / 36)
        polar = h**3 * tw / 3 + h**2 * b * tf
        st_venant = (h * tw**3 + np.where(b > 0, tf**3 * (b - 0.63 * tf), 0)) / 3
        spring = plating.young_mpa * plating.thickness_mm**3 / (2.73 * plating.spacing_mm)
        restraint = spring * plating.span_mm**4 / (np.pi**4 * plating.young_mpa * sectorial)
        waves = np.floor((1 + np.sqrt(1 + 4 * np.sqrt(restraint))) / 2)
        warping = np.pi**2 * sectorial / (polar * plating.span_mm**2)
        euler: Array = plating.young_mpa * (
            warping * (restraint / waves**2 + waves**2) + 0.385 * st_venant / polar
        )
        return euler

    def inertia_mm4(self, plate_width_mm: Array) -> Array:
        h, tp, tf = self.web_height_mm, self.plating.thickness_mm, self.flange_mm
        plate, web, flange = plate_width_mm * tp, self.web_mm2, self.flange_mm2
        first = -plate * tp / 2 + web * h / 2 + flange * (h + tf / 2)
        second = plate * tp**2 / 3 + web * h**2 / 3 + flange * (tf**2 / 12 + (h + tf / 2) ** 2)
        return np.asarray((second - first**2 / (plate + web + flange)) * self.web_sine**2)


def effective_share(slenderness: Array) -> Array:
    beta = np.maximum(slenderness, STOCKY_SLENDERNESS)
    return np.asarray(2.25 / beta - 1.25 / beta**2)


def stiffener_modes_mpa(strain: Array, bars: Stiffeners, narrow_column: bool) -> Array:
    """Beam column, torsional and web buckling, a row each ([1.3.4] to [1.3.7]).

    With `narrow_column` the column's inertia takes plating of width s / beta instead of b_E.
    """
    plating = bars.plating
    beta = plating.slenderness(strain)
    share = effective_share(beta)
    bar = bars.web_mm2 + bars.flange_mm2
    plate = plating.spacing_mm * plating.thickness_mm
    working = bar + share * plate
    plate_force = plate * share * plating.yield_mpa

    width = plating.spacing_mm * (1 / np.maximum(beta, 1) if narrow_column else share)
    euler = np.pi**2 * plating.young_mpa * bars.inertia_mm4(width) / (working * plating.span_mm**2)
    column = plating.critical_mpa(strain, euler) * working
    torsion = bar * plating.critical_mpa(strain, bars.torsional_euler_mpa) + plate_force

    web_ratio = bars.web_height_mm / bars.web_mm
    web_share = effective_share(plating.slenderness(strain, web_ratio))
    flanged = plating.yield_mpa * (web_share * bars.web_mm2 + bars.flange_mm2)
    flat = bar * plating.critical_mpa(strain, 160000 / web_ratio**2)
    web = plate_force + np.where(bars.flange_width_mm > 0, flanged, flat)
    return np.asarray(np.minimum(strain, 1) * np.stack([column, torsion, web]) / (bar + plate))


def flat_panel_mpa(strain: Array, plating: Plating, strict: bool = False) -> Array:
    """Transversely framed plating ([1.3.8]); a span equal to the spacing gives a long panel.

    The printed effective width shrinks again below beta = 1. Only the `strict` reading follows it
    there, and never for a long panel, which the clause does not cover.
    """
    beta = plating.slenderness(strain)
    aspect = np.minimum(plating.spacing_mm / plating.span_mm, 1)
    width = effective_share(beta)
    if strict:
        width = np.where(aspect < 1, np.minimum(width, 2.25 / beta - 1.25 / beta**2), width)
    share = aspect * width + 0.1 * (1 - aspect) * (1 + 1 / beta**2) ** 2
    stress: Array = np.minimum(strain, 1) * plating.yield_mpa * np.clip(share, 0, 1)
    return stress


def curved_panel_mpa(strain: Array, plating: Plating, radius_mm: Array) -> Array:
    """Curved plating whose span is the arc between its supports ([1.3.9])."""
    t, arc = plating.thickness_mm, plating.span_mm
    shell = 12 * (1 - POISSON_RATIO**2)
    factor = 2 * (1 + np.sqrt(1 + shell / np.pi**4 * arc**4 / (radius_mm * t) ** 2))
    euler = np.pi**2 * plating.young_mpa / shell * (t / arc) ** 2 * factor
    return np.minimum(strain, 1) * plating.critical_mpa(strain, euler)
