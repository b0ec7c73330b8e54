"""Rows of one file that share a key."""

import polars as pl

from hullwatch.intake import gate
from hullwatch.intake.plausibility import shown
from hullwatch.intake.problems import all_faults, faults
from hullwatch.schema import Table

CONFLICT = "conflict"


def find_repeats(
    rows: pl.DataFrame, table: Table, place: pl.Expr
) -> tuple[pl.Series, pl.DataFrame]:
    """The ids of rows identical to an earlier one, and the faults of rows that differ from it.

    `place` says in words where a row stands.
    """
    named = ("ship", *table.key, table.dated_by)
    key = [name for name in rows.columns if name in named]
    # Hashes find the few candidates quickly; the keys themselves then decide.
    hashes = rows.select(pl.struct(key).hash()).to_series()
    ordered = hashes.sort()
    shared = ordered.filter(ordered == ordered.shift())
    counted = rows.filter(hashes.is_in(shared.implode())).with_columns(_rows=pl.len().over(key))
    counts = pl.DataFrame({"rows_per_key": [1, *counted["_rows"].unique()]})
    too_many = gate.refused(counts, gate.in_set("rows_per_key", [1]))["rows_per_key"]
    if too_many.is_empty():
        return rows["_id"].clear(), all_faults([])
    groups = counted.filter(pl.col("_rows").is_in(too_many.to_list()))
    values = [name for name in table.columns if name in rows.columns and name not in key]
    is_first = pl.struct(*key, *values, "_set_aside").is_first_distinct()
    repeated = groups.filter(~is_first)["_id"]
    rivals = groups.filter(is_first).filter(pl.len().over(key) > 1).with_columns(_place=place)
    return repeated, _conflicts(rivals, key, values)


def _conflicts(rivals: pl.DataFrame, key: list[str], values: list[str]) -> pl.DataFrame:
    if rivals.is_empty():
        return all_faults([])

    def state(name: str) -> pl.Expr:
        refused = pl.col("_set_aside").str.contains(f",{name},", literal=True)
        return pl.when(refused).then(pl.lit("unreadable")).otherwise(shown(name).fill_null("blank"))

    rivals = rivals.with_columns(state(name).alias(name) for name in values)
    is_kept = pl.struct(key).is_first_distinct()
    pairs = rivals.filter(~is_kept).join(
        rivals.filter(is_kept), on=key, suffix="_kept", nulls_equal=True, maintain_order="left"
    )
    differs = {name: pl.col(name) != pl.col(f"{name}_kept") for name in values}
    same_key = " and ".join(", ".join(key).rsplit(", ", 1))
    differences = pl.concat_str(
        [
            pl.when(test).then(pl.format(f"{name} {{}} against {{}}", name, f"{name}_kept"))
            for name, test in differs.items()
        ],
        separator=", ",
        ignore_nulls=True,
    )
    reason = pl.format(f"Same {same_key} as {{}}, but differs: {{}}", "_place_kept", differences)
    found = [faults(pairs, None, None, reason, "row", CONFLICT)]
    for name, test in differs.items():
        kept = pairs.filter(test).unique("_id_kept", keep="first").with_columns(_id="_id_kept")
        reason = pl.format(
            f"Contradicted by {{}}, which has the same {same_key} and gives {{}}", "_place", name
        )
        found.append(faults(kept, name, pl.col(f"{name}_kept"), reason, "cell", CONFLICT))
    return all_faults(found)
