"""Values that stand beside a label, such as "IMO No.: 1002005" above a table or on a cover."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache

from hullwatch.intake.grid import Line, column_letter
from hullwatch.intake.spelling import alias_list, says_nothing, squash, words

_DOTTED_LINE = re.compile(r"^[\s:=._…]*[\s:=_…]|\s*(?:\.{2,}|[_…]+)[\s._…]*$")
_PARTS = re.compile(r"[:=]|\.{3,}|…|(?<=[a-zA-Z.#]) (?=\S*[0-9])")
_LONGEST_LABEL = 90


@dataclass(frozen=True)
class Labelled:
    text: str
    cell: str  # "C2", or "Cover!C2" when seen from another sheet; "" for none


@cache
def _patterns() -> dict[str, re.Pattern[str]]:
    return {name: re.compile(pattern) for name, pattern in alias_list("labels").items()}


def _label(text: str) -> str | None:
    if len(text) > _LONGEST_LABEL:
        return None
    key = squash(re.sub(r"\(.*?\)", "", text))
    return next((name for name, pattern in _patterns().items() if pattern.fullmatch(key)), None)


def _split(text: str) -> tuple[str, str] | None:
    """The label that the cell starts with, and what follows it."""
    if name := _label(text):
        return name, ""
    for cut in _PARTS.finditer(text[:_LONGEST_LABEL]):
        if name := _label(text[: cut.start()]):
            return name, _DOTTED_LINE.sub("", text[cut.end() :]).strip()
    return None


def is_labelled(text: str) -> bool:
    return _split(text) is not None


def find_labels(lines: Iterable[Line], prefix: str = "") -> dict[str, Labelled]:
    """The last value given for each label. A label with nothing beside it has the text ""."""
    found = {}
    for row, cells in lines:
        filled = [(index, text) for index, text in enumerate(cells) if words(text) or "-" in text]
        for position, (index, text) in enumerate(filled):
            if (split := _split(text)) is None:
                continue
            name, value = split
            if not value and position + 1 < len(filled):
                beside_index, beside = filled[position + 1]
                if not beside.endswith(":") and not is_labelled(beside):
                    index, value = beside_index, _DOTTED_LINE.sub("", beside)
            value = "" if says_nothing(value) else value
            found[name] = Labelled(value, f"{prefix}{column_letter(index)}{row}")
    return found


def given(labels: Mapping[str, Labelled]) -> dict[str, Labelled]:
    return {name: label for name, label in labels.items() if label.text}


def ship_of(
    own: Mapping[str, Labelled], cover: Mapping[str, Labelled], option: str | None
) -> dict[str, Labelled]:
    """What names the ship: the sheet, else the cover, else the user."""
    on_sheet, on_cover = (
        {name: found[name] for name in ("imo", "ship_id", "ship") if name in given(found)}
        for found in (own, cover)
    )
    shared = on_sheet.keys() & on_cover.keys()
    if all(squash(on_sheet[name].text) == squash(on_cover[name].text) for name in shared):
        on_sheet = on_cover | on_sheet
    if option and not on_sheet.keys() & {"imo", "ship_id"}:
        return {"ship": Labelled(option, "")}
    return on_sheet


def date_of(
    own: Mapping[str, Labelled], cover: Mapping[str, Labelled], option: str | None
) -> Labelled | None:
    """A survey that took several days is dated by its last."""
    for found in (given(own), given(cover)):
        for name in ("last_date", "survey_date", "first_date"):
            if name in found:
                return found[name]
    return Labelled(option, "") if option else None
