"""Registers and flat lists: a header row, perhaps under titles, and then one record a row."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import polars as pl

from hullwatch.intake import labels, units
from hullwatch.intake.grid import Grid, Line, RawTable, tidy, with_merges_filled
from hullwatch.intake.headers import (
    EXACT,
    IDENTITY,
    MAPPED,
    SHIPS,
    Reading,
    lookalike_advice,
    matches_of,
    nearest_column,
    read_headers,
    required_key,
)
from hullwatch.intake.labels import Labelled
from hullwatch.intake.mapping import Settings
from hullwatch.intake.problems import LayoutError, remark
from hullwatch.intake.results import Source
from hullwatch.intake.spelling import says_nothing, squash

HEADER_SEARCH_ROWS = 50
_YEAR_OR_MONTH = r"^(?:[0-9]{1,2}[-/.])?((?:18|19|20)[0-9]{2})(?:[-/.][0-9]{1,2})?$"


@dataclass(frozen=True)
class Header:
    reading: Reading
    lines: Sequence[Line]  # one or two
    texts: Sequence[str]
    titles: Sequence[Line]

    @property
    def is_mapped(self) -> bool:
        return any(match.rank == MAPPED for match in self.reading.matches.values())


def find_header(grid: Grid, settings: Settings) -> Header:
    """The row, or pair of rows, near the top that names most columns of one table."""
    lines = grid.lines(HEADER_SEARCH_ROWS + (settings.header_row or 0))
    best: Header | None = None
    for index, line in enumerate(lines):
        if settings.header_row not in (None, line[0]):
            continue
        if (
            best
            and len(best.lines) == 1
            and len(best.reading.matches) == sum(map(bool, best.texts)) > 2
        ):
            break  # every header is explained
        forms = [([line], [[text] for text in line[1]])]
        if (below := next(iter(lines[index + 1 :]), None)) is not None:
            if _is_units_row(below[1]):
                pairs = zip(line[1], below[1], strict=True)
                forms = [([line, below], [[_with_unit(*pair)] for pair in pairs])]
            elif not any(text[:1].isdigit() for text in below[1]):
                forms.append(([line, below], _two_rows(line[1], below[1])))
        for used, headers in forms:
            readings = read_headers(headers, settings, grid.sheet)
            if readings and _beats(readings[0], len(used), best):
                texts = [spellings[-1] for spellings in headers]
                best = Header(readings[0], used, texts, lines[:index])
    if best is None or not _names_enough(best, settings):
        fullest = max(lines, key=lambda line: sum(map(bool, line[1])))
        raise LayoutError(_no_table(best.lines[-1] if best else fullest))
    return best


def _beats(reading: Reading, rows: int, best: Header | None) -> bool:
    if best is None or reading.score > best.reading.score:
        return True
    # A title above the header explains nothing that the header does not explain alone.
    return reading.score == best.reading.score and rows == 1 and _is_second_row(reading, best)


def _is_second_row(reading: Reading, best: Header) -> bool:
    return (
        len(best.lines) == 2
        and reading.matches == best.reading.matches
        and not any(units.is_unit(text) for text in best.lines[1][1])
    )


def _is_units_row(cells: Sequence[str]) -> bool:
    filled = [text for text in cells if units.is_unit(text) or not says_nothing(text)]
    known = sum(map(units.is_unit, filled))
    return known * 2 > len(filled) and not any(text[0].isdigit() for text in filled)


def _with_unit(name: str, unit: str) -> str:
    matches = matches_of(name).values()
    takes_none = matches and not any(units.split_name(match.column)[1] for match in matches)
    is_blank = says_nothing(unit) and not units.is_unit(unit)
    return name if takes_none or is_blank else f"{name} ({unit})"


def _two_rows(upper: Sequence[str], lower: Sequence[str]) -> list[list[str]]:
    headers, group = [], ""
    for top, bottom in zip(upper, lower, strict=True):
        group = top or group  # a merged cell fills only its first column
        headers.append([f"{group} {bottom}", bottom] if bottom else [top])
    return headers


def _names_enough(header: Header, settings: Settings) -> bool:
    """Any list can have an IMO column: that alone does not make it a list of ships."""
    if settings.options.table or header.reading.columns - set(IDENTITY):
        return len(header.reading.matches) > 1 or sum(map(bool, header.texts)) == 1
    return len(header.reading.matches) == sum(map(bool, header.texts))


def _no_table(line: Line) -> str:
    shown = []
    for text in [text for text in line[1] if text][:8]:
        near = None if matches_of(text) else nearest_column(text, None)
        shown.append(f'"{text[:40]}"' + (f" (nearest: {near})" if near else ""))
    return (
        f"No table was recognised by its headers. Row {line[0]} has {', '.join(shown)}. "
        "Use the headers of `hullwatch template`, or name the columns with --mapping"
    )


def read_list(
    grid: Grid, header: Header, settings: Settings, cover: Mapping[str, Labelled]
) -> tuple[RawTable, list[dict[str, object]]]:
    """The rows under the header, and notices of what was passed over."""
    table = header.reading.table
    body = grid.cells.slice(len(header.titles) + len(header.lines))
    body = with_merges_filled(_without_repeated_headers(body, grid, header), grid.merges)
    positions = _positions(body, grid, header)
    cells = {name: grid.letters[position] for name, position in positions.items()}
    rows = body.select(
        pl.lit(0, pl.UInt32).alias("_source"),
        "_row",
        *(pl.col(letter).alias(name) for name, letter in cells.items()),
    ).head(body.height)
    for name, fixed in _fixed_values(header, set(cells), settings, cover).items():
        rows = rows.with_columns(pl.lit(fixed.text).alias(name))
        cells[name] = fixed.cell
    if rows.height:
        _require_key(header, set(cells))
    if "build_date" in cells and "build_year" not in cells and table.name == SHIPS:
        rows = _split_off_years(rows, cells)
    if (overlong := _overlong_rows(grid, body, header)) is not None:
        reason = (
            "The row has more cells than the header, so its values may have shifted. "
            "Put quotation marks round cells that hold the separator"
        )
        rows = rows.with_columns(_broken=pl.when(overlong).then(pl.lit(reason)))
    elif _is_cut_short(grid, body, header):
        reason = "The file ends in the middle of this row, as if it had been cut short"
        rows = rows.with_columns(
            _broken=pl.when(pl.col("_row") == body["_row"][-1]).then(pl.lit(reason))
        )
    written_units = {name: header.reading.matches[at].unit for name, at in positions.items()}
    raw = RawTable(
        table.name,
        rows,
        [Source(grid.sheet, cells)],
        {name: unit for name, unit in written_units.items() if unit},
        grid.number_style,
        grid.true_numbers,
        [label.text for label in cover.values()],
    )
    return raw, _unused_columns(grid, body, header, set(positions.values()), settings)


def _without_repeated_headers(body: pl.DataFrame, grid: Grid, header: Header) -> pl.DataFrame:
    for row, _ in header.lines:
        written = grid.cells.row(by_predicate=pl.col("_row") == row, named=True)
        filled = [letter for letter in grid.letters if written[letter]]
        if (body[filled[0]] == written[filled[0]]).any():
            same = [pl.col(letter).eq_missing(written[letter]) for letter in grid.letters]
            body = body.filter(~pl.all_horizontal(same))
    return body


def _positions(body: pl.DataFrame, grid: Grid, header: Header) -> dict[str, int]:
    """Where each column stands. Of two headers for one column, the surer is taken."""
    matches = header.reading.matches
    positions: dict[str, int] = {}
    for position in sorted(matches, key=lambda at: matches[at].rank):
        name = matches[position].column
        if matches[position].has_two_units:
            raise LayoutError(
                f'The header of column {grid.letters[position]}, "{header.texts[position]}", '
                "gives two different units. Leave only the right one"
            )
        first = positions.setdefault(name, position)
        if first == position or name == "ship" or matches[first].rank < matches[position].rank:
            continue
        one, other = grid.letters[first], grid.letters[position]
        if not body[one].equals(body[other]):
            raise LayoutError(
                f'Columns {one} ("{header.texts[first]}") and {other} '
                f'("{header.texts[position]}") both give {name}, and they differ. '
                "Remove or rename one, or choose with --mapping"
            )
    return dict(sorted(positions.items(), key=lambda item: item[1]))


def _fixed_values(
    header: Header, present: set[str], settings: Settings, cover: Mapping[str, Labelled]
) -> dict[str, Labelled]:
    """What has no column, but is given above the table, on a cover sheet or by the user."""
    table, options = header.reading.table, settings.options
    above = labels.given(labels.find_labels(header.titles))
    fixed = {
        name: Labelled(text, "")
        for name, text in settings.constants.items()
        if name in (*table.columns, "imo", "ship_id")
    }
    if table.name != SHIPS and not (present | set(fixed)) & set(IDENTITY):
        fixed |= labels.ship_of(above, cover, options.ship)
    elif options.ship and table.name == SHIPS and not present & set(IDENTITY):
        is_imo = options.ship.isdecimal() and len(options.ship) == 7
        fixed["imo" if is_imo else "ship_id"] = Labelled(options.ship, "")
    if table.dated_by and (dated := labels.date_of(above, cover, options.survey_date)):
        fixed.setdefault(table.dated_by, dated)
    return {name: value for name, value in fixed.items() if name not in present}


def _require_key(header: Header, present: set[str]) -> None:
    table = header.reading.table
    lacking = [name for name in required_key(table) if name not in present]
    if not present & set(IDENTITY):
        lacking.insert(0, "imo or ship_id (or give --ship)")
    if table.dated_by and table.dated_by not in present:
        lacking.append(f"{table.dated_by} (or give --survey-date)")
    if table.measured and not present & set(table.measured):
        # Without it every row would stand as a blank reading, in place of the last real one.
        lacking.append(" or ".join(table.measured))
    if lacking:
        unknown = [
            f'"{text[:40]}"'
            for position, text in enumerate(header.texts)
            if text and position not in header.reading.matches
        ]
        hint = f". Not recognised: {', '.join(unknown[:12])}; see --mapping" if unknown else ""
        raise LayoutError(
            f"Row {header.lines[0][0]} looks like the header of {table.name}, "
            f"but has no column for {'; '.join(lacking)}{hint}"
        )


def _split_off_years(rows: pl.DataFrame, cells: dict[str, str]) -> pl.DataFrame:
    """Registers often give only the year of build. It is kept as that, and no day is made up."""
    year = tidy(pl.col("build_date")).str.extract(_YEAR_OR_MONTH)
    if rows.select(year.is_null().all()).item():
        return rows
    cells["build_year"] = cells["build_date"]
    rows = rows.with_columns(build_year=year, build_date=pl.when(year.is_null()).then("build_date"))
    if all(map(says_nothing, rows["build_date"].drop_nulls().unique())):
        del cells["build_date"]
        return rows.drop("build_date")
    return rows


def _overlong_rows(grid: Grid, body: pl.DataFrame, header: Header) -> pl.Series | None:
    """Rows of a text file with more fields than the header, as an unquoted 12,5 leaves them."""
    if grid.field_counts is None or body.is_empty():
        return None
    fields = grid.field_counts["fields"]
    width = max(fields[row - 1] for row, _ in header.lines)
    counts = fields.gather(body["_row"] - 1)
    if not (counts > width).any():
        return None
    spilled = pl.any_horizontal(tidy(pl.col(grid.letters[width:])).is_not_null())
    # A separator at the end of every row is only a habit of the program that wrote the file.
    is_longer = pl.lit((counts > width) & (counts > counts.min()))
    return body.select(spilled | is_longer).to_series()


def _is_cut_short(grid: Grid, body: pl.DataFrame, header: Header) -> bool:
    if grid.field_counts is None or not grid.ends_mid_line or body.height < 2:
        return False
    fields = grid.field_counts["fields"]
    counts, width = fields.gather(body["_row"] - 1), fields[header.lines[0][0] - 1]
    return bool(counts[-1] < width and (counts[:-1] == width).all())


def _unused_columns(
    grid: Grid, body: pl.DataFrame, header: Header, used: set[int], settings: Settings
) -> list[dict[str, object]]:
    table = header.reading.table
    notices = []
    for position, (letter, text) in enumerate(zip(grid.letters, header.texts, strict=True)):
        is_empty = body[letter].null_count() == body.height
        if position in used or squash(text) in settings.columns or (is_empty and not text):
            continue
        owners = [name for name, match in matches_of(text).items() if match.rank == EXACT]
        if match := header.reading.matches.get(position):
            advice = f"{match.column} is taken from another column"
        elif not text:
            advice = "it has no header"
        elif lookalike := lookalike_advice(text):
            advice = lookalike
        elif owners:
            advice = f"it belongs to {' or '.join(owners[:3])}, which needs a sheet of its own"
        else:
            near = nearest_column(text, table)
            advice = f"{table.name} has no such column"
            advice += f". The nearest is {near}; if that is meant, see --mapping" if near else ""
        reason = f"Column {letter} was not read: {advice}"
        row = header.lines[-1][0]
        notices.append(remark(grid.sheet, reason, "unknown_column", row=row, column=text[:100]))
    return notices
