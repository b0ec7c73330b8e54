"""Divides a hull section into the elements of BV NR467 Pt B Ch 6 App 1 [1.2.2].

The book names the kinds of element but not their extent. Here plating is cut into narrow strips.
A strip belongs to the nearest longitudinal or plate crossing within reach, and otherwise buckles
as a bare panel.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from hullwatch.engine.procedures import Missing
from hullwatch.engine.procedures import load_shortening as curves
from hullwatch.engine.procedures.load_shortening import Array

STRIP_WIDTH_M = 0.025
TOUCHING_M = 0.06
CROSSING_SINE = 0.5  # plates that meet at 30 degrees or more hold one another
CORNER_THICKNESSES = 20  # reach of a hard corner into transversely framed plating
STIFFENER_REACH = 0.75  # of the spacing, which is seldom quite even


@dataclass(frozen=True)
class Plate:
    """A strake. `count` is how much of it works: 2 where it stands for both sides."""

    number: int
    start: complex  # y + z j, in m
    end: complex
    radius_m: float  # 0 where flat
    thickness_mm: float
    yield_mpa: float
    young_mpa: float
    transverse: bool
    spacing_m: float
    span_m: float
    count: float


@dataclass(frozen=True)
class Longitudinal:
    plate: int
    foot: complex
    web_rise: float  # sine of the web's slope
    web_height_mm: float
    web_mm: float
    flange_width_mm: float
    flange_mm: float
    is_tee: bool
    web_sine: float
    yield_mpa: float
    span_m: float
    count: float

    @property
    def centroid_z_m(self) -> float:
        web, flange = self.web_height_mm * self.web_mm, self.flange_width_mm * self.flange_mm
        moment = web * self.web_height_mm / 2 + flange * (self.web_height_mm + self.flange_mm / 2)
        return self.foot.imag + self.web_rise * moment / (web + flange) / 1000


@dataclass(frozen=True)
class Elements:
    """Elements of one kind. `shortened_mpa` is None for those that only yield."""

    z_m: Array
    area_m2: Array
    yield_mpa: Array
    young_mpa: Array
    shortened_mpa: Callable[[Array], Array] | None


@dataclass(frozen=True)
class _Strips:
    plate: Plate
    centres: np.ndarray
    tangents: np.ndarray
    width_m: float

    @property
    def area_m2(self) -> float:
        return self.width_m * self.plate.thickness_mm / 1000 * self.plate.count

    def tangent_at(self, point: complex) -> complex:
        return complex(self.tangents[np.abs(self.centres - point).argmin()])

    def crosses(self, tangent: complex) -> np.ndarray:
        return np.asarray(np.abs((self.tangents / tangent).imag) >= CROSSING_SINE - 1e-9)


def _cut(plate: Plate) -> _Strips:
    chord = plate.end - plate.start
    along = chord / abs(chord)
    half_angle = math.asin(min(1, abs(chord) / (2 * plate.radius_m))) if plate.radius_m else 0
    length = 2 * half_angle * plate.radius_m or abs(chord)
    count = math.ceil(length / STRIP_WIDTH_M)
    place = (np.arange(count) + 0.5) / count
    if not plate.radius_m:
        return _Strips(plate, plate.start + place * chord, np.full(count, along), length / count)
    middle = (plate.start + plate.end) / 2
    bulge = along * 1j
    if (bulge.real * middle.real or bulge.imag) < 0:  # outboard, or else upwards
        bulge = -bulge
    centre = middle - bulge * plate.radius_m * math.cos(half_angle)
    spokes = bulge * np.exp(1j * half_angle * (2 * place - 1))
    return _Strips(plate, centre + plate.radius_m * spokes, spokes * 1j, length / count)


def _crossings(strakes: Sequence[_Strips]) -> list[list[complex]]:
    """For each strake, the points at which another meets it at an angle."""
    found: list[list[complex]] = [[] for _ in strakes]
    for i, own in enumerate(strakes):
        for end in (own.plate.start, own.plate.end):
            tangent = own.tangent_at(end)
            for j, other in enumerate(strakes):
                touching = np.abs(other.centres - end) <= TOUCHING_M
                if i != j and touching.any() and other.crosses(tangent)[touching].any():
                    found[i].append(end)
                    found[j].append(end)
    return found


def _owners(
    strake: _Strips, corners: list[complex], feet: np.ndarray, tangents: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Which strips are hard corners, and each strip's longitudinal (-1 for none)."""
    plate, centres = strake.plate, strake.centres[:, None]
    to_corner = np.abs(centres - np.array(corners)).min(axis=1, initial=np.inf)
    to_bar = np.full(len(centres), np.inf)
    owner = np.full(len(centres), -1)
    if len(feet) and not plate.transverse:
        offset = (centres - feet) / tangents
        in_line = np.abs(offset.imag) <= TOUCHING_M + 0.3 * np.abs(offset.real)
        parallel = np.abs((strake.tangents[:, None] / tangents).imag) < CROSSING_SINE
        distance = np.where(in_line & parallel, np.abs(offset), np.inf)
        to_bar = distance.min(axis=1)
        owner = np.where(to_bar <= STIFFENER_REACH * plate.spacing_m, distance.argmin(axis=1), -1)
    bare_reach = min(CORNER_THICKNESSES * plate.thickness_mm / 1000, plate.spacing_m / 2)
    reach = np.where(to_bar <= 1.5 * plate.spacing_m, plate.spacing_m / 2, bare_reach)
    hard = (to_corner <= reach) & (to_corner < to_bar)
    return hard, np.where(hard, -1, owner)


