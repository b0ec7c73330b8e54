"""The fleet's rows as the rules see them: defaults filled in, and each row tied to its parents."""

from collections.abc import Mapping

import polars as pl

from hullwatch.engine.columns import choose, is_known, repeated
from hullwatch.schema import Column, lineage, load_schemas

# Standing rows by table. Each has `ship`, any of its schema's columns, and perhaps these:
Fleet = Mapping[str, pl.DataFrame]
SET_ASIDE = "_set_aside"  # ",a,b,": cells refused by the gate. They never take a default.
OUTDATED = "_outdated"  # a later reading exists but could not be read
PLACEHOLDER = "_placeholder"

SHIP_SUBJECT = "ship"
PLACEHOLDER_SUBJECT = "not recorded"


class Frames:
    """Covers the ships in `fleet["ships"]`; rows of other ships are left out."""

    def __init__(self, fleet: Fleet) -> None:
        self._fleet = fleet
        self._rows: dict[str, pl.DataFrame] = {"ships": fleet["ships"]}
        self._indexes: dict[tuple[str, str], pl.Series] = {}
        self._labels: dict[str, pl.Series] = {}

    def rows(self, table: str) -> pl.DataFrame:
        if table not in self._rows:
            self._rows[table] = self._complete(table)
        return self._rows[table]

    def height(self, table: str) -> int:
        return self.rows(table).height

    def raw(self, table: str, name: str, dtype: pl.DataType) -> pl.Series:
        rows = self.rows(table)
        if name in rows.columns:
            return rows[name].cast(dtype)
        return repeated(None, rows.height, dtype).alias(name)

    def set_aside(self, table: str, column: str) -> pl.Series | None:
        """Where the column's cell was refused; None if nowhere."""
        marks = self.rows(table).get_column(SET_ASIDE, default=None)
        if marks is None or marks.null_count() == len(marks):
            return None
        refused = marks.str.contains(f",{column},", literal=True).fill_null(False)
        return refused if refused.any() else None

    def column(self, table: str, column: Column) -> pl.Series:
        dtype = pl.Float64() if column.type == "integer" else column.dtype
        values = self.raw(table, column.name, dtype)
        if column.default is None or not values.null_count():
            return values
        filled = choose(is_known(values), values, repeated(column.default, 1, dtype))
        refused = self.set_aside(table, column.name)
        return filled if refused is None else choose(refused, values, filled)

    def index(self, table: str, target: str) -> pl.Series:
        """For each row of `table`, the row number of its parent or link in `target`, or null."""
        if (table, target) not in self._indexes:
            self._indexes[table, target] = self._find_index(table, target)
        return self._indexes[table, target]

    def labels(self, table: str) -> pl.Series:
        """The `subject` of each row's findings."""
        if table not in self._labels:
            key = load_schemas()[table].key
            if key:
                parts = [self.raw(table, name, pl.String()) for name in key]
                joined = pl.concat_str(parts, separator="/", ignore_nulls=True)
                absent = self.raw(table, PLACEHOLDER, pl.Boolean())
                label = pl.when(absent).then(pl.lit(PLACEHOLDER_SUBJECT)).otherwise(joined)
            else:
                label = pl.repeat(SHIP_SUBJECT, self.height(table))
            self._labels[table] = pl.select(label).to_series()
        return self._labels[table]

    def _find_index(self, table: str, target: str) -> pl.Series:
        schemas = load_schemas()
        key = ("ship", *schemas[target].key)
        own = key if target in lineage(table) else ("ship", *schemas[table].links[target])
        dtypes = [pl.String(), *(schemas[target].columns[name].dtype for name in key[1:])]
        left, right = (
            pl.DataFrame(
                {k: self.raw(source, n, d) for k, n, d in zip(key, names, dtypes, strict=True)}
            )
            for source, names in ((table, own), (target, key))
        )
        real = self.raw(target, PLACEHOLDER, pl.Boolean()).is_null()
        right = right.with_row_index("_index").filter(real)
        joined = left.join(right, on=key, how="left", nulls_equal=True, maintain_order="left")
        return joined["_index"]

    def _recorded(self, table: str) -> pl.DataFrame:
        rows = self._fleet.get(table)
        if rows is None:
            return pl.DataFrame(schema={"ship": pl.String})
        wanted = rows["ship"].is_in(self._rows["ships"]["ship"].implode())
        return rows if wanted.all() else rows.filter(wanted)

    def _complete(self, table: str) -> pl.DataFrame:
        schemas = load_schemas()
        schema, rows = schemas[table], self._recorded(table)
        if schema.implied:
            key = ["ship", *schema.key]
            for child in (name for name in self._fleet if table in lineage(name)[1:]):
                named = self._fleet[child].join(self._rows["ships"], on="ship", how="semi")
                if named.height:
                    named = named.select(key).unique().sort(key)
                    named = named.join(rows, on=key, how="anti") if rows.height else named
                    rows = pl.concat([rows, named], how="diagonal_relaxed")
        for owner in lineage(table)[:-1] if rows.height else ():
            gone = self._fleet.get(owner)
            if gone is not None and "removed" in gone.columns:
                key = ["ship", *schemas[owner].key]
                rows = rows.join(gone.filter("removed"), on=key, how="anti", maintain_order="left")
        if schema.placeholder:
            bare = self._rows["ships"].select("ship").join(rows, on="ship", how="anti")
            blanks = bare.with_columns(pl.lit(True).alias(PLACEHOLDER))
            rows = pl.concat([rows, blanks], how="diagonal_relaxed")
        return rows
