"""The report step: renders a run and publishes it."""

import hashlib
import json
import os
import re
from dataclasses import asdict, dataclass
from datetime import date
from importlib.resources import files

import polars as pl
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from hullwatch.engine.model import STATUSES
from hullwatch.engine.working import show_value
from hullwatch.publish.object_store import ObjectStore, open_store
from hullwatch.steps.progress import Progress, silent
from hullwatch.steps.review import as_records, by_urgency, review_run
from hullwatch.store.workspace import Workspace


@dataclass(frozen=True)
class Publication:
    run_id: int
    address: str  # of the page to open
    ships_rendered: int


def report_store(workspace: Workspace, store: str | None) -> ObjectStore:
    return open_store(store or os.environ.get("HULLWATCH_STORE") or workspace.reports)


def publish_reports(
    workspace: Workspace,
    *,
    store: str | None = None,
    ship: str | None = None,
    run_id: int | None = None,
    as_of: date | None = None,
    progress: Progress = silent,
) -> Publication:
    target = report_store(workspace, store)
    loader = FileSystemLoader(str(files("hullwatch.reports")))
    templates = Environment(loader=loader, autoescape=True, undefined=StrictUndefined)
    templates.filters["value"] = show_value
    with workspace.read() as db:
        review = review_run(db, run_id, as_of)
        run = review.run or review_run(db, run_id).run
        assert run
        ships = [review.view.find_ship(ship)] if ship else review.view.ships["ship"].to_list()
        rows = []
        for number, key in enumerate(ships):
            progress("Rendering", number, len(ships))
            findings = by_urgency(review.findings([key]))
            name = review.view.ships.filter(pl.col("ship") == key).row(0, named=True).get("name")
            slug = re.sub(r"\W", "_", key, flags=re.ASCII)[:40]
            slug += "" if key.isdigit() else "-" + hashlib.sha256(key.encode()).hexdigest()[:8]
            row = {"ship": key, "name": name or key, "page": f"runs/{run.run_id}/ships/{slug}.html"}
            page = templates.get_template("ship.html").render(
                row, findings=as_records(findings), run=run
            )
            target.put(row["page"], page.encode())
            rows.append(row | {"counts": [findings.filter(status=s).height for s in STATUSES]})
    if ship:
        return Publication(run.run_id, target.address(str(rows[0]["page"])), 1)
    page = templates.get_template("fleet.html").render(ships=rows, statuses=STATUSES, run=run)
    target.put("index.html", page.encode())
    target.put("latest.json", json.dumps(asdict(run), default=str).encode())
    return Publication(run.run_id, target.address("index.html"), len(rows))
