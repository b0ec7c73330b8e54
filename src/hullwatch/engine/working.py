"""The working behind a finding: each formula on its path, in names and with the numbers put in."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import polars as pl

from hullwatch.engine.model import COMPARISONS
from hullwatch.engine.terms import BoundCheck, Term
from hullwatch.engine.verdicts import Assessment

MAX_MEMBERS_SHOWN = 8

# Names the cell behind a column of a stored row.
Locator = Callable[[Mapping[str, Any], str], str]

_BINDING = {"or": 1, "and": 2, "compare": 4, "among": 4, "+": 5, "-": 5, "*": 6, "/": 6, "**": 8}
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


@dataclass(frozen=True)
class Step:
    kind: str  # input, constant, table, quantity or verdict
    name: str
    value: Any
    title: str = ""
    clause: str = ""
    formula: str = ""  # the branch taken
    numbers: str = ""  # the same, with values in place of names
    because: tuple[str, ...] = ()  # the facts that chose that branch
    source: str = ""


class _Written(NamedTuple):
    names: str
    numbers: str


@dataclass(frozen=True)
class _Place:
    row: int
    because: list[str] = field(default_factory=list)
    aside: bool = False  # inside a condition: only its inputs become steps
    member: bool = False  # inside a sum over child rows: names carry the row's label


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
    parts = {"required": bound.required, "actual": bound.actual}
    if bound.check.comparison not in COMPARISONS:
        parts = {"holds": bound.met}
    overriding = {"applies": bound.applies, "refer if": bound.refer_if, "fail if": bound.fail_if}
    for name, term in overriding.items():
        if term and assessment.tracer.at(term, row) is not (name == "applies"):
            parts[name] = term
    parts["monitor if"] = bound.monitor_if
    verdict = [writer.step("verdict", n, term, _Place(row)) for n, term in parts.items() if term]
    for term in bound.show:
        if assessment.tracer.at(term, row) is not None:
            writer.write(term, _Place(row))
    steps = sorted(dict.fromkeys(writer.steps), key=lambda step: step.kind != "input")
    return [*steps, *verdict]


def _joined(pattern: str, separator: str, parts: Sequence[_Written]) -> _Written:
    return _Written(*(pattern.format(separator.join(p[side] for p in parts)) for side in (0, 1)))


class _Writer:
    def __init__(self, assessment: Assessment, locate: Locator) -> None:
        self._frames, self._evaluation = assessment.frames, assessment.evaluation
        self._at, self._locate = assessment.tracer.at, locate
        self._seen: set[tuple[Term, int, bool]] = set()
        self.steps: list[Step] = []

    def step(self, kind: str, name: str, term: Term, outer: _Place) -> Step:
        place, value = replace(outer, because=[]), self._at(term, outer.row)
        names, numbers = self.write(term, place)
        value = show_value(value) if isinstance(value, pl.Series) else value
        numbers = "" if numbers in (names, show_value(value)) else numbers
        because = tuple(dict.fromkeys(place.because))
        return Step(kind, name, value, formula=names, numbers=numbers, because=because)

    def write(self, term: Term, place: _Place, outer: int = 0) -> _Written:
        """`outer` is how tightly the operator around the term binds."""
        args, row = term.args, place.row
        match term.op:
            case "carry":
                parent = self._frames.index(term.subject, args[0].subject)[row]
                if parent is None:
                    return _Written(getattr(args[0].detail, "name", args[0].subject), "unknown")
                return self.write(args[0], replace(place, row=parent), outer)
            case "literal" | "input" | "constant" | "quantity" | "lookup" | "answer":
                number = show_value(term.detail if term.op == "literal" else self._at(term, row))
                number = f"({number})" if number.startswith("-") and outer > 4 else number
                return _Written(number if term.op == "literal" else self._name(term, place), number)
            case "if":
                taken = self._at(args[0], row)
                place.because.append(self._fact(args[0], place))
                if taken is None:
                    return _Written("unknown", "unknown")
                return self.write(args[1 if taken else 2], place, outer)
            case "first":
                return self._first(term, place, outer)
            case "aggregate":
                return self._aggregate(term, place)
            case "refer" | "missing":
                return _Written("unknown", "unknown")
            case "group":
                return self._group(term, place)
            case "function" | "procedure" | "known" | "not":
                name = getattr(term.detail, "name", term.detail) or term.op
                written = _joined(f"{name}({{}})", ", ", [self.write(arg, place) for arg in args])
                result = show_value(self._at(term, row))
                return written._replace(numbers=result) if term.op == "known" else written
        return self._operation(term, place, outer)

    def _operation(self, term: Term, place: _Place, outer: int) -> _Written:
        args, binding = term.args, _BINDING[term.detail if term.op == "arithmetic" else term.op]
        pattern = "({})" if binding < outer else "{}"
        if term.op == "among":
            value, *options = (self.write(arg, place, binding) for arg in args)
            return _joined(pattern, " in ", [value, _joined("({})", ", ", options)])
        if term.op in ("and", "or"):
            parts = [self.write(arg, place, binding) for arg in self._decisive(term, place.row)]
            return _joined(pattern, f" {term.op} ", parts)
        if term.detail == "*" and args[0].op == "literal" and args[0].detail == -1:
            return _joined("(-{})" if outer > 4 else "-{}", "", [self.write(args[1], place, 7)])
        left = self.write(args[0], place, binding + (term.detail == "**"))
        return _joined(pattern, f" {term.detail} ", [left, self.write(args[1], place, binding + 1)])

    def _decisive(self, term: Term, row: int) -> Sequence[Term]:
        settling = (arg for arg in term.args if self._at(arg, row) is (term.op == "or"))
        first = next(settling, None)
        return [first] if first else term.args

    def _fact(self, condition: Term, outer: _Place) -> str:
        """What is true of the row, such as "length_m <= 90 (82 <= 90)"."""
        value, args = self._at(condition, outer.row), condition.args
        place = replace(outer, because=[], aside=value is not None or outer.aside)
        if value is not None and condition.op in ("and", "or", "not"):
            decisive = args if condition.op == "not" else self._decisive(condition, outer.row)
            return " and ".join(dict.fromkeys(self._fact(arg, outer) for arg in decisive))
        if value is not None and condition.op in ("compare", "among", "known"):
            left = self.write(args[0], place)
            if condition.op == "known":
                return f"{left.names} is {'known' if value else 'not known'}"
            if condition.op == "among" or args[0].type in ("text", "flag"):
                return f"{left.names} is {left.numbers}"
            symbol = condition.detail if value else _OPPOSITE[condition.detail]
            return "{} ({})".format(
                *_joined("{}", f" {symbol} ", [left, self.write(args[1], place)])
            )
        state = "unknown" if value is None else str(value).lower()
        return f"{self.write(condition, place).names} is {state}"

    def _first(self, term: Term, place: _Place, outer: int) -> _Written:
        chosen = next((arg for arg in term.args if self._at(arg, place.row) is not False), None)
        if chosen is None:
            options = [self.write(arg.args[0], place) for arg in term.args]
            return options[0] if term.detail else _joined("first({})", ", ", options)
        written = self.write(chosen.args[0], place, outer)
        if term.detail and chosen is not term.args[0]:
            place.because.append("the formula's inputs are missing")
            return written._replace(names="as declared")
        return written

    def _aggregate(self, term: Term, place: _Place) -> _Written:
        child, result = term.args[0].subject, show_value(self._at(term, place.row))
        members = self._evaluation.members(term).filter(owner=place.row)
        rows = members.filter(pl.col("wanted").fill_null(True))["row"]
        if term.detail == "count" or not len(rows):
            return _Written(f"{term.detail}({child})", result)
        value, numbers = self._members(term, rows.to_list(), place)
        return _Written(f"{term.detail}({child}, {value})", numbers)

    def _group(self, term: Term, place: _Place) -> _Written:
        keys = ", ".join(self.write(key, replace(place, aside=True)).names for key in term.args[1:])
        rows = self._evaluation.groups(term).rows_with(place.row) or [place.row]
        value, numbers = self._members(term, rows, place)
        return _Written(f"{term.detail}({value}, {keys})", numbers)

    def _members(self, term: Term, rows: Sequence[int], place: _Place) -> _Written:
        """The reduced value in names, and the reduction with each member's numbers."""
        many = len(rows) > MAX_MEMBERS_SHOWN
        kept = len(self.steps)
        parts = [
            self.write(term.args[0], _Place(row, aside=place.aside, member=True))
            for row in rows[: 1 if many else None]
        ]
        if many:  # one row's working would mislead, and all of them would swamp the rest
            self.steps[kept:] = [step for step in self.steps[kept:] if "[" not in step.name]
            return _Written(parts[0].names, show_value(self._at(term, place.row)))
        return _Written(parts[0].names, _joined(f"{term.detail}({{}})", ", ", parts).numbers)

    def _name(self, term: Term, place: _Place) -> str:
        if term.op == "answer":
            return "the checklist's answer"
        if term.op == "lookup":
            return self._lookup(term, place)
        if (term, place.row, place.aside) not in self._seen:
            self._seen.add((term, place.row, place.aside))
            step = self._named_step(term, place)
            if not place.aside or (step.kind == "input" and step.source != "not given"):
                self.steps.append(step)
        return str(term.detail.name)

    def _named_step(self, term: Term, place: _Place) -> Step:
        detail, name = term.detail, term.detail.name
        if place.member and term.subject != "ships" and term.op != "constant":
            name += f" [{self._frames.labels(term.subject)[place.row]}]"
        value = self._at(term, place.row)
        if term.op == "input":
            return Step("input", name, value, detail.about, source=self._source(term, place.row))
        if term.op == "constant":
            return Step("constant", name, value, detail.title, detail.clause)
        step = self.step("quantity", name, term.args[0], place)
        return replace(step, title=detail.title, clause=detail.clause)

    def _lookup(self, term: Term, place: _Place) -> str:
        (table, column), value = term.detail, self._at(term, place.row)
        arguments = [self.write(arg, place) for arg in term.args]
        names, numbers = _joined(f"{table.name}.{column}({{}})", ", ", arguments)
        used = dict.fromkeys(rows[place.row] for rows in self._evaluation.table_rows[term])
        source = "; ".join(table.row_label(number) for number in used if number is not None)
        if not place.aside:
            self.steps.append(
                Step("table", numbers, value, table.title, table.clause, source=source)
            )
        return names

    def _source(self, term: Term, row: int) -> str:
        rows, name = self._frames.rows(term.subject), term.detail.name
        stored = {c: rows[c][row] for c in rows.columns if c == name or c.startswith("_")}
        cell, refused = self._locate(stored, name), self._evaluation.refused(term)
        if refused is not None and refused[row]:
            return f"{cell}, set aside".lstrip(", ")
        if stored.get(name) is not None:
            return cell
        return "not given" if term.detail.default is None else "not given, so the stated default"
