"""Assesses some ships before and after a change, and pairs the findings."""

import copy
from collections.abc import Mapping

import polars as pl

from hullwatch.engine.binding import BoundEdition
from hullwatch.engine.findings import empty_findings
from hullwatch.engine.terms import BoundCheck
from hullwatch.engine.verdicts import SHOWN_DECIMALS, SHOWN_FIGURES, Assessment
from hullwatch.impact.causes import CAUSE, PLACE, Causes, places_of
from hullwatch.impact.declared import StaleDeclarations
from hullwatch.impact.graph import RuleChange, Side
from hullwatch.impact.paths import merged
from hullwatch.impact.tipping import MovingBands, nearest_of_each_ship, shrinking_margins

KEY = ["ship", "check", "subject"]
UNJUDGED = "cannot_be_judged"
# What a change can do to a finding, and so to a ship. The first that fits is given.
EFFECTS = (
    *("newly_failing", "newly_passing", "status_moved", "requirement_moved", "added", "removed"),
    UNJUDGED,
)
PAIR: Mapping[str, pl.DataType] = {
    **dict.fromkeys(("ship", "subject", "check", "effect"), pl.String()),
    **dict.fromkeys(("status_before", "status_after"), pl.String()),
    **{
        f"{name}_{side}": pl.Float64()
        for name in ("required", "actual", "margin")
        for side in ("before", "after")
    },
    **dict.fromkeys(("unit", "force", "title", "clause"), pl.String()),
    "why": pl.String(),  # it cannot be judged; null where it can
    "changed": pl.Boolean(),
    "causes": pl.List(pl.Struct(CAUSE)),
}

_PAIRED = ("status", "required", "actual", "margin", "missing", "unit", "force", "title", "clause")
_WAS, _NOW = pl.col("status_before"), pl.col("status_after")
_OLD, _NEW = pl.col("required_before"), pl.col("required_after")
# Two ways of writing one formula may round to neighbouring last digits.
_LAST_DIGIT = pl.max_horizontal(_OLD.abs() * 10 ** (1 - SHOWN_FIGURES), 10**-SHOWN_DECIMALS)
_MOVED = (_NEW - _OLD).abs() > 1.5 * _LAST_DIGIT


class Comparison:
    """`assessment` holds the ships, and what has been evaluated for them under any rules."""

    def __init__(self, change: RuleChange, assessment: Assessment) -> None:
        self._change, self._assessment = change, assessment
        self._checks = [
            name
            for name in change.reached
            if any(self._bound(side, name) for side in (change.before, change.after))
        ]
        self._pairs = self._pair()

    def effects(self) -> pl.DataFrame:
        """The findings that change or cannot be judged, without causes."""
        return self._pairs.filter(pl.col("effect").is_not_null())

    def explained(self) -> pl.DataFrame:
        found = self.effects()
        causes = Causes(self._change, self._assessment, self._judge)
        changes = found.filter("changed").partition_by("check", as_dict=True)
        named = [causes.explain(check, rows) for (check,), rows in changes.items()]
        if named:
            listed = pl.concat(named).group_by(KEY).agg(causes=pl.struct(*CAUSE))
            found = found.join(listed, on=KEY, how="left")
        none = pl.lit([], PAIR["causes"])
        return found.with_columns(causes=pl.coalesce("causes", none) if named else none).select(
            *PAIR
        )

    def tipping(self) -> pl.DataFrame:
        checks = [name for name in self._checks if self._bound(self._change.after, name)]
        bands = MovingBands(self._assessment.evaluation, self._change).approaches(checks)
        return nearest_of_each_ship([shrinking_margins(self._pairs), *bands])

    def _bound(self, side: Side, check: str) -> BoundCheck | None:
        bound = side.checks.get(check)
        return bound if bound and self._assessment.frames.height(bound.check.subject) else None

    def _judge(self, side: Side, *checks: BoundCheck) -> pl.DataFrame:
        assessment = copy.copy(self._assessment)
        assessment.rules = BoundEdition(side.edition, {}, {c.check.id: c for c in checks})
        return assessment.findings() if checks else empty_findings()

    def _findings(self, side: Side, suffix: str) -> pl.DataFrame:
        checks = [bound for name in self._checks if (bound := self._bound(side, name))]
        return self._judge(side, *checks).select(*KEY, pl.col(_PAIRED).name.suffix(suffix))

    def _pair(self) -> pl.DataFrame:
        before = self._findings(self._change.before, "_before")
        after = self._findings(self._change.after, "_after")
        if before.select(KEY).equals(after.select(KEY)):
            pairs = before.hstack(after.drop(KEY))
        else:
            pairs = before.join(after, on=KEY, how="full", coalesce=True)
        stale = self._stale()
        if stale.height:
            pairs = pairs.join(stale, on=KEY, how="left")
        else:
            pairs = pairs.with_columns(declared=pl.lit(None, pl.String))
        return pairs.with_columns(
            *(pl.coalesce(f"{n}_after", f"{n}_before").alias(n) for n in _PAIRED[-4:]),
            why=_why_unjudged(),
            changed=_WAS.ne_missing(_NOW) | _MOVED.fill_null(_OLD.is_null() != _NEW.is_null()),
        ).with_columns(effect=_effect())

    def _stale(self) -> pl.DataFrame:
        """The findings that rest on a declared figure whose formula changes, with its name."""
        sides = (self._change.before, self._change.after)
        found = [pl.DataFrame(schema=dict.fromkeys((*PLACE, "check", "declared"), pl.String))]
        for side, other in (sides, sides[::-1]):
            paths = StaleDeclarations(self._assessment.evaluation, other)
            for bound in filter(None, (self._bound(side, name) for name in self._checks)):
                for name, rows in merged(map(paths.marks, bound.deciding_terms())).items():
                    places = places_of(self._assessment, bound).filter(rows)
                    found.append(
                        places.with_columns(check=pl.lit(bound.check.id), declared=pl.lit(name))
                    )
        return pl.concat(found).group_by(KEY).agg(pl.col("declared").min())


def _why_unjudged() -> pl.Expr:
    def needs(side: str) -> pl.Expr:
        return pl.lit("needs ") + pl.col(f"missing_{side}").str.replace_all(
            "\n", ", ", literal=True
        )

    return (
        pl.when(pl.col("declared").is_not_null())
        .then(pl.col("declared") + " is only declared, and its formula changes")
        .when(_NOW == "not_assessed")
        .then(needs("after"))
        .when(_WAS == "not_assessed")
        .then(needs("before"))
    )


def _effect() -> pl.Expr:
    unjudged = pl.col("why").is_not_null()
    # With nothing fitted on record the verdict is unknown, but the requirement is not.
    only_verdict_unknown = pl.col("declared").is_null() & _MOVED.fill_null(False)
    cases = [
        (unjudged & only_verdict_unknown, "requirement_moved"),
        (unjudged, UNJUDGED),
        (~pl.col("changed"), None),
        ((_NOW == "fail") & _WAS.ne_missing("fail"), "newly_failing"),
        (_WAS.is_null(), "added"),
        (_NOW.is_null(), "removed"),
        ((_WAS == "fail") & _NOW.is_in(["pass", "monitor"]), "newly_passing"),
        (_WAS != _NOW, "status_moved"),
    ]
    effect = pl.lit("requirement_moved")
    for condition, name in reversed(cases):
        effect = pl.when(condition).then(pl.lit(name, pl.String)).otherwise(effect)
    return effect
