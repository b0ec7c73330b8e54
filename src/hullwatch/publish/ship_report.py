"""One ship's report: verdict first, evidence under it."""

from collections.abc import Mapping
from datetime import date
from typing import Any

import polars as pl

from hullwatch.publish.batch import ReportSet
from hullwatch.publish.document import (
    Block,
    Cell,
    Column,
    Facts,
    Fold,
    Heading,
    Plots,
    Report,
    Row,
    Section,
    Table,
    Text,
    Tile,
)
from hullwatch.publish.dossier import Dossier
from hullwatch.publish.finding_tables import FindingTables
from hullwatch.publish.hull_condition import hull_condition, repair_blocks
from hullwatch.publish.quality_report import reject_table
from hullwatch.publish.strength_plots import gz_plots, section_plots
from hullwatch.publish.unchecked import chapters, not_assessed
from hullwatch.publish.wording import TONE_LABELS, counted, number, words

REJECTS_SHOWN = 20

_PARTICULARS = {
    "contract_date": ("Contract", ""),
    "build_date": ("Built", ""),
    "navigation": ("Navigation", ""),
    "gross_tonnage": ("Gross tonnage", ""),
    "deadweight_t": ("Deadweight", "t"),
    "displacement_t": ("Displacement", "t"),
    "rule_length_m": ("Rule length", "m"),
    "breadth_m": ("Breadth", "m"),
    "depth_m": ("Depth", "m"),
    "draught_m": ("Draught", "m"),
    "block_coefficient": ("Block coefficient", ""),
    "speed_kn": ("Speed", "kn"),
    "wastage_profile": ("Wastage profile", ""),
}
_EQUIPMENT_CHECKS = (
    *("anchor.count", "anchor.mass", "anchor.total_mass", "chain.diameter", "chain.length"),
    *("tow_line.length", "tow_line.strength"),
    *("mooring_line.number", "mooring_line.length", "mooring_line.strength"),
)
_KEY = (
    ("Class", "A requirement of the rules, or a limit stated on the survey record."),
    ("Reference", "From the nearest edition held, which is not known to bind this ship."),
    ("Guidance", "The society's advice, not a condition of class."),
    ("Screen", "A test of Hullwatch's own, not the society's."),
)


def ship_report(dossier: Dossier, repairs: pl.DataFrame, reports: ReportSet) -> Report:
    tables, ship = FindingTables(dossier), dossier.particulars
    identity = f"IMO {dossier.ship}" if ship.get("imo") else f"Ship {dossier.ship}"
    society = f"{ship['society']} class" if ship.get("society") else "Society not recorded"
    formats = {"PDF": "pdf"} if reports.pdf else {}
    formats |= {"Workbook": "xlsx", "JSON": "json"}
    links = [("← Fleet", reports.fleet_page)] if reports.fleet_page else []
    links += [(label, reports.ship_key(dossier.ship, suffix)) for label, suffix in formats.items()]
    anchors = {"not_assessed": "#not-assessed", "pass": "#findings"}
    subtitle = [
        identity,
        words(ship.get("ship_type")),
        society,
        *dossier.editions,
        f"{reports.day}",
    ]
    return Report(
        kind="Ship report",
        title=dossier.name,
        subtitle=" · ".join(filter(None, subtitle)),
        verdict=_verdict(dossier, reports.day),
        tiles=[
            Tile(f"{count:,}", TONE_LABELS[tone], tone, anchors.get(tone, "#actions"))
            for tone, count in dossier.counts.items()
        ],
        sections=[
            Section("actions", "Actions", tables.actions()),
            Section("particulars", "Particulars", [_particulars(dossier)]),
            Section("equipment", "Equipment", _equipment(dossier, tables)),
            Section("hull", "Hull condition", hull_condition(dossier)),
            Section("repairs", "Repair list", repair_blocks(dossier, repairs, reports.day)),
            Section("strength", "Hull girder", _strength(dossier, tables)),
            Section("stability", "Stability", _stability(dossier, tables)),
            Section("not-assessed", "Not assessed", not_assessed(dossier) + _rejects(dossier)),
            Section("findings", "All findings", tables.by_input_table()),
            Section("working", "Working", tables.workings()),
            Section("coverage", "Rules covered", chapters(dossier)),
            Section("record", "Record", _record(dossier, reports)),
        ],
        stamp=reports.stamp,
        links=links,
    )


