"""The input tables, as described in data/tables."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import cache
from importlib.resources import files
from pathlib import Path

import polars as pl

from hullwatch.documents import (
    Fields,
    Text,
    as_date,
    as_fields,
    as_flag,
    as_number,
    fault,
    read_documents,
    suggestion,
)
from hullwatch.engine.formula import Formula, parse_formula

Value = float | int | str | bool | date

DTYPES: Mapping[str, pl.DataType] = {
    "number": pl.Float64(),
    "integer": pl.Int64(),
    "text": pl.String(),
    "date": pl.Date(),
    "flag": pl.Boolean(),
}
_ADDITION_KEYS = ("table", "columns", "plausible", "links")
_TABLE_KEYS = ("title", "about", "key", "parent", "dated_by", "measured", "placeholder", "implied")
_COLUMN_KEYS = (
    *("type", "choices", "synonyms", "min", "above", "max"),
    *("default", "optional", "aliases", "about"),
)


@dataclass(frozen=True)
class Column:
    name: str
    type: str
    about: str = ""
    choices: tuple[str, ...] = ()
    synonyms: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    min: float | None = None
    above: float | None = None
    max: float | None = None
    default: Value | None = None
    optional: bool = False
    aliases: tuple[str, ...] = ()

    @property
    def dtype(self) -> pl.DataType:
        return DTYPES[self.type]


@dataclass(frozen=True)
class Plausibility:
    holds: Formula
    blames: tuple[str, ...]
    reason: str
    doubt: bool


@dataclass(eq=False)
class Table:
    name: str
    title: str
    about: str
    key: tuple[str, ...]
    parent: str | None
    dated_by: str | None = None
    measured: tuple[str, ...] = ()
    placeholder: bool = False
    implied: bool = False
    columns: dict[str, Column] = field(default_factory=dict)
    links: dict[str, tuple[str, ...]] = field(default_factory=dict)
    plausible: list[Plausibility] = field(default_factory=list)


_SHIP_KEYS = (
    Column("imo", "text", "IMO number", aliases=("imo number", "imo no")),
    Column("ship_id", "text", "Your own id, for a ship with no IMO number"),
)
_REMOVED = Column("removed", "flag", "The part has been taken off the ship", default=False)


def data_folder() -> Path:
    return Path(str(files("hullwatch.data")))


@cache
def load_schemas() -> Mapping[str, Table]:
    """Every table by name, the ships first."""
    documents = [
        document.only(_ADDITION_KEYS + _TABLE_KEYS)
        for path in sorted((data_folder() / "tables").glob("*.yaml"))
        for document in read_documents(path.read_text("utf-8"), f"tables/{path.name}")
    ]
    documents.sort(key=lambda doc: ("key" not in doc, doc.need("table") != "ships"))
    tables: dict[str, Table] = {}
    for document in documents:
        name = document.need("table")
        if "key" in document:
            if name in tables:
                raise fault(name, f"table '{name}' is defined twice")
            tables[str(name)] = _new_table(document)
        elif name not in tables:
            raise fault(name, f"table '{name}' has no 'key'{suggestion(name, tables)}")
        _add_to(tables[name], document)
    for table in tables.values():
        if table.parent and table.key and not table.dated_by and table.name != "checklist":
            table.columns.setdefault("removed", _REMOVED)
    for document in documents:
        _check_references(tables[document.need("table")], document, tables)
    return tables


@cache
def lineage(table: str) -> tuple[str, ...]:
    """The table, then its parents up to the ships."""
    parent = load_schemas()[table].parent
    return (table, *lineage(parent)) if parent else (table,)


def typed_value(text: Text, kind: str) -> Value:
    if kind == "integer":
        return int(as_number(text))
    if kind == "number":
        return as_number(text)
    if kind == "flag":
        return as_flag(text)
    return as_date(text) if kind == "date" else str(text)


def _names(fields: Fields, key: str) -> tuple[str, ...]:
    return tuple(map(str, fields.texts(key)))


def _new_table(document: Fields) -> Table:
    name = str(document.need("table"))
    return Table(
        name=name,
        title=document.text("title", name),
        about=document.text("about"),
        key=_names(document, "key"),
        parent=None if name == "ships" else document.text("parent", "ships"),
        dated_by=document.text("dated_by") or None,
        measured=_names(document, "measured"),
        placeholder=document.flag("placeholder"),
        implied=document.flag("implied"),
        columns={column.name: column for column in _SHIP_KEYS if name == "ships"},
    )


def _add_to(table: Table, document: Fields) -> None:
    for name, node in document.fields("columns").items():
        if name in table.columns or name in ("ship", "imo", "ship_id"):
            raise fault(name, f"column '{name}' of {table.name} is defined twice")
        table.columns[str(name)] = _column(str(name), as_fields(node).only(_COLUMN_KEYS))
    links = document.fields("links")
    table.links.update({str(target): _names(links, target) for target in links})
    for node in document.listed("plausible"):
        rule = as_fields(node).only(("holds", "blames", "reason", "doubt"))
        holds = parse_formula(rule.need("holds"))
        table.plausible.append(
            Plausibility(holds, _names(rule, "blames"), rule.text("reason"), rule.flag("doubt"))
        )


def _column(name: str, fields: Fields) -> Column:
    choices = _names(fields, "choices")
    kind = fields.choice("type", DTYPES, "text" if choices else "number")
    default = fields.maybe("default")
    if choices and default is not None and default not in choices:
        raise fault(default, f"the default '{default}' is not among the choices")
    synonyms = fields.fields("synonyms")
    return Column(
        name=name,
        type=kind,
        about=fields.text("about"),
        choices=choices,
        synonyms={str(choice): _names(synonyms, choice) for choice in synonyms},
        min=fields.number("min"),
        above=fields.number("above"),
        max=fields.number("max"),
        default=None if default is None else typed_value(default, kind),
        optional=fields.flag("optional"),
        aliases=_names(fields, "aliases"),
    )


def _check_references(table: Table, document: Fields, tables: Mapping[str, Table]) -> None:
    used = [*table.key, *table.measured, *filter(None, [table.dated_by])]
    used += [name for names in table.links.values() for name in names]
    used += [name for rule in table.plausible for name in rule.blames]
    for name in used:
        if name not in table.columns:
            raise fault(document, f"{table.name} has no column '{name}'")
    for other in filter(None, [table.parent, *table.links]):
        if other not in tables:
            raise fault(document, f"there is no table '{other}'")
        key = tables[other].key
        if other == table.parent and table.key[: len(key)] != key:
            raise fault(document, f"the key of {table.name} must start with that of {other}")
        if len(table.links.get(other, key)) != len(key):
            raise fault(document, f"the link to {other} needs a column for each of {key}")
