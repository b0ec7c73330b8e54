"""Units written in headers and cells, and their conversion to the unit of a column."""

import re
import unicodedata
from fractions import Fraction
from functools import cache, lru_cache

from hullwatch.intake.spelling import alias_list


@lru_cache(maxsize=8192)
def unit_key(text: str) -> str:
    """One spelling for N/mm², n/mm2 and n_mm2."""
    plain = unicodedata.normalize("NFKC", text.replace("º", "°").replace("″", '"')).casefold()
    return re.sub(r"[\s._/·*^()\[\]-]|\bper\b", "", plain.replace("”", '"').replace("’", "'"))


@cache
def _sizes() -> dict[str, dict[str, Fraction]]:
    """For each kind of quantity, the size of each spelling of its units."""
    return {
        kind: {unit_key(name): Fraction(size) for size, names in units.items() for name in names}
        for kind, units in alias_list("units").items()
    }


def is_unit(text: str) -> bool:
    key = unit_key(text)
    return any(key in sizes for sizes in _sizes().values())


@cache
def split_name(column: str) -> tuple[str, str]:
    """A column's name without its unit, and the unit: ("mass", "kg"). The unit may be ""."""
    parts = column.split("_")
    if "per" in parts[1:]:
        start = parts.index("per", 1) - 1
        if start and is_unit(parts[start]):
            return "_".join(parts[:start]), "".join(parts[start:]).replace("per", "", 1)
        return column, ""
    for start in range(max(1, len(parts) - 3), len(parts)):
        if is_unit(unit := "".join(parts[start:])):
            return "_".join(parts[:start]), unit
    return column, ""


@cache
def factor(written: str, column: str) -> Fraction | None:
    """What turns a value in the written unit into the column's; None if nothing does."""
    source, (stem, target) = unit_key(written), split_name(column)
    if not target:
        # Tonnage has no unit, but registers write one.
        return Fraction(1) if "tonnage" in stem and source in ("gt", "t", "tons") else None
    for kind, sizes in _sizes().items():
        # kn stands for both knots and kilonewtons.
        if target == "kn" and (kind == "speed") != ("speed" in stem):
            continue
        if source in sizes and target in sizes:
            return sizes[source] / sizes[target]
    return None
