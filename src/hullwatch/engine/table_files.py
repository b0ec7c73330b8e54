"""Builds a look-up table from its entry in a module and its CSV text."""

import csv
import io

from hullwatch.documents import Fields, Text, as_fields, as_text, fault, suggestion
from hullwatch.engine.budget import Budget
from hullwatch.engine.lookup import Axis, LookupTable, Row
from hullwatch.engine.notes import read_notes
from hullwatch.schema import load_schemas

MAX_AXES = 8
MAX_INTERPOLATED_AXES = 3
MAX_ROWS = 5000
MAX_COLUMNS = 100
MAX_CELLS_IN_EDITION = 1_000_000  # read, or searched for a changed row
_CELLS_FOR_A_ROW = 25  # placing a row in the grid costs about as much as reading so many


def build_table(name: Text, entry: Fields, cells: Budget) -> LookupTable:
    axes = tuple(_axis(as_fields(node)) for node in entry.listed("by"))
    interpolated = sum(axis.kind == "interpolate" for axis in axes)
    if not 0 < len(axes) <= MAX_AXES or interpolated > MAX_INTERPOLATED_AXES:
        raise fault(name, f"table {name} needs 'by', with 1 to {MAX_AXES} entries")
    columns, rows = _read_csv(entry.need("csv"))
    cells.spend(len(entry.need("csv")) // 2 + _CELLS_FOR_A_ROW * len(rows), name.where)
    by = [column for axis in axes for column in axis.columns]
    for column in by:
        if column not in columns:
            raise fault(name, f"table {name} has no column '{column}'{suggestion(column, columns)}")
    for change in map(as_fields, entry.listed("changes")):
        changed = len(change.listed("rows")) + len(change.listed("remove_rows"))
        if len(rows) + changed > MAX_ROWS:
            raise fault(change, f"table {name} would have more than {MAX_ROWS} rows")
        cells.spend(changed * (len(rows) + changed), change.where)
        for removal in map(as_fields, change.listed("remove_rows")):
            rows.pop(_matching_row(rows, removal.only(columns), by, required=True))
        for patch in map(as_fields, change.listed("rows")):
            _patch_row(rows, patch.only([*columns, "note"]), by, columns)
    if not rows:
        raise fault(name, f"table {name} has no rows")
    for axis in map(as_fields, entry.listed("by")):
        if "choices_of" in axis:
            _check_keys(axis.need("choices_of"), [row[axis.need("key")] for row in rows])
    title, clause = entry.text("title"), entry.text("clause")
    notes = read_notes(entry)
    table = LookupTable(str(name), title, clause, notes, axes, columns, rows, name.where)
    cells.spend(table.grid_cells, name.where)
    return table


def _axis(fields: Fields) -> Axis:
    if "band" in fields:
        fields.only(("band", "closed", "ends")).need("closed")
        edges = tuple(map(str, fields.texts("band")))
        if len(edges) != 2:
            raise fault(fields, "'band' names two columns, as [from, to]")
        closed = fields.choice("closed", ("upper", "lower"))
        return Axis("band", edges, closed, fields.choice("ends", ("closed", "open")) == "closed")
    if "interpolate" in fields:
        fields.only(("interpolate", "clamp"))
        return Axis("interpolate", (fields.text("interpolate"),), clamp=fields.flag("clamp"))
    fields.only(("key", "choices_of", "band", "interpolate"))
    return Axis("key", (str(fields.need("key")),))


def _check_keys(source: Text, cells: list[Text]) -> None:
    """A misspelt key would only leave its row unused, so it is refused."""
    table, _, name = source.partition(".")
    column = load_schemas()[table].columns.get(name) if table in load_schemas() else None
    if column is None or not column.choices:
        raise fault(source, f"'{source}' is no TABLE.COLUMN with a vocabulary")
    for cell in cells:
        for word in map(str.strip, cell.split("|")):
            if word not in column.choices:
                hint = suggestion(word, column.choices)
                raise fault(cell, f"'{word}' is not a value of {name}{hint}")


def _read_csv(content: Text) -> tuple[tuple[str, ...], list[Row]]:
    file, _, first_line = content.where.rpartition(":")
    reader = csv.reader(io.StringIO(content), skipinitialspace=True)
    columns: tuple[str, ...] = ()
    rows: list[Row] = []
    try:
        for cells in reader:
            where = f"{file}:{int(first_line) + reader.line_num}"
            line = [Text.at(cell.strip(), where) for cell in cells]
            if not any(line):
                continue
            if len(line) > MAX_COLUMNS or len(rows) >= MAX_ROWS:
                raise fault(line[0], f"more than {MAX_ROWS} rows or {MAX_COLUMNS} columns")
            if not columns:
                columns = tuple(map(str, line))
                if len(set(columns)) < len(columns):
                    raise fault(line[0], "two columns have the same name")
                continue
            # Only notes may be left off the end of a row: any other short row has slipped.
            absent = columns[len(line) :]
            if len(line) > len(columns) or not all(name.startswith("note") for name in absent):
                raise fault(line[0], f"{len(line)} cells under {len(columns)} headers")
            rows.append(dict(zip(columns, line + [Text.at("", where)] * len(absent), strict=True)))
    except csv.Error as error:
        raise fault(content, f"not valid CSV: {error}") from None
    return columns, rows


def _same(left: str, right: str) -> bool:
    try:
        return left == right or float(left) == float(right)
    except ValueError:
        return False


def _matching_row(rows: list[Row], wanted: Fields, by: list[str], *, required: bool) -> int:
    cells = {name: cell for name in by if (cell := wanted.maybe(name)) is not None}
    found = [n for n, row in enumerate(rows) if all(_same(row[c], v) for c, v in cells.items())]
    if len(found) > 1 or (not found and (required or len(cells) < len(by))):
        raise fault(wanted, f"{len(found)} rows match this one; give {', '.join(by)} as they stand")
    return found[0] if found else -1


def _patch_row(rows: list[Row], patch: Fields, by: list[str], columns: tuple[str, ...]) -> None:
    cells = {str(name): as_text(value) for name, value in patch.items()}
    number = _matching_row(rows, patch, by, required=False)
    if number < 0:
        rows.append({name: Text.at("", patch.where) for name in columns} | cells)
    else:
        rows[number] = {**rows[number], **cells}
