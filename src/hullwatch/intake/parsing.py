"""From the distinct texts of a column to typed values. Judging the values is left to the gate."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date

import polars as pl

from hullwatch.intake import dates, numbers, units, vocabulary
from hullwatch.intake.grid import Habits, RawTable, tidy
from hullwatch.intake.mapping import Settings
from hullwatch.intake.problems import UnreadableError
from hullwatch.intake.spelling import says_nothing, says_unknown, squash
from hullwatch.schema import Column, Table

# A blank has neither a value nor a problem. Dates are numbered by day, and flags are terms.
PARSED_SCHEMA = pl.Schema(
    {
        "written": pl.String,
        "number": pl.Float64,
        "term": pl.String,
        "problem": pl.String,
        "cause": pl.String,
    }
)
BY_PHRASE = "read_by_phrase"
EPOCH = date(1970, 1, 1)
_BLANK_TEXT = r"(?i)^([-–—−]+|\?+|n/a|n\.a\.|#n/a|null|nan|unknown|\\N)$"

Parsed = tuple[str, float | None, str | None, str | None, str | None]


def is_numeric(column: Column) -> bool:
    return not column.choices and column.type in ("number", "integer")


def clean_text(text: pl.Expr) -> pl.Expr:
    tidied = tidy(text)
    return pl.when(~tidied.str.contains(_BLANK_TEXT)).then(tidied)


@dataclass(frozen=True)
class Conventions:
    """The decimal mark of each number column, and the date orders, that a sheet keeps to."""

    marks: Mapping[str, numbers.Mark | None]
    orders: set[dates.Order]


def habits_shown(raw: RawTable, table: Table, distinct: Mapping[str, pl.DataFrame]) -> Habits:
    shown: dict[str, set[numbers.Mark]] = {}
    orders = dates.orders_shown(raw.other_dates) | raw.elsewhere.orders
    for name, texts in distinct.items():
        text = texts["text"].drop_nulls()
        if table.columns[name].type == "date":
            orders |= dates.orders_shown(text)
        elif is_numeric(table.columns[name]):
            plain = text.str.contains(numbers.PLAIN_NUMBER)
            shown[name] = numbers.marks_shown(set(text.filter(~plain)) - raw.true_numbers)
            shown[name] |= raw.elsewhere.marks.get(name, set())
            points = plain & text.str.contains(r"\.") & ~text.str.contains(numbers.TWO_WAY_NUMBER)
            if points.any() and raw.number_style != "workbook":
                shown[name].add("point")
    return Habits(shown, orders)


def conventions(
    raw: RawTable, table: Table, distinct: Mapping[str, pl.DataFrame], settings: Settings
) -> Conventions:
    shown = habits_shown(raw, table, distinct)
    in_sheet = set().union(*shown.marks.values())
    marks = {}
    for name, in_column in shown.marks.items():
        seen = in_column or in_sheet
        marks[name] = settings.options.decimal or (next(iter(seen)) if len(seen) == 1 else None)
    order = settings.options.date_order
    return Conventions(marks, {order} if order else shown.orders)


class ColumnParser:
    def __init__(
        self, raw: RawTable, table: Table, name: str, habits: Conventions, settings: Settings
    ) -> None:
        self.column = column = table.columns[name]
        self.raw = raw
        self.orders = habits.orders
        self.mapped = settings.values.get(name, {})
        self.spellings = vocabulary.spellings_of(column)
        self.number = numbers.NumberColumn(
            name, raw.units.get(name), habits.marks.get(name), column.max
        )
        lowest_is_positive = (column.above is not None and column.above >= 0) or (
            column.min is not None and column.min > 0
        )
        # A gauged thickness of 0 may be a hole, and must not vanish as a blank.
        self.zero_is_blank = lowest_is_positive and name not in (*table.measured, *table.key)

    def parse(self, texts: pl.DataFrame) -> pl.DataFrame:
        """`texts` has each distinct cell as `written`, and tidied as `text`."""
        quick = texts.select(self._is_plain_number().fill_null(False)).to_series()
        plain = texts.filter(quick).select("written", number=pl.col("text").cast(pl.Float64))
        others = [self._parse(*pair) for pair in texts.filter(~quick).iter_rows()]
        parsed = pl.concat(
            [pl.DataFrame(others, schema=PARSED_SCHEMA, orient="row"), plain], how="diagonal"
        )
        if self.zero_is_blank and is_numeric(self.column):
            zero = pl.col("number") == 0
            return parsed.with_columns(number=pl.when(~zero).then("number"))
        return parsed

    def _is_plain_number(self) -> pl.Expr:
        text = pl.col("text")
        unit = self.number.header_unit
        converted = unit is not None and units.factor(unit, self.column.name) != 1
        if not is_numeric(self.column) or self.mapped or converted:
            return text.is_null() & text.is_not_null()
        plain = text.str.contains(numbers.PLAIN_NUMBER)
        if self.number.mark == "point":
            return plain
        return plain & ~text.str.contains(numbers.TWO_WAY_NUMBER)

    def _parse(self, written: str, text: str | None) -> Parsed:
        text = self.mapped.get(squash(text), text) if text else ""
        term = text if text in (self.column.choices or ()) else None
        term = term or self.spellings.get(vocabulary.term_key(text))
        try:
            if term is None and self._is_blank(text):
                return written, None, None, None, None
            if self.column.choices or self.column.type == "flag":
                if term is None and (term := vocabulary.by_phrase(text, self.column)):
                    return written, None, term, None, BY_PHRASE
                return written, None, term or text, None, None
            if self.column.type == "date":
                return written, (dates.parse_date(text, self.orders) - EPOCH).days, None, None, None
            return written, self._number(term or text), None, None, None
        except UnreadableError as error:
            return written, None, None, error.reason, error.cause

    def _is_blank(self, text: str) -> bool:
        if says_unknown(text) and self.column.default is not None:
            raise UnreadableError("Given as unknown, so what a blank means is not assumed")
        is_zero_date = self.column.type == "date" and not text.strip("0-/.: ")
        return is_zero_date or says_nothing(text)

    def _number(self, text: str) -> float:
        column = self.number
        implied = self.raw.number_style == "point" and "." in text and column.mark is None
        if implied or text in self.raw.true_numbers:
            column = numbers.NumberColumn(column.name, column.header_unit, "point", column.largest)
        value = numbers.parse_number(text, column)
        if self.column.type == "integer" and not (value.is_integer() and abs(value) < 2**53):
            raise UnreadableError("Not a whole number")
        return value
