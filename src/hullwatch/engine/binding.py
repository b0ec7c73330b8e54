"""Resolves an edition's names into one graph, refusing unknown names and cycles."""

import sys
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TypeVar

from hullwatch.documents import suggestion
from hullwatch.engine.budget import Budget
from hullwatch.engine.formula import Formula
from hullwatch.engine.lookup import LookupTable
from hullwatch.engine.model import COMPARISONS, Check, Edition, Quantity
from hullwatch.engine.notes import Note
from hullwatch.engine.on_demand import OnDemand
from hullwatch.engine.terms import BoundCheck, BoundNote, Term
from hullwatch.engine.translation import Translation, known, literal
from hullwatch.schema import lineage, load_schemas

MAX_GRAPH_DEPTH = 600
MAX_QUANTITY_CHAIN = 120
# In a whole edition:
MAX_FORMULA_CHARACTERS = 1_000_000
MAX_CALLS_OF_A_PROCEDURE = 32
MAX_CELLS_LOOKED_UP = 2_000_000
# The graph is walked recursively, a few Python frames for each level of it.
_RECURSION_LIMIT = 60_000

_Bound = TypeVar("_Bound", Term, BoundCheck)


@dataclass(frozen=True, eq=False)
class BoundEdition:
    edition: Edition
    quantities: Mapping[tuple[str, str], Term]
    checks: Mapping[str, BoundCheck]

    def verify(self) -> None:
        """Rules are bound on first use. This binds them all, so that any fault shows now."""
        for rules in (self.edition.constants, self.edition.tables, self.quantities, self.checks):
            list(rules.values())


def bind_edition(edition: Edition) -> BoundEdition:
    binder = Binder(edition)
    return BoundEdition(
        edition,
        OnDemand(
            edition.quantities,
            lambda key: binder.with_notes(binder.quantity(edition.quantities[key])),
        ),
        OnDemand(
            edition.checks, lambda name: binder.with_notes(binder.check(edition.checks[name]))
        ),
    )


