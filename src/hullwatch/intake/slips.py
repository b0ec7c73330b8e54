"""Slips that show only against what else is on record."""

import polars as pl

from hullwatch.intake import gate
from hullwatch.intake.plausibility import shown
from hullwatch.intake.problems import all_faults, faults
from hullwatch.intake.results import AS_BUILT_ROUNDING_MM, HeldRows, by_few_ships
from hullwatch.schema import Table

_ELEMENT = ["ship", "element", "point"]
# Links are forged a few percent over their nominal diameter.
_MOST_OVER_NOMINAL = 1.2


def slips_against_record(rows: pl.DataFrame, table: Table, held: HeldRows) -> pl.DataFrame:
    if rows.is_empty():
        return all_faults([])
    if table.name == "gaugings" and "as_built_mm" in rows.columns:
        return all_faults(
            _as_built_changes(own, held("gaugings", ships)) for ships, own in by_few_ships(rows)
        )
    if table.name == "chain_gaugings":
        return _links_over_nominal(rows, table, held("chains", rows["ship"].unique().to_list()))
    return all_faults([])


def _refused(rows: pl.DataFrame, value: str, most: str) -> pl.DataFrame:
    pairs = gate.refused(
        rows.select(value, most).unique(), gate.greater(most, value, or_equal=True)
    )
    return rows.join(pairs, on=[value, most], how="semi")


def _history(rows: pl.DataFrame) -> pl.DataFrame:
    wanted: dict[str, pl.DataType] = {
        "_id": pl.UInt32(),
        **dict.fromkeys(_ELEMENT, pl.String()),
        "survey_date": pl.Date(),
        "as_built_mm": pl.Float64(),
        "renewed": pl.Boolean(),
    }
    return rows.with_columns(
        pl.lit(None, kind).alias(name) for name, kind in wanted.items() if name not in rows.columns
    ).select(pl.col(name).cast(kind) for name, kind in wanted.items())


def _as_built_changes(rows: pl.DataFrame, earlier: pl.DataFrame) -> pl.DataFrame:
    history = pl.concat([_history(rows), _history(earlier)])
    as_built = pl.col("as_built_mm")
    history = history.with_columns(_element=pl.struct(_ELEMENT).hash())
    stated = history.select("_element", "as_built_mm").drop_nulls()
    if (
        stated["_element"].n_unique()
        == (stated["_element"] ^ stated["as_built_mm"].hash()).n_unique()
    ):
        return all_faults([])
    spread = history.group_by("_element").agg(spread=as_built.max() - as_built.min())
    varying = spread.filter(pl.col("spread") > 0)["_element"]
    if varying.is_empty():
        return all_faults([])
    steps = (
        history.filter(pl.col("_element").is_in(varying.implode()))
        .filter(as_built.is_not_null() | pl.col("renewed"))
        # A corrected report replaces the held one of its day, so it is not compared with it.
        .unique([*_ELEMENT, "survey_date"], keep="first", maintain_order=True)
        .sort("survey_date")
        .with_columns(
            pl.col("as_built_mm", "survey_date", "_id")
            .shift()
            .over(_ELEMENT)
            .name.suffix("_before")
        )
        .filter(~pl.col("renewed").fill_null(False))
        .with_columns(
            change=(as_built - pl.col("as_built_mm_before")).abs().round(6),
            rounding=AS_BUILT_ROUNDING_MM,
        )
    )
    changed = _refused(steps, "change", "rounding")
    reason = pl.format(
        "As-built thickness changes from {} mm on {} to {} mm on {}, with no renewal recorded",
        shown("as_built_mm_before"),
        "survey_date_before",
        shown("as_built_mm"),
        "survey_date",
    )
    # A thinner as-built lowers the limit and could turn a failure into a pass.
    is_thinner = as_built < pl.col("as_built_mm_before")
    scope = pl.when(is_thinner).then(pl.lit("cell")).otherwise(pl.lit("doubt"))
    later = changed.filter(pl.col("_id").is_not_null())
    late_arrivals = changed.filter(pl.col("_id").is_null()).with_columns(_id="_id_before")
    return all_faults(
        [
            faults(later, "as_built_mm", shown("as_built_mm"), reason, scope, "as_built_changed"),
            faults(
                late_arrivals.drop_nulls("_id"),
                "as_built_mm",
                shown("as_built_mm_before"),
                reason,
                "doubt",
                "as_built_changed",
            ),
        ]
    )


def _links_over_nominal(rows: pl.DataFrame, table: Table, chains: pl.DataFrame) -> pl.DataFrame:
    if chains.is_empty() or "diameter_mm" not in chains.columns:
        return all_faults([])
    nominal = chains.select("ship", "chain", _nominal="diameter_mm").unique(
        ["ship", "chain"], keep="last"
    )
    fitted = rows.join(nominal, on=["ship", "chain"]).with_columns(
        _most=pl.col("_nominal") * _MOST_OVER_NOMINAL
    )
    reason = pl.format("The link is far thicker than the chain's {} mm", shown("_nominal"))
    return all_faults(
        faults(_refused(fitted, name, "_most"), name, shown(name), reason, "row", "implausible")
        for name in table.measured
        if name in rows.columns
    )
