"""Which changed rules moved a finding, and what each would do alone."""

from collections.abc import Callable, Mapping

import polars as pl

from hullwatch.engine.terms import BoundCheck, Term
from hullwatch.engine.translation import literal
from hullwatch.engine.verdicts import Assessment
from hullwatch.impact.graph import DECIDING, RuleChange, RuleKey, Side, rule_key
from hullwatch.impact.paths import Paths, differs, merged, within

PLACE = ["ship", "subject"]
CAUSE: Mapping[str, pl.DataType] = {
    **dict.fromkeys(("name", "kind", "clause", "status_alone"), pl.String()),
    "required_alone": pl.Float64(),
}

Marks = dict[RuleKey, pl.Series]
Judge = Callable[[Side, BoundCheck], pl.DataFrame]

# Where a movement can die out: in the same band, on the same side of a limit, under a maximum.
_ABSORBING = ("quantity", "lookup", "compare", "function", "aggregate", "group", "known", "if")


class Causes(Paths[RuleKey]):
    """A rule is a cause where its own change moves its value, and that reaches the finding.

    A rule that only one side has belongs to the formula that reads it.
    """

    def __init__(self, change: RuleChange, assessment: Assessment, judge: Judge) -> None:
        super().__init__(assessment.evaluation)
        self._change, self._assessment, self._judge = change, assessment, judge

    def explain(self, check: str, changes: pl.DataFrame) -> pl.DataFrame:
        """A row for each cause of each of the check's `changes`."""
        before, after = self._change.before, self._change.after
        old, new = before.checks.get(check), after.checks.get(check)
        bound = new or old
        assert bound
        own, parts = RuleKey("check", check), []
        clauses = {own: bound.check.clause}
        changes = changes.select(
            *PLACE, status_alone="status_after", required_alone="required_after"
        )
        if old and new and (old.check.subject, old.per) == (new.check.subject, new.per):
            clauses |= self._clauses(new)
            places = places_of(self._assessment, new)
            for rule, rows in self._of_check(own, old, new).items():
                parts.append((rule, changes.join(places.filter(rows), on=PLACE, how="semi")))
        traced = pl.concat([changes.clear(), *(part for _, part in parts)]).select(PLACE)
        several = traced.filter(traced.is_duplicated())
        parts = [(rule, self._alone(rule, check, part, several)) for rule, part in parts]
        # What is left came or went with the check, or lost its value in another way than before.
        parts.append((own, changes.join(traced, on=PLACE, how="anti")))
        return pl.concat(
            part.with_columns(
                name=pl.lit(rule.name), kind=pl.lit(rule.kind), clause=pl.lit(clauses[rule])
            )
            for rule, part in sorted(parts, key=lambda pair: pair[0])
        ).select(*PLACE, *CAUSE, check=pl.lit(check))

    def mark(self, term: Term, below: Marks) -> Marks:
        earlier = self._change.before.adopt(term)
        if earlier is term:
            return {}
        if below and term.op == "lookup":  # a moved argument may stay in its row of a changed table
            make = self._change.pool.make
            pairs = ((earlier, make(earlier, term.args)), (make(term, earlier.args), term))
            moved = self._either(*pairs)
            below = {} if moved is None else within(below, moved)
        if (rule := rule_key(term)) and (rows := self._own_movement(term, earlier)) is not None:
            below = merged([below, {rule: rows}])
        if below and term.op in _ABSORBING:
            return within(below, differs(self.evaluation, earlier, term))
        return below

    def _own_movement(self, term: Term, earlier: Term) -> pl.Series | None:
        if term.op == "constant":
            return differs(self.evaluation, earlier, term)
        if term.op == "lookup":
            make = self._change.pool.make
            return self._either(
                (earlier, make(term, earlier.args)), (make(earlier, term.args), term)
            )
        if self._change.before.quantity(term) is None:
            return None
        return self._rewritten(earlier.args[0], term.args[0])

    def _rewritten(self, old: Term, new: Term) -> pl.Series | None:
        """Where two wordings of a formula disagree, over the rules of either side."""
        before, after = self._change.before, self._change.after
        return self._either((old, before.adopt(new)), (after.adopt(old), new))

    def _either(self, one: tuple[Term, Term], other: tuple[Term, Term]) -> pl.Series | None:
        if one[0] is one[1] and other[0] is other[1]:
            return None
        return differs(self.evaluation, *one) | differs(self.evaluation, *other)

    def _of_check(self, own: RuleKey, old: BoundCheck, new: BoundCheck) -> Marks:
        found: dict[str, Marks] = {}
        for name in DECIDING:
            was, now = self._part(old, name), self._part(new, name)
            if was is not now:
                rows = self._rewritten(was, now)
                marks = merged([self.marks(now), {} if rows is None else {own: rows}])
                found[name] = within(marks, differs(self.evaluation, was, now))
        # A finding that comes or goes does so for where the check applies, and nothing else.
        stays = self._where(self._part(old, "applies"), True)
        stays &= self._where(self._part(new, "applies"), True)
        return merged(m if name == "applies" else within(m, stays) for name, m in found.items())

    def _part(self, bound: BoundCheck, name: str) -> Term:
        subject, absent = bound.check.subject, DECIDING[name]
        stand_in = Term("refer", subject, "none") if absent is None else literal(absent, subject)
        return getattr(bound, name) or self._change.pool.make(stand_in)

    def _alone(
        self, rule: RuleKey, check: str, part: pl.DataFrame, several: pl.DataFrame
    ) -> pl.DataFrame:
        shared = part.select(PLACE).join(several, on=PLACE, how="semi")
        if shared.is_empty():
            return part
        alone = self._judge(self._change.before, self._change.with_only(rule, check))
        alone = alone.select(*PLACE, status_alone="status", required_alone="required")
        only = part.join(shared, on=PLACE, how="anti")
        return pl.concat([only, shared.join(alone, on=PLACE, how="left")])

    def _clauses(self, bound: BoundCheck) -> dict[RuleKey, str]:
        """Each rule's clause or, where it cites none, that of the rule that reads it."""
        edition, clauses, seen = self._change.after.edition, dict[RuleKey, str](), set[Term]()
        pending = [(term, bound.check.clause) for term in bound.deciding_terms()]
        while pending:
            term, clause = pending.pop()
            if term in seen:
                continue
            seen.add(term)
            if rule := rule_key(term):
                if rule.kind == "quantity":
                    clause = edition.quantities[rule.subject, rule.name].clause or clause
                    clauses[rule] = clause
                else:
                    book = edition.tables if rule.kind == "table" else edition.constants
                    clauses.setdefault(rule, book[rule.name].clause or clause)
            pending += [(arg, clause) for arg in reversed(term.args)]
        return clauses


def places_of(assessment: Assessment, bound: BoundCheck) -> pl.DataFrame:
    """The ship and subject of the finding that each row of the check's table belongs to."""
    ships = assessment.frames.rows(bound.check.subject)["ship"]
    return pl.DataFrame({"ship": ships, "subject": assessment.labels(bound)})
