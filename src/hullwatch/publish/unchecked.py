"""What a ship's report does not vouch for: lacking inputs, unrecorded parts, chapters not held."""

import re
from collections import Counter

import polars as pl

from hullwatch.publish.document import Block, Cell, Column, Fold, Heading, Row, Table, Text
from hullwatch.publish.dossier import Dossier
from hullwatch.publish.wording import counted
from hullwatch.schema import lineage, load_schemas

TITLES_SHOWN = 3

_STATE_COLUMNS = {
    "Covered": ("computed", "checklist", "supplied"),
    "Not covered": ("blocked", "pending"),
    "Nothing to compute": ("documentary",),
}


def missing_inputs(dossier: Dossier) -> pl.DataFrame:
    """Each lacking input, with the number and titles of the findings that wait for it."""
    waiting = dossier.findings.filter(status="not_assessed")
    return (
        waiting.select("title", "table", input=pl.col("missing").str.split("\n"))
        .explode("input")
        .group_by("input")
        .agg(pl.col("table").min(), findings=pl.len(), titles=pl.col("title").unique().sort())
        .sort("findings", "input", descending=[True, False])
    )


def describe_input(name: str, wanted_by: str = "ships") -> Cell:
    schemas = load_schemas()
    if name in schemas:
        return Cell(f"The table {name}", schemas[name].about)
    for table in (*lineage(wanted_by), *schemas):
        if column := schemas[table].columns.get(name):
            return Cell(f"{name}, in {table}", column.about)
    return Cell(name)


def not_assessed(dossier: Dossier) -> list[Block]:
    blocks: list[Block] = []
    rows: list[Row] = [
        [describe_input(name, table), f"{count:,}", _some(titles)]
        for name, table, count, titles in missing_inputs(dossier).rows()
    ]
    if rows:
        columns = [
            Column("Input to supply", 4),
            Column("Findings", 1, True),
            Column("Checks that wait for it", 5),
        ]
        blocks.append(Table(columns, rows, "A finding may wait for several inputs."))
    if unrecorded := _unrecorded(dossier):
        lead = "Not on record, so not checked, though the rules cover them where a ship has them"
        blocks.append(Text(f"{lead}: {'; '.join(unrecorded)}."))
    return blocks or [Text("Every check that applies had its inputs.")]


def chapters(dossier: Dossier) -> list[Block]:
    lead = (
        "Sections of each book, by what Hullwatch does with them. A covered section gives findings "
        "only for parts on record. Other parts of the society's rules were not looked at."
    )
    blocks: list[Block] = [Text(lead, small=True)]
    for part in dossier.parts:
        info = part.assessment.rules.edition.info
        sections = dossier.coverage(info.id)
        blocks += [Heading(f"{info.title} ({info.id})"), *(Text(n, small=True) for n in info.notes)]
        states: dict[str, Counter[str]] = {}
        subjects: dict[str, list[str]] = {}
        for section in sections:
            states.setdefault(_chapter(section.section), Counter())[section.state] += 1
            subjects.setdefault(_chapter(section.section), []).append(section.subject)
        rows: list[Row] = [
            [
                chapter,
                _some(subjects[chapter]),
                *(str(sum(found[s] for s in group) or "") for group in _STATE_COLUMNS.values()),
            ]
            for chapter, found in states.items()
        ]
        if rows:
            columns = [
                Column("Chapter", 2),
                Column("Subjects", 6),
                *(Column(title, 1, True) for title in _STATE_COLUMNS),
            ]
            blocks.append(Table(columns, rows))
        left = [
            [s.section, s.subject, s.detail]
            for s in sections
            if s.state in _STATE_COLUMNS["Not covered"]
        ]
        if left:
            table = Table([Column("Section"), Column("Subject", 2), Column("Why", 2)], left)
            blocks.append(
                Fold(Cell(f"{counted(len(left), 'section')} not covered"), [table], printed=False)
            )
    return blocks


def _unrecorded(dossier: Dossier) -> list[str]:
    """Titles of the tables with checks but no rows. A lacking parent speaks for its children."""
    frames, schemas = dossier.parts[0].assessment.frames, load_schemas()
    checked = {
        part.assessment.rules.checks[name].check.subject
        for part in dossier.parts
        for name in part.checks
    }
    empty = {table for table in checked if dossier.ship not in frames.rows(table)["ship"]}
    return sorted(schemas[table].title for table in empty if schemas[table].parent not in empty)


def _chapter(section: str) -> str:
    chapter = re.match(r".*?\bCh \d+|(Sec|App) \d+|\d+", section)
    return chapter[0] if chapter else section


def _some(titles: list[str]) -> str:
    rest = len(titles) - TITLES_SHOWN
    return "; ".join(titles[:TITLES_SHOWN]) + (f"; and {rest} more" if rest > 0 else "")
