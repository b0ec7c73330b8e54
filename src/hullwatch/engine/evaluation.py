"""Evaluates terms as polars columns, each once and only when asked."""

import operator
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property, reduce
from typing import Any

import polars as pl

from hullwatch.engine import exact
from hullwatch.engine.columns import choose, finite, is_known, repeated, spread, uniform
from hullwatch.engine.frames import PLACEHOLDER, Frames
from hullwatch.engine.functions import AGGREGATES, COMPOUND, ELEMENTARY
from hullwatch.engine.grouping import Groups
from hullwatch.engine.lookup import Reading
from hullwatch.engine.procedures import Missing, Refer
from hullwatch.engine.terms import Term
from hullwatch.schema import DTYPES, load_schemas

# An example may set a quantity outright: in column GIVEN + name, on the rows marked in IS_GIVEN.
GIVEN = "_given:"
IS_GIVEN = "_is_given:"


def _power(base: pl.Series, exponent: pl.Series) -> pl.Series:
    if len(exponent) == 1 and exponent[0] == 2:
        return base * base
    height = len(base) if len(exponent) == 1 else len(exponent)
    return spread(base, height).pow(spread(exponent, height))


_OPERATORS: Mapping[str, Callable[[pl.Series, pl.Series], pl.Series]] = {
    **{"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv},
    **{"**": _power, "<": operator.lt, "<=": operator.le, ">": operator.gt},
    **{">=": operator.ge, "==": operator.eq, "!=": operator.ne},
}


class Evaluation:
    def __init__(self, frames: Frames) -> None:
        self.frames = frames
        self._values: dict[Term, pl.Series] = {}
        self._groups: dict[tuple[Term, ...], Groups] = {}
        self.table_rows: dict[Term, Sequence[pl.Series]] = {}  # of each look-up
        self.refusals: dict[Term, pl.Series] = {}  # "refer:why" or "missing:what", by procedure

    def values(self, term: Term) -> pl.Series:
        """The term for every row of its subject: finite, or null."""
        if term not in self._values:
            values = self._evaluate(term)
            self._values[term] = values if term.op in ("carry", "quantity") else finite(values)
        return self._values[term]

    def column(self, term: Term, kind: str = "number") -> pl.Expr:
        """For use in a query. `kind` types a term that has no value."""
        return pl.lit(self.typed_values(term, kind))

    def typed_values(self, term: Term, kind: str) -> pl.Series:
        return self.values(term).cast(DTYPES[kind]) if term.type == "none" else self.values(term)

    def given(self, term: Term) -> pl.Series | None:
        """The rows on which an example sets this quantity or constant."""
        if not self._is_given(term):
            return None
        return self.frames.rows(term.subject).get_column(IS_GIVEN + term.detail.name).is_not_null()

    def refused(self, term: Term) -> pl.Series | None:
        """Where the term is an input cell that was set aside."""
        if term.op == "carry" and (marks := self.refused(term.args[0])) is not None:
            return marks[self.frames.index(term.subject, term.args[0].subject)]
        return self.frames.set_aside(term.subject, term.detail.name) if term.op == "input" else None

    def _is_given(self, term: Term) -> bool:
        return IS_GIVEN + term.detail.name in self.frames.rows(term.subject)

    def _evaluate(self, term: Term) -> pl.Series:
        match term.op:
            case "input":
                return self.frames.column(term.subject, term.detail)
            case "quantity" | "constant":
                values = self.values(term.args[0])
                if (given := self.given(term)) is not None:
                    stated = self.frames.rows(term.subject)[GIVEN + term.detail.name]
                    values = stated.cast(values.dtype).zip_with(given, values)
                return values
            case "carry":
                index = self.frames.index(term.subject, term.args[0].subject)
                return self.values(term.args[0])[index]
            case "lookup":
                table, column = term.detail
                kinds = zip(term.args, table.argument_types(), strict=True)
                reading: Reading = table.read(column, [self.typed_values(*pair) for pair in kinds])
                self.table_rows[term] = reading.rows
                return reading.values
            case "aggregate":
                return self._aggregate(term)
            case "group":
                return self.groups(term).reduce(
                    term.detail, self.typed_values(term.args[0], "number")
                )
            case "procedure":
                return self._procedure(term)
            case "answer":
                return self._answer(term)
        return spread(self._compute(term), self.frames.height(term.subject))

    def _operand(self, term: Term, kind: str = "number") -> pl.Series:
        """A column, or a single value that stands for one."""
        if term.op == "constant" and not self._is_given(term):
            term = term.args[0]
        if term.op == "literal":
            return pl.Series([term.detail], dtype=DTYPES[term.type])
        if term.type == "none":
            return pl.Series([None], dtype=DTYPES.get(kind, pl.Float64()))
        return self.values(term)

    def _passing(self, term: Term, kind: str = "number") -> pl.Series:
        """An operand used once: plain arithmetic is not worth keeping."""
        plain = term.op == "arithmetic" or (term.op == "function" and term.detail in ELEMENTARY)
        return self._compute(term) if plain else self._operand(term, kind)

    def _compute(self, term: Term) -> pl.Series:
        args = term.args
        match term.op:
            case "arithmetic":
                return _OPERATORS[term.detail](self._passing(args[0]), self._passing(args[1]))
            case "function":
                return self._function(term)
            case "compare":
                return self._compare(args[0], term.detail, args[1])
            case "among":
                height = self.frames.height(term.subject)
                equal = (self._compare(args[0], "==", option) for option in args[1:])
                return reduce(operator.or_, (spread(flags, height) for flags in equal))
            case "and" | "or":
                join = operator.and_ if term.op == "and" else operator.or_
                return reduce(join, (self.typed_values(arg, "flag") for arg in self.needed(term)))
            case "not":
                return ~self.typed_values(args[0], "flag")
            case "if":
                branches = [self._passing(arg, term.type) for arg in self.needed(term)[1:]]
                condition = self.typed_values(args[0], "flag")
                return choose(condition, *branches) if branches[1:] else branches[0]
            case "known":
                present, refused = is_known(self.values(args[0])), self.refused(args[0])
                if refused is None:
                    return present
                return choose(refused, repeated(None, 1, pl.Boolean()), present)
            case "first":
                *options, last = self.needed(term)
                result = self._operand(last.args[0], term.type)
                for option in reversed(options):
                    value = self._operand(option.args[0], term.type)
                    result = choose(self.values(option), value, result)
                return result
        return self._operand(term)

    def needed(self, term: Term) -> Sequence[Term]:
        """The arguments that some row depends on. A branch that no row takes is never evaluated."""
        args = term.args
        if term.op == "if" and (taken := uniform(self.typed_values(args[0], "flag"))) is not None:
            return args[0], args[1 if taken else 2]
        if term.op in ("and", "or", "first"):
            for number, arg in enumerate(args[:-1]):
                if uniform(self.typed_values(arg, "flag")) is (term.op != "and"):
                    return args[: number + 1]
        return args

    def _function(self, term: Term) -> pl.Series:
        if term.detail in ELEMENTARY:
            function, operands = ELEMENTARY[term.detail], [self._passing(term.args[0])]
        else:
            function, takes, _, _ = COMPOUND[term.detail]
            operands = [self.typed_values(arg, takes) for arg in term.args]
        if any(values.null_count() == len(values) for values in operands):
            return repeated(None, 1, pl.Float64())
        return pl.select(function(*map(pl.lit, operands))).to_series()

    def _compare(self, left: Term, symbol: str, right: Term) -> pl.Series:
        if "none" in (left.type, right.type):
            return repeated(None, 1, pl.Boolean())
        if left.type == "number":
            return exact.compare(self._operand(left), symbol, self._operand(right))
        return _OPERATORS[symbol](self._operand(left), self._operand(right))

    def groups(self, term: Term) -> Groups:
        keys = term.args[1:]
        if keys not in self._groups:
            ships = self.frames.rows(term.subject)["ship"]
            self._groups[keys] = Groups(ships, [self.values(key) for key in keys])
        return self._groups[keys]

    def members(self, term: Term) -> pl.DataFrame:
        """The recorded child rows of an aggregate, with their owner's row and its condition."""
        child = term.args[0].subject
        columns = {
            "owner": self.frames.index(child, term.subject),
            "value": self.values(term.args[0]),
            "wanted": self.typed_values(term.args[1], "flag"),
        }
        real = self.frames.raw(child, PLACEHOLDER, pl.Boolean()).is_null()
        return (
            pl.DataFrame(columns).with_row_index("row").filter(real, columns["owner"].is_not_null())
        )

    def _aggregate(self, term: Term) -> pl.Series:
        if not self.frames.height(term.args[0].subject):
            dtype = DTYPES.get(term.type, pl.List(pl.Float64))
            empty = 0.0 if term.detail == "count" else None
            return repeated(empty, self.frames.height(term.subject), dtype)
        value, wanted = pl.col("value"), pl.col("wanted")
        takes, _, reduction = AGGREGATES[term.detail]
        if takes == "flag":
            value = value.cast(pl.Boolean)
        chosen = value.filter(wanted)
        unknown = (wanted.is_null() | (wanted & value.is_null())).any()
        if takes == "flag":
            # One row settles "all" as false, or "any" as true, whatever the others are.
            unknown &= ~(~chosen if term.detail == "all_of" else chosen).any()
        groups = self.members(term).group_by("owner").agg(result=reduction(chosen), unknown=unknown)
        owners = pl.select(owner=pl.int_range(self.frames.height(term.subject), dtype=pl.UInt32))
        joined = owners.join(groups, on="owner", how="left", maintain_order="left")
        result = pl.col("result").fill_null(0.0) if term.detail == "count" else pl.col("result")
        return joined.select(pl.when(~pl.col("unknown").fill_null(False)).then(result)).to_series()

    def _procedure(self, term: Term) -> pl.Series:
        columns = [self.values(arg).to_list() for arg in term.args]
        answers: dict[tuple[Any, ...], tuple[Any, str | None]] = {}
        results = []
        for row in zip(*columns, strict=True):
            arguments = tuple(tuple(value) if isinstance(value, list) else value for value in row)
            if arguments not in answers:
                answers[arguments] = _call(term.detail.function, arguments)
            results.append(answers[arguments])
        self.refusals[term] = pl.Series([reason for _, reason in results], dtype=pl.String)
        return pl.Series([value for value, _ in results], dtype=DTYPES[term.type], strict=False)

    @cached_property
    def _answered(self) -> set[str]:
        return set(self.frames.raw("checklist", "item", pl.String()).unique())

    def _answer(self, term: Term) -> pl.Series:
        """The checklist's answer for this part, or else the one given for all parts."""
        if term.detail not in self._answered:
            return repeated(None, self.frames.height(term.subject), pl.Boolean())
        columns = load_schemas()["checklist"].columns
        ships = self.frames.rows("checklist")["ship"]
        given = pl.DataFrame(
            [ships, *(self.frames.raw("checklist", name, c.dtype) for name, c in columns.items())]
        ).filter(pl.col("item") == term.detail)
        rows = self.frames.rows(term.subject).select("ship", part=self.frames.labels(term.subject))
        general = given.filter(pl.col("part").is_null()).select("ship", general="answer")
        joined = rows.join(given, on=["ship", "part"], how="left", maintain_order="left")
        joined = joined.join(general, on="ship", how="left", maintain_order="left")
        answer = pl.when(pl.col("item").is_null()).then("general").otherwise("answer")
        return joined.select(answer).to_series()


def _call(function: Callable[..., Any], arguments: tuple[Any, ...]) -> tuple[Any, str | None]:
    if None in arguments:
        return None, None
    try:
        return function(*arguments), None
    except Refer as refusal:
        return None, f"refer:{refusal}"
    except Missing as lack:
        return None, f"missing:{lack}"
    except (ArithmeticError, ValueError, LookupError, TypeError) as error:
        return None, f"refer:{function.__name__} has no answer for these inputs: {error}"
