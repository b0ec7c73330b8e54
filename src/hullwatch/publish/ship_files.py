"""Renders ships to files. A pure function of its arguments: no database, store or clock."""

import json
from collections.abc import Iterator

import polars as pl

from hullwatch.engine.library import RuleLibrary
from hullwatch.publish.batch import RenderedShip, ReportSet, ShipBatch, ShipSummary
from hullwatch.publish.dossier import Dossier, dossiers
from hullwatch.publish.hull_condition import renewals_by_year, repairs_of
from hullwatch.publish.pages import render_html
from hullwatch.publish.pdf import render_pdf
from hullwatch.publish.ship_report import ship_report
from hullwatch.publish.unchecked import missing_inputs
from hullwatch.publish.workbook import render_workbook

_FINDING_COLUMNS = (
    *("status", "title", "subject", "comparison", "required", "actual", "unit", "margin"),
    *("force", "basis", "edition", "clause", "check", "survey_date", "missing", "notes"),
)


def render_ships(
    batch: ShipBatch, library: RuleLibrary, reports: ReportSet
) -> Iterator[RenderedShip]:
    """`library` holds the run's kept rules."""
    for dossier in dossiers(batch, library, reports.choice):
        repairs = repairs_of(dossier)
        report, page = (
            ship_report(dossier, repairs, reports),
            reports.ship_key(dossier.ship, "html"),
        )
        contents = {
            "json": _as_json(dossier, repairs, reports),
            "xlsx": _as_workbook(dossier, repairs, reports),
        }
        if reports.pdf:
            contents["pdf"] = render_pdf(report, reports.style, reports.run.started_at)
        # The page goes last, so that it never links to a file that is not there yet.
        contents["html"] = render_html(report, reports.style, page, "ship.html")
        files = {reports.ship_key(dossier.ship, kind): data for kind, data in contents.items()}
        yield RenderedShip(_summary(dossier, page), files)


def _summary(dossier: Dossier, page: str) -> ShipSummary:
    urgent = dossier.findings.filter(pl.col("status") != "pass").head(1).to_dicts()
    concern, missing = "", missing_inputs(dossier)
    for finding in urgent:
        part = "" if finding["table"] == "ships" else f": {finding['subject']}"
        concern = finding["title"] + part
        if finding["status"] == "not_assessed":
            concern = f"Needs {', '.join(missing['input'][:3])}".replace("_", " ")
    return ShipSummary(
        ship=dossier.ship,
        name=dossier.name,
        society=dossier.particulars.get("society") or "",
        ship_type=dossier.particulars.get("ship_type") or "",
        editions=dossier.editions,
        counts=dossier.counts,
        concern=concern,
        last_survey=str(dossier.readings["survey_date"].max() or ""),
        renewals=renewals_by_year(dossier),
        missing=dict(missing.select("input", "findings").rows()),
        page=page,
        fingerprint="",
    )


def _as_json(dossier: Dossier, repairs: pl.DataFrame, reports: ReportSet) -> bytes:
    lines = pl.col("missing", "notes").str.extract_all("[^\n]+")
    head = reports.provenance(dossier.editions) | {
        "ship": dossier.ship,
        "particulars": {
            name: value
            for name, value in sorted(dossier.particulars.items())
            if value is not None and not name.startswith("_")
        },
        "counts": dossier.counts,
    }
    lists = {
        "files": dossier.files.drop("ship"),
        "findings": dossier.findings.drop("tone").with_columns(lines),
        "repairs": repairs,
    }
    # polars writes the long lists many times quicker than the json module.
    members = [json.dumps(head, default=str, ensure_ascii=False)[1:-1]]
    members += [f'"{name}": {frame.write_json()}' for name, frame in lists.items()]
    return ("{" + ",\n".join(members) + "}\n").encode()


def _as_workbook(dossier: Dossier, repairs: pl.DataFrame, reports: ReportSet) -> bytes:
    sheets = {
        "Findings": dossier.findings.select(_FINDING_COLUMNS),
        "Readings": dossier.readings.drop("ship", "subject", "tone"),
        "Repairs": repairs.drop("ship"),
        "Set aside": dossier.rejects.drop("ship"),
        "Files": dossier.files.drop("ship"),
    }
    filled = {name: rows for name, rows in sheets.items() if rows.height or name == "Findings"}
    about = [("Ship", dossier.ship), ("Name", dossier.name), *reports.about(dossier.editions)]
    return render_workbook(filled, about, reports.run.started_at)
