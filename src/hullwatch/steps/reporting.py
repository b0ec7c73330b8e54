"""The report step: renders what has changed in a run, and publishes it whole."""

import hashlib
import json
import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import partial
from typing import Any

from filelock import FileLock

from hullwatch import __version__
from hullwatch.engine.fleet import assign_editions
from hullwatch.engine.library import RuleLibrary
from hullwatch.publish.batch import ReportSet, ShipBatch, ShipSummary
from hullwatch.publish.fleet_files import FLEET_PAGE, MANIFEST, render_fleet
from hullwatch.publish.object_store import ObjectStore, open_store
from hullwatch.publish.ship_files import render_ships
from hullwatch.publish.style import load_style
from hullwatch.steps import report_inputs
from hullwatch.steps.progress import Progress, silent
from hullwatch.steps.review import Review, review_run
from hullwatch.store.database import Database
from hullwatch.store.fleet_view import FleetView
from hullwatch.store.runs import get_run
from hullwatch.store.workspace import Workspace

MAX_FLEET_WITH_PDFS = 100  # a larger fleet gets PDFs only when asked
SHIPS_IN_BATCH = 250

Manifest = Mapping[str, Any]


@dataclass(frozen=True)
class Publication:
    run_id: int
    address: str  # of the page to open
    ships_rendered: int
    ships_unchanged: int = 0  # their earlier reports stand
    is_latest: bool = False  # index.html and latest.json now show this set


def report_store(workspace: Workspace, store: str | None) -> ObjectStore:
    return open_store(store or os.environ.get("HULLWATCH_STORE") or workspace.reports)


def publish_reports(
    workspace: Workspace,
    *,
    store: str | None = None,
    ship: str | None = None,
    run_id: int | None = None,
    as_of: date | None = None,
    everything: bool = False,
    pdf: bool | None = None,
    progress: Progress = silent,
) -> Publication:
    """Only the whole fleet of the latest run, as of today, moves index.html and latest.json."""
    workspace.require()
    target, style = report_store(workspace, store), load_style(workspace.folder)
    pdf = style.pdf if pdf is None else pdf
    # Publishers take turns, so that a slow one cannot move the pointers back to its older run.
    with FileLock(workspace.folder / "publish.lock"):
        with workspace.read() as db:
            review, run = review_run(db, run_id, as_of), get_run(db, run_id)
            is_latest = review.view.as_of is None and run == get_run(db)
            only = review.view.find_ship(ship) if ship else None
            if pdf is None:
                pdf = bool(only) or review.view.ships.height <= MAX_FLEET_WITH_PDFS
        folder = f"runs/{run.run_id}" + ("" if review.run else f"/as-of-{as_of}")
        reports = ReportSet(run, review.view.as_of, style, folder, "", pdf)
        if only:
            reports = replace(reports, folder=f"{folder}/single")
            (summary,) = _publish_ships(workspace, review, [only], reports, target, progress)
            return Publication(run.run_id, target.address(summary["page"]), 1)
        # A set that was once the latest is made again as it was, leading back to the top page.
        leads_to_top = is_latest or (reports.as_of is None and target.get("latest.json"))
        reports = replace(
            reports, fleet_page=FLEET_PAGE if leads_to_top else f"{folder}/{FLEET_PAGE}"
        )
        return _publish_fleet(workspace, review, reports, target, everything, is_latest, progress)


