"""Publishes a study: a page, a PDF, a workbook and JSON, under impact/N/ in the report store."""

import json
from dataclasses import asdict

import polars as pl

from hullwatch.engine.model import hash_files
from hullwatch.impact.report import gravest_first, impact_report, provenance
from hullwatch.impact.study import Study
from hullwatch.impact.summary import Record, as_json, nearest_to_tipping, summarise
from hullwatch.publish.pages import render_html
from hullwatch.publish.pdf import render_pdf
from hullwatch.publish.style import load_style
from hullwatch.publish.workbook import render_workbook
from hullwatch.steps.impact import Answer
from hullwatch.steps.reporting import report_store
from hullwatch.store.workspace import Workspace

ROWS_IN_PAGE = 3000
ROWS_IN_PDF = 200
ROWS_IN_SHEET = 100_000

_FORMATS = {"PDF": "study.pdf", "Workbook": "study.xlsx", "JSON": "study.json"}


def publish_study(workspace: Workspace, answer: Answer, store: str | None = None) -> str:
    """The address of the page. A study that the store already holds is not rendered again."""
    study, target, style = (
        answer.study,
        report_store(workspace, store),
        load_style(workspace.folder),
    )
    folder = f"impact/{study.study_id or _unstored_name(study)}/"
    page, summary = f"{folder}index.html", summarise(study, answer.previous)
    receipt = _encoded(summary | {"style_sha256": style.sha256})
    formats = {
        label: key for label, key in _FORMATS.items() if label != "PDF" or style.pdf is not False
    }
    wanted = {page, *(folder + key for key in formats.values())}
    held = {item.key for item in target.objects(folder)}
    if wanted <= held and target.get(f"{folder}summary.json") == receipt:
        return target.address(page)
    links = [(label, folder + key) for label, key in formats.items()]
    target.put(folder + _FORMATS["JSON"], _encoded(as_json(study, answer.previous)))
    target.put(folder + _FORMATS["Workbook"], _workbook(study, summary))
    if "PDF" in formats:
        printed = impact_report(study, summary, links, ROWS_IN_PDF)
        target.put(folder + _FORMATS["PDF"], render_pdf(printed, style, study.made_at))
    target.put(page, render_html(impact_report(study, summary, links, ROWS_IN_PAGE), style, page))
    target.put(f"{folder}summary.json", receipt)  # last, so that it vouches for the rest
    return target.address(page)


def _unstored_name(study: Study) -> str:
    asked = {study.inputs_sha256 + study.rules_sha256: study.question.to_json()}
    return f"files-{hash_files(asked)[:8]}"


def _encoded(content: Record) -> bytes:
    return json.dumps(content, default=str, ensure_ascii=False).encode()


def _workbook(study: Study, summary: Record) -> bytes:
    changes = gravest_first(study.changes(), "effect")
    causes = changes.select(
        "ship", "subject", "check", "status_before", "required_before", "causes"
    )
    names = pl.col("causes").list.eval(pl.element().struct.field("name"))
    groups = [
        {"by": by} | row
        for by in ("type", "size", "age", "standing")
        for row in summary[f"by_{by}"]
    ]
    listed = {
        "Sweep": summary["sweep"]["steps"] if summary["sweep"] else [],
        "Consequences": summary["consequences"],
        "Causes": summary["causes"],
        "Breakdown": groups,
        "Rule changes": [asdict(item) for item in study.differences],
        "Since previous": summary["previous"]["ships_moved"] if summary["previous"] else [],
    }
    sheets = {
        "Ships": gravest_first(study.effects.ships, "outcome"),
        "Changes": changes.with_columns(names),
        "Each cause alone": causes.filter(pl.col("causes").list.len() > 1)
        .explode("causes")
        .unnest("causes"),
        "Cannot be judged": study.unjudged(),
        "Nearest to tipping": nearest_to_tipping(study),
        **{
            name: pl.DataFrame(rows, infer_schema_length=None)
            for name, rows in listed.items()
            if rows
        },
    }
    cut = [
        (name, f"First {ROWS_IN_SHEET:,} of {rows.height:,} rows. study.json has them all.")
        for name, rows in sheets.items()
        if rows.height > ROWS_IN_SHEET
    ]
    kept = {name: rows.head(ROWS_IN_SHEET) for name, rows in sheets.items()}
    return render_workbook(kept, [*provenance(summary), *cut], study.made_at)
