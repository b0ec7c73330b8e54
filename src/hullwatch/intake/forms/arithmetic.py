"""The firm's own diminution columns, worked out again."""

from collections.abc import Sequence
from dataclasses import replace
from statistics import fmean

from hullwatch.intake.forms.blocks import Block, FormColumn
from hullwatch.intake.forms.wording import split_mark

# Half of the last digit that forms print, with a hair for floating point.
_ROUNDING_MM = 0.0501
_ROUNDING_PCT = 0.1001
_ROUNDING_WHOLE_PCT = 0.5001


def figure(text: str) -> float | None:
    try:
        return float(split_mark(text)[0].removesuffix("mm").rstrip("% ").replace(",", "."))
    except ValueError:
        return None


def differences(block: Block, reading: FormColumn, row: int, cells: Sequence[str]) -> list[str]:
    """Each figure of the firm's for this reading that does not follow from the thicknesses."""
    gauged = figure(cells[reading.index])
    if gauged is None:
        return []
    same_side = [
        (column, value)
        for column in block.gauged
        if (column.side, column.panel) == (reading.side, reading.panel)
        if (value := figure(cells[column.index])) is not None
    ]
    subjects = {"": gauged}
    if same_side[0][0] == reading:
        subjects["mean_"] = fmean(value for _, value in same_side)
    found = []
    for prefix, thickness in subjects.items():
        for role, base_role, sign, what in (
            ("diminution", "as_built_mm", -1, "diminution"),
            ("remaining", "renewal_mm", 1, "remaining corrosion addition"),
        ):
            base = next((figure(cells[c.index]) for c in block.find(base_role, reading)), None)
            for column in block.find(prefix + role, reading) if base else ():
                assert base is not None
                stated = figure(cells[column.index])
                worked = sign * (thickness - base) * (100 / base if column.unit == "%" else 1)
                # A heading with no unit may be in either.
                forms = [(worked, column)]
                forms += [] if column.unit else [(worked * 100 / base, replace(column, unit="%"))]
                if stated is not None and not any(_agrees(stated, *form) for form in forms):
                    unit = column.unit or "mm"
                    found.append(
                        f"the form gives a {prefix.replace('_', ' ')}{what} of {stated:g} {unit} "
                        f"in {column.letter}{row}, but {base:g} and {thickness:g} "
                        f"make {round(worked, 2) + 0:g} {unit}"
                    )
    return found


def _agrees(stated: float, worked: float, column: FormColumn) -> bool:
    is_loss = column.role in ("diminution", "mean_diminution")
    if is_loss and stated == 0 and worked < 0:
        return True  # a plate over its as-built thickness is commonly shown as no loss
    is_mean_share = column.role == "mean_diminution" and column.unit == "%"  # of rounded shares
    # A cell formatted as a percentage holds the fraction.
    forms = [stated, round(stated * 100, 6)] if column.unit == "%" else [stated]
    for value in forms:
        rounding = _ROUNDING_MM
        if column.unit == "%":
            rounding = _ROUNDING_WHOLE_PCT if value.is_integer() else _ROUNDING_PCT
        if abs(value - worked) <= rounding * (2 if is_mean_share else 1):
            return True
    return False
