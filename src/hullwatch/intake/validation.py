"""Takes the rows of one table through the gate, and accounts for every one of them."""

from collections.abc import Sequence

import polars as pl

from hullwatch.intake import gate
from hullwatch.intake.cells import type_cells
from hullwatch.intake.grid import RawTable
from hullwatch.intake.headers import IDENTITY, SHIPS, required_key
from hullwatch.intake.identity import identify
from hullwatch.intake.mapping import Settings
from hullwatch.intake.part_names import respell
from hullwatch.intake.plausibility import implausible, shown
from hullwatch.intake.problems import all_faults, as_rejects, faults
from hullwatch.intake.repeats import CONFLICT, find_repeats
from hullwatch.intake.results import REJECT_SCHEMA, Batch, CheckedPart, HeldRows, Source
from hullwatch.intake.slips import slips_against_record
from hullwatch.schema import Table, load_schemas


def validate(
    raws: Sequence[RawTable], settings: Settings, ships: pl.DataFrame, held: HeldRows
) -> CheckedPart:
    """`raws` are of one table, and `ships` are those that its rows may belong to."""
    table = load_schemas()[raws[0].table]
    rows, sources, found, notices = _typed_rows(raws, table, settings)
    rows, ship_faults = identify(rows, table, ships)
    rows, respelt = respell(rows, table, held)
    found = all_faults([found, ship_faults, respelt, _blank_keys(rows, table, found)])
    rows = _set_aside(rows.with_columns(_set_aside=pl.lit(None, pl.String)), found)

    more = implausible(_without(rows, _lost(found, table)), table, ships)
    rows, found = _set_aside(rows, more), all_faults([found, more])
    more = slips_against_record(_without(rows, _lost(found, table)), table, held)
    rows, found = _set_aside(rows, more), all_faults([found, more])
    repeated, more = find_repeats(_without(rows, _lost(found, table)), table, _place(sources))
    rows, found = _set_aside(rows, more), all_faults([found, more])

    refused = found.filter(pl.col("scope") == "row")["_id"].unique()
    kept = _without(rows, pl.concat([refused, repeated]))
    unreadable = _unreadable(_without(_among(rows, refused), repeated), found, table)
    return CheckedPart(
        batches=_batches(kept, table, sources),
        rejects=pl.concat([as_rejects(notices), _rejects(found, rows, sources)]),
        rows_read=rows.height,
        rows_set_aside=len(refused),
        rows_repeated=rows.height - kept.height - len(refused),
        unreadable=_batches(unreadable, table, sources),
    )


def _typed_rows(
    raws: Sequence[RawTable], table: Table, settings: Settings
) -> tuple[pl.DataFrame, list[Source], pl.DataFrame, list[dict[str, object]]]:
    parts: list[pl.DataFrame] = []
    sources: list[Source] = []
    found, notices = [], []
    for raw in raws:
        typed = type_cells(raw, table, settings, first_id=sum(part.height for part in parts))
        parts.append(typed.rows.with_columns(pl.col("_source") + len(sources)))
        sources += raw.sources
        found.append(typed.faults)
        notices += typed.notices
    rows = pl.concat(parts, how="diagonal")
    measured = next((name for name in table.measured if name in rows.columns), None)
    if measured and "_doubt" in rows.columns:
        doubted = rows.filter(pl.col("_doubt").is_not_null())
        found.append(
            faults(doubted, measured, shown(measured), pl.col("_doubt"), "doubt", "arithmetic")
        )
    if "_broken" in rows.columns:
        broken = rows.filter(pl.col("_broken").is_not_null())
        found = [_without(some, broken["_id"]) for some in found]
        # Its key comes before the shift, most likely: an older pass must not stand for it.
        found.append(faults(broken, measured, None, pl.col("_broken"), "row", "broken_row"))
    return rows, sources, all_faults(found), notices


def _blank_keys(rows: pl.DataFrame, table: Table, found: pl.DataFrame) -> pl.DataFrame:
    names = [*required_key(table), *([table.dated_by] if table.dated_by else [])]
    states = pl.DataFrame(
        [(name, None if rows[name].has_nulls() else 1.0) for name in names],
        schema={"column": pl.String, "always_given": pl.Float64},
        orient="row",
    )
    blanks = []
    for name in gate.refused(states, gate.not_null("always_given"))["column"]:
        reported = found.filter(pl.col("column") == name)["_id"]
        blank = _without(rows.filter(pl.col(name).is_null()), reported)
        reason = f"The row has no {name}, and cannot be placed without it"
        blanks.append(faults(blank, name, None, reason, "row", "key"))
    return all_faults(blanks)


