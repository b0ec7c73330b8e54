"""Ultimate strength of a longitudinal under pressure and thrust (BV Ch 7 Sec 2 [5], Tab 10).

Ten quantities chain for each load case, so they are worked here. Lengths of the section are in cm.
"""

import json
import math
from dataclasses import dataclass

from hullwatch.engine.procedures import procedure


@dataclass(frozen=True)
class _Section:
    area_cm2: float
    inertia_cm4: float
    axis_cm: float  # from the middle of the plating

    @property
    def gyration_cm2(self) -> float:
        return self.inertia_cm4 / self.area_cm2


@dataclass(frozen=True)
class _Column:
    web_height_mm: float
    web_mm: float
    flange_width_mm: float
    flange_mm: float
    plate_mm: float
    spacing_m: float
    span_m: float
    yield_mpa: float
    plate_yield_mpa: float
    young_mpa: float

    @property
    def flange_cm(self) -> float:
        return (self.plate_mm / 2 + self.web_height_mm + self.flange_mm / 2) / 10

    def section(self, plate_width_m: float) -> _Section:
        rectangles = [  # width, height and centre, in mm
            (1000 * plate_width_m, self.plate_mm, 0.0),
            (self.web_mm, self.web_height_mm, (self.plate_mm + self.web_height_mm) / 2),
            (self.flange_width_mm, self.flange_mm, 10 * self.flange_cm),
        ]
        area = sum(width * height for width, height, _ in rectangles)
        axis = sum(width * height * z for width, height, z in rectangles) / area
        inertia = sum(w * h * (h**2 / 12 + (z - axis) ** 2) for w, h, z in rectangles)
        return _Section(area / 100, inertia / 1e4, axis / 10)

    def edge_stress(self, mean_mpa: float) -> tuple[float, float]:
        """The stress in the stiffener once the plating has shed load, and the width left."""
        alpha = 1000 * self.spacing_m / (self.plate_mm * math.sqrt(self.young_mpa))
        if alpha * math.sqrt(mean_mpa) <= 1.25:
            return mean_mpa, self.spacing_m
        area, plate = self.section(0).area_cm2, 10 * self.spacing_m * self.plate_mm
        linear = 2.25 * plate / alpha
        constant = (area + plate) * mean_mpa + 1.25 * plate / alpha**2
        root = (math.sqrt(linear**2 + 4 * area * constant) - linear) / (2 * area)
        return root**2, (2.25 / (alpha * root) - 1.25 / (alpha * root) ** 2) * self.spacing_m


def collapse_share(bending: float, eta: float, eta_plate: float, slenderness: float) -> float:
    """The factor f: the lesser root of f ** 2 - zeta f + product."""
    zeta = (1 - bending) / (1 + eta_plate) + (1 + eta_plate + eta) / (
        (1 + eta_plate) * slenderness**2
    )
    product = (1 - bending) / ((1 + eta_plate) * slenderness**2)
    return max(zeta / 2 - math.sqrt(max(zeta**2 / 4 - product, 0)), 0)


@procedure
def describe_column(
    web_height_mm: float,
    web_mm: float,
    flange_width_mm: float,
    flange_mm: float,
    plate_mm: float,
    spacing_m: float,
    span_m: float,
    yield_mpa: float,
    plate_yield_mpa: float,
    young_mpa: float,
) -> str:
    """The net scantlings as one text, for `column_ultimate_stress`."""
    profile = [web_height_mm, web_mm, flange_width_mm, flange_mm]
    return json.dumps(
        [*profile, plate_mm, spacing_m, span_m, yield_mpa, plate_yield_mpa, young_mpa]
    )


@procedure
def column_ultimate_stress(
    described: str, compression_mpa: float, pressure_kpa: float, on_stiffener_side: bool
) -> float:
    """Sigma U in N/mm2; 0 where the pressure or the thrust alone yields the section."""
    column = _Column(*json.loads(described))
    spacing, span = column.spacing_m, column.span_m
    edge_mpa, width_m = column.edge_stress(max(compression_mpa, 0))
    yielded = max(edge_mpa / column.plate_yield_mpa, 0.5)
    kept = 1 - spacing / (10 * width_m)
    if yielded >= 1 or kept <= 0:
        return 0.0
    tangent_mpa = 4 * column.young_mpa * yielded * (1 - yielded)
    whole = column.section(spacing)
    moment = pressure_kpa * spacing * span**2
    sag = 1e4 * moment * span**2 / (tangent_mpa * whole.inertia_cm4)
    if on_stiffener_side:
        lever = column.flange_cm - whole.axis_cm
        return column.yield_mpa * collapse_share(
            41.7 * moment * lever / (column.yield_mpa * whole.inertia_cm4),
            (0.577 * 0.2 * span + 1.5 * sag) * lever / whole.gyration_cm2,
            0,
            18.4 * span * math.sqrt(column.yield_mpa / tangent_mpa / whole.gyration_cm2),
        )
    bare, left = column.section(0), column.section(width_m)
    limit_mpa = kept * column.plate_yield_mpa
    shift_cm = bare.axis_cm * bare.area_cm2 * (1 / left.area_cm2 - 1 / whole.area_cm2)
    share = collapse_share(
        125 * moment * left.axis_cm / (limit_mpa * left.inertia_cm4),
        (0.2 * span + 13 * sag) * left.axis_cm / left.gyration_cm2,
        shift_cm * left.axis_cm / left.gyration_cm2,
        31.8 * span * math.sqrt(limit_mpa / tangent_mpa / left.gyration_cm2),
    )
    return share * left.area_cm2 / whole.area_cm2 * limit_mpa
