"""The working behind a finding: each formula, with the row's numbers put in."""

import ast
import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import polars as pl

from hullwatch.engine.model import COMPARISONS
from hullwatch.engine.terms import BoundCheck, Term
from hullwatch.engine.verdicts import Assessment

MAX_MEMBERS_SHOWN = 8

# Names the cell behind a column of a stored row.
Locator = Callable[[Mapping[str, Any], str], str]

_BINDING = {
    "or": 1,
    "and": 2,
    "not": 3,
    "compare": 4,
    "among": 4,
    "+": 5,
    "-": 5,
    "*": 6,
    "/": 6,
    "**": 8,
}


@dataclass(frozen=True)
class Step:
    kind: str  # input, constant, table, quantity or verdict
    name: str
    value: Any
    title: str = ""
    clause: str = ""
    formula: str = ""
    numbers: str = ""  # the branch taken, with values in place of names
    because: tuple[str, ...] = ()  # the conditions that chose that branch
    source: str = ""


def show_value(value: Any) -> str:
    if value is None:
        return "unknown"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        decimals = 6 - math.floor(math.log10(abs(value))) if value else 0
        return f"{value:.0f}" if decimals <= 0 else f"{value:.{decimals}f}".rstrip("0").rstrip(".")
    return f"{len(value)} values" if isinstance(value, pl.Series) else str(value)


def working(assessment: Assessment, bound: BoundCheck, row: int, locate: Locator) -> list[Step]:
    """Inputs first, then each quantity after those it rests on, then the verdict."""
    writer = _Writer(assessment, locate)
    check = bound.check
    parts = [("required", check.limit, bound.required), ("actual", check.actual, bound.actual)]
    if check.comparison not in COMPARISONS:
        parts = [("holds", check.limit, bound.met)]
    parts += [
        ("refer if", check.refer_if, bound.refer_if),
        ("fail if", check.fail_if, bound.fail_if),
        ("monitor if", check.monitor_if, bound.monitor_if),
    ]
    verdict = [
        writer.formula_step(
            "verdict", name, term, row, formula.text if formula else "checklist answer"
        )
        for name, formula, term in parts
        if term is not None
    ]
    for term in bound.show:
        writer.put_in(term, row, [])
    steps = sorted(writer.steps.values(), key=lambda step: step.kind != "input")
    return [*steps, *verdict]


