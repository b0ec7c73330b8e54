"""What each section of a book has become in the product."""

import csv
import io
import re
from dataclasses import dataclass

from hullwatch.engine.library import RuleLibrary
from hullwatch.errors import RuleError

STATES = ("computed", "checklist", "supplied", "blocked", "documentary", "pending")
_COLUMNS = ["section", "subject", "state", "detail"]


@dataclass(frozen=True)
class Section:
    edition: str
    section: str
    subject: str
    state: str
    detail: str


def read_coverage(library: RuleLibrary, edition_id: str) -> list[Section]:
    """In the book's order. An edition inherits the sections that it does not restate."""
    sections = []
    for name in library.files.names(f"{edition_id}/coverage", ".csv"):
        reader = csv.reader(io.StringIO(library.files.read(name)))
        if next(reader, None) != _COLUMNS:
            raise RuleError(f"{name}:1: the columns must be {', '.join(_COLUMNS)}")
        for row in filter(None, reader):
            if len(row) != len(_COLUMNS) or row[2] not in STATES:
                cause = f"a row has four cells, and its state is one of {', '.join(STATES)}"
                raise RuleError(f"{name}:{reader.line_num}: {cause}")
            sections.append(Section(edition_id, *row))
    if parent := library.info(edition_id).extends:
        restated = {section.section for section in sections}
        sections += [
            Section(edition_id, old.section, old.subject, old.state, old.detail)
            for old in read_coverage(library, parent)
            if old.section not in restated
        ]
    return sorted(sections, key=_book_order)


def _book_order(section: Section) -> tuple[bool, str]:
    padded = re.sub(r"\d+", lambda number: number[0].zfill(5), section.section)
    return section.section.startswith("Guidance"), padded.replace("App", "~App")