def _among(rows: pl.DataFrame, ids: pl.Series) -> pl.DataFrame:
    return rows.filter(pl.col("_id").is_in(ids.implode())) if len(ids) else rows.clear()


def _without(rows: pl.DataFrame, ids: pl.Series) -> pl.DataFrame:
    return rows.filter(~pl.col("_id").is_in(ids.implode())) if len(ids) else rows


def _unreadable(refused: pl.DataFrame, found: pl.DataFrame, table: Table) -> pl.DataFrame:
    """The refused readings whose spot is known, without their measurements."""
    if not table.dated_by:
        return refused.clear()
    rows = _without(refused, _lost(found, table, table.dated_by))
    return rows.with_columns(pl.when(False).then(n).alias(n) for n in table.measured if n in rows)


def _lost(found: pl.DataFrame, table: Table, *spared: str) -> pl.Series:
    """Rows set aside for more than an unreadable measurement, or a cell of the `spared` columns."""
    only_measured = pl.col("column").is_in([*table.measured, *spared]).fill_null(False)
    is_lost = ~only_measured | (pl.col("cause") == CONFLICT)
    return found.filter((pl.col("scope") == "row") & is_lost)["_id"]


def _set_aside(rows: pl.DataFrame, found: pl.DataFrame) -> pl.DataFrame:
    """Nulls the cells that were refused, and lists them in `_set_aside`."""
    refused = found.filter(pl.col("scope") != "doubt")
    for name in sorted(set(refused["column"].unique()) & set(rows.columns) - {"imo", "ship"}):
        hit = pl.col("_id").is_in(refused.filter(pl.col("column") == name)["_id"].implode())
        listed = pl.col("_set_aside").fill_null(",")
        is_new = hit & ~listed.str.contains(f",{name},", literal=True)
        rows = rows.with_columns(
            pl.when(~hit).then(name).alias(name),
            _set_aside=pl.when(is_new).then(listed + f"{name},").otherwise("_set_aside"),
        )
    return rows


def _sheet(sources: Sequence[Source]) -> pl.Expr:
    return pl.lit(pl.Series([source.sheet for source in sources])).gather(pl.col("_source"))


def _place(sources: Sequence[Source]) -> pl.Expr:
    row = pl.format("row {}", "_row")
    if len({source.sheet for source in sources}) == 1:
        return row
    return pl.format("{} of sheet {}", row, _sheet(sources))


def _rejects(found: pl.DataFrame, rows: pl.DataFrame, sources: Sequence[Source]) -> pl.DataFrame:
    placed = found.join(_among(rows, found["_id"]).select("_id", "_source", "_row", "ship"), "_id")
    if len({source.sheet for source in sources}) < len(sources):
        placed = _with_cells(placed, sources)
    placed = placed.with_columns(sheet=_sheet(sources), row="_row")
    return (
        placed.sort("_id", "column", "reason").select(*REJECT_SCHEMA).cast(pl.Schema(REJECT_SCHEMA))
    )


def _with_cells(placed: pl.DataFrame, sources: Sequence[Source]) -> pl.DataFrame:
    """On a form one row holds several readings, so the reason names the cell."""
    cells = pl.DataFrame(
        [
            (i, *pair)
            for i, source in enumerate(sources)
            for pair in source.cells.items()
            if pair[1]
        ],
        schema={"_source": pl.UInt32, "column": pl.String, "cell": pl.String},
        orient="row",
    )
    cell = pl.col("cell")
    address = (
        pl.when(cell.str.contains("[0-9]$")).then(cell).otherwise(pl.format("{}{}", cell, "_row"))
    )
    reason = pl.coalesce(pl.format("Cell {}: {}", address, "reason"), "reason")
    return placed.join(cells, on=["_source", "column"], how="left").with_columns(reason=reason)


def _batches(rows: pl.DataFrame, table: Table, sources: Sequence[Source]) -> list[Batch]:
    if rows.is_empty():
        return []
    if table.name != SHIPS:
        sources = [
            Source(source.sheet, {k: v for k, v in source.cells.items() if k not in IDENTITY})
            for source in sources
        ]
    columns = [name for name in table.columns if name in rows.columns]
    return [
        Batch(table.name, rows.select("ship", *columns, "_source", "_row", "_set_aside"), sources)
    ]
