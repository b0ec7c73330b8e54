"""The data-quality report: what was read, what was set aside, and which inputs are lacking."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import polars as pl

from hullwatch.publish.batch import ReportSet, ShipSummary
from hullwatch.publish.document import (
    Block,
    Cell,
    Column,
    Facts,
    Report,
    Row,
    Section,
    Table,
    Text,
    Tile,
)
from hullwatch.publish.unchecked import describe_input
from hullwatch.publish.wording import counted, words

REJECTS_SHOWN, FILES_SHOWN, INPUTS_SHOWN = 2_000, 1_000, 25

_SCOPES = {
    "file": ("File refused", "fail"),
    "sheet": ("Sheet set aside", "fail"),
    "row": ("Row set aside", "shortfall"),
    "cell": ("Cell set aside", "shortfall"),
    "doubt": ("Doubted", "monitor"),
    "notice": ("Note", "not_assessed"),
}
_ROW_COUNTS = {
    "rows_read": "Rows read",
    "rows_stored": "Stored",
    "rows_held": "Already held",
    "rows_set_aside": "Set aside",
}


@dataclass(frozen=True)
class DataQuality:
    files: pl.DataFrame  # file, refused, the row counts, sha256
    rejects: pl.DataFrame  # the gravest first; perhaps not all
    causes: pl.DataFrame  # scope, cause, count, and one reason as an example

    def count(self, *scopes: str) -> int:
        return int(self.causes.filter(pl.col("scope").is_in(scopes))["count"].sum())


def lacking_inputs(ships: Sequence[ShipSummary]) -> pl.DataFrame:
    findings, waiting = Counter[str](), Counter[str]()
    for ship in ships:
        for name, count in ship["missing"].items():
            findings[name] += count
            waiting[name] += 1
    rows = [(name, count, waiting[name]) for name, count in findings.items()]
    schema = {"input": pl.String, "findings": pl.Int64, "ships": pl.Int64}
    return pl.DataFrame(rows, schema, orient="row").sort(-pl.col("findings"), "input")


def quality_report(
    quality: DataQuality, lacking: pl.DataFrame, editions: Sequence[str], reports: ReportSet
) -> Report:
    totals = {label: int(quality.files[name].sum()) for name, label in _ROW_COUNTS.items()}
    tiles = [Tile(f"{count:,}", label, link="#files") for label, count in totals.items()][:3]
    tiles += [
        Tile(f"{totals['Set aside']:,}", "Rows set aside", "shortfall", "#rejects"),
        Tile(f"{quality.count('cell'):,}", "Cells set aside", "shortfall", "#rejects"),
        Tile(f"{quality.count('doubt'):,}", "Doubted", "monitor", "#rejects"),
    ]
    formats = {"Workbook": "fleet.xlsx", "JSON": "data-quality.json"}
    return Report(
        kind="Data-quality report",
        title="Data quality",
        subtitle=reports.stamp,
        verdict=_verdict(quality),
        tiles=tiles,
        sections=[
            Section("rejects", "Set aside or doubted", _rejects(quality)),
            Section("lacking", "Inputs that would settle most", _lacking(lacking)),
            Section("files", "Files", [_files(quality.files)]),
            Section("record", "Record", [Facts(reports.about(editions), wide=True)]),
        ],
        stamp=reports.stamp,
        links=[("← Fleet", reports.fleet_page)]
        + [(label, f"{reports.folder}/{name}") for label, name in formats.items()],
    )


def reject_table(rejects: pl.DataFrame, most: int, searchable: bool = False) -> Table:
    shown = rejects.head(most).to_dicts()
    rows: list[Row] = [
        [
            _scope_cell(row["scope"]),
            Cell(
                row["file"],
                ", ".join(filter(None, [row["sheet"], row["row"] and f"row {row['row']}"])),
            ),
            Cell(row["column"] or "", row["ship"] or ""),
            row["value"] or "",
            row["reason"] or "",
        ]
        for row in shown
    ]
    widths = {"What": 1.7, "File": 2.3, "Column, ship": 1.8, "Value": 1.4, "Reason": 4}
    scopes = {row["scope"] for row in shown}
    return Table(
        [Column(*column) for column in widths.items()],
        rows,
        f"The first {most:,}. `hullwatch rejects` lists all." if rejects.height > most else "",
        searchable=searchable,
        groups={scope: label for scope, (label, _) in _SCOPES.items() if scope in scopes},
        row_groups=[[row["scope"]] for row in shown],
    )


def _scope_cell(scope: str) -> Cell:
    label, tone = _SCOPES.get(scope, (words(scope), "not_assessed"))
    return Cell(label, tone=tone)


def _verdict(quality: DataQuality) -> Cell:
    note = f"{counted(quality.files.height, 'file')} in this run."
    advice = f"{note} What is set aside takes no part in any finding: correct it and send it again."
    if refused := quality.count("file", "sheet"):
        return Cell(
            f"{counted(refused, 'file or sheet', 'files or sheets')} could not be read",
            advice,
            "fail",
        )
    if faults := quality.count("row", "cell"):
        return Cell(f"{counted(faults, 'fault')} in rows or cells to correct", advice, "shortfall")
    if doubts := quality.count("doubt"):
        return Cell(f"{counted(doubts, 'value')} kept but doubted", note, "monitor")
    return Cell("Nothing was set aside", note, "pass")


def _rejects(quality: DataQuality) -> list[Block]:
    if quality.causes.is_empty():
        return [Text("Nothing was set aside or doubted.")]
    rows: list[Row] = [
        [_scope_cell(scope), f"{count:,}", example or ""]
        for scope, _, count, example in quality.causes.rows()
    ]
    columns = [Column("What", 1.7), Column("Count", 1, True)]
    return [
        Table([*columns, Column("Reason, or an example of its kind", 8.5)], rows),
        Text("Each of them, with rows numbered as a spreadsheet shows them:"),
        reject_table(quality.rejects, REJECTS_SHOWN, searchable=True),
    ]


def _lacking(lacking: pl.DataFrame) -> list[Block]:
    rows: list[Row] = [
        [describe_input(name), f"{findings:,}", f"{ships:,}"]
        for name, findings, ships in lacking.head(INPUTS_SHOWN).rows()
    ]
    columns = [Column("Input to supply", 6), Column("Findings", 1, True), Column("Ships", 1, True)]
    note = "The workbook has the rest." if lacking.height > INPUTS_SHOWN else ""
    return [Table(columns, rows, note) if rows else Text("No finding waits for an input.")]


def _files(files: pl.DataFrame) -> Table:
    rows: list[Row] = [
        [
            Cell(row["file"], row["sha256"], tags=["Refused"] if row["refused"] else []),
            *(f"{row[name]:,}" for name in _ROW_COUNTS),
        ]
        for row in files.reverse().head(FILES_SHOWN).to_dicts()
    ]
    columns = [Column("File and SHA-256", 6), *(Column(t, 1, True) for t in _ROW_COUNTS.values())]
    note = (
        f"The latest {FILES_SHOWN:,}. The workbook has all." if files.height > FILES_SHOWN else ""
    )
    return Table(columns, rows, note, searchable=True)
