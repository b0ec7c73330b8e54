"""Studies a group of ships. Groups are independent, and their results are joined."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, fields, replace

import polars as pl

from hullwatch.engine.conditions import evaluate_condition
from hullwatch.engine.fleet import PROFILE, binds
from hullwatch.engine.frames import Fleet
from hullwatch.engine.library import RuleLibrary
from hullwatch.engine.model import EditionInfo
from hullwatch.engine.verdicts import Assessment
from hullwatch.impact.comparison import EFFECTS, KEY, PAIR, Comparison
from hullwatch.impact.graph import RuleChange, Side, TermPool
from hullwatch.impact.question import Question
from hullwatch.impact.tipping import TIPPING
from hullwatch.schema import load_schemas

UNAFFECTED = "unaffected"
OUTCOMES = (*EFFECTS, UNAFFECTED)
VALUES_IN_MEMORY = 200_000_000

_PARTICULARS: Mapping[str, pl.DataType] = {
    **dict.fromkeys(("ship", "name", "society", "ship_type"), pl.String()),
    "rule_length_m": pl.Float64(),
    **dict.fromkeys(("contract_date", "build_date"), pl.Date()),
}
SHIP: Mapping[str, pl.DataType] = {
    **_PARTICULARS,
    # bound, grandfathered, out_of_scope or unknown
    **dict.fromkeys(("standing_before", "standing_after", "outcome"), pl.String()),
    **dict.fromkeys(("changes", "unjudged"), pl.Int64()),
}
SWEPT: Mapping[str, pl.DataType] = {
    "value": pl.Float64(),
    "outcome": pl.String(),
    "ships": pl.Int64(),
}


@dataclass(frozen=True)
class Effects:
    findings: pl.DataFrame  # PAIR: those that change or cannot be judged
    ships: pl.DataFrame  # SHIP
    tipping: pl.DataFrame  # TIPPING
    sweep: pl.DataFrame  # SWEPT


def join_effects(parts: Iterable[Effects]) -> Effects:
    empty = Effects(*(pl.DataFrame(schema=schema) for schema in (PAIR, SHIP, TIPPING, SWEPT)))
    listed = [empty, *parts]
    findings, ships, tipping, sweep = (
        pl.concat(getattr(part, field.name) for part in listed) for field in fields(Effects)
    )
    return Effects(
        findings.sort(KEY),
        ships.sort("ship"),
        tipping.sort("distance_pct", "ship"),
        sweep.group_by("value", "outcome").sum().sort("value", "outcome"),
    )


class Examiner:
    """A question with its rules loaded."""

    def __init__(self, library: RuleLibrary, question: Question) -> None:
        self._library, self._question, self._pool = library, question, TermPool()
        self._changes: dict[str | None, list[RuleChange]] = {}

    def __reduce__(self) -> tuple[object, ...]:
        return Examiner, (self._library, self._question)

    def covered(self, ships: pl.DataFrame) -> pl.DataFrame:
        if self._question.all_ships:
            return ships
        society = self._library.info(self._question.before).society or None
        own = _with_columns(ships, _PARTICULARS)["society"]
        return ships.filter(own == society if society else own.is_null())

    def files(self, ships: pl.DataFrame) -> dict[str, str]:
        """The text of all the rules that the study of these ships reads."""
        library = self._library
        headers = [f"{edition}/edition.yaml" for edition in library.files.edition_ids()]
        found = {name: library.files.read(name) for name in headers}
        for profile in [None, *_profiles(ships)]:
            for rules in self._question.load(library, profile):
                found |= rules.edition.files
        return found

    def tables(self, ships: pl.DataFrame) -> list[str]:
        changes = [change for profile in _profiles(ships) for change in self.changes(profile)]
        return sorted({"ships"}.union(*(change.tables() for change in changes)))

    def most_rows(self) -> int:
        """How many rows one group may hold, since a column of each term stays in memory."""
        kept = [t for t in self.changes(None)[0].terms if t.op not in ("literal", "arithmetic")]
        # Tables of readings are far longer than the others.
        weight = sum(1 if load_schemas()[term.subject].dated_by else 0.05 for term in kept)
        return int(VALUES_IN_MEMORY / (1 + weight))

    def reached(self, ships: pl.DataFrame) -> list[str]:
        return sorted(
            {name for p in _profiles(ships) or [None] for name in self.changes(p)[0].reached}
        )

    def changes(self, profile: str | None) -> list[RuleChange]:
        """The change that is asked about, then one for each value of the sweep."""
        if profile not in self._changes:
            old, new = self._question.load(self._library, profile)
            sweep, before = self._question.sweep, Side(self._pool, old)
            settings = [{sweep.constant: value} for value in sweep.values] if sweep else []
            sides = [Side(self._pool, new, setting) for setting in [{}, *settings]]
            self._changes[profile] = [RuleChange(before, after) for after in sides]
        return self._changes[profile]

    def study(self, fleet: Fleet) -> Effects:
        ships = _with_columns(fleet["ships"], {PROFILE: pl.String()})
        return join_effects(
            self._study_group(profile, {**fleet, "ships": group})
            for (profile,), group in ships.group_by(PROFILE, maintain_order=True)
        )

    def _study_group(self, profile: str | None, fleet: Fleet) -> Effects:
        change, *steps = self.changes(profile)
        rules, ships = self._question.load(self._library, profile)[0], fleet["ships"]
        comparison = Comparison(change, Assessment(rules, fleet))
        findings = comparison.explained()
        particulars = _with_columns(ships, _PARTICULARS).select(
            *_PARTICULARS,
            standing_before=self._standing(change.before.edition.info, ships),
            standing_after=self._standing(change.after.edition.info, ships),
        )
        counts = [pl.DataFrame(schema=SWEPT)]
        for value, step in zip(self._sweep_values(), steps, strict=True):
            effects = Comparison(step, Assessment(rules, fleet)).effects()
            counted = _outcomes(ships.select("ship"), effects).group_by("outcome").len("ships")
            counts.append(counted.select(pl.lit(value).alias("value"), pl.all()).cast(dict(SWEPT)))  # type: ignore[arg-type]
        studied = _outcomes(particulars, findings)
        return Effects(findings, studied, comparison.tipping(), pl.concat(counts))

    def _sweep_values(self) -> Sequence[float]:
        return self._question.sweep.values if self._question.sweep else ()

    def _standing(self, info: EditionInfo, ships: pl.DataFrame) -> pl.Expr:
        """Whether the edition would bind each ship, were the ship classed with its society."""
        while info.extends and not info.contracts_from:  # an undated variant has its parent's dates
            parent = self._library.info(info.extends)
            until = info.contracts_until or parent.contracts_until
            info = replace(parent, scope=info.scope, contracts_until=until)
        classed = _with_columns(ships, _PARTICULARS).with_columns(society=pl.lit(info.society))
        bound = binds(self._library, info, classed, self._question.as_of)
        inside = pl.lit(True)
        if info.scope:
            inside = pl.lit(evaluate_condition(info.scope, load_schemas()["ships"], classed))
        built_earlier = (
            (pl.col("build_date") < info.contracts_from) if info.contracts_from else False
        )
        dated = pl.col("contract_date").is_not_null() | built_earlier
        return (
            pl.when(bound)
            .then(pl.lit("bound"))
            .when(~inside)
            .then(pl.lit("out_of_scope"))
            .when(dated & inside)
            .then(pl.lit("grandfathered"))
            .otherwise(pl.lit("unknown"))
        )


def _outcomes(ships: pl.DataFrame, findings: pl.DataFrame) -> pl.DataFrame:
    gravest = findings.group_by("ship").agg(
        outcome=pl.col("effect").cast(pl.Enum(EFFECTS)).min().cast(pl.String),
        changes=pl.col("changed").sum().cast(pl.Int64),
        unjudged=pl.col("why").count().cast(pl.Int64),
    )
    return ships.join(gravest, on="ship", how="left").with_columns(
        pl.col("outcome").fill_null(UNAFFECTED), pl.col("changes", "unjudged").fill_null(0)
    )


def _profiles(ships: pl.DataFrame) -> list[str | None]:
    return _with_columns(ships, {PROFILE: pl.String()})[PROFILE].unique().sort().to_list()


def _with_columns(ships: pl.DataFrame, dtypes: Mapping[str, pl.DataType]) -> pl.DataFrame:
    return ships.with_columns(
        (pl.col(name) if name in ships else pl.lit(None)).cast(dtype).alias(name)
        for name, dtype in dtypes.items()
    )
