"""Runs worked examples, and finds the checks and branches that none of them exercises."""

import ast
import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from hullwatch.documents import Text, as_number, as_text, fault, suggestion
from hullwatch.engine.binding import BoundEdition
from hullwatch.engine.examples import Example, example_fleet, read_examples
from hullwatch.engine.library import RuleLibrary
from hullwatch.engine.model import STATUSES
from hullwatch.engine.terms import BoundCheck, Term, reach
from hullwatch.engine.verdicts import Assessment, Outcome
from hullwatch.schema import lineage, load_schemas, typed_value

Branch = tuple[str, str, bool]  # place of the formula, its condition, the way taken


@dataclass
class ExampleReport:
    examples: int = 0
    failures: list[str] = field(default_factory=list)
    # By the place where a check is defined, so that editions which share one count together.
    sides: dict[tuple[str, str], set[str]] = field(default_factory=dict)
    branches: set[Branch] = field(default_factory=set)
    reached: set[Branch] = field(default_factory=set)

    def gaps(self) -> list[str]:
        found = [
            f"{where}: no example in which {check} is {side}"
            for (where, check), seen in self.sides.items()
            for side in ("met", "not met")
            if side not in seen
        ]
        return found + [
            f"{where}: no example in which '{condition}' is {str(taken).lower()}"
            for where, condition, taken in sorted(self.branches - self.reached)
        ]


def run_examples(library: RuleLibrary, editions: Sequence[str], match: str = "") -> ExampleReport:
    report = ExampleReport()
    for edition_id in editions:
        examples = [e for e in read_examples(library, edition_id) if match in e.where]
        check_examples(library.load(edition_id), examples, report)
    return report


def check_examples(rules: BoundEdition, examples: Sequence[Example], report: ExampleReport) -> None:
    rules.verify()
    roots = [term for bound in rules.checks.values() for term in bound.deciding_terms()]
    for term in reach(roots):
        if term.op == "if":
            report.branches.update(_branch(term, taken) for taken in (True, False))
    for bound in rules.checks.values():
        if bound.check.comparison != "checklist" and bound.met.type != "none":
            report.sides.setdefault((bound.check.where, bound.check.id), set())
    run = _Run(rules, examples, report)
    for number, example in enumerate(examples):
        report.examples += 1
        for key, expected in example.expect.items():
            if problem := run.compare(str(number), example, key, as_text(expected)):
                report.failures.append(f"{key.where}: [{rules.edition.id}] {key}: {problem}")


def _branch(term: Term, taken: bool) -> Branch:
    """A function's branch counts once, at the function's own place, however often it is called."""
    formula, condition = term.detail
    where, written = formula.origins.get(condition, (formula.where, condition))
    return where, ast.unparse(written), taken


class _Run:
    def __init__(self, rules: BoundEdition, examples: Sequence[Example], report: ExampleReport):
        self._rules, self._report = rules, report
        self._assessment = Assessment(rules, example_fleet(rules, examples))
        self._rows: dict[str, dict[str, list[tuple[str, int]]]] = {}

    def compare(self, ship: str, example: Example, key: Text, expected: Text) -> str | None:
        name, _, label = key.partition("@")
        check_id, _, part = name.rpartition(".")
        if bound := self._rules.checks.get(name):
            return self._compare_status(
                bound, self._row(bound.check.subject, ship, label), expected
            )
        if (bound := self._rules.checks.get(check_id)) and part in ("required", "actual"):
            term = bound.required if part == "required" else bound.actual
        else:
            term = self._quantity(name, example.subject, labelled=bool(label))
        if term is None and expected == "none":
            return None
        if term is None:
            known = [*self._rules.checks, *(quantity for _, quantity in self._rules.quantities)]
            raise fault(key, f"'{name}' is no check or quantity here{suggestion(name, known)}")
        row = self._row(term.subject, ship, label)
        if row is None:
            return f"the example has no such row of {term.subject}"
        tracer = self._assessment.tracer
        value, trace = tracer.at(term, row), tracer.walk(term, row)
        self._record(trace)
        if _agrees(value, expected, term.type, example.tolerance):
            return None
        gaps = [*tracer.events(trace, "missing"), *tracer.events(trace, "refer")]
        return f"expected {expected}, got {value}" + (f" (lacking: {gaps})" if gaps else "")

    def _compare_status(self, bound: BoundCheck, row: int | None, expected: Text) -> str | None:
        if expected not in (*STATUSES, "none"):
            raise fault(expected, f"'{expected}' is not one of {', '.join(STATUSES)}, none")
        outcome = Outcome(None) if row is None else self._assessment.outcome(bound, row)
        self._record(outcome.trace)
        if (outcome.status or "none") == expected:
            sides = self._report.sides.get((bound.check.where, bound.check.id), set())
            # A check that records are complete cannot fail: its other side is not_assessed.
            unmet = ("fail", "refer", *(["not_assessed"] if bound.required is None else []))
            if expected in ("pass", "monitor", *unmet):
                sides.add("met" if expected in ("pass", "monitor") else "not met")
            return None
        detail = [f"missing {', '.join(outcome.missing)}"] if outcome.missing else []
        for side, term in (("actual", bound.actual), ("required", bound.required)):
            if term and row is not None:
                detail.append(f"{side} {self._assessment.tracer.at(term, row)}")
        detail += outcome.notes[:1] if outcome.status == "refer" else []
        return f"expected {expected}, got {outcome.status or 'none'} ({'; '.join(detail)})"

    def _record(self, trace: int) -> None:
        taken = self._assessment.tracer.events(trace, "branch")
        self._report.reached.update(_branch(*branch) for branch in taken)

    def _quantity(self, name: str, subject: str, *, labelled: bool) -> Term | None:
        prefix, _, bare = name.rpartition(".")
        children = [table for table in load_schemas() if subject in lineage(table)[1:]]
        order = [*children, *lineage(subject)] if labelled else [*lineage(subject), *children]
        terms = (
            self._rules.quantities.get((table, bare)) for table in ([prefix] if prefix else order)
        )
        return next(filter(None, terms), None)

    def _row(self, table: str, ship: str, label: str) -> int | None:
        if table not in self._rows:
            frames = self._assessment.frames
            self._rows[table] = defaultdict(list)
            pairs = zip(frames.rows(table)["ship"], frames.labels(table), strict=True)
            for row, (owner, text) in enumerate(pairs):
                self._rows[table][owner].append((text, row))
        rows = self._rows[table][ship]
        return next((n for text, n in rows if not label or f"/{text}".endswith(f"/{label}")), None)


def _agrees(value: Any, expected: Text, kind: str, tolerance: float) -> bool:
    if expected in ("null", "~") or value is None:
        return expected in ("null", "~") and value is None
    if kind == "number":
        return math.isclose(value, as_number(expected), rel_tol=tolerance, abs_tol=1e-9)
    return bool(value == typed_value(expected, kind))
