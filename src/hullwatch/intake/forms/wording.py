"""What the words on a form mean, and names that stay the same however a firm types them."""

import re
from functools import lru_cache

from hullwatch.intake.spelling import alias_list, words

_SMALL_WORDS = frozenset(
    ["aft", "and", "at", "bar", "box", "end", "fr", "fwd", "in", "low", "mid", "no", "of", "on"]
) | {"or", "tie", "to", "top", "way", "web"}
_SPELLED_OUT = {"frame": "fr", "number": "no", "nr": "no", "forward": "fwd", "stbd": "starboard"}
_POSITION = re.compile(
    r"(?:(f|a) ?)?(\d{1,2}) ?(?:st|nd|rd|th)?(?: plate)? ?(f|fwd|forward|fore|a|aft)?"
    r"(?: of (?:a?midships?))?"
)
_READING = re.compile(
    r"(?:([RS])[ :]*)?(.*?[0-9].*?) ?(?:[(\[]([RS])[)\]]|(?<![A-Z])([RS]))?", re.I
)


@lru_cache(maxsize=8192)
def meaning(kind: str, text: str) -> str | None:
    """The first of the `roles`, `groups` or `structure` patterns that the text has."""
    plain = words(text[:200])
    patterns = alias_list("forms")[kind]
    return next((name for name, pattern in patterns if re.search(pattern, plain)), None)


def reads_as(kind: str, text: str) -> bool:
    return re.search(alias_list("forms")[kind], words(text[:200])) is not None


def has_figure(text: str) -> bool:
    """Whether the cell holds a number, perhaps with a mark or unit."""
    return re.fullmatch(r"[RS ]*[-+]?[0-9]*[.,]?[0-9]+[ a-zA-Z%()*\"]{0,5}", text) is not None


def split_mark(text: str) -> tuple[str, str | None]:
    """A cell such as "9.5 R" as its figure and its mark."""
    found = _READING.fullmatch(text) if len(text) < 30 else None
    mark = found and (found[1] or found[3] or found[4])
    return (found[2], mark.upper()) if found and mark else (text, None)


def as_mark(text: str) -> str | None:
    return {"r": "R", "renew": "R", "s": "S", "substantial": "S"}.get(words(text))


@lru_cache(maxsize=8192)
def standard_name(text: str) -> str:
    """One name for "NO.1 W.B.T. (P)" and "No. 1 WBT P"."""
    text = re.sub(r"\b([a-z])\.(?=[a-z]\b)", r"\1", text.casefold())
    text = re.sub(r"\b(no|nr|fr|frame)(?=[0-9])", r"\1 ", text)
    text = re.sub(r"\b([a-z])[- ]?([0-9]+)\b(?![.,][0-9])", r"\1\2", text)
    tokens = re.findall(r"(?<![\w-])-?[0-9]+(?:[-+.,/][0-9]+)*\b|[^\W_]+", text)
    shown = []
    for token in (_SPELLED_OUT.get(token, token) for token in tokens):
        is_word = token in _SMALL_WORDS or re.fullmatch(r"[^\W\d]{4,}|\d+(st|nd|rd|th)", token)
        shown.append(token if is_word else token.upper())
    name = re.sub(r"\bfr\b(?! (no )?-?[0-9])", "frame", " ".join(shown)).replace("fr no ", "fr ")
    return name[:1].upper() + name[1:]


def frame_name(text: str) -> str:
    """ "Fr 120" for "120", "Fr.120" or "Frame No. 120"."""
    bare = re.sub(r"(?i)^(at )?(frames?|fr)?[ .]*(number|no|nr)?[ .:#]*", "", text)
    return standard_name(f"fr {bare}" if re.match(r"-?[0-9]", bare) else text)


def plate_position(text: str) -> tuple[int, str | None] | None:
    """The plate's number from amidships, and F or A where the text says which way."""
    plain = words(text)
    if re.fullmatch(r"a?mid ?ships?", plain):
        return 0, None
    found = _POSITION.fullmatch(plain)
    if not found:
        return None
    way = found[1] or found[3]
    return int(found[2]), way[0].upper() if way else None
