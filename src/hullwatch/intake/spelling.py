"""Comparing words however they are spelled, and the lists of spellings in data/aliases."""

import re
import unicodedata
from collections.abc import Iterable
from difflib import get_close_matches
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any

import yaml

_NO_VALUE = frozenset({"", "na", "nan", "nat", "null", "none", "nil", "notapplicable", "blank"})
_UNKNOWN = frozenset(
    {"unknown", "unk", "notknown", "notavailable", "nodata", "missing", "tbd", "tba", "tbc"}
)


@lru_cache(maxsize=65536)
def words(text: str) -> str:
    """Lower-case words without accents or punctuation, joined by single spaces."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    plain = unicodedata.normalize("NFC", re.sub("[\u0300-\u036f]", "", letters))
    return " ".join(re.findall(r"[^\W_]+|%", plain))


def squash(text: str) -> str:
    return words(text).replace(" ", "")


def nearest(text: str, names: Iterable[str]) -> str | None:
    by_spelling = {squash(name): name for name in names}
    found = get_close_matches(squash(text[:100]), by_spelling, n=1, cutoff=0.7)
    return by_spelling[found[0]] if found else None


def says_unknown(text: str) -> bool:
    return squash(text) in _UNKNOWN or set(text) == {"?"}


def says_nothing(text: str) -> bool:
    """Whether the text is one of the ways of leaving a cell blank."""
    if not squash(text):
        return re.fullmatch(r"[-–—−_./\\?\s]*", text) is not None
    return squash(text) in _NO_VALUE or says_unknown(text) or text == r"\N"


@cache
def alias_list(name: str) -> Any:
    """A file of data/aliases, with every scalar as text."""
    text = (files("hullwatch.data") / "aliases" / f"{name}.yaml").read_text(encoding="utf-8")
    return yaml.load(text, Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader))
