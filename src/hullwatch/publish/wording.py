"""Numbers, names and statuses in the words that reports use."""

import math
from collections.abc import Mapping
from functools import cache
from typing import Any

from hullwatch.publish.document import Cell

Finding = Mapping[str, Any]

TONE_LABELS = {
    "fail": "Fail",
    "shortfall": "Shortfall",
    "monitor": "Monitor",
    "refer": "Refer",
    "not_assessed": "Not assessed",
    "pass": "Pass",
}
COMPARISON_SIGNS = {"at_least": "≥", "more_than": ">", "at_most": "≤", "less_than": "<"}

_POWERS = {"m2": "m²", "m3": "m³", "m4": "m⁴"}
_SIGNIFICANT_FIGURES = 4


def number(value: float | None, figures: int = _SIGNIFICANT_FIGURES) -> str:
    if value is None:
        return ""
    decimals = max(0, figures - 1 - math.floor(math.log10(abs(value)))) if value else 0
    text = f"{value:,.{decimals}f}"
    return (text.rstrip("0").rstrip(".") if decimals else text).replace("-", "−")


def numbers_apart(first: float | None, second: float | None) -> tuple[str, str]:
    """With enough figures that a near miss never reads as a tie."""
    figures = _SIGNIFICANT_FIGURES
    while figures < 12 and first != second and number(first, figures) == number(second, figures):
        figures += 1
    return number(first, figures), number(second, figures)


def with_tenths(text: str) -> str:
    """Thicknesses are read to a tenth of a millimetre, so 8 is written 8.0."""
    return f"{text}.0" if text.isdigit() and len(text) < 3 else text


@cache
def unit_text(unit: str | None) -> str:
    text = unit or ""
    for plain, raised in _POWERS.items():
        text = text.replace(plain, raised)
    return text


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def words(name: str | None) -> str:
    """A word of a vocabulary as prose: ballast_tank is "Ballast tank"."""
    text = (name or "").replace("ro_ro", "ro-ro").replace("_", " ")
    return text[:1].upper() + text[1:]


def tone_of(status: str, force: str = "class", basis: str = "binding") -> str:
    """Only a class rule of an edition that binds the ship can be failed. The rest fall short."""
    return "shortfall" if status == "fail" and (force, basis) != ("class", "binding") else status


def authority_tags(force: str, basis: str) -> list[str]:
    if basis == "reference":
        return ["Reference"] if force == "class" else [words(force), "Reference"]
    return [words(force)]


def status_cell(finding: Finding) -> Cell:
    tone = tone_of(finding["status"], finding["force"], finding["basis"])
    tags = authority_tags(finding["force"], finding["basis"])
    return Cell(TONE_LABELS[tone], tone=tone, tags=tags)
