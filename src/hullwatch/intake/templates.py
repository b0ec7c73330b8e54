"""Blank workbooks, drawn from the table schemas."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from hullwatch.errors import HullwatchError
from hullwatch.intake.grid import column_letter
from hullwatch.intake.headers import SHIPS, required_key
from hullwatch.intake.sheets import CHOICES_SHEET, GUIDE_SHEET
from hullwatch.intake.spelling import nearest
from hullwatch.schema import Column, Table, load_schemas

_LAST_ROW = 99_999
_LONGEST_SHEET_NAME = 31
_LONGEST_PROMPT = 255
_GUIDE = (
    "Fill in one row for each record, and leave the headers as they are.",
    "Name the ship by imo or, if it has no IMO number, by ship_id. Dark headers must be filled in.",
    "Leave what you do not know blank: only the checks that need it go unassessed.",
    "The unit is the end of the header. Columns that you do not use may be deleted.",
)


def write_templates(target: Path, tables: Sequence[str] | None = None) -> list[Path]:
    """A workbook for each table in the folder `target`, or one for all if it ends in .xlsx.

    No file is ever overwritten, since it may have been filled in.
    """
    schemas = load_schemas()
    for name in tables or ():
        if name not in schemas:
            near = nearest(name, schemas)
            hint = f"Did you mean {near}?" if near else f"The tables are {', '.join(schemas)}"
            raise HullwatchError(f"There is no table '{name}'. {hint}")
    chosen = [schemas[name] for name in dict.fromkeys(tables or schemas)]
    books = {target / f"{table.name}.xlsx": [table] for table in chosen}
    if target.suffix.lower() == ".xlsx":
        books = {target: chosen}
    if taken := next((path for path in books if path.exists()), None):
        raise HullwatchError(f"{taken} exists already. Move it, or choose another place")
    for path, sheets in books.items():
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open("xb") as file:
                _write_workbook(file, sheets)
        except OSError as error:
            raise HullwatchError(f"{path} cannot be written: {error.strerror}") from None
    return list(books)


def _columns(table: Table) -> list[Column]:
    ships = load_schemas()[SHIPS].columns
    first = [*filter(None, [table.dated_by]), *table.key]
    ordered = {name: ships[name] for name in ("imo", "ship_id")}
    return list((ordered | {name: table.columns[name] for name in first} | table.columns).values())


def _write_workbook(file: Any, tables: Sequence[Table]) -> None:
    import xlsxwriter

    with xlsxwriter.Workbook(file, {"in_memory": True, "strings_to_formulas": False}) as book:
        sheets = [book.add_worksheet(table.name[:_LONGEST_SHEET_NAME]) for table in tables]
        _write_guide(book, tables)
        lists = _Lists(book.add_worksheet(CHOICES_SHEET))
        for sheet, table in zip(sheets, tables, strict=True):
            _write_table(book, sheet, table, lists)


class _Lists:
    """Excel takes only 255 characters of choices in a rule, so they stand on a hidden sheet."""

    def __init__(self, sheet: Any) -> None:
        self._sheet = sheet
        self._ranges: dict[tuple[str, ...], str] = {}
        sheet.hide()

    def range_of(self, choices: tuple[str, ...]) -> str:
        if choices not in self._ranges:
            index = len(self._ranges)
            self._sheet.write_column(0, index, choices)
            letter = column_letter(index)
            self._ranges[choices] = f"='{CHOICES_SHEET}'!${letter}$1:${letter}${len(choices)}"
        return self._ranges[choices]


def _write_table(book: Any, sheet: Any, table: Table, lists: _Lists) -> None:
    required = {"imo", "ship_id", table.dated_by, *required_key(table), *table.measured}
    heading = {
        True: book.add_format({"bold": True, "bg_color": "#1F3864", "font_color": "white"}),
        False: book.add_format({"bold": True, "bg_color": "#D9E2F3"}),
    }
    # As text, a name such as 1-2 is not turned into a date.
    formats = {
        "text": book.add_format({"num_format": "@"}),
        "date": book.add_format({"num_format": "yyyy-mm-dd"}),
    }
    columns = _columns(table)
    for index, column in enumerate(columns):
        width = max(len(column.name), *map(len, column.choices), 10) + 3
        sheet.set_column(index, index, width, formats.get(column.type))
        sheet.write_string(0, index, column.name, heading[column.name in required])
        note = ". ".join(filter(None, [column.about.rstrip("."), _allowed(column)]))
        sheet.write_comment(0, index, note, {"x_scale": 2, "y_scale": 1 + len(note) / 200})
        prompt = {"input_message": column.about[:_LONGEST_PROMPT] or column.name}
        sheet.data_validation(1, index, _LAST_ROW, index, _validation(column, lists) | prompt)
    sheet.freeze_panes(1, 2)


def _allowed(column: Column) -> str:
    bounds = {"at least": column.min, "more than": column.above, "at most": column.max}
    text = " and ".join(f"{word} {at:.10g}" for word, at in bounds.items() if at is not None)
    kinds = {"flag": "yes or no", "date": "a date"}
    parts = [", ".join(column.choices) or kinds.get(column.type) or text.capitalize()]
    if column.default is not None:
        shown = ("no", "yes")[column.default is True] if column.type == "flag" else column.default
        parts.append(f"Blank means {shown}")
    return ". ".join(filter(None, parts))


def _validation(column: Column, lists: _Lists) -> dict[str, object]:
    if column.choices or column.type == "flag":
        return {"validate": "list", "source": lists.range_of(column.choices or ("yes", "no"))}
    if column.type not in ("number", "integer"):
        return {"validate": "any"}
    least = next((at for at in (column.min, column.above) if at is not None), -1e15)
    return {
        "validate": "decimal" if column.type == "number" else "integer",
        "criteria": "between",
        "minimum": least,
        "maximum": 1e15 if column.max is None else column.max,
        "error_type": "warning",  # a value with its own unit, such as 0.5 in, is read too
        "error_message": _allowed(column)[:_LONGEST_PROMPT] or "A number",
    }


def _write_guide(book: Any, tables: Sequence[Table]) -> None:
    sheet, bold = book.add_worksheet(GUIDE_SHEET), book.add_format({"bold": True})
    sheet.set_column(0, 0, 36)
    sheet.set_column(1, 2, 80, book.add_format({"text_wrap": True, "valign": "top"}))
    sheet.write_column(0, 0, _GUIDE)
    row = len(_GUIDE)
    for table in tables:
        sheet.write_row(row + 1, 0, [table.title, table.about], bold)
        row += 2
        for column in _columns(table):
            sheet.write_row(row, 0, [column.name, column.about, _allowed(column)])
            row += 1
