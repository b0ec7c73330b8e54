"""Sums over a ship's mooring lines that need them in order."""

from collections.abc import Sequence

from hullwatch.engine.procedures import procedure


@procedure
def total_of_longest(lengths_m: Sequence[float], counts: Sequence[float], wanted: float) -> float:
    """Total length of the `wanted` longest lines, so that extra lines cannot hide short ones."""
    total_m = 0.0
    for length_m, count in sorted(zip(lengths_m, counts, strict=True), reverse=True):
        taken = min(count, wanted)
        total_m += taken * length_m
        wanted -= taken
    return total_m
