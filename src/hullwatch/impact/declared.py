"""Finds the findings that rest on a declared figure whose formula has changed."""

import polars as pl

from hullwatch.engine.evaluation import Evaluation
from hullwatch.engine.terms import Term
from hullwatch.impact.graph import Side
from hullwatch.impact.paths import Paths, merged


class StaleDeclarations(Paths[str]):
    """A declared figure was made by one formula, and says nothing of what the other would give."""

    def __init__(self, evaluation: Evaluation, other: Side) -> None:
        super().__init__(evaluation)
        self._other = other

    def mark(self, term: Term, below: dict[str, pl.Series]) -> dict[str, pl.Series]:
        if term.op == "known":
            return {}
        if term.op != "quantity" or not self._is_changed_stand_in(term):
            return below
        worked, declared = term.args[0].args
        rows = self._where(worked, False) & self._where(declared, True)
        return merged([below, {term.detail.name: rows}]) if rows.any() else below

    def _is_changed_stand_in(self, term: Term) -> bool:
        return bool(term.detail.or_declared) and self._other.quantity(term) not in (None, term)
