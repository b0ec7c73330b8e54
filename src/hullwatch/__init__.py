"""Hullwatch checks ships against the rules of their classification society."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from hullwatch.errors import HullwatchError
from hullwatch.intake.options import ReadOptions
from hullwatch.offline import disable_telemetry

if TYPE_CHECKING:
    from hullwatch.api import (
        assess,
        check,
        explain,
        findings,
        impact_study,
        ingest,
        rejects,
        report,
    )

__version__ = "0.1.0"
__all__ = [
    "HullwatchError",
    "ReadOptions",
    "assess",
    "check",
    "explain",
    "findings",
    "impact_study",
    "ingest",
    "rejects",
    "report",
]

disable_telemetry()


def __getattr__(name: str) -> Any:
    """The API loads on first use, so that commands import only what they need."""
    if name in __all__:
        return getattr(import_module("hullwatch.api"), name)
    raise AttributeError(f"module 'hullwatch' has no attribute '{name}'")
