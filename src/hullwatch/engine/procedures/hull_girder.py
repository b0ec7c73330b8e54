"""The hull girder's ultimate moment, as rules call it.

A section has too many columns to pass one list for each, so a rule first describes each member as
a line of JSON and then passes the series of those.
"""

import json
from collections.abc import Sequence
from functools import lru_cache

from hullwatch.engine.procedures import Refer, procedure
from hullwatch.engine.procedures.collapse import ultimate_moment_knm
from hullwatch.engine.procedures.section_elements import Elements, Longitudinal, Plate, divide

# Far beyond any ship. They bound the work that a faulty or hostile formula can ask for.
MAX_PLATES = 1000
MAX_PLATE_WIDTH_M = 150
MAX_PLATING_M = 3000
MAX_LONGITUDINALS_ON_PLATE = 300
_TOO_LARGE = "The section is larger than the collapse analysis takes."


@procedure
def describe_strake(
    start_y_m: float,
    start_z_m: float,
    end_y_m: float,
    end_z_m: float,
    radius_m: float,
    thickness_mm: float,
    yield_mpa: float,
    young_mpa: float,
    transverse: bool,
    spacing_m: float,
    span_m: float,
    count: float,
) -> str:
    line = [start_y_m, start_z_m, end_y_m, end_z_m]
    panel = [radius_m, thickness_mm, yield_mpa, young_mpa, transverse, spacing_m, span_m, count]
    return json.dumps([line, panel])


@procedure
def describe_longitudinal(
    foot_y_m: float,
    foot_z_m: float,
    web_rise: float,
    web_height_mm: float,
    web_mm: float,
    flange_width_mm: float,
    flange_mm: float,
    is_tee: bool,
    web_sine: float,
    yield_mpa: float,
    span_m: float,
    count: float,
) -> str:
    shape = [web_height_mm, web_mm, flange_width_mm, flange_mm, is_tee]
    return json.dumps([foot_y_m, foot_z_m, web_rise, *shape, web_sine, yield_mpa, span_m, count])


@procedure
def with_longitudinals(strake: str, longitudinals: Sequence[str]) -> str:
    if len(strake) + sum(map(len, longitudinals)) > 300 * MAX_LONGITUDINALS_ON_PLATE:
        raise Refer(_TOO_LARGE)
    return json.dumps([*json.loads(strake), *sorted(map(json.loads, longitudinals))])


@procedure
def collapse_moment(strakes: Sequence[str], hogging: bool, strict: bool) -> float:
    """Ultimate moment in kN m, as a magnitude."""
    return _moment_knm(tuple(sorted(strakes)), hogging, strict)


@lru_cache(maxsize=256)
def _moment_knm(strakes: tuple[str, ...], hogging: bool, strict: bool) -> float:
    return ultimate_moment_knm(_elements(strakes, strict), hogging)


def _elements(strakes: Sequence[str], strict: bool) -> list[Elements]:
    plates, longitudinals = [], []
    for number, strake in enumerate(strakes):
        line, panel, *bars = json.loads(strake)
        if len(bars) > MAX_LONGITUDINALS_ON_PLATE or number >= MAX_PLATES:
            raise Refer(_TOO_LARGE)
        plates.append(Plate(number, complex(*line[:2]), complex(*line[2:]), *panel))
        longitudinals += [Longitudinal(number, complex(*bar[:2]), *bar[2:]) for bar in bars]
    widths_m = [abs(plate.end - plate.start) for plate in plates]
    if max(widths_m) > MAX_PLATE_WIDTH_M or sum(widths_m) > MAX_PLATING_M:
        raise Refer(_TOO_LARGE)
    return divide(plates, longitudinals, strict)
