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
_SHIP_LABELS = ("imo", "ship_id", "ship")
_DATE_LABELS = ("last_date", "survey_date", "first_date")
REPORT_LABELS = (*_SHIP_LABELS, *_DATE_LABELS, "report_no")
# All but the last day of "12.03.2024 to 15.03.2024" or "12-15 March 2024".
_FIRST_OF_RANGE = re.compile(
    r"(?i)^.{6,}?(?: to | - |[–~]) ?(?=.{6,})"
    r"|^\d{1,2} ?(?:-|–|to) ?(?=\d{1,2}(?: [a-z]|[./]\d+[./]))"
)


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


def is_bare_label(text: str) -> bool:
    return _label(text) is not None


def _is_value(text: str, label: str) -> bool:
    """ "Hold 2" could be a label with its value, but after a label it is the value."""
    if (split := _split(text)) is None:
        return not text.endswith(":")
    name, value = split
    return ":" not in text and bool(value) and (name == label or name in ("space", "frame"))


def find_labels(lines: Iterable[Line], prefix: str = "") -> dict[str, Labelled]:
    """The last value given for each label. A label with nothing beside it has the text ""."""
    found = {}
    for row, cells in lines:
        filled = [(index, text) for index, text in enumerate(cells) if words(text) or "-" in text]
        taken = None
        for position, (index, text) in enumerate(filled):
            if index == taken or (split := _split(text)) is None:
                continue
            name, value = split
            if not value and position + 1 < len(filled):
                beside_index, beside = filled[position + 1]
                if _is_value(beside, name):
                    index, value = beside_index, _DOTTED_LINE.sub("", beside)
                    taken = index
            value = "" if says_nothing(value) else value
            if name in ("imo", *_DATE_LABELS) and not re.search("[0-9]", value):
                value = ""
            found[name] = Labelled(value, f"{prefix}{column_letter(index)}{row}")
    return found


def given(labels: Mapping[str, Labelled]) -> dict[str, Labelled]:
    return {name: label for name, label in labels.items() if label.text}


def report_labels(lines: Iterable[Line], prefix: str) -> dict[str, Labelled]:
    """The ship, dates and number of a report, if the lines say enough to be its cover."""
    found = {k: v for k, v in given(find_labels(lines, prefix)).items() if k in REPORT_LABELS}
    return found if len(found) > 1 or found.keys() & set(_DATE_LABELS) else {}


def carried_on(earlier: Mapping[str, Labelled], new: Mapping[str, Labelled]) -> dict[str, Labelled]:
    """The labels in force. A new ship or date takes the place of all that named the old one."""
    kept, new = dict(earlier), given(new)
    for kind in (_SHIP_LABELS, _DATE_LABELS):
        shared = [name for name in kind if name in new and name in kept]
        agrees = all(squash(new[name].text) == squash(kept[name].text) for name in shared)
        if not agrees or (new.keys() & set(kind) and not shared):
            kept = {name: label for name, label in kept.items() if name not in kind}
    return kept | new


def ship_of(
    own: Mapping[str, Labelled], cover: Mapping[str, Labelled], option: str | None
) -> dict[str, Labelled]:
    """What names the ship: the sheet, else the cover, else the user."""
    named = {k: v for k, v in carried_on(given(cover), own).items() if k in _SHIP_LABELS}
    return {"ship": Labelled(option, "")} if option and not named else named


def date_of(
    own: Mapping[str, Labelled], cover: Mapping[str, Labelled], option: str | None
) -> Labelled | None:
    """A survey that took several days is dated by its last."""
    for found in (given(own), given(cover)):
        for name in _DATE_LABELS:
            if name in found:
                return Labelled(_FIRST_OF_RANGE.sub("", found[name].text), found[name].cell)
    return Labelled(option, "") if option else None
