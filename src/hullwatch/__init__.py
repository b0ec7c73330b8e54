"""Hullwatch checks ships against the rules of their classification society."""

from hullwatch.offline import disable_telemetry

__version__ = "0.1.0"

disable_telemetry()
