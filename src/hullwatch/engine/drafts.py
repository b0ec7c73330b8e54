"""Catches the slip that would make a draft seem to change nothing."""

from collections.abc import Collection

from hullwatch.documents import fault, suggestion
from hullwatch.engine.binding import BoundEdition
from hullwatch.engine.modules import ModuleStack
from hullwatch.engine.terms import reach

_KINDS = {"constants": "constant", "tables": "table", "quantities": "quantity"}


def refuse_idle_additions(
    rules: BoundEdition, stack: ModuleStack, draft: str, inherited: Collection[tuple[str, ...]]
) -> None:
    """A new rule that nothing reads is most likely an old one misspelt, or of another table."""
    added = [
        (kind, subject, entry.name)
        for kind in _KINDS
        for (subject, name), entry in stack.entries[kind].items()
        if entry.file == draft and (kind, subject, name) not in inherited
    ]
    read = _read_rules(rules) if added else set()
    for kind, subject, name in added:
        if (_KINDS[kind], subject, name) not in read:
            hint = suggestion(name, (old for of, _, old in inherited if of in _KINDS))
            if others := [key for key in inherited if key[0] in _KINDS and key[2] == name]:
                of, table, _ = others[0]
                hint = f"; the edition has it under '{of}'" + (table and f", with subject {table}")
            raise fault(name, f"nothing reads the new {_KINDS[kind]} '{name}'{hint}")


def _read_rules(rules: BoundEdition) -> set[tuple[str, str, str]]:
    roots = [term.args[0] for term in rules.quantities.values()]
    notes = [note for term in rules.quantities.values() for note in term.notes]
    for bound in rules.checks.values():
        roots += [*bound.deciding_terms(), *bound.show, *bound.citations, *bound.per]
        notes += bound.notes
    read = set()
    for term in reach([*roots, *(note.when for note in notes if note.when)]):
        if term.op == "lookup":
            read.add(("table", "", term.detail[0].name))
        elif term.op in ("constant", "quantity"):
            read.add((term.op, term.subject if term.op == "quantity" else "", term.detail.name))
    return read
