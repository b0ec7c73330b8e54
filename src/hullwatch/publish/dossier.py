"""Everything known about each ship of a batch: findings, working, readings and forecast."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, partial
from typing import Any

import polars as pl

from hullwatch.analysis.forecast import forecast
from hullwatch.analysis.forecast_inputs import (
    LIMITS_SCHEMA,
    RENEWAL_CHECK,
    reading_history,
    thickness_limits,
)
from hullwatch.engine.coverage import Section, read_coverage
from hullwatch.engine.fleet import Part, RuleChoice, plan_parts
from hullwatch.engine.frames import Frames
from hullwatch.engine.library import RuleLibrary
from hullwatch.engine.working import Locator, Step, working
from hullwatch.publish.batch import ShipBatch
from hullwatch.publish.wording import TONE_LABELS, Finding
from hullwatch.schema import load_schemas
from hullwatch.store.fleet_view import locate_cell

_TONES = pl.Enum(list(TONE_LABELS))
_READING_COLUMNS = (
    *("element", "point", "survey_date", "location", "space", "structure"),
    *("strake", "position", "side", "as_built_mm", "gauged_mm"),
)


@dataclass(frozen=True)
class Dossier:
    particulars: Mapping[str, Any]
    findings: pl.DataFrame  # most urgent first, with their `tone`
    readings: pl.DataFrame  # the latest of each point, with limit, `tone` and forecast
    history: pl.DataFrame  # every survey's readings
    forecasts: pl.DataFrame
    files: pl.DataFrame
    rejects: pl.DataFrame
    parts: Sequence[Part]
    locate: Locator
    coverage: Callable[[str], list[Section]]

    @property
    def ship(self) -> str:
        return str(self.particulars["ship"])

    @property
    def name(self) -> str:
        return self.particulars.get("name") or self.ship

    @property
    def editions(self) -> list[str]:
        return [part.assessment.rules.edition.id for part in self.parts]

    @cached_property
    def counts(self) -> dict[str, int]:
        found = dict(self.findings["tone"].value_counts().rows())
        return {tone: found.get(tone, 0) for tone in TONE_LABELS}

    def working(self, finding: Finding) -> list[Step]:
        for part in self.parts:
            if finding["check"] in part.checks:
                assessment, bound = part.assessment, part.assessment.rules.checks[finding["check"]]
                row = assessment.row_of(bound, self.ship, finding["subject"], finding["status"])
                return working(assessment, bound, row, self.locate)
        return []

    def rows(self, table: str, names: Sequence[str]) -> pl.DataFrame:
        """The ship's rows of a table. Each name is a quantity of its rules or else a column."""
        parts = [part.assessment for part in self.parts]
        frames, columns = parts[0].frames, load_schemas()[table].columns
        own = frames.rows(table)["ship"] == self.ship
        if not own.any():
            return pl.DataFrame(schema=dict.fromkeys(names, pl.Null))

        def values(name: str) -> pl.Series:
            for assessment in parts:
                if term := assessment.rules.quantities.get((table, name)):
                    return assessment.evaluation.values(term)
            if name in columns:
                return frames.column(table, columns[name])
            return frames.raw(table, name, pl.Float64())

        return pl.DataFrame({name: values(name) for name in names}).filter(own)


def dossiers(batch: ShipBatch, library: RuleLibrary, choice: RuleChoice) -> Iterator[Dossier]:
    """Rules are evaluated once for the whole batch, since each edition has a fixed cost."""
    ships = batch.fleet["ships"]
    parts_of: dict[str, list[Part]] = {}
    limits = [pl.DataFrame(schema=LIMITS_SCHEMA)]
    for part in plan_parts(library, batch.fleet, choice):
        for ship in part.assessment.frames.rows("ships")["ship"]:
            parts_of.setdefault(ship, []).append(part)
        if RENEWAL_CHECK in part.checks:
            limits.append(thickness_limits(part.assessment))
    history = reading_history(ships, batch.gaugings)
    forecasts = forecast(history, pl.concat(limits))
    findings = _most_urgent_first(batch.findings)
    readings = _readings(batch, pl.concat(limits), forecasts)
    frames = map(_by_ship, (findings, readings, history, forecasts, batch.files, batch.rejects))
    pick_findings, pick_readings, pick_history, pick_forecasts, pick_files, pick_rejects = frames
    coverage = cache(partial(read_coverage, library))
    for particulars in ships.iter_rows(named=True):
        ship = particulars["ship"]
        yield Dossier(
            particulars=particulars,
            findings=pick_findings(ship),
            readings=pick_readings(ship),
            history=pick_history(ship),
            forecasts=pick_forecasts(ship),
            files=pick_files(ship),
            rejects=pick_rejects(ship),
            parts=parts_of[ship],
            locate=partial(locate_cell, batch.sources.__getitem__),
            coverage=coverage,
        )


def _tone(binds: pl.Expr) -> pl.Expr:
    falls_short = (pl.col("status") == "fail") & ~binds
    return pl.when(falls_short).then(pl.lit("shortfall")).otherwise("status").cast(_TONES)


def _most_urgent_first(findings: pl.DataFrame) -> pl.DataFrame:
    is_class = pl.col("force") == "class"
    spare = (pl.col("margin") / pl.col("required").abs()).fill_nan(0)
    toned = findings.with_columns(tone=_tone(is_class & (pl.col("basis") == "binding")))
    return toned.sort("tone", ~is_class, spare, "check", "subject", nulls_last=True)


def _readings(batch: ShipBatch, limits: pl.DataFrame, forecasts: pl.DataFrame) -> pl.DataFrame:
    frames, columns = Frames(batch.fleet), load_schemas()["gaugings"].columns
    key = ["ship", "subject"]
    readings = pl.DataFrame(
        {"ship": frames.rows("gaugings")["ship"], "subject": frames.labels("gaugings")}
        | {name: frames.column("gaugings", columns[name]) for name in _READING_COLUMNS}
    )
    trend = ["rate_mm_per_year", "renewal_due", "renewal_earliest", "renewal_latest"]
    return (
        readings.with_columns(
            diminution_pct=(100 * (1 - pl.col("gauged_mm") / pl.col("as_built_mm"))).round(2)
        )
        .join(limits.drop("monitor_mm"), on=key, how="left")
        .with_columns(pl.col("status").fill_null("not_assessed"))
        .join(forecasts.select(*key, *trend), on=key, how="left")
        .with_columns(tone=_tone(pl.col("basis") == "binding"))
        .sort("ship", "tone", -pl.col("diminution_pct"), "subject", nulls_last=True)
    )


def _by_ship(frame: pl.DataFrame) -> Callable[[str], pl.DataFrame]:
    groups = frame.partition_by("ship", as_dict=True)
    return lambda ship: groups.get((ship,), frame.clear())