class Binder:
    def __init__(self, edition: Edition) -> None:
        sys.setrecursionlimit(max(sys.getrecursionlimit(), _RECURSION_LIMIT))
        self._edition = edition
        self._named: dict[tuple[str, str, str], Term] = {}
        self._carried: dict[tuple[Term, str], Term] = {}
        self._open: list[Quantity] = []
        self._noted: list[tuple[Term, Sequence[Note]]] = []
        self._characters = Budget(
            MAX_FORMULA_CHARACTERS, "the edition's formulas are too long in all"
        )
        self._cells = Budget(MAX_CELLS_LOOKED_UP, "the edition looks up large tables too often")
        self._calls: Counter[str] = Counter()

    def formula(self, formula: Formula, subject: str, wanted: str = "any") -> Term:
        self._characters.spend(len(formula.text), formula.where)
        term = Translation(self, formula, subject).typed(formula.tree, wanted)
        if term.depth > MAX_GRAPH_DEPTH:
            raise formula.fault("the formula rests on too long a chain of others")
        return term

    def quantity(self, quantity: Quantity) -> Term:
        key = ("quantity", quantity.subject, quantity.name)
        if key not in self._named:
            if any(quantity is other for other in self._open):
                names = [other.name for other in self._open[self._open.index(quantity) :]]
                cycle = " -> ".join([*names, quantity.name])
                raise self._open[-1].formula.fault(f"quantities form a cycle: {cycle}")
            if len(self._open) > MAX_QUANTITY_CHAIN:
                raise quantity.formula.fault("the formula rests on too long a chain of others")
            self._open.append(quantity)
            body = self._quantity_body(quantity)
            self._open.pop()
            self._named[key] = Term("quantity", quantity.subject, body.type, (body,), quantity)
            self._noted.append((self._named[key], quantity.notes))
        return self._named[key]

    def _quantity_body(self, quantity: Quantity) -> Term:
        if not quantity.or_declared:
            return self.formula(quantity.formula, quantity.subject)
        declared = self.recorded(quantity.subject, quantity.name, quantity.formula)
        worked = self.formula(quantity.formula, quantity.subject, declared.type)
        options = (known(worked), known(declared))
        return Term("first", quantity.subject, declared.type, options, detail=quantity.name)

    def with_notes(self, bound: _Bound) -> _Bound:
        """Done last, because a note's condition may read the quantity that carries it."""
        while self._noted:
            term, notes = self._noted.pop()
            term.notes = self._notes(notes, term.subject)
        return bound

    def check(self, check: Check) -> BoundCheck:
        subject = check.subject

        def bind(formula: Formula | None, wanted: str) -> Term | None:
            return self.formula(formula, subject, wanted) if formula else None

        conditions = tuple(self.formula(formula, subject, "flag") for formula in check.applies)
        actual, required = bind(check.actual, "number"), None
        if actual and (required := bind(check.limit, "number")):
            met = Term(
                "compare", subject, "flag", (actual, required), COMPARISONS[check.comparison]
            )
        else:
            met = bind(check.limit, "flag") or Term("answer", subject, "flag", detail=check.id)
        return BoundCheck(
            check=check,
            applies=Term("and", subject, "flag", conditions) if conditions else None,
            met=met,
            actual=actual,
            required=required,
            refer_if=bind(check.refer_if, "flag"),
            fail_if=bind(check.fail_if, "flag"),
            monitor_if=bind(check.monitor_if, "flag"),
            show=[self.formula(formula, subject) for formula in check.show],
            citations=[self.formula(item.when, subject, "flag") for item in check.cited_as],
            notes=self._notes(check.notes, subject),
            per=[self.formula(formula, subject, "text") for formula in check.per],
        )

    def find(self, subject: str, name: str, formula: Formula) -> Term:
        for table in lineage(subject):
            if quantity := self._edition.quantities.get((table, name)):
                return self.carry(self.quantity(quantity), subject)
            if name in load_schemas()[table].columns:
                return self.recorded(subject, name, formula)
            if name in self._edition.constants:
                return self._constant(subject, name)
        tables = lineage(subject)
        offered = [known for table, known in self._edition.quantities if table in tables]
        offered += [column for table in tables for column in load_schemas()[table].columns]
        hint = suggestion(name, [*offered, *self._edition.constants])
        raise formula.fault(f"unknown name '{name}' for {subject}{hint}")

    def recorded(self, subject: str, name: str, formula: Formula) -> Term:
        for table in lineage(subject):
            if column := load_schemas()[table].columns.get(name):
                kind = "number" if column.type == "integer" else column.type
                term = Term("input", table, kind, detail=column)
                return self.carry(self._named.setdefault(("input", table, name), term), subject)
        raise formula.fault(f"'{name}' is no column of {subject}")

    def carry(self, term: Term, subject: str) -> Term:
        if term.subject == subject:
            return term
        return self._carried.setdefault((term, subject), Term("carry", subject, term.type, (term,)))

    def table(self, name: str, formula: Formula) -> LookupTable:
        if name not in self._edition.tables:
            hint = suggestion(name, self._edition.tables)
            raise formula.fault(f"there is no table '{name}'{hint}")
        table = self._edition.tables[name]
        self._cells.spend(table.grid_cells + len(table.rows), formula.where)
        return table

    def count_call(self, procedure: str, formula: Formula) -> None:
        self._calls[procedure] += 1
        if self._calls[procedure] > MAX_CALLS_OF_A_PROCEDURE:
            most = MAX_CALLS_OF_A_PROCEDURE
            raise formula.fault(f"the edition calls {procedure} more than {most} times")

    def defer_notes(self, term: Term, notes: Sequence[Note]) -> None:
        self._noted.append((term, notes))

    def _constant(self, subject: str, name: str) -> Term:
        key, constant = ("constant", subject, name), self._edition.constants[name]
        if key not in self._named:
            value = literal(constant.value, subject)
            self._named[key] = Term("constant", subject, value.type, (value,), constant)
            self._noted.append((self._named[key], constant.notes))
        return self._named[key]

    def _notes(self, notes: Sequence[Note], subject: str) -> tuple[BoundNote, ...]:
        return tuple(
            BoundNote(note.text, self.formula(note.when, subject, "flag") if note.when else None)
            for note in notes
        )
