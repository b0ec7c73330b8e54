"""Turns merged module entries into the model."""

import re

from hullwatch.documents import Fields, Text, as_date, as_fields, as_flag, as_number, fault
from hullwatch.engine.budget import Budget
from hullwatch.engine.expansion import MAX_WRITTEN_OUT_NODES, expand_calls, read_functions
from hullwatch.engine.formula import Formula, parse_formula
from hullwatch.engine.model import (
    BASES,
    COMPARISONS,
    FORCES,
    Check,
    Citation,
    Constant,
    Edition,
    EditionInfo,
    Quantity,
)
from hullwatch.engine.modules import VERDICT_KEYS, Entry, ModuleStack
from hullwatch.engine.notes import read_notes
from hullwatch.engine.on_demand import OnDemand
from hullwatch.engine.table_files import MAX_CELLS_IN_EDITION, build_table
from hullwatch.schema import load_schemas

_INFO_KEYS = (
    *("title", "society", "book", "contracts_from", "contracts_until", "scope"),
    *("supplements", "extends", "notes", "wording_changes"),
)


def build_info(edition_id: str, fields: Fields, parent: EditionInfo | None) -> EditionInfo:
    fields.only(_INFO_KEYS)
    parent = parent or EditionInfo("", book=edition_id)
    wording = [as_fields(n).only(("clause", "text")) for n in fields.listed("wording_changes")]
    societies = load_schemas()["ships"].columns["society"].choices
    return EditionInfo(
        id=edition_id,
        title=fields.text("title", edition_id),
        society=fields.choice("society", societies, parent.society),
        book=fields.text("book", parent.book),
        contracts_from=fields.day("contracts_from"),
        contracts_until=fields.day("contracts_until"),
        scope=_formula(fields, "scope") or parent.scope,
        supplements=fields.text("supplements", parent.supplements),
        extends=parent.id,
        notes=tuple(note.text for note in read_notes(fields)),
        wording_changes=tuple((item.text("clause"), item.text("text")) for item in wording),
    )


def build_edition(info: EditionInfo, stack: ModuleStack) -> Edition:
    entries = stack.entries
    functions = read_functions(entries["functions"].values())
    nodes = Budget(MAX_WRITTEN_OUT_NODES, "written out, the functions are too long in all")
    cells = Budget(MAX_CELLS_IN_EDITION, "the edition's tables are too large in all")
    constants, tables, checks = (
        {name: entry for (_, name), entry in entries[kind].items()}
        for kind in ("constants", "tables", "checks")
    )
    quantities = entries["quantities"]
    return Edition(
        info=info,
        constants=OnDemand(constants, lambda name: _constant(constants[name])),
        tables=OnDemand(
            tables, lambda name: build_table(tables[name].name, tables[name].fields, cells)
        ),
        quantities=OnDemand(
            quantities, lambda key: expand_calls(_quantity(quantities[key]), functions, nodes)
        ),
        checks=OnDemand(checks, lambda name: expand_calls(_check(checks[name]), functions, nodes)),
        subjects={name: entry.subject for name, entry in checks.items()},
        files=stack.files,
    )


def _formula(fields: Fields, key: str) -> Formula | None:
    text = fields.maybe(key)
    return parse_formula(text) if text else None


def _plain_name(name: Text) -> str:
    if not name.isidentifier():
        raise fault(name, f"'{name}' cannot be used in a formula; use letters, digits and _")
    return str(name)


def _constant(entry: Entry) -> Constant:
    fields, text = entry.fields, entry.fields.need("value")
    is_date, is_flag = re.fullmatch(r"\d{4}-\d\d-\d\d", text), text.lower() in ("true", "false")
    return Constant(
        name=_plain_name(entry.name),
        value=as_date(text) if is_date else as_flag(text) if is_flag else as_number(text),
        title=fields.text("title"),
        clause=fields.text("clause"),
        notes=read_notes(fields),
        where=entry.name.where,
    )


def _quantity(entry: Entry) -> Quantity:
    fields, name = entry.fields, entry.name
    # Hiding a column is allowed, or a column added later would break users' rule files.
    if fields.flag("or_declared") and name not in load_schemas()[entry.subject].columns:
        raise fault(name, f"'{name}' has 'or_declared' but is no column of {entry.subject}")
    return Quantity(
        name=_plain_name(name),
        subject=entry.subject,
        formula=parse_formula(fields.need("formula")),
        or_declared=fields.flag("or_declared"),
        title=fields.text("title"),
        clause=fields.text("clause"),
        notes=read_notes(fields),
        where=name.where,
    )


def _check(entry: Entry) -> Check:
    fields, name = entry.fields, entry.name
    verdicts = [key for key in VERDICT_KEYS if key in fields]
    if len(verdicts) != 1:
        raise fault(name, f"check {name} needs exactly one of {', '.join(VERDICT_KEYS)}")
    comparison = verdicts[0]
    if not fields.text("clause"):
        raise fault(name, f"check {name} needs a 'clause'")
    applies = [*fields.texts("module_applies"), *fields.texts("applies")]
    return Check(
        id=str(name),
        subject=entry.subject,
        title=fields.text("title", name),
        clause=fields.text("clause"),
        unit=fields.text("unit"),
        force=fields.choice("force", FORCES, "class"),
        applies=tuple(dict.fromkeys(map(parse_formula, applies))),
        comparison=comparison,
        actual=parse_formula(fields.need("actual")) if comparison in COMPARISONS else None,
        limit=None if comparison == "checklist" else parse_formula(fields.need(comparison)),
        refer_if=_formula(fields, "refer_if"),
        refer_because=fields.text("refer_because", "The book leaves this case to the society."),
        fail_if=_formula(fields, "fail_if"),
        monitor_if=_formula(fields, "monitor_if"),
        show=tuple(map(parse_formula, fields.texts("show"))),
        per=tuple(map(parse_formula, fields.texts("per"))),
        cited_as=tuple(_citation(as_fields(node)) for node in fields.listed("cited_as")),
        notes=read_notes(fields),
        where=name.where,
    )


def _citation(fields: Fields) -> Citation:
    fields.only(("when", "clause", "force", "basis"))
    return Citation(
        when=parse_formula(fields.need("when")),
        clause=fields.text("clause"),
        force=fields.choice("force", FORCES),
        basis=fields.choice("basis", BASES),
    )
