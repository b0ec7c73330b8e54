"""Names of parts that differ only in letter case. "PORT" after "Port" is no second anchor."""

from collections.abc import Iterator

import polars as pl

from hullwatch.intake.problems import all_faults, faults
from hullwatch.intake.results import HeldRows, by_few_ships
from hullwatch.schema import Table, lineage, load_schemas


def respell(rows: pl.DataFrame, table: Table, held: HeldRows) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The rows with each name as its ship first had it, and a doubt for each that was changed."""
    names = [
        name
        for name in table.key
        if name in rows.columns and table.columns[name].type == "text"
        if not table.columns[name].choices
    ]
    if not names:
        return rows, all_faults([])
    records, found = list(_held_keys(rows, table, held)), []
    for position, name in enumerate(table.key):
        if name not in names:
            continue
        # Point "a" of one element says nothing of point "A" on another.
        owner = ["ship", *(key for key in table.key[:position] if key in rows.columns)]
        frames = [each for each in (*records, rows) if {*owner, name} <= set(each.columns)]
        if (changes := _changes(frames, owner, name)) is None:
            continue
        rows = rows.join(changes, on=[*owner, name], how="left", maintain_order="left")
        reason = pl.format('Taken as "{}", from which it differs only in letter case', "_first")
        changed = rows.drop_nulls("_first")
        found.append(faults(changed, name, pl.col(name), reason, "doubt", "letter_case"))
        rows = rows.with_columns(pl.coalesce("_first", name).alias(name)).drop("_first")
    return rows, all_faults(found)


def _held_keys(rows: pl.DataFrame, table: Table, held: HeldRows) -> Iterator[pl.DataFrame]:
    """The parts on record for these ships, in the table and in its parents."""
    for ships, _ in by_few_ships(rows.select("ship").unique().drop_nulls()):
        for owner in lineage(table.name):
            if key := load_schemas()[owner].key:
                record = held(owner, ships)
                yield record.select(n for n in ("ship", *key) if n in record).unique(
                    maintain_order=True
                )


def _changes(frames: list[pl.DataFrame], owner: list[str], name: str) -> pl.DataFrame | None:
    """Each later spelling of a name, with the `_first`."""
    folded = pl.col(name).str.normalize("NFKC").str.to_lowercase()
    spellings = pl.concat(each[name].cast(pl.String).unique() for each in frames).unique()
    rivals = spellings.to_frame().filter(folded.is_duplicated())[name].implode()
    if not rivals.list.len().item():
        return None
    used = pl.concat(
        (each.select(*owner, pl.col(name).cast(pl.String)) for each in frames),
        how="vertical_relaxed",
    )
    return (
        used.filter(pl.col(name).is_in(rivals))
        .unique(maintain_order=True)
        .with_columns(_first=pl.col(name).first().over(*owner, folded))
        .filter(pl.col(name) != pl.col("_first"))
    )
