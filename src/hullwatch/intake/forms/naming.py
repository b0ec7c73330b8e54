"""Names for the rows of a form, built only from what will be the same at the next survey."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from hullwatch.intake.forms.blocks import Block, FormColumn
from hullwatch.intake.forms.wording import frame_name, meaning, plate_position, standard_name
from hullwatch.intake.labels import Labelled
from hullwatch.intake.spelling import says_nothing, words

PLACE_LABELS = ("space", "location", "member", "frame", "strake")
_POINTS = ("fwd", "aft", "upper", "mid", "lower")
_ORDINAL = re.compile(r"(\d+ ?(?:st|nd|rd|th))\b ?(.*)", re.IGNORECASE)
_DITTO = ('"', "''", "〃", "do.", "ditto", "-do-")


@dataclass(frozen=True)
class RowName:
    text: str
    position: str | None = None  # 3F, amidships or 2A
    problem: str | None = None


class RowNamer:
    """Reads down a sheet's first column, where a row often leans on the rows above it."""

    def __init__(self) -> None:
        self._way: str | None = None
        self._run = ""
        self._last = ""
        self._seen: Counter[tuple[str, str | None]] = Counter()

    def new_place(self) -> None:
        self._way, self._run, self._last = None, "", ""

    def name(self, text: str, is_position: bool, later: Sequence[str]) -> RowName:
        """`later` are the names in the rest of the block."""
        if says_nothing(text) or text.lower() in _DITTO:
            text = "" if is_position else self._last
        elif is_position and (position := plate_position(text)):
            return self._position(*position, later)
        elif ordinal := _ORDINAL.fullmatch(text):
            # "1st strake inboard" is followed by a bare "2nd".
            self._run = ordinal[2] or self._run
            text = f"{ordinal[1]} {self._run}"
        else:
            self._run = ""
        self._last = text
        return RowName(text)

    def _position(self, number: int, way: str | None, later: Sequence[str]) -> RowName:
        if number == 0:
            self._way = "F" if self._way == "A" else "A"
            return RowName("", "amidships")
        self._way = way or self._way or self._way_from(later)
        if self._way is None:
            return RowName(
                str(number), problem="The form does not say whether it is forward or aft"
            )
        return RowName("", f"{number}{self._way}")

    @staticmethod
    def _way_from(later: Sequence[str]) -> str | None:
        positions = [position for text in later if (position := plate_position(text))]
        if (0, None) not in positions:
            return None
        middle = positions.index((0, None))
        before = next((way for _, way in positions[:middle] if way), None)
        after = next((way for _, way in positions[middle:] if way), "A")
        return before or ("F" if after == "A" else "A")

    def point(self, element: str, point: str | None) -> str | None:
        """Further rows for one member are further spots on it."""
        self._seen[element, point] += 1
        count = self._seen[element, point]
        return point if count == 1 else f"{point or ''} {count}".strip()


def describe(
    block: Block, reading: FormColumn, name: RowName, letter: str, above: Mapping[str, Labelled]
) -> dict[str, str | None]:
    """The columns of the gaugings table that say which element a reading is of."""
    place = {key: above[key].text for key in PLACE_LABELS if key in above and above[key].text}
    section = reading.group if reading.group not in _POINTS else None
    title = next((words(column.title) for column in block.find("name", reading)), "")
    is_frame = title.startswith("frame")
    shown = {key: (frame_name if key == "frame" else standard_name)(t) for key, t in place.items()}
    if "space" in place and re.fullmatch(r"(No )?\S{1,2}", shown["space"]):
        shown["space"] = (
            f"Hold {shown['space'].removeprefix('No ')}" if is_frame else shown["space"]
        )
    own = frame_name(name.text) if is_frame else standard_name(name.text)
    parts = [*shown.values(), section, name.position or own, standard_name(letter)]
    side = f" {reading.side[0].upper()}" if reading.side else ""
    is_named = bool(name.position or own or letter)
    return {
        "element": ", ".join(filter(None, parts)) + side if is_named else None,
        "point": reading.group if reading.group in _POINTS else None,
        "structure": "frame" if is_frame else _structure(name.text, place, title),
        "location": shown.get("space") or shown.get("location"),
        "strake": own if title.startswith("strake") else shown.get("strake"),
        "position": name.position,
        "side": reading.side,
        "transverse_section": section,
    }


def _structure(name: str, place: Mapping[str, str], title: str) -> str | None:
    member = place.get("member", "")
    # On a hatch cover or coaming, "stiffener" is not the hull's stiffener.
    is_hatch = re.search(r"\b(hatch|coaming)", words(" ".join(place.values())))
    texts = [f"{member} {name}"] if is_hatch else [name, member, place.get("strake", "")]
    kind = next(filter(None, (meaning("structure", text) for text in texts)), None)
    if is_hatch and not (kind or "").startswith("hatch"):
        return None
    if kind is None and title.startswith("structural component") and "plat" in words(name):
        return "transverse_bulkhead"  # the one form with that heading is for these
    return None if kind == "none" else kind