def _publish_fleet(
    workspace: Workspace,
    review: Review,
    reports: ReportSet,
    target: ObjectStore,
    everything: bool,
    is_latest: bool,
    progress: Progress,
) -> Publication:
    run = reports.run
    manifests = [] if everything else _published_manifests(target, reports)
    with workspace.read() as db:
        view = _view_in(db, review)
        earlier = next((m for m in manifests if _is_of_this_workspace(m, db, run.run_id)), {})
        digests = report_inputs.data_digests(view, run.run_id)
        quality = report_inputs.read_quality(view)
        changes = report_inputs.read_changes(db, run.run_id) if review.run else None
        ships = view.ships
    assigned = assign_editions(review.library, ships, review.choice)
    known = earlier["edition_hashes"] if earlier.get("rules_sha256") == run.rules_sha256 else {}
    editions = {
        edition: known.get(edition) or report_inputs.edition_hash(review.library, edition)
        for edition in {edition for group in assigned.unique() for edition in group.split("\n")}
    }
    setting = (
        f"{__version__} {reports.style.sha256} {reports.fleet_page} {reports.as_of} {run.edition}"
    )
    fingerprints = {
        ship: _digest(setting, digests.get(ship, ""), *map(editions.__getitem__, group.split("\n")))
        for ship, group in zip(ships["ship"], assigned, strict=True)
    }
    # A report that has a PDF serves also where none is asked for.
    marks = ("+pdf",) if reports.pdf else ("+pdf", "")
    kept: list[ShipSummary] = [
        summary
        for summary in earlier.get("ships", [])
        if summary["fingerprint"] in (f"{fingerprints.get(summary['ship'])}{m}" for m in marks)
    ]
    stale = sorted(set(fingerprints) - {summary["ship"] for summary in kept})
    fresh = _publish_ships(workspace, review, stale, reports, target, progress)
    for summary in fresh:
        summary["fingerprint"] = fingerprints[summary["ship"]] + marks[-1]
    files = render_fleet(kept + fresh, changes, quality, editions, reports, at_top=is_latest)
    for key, content in files.items():
        target.put(key, content)
    page = FLEET_PAGE if is_latest else f"{reports.folder}/{FLEET_PAGE}"
    return Publication(run.run_id, target.address(page), len(fresh), len(kept), is_latest)


def _publish_ships(
    workspace: Workspace,
    review: Review,
    ships: Sequence[str],
    reports: ReportSet,
    target: ObjectStore,
    progress: Progress,
) -> list[ShipSummary]:
    summaries: list[ShipSummary] = []
    progress("Rendering", 0, len(ships))
    work = partial(_publish_batch, review.library, reports, target)
    for published in workspace.runner.map(work, _batches(workspace, review, ships)):
        for summary in published:
            summaries.append(summary)
            progress("Rendering", len(summaries), len(ships))
    return summaries


def _publish_batch(
    library: RuleLibrary, reports: ReportSet, target: ObjectStore, batch: ShipBatch
) -> Iterator[ShipSummary]:
    for rendered in render_ships(batch, library, reports):
        for key, content in rendered.files.items():
            target.put(key, content)
        yield rendered.summary


def _batches(workspace: Workspace, review: Review, ships: Sequence[str]) -> Iterator[ShipBatch]:
    """The workspace is held only while a batch is read. A revision's rows never change."""
    with workspace.read() as db:
        shards = list(_view_in(db, review).shards(ships))
    for shard in workspace.runner.divide(shards):
        for start in range(0, len(shard), SHIPS_IN_BATCH):
            with workspace.read() as db:
                reopened = replace(review, view=_view_in(db, review))
                batch = report_inputs.read_batch(reopened, shard[start : start + SHIPS_IN_BATCH])
            yield batch


def _view_in(db: Database, review: Review) -> FleetView:
    return FleetView(db, review.view.revision, review.view.as_of)


def _published_manifests(target: ObjectStore, reports: ReportSet) -> list[Manifest]:
    """This set's own, if it was published before, and the latest."""
    keys = [f"{reports.folder}/{MANIFEST}", _read_json(target, "latest.json").get("manifest")]
    found = (_read_json(target, key) for key in dict.fromkeys(keys) if isinstance(key, str))
    return [manifest for manifest in found if manifest.get("product_version") == __version__]


def _read_json(target: ObjectStore, key: str) -> Manifest:
    """A damaged file only costs rendering again."""
    try:
        content = json.loads(target.get(key) or b"{}")
    except ValueError:
        return {}
    return content if isinstance(content, dict) else {}


def _is_of_this_workspace(manifest: Manifest, db: Database, up_to_run: int) -> bool:
    """A rebuilt workspace numbers its runs anew, and writes over the pages of the old one."""
    if not 1 <= manifest.get("run_id", 0) <= up_to_run:
        return False
    run = get_run(db, manifest["run_id"])
    stated = manifest.get("assessed_at"), manifest.get("inputs_sha256")
    return stated == (f"{run.started_at.isoformat()}Z", run.inputs_sha256)


def _digest(*texts: str) -> str:
    return hashlib.sha256("\0".join(texts).encode()).hexdigest()[:24]
