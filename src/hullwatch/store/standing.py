"""Which of all the rows ever stored stand: the latest word on each cell, and the latest reading."""

from collections.abc import Collection, Mapping

import polars as pl

from hullwatch.engine.frames import OUTDATED, SET_ASIDE
from hullwatch.intake.results import AS_BUILT_ROUNDING_MM
from hullwatch.schema import Table

UNREADABLE = "_unreadable"  # a reading that was set aside, kept so that nothing passes without it
ORIGINS = "_origins"  # of a row merged from several files: "source:row" for each, oldest first


def identity(table: Table) -> list[str]:
    return ["ship", *table.key, *filter(None, [table.dated_by])]


def _maybe_repeated(rows: pl.DataFrame, key: list[str]) -> pl.Series:
    """Marks every row whose key repeats. A clash of hashes marks one more, which does no harm."""
    hashes = rows.select(key).hash_rows()
    if hashes.n_unique() == rows.height:
        return pl.repeat(False, rows.height, eager=True)
    return hashes.is_duplicated()


def merge_files(
    table: Table, rows: pl.DataFrame, given: Mapping[int, Collection[str]]
) -> pl.DataFrame:
    """One row for each key. A cell comes from the latest file that has its column, blank or not.

    `given` holds each source's columns. A blank overrides because it may withdraw a relief.
    """
    key = [*identity(table), UNREADABLE]
    if rows["_source"].n_unique() < 2 or not (repeated := _maybe_repeated(rows, key)).any():
        return rows
    cells, marks = [], []
    for name in (name for name in table.columns if name in rows and name not in key):
        gives = pl.col("_source").is_in(
            [source for source, names in given.items() if name in names]
        )
        cells.append(pl.col(name).filter(gives).last())
        refused = pl.col(SET_ASIDE).filter(gives).last().str.contains(f",{name},", literal=True)
        marks.append(pl.when(refused).then(pl.lit(f",{name},")))
    several = rows.filter(repeated).sort("_precedence", "_source", "_row")
    if several[SET_ASIDE].null_count() < several.height and marks:
        cells.append(pl.concat_str(marks, ignore_nulls=True).replace("", None).alias(SET_ASIDE))
    merged = several.group_by(key, maintain_order=True).agg(
        *cells,
        pl.col("_file", "_precedence", "_source", "_row").last(),
        pl.format("{}:{}", "_source", "_row").str.join(",").alias(ORIGINS),
    )
    return pl.concat([rows.filter(~repeated), merged], how="diagonal")


def since_renewal(table: Table, rows: pl.DataFrame) -> pl.DataFrame:
    """Drops what was measured on an element, at any of its points, before it was renewed."""
    if "renewed" not in rows or not table.dated_by or not rows["renewed"].any():
        return rows
    element = ["ship", *(name for name in table.key if not table.columns[name].optional)]
    day = pl.col(table.dated_by)
    renewal = day.filter(pl.col("renewed") & ~pl.col(UNREADABLE)).max().over(element)
    return rows.filter((day >= renewal).fill_null(True))


def latest_readings(table: Table, rows: pl.DataFrame) -> pl.DataFrame:
    """A blank never displaces a reading, and one that could not be read only outdates it.

    With no other reading of its spot, the unreadable one stands as a blank.
    """
    assert table.dated_by
    key, rows = ["ship", *table.key], since_renewal(table, rows)
    repeated = _maybe_repeated(rows, key)
    single = rows.filter(~repeated)
    if not repeated.any():
        return single
    measured = [pl.col(name) if name in rows else pl.lit(None) for name in table.measured]
    complete = pl.all_horizontal(True, *(column.is_not_null() for column in measured))
    marks = [f",{name}," for name in table.measured]
    refused = pl.col(SET_ASIDE).str.contains_any(marks).fill_null(False) if marks else False
    partial = pl.any_horizontal(False, *(column.is_not_null() for column in measured))
    day = pl.col(table.dated_by).cast(pl.Int64).fill_null(-(2**20))
    several = rows.filter(repeated).with_columns(
        _order=day * 2**32 + pl.col("_precedence"),
        _complete=complete & ~pl.col(UNREADABLE),
        _attempted=pl.col(UNREADABLE) | refused | partial,
    )
    last_attempt = pl.col("_order").filter("_attempted").max().over(key)
    outdated = last_attempt > pl.col("_order")
    if several[table.dated_by].has_nulls():
        # A reading whose date was refused may be the latest, until a later file gauges the spot.
        undated = pl.col("_precedence").filter(pl.col(table.dated_by).is_null()).max().over(key)
        outdated |= undated >= pl.col("_precedence")
    latest = (
        _without_thinned_as_built(several, key)
        .with_columns(outdated.alias(OUTDATED))
        .sort("_complete", ~pl.col(UNREADABLE), "_order")
        .unique(key, keep="last", maintain_order=True)
        .drop("_order", "_complete", "_attempted")
    )
    return pl.concat([single, latest], how="diagonal")


def _without_thinned_as_built(rows: pl.DataFrame, key: list[str]) -> pl.DataFrame:
    """An as-built thickness below an earlier survey's lowers the limit, so it counts as unknown.

    The gate sets such a cell aside, but cannot when the earlier survey arrives later.
    """
    if "as_built_mm" not in rows:
        return rows
    as_built = pl.col("as_built_mm")
    thickest = as_built.filter(~pl.col(UNREADABLE)).max().over(key)
    is_thinned = (thickest - as_built).round(6) > AS_BUILT_ROUNDING_MM
    return rows.with_columns(as_built_mm=pl.when(is_thinned).then(None).otherwise(as_built))