def _require_support(strake: _Strips, supports: np.ndarray) -> None:
    """Longitudinals that were left out might buckle before the plating, so none is assumed."""
    nearest = np.abs(strake.centres[:, None] - supports).min(axis=1, initial=np.inf)
    if not strake.plate.transverse and nearest.max() > strake.plate.spacing_m:
        raise Missing("section_longitudinals at the spacing of each plate")


def _column(rows: Sequence[object], field: str, scale: float = 1) -> Array:
    return np.array([scale * getattr(row, field) for row in rows], dtype=float)


def _loose_plating(kind: str, pieces: list[tuple[Plate, float, float]], strict: bool) -> Elements:
    plates = [plate for plate, _, _ in pieces]
    spans = [plate.span_m if plate.transverse else plate.spacing_m for plate in plates]
    plating = curves.Plating(
        _column(plates, "yield_mpa"),
        _column(plates, "young_mpa"),
        _column(plates, "thickness_mm"),
        _column(plates, "spacing_m", 1000),
        np.array(spans) * 1000,
    )
    radius_mm = _column(plates, "radius_m", 1000)
    shortened: dict[str, Callable[[Array], Array]] = {
        "flat": lambda strain: curves.flat_panel_mpa(strain, plating, strict),
        "curved": lambda strain: curves.curved_panel_mpa(strain, plating, radius_mm),
    }
    z_m, area_m2 = np.array([(z, area) for _, z, area in pieces]).T
    return Elements(z_m, area_m2, plating.yield_mpa, plating.young_mpa, shortened.get(kind))


def _stiffened(
    bars: Sequence[Longitudinal],
    attached: Sequence[list[tuple[Plate, float, float]]],
    bases: Sequence[Plate],
    strict: bool,
) -> Elements:
    rows = []
    for bar, pieces, base in zip(bars, attached, bases, strict=True):
        own = (bar.web_height_mm * bar.web_mm + bar.flange_width_mm * bar.flange_mm) * bar.count
        plating_m2 = sum(area for _, _, area in pieces)
        area = own / 1e6 + plating_m2
        moment = own / 1e6 * bar.centroid_z_m + sum(z * area for _, z, area in pieces)
        width = sum(area / plate.thickness_mm for plate, _, area in pieces)
        weakest = min(bar.yield_mpa, base.yield_mpa, *(plate.yield_mpa for plate, _, _ in pieces))
        thickness = plating_m2 / width if width else base.thickness_mm
        rows.append((moment / area, area, weakest, thickness))
    z_m, area_m2, yield_mpa, thickness_mm = np.array(rows).T
    young_mpa = _column(bases, "young_mpa")
    spacing_mm, span_mm = _column(bases, "spacing_m", 1000), _column(bars, "span_m", 1000)
    shape = ("web_height_mm", "web_mm", "flange_width_mm", "flange_mm", "is_tee", "web_sine")
    stiffeners = curves.Stiffeners(
        curves.Plating(yield_mpa, young_mpa, thickness_mm, spacing_mm, span_mm),
        *(_column(bars, field) for field in shape),
    )

    def weakest_mode(strain: Array) -> Array:
        return np.asarray(curves.stiffener_modes_mpa(strain, stiffeners, strict).min(axis=0))

    return Elements(z_m, area_m2, yield_mpa, young_mpa, weakest_mode)


def divide(
    plates: Sequence[Plate], longitudinals: Sequence[Longitudinal], strict: bool
) -> list[Elements]:
    """The section's elements, grouped by the curve they follow.

    `strict` takes the reading of each doubtful curve that asks more of the ship.
    """
    strakes = [_cut(plate) for plate in plates if plate.count > 0]
    by_number = {strake.plate.number: strake for strake in strakes}
    bars = [bar for bar in longitudinals if bar.count > 0]
    feet = np.array([bar.foot for bar in bars])
    tangents = np.array([by_number[bar.plate].tangent_at(bar.foot) for bar in bars])
    attached: list[list[tuple[Plate, float, float]]] = [[] for _ in bars]
    loose: dict[str, list[tuple[Plate, float, float]]] = {}
    crossings = _crossings(strakes)
    supports = np.array([*feet, *(corner for corners in crossings for corner in corners)])
    for strake, corners in zip(strakes, crossings, strict=True):
        _require_support(strake, supports)
        hard, owner = _owners(strake, corners, feet, tangents)
        plate, heights = strake.plate, strake.centres.imag
        for index in np.unique(owner[owner >= 0]):
            own = heights[owner == index]
            attached[index].append((plate, own.mean(), len(own) * strake.area_m2))
        bare = "curved" if plate.radius_m else "flat"
        for kind, chosen in (("corner", hard), (bare, ~hard & (owner < 0))):
            # Strips at one height strain alike, so they are one element.
            for z, count in zip(*np.unique(heights[chosen], return_counts=True), strict=True):
                loose.setdefault(kind, []).append((plate, z, count * strake.area_m2))
    groups = [_loose_plating(kind, pieces, strict) for kind, pieces in loose.items()]
    if bars:
        bases = [by_number[bar.plate].plate for bar in bars]
        groups.append(_stiffened(bars, attached, bases, strict))
    return groups
