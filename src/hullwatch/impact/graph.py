"""Two editions in one graph, in which formulas that mean the same are the same term.

A check is then reached by a change exactly where its terms differ, and what the editions share is
evaluated once. Notes and `show` are left out: they decide nothing, and tracing them costs time.
"""

from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from hullwatch.engine.binding import BoundEdition
from hullwatch.engine.lookup import LookupTable
from hullwatch.engine.terms import BoundCheck, Term, reach
from hullwatch.engine.translation import literal
from hullwatch.schema import lineage, load_schemas

Rewrite = Callable[[Term], Term]

# The terms of a check that settle its finding, with what an absent one amounts to.
DECIDING: Mapping[str, bool | None] = {
    "applies": True,
    "required": None,
    "met": None,
    "refer_if": False,
    "fail_if": False,
    "monitor_if": False,
}


class RuleKey(NamedTuple):
    kind: str  # constant, table, quantity or check
    name: str
    subject: str = ""


def rule_key(term: Term) -> RuleKey | None:
    if term.op == "lookup":
        return RuleKey("table", term.detail[0].name)
    if term.op == "quantity":
        return RuleKey("quantity", term.detail.name, term.subject)
    return RuleKey("constant", term.detail.name) if term.op == "constant" else None


def plain_cell(cell: str) -> float | str:
    try:
        return float(cell)
    except ValueError:
        return str(cell)


class TermPool:
    def __init__(self) -> None:
        self._terms: dict[Hashable, Term] = {}
        self._columns: dict[tuple[int, str], tuple[LookupTable, int]] = {}
        self._contents: dict[Hashable, int] = {}

    def make(self, like: Term, args: Iterable[Term] = (), table: LookupTable | None = None) -> Term:
        """The one term that does what `like` does, on these arguments and perhaps another table."""
        args, detail = tuple(args), (table, like.detail[1]) if table else like.detail
        meaning: Hashable
        if like.op == "lookup":
            meaning = self._column(*detail)
        elif like.op in ("if", "refer"):  # their details are wording
            meaning = None
        else:
            meaning = getattr(detail, "name", detail)
        key = (like.op, like.subject, like.type, meaning, args)
        if (term := self._terms.get(key)) is None:
            term = self._terms[key] = Term(like.op, like.subject, like.type, args, detail)
        return term

    def rewriter(self, swap: Callable[[Term], Term | None]) -> Rewrite:
        """Copies a graph into the pool, but for the terms that `swap` replaces."""
        done: dict[Term, Term] = {}

        def rewrite(term: Term) -> Term:
            if term not in done:
                done[term] = swap(term) or self.make(term, [rewrite(arg) for arg in term.args])
            return done[term]

        return rewrite

    def _column(self, table: LookupTable, column: str) -> int:
        if (id(table), column) not in self._columns:
            names = [*(name for axis in table.axes for name in axis.columns), column]
            cells = frozenset(tuple(plain_cell(row[name]) for name in names) for row in table.rows)
            content = (table.name, table.axes, column, cells)
            number = self._contents.setdefault(content, len(self._contents))
            self._columns[id(table), column] = table, number  # kept, so that its id stays its own
        return self._columns[id(table), column][1]


def rewrite_check(bound: BoundCheck, rewrite: Rewrite) -> BoundCheck:
    parts = {
        name: rewrite(term) for name in (*DECIDING, "actual") if (term := getattr(bound, name))
    }
    per, citations = ([rewrite(term) for term in terms] for terms in (bound.per, bound.citations))
    return replace(bound, **parts, per=per, citations=citations, show=(), notes=())  # type: ignore[arg-type]


class Side:
    """An edition in the pool, with `settings` in place of some of its constants."""

    def __init__(
        self, pool: TermPool, rules: BoundEdition, settings: Mapping[str, float] | None = None
    ) -> None:
        self.pool, self.edition, self._bound = pool, rules.edition, rules
        self._values = {name: c.value for name, c in rules.edition.constants.items()}
        self._values.update(settings or {})
        self._copy = pool.rewriter(self._constant)
        self.checks = {name: rewrite_check(c, self._copy) for name, c in rules.checks.items()}
        # Reads a formula of the other side over this side's quantities, constants and tables.
        self.adopt = pool.rewriter(self._own)

    def quantity(self, like: Term) -> Term | None:
        """This side's quantity of that name, if it can stand in for `like`."""
        own = self._bound.quantities.get((like.subject, like.detail.name))
        return self._copy(own) if own and own.type == like.type else None

    def table(self, lookup: Term) -> LookupTable | None:
        """This side's table of that name, if the look-up can be made in it."""
        other, column = lookup.detail
        own = self.edition.tables.get(other.name)
        fits = own and column in own.columns and own.argument_types() == other.argument_types()
        return own if own and fits and own.column_type(column) == lookup.type else None

    def _constant(self, term: Term) -> Term | None:
        if term.op != "constant" or term.detail.name not in self._values:
            return None
        value = self.pool.make(literal(self._values[term.detail.name], term.subject))
        return self.pool.make(term, [value]) if value.type == term.type else None

    def _own(self, term: Term) -> Term | None:
        if term.op == "lookup":
            return self.pool.make(term, map(self.adopt, term.args), self.table(term))
        return self.quantity(term) if term.op == "quantity" else self._constant(term)


class RuleChange:
    def __init__(self, before: Side, after: Side) -> None:
        self.before, self.after, self.pool = before, after, before.pool
        self.reached = sorted(
            name
            for name in {*before.checks, *after.checks}
            if _meaning(before.checks.get(name)) != _meaning(after.checks.get(name))
        )

    @cached_property
    def terms(self) -> list[Term]:
        """Those of the reached checks, on both sides."""
        sides = (self.before, self.after)
        checks = [side.checks[n] for side in sides for n in self.reached if n in side.checks]
        roots = [term for c in checks for term in (*c.deciding_terms(), *c.per, *c.citations)]
        return list(reach(roots))

    def tables(self) -> set[str]:
        """The input tables that the reached checks need."""
        terms, schemas = self.terms, load_schemas()
        read = {table for subject in {term.subject for term in terms} for table in lineage(subject)}
        read |= {"checklist" for term in terms if term.op == "answer"}
        # A part that is only named in its child rows still gets findings.
        implied = {table for table in read if schemas[table].implied}
        return {"ships", *read, *(table for table in schemas if implied & set(lineage(table)))}

    def with_only(self, rule: RuleKey, check: str) -> BoundCheck:
        """The check as it would be if that rule alone had changed."""
        before, after = self.before, self.after
        if rule.kind == "check":
            return rewrite_check(after.checks[check], before.adopt)

        def swap(term: Term) -> Term | None:
            if rule_key(term) != rule:
                return None
            if rule.kind == "table":
                return self.pool.make(term, map(rewrite, term.args), after.table(term))
            return self.pool.make(term, [before.adopt(after.adopt(term).args[0])])

        rewrite = self.pool.rewriter(swap)
        return rewrite_check(before.checks[check], rewrite)


def _meaning(bound: BoundCheck | None) -> Hashable:
    return bound and (*(getattr(bound, name) for name in DECIDING), *bound.per)
