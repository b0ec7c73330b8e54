"""Finds each merged header on a sheet by its words, and says what every column under it holds."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from hullwatch.intake import labels, units
from hullwatch.intake.forms.wording import frame_name, has_figure, meaning
from hullwatch.intake.grid import Line, column_letter
from hullwatch.intake.spelling import words

GAUGED = "gauged_mm"
_SIDES = {
    **dict.fromkeys(("p", "ps", "port"), "port"),
    **dict.fromkeys(("s", "sb", "stb", "stbd", "starboard"), "starboard"),
    **dict.fromkeys(("c", "centre", "center"), "centre"),
}
_SUBHEADING = re.compile(r"[abc] ?\d?( [abc] ?\d?)*( 2)?|thk( mm)?|thickness( mm)?|side")
_FRAME = re.compile(
    r"(?i)\bfr(?:ame)?(?![a-z])[ .]*(?:number|no|nr)?[ .:#_…]*(-?[0-9].*?)[ ._…)]*$"
)
_MOST_ROWS_ABOVE = 3


@dataclass(frozen=True)
class FormColumn:
    index: int
    title: str
    role: str | None
    group: str | None  # fwd, aft, upper, mid, lower, or the name of a transverse section
    side: str | None
    unit: str | None
    panel: int = 0  # of several tables side by side

    @property
    def letter(self) -> str:
        return column_letter(self.index)


@dataclass(frozen=True)
class Block:
    """A header. `start` and `end` are positions among the lines of the sheet."""

    start: int
    end: int
    row: int
    columns: Sequence[FormColumn]

    @property
    def gauged(self) -> list[FormColumn]:
        return [column for column in self.columns if column.role == GAUGED]

    def find(self, role: str, reading: FormColumn) -> list[FormColumn]:
        """The columns in that role that speak of the reading: the nearest kin only."""
        kin = [
            column
            for column in self.columns
            if column.role == role and column.panel == reading.panel
            if column.side in (None, reading.side)
        ]
        own = [column for column in kin if column.group == reading.group]
        return own or [column for column in kin if column.group is None]


def find_blocks(lines: Sequence[Line]) -> list[Block]:
    blocks: list[Block] = []
    for position, (_, cells) in enumerate(lines):
        floor = blocks[-1].end if blocks else 0
        if position < floor or not _is_anchor(cells):
            continue
        start, end = position, position + 1
        while end < len(lines) and _is_subheading(_new_cells(lines, end)):
            end += 1
        while start > max(floor, position - _MOST_ROWS_ABOVE) and _heads(lines, start - 1, end):
            start -= 1
        columns = _columns([_with_frames_joined(line[1]) for line in lines[start:end]])
        if len({column.role for column in columns} - {None}) > 1:
            blocks.append(Block(start, end, lines[start][0], columns))
    return blocks


def _new_cells(lines: Sequence[Line], position: int) -> list[str]:
    """Unmerging a header can leave its text in every row."""
    pairs = zip(lines[position - 1][1], lines[position][1], strict=True)
    return ["" if text == above else text for above, text in pairs]


def _is_anchor(cells: Sequence[str]) -> bool:
    is_named = any(text and meaning("roles", text) == GAUGED for text in cells)
    return is_named and not any(map(has_figure, cells))


def _is_subheading(cells: Sequence[str]) -> bool:
    return any(map(words, cells)) and all(
        not words(text)
        or units.is_unit(text)
        or all(
            word in _SIDES or word == "side" or units.is_unit(word) for word in words(text).split()
        )
        or _SUBHEADING.fullmatch(words(text))
        or meaning("groups", text) in ("fwd", "aft")
        or meaning("roles", text) == "mark"
        for text in cells
    )


def _heads(lines: Sequence[Line], position: int, end: int) -> bool:
    """Whether this line is the top of the header under it, and not a label or a reading."""
    filled = [(index, text) for index, text in enumerate(lines[position][1]) if text]
    if not filled:
        return False
    first, text = filled[0]
    is_covered = any(line[1][first] not in ("", text) for line in lines[position + 1 : end])
    cannot_head = is_covered or ":" in text or meaning("roles", text) != "name"
    if labels.is_labelled(text) and cannot_head and not meaning("groups", text):
        return False
    cells = _with_frames_joined(lines[position][1])
    if any(map(has_figure, cells)):
        return False
    return any(
        meaning("groups", text) or meaning("roles", text) not in (None, "name", "mark")
        for text in cells
        if text
    )


def _with_frames_joined(cells: Sequence[str]) -> list[str]:
    """A frame number typed in a cell of its own belongs to the section heading on its left."""
    joined = list(cells)
    heading = None
    for index, text in enumerate(cells):
        is_section = bool(text) and meaning("groups", text) == "section"
        if text and heading is not None and not re.search(r"[0-9]\W*$", joined[heading]):
            is_frame = re.match(r"(?i)(at )?fr|-?[0-9]+(?!st|nd|rd|[0-9])", text)
            if is_frame and not meaning("roles", text.replace("rame", "r")):
                has_word = re.search(r"(?i)\bfr", joined[heading] + " " + text)
                joined[heading] += f" {text}" if has_word else f" frame {text}"
                joined[index] = ""
                continue
        if is_section:
            heading = index
    return joined


def _columns(header: Sequence[Sequence[str]]) -> list[FormColumn]:
    columns: list[FormColumn] = []
    above = [""] * len(header)
    panel = 0
    for index, own in enumerate(zip(*header, strict=True)):
        depth = next((row for row, text in enumerate(own) if text), None)
        if depth is None:
            continue
        # A merged cell fills only its first column, so what stands above comes from the left.
        above = [*above[:depth], *own[depth:]]
        path = [text for text in above if text]
        role = next(filter(None, (meaning("roles", text) for text in reversed(path))), None)
        if role == GAUGED and not _is_anchor(own) and not _is_subheading(own):
            role = None  # a column of something else, which only stands next to the readings
        group = _group(path)
        if group in ("fwd", "aft") and role not in (GAUGED, "diminution", "remaining", "mark"):
            group = None
        title = " ".join(path)
        if role in ("name", "position") and any(
            (other.title, other.panel) == (title, panel) for other in columns
        ):
            panel += 1
        side = None if role in ("name", "position", "letter") else _side(path)
        columns.append(FormColumn(index, title, role, group, side, _unit(path), panel))
    return columns


def _group(path: Sequence[str]) -> str | None:
    named = [(kind, text) for text in path if (kind := meaning("groups", text))]
    if not named or named[0][0] != "section":
        return named[0][0] if named else None
    frames = [found[1] for _, text in named if (found := _FRAME.search(text))]
    if frames:
        return frame_name(frames[0])
    return words(re.sub(r"(?i)\bat fr.*", "", named[0][1])).capitalize()


def _side(path: Sequence[str]) -> str | None:
    # Letters in brackets, as in "(c)=(b)-(a)", belong to the form's formulas.
    texts = [
        re.sub(r"\([abc]\d?\)", "", text) for text in path if meaning("groups", text) != "section"
    ]
    sides = {_SIDES[word] for text in texts for word in words(text).split() if word in _SIDES}
    return sides.pop() if len(sides) == 1 and "r" not in words(path[-1]).split() else None


def _unit(path: Sequence[str]) -> str | None:
    found = re.findall(
        r"%|\b(?:mm|cm|inch|inches|in)\b(?! mm)", re.sub(r"pct|percent", "%", words(" ".join(path)))
    )
    return found[-1] if found else None
