"""Turns evaluated checks into findings."""

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import cast

import polars as pl

from hullwatch.engine.binding import BoundEdition
from hullwatch.engine.columns import repeated
from hullwatch.engine.evaluation import Evaluation
from hullwatch.engine.frames import OUTDATED, Fleet, Frames
from hullwatch.engine.grouping import worst_of_each_subject
from hullwatch.engine.terms import BoundCheck, Term
from hullwatch.engine.tracing import Tracer
from hullwatch.schema import lineage, load_schemas

# `missing` and `notes` hold one item a line, and `values` a JSON object, so that all stay flat.
FINDING_SCHEMA: Mapping[str, pl.DataType] = {
    **dict.fromkeys(("ship", "subject", "check", "status"), pl.String()),
    **{"required": pl.Float64(), "actual": pl.Float64(), "unit": pl.String()},
    "margin": pl.Float64(),
    **dict.fromkeys(("edition", "clause", "basis", "force", "missing", "notes"), pl.String()),
    **dict.fromkeys(("title", "comparison", "table"), pl.String()),
    "survey_date": pl.Date(),
}
BASIS = "_basis"  # a column of the ships: binding or reference
SHOWN_DECIMALS = 9
SHOWN_FIGURES = 12

_NO_NUMBER = "The formula gives no number for these inputs."
_OUTDATED = "A later reading was set aside, so this older one cannot pass."


@dataclass(frozen=True)
class Outcome:
    """What the rows that took one path through a check have in common. No status: no finding."""

    status: str | None
    clause: str = ""
    force: str = ""
    basis: str | None = None
    missing: Sequence[str] = ()
    notes: Sequence[str] = ()
    trace: int = 0