def _verdict(dossier: Dossier, today: date) -> Cell:
    counts = dossier.counts
    headlines = {
        "fail": f"Action needed: {counted(counts['fail'], 'failure')} against class requirements",
        "shortfall": f"{counted(counts['shortfall'], 'shortfall')} to review",
        "monitor": f"{counted(counts['monitor'], 'finding')} to watch",
        "refer": f"{counted(counts['refer'], 'finding')} to refer to the society",
        "not_assessed": "Incomplete: no fault found, but data is lacking",
        "pass": "No fault found in what was checked",
    }
    judged = sum(counts[tone] for tone in ("fail", "shortfall", "monitor", "pass"))
    tone = next((tone for tone, count in counts.items() if count), "not_assessed")
    notes = [f"{judged:,} of {counted(dossier.findings.height, 'finding')} could be judged."]
    if counts["not_assessed"]:
        notes.append(f"{counts['not_assessed']:,} cannot be until more data is given.")
    if reference := dossier.findings.filter(basis="reference").height:
        rest = counted(reference, "rests", "rest")
        notes.append(f"{rest} on reference rules, not known to bind this ship.")
    if dossier.readings.is_empty():
        notes.append("No thickness gaugings are on record.")
    overdue = dossier.readings.filter(pl.col("status") != "fail", pl.col("renewal_due") <= today)
    if elements := overdue["element"].n_unique():
        notes.append(
            f"By our forecast {counted(elements, 'element')} fell due for renewal since gauging."
        )
    if aside := dossier.rejects.filter(pl.col("scope").is_in(["row", "cell"])).height:
        notes.append(
            f"{counted(aside, 'row or cell', 'rows or cells')} of its data could not be used."
        )
    if not judged:
        return Cell("Nothing could be judged", " ".join(notes), "not_assessed")
    return Cell(headlines[tone], " ".join(notes), tone)


def _particulars(dossier: Dossier) -> Facts:
    ship: Mapping[str, Any] = dossier.particulars
    pairs = []
    for name, (label, unit) in _PARTICULARS.items():
        if (value := ship.get(name)) is not None:
            text = number(value, 6) if isinstance(value, float) else words(str(value))
            pairs.append((label, f"{text} {unit}".strip()))
        elif name in ("contract_date", "build_date"):
            pairs.append((label, "Not recorded"))
    return Facts(pairs)


def _equipment(dossier: Dossier, tables: FindingTables) -> list[Block]:
    place = pl.col("check").cast(pl.Enum(_EQUIPMENT_CHECKS))
    found = dossier.findings.filter(pl.col("check").is_in(_EQUIPMENT_CHECKS))
    if found.is_empty():
        return []
    numeral = dossier.rows("ships", ["equipment_number"]).item()
    lead = f"Required against fitted, for equipment number {number(numeral, 5)}."
    return [
        Text(lead if numeral else "Required against fitted. The equipment number is not known."),
        tables.table(found.sort(place, maintain_order=True)),
    ]


def _strength(dossier: Dossier, tables: FindingTables) -> list[Block]:
    plots = section_plots(dossier)
    found = dossier.findings.filter(table="hull_sections").drop_nulls("required")
    return [Plots(plots), tables.table(found)] if plots else []


def _stability(dossier: Dossier, tables: FindingTables) -> list[Block]:
    plots = gz_plots(dossier)
    found = dossier.findings.filter(table="loading_conditions").drop_nulls("required")
    return [Plots(plots), tables.table(found)] if plots else []


def _rejects(dossier: Dossier) -> list[Block]:
    if dossier.rejects.is_empty():
        return []
    return [Heading("Data set aside or doubted"), reject_table(dossier.rejects, REJECTS_SHOWN)]


def _record(dossier: Dossier, reports: ReportSet) -> list[Block]:
    files = Table(
        [Column("File", 2), Column("SHA-256", 4)], dossier.files.select("file", "sha256").rows()
    )
    key: list[Row] = [[Cell("", tags=[tag]), meaning] for tag, meaning in _KEY]
    return [
        Facts(reports.about(dossier.editions), wide=True),
        Fold(Cell(f"{counted(dossier.files.height, 'input file')} of this ship"), [files]),
        Heading("What a finding rests on"),
        Table([Column("Mark"), Column("Meaning", 4)], key),
    ]
