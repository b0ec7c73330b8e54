"""A rudder and its stock as a beam on three bearings.

Heights run up from the lower edge of the blade. The blade carries one even load below a step and
another above it. Reactions are positive against the load. The beam has one redundant support, so
the theorem of least work gives its reaction exactly and statics gives the rest.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from hullwatch.engine.procedures import Refer, procedure

M4_PER_CM4 = 1e-8


@dataclass(frozen=True)
class _Beam:
    """The blade's load, and the reactions below the upper bearing as (height, force)."""

    blade_m: float
    step_m: float
    lower_n: float
    upper_n: float
    reactions: tuple[tuple[float, float], ...] = ()

    def __post_init__(self) -> None:
        if not 0 < self.step_m < self.blade_m:
            raise Refer("The step in the load must lie within the blade")

    def _loads_below(self, height_m: float) -> Iterator[tuple[float, float]]:
        strips = (0.0, self.step_m, self.lower_n), (self.step_m, self.blade_m, self.upper_n)
        for bottom, top, force in strips:
            if height_m > bottom:
                reach = min(height_m, top)
                yield (bottom + reach) / 2, force * (reach - bottom) / (top - bottom)
        yield from ((at, -force) for at, force in self.reactions if at < height_m)

    def shear_n(self, height_m: float) -> float:
        return sum(force for _, force in self._loads_below(height_m))

    def moment_nm(self, height_m: float) -> float:
        return sum(force * (height_m - at) for at, force in self._loads_below(height_m))

    def spans(self, bottom_m: float, top_m: float) -> Iterable[tuple[float, float]]:
        """Stretches within which the shear is linear."""
        joints = {0.0, self.step_m, self.blade_m, *(at for at, _ in self.reactions)}
        return pairwise(sorted({bottom_m, top_m} | {z for z in joints if bottom_m < z < top_m}))

    def end_shears_n(self, bottom_m: float, top_m: float) -> tuple[float, float]:
        """Shear just inside each end of one span; it jumps at a bearing."""
        at_top = self.shear_n(top_m)
        return 2 * self.shear_n((bottom_m + top_m) / 2) - at_top, at_top


@procedure
def rudder_pintle_reaction(
    blade_height_m: float,
    step_height_m: float,
    lower_force_n: float,
    upper_force_n: float,
    pintle_height_m: float,
    neck_height_m: float,
    upper_bearing_height_m: float,
    young_modulus_pa: float,
    pintle_inertia_cm4: float,
    blade_inertia_cm4: float,
    lower_stock_inertia_cm4: float,
    upper_stock_inertia_cm4: float,
    pintle_compliance_m_per_n: float,
    cross_compliance_m_per_n: float,
    neck_compliance_m_per_n: float,
) -> float:
    """Reaction in N at the lower pintle of a rudder on three bearings, by least work."""
    load = _Beam(blade_height_m, step_height_m, lower_force_n, upper_force_n)
    in_order = pintle_height_m < min(neck_height_m, blade_height_m)
    in_order &= max(neck_height_m, blade_height_m) < upper_bearing_height_m
    if not in_order:
        raise Refer("The bearings are not in an order that the beam model covers")

    def inertia_cm4(height_m: float) -> float:
        if height_m < 0:
            return pintle_inertia_cm4
        if height_m < blade_height_m:
            return blade_inertia_cm4
        return lower_stock_inertia_cm4 if height_m < neck_height_m else upper_stock_inertia_cm4

    # Two determinate cases: the load without the pintle, and one newton at the pintle alone.
    stock_span_m = upper_bearing_height_m - neck_height_m
    loaded_neck_n = load.moment_nm(upper_bearing_height_m) / stock_span_m
    unit_neck_n = (pintle_height_m - upper_bearing_height_m) / stock_span_m
    loaded = replace(load, reactions=((neck_height_m, loaded_neck_n),))
    unit_reactions = (pintle_height_m, 1.0), (neck_height_m, unit_neck_n)
    unit = _Beam(blade_height_m, step_height_m, 0.0, 0.0, unit_reactions)

    neck_give = cross_compliance_m_per_n + neck_compliance_m_per_n * unit_neck_n
    gap_m = loaded_neck_n * neck_give
    give_m_per_n = pintle_compliance_m_per_n + unit_neck_n * (cross_compliance_m_per_n + neck_give)
    for bottom, top in unit.spans(pintle_height_m, upper_bearing_height_m):
        middle = (bottom + top) / 2
        rigidity = young_modulus_pa * inertia_cm4(middle) * M4_PER_CM4
        # Simpson's rule is exact here: the products are at most cubic.
        for height, weight in (bottom, 1), (middle, 4), (top, 1):
            work = unit.moment_nm(height) * weight * (top - bottom) / (6 * rigidity)
            gap_m += work * loaded.moment_nm(height)
            give_m_per_n += work * unit.moment_nm(height)
    return -gap_m / give_m_per_n


@procedure
def rudder_greatest_moment(
    blade_height_m: float,
    step_height_m: float,
    lower_force_n: float,
    upper_force_n: float,
    pintle_height_m: float,
    pintle_reaction_n: float,
    neck_height_m: float,
    neck_reaction_n: float,
    from_height_m: float,
    to_height_m: float,
) -> float:
    """Greatest size of the bending moment in N m between two heights, up to the upper bearing."""
    reactions = (pintle_height_m, pintle_reaction_n), (neck_height_m, neck_reaction_n)
    beam = _Beam(blade_height_m, step_height_m, lower_force_n, upper_force_n, reactions)
    heights = [from_height_m]
    for bottom, top in beam.spans(from_height_m, to_height_m):
        heights.append(top)
        below, above = beam.end_shears_n(bottom, top)
        if below * above < 0:
            heights.append(bottom + (top - bottom) * below / (below - above))
    return max(abs(beam.moment_nm(height)) for height in heights)


@procedure
def rudder_greatest_shear(
    blade_height_m: float,
    step_height_m: float,
    lower_force_n: float,
    upper_force_n: float,
    pintle_height_m: float,
    pintle_reaction_n: float,
    neck_height_m: float,
    neck_reaction_n: float,
) -> float:
    """Greatest size of the shear force in N within the blade."""
    reactions = (pintle_height_m, pintle_reaction_n), (neck_height_m, neck_reaction_n)
    beam = _Beam(blade_height_m, step_height_m, lower_force_n, upper_force_n, reactions)
    spans = beam.spans(0.0, blade_height_m)
    return max(abs(shear) for span in spans for shear in beam.end_shears_n(*span))
