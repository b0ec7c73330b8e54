"""A study in figures: ships by outcome, physical consequences, causes, and the previous study."""

from dataclasses import asdict
from typing import Any

import polars as pl

from hullwatch.impact.comparison import EFFECTS, UNJUDGED
from hullwatch.impact.shards import OUTCOMES, UNAFFECTED
from hullwatch.impact.study import Study

Record = dict[str, Any]

NEAREST_LISTED = 10
STANDINGS = ("bound", "grandfathered", "out_of_scope", "unknown")
AFFECTED = ~pl.col("outcome").is_in([UNJUDGED, UNAFFECTED])

_LENGTH_BANDS = {90: "under 90 m", 150: "90-150 m", 250: "150-250 m", None: "250 m and over"}
_BUILD_BANDS = {2000: "before 2000", 2010: "2000-2009", 2020: "2010-2019", None: "2020 or later"}
_RISE = pl.col("required_after") - pl.col("required_before")


def summarise(study: Study, previous: Study | None = None) -> Record:
    question, ships, findings = study.question, study.effects.ships, study.effects.findings
    length, year = pl.col("rule_length_m"), pl.col("build_date").dt.year()
    return {
        "study": study.study_id,
        "title": question.title,
        "from": question.before,
        "to": question.after,
        "draft": question.draft_name,
        "all_ships": question.all_ships,
        "as_of": question.as_of,
        "made_at": study.made_at,
        "inputs_sha256": study.inputs_sha256,
        "rules_sha256": study.rules_sha256,
        "product_version": study.product_version,
        "checks_reached": list(study.checks_reached),
        "ships": ships.height,
        "ships_affected": ships.filter(AFFECTED).height,
        "ships_not_fully_judged": ships.filter(pl.col("unjudged") > 0).height,
        "ships_by_outcome": _counts(ships["outcome"], OUTCOMES),
        "affected_by_standing": _counts(ships.filter(AFFECTED)["standing_after"], STANDINGS),
        "ships_failing_a_binding_rule": _failing_a_binding_rule(study),
        "ships_bound_before": ships.filter(standing_before="bound").height,
        "ships_bound_after": ships.filter(standing_after="bound").height,
        "changes": findings.filter("changed").height,
        "changes_not_judged": findings.filter("changed", effect=UNJUDGED).height,
        "findings_by_effect": _counts(findings["effect"], EFFECTS),
        "by_type": _breakdown(ships, pl.col("ship_type"), pl.col("ship_type")),
        "by_size": _breakdown(ships, _banded(length, _LENGTH_BANDS), length),
        "by_age": _breakdown(ships, _banded(year, _BUILD_BANDS), year),
        "by_standing": _breakdown(ships, pl.col("standing_after"), pl.col("standing_after")),
        "consequences": _consequences(findings),
        "causes": _causes(findings),
        "data_needed": _data_needed(findings),
        "nearest_to_tipping": nearest_to_tipping(study).head(NEAREST_LISTED).to_dicts(),
        "sweep": _sweep(study),
        "previous": _since(previous, study) if previous else None,
    }


def as_json(study: Study, previous: Study | None = None) -> Record:
    return {
        "summary": summarise(study, previous),
        "changes": study.changes().to_dicts(),
        "cannot_be_judged": study.unjudged().to_dicts(),
        "ships": study.effects.ships.to_dicts(),
        "rule_changes": [asdict(difference) for difference in study.differences],
    }


def nearest_to_tipping(study: Study) -> pl.DataFrame:
    holding = study.effects.ships.filter(pl.col("outcome") != "newly_failing").select(
        "ship", "name"
    )
    return study.effects.tipping.join(holding, on="ship", maintain_order="left")


def _failing_a_binding_rule(study: Study) -> int:
    failures = study.effects.findings.filter(effect="newly_failing", force="class")
    bound = study.effects.ships.filter(standing_after="bound")
    return bound.join(failures, on="ship", how="semi").height


def _counts(values: pl.Series, names: tuple[str, ...]) -> dict[str, int]:
    found = dict(values.value_counts().rows())
    return {name: found.get(name, 0) for name in names}


def _banded(value: pl.Expr, bands: dict[int | None, str]) -> pl.Expr:
    inside = ((value < edge if edge else value.is_not_null(), name) for edge, name in bands.items())
    return pl.coalesce(pl.when(condition).then(pl.lit(name)) for condition, name in inside)


