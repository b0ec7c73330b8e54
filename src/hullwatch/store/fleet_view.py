"""The fleet as it stood at a revision of the workspace and on a survey day."""

import hashlib
import json
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import Any

import polars as pl

from hullwatch.documents import suggestion
from hullwatch.engine.frames import Fleet
from hullwatch.engine.on_demand import OnDemand
from hullwatch.errors import HullwatchError
from hullwatch.schema import load_schemas
from hullwatch.store.database import Database, among, quoted
from hullwatch.store.standing import ORIGINS, UNREADABLE, identity, latest_readings, merge_files

ROWS_IN_SHARD = 1_000_000


@dataclass(frozen=True)
class SourceCells:
    file: str
    sheet: str
    cells: Mapping[str, str]


def locate_cell(
    source_of: Callable[[int], SourceCells], row: Mapping[str, Any], column: str
) -> str:
    origins = row.get(ORIGINS) or (row.get("_source") and f"{row['_source']}:{row['_row']}")
    for origin in reversed(origins.split(",") if origins else []):
        source_id, row_number = origin.split(":")
        source = source_of(int(source_id))
        if (cell := source.cells.get(column)) is not None:
            cell += row_number if cell.isalpha() else ""
            sheet = f"{source.sheet}!" if source.sheet and cell and "!" not in cell else ""
            return f"{source.file} {sheet}{cell}".strip()
    return ""


def current_revision(db: Database) -> int:
    return int(db.value("SELECT coalesce(max(greatest(file_id, retired_in)), 0) FROM files"))


def stored_columns(db: Database) -> dict[str, list[str]]:
    sql = "SELECT table_name, list(column_name) FROM duckdb_columns() WHERE schema_name = 'fleet'"
    return dict(db.execute(f"{sql} GROUP BY 1"))


