"""Remarks that a rule adds to the findings it takes part in."""

from dataclasses import dataclass

from hullwatch.documents import Fields
from hullwatch.engine.formula import Formula, parse_formula


@dataclass(frozen=True)
class Note:
    text: str
    when: Formula | None = None


def read_notes(entry: Fields) -> tuple[Note, ...]:
    notes = []
    for node in entry.listed("notes"):
        if isinstance(node, Fields):
            node.only(("when", "text")).need("text")
            when = node.maybe("when")
            notes.append(Note(node.text("text"), parse_formula(when) if when else None))
        else:
            notes.append(Note(" ".join(str(node).split())))
    return tuple(notes)
