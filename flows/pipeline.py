"""The pipeline's steps as Prefect flows. They hold no logic, and pass only paths and ids."""

from contextvars import ContextVar
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from prefect import flow, get_run_logger, task
from prefect.cache_policies import NO_CACHE

from hullwatch.intake.options import ReadOptions
from hullwatch.steps.assessment import assess_workspace
from hullwatch.steps.ingestion import Receipt, ingest_file, ingest_paths
from hullwatch.steps.progress import Progress, silent
from hullwatch.steps.reporting import Publication, publish_reports
from hullwatch.store.runs import Run
from hullwatch.store.workspace import Workspace

from .shards import with_cluster

# A callback cannot be a flow parameter, so a caller in the same process sets it here.
progress: ContextVar[Progress] = ContextVar("progress", default=silent)

ingest_task = task(name="ingest-file", task_run_name="ingest {file.name}", cache_policy=NO_CACHE)(
    ingest_file
)


@dataclass(frozen=True)
class PipelineResult:
    receipts: list[Receipt] = field(default_factory=list)
    run: Run | None = None
    publication: Publication | None = None


@flow(name="hullwatch-ingest", persist_result=False)
def ingest_flow(
    paths: list[str], workspace: str, options: ReadOptions | None = None
) -> list[Receipt]:
    """Validate files with Great Expectations and store them in DuckDB."""
    receipts = ingest_paths(
        Workspace(workspace),
        paths,
        options or ReadOptions(),
        progress=progress.get(),
        ingest_one=ingest_task,
    )
    for receipt in receipts:
        get_run_logger().info("%s", receipt)
    return receipts


@flow(name="hullwatch-assess", persist_result=False)
def assess_flow(
    workspace: str,
    rule_folders: list[str] | None = None,
    as_of: date | None = None,
    edition: str | None = None,
    store: str | None = None,
    scheduler: str | None = None,
) -> Run:
    """Apply the rules to the ships whose data or rules have changed."""
    opened = Workspace(workspace, [Path(folder) for folder in rule_folders or []])
    with_cluster(opened, scheduler, store)
    run = assess_workspace(opened, as_of=as_of, edition=edition, progress=progress.get())
    get_run_logger().info("%s", run)
    return run


@flow(name="hullwatch-report", persist_result=False)
def report_flow(
    workspace: str, store: str | None = None, scheduler: str | None = None
) -> Publication:
    """Render the latest assessment and publish it."""
    opened = with_cluster(Workspace(workspace), scheduler, store)
    publication = publish_reports(opened, store=store, progress=progress.get())
    get_run_logger().info("%s", publication)
    return publication


@flow(name="hullwatch-run", persist_result=False)
def run_flow(
    paths: list[str],
    workspace: str,
    options: ReadOptions | None = None,
    rule_folders: list[str] | None = None,
    as_of: date | None = None,
    edition: str | None = None,
    store: str | None = None,
    scheduler: str | None = None,
) -> PipelineResult:
    """Ingest, assess and report."""
    receipts = ingest_flow(paths, workspace, options)
    if not any(receipt.usable for receipt in receipts):
        return PipelineResult(receipts)
    run = assess_flow(workspace, rule_folders, as_of, edition, store, scheduler)
    return PipelineResult(receipts, run, report_flow(workspace, store, scheduler))