class FleetView:
    def __init__(self, db: Database, revision: int | None = None, as_of: date | None = None):
        self.db, self.as_of = db, as_of
        self.revision = current_revision(db) if revision is None else revision
        self._sources: dict[int, SourceCells] = {}

    @cached_property
    def files(self) -> pl.DataFrame:
        """The files that count at this revision."""
        standing = "file_id <= $1 AND (retired_in IS NULL OR retired_in > $1)"
        return self.db.frame(f"FROM files WHERE {standing} ORDER BY precedence", self.revision)

    @cached_property
    def inputs_sha256(self) -> str:
        used = self.files.filter(~pl.col("refused")).select("sha256", "options")
        return hashlib.sha256(json.dumps(used.rows()).encode()).hexdigest()

    @cached_property
    def tables(self) -> list[str]:
        return [name for name in load_schemas() if name in self._columns]

    @cached_property
    def ships(self) -> pl.DataFrame:
        return self.history("ships").sort("ship")

    def fleet(
        self, ships: Sequence[str] | None = None, tables: Sequence[str] | None = None
    ) -> Fleet:
        """The standing rows of each table that has any."""
        wanted = [
            name for name in self.tables if name != "ships" and name in (tables or self.tables)
        ]
        rows = {name: self.standing(name, ships) for name in wanted}
        chosen = self.ships if ships is None else self.ships.filter(pl.col("ship").is_in(ships))
        return {"ships": chosen} | {name: frame for name, frame in rows.items() if frame.height}

    def fleet_on_demand(self, ships: Sequence[str]) -> Fleet:
        """For a few checks of many: a table is read when a rule first asks for it."""
        chosen = self.fleet(ships, ["ships"])
        return OnDemand(
            dict.fromkeys(["ships", *self.tables]),
            lambda table: chosen[table] if table in chosen else self.standing(table, ships),
        )

    def standing(self, table: str, ships: Sequence[str] | None = None) -> pl.DataFrame:
        schema, rows = load_schemas()[table], self._merged(table, ships)
        return latest_readings(schema, rows) if schema.dated_by and rows.height else rows

    def history(self, table: str, ships: Sequence[str] | None = None) -> pl.DataFrame:
        """For a dated table every survey, corrections applied. For others, the standing rows."""
        return self._merged(table, ships).filter(~pl.col(UNREADABLE))

    def shards(
        self,
        ships: Sequence[str] | None = None,
        tables: Sequence[str] | None = None,
        most_rows: int = ROWS_IN_SHARD,
    ) -> Iterator[list[str]]:
        """The ships in groups whose rows, of all tables or of those named, fit in memory."""
        condition, parameters = among("ship", ships)
        sizes: dict[str, int] = {}
        wanted = [name for name in self.tables if name in (tables or self.tables)]
        for table in (name for name in wanted if load_schemas()[name].dated_by):
            sql = f"SELECT ship, count(*) FROM fleet.{quoted(table)} WHERE {condition} GROUP BY 1"
            for ship, count in self.db.execute(sql, *parameters):
                sizes[ship] = sizes.get(ship, 0) + count
        shard: list[str] = []
        size = 0
        for ship in self.ships["ship"] if ships is None else sorted(ships):
            weight = sizes.get(ship, 0) + 50  # a ship has findings even with no readings
            if shard and size + weight > min(most_rows, ROWS_IN_SHARD):
                yield shard
                shard, size = [], 0
            shard.append(ship)
            size += weight
        if shard:
            yield shard

    def find_ship(self, wanted: str) -> str:
        """By IMO number, ship id or name."""
        text = wanted.strip().casefold()
        ships = self.ships.select(c for c in ("ship", "ship_id", "name") if c in self.ships)
        for column in ships.columns:
            spellings = [text, text.removeprefix("imo").strip()]
            found = ships.filter(pl.col(column).str.to_lowercase().is_in(spellings))["ship"]
            if len(found):
                break
        if not len(found) and "name" in ships and text:
            named = pl.col("name").str.to_lowercase().str.contains(text, literal=True)
            found = ships.filter(named)["ship"]
        if len(found) > 1:
            raise HullwatchError(f"'{wanted}' fits several ships: {', '.join(found[:10])}")
        if not len(found):
            names = [name for column in ships for name in column.drop_nulls()]
            raise HullwatchError(f"There is no ship '{wanted}'{suggestion(wanted, names)}")
        return str(found[0])

    def locate(self, row: Mapping[str, Any], column: str) -> str:
        """The file and cell behind a column of a standing row, or "" if no file gave it."""
        return locate_cell(self.source, row, column)

    @cached_property
    def _columns(self) -> dict[str, list[str]]:
        return stored_columns(self.db)

    def source(self, source_id: int) -> SourceCells:
        if source_id not in self._sources:
            sql = "SELECT name, sheet, cells FROM sources JOIN files USING (file_id)"
            ((file, sheet, cells),) = self.db.execute(f"{sql} WHERE source_id = ?", source_id)
            self._sources[source_id] = SourceCells(file, sheet, json.loads(cells))
        return self._sources[source_id]

    def _merged(self, table: str, ships: Sequence[str] | None) -> pl.DataFrame:
        schema = load_schemas()[table]
        if table not in self._columns:
            key = {name: schema.columns[name].dtype for name in identity(schema)[1:]}
            return pl.DataFrame(schema={"ship": pl.String(), **key, UNREADABLE: pl.Boolean()})
        condition, parameters = among("ship", ships)
        if self.as_of and schema.dated_by:
            condition += f" AND coalesce({quoted(schema.dated_by)} <= ?, true)"
            parameters.append(self.as_of)
        rows = self.db.frame(f"FROM fleet.{quoted(table)} WHERE {condition}", *parameters)
        ids, places = self.files["file_id"], self.files["precedence"]
        place = pl.col("_file").replace_strict(ids, places, default=None, return_dtype=pl.Int32)
        rows = rows.with_columns(_precedence=place).drop_nulls("_precedence")
        if rows["_source"].n_unique() < 2:
            return rows
        sql = "SELECT source_id, cells FROM sources WHERE source_id IN (SELECT unnest(?))"
        sources = self.db.execute(sql, rows["_source"].unique().to_list())
        return merge_files(schema, rows, {source: json.loads(cells) for source, cells in sources})