class Assessment:
    """One edition applied to the ships of a fleet."""

    def __init__(self, rules: BoundEdition, fleet: Fleet) -> None:
        self.rules = rules
        self.frames = Frames(fleet)
        self.evaluation = Evaluation(self.frames)
        self.tracer = Tracer(self.evaluation)

    def findings(
        self, checks: Iterable[str] | None = None, *, values: bool = False
    ) -> pl.DataFrame:
        subjects = self.rules.edition.subjects
        parts = [
            self._check_findings(self.rules.checks[name], values)
            for name in (self.rules.checks if checks is None else checks)
            if self.frames.height(subjects[name])
        ]
        return pl.concat([empty_findings(values=values), *parts], rechunk=False)

    def outcomes(self, bound: BoundCheck) -> tuple[pl.Series, list[Outcome]]:
        """For each row of the check's subject, an index into the distinct outcomes."""
        subject, deciding = bound.check.subject, bound.deciding_terms()
        if bound.applies and not self._flags(bound.applies).fill_null(True).any():
            return self.tracer.group(subject, {}, lambda row: Outcome(None))
        conditions = [*deciding, *bound.citations, *(n.when for n in bound.notes if n.when)]
        forks = self.tracer.forks([*deciding, *bound.show], conditions)
        outdated = self.frames.raw(subject, OUTDATED, pl.Boolean())
        if outdated.any():
            forks[id(outdated)] = outdated
        return self.tracer.group(subject, forks, lambda row: self.outcome(bound, row))

    def labels(self, bound: BoundCheck) -> pl.Series:
        """The `subject` of each row's finding: its group's keys, or else the row's own."""
        own = self.frames.labels(bound.check.subject)
        if not bound.per:
            return own
        keys = pl.concat_str(
            [self.evaluation.column(key, "text") for key in bound.per], separator="/"
        )
        return pl.select(pl.coalesce(keys, pl.lit(own))).to_series()

    def row_of(self, bound: BoundCheck, ship: str, subject: str, status: str) -> int:
        """The row behind a finding. For a group, one of those that gave it its status."""
        ships = self.frames.rows(bound.check.subject)["ship"]
        rows: list[int] = ((self.labels(bound) == subject) & (ships == ship)).arg_true().to_list()
        if len(rows) == 1:
            return rows[0]
        return next((row for row in rows if self.outcome(bound, row).status == status), rows[0])

    def named_terms(self, outcome: Outcome) -> list[Term]:
        """The quantities, constants, inputs and look-ups on an outcome's path, simplest first."""
        terms: list[Term] = self.tracer.events(outcome.trace, "value")
        return sorted(terms, key=lambda term: (term.depth, getattr(term.detail, "name", "")))

    def seen_from(self, subject: str, term: Term, rows: pl.Series) -> pl.Series | None:
        """A term of this table, a parent or a link, for some rows of this table."""
        if term.subject != subject:
            if term.subject not in (*lineage(subject), *load_schemas()[subject].links):
                return None
            rows = self.frames.index(subject, term.subject).gather(rows)
        return self.evaluation.values(term).gather(rows)

    def _is_outdated(self, subject: str, row: int) -> bool:
        rows = self.frames.rows(subject)
        return OUTDATED in rows and bool(rows[OUTDATED][row])

    def _flags(self, term: Term) -> pl.Series:
        return self.evaluation.typed_values(term, "flag")

    def outcome(self, bound: BoundCheck, row: int) -> Outcome:
        tracer, check = self.tracer, bound.check

        def state(term: Term | None, absent: bool = False) -> bool | None:
            return absent if term is None else tracer.at(term, row)

        applies = state(bound.applies, absent=True)
        if applies is False:
            return Outcome(None, trace=tracer.walk(bound.applies or bound.met, row))
        trace = tracer.notes(bound.notes, row)
        for term in bound.deciding_terms():
            trace |= tracer.walk(term, row)
        for term in bound.show:
            trace |= tracer.settled(tracer.walk(term, row))
        missing, reasons = tracer.events(trace, "missing"), sorted(tracer.events(trace, "refer"))
        met, refer, fail = state(bound.met), state(bound.refer_if), state(bound.fail_if)
        monitor = state(bound.monitor_if)
        if applies and refer:
            status, reasons, missing = "refer", [check.refer_because, *reasons], []
        elif applies and (fail or met is False):
            status, reasons, missing = "fail", [], []
        elif None in (applies, met, refer, fail, monitor):
            # Where the book has no answer, supplying the missing inputs would not bring one.
            beyond_book = bool(applies and reasons) or not missing
            status = "refer" if beyond_book else "not_assessed"
            reasons = (reasons or [_NO_NUMBER]) if beyond_book else []
        elif not monitor and self._is_outdated(check.subject, row):
            status, reasons = "not_assessed", [_OUTDATED]
            missing = list(load_schemas()[check.subject].measured)
        else:
            status, reasons, missing = "monitor" if monitor else "pass", [], []
        citations = zip(check.cited_as, bound.citations, strict=True)
        cited = next((citation for citation, when in citations if state(when)), None)
        notes = [*reasons, *sorted(tracer.events(trace, "note")), *self.rules.edition.info.notes]
        return Outcome(
            status=status,
            clause=(cited and cited.clause) or check.clause,
            force=(cited and cited.force) or check.force,
            basis=(cited and cited.basis) or None,
            missing=sorted(missing),
            notes=list(dict.fromkeys(notes)),
            trace=trace,
        )

    def _check_findings(self, bound: BoundCheck, with_values: bool) -> pl.DataFrame:
        check, frames, subject = bound.check, self.frames, bound.check.subject
        index, outcomes = self.outcomes(bound)
        if not any(outcome.status for outcome in outcomes):
            return empty_findings(values=with_values)
        shared = pl.DataFrame(
            [
                (o.status, o.clause, o.force, o.basis, "\n".join(o.missing), "\n".join(o.notes))
                for o in outcomes
            ],
            schema=dict.fromkeys(
                ("status", "clause", "force", "basis", "missing", "notes"), pl.String
            ),
            orient="row",
        )[index]
        actual, required = (
            self.evaluation.typed_values(term, "number")
            if term
            else repeated(None, len(index), pl.Float64())
            for term in (bound.actual, bound.required)
        )
        margin = (
            actual - required
            if check.comparison in ("at_least", "more_than")
            else required - actual
        )
        basis = frames.raw("ships", BASIS, pl.String())
        if subject != "ships":
            basis = basis.gather(frames.index(subject, "ships"))
        findings = shared.with_columns(
            ship=frames.rows(subject)["ship"],
            subject=self.labels(bound),
            check=pl.lit(check.id),
            required=_shown(required),
            actual=_shown(actual),
            unit=pl.lit(check.unit or None, pl.String),
            margin=_shown(margin),
            edition=pl.lit(self.rules.edition.id),
            basis=pl.coalesce("basis", basis, pl.lit("reference")),
            title=pl.lit(check.title),
            comparison=pl.lit(check.comparison),
            table=pl.lit(subject),
            survey_date=frames.raw(subject, load_schemas()[subject].dated_by or "", pl.Date()),
        ).select(*FINDING_SCHEMA)
        if with_values:
            findings = findings.with_columns(values=self._values(subject, index, outcomes))
        complete = all(outcome.status for outcome in outcomes)
        findings = findings if complete else findings.filter(pl.col("status").is_not_null())
        return worst_of_each_subject(findings) if bound.per else findings

    def _values(self, subject: str, index: pl.Series, outcomes: Sequence[Outcome]) -> pl.Series:
        texts: list[str | None] = [None] * len(index)
        paths = index.alias("path").to_frame().with_row_index("row")
        for (path,), group in paths.group_by("path"):
            columns = {}
            for term in self.named_terms(outcomes[path]) if outcomes[path].status else ():
                if term.op == "quantity" and term.type != "series":
                    seen = self.seen_from(subject, term, group["row"])
                    if seen is not None and seen.null_count() < len(seen):
                        rounded = (
                            seen.round_sig_figs(SHOWN_FIGURES) if term.type == "number" else seen
                        )
                        columns[term.detail.name] = rounded.to_list()
            for number, row in enumerate(group["row"]):
                named = {n: c[number] for n, c in columns.items() if c[number] is not None}
                texts[row] = json.dumps(named, default=str)
        return pl.Series(texts, dtype=pl.String)


def _shown(values: pl.Series) -> pl.Expr:
    """Without floating-point dust. Adding zero turns -0.0 into 0.0."""
    rounded = pl.lit(values).round(SHOWN_DECIMALS) + 0.0
    largest = max(abs(cast(float, extreme or 0.0)) for extreme in (values.min(), values.max()))
    return rounded.round_sig_figs(SHOWN_FIGURES) if largest >= 1000 else rounded


def empty_findings(*, values: bool = False) -> pl.DataFrame:
    return pl.DataFrame(schema={**FINDING_SCHEMA, **({"values": pl.String()} if values else {})})
