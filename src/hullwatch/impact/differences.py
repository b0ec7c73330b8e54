"""The change itself: each rule that differs between two editions, old beside new."""

import ast
import re
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, fields, is_dataclass

from hullwatch.engine.describe import Rule, describe
from hullwatch.engine.formula import Formula
from hullwatch.engine.lookup import LookupTable
from hullwatch.engine.model import Check, Edition
from hullwatch.impact.graph import plain_cell

_WORDING = ("title", "clause", "notes", "refer_because", "show", "where")


@dataclass(frozen=True)
class Difference:
    kind: str  # edition, constant, table, quantity, check or text
    name: str
    change: str  # changed, added or removed; or wording, which moves no finding
    clause_before: str
    clause_after: str
    before: Sequence[str]
    after: Sequence[str]

    @property
    def clause(self) -> str:
        return self.clause_after or self.clause_before


def differences(before: Edition, after: Edition) -> list[Difference]:
    """In the order of their clauses."""
    old, new = _rules(before), _rules(after)
    found = [
        difference
        for key in {**old, **new}
        if (difference := _difference(old.get(key), new.get(key)))
    ]
    found += _wording_changes(before, after)
    found.sort(key=lambda item: (not item.clause, _natural(item.clause), item.name))
    return [*_application(before, after), *found]


def _rules(edition: Edition) -> dict[Hashable, Rule]:
    books: Sequence[Mapping[Hashable, Rule]]
    books = (edition.constants, edition.tables, edition.quantities, edition.checks)  # type: ignore[assignment]
    return {(kind, key): rule for kind, book in enumerate(books) for key, rule in book.items()}


def _application(before: Edition, after: Edition) -> Iterator[Difference]:
    old, new = (
        [
            f"contracts from: {info.contracts_from or 'any date'}",
            f"contracts until: {info.contracts_until or 'a later edition'}",
            f"scope: {info.scope.text if info.scope else 'every ship'}",
        ]
        for info in (before.info, after.info)
    )
    if old != new:
        yield Difference("edition", "application", "changed", "", "", *_only_in_each(old, new))


def _wording_changes(before: Edition, after: Edition) -> Iterator[Difference]:
    """Those that the later edition lists, whichever side it is on."""
    for later, earlier in ((after, before), (before, after)):
        for clause, text in later.info.wording_changes if later.info.extends == earlier.id else ():
            sides = ([], [text]) if later is after else ([text], [])
            yield Difference("text", "", "wording", clause, clause, *sides)


def _difference(old: Rule | None, new: Rule | None) -> Difference | None:
    if old == new:
        return None
    if old and new:
        change = "wording" if _meaning(old) == _meaning(new) else "changed"
        lines = _only_in_each(*(_lines(rule, wording=change == "wording") for rule in (old, new)))
        if isinstance(old, LookupTable) and isinstance(new, LookupTable) and change == "changed":
            lines = _table_lines(old, new)
    else:
        change = "added" if new else "removed"
        lines = (_lines(old) if old else [], _lines(new) if new else [])
    rule = new or old
    assert rule
    clauses = (old.clause if old else "", new.clause if new else "")
    if not any(lines) and clauses[0] == clauses[1] and change == "wording":
        return None
    text = describe(rule)
    return Difference(text.kind, text.name, change, *clauses, *lines)


def _meaning(value: object) -> object:
    if isinstance(value, Formula):
        return ast.dump(value.tree)
    if isinstance(value, LookupTable):
        return value.axes, set(_table_rows(value))
    if isinstance(value, tuple):
        return [_meaning(item) for item in value]
    if is_dataclass(value):
        return [_meaning(getattr(value, f.name)) for f in fields(value) if f.name not in _WORDING]
    return value


def _lines(rule: Rule, *, wording: bool = False) -> list[str]:
    text = describe(rule)
    if wording:
        return [f"title: {text.title}", *(f"note: {note}" for note in text.notes)]
    if isinstance(rule, Check):
        cited = (
            f"if {c.when.text}: {' '.join(filter(None, [c.clause, c.force, c.basis]))}"
            for c in rule.cited_as
        )
        unit = [f"unit: {rule.unit}"] if rule.unit else []
        return [*text.lines, *unit, f"table: {rule.subject}", *cited]
    return list(text.lines)


def _table_rows(table: LookupTable) -> dict[frozenset[tuple[str, float | str]], str]:
    columns = [name for name in table.columns if not name.startswith("note")]
    return {
        frozenset((name, plain_cell(row[name])) for name in columns): ", ".join(
            row[name] for name in columns
        )
        for row in table.rows
    }


def _table_lines(old: LookupTable, new: LookupTable) -> tuple[list[str], list[str]]:
    def side(table: LookupTable, other: LookupTable) -> list[str]:
        shared = _table_rows(other)
        rows = [line for cells, line in _table_rows(table).items() if cells not in shared]
        header = ", ".join(name for name in table.columns if not name.startswith("note"))
        reading = [
            f"{axis.kind} {', '.join(axis.columns)}"
            + (f", {axis.closed} edge included" if axis.closed else "")
            + (", both ends included" if axis.ends_closed else "")
            + (", end values held" if axis.clamp else "")
            for axis in table.axes
        ]
        return [*(reading if table.axes != other.axes else ()), *([header, *rows] if rows else ())]

    return side(old, new), side(new, old)


def _only_in_each(old: Sequence[str], new: Sequence[str]) -> tuple[list[str], list[str]]:
    return [line for line in old if line not in new], [line for line in new if line not in old]


def _natural(clause: str) -> str:
    return re.sub(r"\d+", lambda number: number[0].zfill(6), clause)
