"""The conditions across columns that the table schemas state."""

import polars as pl

from hullwatch.engine.conditions import evaluate_condition
from hullwatch.intake import gate
from hullwatch.intake.cells import scope_of
from hullwatch.intake.problems import all_faults, faults
from hullwatch.schema import Table


def implausible(rows: pl.DataFrame, table: Table, ships: pl.DataFrame) -> pl.DataFrame:
    given = {name for name in table.columns if name in rows.columns}
    rules = [rule for rule in table.plausible if given & set(rule.holds.names)]
    if not rules or rows.is_empty():
        return all_faults([])
    needed = {name.removeprefix("ships.") for rule in rules for name in rule.holds.names}
    # A ship's columns may come in several files; another table's own column hides the ship's.
    hidden = given if table.name == "ships" else set(table.columns)
    borrowed = sorted((needed - hidden) & set(ships.columns))
    frame = rows.select("_id", "ship", *sorted(needed & given))
    if borrowed:
        of_ship = ships.select("ship", *borrowed)
        frame = frame.join(of_ship, on="ship", how="left", maintain_order="left")
    outcomes = [evaluate_condition(rule.holds, table, frame) for rule in rules]
    distinct = pl.DataFrame(
        [
            (i, int(holds))
            for i, each in enumerate(outcomes)
            for holds in each.drop_nulls().unique()
        ],
        schema={"rule": pl.Int64, "holds": pl.Int64},
        orient="row",
    )
    found = []
    for index in gate.refused(distinct, gate.in_set("holds", [1]))["rule"]:
        rule = rules[index]
        named = [name for name in sorted(rule.holds.names) if name in frame.columns]
        failing = rows.filter(~outcomes[index]).with_columns(
            frame.filter(~outcomes[index]).select(_figures=_figures(named)).to_series()
        )
        reason = pl.format("{} ({})", pl.lit(rule.reason), "_figures")
        blamed = [name for name in rule.blames if name in given]
        for name in blamed or [name for name in named if name in given]:
            scope = "doubt" if rule.doubt else scope_of(name, table)
            found.append(faults(failing, name, shown(name), reason, scope, "implausible"))
    return all_faults(found)


def shown(name: str) -> pl.Expr:
    """A typed value as a user would write it."""
    return pl.col(name).cast(pl.String).str.replace(r"^(-?[0-9]+)\.0$", "$1")


def _figures(names: list[str]) -> pl.Expr:
    pairs = [pl.lit(f"{name} ") + shown(name) for name in names]
    return pl.concat_str(pairs, separator=", ", ignore_nulls=True)
