"""YAML read as plain text that remembers its file and line.

Nothing is typed on reading, so clause 1.10 stays "1.10" and `no` stays a word.
"""

import math
from collections.abc import Collection, Iterable, Iterator
from datetime import date
from difflib import get_close_matches
from functools import lru_cache
from typing import Any, Self

import yaml

from hullwatch.errors import RuleError

MAX_CHARACTERS = 2_000_000
MAX_NESTING = 20

_LOADER: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_FLAGS = {"true": True, "yes": True, "false": False, "no": False}


class Text(str):
    where: str

    @classmethod
    def at(cls, value: str, where: str) -> Self:
        text = cls(value)
        text.where = where
        return text


class Items(list["Node"]):
    where: str


class Fields(dict[Text, "Node"]):
    where: str

    def node(self, key: str) -> "Node | None":
        return self.get(key)  # type: ignore[call-overload, no-any-return]

    def put(self, key: str, value: "Node") -> None:
        self[Text.at(key, value.where)] = value

    def drop(self, key: str) -> "Node | None":
        return self.pop(key, None)  # type: ignore[call-overload, no-any-return]

    def only(self, allowed: Collection[str]) -> Self:
        for key in self:
            if key not in allowed:
                raise fault(key, f"unknown key '{key}'{suggestion(key, allowed)}")
        return self

    def maybe(self, key: str) -> Text | None:
        value = self.node(key)
        return None if value is None else as_text(value)

    def need(self, key: str) -> Text:
        value = self.maybe(key)
        if not value:
            raise fault(self, f"'{key}' is missing")
        return value

    def text(self, key: str, default: str = "") -> str:
        return " ".join((self.maybe(key) or default).split())

    def choice(self, key: str, allowed: Collection[str], default: str = "") -> str:
        value = self.maybe(key)
        if value is not None and value not in allowed:
            raise fault(value, f"'{key}' must be one of {', '.join(allowed)}, not '{value}'")
        return str(value or default)

    def flag(self, key: str) -> bool:
        value = self.maybe(key)
        return value is not None and as_flag(value)

    def number(self, key: str) -> float | None:
        value = self.maybe(key)
        return None if value is None else as_number(value)

    def day(self, key: str) -> date | None:
        value = self.maybe(key)
        return None if value is None else as_date(value)

    def listed(self, key: str) -> list["Node"]:
        """A list, where a single item may stand without its brackets."""
        value = self.node(key)
        if value is None or value == "":
            return []
        return list(value) if isinstance(value, Items) else [value]

    def texts(self, key: str) -> list[Text]:
        return [as_text(item) for item in self.listed(key)]

    def fields(self, key: str) -> "Fields":
        value = self.node(key)
        return new_fields(self.where) if value is None or value == "" else as_fields(value)


Node = Text | Items | Fields


def new_fields(where: str, *sources: Fields) -> Fields:
    fields = Fields()
    fields.where = where
    for source in sources:
        fields.update(source)
    return fields


def new_items(where: str, nodes: Iterable[Node] = ()) -> Items:
    items = Items(nodes)
    items.where = where
    return items


def fault(node: Node, cause: str) -> RuleError:
    return RuleError(f"{node.where}: {cause}")


def suggestion(name: str, known: Iterable[str]) -> str:
    close = get_close_matches(name, list(known), n=1)
    return f" (did you mean '{close[0]}'?)" if close else ""


def as_text(node: Node) -> Text:
    if not isinstance(node, Text):
        raise fault(node, "a single value is expected here; put text with ':' or ',' in quotes")
    return node


def as_fields(node: Node) -> Fields:
    if not isinstance(node, Fields):
        raise fault(node, "keys and values are expected here")
    return node


def as_number(text: Text) -> float:
    try:
        number = float(text)
    except ValueError:
        number = math.nan
    if not math.isfinite(number):
        raise fault(text, f"'{text}' is not a number")
    return number


def as_flag(text: Text) -> bool:
    if text.lower() not in _FLAGS:
        raise fault(text, f"'{text}' is neither true nor false")
    return _FLAGS[text.lower()]


def as_date(text: Text) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise fault(text, f"'{text}' is not a date such as 2024-07-01") from None


@lru_cache(maxsize=2048)
def read_documents(content: str, file: str) -> list[Fields]:
    """Editions share most of their files, so the result is shared too: never change it."""
    if len(content) > MAX_CHARACTERS:
        raise RuleError(f"{file}:1: longer than {MAX_CHARACTERS:,} characters")
    documents = []
    try:
        events = yaml.parse(content, Loader=_LOADER)
        for event in events:
            if isinstance(event, yaml.NodeEvent):
                node = _node(event, events, file, 0)
                if node != "":
                    documents.append(as_fields(node))
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise RuleError(f"{file}:{line}: not valid YAML: {error.problem}") from None
    except yaml.YAMLError as error:
        raise RuleError(f"{file}:1: not valid YAML: {error}") from None
    return documents


def _node(event: Any, events: Iterator[Any], file: str, depth: int) -> Node:
    where = f"{file}:{event.start_mark.line + 1}"
    if isinstance(event, yaml.AliasEvent) or event.tag is not None:
        raise RuleError(f"{where}: YAML aliases and tags are not allowed")
    if isinstance(event, yaml.ScalarEvent):
        return Text.at(event.value, where)
    if depth > MAX_NESTING:
        raise RuleError(f"{where}: nested more than {MAX_NESTING} deep")
    nodes = []
    while not isinstance(inner := next(events), yaml.CollectionEndEvent):
        nodes.append(_node(inner, events, file, depth + 1))
    if isinstance(event, yaml.SequenceStartEvent):
        return new_items(where, nodes)
    fields = new_fields(where)
    for key, value in zip(map(as_text, nodes[::2]), nodes[1::2], strict=True):
        if key in fields:
            raise fault(key, f"'{key}' is given twice")
        fields[key] = value
    return fields
