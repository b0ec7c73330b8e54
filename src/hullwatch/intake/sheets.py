"""Finds the tables in a file, and names every sheet in which it finds none."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

from hullwatch.errors import InputError
from hullwatch.intake import labels
from hullwatch.intake.flat_lists import Header, find_header, read_list
from hullwatch.intake.forms.blocks import Block, find_blocks
from hullwatch.intake.forms.readings import TABLE, FormReader
from hullwatch.intake.forms.wording import has_figure
from hullwatch.intake.grid import Grid, RawTable
from hullwatch.intake.headers import SHIPS
from hullwatch.intake.labels import Labelled
from hullwatch.intake.mapping import Settings
from hullwatch.intake.problems import LayoutError, remark
from hullwatch.intake.sections import split_sections
from hullwatch.intake.spelling import squash

# The sheets that a template has beside its tables.
GUIDE_SHEET = "How to fill in"
CHOICES_SHEET = "Lists of choices"

_TOP_ROWS = 100
_MOST_FORM_ROWS = 200_000


@dataclass
class Contents:
    tables: list[RawTable] = field(default_factory=list)
    remarks: list[dict[str, object]] = field(default_factory=list)


@dataclass(frozen=True)
class _Sheet:
    """A sheet, and what the top of it shows it to be."""

    grid: Grid
    header: Header | LayoutError
    blocks: list[Block]
    cover: Mapping[str, Labelled]
    is_prose: bool

    @property
    def is_form(self) -> bool:
        return any(len(block.gauged) > 1 for block in self.blocks)


def _look_at(grid: Grid, settings: Settings) -> _Sheet:
    lines = grid.lines(_TOP_ROWS)
    is_described = settings.columns or settings.header_row
    allows_form = settings.options.table in (None, TABLE) and grid.cells.height <= _MOST_FORM_ROWS
    header: Header | LayoutError
    try:
        header = find_header(grid, settings)
    except LayoutError as error:
        header = error
    is_mapped = is_described and isinstance(header, Header) and header.is_mapped
    blocks = find_blocks(lines) if allows_form and not is_mapped else []
    rows_of_figures = sum(sum(map(has_figure, cells)) > 1 for _, cells in lines)
    cover: dict[str, Labelled] = {}
    if grid.sheet and not blocks and rows_of_figures <= 2 and len(lines) < _TOP_ROWS:
        cover = labels.report_labels(lines, f"{grid.sheet}!")
        if isinstance(header, Header) and not _is_only_labels(header):
            cover = {}
    is_prose = all(
        sum(map(bool, cells)) <= 2 and not any(map(has_figure, cells[1:])) for _, cells in lines
    )
    return _Sheet(grid, header, blocks, cover, is_prose and isinstance(header, LayoutError))


def _is_only_labels(header: Header) -> bool:
    """Whether what passed for a header is a row of labels, each with its value beside it."""
    texts = [text for _, cells in header.lines for text in cells if text]
    matched = len(header.reading.matches)
    return matched < 2 or any(text[0].isdigit() or text.endswith(":") for text in texts)


def may_be_form(grid: Grid, settings: Settings) -> bool:
    """Whether the top of the sheet is laid out as a gauging form, however long the sheet is."""
    return _look_at(replace(grid, cells=grid.cells.head(_TOP_ROWS)), settings).is_form


def lists_ships(grid: Grid, settings: Settings) -> bool:
    if not _is_chosen(grid, settings) or _is_spare(grid):
        return False
    sheet = _look_at(grid, settings)
    is_list = not sheet.cover and not sheet.blocks
    return is_list and isinstance(sheet.header, Header) and sheet.header.reading.table.name == SHIPS


def _is_spare(grid: Grid) -> bool:
    return grid.cells.is_empty() or grid.sheet in (GUIDE_SHEET, CHOICES_SHEET)


def _is_chosen(grid: Grid, settings: Settings) -> bool:
    return not (settings.sheets and grid.sheet) or squash(grid.sheet) in map(
        squash, settings.sheets
    )


def find_tables(grids: Iterable[Grid], settings: Settings) -> Contents:
    contents = Contents()
    sheets = []
    for grid in (grid for grid in grids if not _is_spare(grid)):
        if _is_chosen(grid, settings):
            sheets.append(_look_at(grid, settings))
        else:
            reason = "The sheet was not read: the mapping file does not list it"
            contents.remarks.append(remark(grid.sheet, reason, "sheet_not_chosen"))
    # A cover speaks for the sheets after it; the first also for those before it.
    cover = next((sheet.cover for sheet in sheets if sheet.cover), {})
    failures = []
    for sheet in sheets:
        name = sheet.grid.sheet
        contents.remarks += [remark(name, text, "file") for text in sheet.grid.notices]
        if sheet.cover:
            cover = sheet.cover
            taken = ", ".join(f"{key} {label.text}" for key, label in cover.items())
            contents.remarks.append(remark(name, f"Read as a cover sheet: {taken}", "cover"))
            continue
        try:
            found = _read_sheet(sheet, settings, cover)
        except LayoutError as error:
            failures.append(f"sheet {name}: {error}" if name else str(error))
            if sheet.is_prose:
                contents.remarks.append(
                    remark(name, "The sheet was not read: it has text, but no table", "layout")
                )
            else:
                contents.remarks.append(remark(name, str(error), "layout", scope="sheet"))
            continue
        contents.tables += found.tables
        contents.remarks += found.remarks
        if sheet.grid.hidden:
            contents.remarks.append(remark(name, "The sheet is hidden, and was read", "hidden"))
    if not contents.tables or (failures and not any(raw.rows.height for raw in contents.tables)):
        has_form = any(sheet.blocks for sheet in sheets)
        nothing = "its forms have no readings" if has_form else "it holds no table"
        raise InputError("; ".join(failures[:3]) or nothing)
    return contents


def _read_sheet(sheet: _Sheet, settings: Settings, cover: Mapping[str, Labelled]) -> Contents:
    header = sheet.header
    is_ships = isinstance(header, Header) and header.reading.table.name == SHIPS
    if sheet.is_form or (sheet.blocks and is_ships):
        return Contents(*FormReader(sheet.grid, settings, cover).read())
    try:
        if isinstance(header, LayoutError):
            raise header
        return _read_lists(sheet.grid, header, settings, cover)
    except LayoutError:
        # A form with one column of readings looks like a list that lacks its key.
        columns = [column for block in sheet.blocks for column in block.columns]
        names_ship = isinstance(header, Header) and header.reading.columns & {"imo", "ship_id"}
        if any(column.role in ("name", "position") for column in columns) and not names_ship:
            return Contents(*FormReader(sheet.grid, settings, cover).read())
        raise


def _read_lists(
    grid: Grid, header: Header, settings: Settings, cover: Mapping[str, Labelled]
) -> Contents:
    contents = Contents()
    for section in split_sections(grid, header, settings):
        own = header if section is grid else find_header(section, settings)
        raw, notices = read_list(section, own, settings, cover)
        contents.tables.append(raw)
        contents.remarks += notices
        cover = labels.carried_on(cover, labels.find_labels(own.titles))
    return contents
