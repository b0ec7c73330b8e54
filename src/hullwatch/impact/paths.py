"""Carries marks up a graph, along the branches that each row takes. All rows go at once."""

from collections.abc import Hashable, Iterable, Mapping
from typing import Generic, TypeVar

import polars as pl

from hullwatch.engine import exact
from hullwatch.engine.columns import is_known, repeated
from hullwatch.engine.evaluation import Evaluation
from hullwatch.engine.terms import Term

Mark = TypeVar("Mark", bound=Hashable)


def merged(groups: Iterable[Mapping[Mark, pl.Series]]) -> dict[Mark, pl.Series]:
    found: dict[Mark, pl.Series] = {}
    for group in groups:
        for mark, rows in group.items():
            found[mark] = found[mark] | rows if mark in found else rows
    return found


def within(marks: Mapping[Mark, pl.Series], allowed: pl.Series) -> dict[Mark, pl.Series]:
    return {mark: kept for mark, rows in marks.items() if (kept := rows & allowed).any()}


def differs(evaluation: Evaluation, left: Term, right: Term) -> pl.Series:
    """Where two terms of one table disagree. Two unknowns agree."""
    one, other = evaluation.values(left), evaluation.values(right)
    if left.type != right.type:
        return one.is_not_null() | other.is_not_null()
    if left.type != "number":
        return one.ne_missing(other)
    return exact.compare(one, "!=", other).fill_null(False) | (is_known(one) != is_known(other))


class Paths(Generic[Mark]):
    """For each term, the rows on which each mark lies on the way to its value."""

    through_conditions = True

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self._marks: dict[Term, dict[Mark, pl.Series]] = {}

    def mark(self, term: Term, below: dict[Mark, pl.Series]) -> dict[Mark, pl.Series]:
        """The marks that leave a term, given those that reach it."""
        return below

    def marks(self, term: Term) -> dict[Mark, pl.Series]:
        if term not in self._marks:
            options = [known.args[0] for known in term.args] if term.op == "first" else []
            marked = any(map(self.marks, [*term.args, *options]))
            self._marks[term] = self.mark(term, self._rising(term) if marked else {})
        return self._marks[term]

    def _where(self, condition: Term, value: bool) -> pl.Series:
        """Where the condition has that value, or might have."""
        return (self.evaluation.typed_values(condition, "flag") == value).fill_null(True)

    def _condition(self, term: Term) -> dict[Mark, pl.Series]:
        return self.marks(term) if self.through_conditions else {}

    def _rising(self, term: Term) -> dict[Mark, pl.Series]:
        args, frames = term.args, self.evaluation.frames
        match term.op:
            case "carry":
                index = frames.index(term.subject, args[0].subject)
                above = self.marks(args[0]).items()
                return {mark: rows.gather(index).fill_null(False) for mark, rows in above}
            case "if":
                taken = [within(self.marks(args[n]), self._where(args[0], n == 1)) for n in (1, 2)]
                return merged([self._condition(args[0]), *taken])
            case "first":
                return self._first(term)
            case "aggregate":
                counted = within(self.marks(args[0]), self._where(args[1], True))
                index = frames.index(args[0].subject, term.subject)
                owners = pl.int_range(frames.height(term.subject), dtype=pl.UInt32, eager=True)
                return {
                    mark: owners.is_in(index.filter(rows).implode())
                    for mark, rows in merged([counted, self._condition(args[1])]).items()
                }
            case "group":
                groups = self.evaluation.groups(term)
                return {
                    mark: rows
                    | (groups.reduce("sum_by", rows.cast(pl.Float64)) > 0).fill_null(False)
                    for mark, rows in merged(map(self.marks, args)).items()
                }
        return merged(map(self.marks, args))

    def _first(self, term: Term) -> dict[Mark, pl.Series]:
        found: list[dict[Mark, pl.Series]] = []
        open_rows = repeated(True, self.evaluation.frames.height(term.subject), pl.Boolean())
        for option in term.args:
            taken = self._where(option, True)
            found.append(within(self._condition(option), open_rows))
            found.append(within(self.marks(option.args[0]), open_rows & taken))
            open_rows = open_rows & ~taken
        return merged(found)
