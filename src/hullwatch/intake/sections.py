"""A sheet may hold several lists, one under another. None may be read under another's header."""

from collections.abc import Sequence
from dataclasses import replace

import polars as pl

from hullwatch.intake import labels
from hullwatch.intake.flat_lists import Header
from hullwatch.intake.grid import Grid, Line
from hullwatch.intake.headers import matches_of, read_headers
from hullwatch.intake.mapping import Settings
from hullwatch.intake.spelling import squash

_MAY_BE_HEADING = r"(?i)^\s*(imo|ship|vessel|name|class|survey|date|gaug|last|first|report)|^\D+$"


def split_sections(grid: Grid, header: Header, settings: Settings) -> list[Grid]:
    """A section starts at a different header, or where the ship or date above the list changes."""
    top = len(header.titles) + len(header.lines)
    body = grid.cells.slice(top)
    heading = grid.cells.slice(len(header.titles), len(header.lines))
    if settings.header_row or body.is_empty():
        return [grid]
    has_labels = bool(_report_labels(header.titles))
    written = list(map(squash, header.lines[0][1]))
    sections, lead, start = [], grid.cells.head(top), 0
    titles = body.clear()
    for position, line in _candidates(grid, body, header):
        is_title = has_labels and _is_title(line)
        if not is_title and not _is_header(line[1], settings):
            continue
        is_same = not is_title and list(map(squash, line[1])) == written
        if is_same and not (titles.height and position == start):
            continue
        if position > start:
            sections.append(pl.concat([lead, body.slice(start, position - start)]))
            titles = body.clear()
        if is_title:
            titles = pl.concat([titles, body.slice(position, 1)])
        elif not is_same:
            heading, written = body.slice(position, 1), list(map(squash, line[1]))
        lead, start = pl.concat([titles, heading]), position + 1
    if not start:
        return [grid]
    sections.append(pl.concat([lead, body.slice(start)]))
    return [replace(grid, cells=cells) for cells in sections]


def _report_labels(lines: Sequence[Line]) -> set[str]:
    return set(labels.given(labels.find_labels(lines))) & set(labels.REPORT_LABELS)


def _is_title(line: Line) -> bool:
    return 0 < sum(map(bool, line[1])) <= 2 * len(_report_labels([line]))


def _is_header(cells: Sequence[str], settings: Settings) -> bool:
    if any(text[:1].isdigit() for text in cells):
        return False
    readings = read_headers([[text] for text in cells], settings)
    return bool(readings) and len(readings[0].matches) > max(1, sum(map(bool, cells)) / 2)


def _candidates(grid: Grid, body: pl.DataFrame, header: Header) -> list[tuple[int, Line]]:
    """Rows that start with the name of a column or with a label."""
    first = body[grid.letters[min(header.reading.matches)]]
    texts = first.unique().drop_nulls()
    texts = texts.filter(texts.str.contains(_MAY_BE_HEADING))
    telling = [text for text in texts if matches_of(text) or labels.is_labelled(text.strip())]
    if not telling:
        return []
    positions = first.is_in(telling).arg_true()
    return list(zip(positions, replace(grid, cells=body[positions]).lines(), strict=True))
