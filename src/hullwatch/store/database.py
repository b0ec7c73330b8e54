"""A DuckDB connection that speaks polars."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from datetime import UTC, datetime
from typing import Any

import duckdb
import polars as pl


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def now_utc() -> datetime:
    return datetime.now(UTC).replace(tzinfo=None, microsecond=0)


def among(column: str, values: Sequence[str] | None) -> tuple[str, list[Any]]:
    """A condition and its parameters. The range lets DuckDB skip whole row groups."""
    if values is None:
        return "true", []
    if not values:
        return "false", []
    condition = f"{column} BETWEEN ? AND ? AND {column} IN (SELECT unnest(?::VARCHAR[]))"
    return condition, [min(values), max(values), list(values)]


class _Lent:
    """DuckDB holds on to what was registered until the transaction ends, so this can be emptied."""

    def __init__(self, rows: pl.DataFrame) -> None:
        self.rows = rows

    def __arrow_c_stream__(self, requested_schema: object = None) -> object:
        return self.rows.__arrow_c_stream__(requested_schema)


class Database:
    def __init__(self, connection: duckdb.DuckDBPyConnection) -> None:
        self.connection = connection

    def execute(self, sql: str, *parameters: Any) -> list[tuple[Any, ...]]:
        return self.connection.execute(sql, parameters).fetchall()

    def value(self, sql: str, *parameters: Any) -> Any:
        rows = self.execute(sql, *parameters)
        return rows[0][0] if rows else None

    def frame(self, sql: str, *parameters: Any) -> pl.DataFrame:
        return pl.DataFrame(self.connection.sql(sql, params=parameters or None))

    def append(self, table: str, rows: pl.DataFrame) -> None:
        if rows.height:
            lent = _Lent(rows)
            self.connection.register("incoming", lent)
            self.connection.execute(f"INSERT INTO {table} BY NAME SELECT * FROM incoming")
            self.connection.unregister("incoming")
            lent.rows = rows.clear()

    def insert(self, table: str, **values: Any) -> None:
        names, marks = ", ".join(map(quoted, values)), ", ".join("?" * len(values))
        self.execute(f"INSERT INTO {table} ({names}) VALUES ({marks})", *values.values())

    @contextmanager
    def transaction(self) -> Iterator[None]:
        self.connection.begin()
        try:
            yield
        except BaseException:
            with suppress(duckdb.Error):
                self.connection.rollback()
            raise
        self.connection.commit()
