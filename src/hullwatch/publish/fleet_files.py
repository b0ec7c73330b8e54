"""Renders the fleet's own files from the ships' summaries."""

import json
from collections.abc import Mapping, Sequence
from typing import Any

import polars as pl

from hullwatch.publish.batch import ReportSet, ShipSummary
from hullwatch.publish.fleet_report import Changes, by_urgency, fleet_report, standings
from hullwatch.publish.pages import render_html
from hullwatch.publish.quality_report import DataQuality, lacking_inputs, quality_report
from hullwatch.publish.wording import TONE_LABELS
from hullwatch.publish.workbook import render_workbook

MANIFEST = "fleet.json"
FLEET_PAGE = "index.html"


def render_fleet(
    ships: Sequence[ShipSummary],
    changes: Changes | None,
    quality: DataQuality,
    editions: Mapping[str, str],
    reports: ReportSet,
    *,
    at_top: bool,
) -> dict[str, bytes]:
    """In the order to write them: nothing comes before a file it links to, and pointers last.

    `editions` gives the hash of each. `at_top` adds the pointers, index.html and latest.json.
    """
    ships, ids, folder = by_urgency(ships), sorted(editions), reports.folder
    lacking, provenance = lacking_inputs(ships), reports.provenance(ids)
    sheets = {"Ships": _ship_sheet(ships)}
    sheets |= {"Changes": changes.findings} if changes else {}
    sheets |= {"Set aside": quality.rejects, "Lacking inputs": lacking, "Files": quality.files}
    lists = {"files": quality.files, "causes": quality.causes, "rejects": quality.rejects}
    quality_data = {name: rows.to_dicts() for name, rows in (lists | {"lacking": lacking}).items()}
    moved = changes.findings.to_dicts() if changes else []
    manifest = provenance | {
        "edition_hashes": dict(sorted(editions.items())),
        "ships": ships,
        "changes": moved,
    }
    quality_key, fleet_key = f"{folder}/data-quality.html", f"{folder}/{FLEET_PAGE}"
    fleet = fleet_report(ships, changes, quality, ids, reports)
    files = {
        f"{folder}/fleet.xlsx": render_workbook(sheets, reports.about(ids), reports.run.started_at),
        f"{folder}/data-quality.json": _json(provenance | quality_data),
        quality_key: render_html(
            quality_report(quality, lacking, ids, reports),
            reports.style,
            quality_key,
            "data-quality.html",
        ),
        f"{folder}/{MANIFEST}": _json(manifest),
        fleet_key: render_html(fleet, reports.style, fleet_key, "fleet.html"),
    }
    if at_top:
        files[FLEET_PAGE] = render_html(fleet, reports.style, FLEET_PAGE, "fleet.html")
        pointers = {"page": fleet_key, "manifest": f"{folder}/{MANIFEST}"}
        files["latest.json"] = _json(provenance | pointers)
    return files


def _ship_sheet(ships: Sequence[ShipSummary]) -> pl.DataFrame:
    texts = ("ship", "name", "society", "ship_type", "standing", "most_urgent", "last_gauged")
    rows = [
        (
            *(ship["ship"], ship["name"], ship["society"], ship["ship_type"], standings(ship)[0]),
            *(ship["concern"], ship["last_survey"] or None),
            *(ship["counts"][tone] for tone in TONE_LABELS),
            ship["renewals"].get("now", 0),
        )
        for ship in ships
    ]
    schema = dict.fromkeys(texts, pl.String()) | dict.fromkeys(
        [*TONE_LABELS, "elements_under_limit"], pl.Int64()
    )
    return pl.DataFrame(rows, schema, orient="row").with_columns(
        pl.col("last_gauged").str.to_date("%Y-%m-%d")
    )


def _json(content: Mapping[str, Any]) -> bytes:
    return json.dumps(content, ensure_ascii=False, separators=(",", ":")).encode()