class _Writer:
    def __init__(self, assessment: Assessment, locate: Locator) -> None:
        self._frames, self._evaluation = assessment.frames, assessment.evaluation
        self._at, self._locate = assessment.tracer.at, locate
        self._in_member = False
        self.steps: dict[tuple[Term, int], Step] = {}

    def formula_step(
        self,
        kind: str,
        name: str,
        term: Term,
        row: int,
        formula: str,
        title: str = "",
        clause: str = "",
    ) -> Step:
        because: list[str] = []
        numbers = self.put_in(term, row, because)
        value = self._at(term, row)
        numbers = "" if numbers in (formula, show_value(value)) else numbers
        return Step(
            kind, name, value, title, clause, formula, numbers, tuple(dict.fromkeys(because))
        )

    def put_in(self, term: Term, row: int, because: list[str], outer: int = 0) -> str:
        """The term with numbers for names, noting a step for each name that it meets."""
        args = term.args

        def each(binding: int = 0) -> Iterator[str]:
            return (self.put_in(arg, row, because, binding) for arg in args)

        match term.op:
            case "carry":
                parent = self._frames.index(term.subject, args[0].subject)[row]
                return "unknown" if parent is None else self.put_in(args[0], parent, because, outer)
            case "literal" | "input" | "constant" | "quantity" | "lookup" | "answer":
                if term.op not in ("literal", "answer") and (term, row) not in self.steps:
                    self.steps[term, row] = self._named_step(term, row)
                text = show_value(term.detail if term.op == "literal" else self._at(term, row))
                return f"({text})" if text.startswith("-") and outer > 4 else text
            case "if":
                taken = self._at(args[0], row)
                self.put_in(args[0], row, because)
                state = "unknown" if taken is None else str(taken).lower()
                because.append(f"{ast.unparse(term.detail[1])} is {state}")
                return (
                    "unknown"
                    if taken is None
                    else self.put_in(args[2 - taken], row, because, outer)
                )
            case "first":
                return self._first(term, row, because, outer)
            case "aggregate":
                return self._aggregate(term, row)
            case "function" | "procedure":
                return f"{getattr(term.detail, 'name', term.detail)}({', '.join(each())})"
            case "known":
                blank = self._at(term, row) is False
                return "no" if blank else f"known({', '.join(each())})"
            case "refer" | "missing":
                return "unknown"
        binding = _BINDING[term.detail if term.op == "arithmetic" else term.op]
        if term.op == "among":
            value, *options = each(binding)
            text = f"{value} in ({', '.join(options)})"
        elif term.op == "not":
            text = f"not {next(each(binding))}"
        elif term.op in ("and", "or"):
            decisive = [arg for arg in args if self._at(arg, row) is (term.op == "or")][:1]
            text = f" {term.op} ".join(
                self.put_in(a, row, because, binding) for a in decisive or args
            )
        elif term.detail == "*" and args[0].op == "literal" and args[0].detail == -1:
            text = f"-{self.put_in(args[1], row, because, 7)}"
        else:
            left = self.put_in(args[0], row, because, binding + (term.detail == "**"))
            text = f"{left} {term.detail} {self.put_in(args[1], row, because, binding + 1)}"
        return f"({text})" if binding < outer else text

    def _first(self, term: Term, row: int, because: list[str], outer: int) -> str:
        chosen = next((arg for arg in term.args if self._at(arg, row) is not False), None)
        if chosen is None:
            return [self.put_in(arg.args[0], row, because, outer) for arg in term.args][0]  # noqa: RUF015
        if term.detail and chosen is not term.args[0]:
            because.append("the formula's inputs are missing, so the declared value is used")
        return self.put_in(chosen.args[0], row, because, outer)

    def _aggregate(self, term: Term, row: int) -> str:
        members = self._evaluation.members(term).filter(owner=row)
        members = members.filter(pl.col("wanted").fill_null(True))
        child = term.args[0].subject
        if term.detail == "count":
            return show_value(self._at(term, row))
        if members.height > MAX_MEMBERS_SHOWN:
            result = "" if term.detail == "series" else f" = {show_value(self._at(term, row))}"
            return f"[{term.detail} of {members.height} {child}{result}]"
        was_in_member, self._in_member = self._in_member, True
        shown = [self.put_in(term.args[0], member, []) for member in members["row"]]
        self._in_member = was_in_member
        return f"{term.detail}({', '.join(shown) or f'no {child}'})"

    def _named_step(self, term: Term, row: int) -> Step:
        detail, value = term.detail, self._at(term, row)
        if term.op == "lookup":
            table, column = detail
            arguments = ", ".join(self.put_in(arg, row, []) for arg in term.args)
            name = f"{table.name}.{column}({arguments})"
            return Step(
                "table", name, value, table.title, table.clause, source=self._rows_read(term, row)
            )
        name = detail.name
        if self._in_member and term.subject != "ships" and term.op != "constant":
            name += f" [{self._frames.labels(term.subject)[row]}]"
        if term.op == "constant":
            return Step("constant", name, value, detail.title, detail.clause)
        if term.op == "input":
            return Step("input", name, value, detail.about, source=self._source(term, row))
        formula = detail.formula.text
        return self.formula_step(
            "quantity", name, term.args[0], row, formula, detail.title, detail.clause
        )

    def _rows_read(self, term: Term, row: int) -> str:
        table = term.detail[0]
        used = dict.fromkeys(rows[row] for rows in self._evaluation.table_rows[term])
        return "; ".join(
            "row "
            + ", ".join(
                " to ".join(table.rows[n][c] or "any" for c in a.columns) for a in table.axes
            )
            for n in used
            if n is not None
        )

    def _source(self, term: Term, row: int) -> str:
        rows, name = self._frames.rows(term.subject), term.detail.name
        stored = rows.select(c for c in rows.columns if c == name or c[0] == "_").row(
            row, named=True
        )
        cell, refused = self._locate(stored, name), self._evaluation.refused(term)
        if refused is not None and refused[row]:
            return f"{cell}, set aside".lstrip(", ")
        if stored.get(name) is None:
            return (
                "not given" if term.detail.default is None else "not given, so the stated default"
            )
        return cell
