"""The way in: a file is read, taken through the gate and handed on in parts."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

import polars as pl

from hullwatch.errors import HullwatchError
from hullwatch.intake.formats import read_grids
from hullwatch.intake.grid import RawTable
from hullwatch.intake.headers import IDENTITY, SHIPS
from hullwatch.intake.large_lists import LargeList
from hullwatch.intake.mapping import Settings, load_settings
from hullwatch.intake.options import ReadOptions
from hullwatch.intake.pieces import IndivisibleError
from hullwatch.intake.problems import as_rejects
from hullwatch.intake.results import CheckedPart, HeldRows
from hullwatch.intake.sheets import find_tables, lists_ships
from hullwatch.intake.validation import validate
from hullwatch.schema import load_schemas

SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".parquet")


def check_file(path: Path, options: ReadOptions, held: HeldRows) -> Iterator[CheckedPart]:
    """One part for each table in the file, ships first. A large list comes in groups of ships.

    Raises InputError, before the first part, for a file of which nothing can be read.
    """
    settings = load_settings(options)
    with TemporaryDirectory(prefix="hullwatch-") as folder:
        large = LargeList(Path(folder), settings, _one_row_each(held(SHIPS, None)))
        try:
            large.sort_by_ship(path)
        except IndivisibleError:
            pass
        else:
            yield from large.parts(held)
            return
    yield from _check_whole(path, settings, held)


def _check_whole(path: Path, settings: Settings, held: HeldRows) -> Iterator[CheckedPart]:
    contents = find_tables(read_grids(path, settings.options.encoding), settings)
    if contents.remarks:
        yield CheckedPart(rejects=as_rejects(contents.remarks))
    accepted: dict[str, list[pl.DataFrame]] = {}

    def on_record(table: str, ships: Sequence[str] | None) -> pl.DataFrame:
        frames = [held(table, ships), *accepted.get(table, ())]
        return pl.concat(frames, how="diagonal_relaxed")

    for raws in _in_order(contents.tables):
        part = validate(raws, settings, _one_row_each(on_record(SHIPS, None)), on_record)
        for batch in part.batches:
            accepted.setdefault(batch.table, []).append(batch.rows)
        yield part


def gives_ships(path: Path, options: ReadOptions) -> bool:
    """Whether a sheet of the file is a list of ships. Only the top of each is looked at."""
    try:
        settings = load_settings(options)
        grids = read_grids(path, settings.options.encoding, peek=True)
        return any(lists_ships(grid, settings) for grid in grids)
    except HullwatchError:
        return False  # reading it in earnest will say why


def _in_order(raws: Sequence[RawTable]) -> list[list[RawTable]]:
    """Sheets that continue one another are checked together, so that repeated keys are seen."""
    schemas = load_schemas()
    groups: dict[tuple[str, frozenset[str]], list[RawTable]] = {}
    for raw in raws:
        if raw.rows.height:
            columns = frozenset() if schemas[raw.table].dated_by else frozenset(raw.rows.columns)
            groups.setdefault((raw.table, columns - set(IDENTITY)), []).append(raw)
    return sorted(
        groups.values(),
        key=lambda group: (group[0].table != SHIPS, bool(schemas[group[0].table].dated_by)),
    )


def _one_row_each(ships: pl.DataFrame) -> pl.DataFrame:
    if "ship" not in ships.columns:
        return pl.DataFrame(schema={"ship": pl.String})
    if ships["ship"].is_unique().all():
        return ships
    return ships.group_by("ship").agg(pl.all().drop_nulls().last())
