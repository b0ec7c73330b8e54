"""Numbers as people write them. Nothing that can be read in two ways is guessed."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from hullwatch.intake import units
from hullwatch.intake.dates import looks_like_date
from hullwatch.intake.problems import UnreadableError

Mark = Literal["point", "comma"]

# 1,250 or 1.250: a decimal mark or a thousands separator.
TWO_WAY_NUMBER = r"^\s*[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}\s*$"
PLAIN_NUMBER = r"^-?[0-9]{1,15}(\.[0-9]+)?$"

_NUMBER_AND_UNIT = re.compile(
    r"([-+]?) ?((?:[0-9](?:[0-9.,]|[ '](?=[0-9]{3}(?![0-9])))*|[.,][0-9]+))"
    r"(?:[eE]([-+]?[0-9]{1,2}))? ?([^0-9.,].*)?"
)
_FRACTION = re.compile(r"(?:([0-9]+)[ -])?([0-9]+)/(2|4|8|16|32|64) ?(\D*)")
_FEET_AND_INCHES = re.compile(r"""([0-9]+) ?(?:'|ft)[ -]*([0-9]+(?:\.[0-9]+)?) ?(?:"|''|in)""")
_WITH_POINT = re.compile(r"([0-9]*|[1-9][0-9]{0,2}(?:,[0-9]{2,3})*,[0-9]{3})(\.[0-9]*)?")
_SWAP_MARKS = str.maketrans(".,", ",.")
_MAX_LENGTH = 60


@dataclass(frozen=True)
class NumberColumn:
    name: str
    header_unit: str | None
    mark: Mark | None
    largest: float | None


def _plain(text: str) -> str:
    spaced = re.sub("([0-9])([¼-¾⅛-⅞])", r"\1 \2", text).replace("″", '"').replace("º", "°")
    signs = str.maketrans("−–’′⁄”", "--''/\"")
    return unicodedata.normalize("NFKC", spaced).translate(signs).removeprefix("'")


def _readings(digits: str) -> dict[Mark, Fraction]:
    """The value under each decimal mark that fits the digits."""
    digits = re.sub("[ ']", "", digits)
    spellings: dict[Mark, str] = {"point": digits, "comma": digits.translate(_SWAP_MARKS)}
    return {
        mark: Fraction(spelling.replace(",", ""))
        for mark, spelling in spellings.items()
        if _WITH_POINT.fullmatch(spelling)
    }


def marks_shown(texts: Iterable[str]) -> set[Mark]:
    """The decimal marks that these texts can only be read with."""
    marks: set[Mark] = set()
    for text in texts:
        found = _NUMBER_AND_UNIT.fullmatch(_plain(text[:_MAX_LENGTH]))
        if found and (not found[4] or units.is_unit(found[4])):
            readings = _readings(found[2])
            if len(readings) == 1:
                marks.update(readings)
    return marks


def parse_number(text: str, column: NumberColumn) -> float:
    """The value in the column's unit."""
    plain = _plain(text) if len(text) <= _MAX_LENGTH else ""
    if found := _FEET_AND_INCHES.fullmatch(plain):
        return float((int(found[1]) * 12 + Fraction(found[2])) * _factor("in", column))
    found = _FRACTION.fullmatch(plain)
    if found and units.factor(found[4] or column.header_unit or "", "length_in") == 1:
        inches = int(found[1] or 0) + Fraction(int(found[2]), int(found[3]))
        return float(inches * _factor("in", column))
    found = _NUMBER_AND_UNIT.fullmatch(plain)
    readings = _readings(found[2]) if found else {}
    if not found or not readings or (found[4] and not units.is_unit(found[4])):
        if looks_like_date(plain):
            raise UnreadableError(
                "This is a date, not a number: a spreadsheet probably turned the number into a "
                "date. Format the cell as a number and type it again",
                "number_became_date",
            )
        raise UnreadableError("Not a number")
    scale = _factor(found[4] or column.header_unit, column) * Fraction(10) ** int(found[3] or 0)
    values = {mark: value * scale for mark, value in readings.items()}
    return float(_settle(values, column) * (-1 if found[1] == "-" else 1))


def _factor(unit: str | None, column: NumberColumn) -> Fraction:
    if not unit:
        return Fraction(1)
    if (factor := units.factor(unit, column.name)) is None:
        raise UnreadableError(f"The unit {unit} does not fit this column", "unit")
    return factor


def _settle(values: dict[Mark, Fraction], column: NumberColumn) -> Fraction:
    smaller, larger = min(values.values()), max(values.values())
    if smaller == larger:
        return smaller
    if column.mark:
        return values[column.mark]
    if column.largest is not None and larger > column.largest:
        return smaller
    raise UnreadableError(
        f"Could be {float(smaller):g} or {float(larger):g}, and nothing else in the file settles "
        "it. Give --decimal point or --decimal comma",
        "ambiguous_number",
    )
