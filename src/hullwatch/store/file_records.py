"""Writes a validated file's rows, and retires files. Nothing is ever deleted."""

import json
from collections import Counter

import polars as pl

from hullwatch.engine.frames import SET_ASIDE
from hullwatch.errors import HullwatchError
from hullwatch.intake.results import Batch, by_few_ships
from hullwatch.schema import Table, load_schemas
from hullwatch.store.database import Database, now_utc, quoted
from hullwatch.store.fleet_view import FleetView, stored_columns
from hullwatch.store.raw_files import RawFile
from hullwatch.store.standing import UNREADABLE, identity

ROW_COUNTS = ("rows_read", "rows_stored", "rows_set_aside", "rows_held")

_SQL_TYPES = {
    "number": "DOUBLE",
    "integer": "BIGINT",
    "text": "VARCHAR",
    "date": "DATE",
    "flag": "BOOLEAN",
}


def store_batch(db: Database, file_id: int, batch: Batch, *, unreadable: bool = False) -> None:
    if not batch.rows.height:
        return
    table = load_schemas()[batch.table]
    names = [name for name in table.columns if name in batch.rows or name in identity(table)]
    _make_room(db, table, names)
    first_source = db.value("SELECT coalesce(max(source_id), 0) + 1 FROM sources")
    sources = [
        (first_source + number, file_id, table.name, source.sheet, json.dumps(dict(source.cells)))
        for number, source in enumerate(batch.sources)
    ]
    headers = ["source_id", "file_id", "table_name", "sheet", "cells"]
    db.append("sources", pl.DataFrame(sources, schema=headers, orient="row"))
    rows = batch.rows.select(
        *(name for name in ("ship", *names, "_row", SET_ASIDE) if name in batch.rows),
        pl.col("_source") + first_source,
        pl.lit(file_id).alias("_file"),
        pl.lit(unreadable).alias(UNREADABLE),
    )
    db.append(f"fleet.{quoted(table.name)}", rows)
    db.append("file_ships", rows.select("ship").unique().with_columns(file_id=file_id))


def count_held(before: FleetView, batch: Batch) -> int:
    """Rows that say nothing new. They are stored too, so that they outlive a withdrawal."""
    table = load_schemas()[batch.table]
    return sum(
        _count_among(table, rows, before.history(table.name, ships))
        for ships, rows in by_few_ships(batch.rows)
    )


def _count_among(table: Table, rows: pl.DataFrame, held: pl.DataFrame) -> int:
    if not held.height:
        return 0
    names = list(dict.fromkeys([*identity(table), *(n for n in table.columns if n in rows)]))

    def comparable(frame: pl.DataFrame) -> pl.DataFrame:
        dtypes = {"ship": pl.String(), **{n: table.columns[n].dtype for n in names[1:]}}
        return frame.select(
            (pl.col(name) if name in frame else pl.lit(None)).cast(dtype).alias(name)
            for name, dtype in dtypes.items()
        )

    return comparable(rows).join(comparable(held), on=names, how="semi", nulls_equal=True).height


def find_file(db: Database, wanted: str) -> int:
    """A standing file, by its id, its name or the start of its hash."""
    found = db.execute(
        """SELECT file_id, name, ingested_at FROM files WHERE retired_in IS NULL
           AND (file_id::VARCHAR = $1 OR name = $1 OR origin = $1
                OR (length($1) >= 8 AND starts_with(sha256, $1))) ORDER BY 1""",
        wanted,
    )
    if len(found) == 1:
        return int(found[0][0])
    if not found:
        raise HullwatchError(
            f"No standing file is called '{wanted}'. `hullwatch files` lists them."
        )
    options = ", ".join(f"{file_id} (ingested {when})" for file_id, _, when in found)
    raise HullwatchError(f"Several files are called '{wanted}'. Give the id of one: {options}")


def record_file(
    db: Database,
    file_id: int,
    precedence: int,
    name: str,
    origin: str,
    raw: RawFile,
    options: str,
    counts: Counter[str],
    refusal: str,
) -> None:
    db.insert(
        "files",
        file_id=file_id,
        precedence=precedence,
        sha256=raw.sha256,
        name=name,
        origin=origin,
        raw_path=raw.path or None,
        options=options,
        ingested_at=now_utc(),
        refused=bool(refusal),
        **{count: counts[count] for count in ROW_COUNTS},
    )
    if refusal:
        db.insert("rejects", file_id=file_id, reason=refusal, scope="file", cause="unreadable")


def retire_file(db: Database, file_id: int, revision: int, reason: str) -> None:
    sql = "UPDATE files SET retired_in = ?, retired_as = ?, retired_at = ? WHERE file_id = ?"
    db.execute(sql, revision, reason, now_utc(), file_id)


def _make_room(db: Database, table: Table, names: list[str]) -> None:
    target, present = f"fleet.{quoted(table.name)}", stored_columns(db).get(table.name)
    added = [
        f"{quoted(name)} {_SQL_TYPES[table.columns[name].type]}"
        for name in names
        if name not in (present or ())
    ]
    if present is None:
        place = "_file INTEGER, _source INTEGER, _row INTEGER"
        fixed = f"{place}, {SET_ASIDE} VARCHAR, {UNREADABLE} BOOLEAN"
        db.execute(f"CREATE TABLE {target} ({', '.join(['ship VARCHAR', *added, fixed])})")
    else:
        for column in added:
            db.execute(f"ALTER TABLE {target} ADD COLUMN {column}")
