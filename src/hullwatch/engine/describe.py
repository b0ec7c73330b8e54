"""Rules as text, for reading beside the book."""

from collections.abc import Sequence
from dataclasses import dataclass

from hullwatch.documents import suggestion
from hullwatch.engine.binding import BoundEdition
from hullwatch.engine.lookup import LookupTable
from hullwatch.engine.model import Check, Constant, Quantity
from hullwatch.engine.terms import Term, reach
from hullwatch.engine.working import show_value
from hullwatch.errors import HullwatchError

Rule = Check | Quantity | Constant | LookupTable


@dataclass(frozen=True)
class RuleText:
    kind: str
    name: str
    title: str
    clause: str
    lines: Sequence[str]
    notes: Sequence[str]
    where: str


def describe(rule: Rule) -> RuleText:
    if isinstance(rule, Check):
        kind, name, lines = "check", rule.id, _check_lines(rule)
    elif isinstance(rule, Quantity):
        kind, name, lines = "quantity", rule.name, [rule.formula.text]
        lines += ["or else the declared value"] if rule.or_declared else []
    elif isinstance(rule, Constant):
        kind, name, lines = "constant", rule.name, [show_value(rule.value)]
    else:
        kind, name, lines = "table", rule.name, [",".join(rule.columns)]
        lines += [",".join(row[column] for column in rule.columns) for row in rule.rows]
    notes = [note.text for note in rule.notes]
    return RuleText(kind, name, rule.title, rule.clause, lines, notes, rule.where)


def rules_behind(roots: Sequence[Term]) -> list[Rule]:
    """The quantities, constants and tables that the terms rest on, nearest first."""
    named = sorted(reach(roots), key=lambda term: -term.depth)
    rules = [
        term.detail[0] if term.op == "lookup" else term.detail
        for term in named
        if term.op in ("quantity", "constant", "lookup")
    ]
    return list({id(rule): rule for rule in rules}.values())


def describe_check(rules: BoundEdition, name: str) -> list[RuleText]:
    """A check, quantity, constant or table, and everything it rests on."""
    edition = rules.edition
    found: list[Rule]
    if bound := rules.checks.get(name):
        found = [bound.check, *rules_behind(bound.deciding_terms())]
    elif single := edition.constants.get(name) or edition.tables.get(name):
        found = [single]
    else:
        found = rules_behind([term for (_, own), term in rules.quantities.items() if own == name])
    if not found:
        known = [*rules.checks, *edition.constants, *edition.tables]
        known += [quantity for _, quantity in rules.quantities]
        raise HullwatchError(f"{edition.id} has no rule '{name}'{suggestion(name, known)}")
    return [describe(rule) for rule in found]


def describe_checks(rules: BoundEdition, names: Sequence[str]) -> list[dict[str, object]]:
    return [
        {
            "check": name,
            "title": bound.check.title,
            "clause": bound.check.clause,
            "force": bound.check.force,
            "table": bound.check.subject,
            "comparison": bound.check.comparison,
            "unit": bound.check.unit,
            "inputs": sorted(
                {term.detail.name for term in reach(bound.deciding_terms()) if term.op == "input"}
            ),
        }
        for name, bound in ((name, rules.checks[name]) for name in sorted(names))
    ]


def _check_lines(check: Check) -> list[str]:
    parts = [
        *(("applies", condition) for condition in check.applies),
        *(("per", key) for key in check.per),
        ("actual", check.actual),
        (check.comparison, check.limit),
        ("refer_if", check.refer_if),
        ("fail_if", check.fail_if),
        ("monitor_if", check.monitor_if),
    ]
    lines = [f"{key}: {formula.text}" for key, formula in parts if formula]
    lines += ["answered in the checklist"] if check.comparison == "checklist" else []
    return [*lines, f"force: {check.force}"]
