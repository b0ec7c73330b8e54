"""One row for each reading on a sheet of forms."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace

import polars as pl

from hullwatch.intake import labels
from hullwatch.intake.forms.arithmetic import differences, figure
from hullwatch.intake.forms.blocks import GAUGED, Block, FormColumn, find_blocks
from hullwatch.intake.forms.naming import PLACE_LABELS, RowName, RowNamer, describe
from hullwatch.intake.forms.wording import as_mark, has_figure, reads_as, split_mark
from hullwatch.intake.grid import Grid, Line, RawTable, with_merges_filled
from hullwatch.intake.headers import IDENTITY, matches_of
from hullwatch.intake.labels import Labelled
from hullwatch.intake.mapping import Settings
from hullwatch.intake.problems import LayoutError, remark
from hullwatch.intake.results import Source
from hullwatch.intake.spelling import says_nothing, squash
from hullwatch.schema import load_schemas

TABLE = "gaugings"
_THICKNESSES = ("as_built_mm", "renewal_mm", "voluntary_addition_mm", "max_diminution")
_LINES_OF_LABELS = 5  # how far above a header a label without a colon may stand

Record = dict[str, str | int | None]


class FormReader:
    def __init__(self, grid: Grid, settings: Settings, cover: Mapping[str, Labelled]) -> None:
        self._grid, self._settings, self._cover = grid, settings, cover
        self._above: dict[str, Labelled] = {}
        self._namers: dict[int, RowNamer] = {}
        self._sources: dict[tuple[tuple[str, str], ...], int] = {}
        self._records: dict[tuple[tuple[str, str], ...], list[Record]] = {}
        self._remarks: list[dict[str, object]] = []

    def read(self) -> tuple[list[RawTable], list[dict[str, object]]]:
        lines = self._grid.lines()
        blocks = find_blocks(lines)
        self._take_labels(lines[: blocks[0].start])
        self._note_unread([line for line in lines[: blocks[0].start] if _figures(line) > 2])
        for block, following in zip(blocks, [*blocks[1:], None], strict=True):
            body = lines[block.end : following.start if following else None]
            self._read_block(block, body, is_last=following is None)
        if not self._records:
            self._remarks.append(remark(self._grid.sheet, "The form has no readings", "empty_form"))
        sources = [Source(self._grid.sheet, dict(cells)) for cells in self._sources]
        dates = [label.text for label in (*self._cover.values(), *self._above.values())]
        tables = [
            RawTable(
                TABLE,
                _frame(records),
                sources,
                dict(units),
                self._grid.number_style,
                self._grid.true_numbers,
                dates,
            )
            for units, records in self._records.items()
        ]
        return tables, list({str(each): each for each in self._remarks}.values())

    def _take_labels(self, lines: Sequence[Line]) -> None:
        found = labels.find_labels(lines)
        for name in PLACE_LABELS:
            if name in found and squash(found[name].text) != squash(
                self._above.get(name, Labelled("", "")).text
            ):
                for namer in self._namers.values():
                    namer.new_place()
        # A page that leaves the ship or date blank goes on from the page before.
        self._above = labels.carried_on(self._above, found)
        self._above |= {name: label for name, label in found.items() if name in PLACE_LABELS}

    def _note_unread(self, lines: Sequence[Line]) -> None:
        for row, _ in (line for line in lines if not _names_report(line[1])):
            reason = "The row has figures, but stands under no header that is understood"
            self._remarks.append(remark(self._grid.sheet, reason, "layout", row=row, scope="sheet"))

    def _read_block(self, block: Block, body: Sequence[Line], *, is_last: bool) -> None:
        _check(block)
        extra = self._other_columns(block)
        filled = self._with_merges_filled(block, body)
        for position, line in enumerate(body):
            is_near_header = not is_last and len(body) - position <= _LINES_OF_LABELS
            if _is_labels(block, line[1], is_near_header):
                self._take_labels([line])
            elif _is_strange_header(block, line[1]):
                self._take_labels([each for each in body[position:] if _names_report(each[1])])
                self._note_unread([each for each in body[position:] if _figures(each) > 1])
                return
            elif not _is_furniture(block, line[1]):
                self._read_line(block, filled[position], body[position + 1 : position + 40], extra)

    def _with_merges_filled(self, block: Block, body: Sequence[Line]) -> Sequence[Line]:
        """A merged thickness or limit holds for all its rows. A merged reading is still one."""
        shared = {c.letter for c in block.columns if c.role in (*_THICKNESSES, "letter", None)}
        rows = [row for row, _ in body]
        merges = [merge for merge in self._grid.merges if merge.letter in shared]
        if not rows or not any(rows[0] <= merge.first_row <= rows[-1] for merge in merges):
            return body
        cells = self._grid.cells.filter(pl.col("_row").is_in(rows))
        return replace(self._grid, cells=with_merges_filled(cells, merges)).lines()

    def _other_columns(self, block: Block) -> dict[str, FormColumn]:
        """Columns that a firm has added, and that the gaugings table has."""
        extra = {}
        for column in (column for column in block.columns if column.role is None):
            match = matches_of(column.title).get(TABLE)
            if match and not match.unit and match.column not in (GAUGED, "element"):
                extra[match.column] = column
            else:
                reason = f"Column {column.letter} of the form was not read"
                self._remarks.append(
                    remark(self._grid.sheet, reason, "unknown_column", column=column.title[:100])
                )
        return extra

    def _read_line(
        self, block: Block, line: Line, later: Sequence[Line], extra: Mapping[str, FormColumn]
    ) -> None:
        cells = line[1]
        names: dict[int, RowName] = {}
        for reading in block.gauged:
            namer = self._namers.setdefault(reading.panel, RowNamer())
            first = _name_column(block, reading)
            if first.index not in names:
                is_position = first.role == "position"
                below = [_name_text(block, first, each[1]) for each in later if is_position]
                names[first.index] = namer.name(_name_text(block, first, cells), is_position, below)
            name = names[first.index]
            if reads_as("sums", name.text):
                continue
            letters = [c for c in block.find("letter", reading) if c != first]
            letter = " ".join(cells[c.index] for c in letters if not says_nothing(cells[c.index]))
            values = describe(block, reading, name, letter, self._above)
            # Spots are counted whether gauged or not, so that each keeps its number.
            is_spot = any(cells[column.index] for column in block.gauged)
            if (
                values["element"]
                and is_spot
                and first.role != "position"
                and not extra.keys() & {*IDENTITY, "survey_date", "point"}
            ):
                values["point"] = namer.point(values["element"], values["point"])
            if not says_nothing(cells[reading.index]):
                self._add(block, reading, line, values | {"_broken": name.problem}, extra)

    def _add(
        self,
        block: Block,
        reading: FormColumn,
        line: Line,
        values: dict[str, str | None],
        extra: Mapping[str, FormColumn],
    ) -> None:
        row, cells = line
        places = {name: "" for name in values if not name.startswith("_")}
        places["element"] = _name_column(block, reading).letter
        for name, fixed in self._fixed(block, set(extra)).items():
            values[name], places[name] = fixed.text, fixed.cell
        columns = {**extra, GAUGED: reading}
        for role in _THICKNESSES:
            for column in block.find(role, reading):
                is_share = column.unit == "%" or cells[column.index].endswith("%")
                suffix = ("_pct" if is_share else "_mm") if role == "max_diminution" else ""
                columns[role + suffix] = column
        for name, column in columns.items():
            values[name], places[name] = cells[column.index], column.letter
        values[GAUGED], mark = split_mark(cells[reading.index])
        values["mark"], places["mark"] = mark or _mark_beside(block, reading, cells), ""
        if wrong := differences(block, reading, row, cells):
            values["_doubt"] = f"The firm's arithmetic differs: {'; '.join(wrong)}"
        units = tuple(
            (name, column.unit)
            for name, column in columns.items()
            if name.endswith("_mm") and column.unit not in (None, "mm")
            if column.unit
        )
        source = self._sources.setdefault(tuple(places.items()), len(self._sources))
        self._records.setdefault(units, []).append({"_source": source, "_row": row, **values})

    def _fixed(self, block: Block, present: set[str]) -> dict[str, Labelled]:
        options, known = self._settings.options, load_schemas()[TABLE].columns
        fixed = labels.ship_of(self._above, self._cover, options.ship)
        if dated := labels.date_of(self._above, self._cover, options.survey_date):
            fixed["survey_date"] = dated
        if report := (labels.given(self._cover) | labels.given(self._above)).get("report_no"):
            fixed["report_no"] = report
        for name, text in self._settings.constants.items():
            if name in known or name in IDENTITY:
                fixed[name] = Labelled(text, "")
        given = present | set(fixed)
        if not given & set(IDENTITY):
            raise LayoutError(f"The form at row {block.row} names no ship. Give --ship")
        if "survey_date" not in given:
            raise LayoutError(
                f"The form at row {block.row} has no date of measurement, and no cover sheet gives "
                "one. Give --survey-date"
            )
        return fixed


def _frame(records: Sequence[Record]) -> pl.DataFrame:
    names = dict.fromkeys((name for record in records for name in record), pl.String())
    return pl.DataFrame(records, schema={**names, "_source": pl.UInt32(), "_row": pl.Int64()})


def _check(block: Block) -> None:
    kinds = Counter((column.panel, column.group, column.side) for column in block.gauged)
    if max(kinds.values(), default=0) != 1:
        raise LayoutError(
            f"The header at row {block.row} has several columns of readings that cannot be told "
            "apart by side, end or section"
        )


def _name_column(block: Block, reading: FormColumn) -> FormColumn:
    for role in ("element", "position", "name", "letter"):
        if found := block.find(role, reading):
            return found[0]
    raise LayoutError(f"The header at row {block.row} has no column that names the plate or member")


def _name_text(block: Block, first: FormColumn, cells: Sequence[str]) -> str:
    """The name may run on into cells with no heading of their own, as "12th" | "forward"."""
    stops = (c.index for c in block.columns if c.index > first.index and c.role != "name")
    return " ".join(filter(None, cells[first.index : next(stops, first.index + 1)]))


def _figures(line: Line) -> int:
    return sum(map(has_figure, line[1]))


def _thickness_figures(block: Block, cells: Sequence[str]) -> int:
    roles = (GAUGED, *_THICKNESSES)
    return sum(has_figure(cells[column.index]) for column in block.columns if column.role in roles)


def _names_report(cells: Sequence[str]) -> bool:
    return bool(labels.find_labels([(0, list(cells))]).keys() - set(PLACE_LABELS))


def _is_labels(block: Block, cells: Sequence[str], is_near_header: bool) -> bool:
    """A row named "Frame" or "Hold 3" is a label only if it cannot be a row of readings."""
    labelled = [
        text for text in cells if text and not text[0].isdigit() and labels.is_labelled(text)
    ]
    if not labelled:
        return False
    figures = _thickness_figures(block, cells)
    if _names_report(cells):
        return figures <= len(labelled)
    if any(says_nothing(cells[c.index]) and cells[c.index] for c in block.gauged):
        return False
    is_plain = any(":" in text or squash(text) == "strakeposition" for text in labelled)
    is_bare = all(map(labels.is_bare_label, labelled))
    return figures <= len(labelled) and (is_plain or (is_near_header and (is_bare or not figures)))


def _is_strange_header(block: Block, cells: Sequence[str]) -> bool:
    """Words in place of figures: another table starts, whose columns may be anything."""
    worded = [
        column
        for column in block.columns
        if column.role in (GAUGED, *_THICKNESSES)
        if sum(map(str.isalpha, cells[column.index])) > 2 and not says_nothing(cells[column.index])
    ]
    has_as_built = any(column.role != GAUGED for column in worded)
    is_furniture = any(reads_as("furniture", text) for text in cells)
    is_varied = len({cells[column.index] for column in worded}) > 1
    return is_varied and has_as_built and not is_furniture and not any(map(has_figure, cells))


def _is_furniture(block: Block, cells: Sequence[str]) -> bool:
    """Titles, signatures, page numbers and the firm's name."""
    if _thickness_figures(block, cells) > 1:
        return False
    if any(reads_as("furniture", text) for text in cells):
        return True
    filled = [index for index, text in enumerate(cells) if text]
    is_gauged = any(column.index in filled for column in block.gauged)
    return len(filled) == 1 and is_gauged and not has_figure(cells[filled[0]])


def _mark_beside(block: Block, reading: FormColumn, cells: Sequence[str]) -> str | None:
    beside = reading.index + 1
    is_free = beside < len(cells) and all(
        column.role == "mark" for column in block.columns if column.index == beside
    )
    if is_free and block.gauged[-1] != reading and (mark := as_mark(cells[beside])):
        return mark
    for column in block.find("diminution", reading):
        if mark := split_mark(cells[column.index])[1]:
            return mark
    headed = {column.index for column in block.columns}
    if is_free and beside not in headed and (mark := as_mark(cells[beside])):
        return mark
    for column in block.find("mark", reading):
        # A mark for the whole row is earned by its thinnest reading.
        sharing = [other for other in block.gauged if column in block.find("mark", other)]
        figures = [value for c in sharing if (value := figure(cells[c.index])) is not None]
        if figures and figure(cells[reading.index]) == min(figures):
            return as_mark(cells[column.index])
    return None