def _outcome_columns(ships: pl.Expr) -> list[pl.Expr]:
    return [
        ships.sum().alias("ships"),
        ships.filter(AFFECTED).sum().alias("affected"),
        *(ships.filter(pl.col("outcome") == name).sum().alias(name) for name in OUTCOMES),
    ]


def _breakdown(ships: pl.DataFrame, group: pl.Expr, order: pl.Expr) -> list[Record]:
    grouped = ships.with_columns(one=1, order=order).group_by(group=group.fill_null("unknown"))
    counted = grouped.agg(*_outcome_columns(pl.col("one")), pl.col("order").min())
    return counted.sort("order", nulls_last=True).drop("order").to_dicts()


def _sweep(study: Study) -> Record | None:
    if not study.question.sweep:
        return None
    steps = study.effects.sweep.group_by("value").agg(_outcome_columns(pl.col("ships")))
    return {"constant": study.question.sweep.constant, "steps": steps.sort("value").to_dicts()}


def _judged_changes(findings: pl.DataFrame) -> pl.DataFrame:
    return findings.filter("changed", pl.col("effect") != UNJUDGED)


def _consequences(findings: pl.DataFrame) -> list[Record]:
    """For each check, in its own unit: how far requirements move, and what new failures lack."""
    lack = (-pl.col("margin_after").filter(pl.col("effect") == "newly_failing")).clip(0)
    grouped = (
        _judged_changes(findings)
        .group_by("check", "unit")
        .agg(
            pl.col("title", "force").min(),
            ships=pl.col("ship").n_unique(),
            findings=pl.len(),
            **{name: (pl.col("effect") == name).sum() for name in EFFECTS if name != UNJUDGED},
            raised=(_RISE > 0).sum(),
            lowered=(_RISE < 0).sum(),
            least_change=_RISE.min(),
            greatest_change=_RISE.max(),
            net_change=pl.when(_RISE.count() > 0).then(_RISE.sum()),
            shortfall=lack.sum(),
            greatest_shortfall=lack.max(),
        )
    )
    rounded = grouped.with_columns(pl.col(pl.Float64).round(6) + 0.0)
    return rounded.sort(-pl.col("newly_failing").cast(pl.Int64), "check", "unit").to_dicts()


def _causes(findings: pl.DataFrame) -> list[Record]:
    """For each changed rule, the findings that it has a part in, and those that it moves alone."""
    was, alone = pl.col("status_before"), pl.col("status_alone")
    moves = was.ne_missing(alone) | pl.col("required_before").ne_missing(pl.col("required_alone"))
    fails = (alone == "fail") & was.ne_missing("fail")
    changes = _judged_changes(findings).select("ship", "status_before", "required_before", "causes")
    return (
        changes.explode("causes")
        .unnest("causes")
        .group_by("name", "kind")
        .agg(
            pl.col("clause").min(),
            ships=pl.col("ship").n_unique(),
            findings=pl.len(),
            ships_alone=pl.col("ship").filter(moves).n_unique(),
            findings_alone=moves.sum(),
            newly_failing_alone=fails.sum(),
        )
        .sort("findings_alone", "findings", "name", "kind", descending=[True, True, False, False])
        .to_dicts()
    )


def _data_needed(findings: pl.DataFrame) -> list[Record]:
    reasons = findings.drop_nulls("why").group_by("why")
    counted = reasons.agg(ships=pl.col("ship").n_unique(), findings=pl.len())
    return counted.sort("ships", "why", descending=[True, False]).to_dicts()


def _since(previous: Study, study: Study) -> Record:
    then, now = (s.effects.ships.select("ship", "name", "outcome") for s in (previous, study))
    ships = now.join(then, on="ship", how="full", coalesce=True, suffix="_then").select(
        "ship", pl.coalesce("name", "name_then"), "outcome_then", outcome_now="outcome"
    )
    moved = ships.filter(pl.col("outcome_then").ne_missing(pl.col("outcome_now")))
    return {
        "study": previous.study_id,
        "made_at": previous.made_at,
        "data_changed": previous.inputs_sha256 != study.inputs_sha256,
        "rules_changed": previous.rules_sha256 != study.rules_sha256,
        "ships_affected": previous.effects.ships.filter(AFFECTED).height,
        "ships_by_outcome": _counts(then["outcome"], OUTCOMES),
        "ships_moved": moved.sort("ship").to_dicts(),
    }
