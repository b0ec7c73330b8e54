"""Dates as people write them. The order of day and month is never guessed."""

import re
from collections.abc import Iterable
from datetime import date, timedelta
from functools import cache
from typing import Literal

from hullwatch.intake.problems import UnreadableError
from hullwatch.intake.spelling import alias_list, words

Order = Literal["dmy", "mdy"]

_TIME = re.compile(
    r"(?:T|,? )\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]m)? ?(?:Z|UTC|GMT|[+-]\d\d:?\d\d)?$",
    re.IGNORECASE,
)
_YEAR_FIRST = re.compile(r"(\d{4}) ?[-/. 年년] ?(\d{1,2}) ?[-/. 月월] ?(\d{1,2}) ?[.日일]?")
_COMPACT = re.compile(r"(\d{4})(\d\d)(\d\d)")
_YEAR_LAST = re.compile(r"(\d{1,2})([-/. ]) ?(\d{1,2})\2 ?(\d{4}|\d\d)\.?")
_SERIAL = re.compile(r"([1-6]\d{4})(?:[.,]\d+)?")
_SPREADSHEET_EPOCH = date(1899, 12, 30)
_FILLERS = re.compile(
    r"st|nd|rd|th|er|of|de|r|(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?"
)


@cache
def _months() -> dict[str, int]:
    listed = alias_list("months")
    return {words(name): int(number) for number, names in listed.items() for name in names}


def _tokens(text: str) -> list[str]:
    found = re.findall(r"[0-9]+|[^\W\d]+", words(text))
    return [token for token in found if not _FILLERS.fullmatch(token)]


def looks_like_date(text: str) -> bool:
    text = _TIME.sub("", text)
    if _YEAR_FIRST.fullmatch(text) or _YEAR_LAST.fullmatch(text):
        return True
    tokens = _tokens(text)
    return len(tokens) in (2, 3) and sum(token in _months() for token in tokens) == 1


def orders_shown(texts: Iterable[str]) -> set[Order]:
    """The orders of day and month that these texts can only be read in."""
    orders: set[Order] = set()
    for text in texts:
        if found := _YEAR_LAST.fullmatch(_TIME.sub("", text)):
            first, second = int(found[1]), int(found[3])
            if second <= 12 < first <= 31:
                orders.add("dmy")
            elif first <= 12 < second <= 31:
                orders.add("mdy")
    return orders


def parse_date(text: str, orders: set[Order]) -> date:
    """`orders` are those that the user gave or the rest of the file shows."""
    text = _TIME.sub("", text).removeprefix("'")
    if found := _YEAR_FIRST.fullmatch(text) or _COMPACT.fullmatch(text):
        return _day(found[1], int(found[2]), int(found[3]))
    if found := _YEAR_LAST.fullmatch(text):
        first, second = int(found[1]), int(found[3])
        if _order(first, second, found[2], orders) == "dmy":
            return _day(found[4], second, first)
        return _day(found[4], first, second)
    if found := _SERIAL.fullmatch(text):
        return _SPREADSHEET_EPOCH + timedelta(days=int(found[1]))
    tokens = _tokens(text)
    months = [_months()[token] for token in tokens if token in _months()]
    digits = [token for token in tokens if token.isascii() and token.isdigit() and len(token) <= 4]
    if len(tokens) == 3 and len(months) == 1 and len(digits) == 2:
        day, year = reversed(digits) if len(digits[0]) == 4 else digits
        if len(year) in (2, 4):
            return _day(year, months[0], int(day))
    if 0 < len(tokens) == len(months) + len(digits) < 3 and any(len(d) == 4 for d in digits):
        raise UnreadableError("Not a whole date: give day, month and year")
    raise UnreadableError("Not a date. Write it as year-month-day, such as 2021-04-03")


def _order(first: int, second: int, separator: str, orders: set[Order]) -> Order:
    if first > 12 or first == second:
        return "dmy"
    if second > 12:
        return "mdy"
    if len(orders) == 1:
        return next(iter(orders))
    if not orders and separator == ".":
        return "dmy"  # no country writes the month first with dots
    cause = "the file has dates of both kinds" if orders else "no other date in the file settles it"
    raise UnreadableError(
        f"Could be day first or month first, and {cause}. "
        "Give --date-order dmy or --date-order mdy",
        "ambiguous_date",
    )


def _day(year: str, month: int, day: int) -> date:
    number = int(year)
    if len(year) == 2:
        number += 2000 if 2000 + number <= date.today().year + 5 else 1900
    try:
        return date(number, month, day)
    except ValueError:
        raise UnreadableError("There is no such date") from None
