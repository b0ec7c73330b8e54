"""Turns evaluated checks into findings."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import polars as pl

from hullwatch.engine.binding import BoundEdition
from hullwatch.engine.columns import repeated
from hullwatch.engine.evaluation import Evaluation
from hullwatch.engine.findings import OUTCOME_COLUMNS, FindingSet, Shared, outcome_id
from hullwatch.engine.frames import OUTDATED, Fleet, Frames
from hullwatch.engine.grouping import worst_of_each_subject
from hullwatch.engine.model import Check
from hullwatch.engine.terms import BoundCheck, Term
from hullwatch.engine.tracing import Tracer, add_fork
from hullwatch.schema import lineage, load_schemas

BINDS = "_binds"  # a column of the ships: whether the edition governs each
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
    basis: str = ""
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
        self._binding: dict[str, pl.Series] = {}

    def findings(
        self, checks: Iterable[str] | None = None, *, values: bool = False
    ) -> pl.DataFrame:
        return self.finding_set(checks, values=values).written_out()

    def finding_set(
        self, checks: Iterable[str] | None = None, *, values: bool = False
    ) -> FindingSet:
        subjects = self.rules.edition.subjects
        parts = (
            self._check_findings(self.rules.checks[name], values)
            for name in (self.rules.checks if checks is None else checks)
            if self.frames.height(subjects[name])
        )
        found = FindingSet.joined(filter(None, parts), values=values)
        numbers = (_shown(found.rows[name]) for name in ("required", "actual", "margin"))
        return replace(found, rows=found.rows.with_columns(numbers))

    def outcomes(self, bound: BoundCheck) -> tuple[pl.Series, list[Outcome]]:
        """For each row of the check's subject, an index into the distinct outcomes."""
        subject, deciding = bound.check.subject, bound.deciding_terms()
        if bound.applies and not self._flags(bound.applies).fill_null(True).any():
            return self.tracer.group(subject, {}, lambda row: Outcome(None))
        conditions = [*deciding, *bound.citations, *(n.when for n in bound.notes if n.when)]
        forks = self.tracer.forks([*deciding, *bound.show], conditions)
        add_fork(forks, self.frames.raw(subject, OUTDATED, pl.Boolean()))
        add_fork(forks, self._binds(subject))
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

    def _binds(self, subject: str) -> pl.Series:
        if subject not in self._binding:
            ships = self.frames.raw("ships", BINDS, pl.Boolean())
            is_ship = subject == "ships"
            self._binding[subject] = (
                ships if is_ship else ships[self.frames.index(subject, "ships")]
            )
        return self._binding[subject]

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
            basis=(cited and cited.basis)
            or ("binding" if self._binds(check.subject)[row] else "reference"),
            missing=sorted(missing),
            notes=list(dict.fromkeys(notes)),
            trace=trace,
        )

    def _check_findings(self, bound: BoundCheck, with_values: bool) -> FindingSet | None:
        check, frames, subject = bound.check, self.frames, bound.check.subject
        index, outcomes = self.outcomes(bound)
        shared = [self._shared(check, outcome) if outcome.status else None for outcome in outcomes]
        if not any(shared):
            return None
        ids = [outcome_id(fields) if fields else None for fields in shared]
        actual, required = (
            self.evaluation.typed_values(term, "number")
            if term
            else repeated(None, len(index), pl.Float64())
            for term in (bound.actual, bound.required)
        )
        is_floor = check.comparison in ("at_least", "more_than")
        columns = {
            "ship": frames.rows(subject)["ship"],
            "subject": self.labels(bound),
            "required": required,
            "actual": actual,
            "margin": actual - required if is_floor else required - actual,
            "survey_date": frames.raw(subject, load_schemas()[subject].dated_by or "", pl.Date()),
            "outcome_id": pl.Series(ids, dtype=pl.Int64)[index],
        }
        if with_values:
            columns["values"] = self._values(subject, index, outcomes)
        rows = pl.DataFrame(columns)
        found = FindingSet(
            rows if all(shared) else rows.drop_nulls("outcome_id"),
            {key: fields for key, fields in zip(ids, shared, strict=True) if key and fields},
        )
        if not bound.per:
            return found
        return replace(
            found, rows=worst_of_each_subject(found.written_out("outcome_id")).select(*columns)
        )

    def _shared(self, check: Check, outcome: Outcome) -> Shared:
        fields = {
            **{"check": check.id, "title": check.title, "table": check.subject},
            **{"unit": check.unit or None, "comparison": check.comparison},
            **{"edition": self.rules.edition.id, "status": outcome.status},
            **{"clause": outcome.clause, "basis": outcome.basis, "force": outcome.force},
            **{"missing": "\n".join(outcome.missing), "notes": "\n".join(outcome.notes)},
        }
        return tuple(fields[name] for name in OUTCOME_COLUMNS)

    def _values(self, subject: str, index: pl.Series, outcomes: Sequence[Outcome]) -> pl.Series:
        parts = []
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
                        columns[term.detail.name] = rounded
            named = [column.alias(name) for name, column in columns.items()]
            encoded = pl.struct(named).struct.json_encode() if named else pl.lit("{}")
            parts.append(group.select("row", values=encoded))
        return pl.concat(parts).sort("row")["values"]


def _shown(values: pl.Series) -> pl.Series:
    """Without floating-point dust. Adding zero turns -0.0 into 0.0."""
    rounded = values.round(SHOWN_DECIMALS) + 0.0
    large = (rounded.abs() >= 10 ** (SHOWN_FIGURES - SHOWN_DECIMALS)).arg_true()
    return rounded.scatter(large, rounded[large].round_sig_figs(SHOWN_FIGURES))
