"""Follows the path that a row took through the formulas: what it lacked, and which notes it met.

Rows that took the same path are traced once, so the cost follows the variety of a fleet and not
its size. A trace is a set of events, held as the bits of an integer.
"""

from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import reduce
from operator import or_
from typing import Any

import polars as pl

from hullwatch.engine.columns import is_known, repeated
from hullwatch.engine.evaluation import Evaluation
from hullwatch.engine.terms import BoundNote, Term

Forks = dict[int, pl.Series]  # by id: columns on which the path depends


class Tracer:
    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation = evaluation
        self._events: list[tuple[str, Any]] = []
        self._bits: dict[tuple[str, Any], int] = {}
        self._kinds = dict.fromkeys(("missing", "refer", "note", "value", "branch"), 0)
        self._walked: dict[tuple[Term, int], int] = {}
        self._forks: dict[Term, Forks] = {}
        self._aggregates: dict[Term, list[int]] = {}
        self._blockers: dict[Term, pl.Series] = {}

    def event(self, kind: str, detail: Hashable) -> int:
        if (kind, detail) not in self._bits:
            self._bits[kind, detail] = 1 << len(self._events)
            self._kinds[kind] |= self._bits[kind, detail]
            self._events.append((kind, detail))
        return self._bits[kind, detail]

    def events(self, trace: int, kind: str) -> list[Any]:
        found, trace = [], trace & self._kinds[kind]
        while trace:
            lowest = trace & -trace
            found.append(self._events[lowest.bit_length() - 1][1])
            trace ^= lowest
        return found

    def settled(self, trace: int) -> int:
        """The trace without its gaps, for a value that turned out not to need them."""
        return trace & ~(self._kinds["missing"] | self._kinds["refer"])

    def group(
        self, subject: str, forks: Forks, trace_row: Callable[[int], Any]
    ) -> tuple[pl.Series, list[Any]]:
        """For each row an index into the distinct results of `trace_row`."""
        height = self._evaluation.frames.height(subject)
        if not forks:
            return repeated(0, height, pl.UInt32()), [trace_row(0)] if height else []
        paths = _signature(forks)
        samples = paths.arg_unique()
        numbers = pl.int_range(len(samples), dtype=pl.UInt32, eager=True)
        index = paths.replace_strict(paths.gather(samples), numbers)
        return index, [trace_row(row) for row in samples]

    def forks(self, terms: Iterable[Term], deciding: Iterable[Term] = ()) -> Forks:
        """What the paths through `terms` depend on, with the values of `deciding`."""
        found: Forks = {}
        for term in terms:
            if term not in self._forks:
                self._forks[term] = self._find_forks(term)
            found.update(self._forks[term])
        for term in deciding:
            add_fork(found, self._evaluation.values(term))
        return found

    def at(self, term: Term, row: int) -> Any:
        return self._evaluation.values(term)[row]

    def notes(self, notes: Sequence[BoundNote], row: int) -> int:
        met = (note for note in notes if note.when is None or self.at(note.when, row))
        return _union(self.event("note", note.text) for note in met)

    def walk(self, term: Term, row: int) -> int:
        if term.op == "literal":
            return 0
        if (term, row) not in self._walked:
            trace = self._step(term, row)
            self._walked[term, row] = trace | self.notes(term.notes, row) if term.notes else trace
        return self._walked[term, row]

    def _walk_all(self, terms: Sequence[Term], row: int) -> int:
        trace = 0
        for term in terms:
            trace |= self.walk(term, row)
        return trace

    def _step(self, term: Term, row: int) -> int:
        args = term.args
        match term.op:
            case "input":
                lacking = self.event("missing", term.detail.name) if self._unknown(term, row) else 0
                return self.event("value", term) | lacking
            case "quantity" | "constant":
                given = self._evaluation.given(term)
                if given is not None and given[row]:
                    lacking = self._unknown(term, row)
                    return self.event("missing", term.detail.name) if lacking else 0
                return self.walk(args[0], row) | self.event("value", term)
            case "carry":
                parent = self._evaluation.frames.index(term.subject, args[0].subject)[row]
                if parent is None:
                    return self.event("missing", args[0].subject)
                return self.walk(args[0], parent)
            case "refer" | "missing":
                return self.event(term.op, term.detail)
            case "answer":
                return self.event("missing", "checklist") if self._unknown(term, row) else 0
            case "if":
                return self._conditional(term, row)
            case "and" | "or":
                settles = term.op == "or"
                decisive = next((arg for arg in args if self.at(arg, row) is settles), None)
                return self._walk_all([decisive] if decisive else args, row)
            case "known":
                return 0 if self.at(term, row) is False else self.walk(args[0], row)
            case "first":
                return self._first(term, row)
            case "lookup":
                return self._walk_all(args, row) | self._lookup(term, row)
            case "aggregate":
                return self._aggregate(term)[row]
            case "group":
                other = self._blocker(term)[row]
                lacking = 0 if other is None else self.walk(args[0], other)
                return self._walk_all(args, row) | (lacking & ~self.settled(lacking))
            case "procedure":
                self._evaluation.values(term)
                kind, _, reason = (self._evaluation.refusals[term][row] or "").partition(":")
                return self._walk_all(args, row) | (self.event(kind, reason) if kind else 0)
        return self._walk_all(args, row)

    def _unknown(self, term: Term, row: int) -> bool:
        return self.at(term, row) is None

    def _conditional(self, term: Term, row: int) -> int:
        condition, if_true, if_false = term.args
        taken, trace = self.at(condition, row), self.walk(condition, row)
        if taken is None:  # whichever way it goes, what both branches lack will be needed
            both = self.walk(if_true, row) & self.walk(if_false, row)
            return trace | (both & self._kinds["missing"])
        branch = self.event("branch", (term, taken))
        return trace | branch | self.walk(if_true if taken else if_false, row)

    def _first(self, term: Term, row: int) -> int:
        values = [option.args[0] for option in term.args]
        for number, option in enumerate(term.args):
            if self.at(option, row) is not False:
                trace = self.walk(values[number], row)
                if term.detail and number:  # the declared stand-in for a formula
                    worked = self.walk(values[0], row)
                    if self._unknown(term, row):
                        return trace | worked
                    lacking = ", ".join(sorted(self.events(worked, "missing"))) or "a value"
                    text = f"The declared {term.detail} is used: its formula lacks {lacking}."
                    trace |= self.event("note", text)
                return trace
        return self._walk_all(values[:1] if term.detail else values, row)

    def _lookup(self, term: Term, row: int) -> int:
        table, column = term.detail
        if any(self._unknown(arg, row) for arg in term.args):
            return 0
        unknown = self._unknown(term, row)
        used = [n for rows in self._evaluation.table_rows[term] if (n := rows[row]) is not None]
        trace = _union(self.event("note", n) for at in used for n in table.row_notes(at, column))
        if unknown:
            label = table.title or table.name.replace("_", " ")
            source = f"{table.clause} ({label})" if table.clause else f"The {label}"
            trace |= self.event("refer", f"{source} gives no value for this case.")
        return trace | self.event("value", term)

    def _aggregate(self, term: Term) -> list[int]:
        if term not in self._aggregates:
            value, wanted = term.args
            absent = self.event("missing", value.subject)
            if not self._evaluation.frames.height(value.subject):
                height = self._evaluation.frames.height(term.subject)
                return self._aggregates.setdefault(
                    term, [absent * (term.detail != "count")] * height
                )

            def trace_member(row: int) -> int:
                terms = [wanted] if self.at(wanted, row) is False else [wanted, value]
                return self._walk_all(terms, row) & ~self._kinds["value"]

            forks = self.forks(term.args, [wanted])
            index, traces = self.group(value.subject, forks, trace_member)
            members = self._evaluation.members(term)
            pairs = members.select("owner", path=index.gather(members["row"])).unique()
            owners: dict[int, int] = {}
            for owner, path in pairs.iter_rows():
                owners[owner] = owners.get(owner, 0) | traces[path]
            no_match = self.event("missing", f"{value.subject} of the kind needed")
            results = []
            for row, unknown in enumerate(self._evaluation.values(term).is_null()):
                trace = owners.get(row, absent)
                if not unknown:
                    trace = self.settled(trace)
                elif trace == self.settled(trace) and term.detail in ("least", "greatest"):
                    trace |= no_match
                results.append(trace)
            self._aggregates[term] = results
        return self._aggregates[term]

    def _blocker(self, term: Term) -> pl.Series:
        """For each row, the row of its group that leaves the group's value unknown."""
        if term not in self._blockers:
            evaluation = self._evaluation
            values, labels = evaluation.values(term.args[0]), evaluation.frames.labels(term.subject)
            self._blockers[term] = evaluation.groups(term).blocker(values, labels)
        return self._blockers[term]

    def _find_forks(self, term: Term) -> Forks:
        evaluation = self._evaluation
        args = evaluation.needed(term)
        conditions = [note.when for note in term.notes if note.when]
        if term.op == "aggregate":
            numbers: dict[int, int] = {}
            paths = [numbers.setdefault(trace, len(numbers)) for trace in self._aggregate(term)]
            return {id(column := pl.Series(paths)): column} if len(numbers) > 1 else {}
        if term.op == "carry":
            index = evaluation.frames.index(term.subject, args[0].subject)
            inner, found = self.forks(args), Forks()
            add_fork(found, _signature(inner)[index] if inner else is_known(index))
            return found
        if term.op in ("and", "or", "first"):
            conditions += args
        elif term.op in ("if", "known"):
            conditions.append(args[0] if term.op == "if" else term)
        found = self.forks(args, conditions)
        if term.op in ("input", "answer", "lookup", "first"):
            add_fork(found, is_known(evaluation.values(term)))
        if term.op in ("quantity", "constant") and (given := evaluation.given(term)) is not None:
            add_fork(found, given)
            add_fork(found, is_known(evaluation.values(term)))
        elif term.op == "group":
            if inner := self.forks(args[:1]):
                add_fork(found, _signature(inner).gather(self._blocker(term)))
        elif term.op == "procedure":
            evaluation.values(term)
            add_fork(found, evaluation.refusals[term])
        elif term.op == "lookup":
            table, column = term.detail
            for arg in args:
                add_fork(found, is_known(evaluation.values(arg)))
            noted = [n if table.row_notes(n, column) else None for n in range(len(table.rows))]
            for rows in evaluation.table_rows[term] if any(n is not None for n in noted) else ():
                add_fork(found, pl.Series(noted, dtype=pl.UInt32).gather(rows))
        return found


def _union(traces: Iterable[int]) -> int:
    return reduce(or_, traces, 0)


def add_fork(forks: Forks, column: pl.Series) -> None:
    nulls = column.null_count()
    if nulls == len(column):
        return
    if nulls or (column.any() != column.all() if column.dtype == pl.Boolean else _varies(column)):
        forks[id(column)] = column


def _varies(column: pl.Series) -> bool:
    return column.min() != column.max()


def _signature(forks: Forks) -> pl.Series:
    return pl.DataFrame({str(key): column for key, column in forks.items()}).hash_rows()
