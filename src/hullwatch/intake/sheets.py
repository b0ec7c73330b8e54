"""Finds the tables in a file, and names every sheet in which it finds none."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from hullwatch.errors import InputError
from hullwatch.intake.flat_lists import find_header, read_list
from hullwatch.intake.grid import Grid, RawTable
from hullwatch.intake.labels import Labelled
from hullwatch.intake.mapping import Settings
from hullwatch.intake.problems import LayoutError, remark
from hullwatch.intake.spelling import squash

# The sheets that a template has beside its tables.
GUIDE_SHEET = "How to fill in"
CHOICES_SHEET = "Lists of choices"


@dataclass
class Contents:
    tables: list[RawTable] = field(default_factory=list)
    remarks: list[dict[str, object]] = field(default_factory=list)


def find_tables(grids: Iterable[Grid], settings: Settings) -> Contents:
    contents = Contents()
    sheets = _sheets_to_read(grids, settings, contents)
    cover: dict[str, Labelled] = {}
    failures = []
    for grid in sheets:
        contents.remarks += [remark(grid.sheet, text, "encoding") for text in grid.notices]
        try:
            _read_sheet(grid, settings, cover, contents)
        except LayoutError as error:
            failures.append(f"sheet {grid.sheet}: {error}" if grid.sheet else str(error))
            contents.remarks.append(remark(grid.sheet, str(error), "layout", scope="sheet"))
    if not contents.tables:
        raise InputError("; ".join(failures[:3]) or "it holds no table")
    return contents


def _read_sheet(
    grid: Grid, settings: Settings, cover: Mapping[str, Labelled], contents: Contents
) -> None:
    raw, notices = read_list(grid, find_header(grid, settings), settings, cover)
    contents.tables.append(raw)
    contents.remarks += notices


def _sheets_to_read(grids: Iterable[Grid], settings: Settings, contents: Contents) -> list[Grid]:
    chosen = {squash(name) for name in settings.sheets}
    sheets = []
    for grid in grids:
        if grid.cells.is_empty() or grid.sheet in (GUIDE_SHEET, CHOICES_SHEET):
            continue
        if chosen and grid.sheet and squash(grid.sheet) not in chosen:
            reason = "The sheet was not read: the mapping file does not list it"
            contents.remarks.append(remark(grid.sheet, reason, "sheet_not_chosen"))
        else:
            sheets.append(grid)
    return sheets
