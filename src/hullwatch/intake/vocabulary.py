"""Free text placed in a column's vocabulary."""

import re
from collections.abc import Mapping

from hullwatch.intake.spelling import alias_list, squash, words
from hullwatch.schema import Column


def term_key(text: str) -> str:
    """Like `squash`, but 1.0 differs from 10, and A+ from A."""
    if re.fullmatch(r"[-+0-9.,]+", text) or not squash(text):
        return text
    return squash(text) + "+" * text.count("+")


def spellings_of(column: Column) -> dict[str, str]:
    """What each known spelling, as a `term_key`, stands for."""
    listed = alias_list("values").get("flag" if column.type == "flag" else column.name, {})
    terms = ("yes", "no") if column.type == "flag" else column.choices or ()
    groups: list[Mapping[str, list[str]]] = [
        {term: others for term, others in listed.items() if term in terms or not terms},
        {term: list(others) for term, others in (column.synonyms or {}).items()},
        {term: [term] for term in terms},
    ]
    return {
        term_key(str(spelling)): term
        for group in groups
        for term, others in group.items()
        for spelling in others
    }


def by_phrase(text: str, column: Column) -> str | None:
    """The choice that a telling word in the text points to."""
    plain = words(text[:200])
    phrases = alias_list("phrases").get(column.name, ())
    return next(
        (term for term, pattern in phrases if term in column.choices and re.search(pattern, plain)),
        None,
    )
