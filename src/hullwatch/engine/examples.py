"""Reads the worked examples of an edition and builds a fleet from them, a ship for each."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import polars as pl

from hullwatch.documents import (
    Fields,
    Text,
    as_fields,
    as_text,
    fault,
    new_fields,
    read_documents,
    suggestion,
)
from hullwatch.engine.binding import BoundEdition
from hullwatch.engine.evaluation import GIVEN, IS_GIVEN
from hullwatch.engine.frames import SET_ASIDE, Fleet
from hullwatch.engine.library import RuleLibrary
from hullwatch.engine.modules import EXAMPLES_SUFFIX
from hullwatch.schema import DTYPES, lineage, load_schemas, typed_value

DEFAULT_TOLERANCE = 5e-4

_KEYS = ("title", "subject", "given", "rows", "expect", "tolerance", "editions", "cases", "source")
_BLANKS = ("", "null", "~")


@dataclass(frozen=True)
class Example:
    where: str
    subject: str
    given: Fields
    rows: Fields
    expect: Fields
    tolerance: float


def read_examples(library: RuleLibrary, edition_id: str, overlay: str = "") -> list[Example]:
    """Those of the edition's own and shared modules, or only those of an overlay."""
    files = library.files
    names = [overlay] if overlay else library.stack(edition_id).layer_files
    if not overlay:
        names += files.names(edition_id, EXAMPLES_SUFFIX)
        for shared in [name for name in names if not name.startswith(f"{edition_id}/")]:
            stem, folder = shared.removesuffix("yaml"), shared.rpartition("/")[0]
            names += [n for n in files.names(folder, EXAMPLES_SUFFIX) if n.startswith(stem)]
    return [
        example
        for name in dict.fromkeys(names)
        for module in read_documents(files.read(name), files.label(name))
        for node in module.listed("examples")
        for example in _cases(as_fields(node), _inherited(module), edition_id)
    ]


def _inherited(module: Fields) -> Fields:
    fields = new_fields(module.where)
    if subject := module.maybe("subject"):
        fields.put("subject", subject)
    return fields


def _cases(fields: Fields, outer: Fields, edition_id: str) -> Iterator[Example]:
    merged = new_fields(fields.where, outer, fields.only(_KEYS))
    for key in ("given", "rows"):
        merged.put(key, new_fields(fields.where, outer.fields(key), fields.fields(key)))
    if "editions" in merged and edition_id not in merged.texts("editions"):
        return
    subject = merged.maybe("subject") or Text.at("ships", fields.where)
    if subject not in load_schemas():
        raise fault(subject, f"there is no table '{subject}'{suggestion(subject, load_schemas())}")
    if expect := fields.fields("expect"):
        tolerance = merged.number("tolerance") or DEFAULT_TOLERANCE
        given, rows = merged.fields("given"), merged.fields("rows")
        yield Example(fields.where, str(subject), given, rows, expect, tolerance)
    elif "cases" not in fields:
        raise fault(fields, "an example needs 'expect' or 'cases'")
    for case in fields.listed("cases"):
        yield from _cases(as_fields(case), merged, edition_id)


def example_fleet(rules: BoundEdition, examples: Sequence[Example]) -> Fleet:
    """Ship "0" is the first example, and so on. Each one's own row comes first in its tables."""
    builder = _FleetBuilder(rules)
    for number, example in enumerate(examples):
        builder.add(str(number), example)
    return {
        table: pl.DataFrame(rows, schema={"ship": pl.String, **builder.dtypes[table]})
        for table, rows in builder.rows.items()
    }


class _FleetBuilder:
    def __init__(self, rules: BoundEdition) -> None:
        self._rules = rules
        self.rows: dict[str, list[dict[str, Any]]] = defaultdict(list, ships=[])
        self.dtypes: dict[str, dict[str, pl.DataType]] = defaultdict(dict)

    def add(self, ship: str, example: Example) -> None:
        tables = lineage(example.subject)
        own = {table: {"ship": ship} for table in tables}
        for name, value in example.given.items():
            table, bare = self._owner(name, tables)
            self._set(own[table], table, bare, as_text(value))
        keys: dict[str, Any] = {}
        for table in tables:
            keys |= {
                name: own[table][name] for name in load_schemas()[table].key if name in own[table]
            }
        for table in reversed(tables):
            self._append(table, own[table], keys, 0)
            keys |= {name: own[table][name] for name in load_schemas()[table].key}
        for table_name in example.rows:
            if table_name not in load_schemas():
                raise fault(table_name, f"there is no table '{table_name}'")
            table = str(table_name)
            for number, node in enumerate(example.rows.listed(table), start=table in tables):
                row = {"ship": ship}
                for name, value in as_fields(node).items():
                    self._set(row, table, self._owner(name, (table,))[1], as_text(value))
                parent_key = load_schemas()[lineage(table)[1]].key
                inherited = {name: keys[name] for name in parent_key if name in keys}
                self._append(table, row, inherited, number)

    def _append(self, table: str, row: dict[str, Any], keys: dict[str, Any], number: int) -> None:
        """Key columns that the example leaves out are its parent's, or else a running number."""
        schema = load_schemas()[table]
        parent_key = load_schemas()[schema.parent].key if schema.parent else ()
        for name in schema.key:
            column = schema.columns[name]
            self.dtypes[table][name] = column.dtype
            serial = Text.at(str(1 if name in parent_key else number + 1), "")
            fallback = None if column.optional else typed_value(serial, column.type)
            row.setdefault(name, keys.get(name, fallback))
        self.rows[table].append(row)

    def _owner(self, name: Text, tables: Sequence[str]) -> tuple[str, str]:
        prefix, _, bare = name.rpartition(".")
        offered: list[str] = []
        for table in tables:
            if prefix in ("", table):
                if bare in load_schemas()[table].columns or (table, bare) in self._rules.quantities:
                    return table, bare
                offered += load_schemas()[table].columns
        offered += [known for table, known in self._rules.quantities if table in tables]
        raise fault(
            name, f"'{name}' is no input or quantity of {tables[0]}{suggestion(name, offered)}"
        )

    def _set(self, row: dict[str, Any], table: str, name: str, text: Text) -> None:
        dtypes = self.dtypes[table]
        if column := load_schemas()[table].columns.get(name):
            kind = column.type
            if text == "set_aside":
                row[SET_ASIDE] = row.get(SET_ASIDE, ",") + f"{name},"
                dtypes[SET_ASIDE] = pl.String()
                return
            if column.choices and text not in (*column.choices, *_BLANKS):
                raise fault(text, f"'{text}' is not a value of {name}")
        else:
            kind = self._rules.quantities[table, name].type
            kind = kind if kind in DTYPES else "number"
            row[IS_GIVEN + name], dtypes[IS_GIVEN + name] = True, pl.Boolean()
            name = GIVEN + name
        row[name], dtypes[name] = None if text in _BLANKS else typed_value(text, kind), DTYPES[kind]
