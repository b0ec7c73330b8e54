"""A report as plain data. The HTML page and the PDF are both set from it, so they cannot differ.

Every string here is text, never markup. A link is `#anchor` or a key in the report store.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

DISCLAIMER = (
    "This report is no class certificate and replaces no survey. It judges only the recorded data "
    "against the rules named in it; the classification society has the last word."
)

# A tone colours a badge, and its mark says the same without colour.
TONE_MARKS = {
    "fail": "✖",
    "shortfall": "▼",
    "monitor": "▲",
    "refer": "◆",
    "not_assessed": "○",
    "pass": "✓",
}


class Cell(NamedTuple):
    text: str
    note: str = ""  # in small print underneath
    tone: str = ""
    link: str = ""
    tags: Sequence[str] = ()
    order: float | None = None  # sorts the column, where the text would not


Row = Sequence[Cell | str]


class Column(NamedTuple):
    title: str
    width: float = 1  # its share of the page
    numeric: bool = False


class Tile(NamedTuple):
    value: str
    label: str
    tone: str = ""
    link: str = ""
    group: str = ""  # a click shows this group of the searchable table


@dataclass(frozen=True)
class Text:
    text: str
    small: bool = False


@dataclass(frozen=True)
class Heading:
    text: str


@dataclass(frozen=True)
class Facts:
    pairs: Sequence[tuple[str, str]]
    wide: bool = False  # one to a line


@dataclass(frozen=True)
class Table:
    columns: Sequence[Column]
    rows: Sequence[Row]
    note: str = ""
    look: str = "list"  # "map": a grid of coloured cells. "working": formulas
    searchable: bool = False  # with search, sorting and pages; for any number of rows
    groups: Mapping[str, str] = field(default_factory=dict)  # labels of the filter's choices
    row_groups: Sequence[Sequence[str]] = ()  # the groups that each row is in


@dataclass(frozen=True)
class Plot:
    svg: str  # from plots.draw
    caption: str


@dataclass(frozen=True)
class Plots:
    """Set two abreast."""

    plots: Sequence[Plot]


@dataclass(frozen=True)
class Fold:
    """Closed on the page until it is clicked or linked to."""

    title: Cell
    blocks: Sequence["Block"]
    anchor: str = ""
    printed: bool = True  # False leaves it out of the PDF


Block = Text | Heading | Facts | Table | Plots | Fold


@dataclass(frozen=True)
class Section:
    anchor: str
    title: str
    blocks: Sequence[Block]


@dataclass(frozen=True)
class Report:
    kind: str  # such as "Ship report"
    title: str
    subtitle: str
    verdict: Cell  # the headline, with its tone and a note
    tiles: Sequence[Tile]
    sections: Sequence[Section]  # those without blocks are left out
    stamp: str  # one line for every page's foot: run and product version
    links: Sequence[tuple[str, str]] = ()  # label and key: other pages and formats
