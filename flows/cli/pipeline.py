"""The commands that move data through the pipeline."""

from contextlib import ExitStack
from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from hullwatch.intake.options import ReadOptions
from hullwatch.schema import data_folder
from hullwatch.steps.assessment import assess_workspace
from hullwatch.steps.ingestion import Receipt, ingest_paths
from hullwatch.steps.inputs import require_paths
from hullwatch.steps.overview import status_counts
from hullwatch.steps.review import choose_rules, review_now
from hullwatch.steps.trial import try_files
from hullwatch.store.runs import Run
from hullwatch.store.workspace import Workspace

from ..settings import configure_prefect
from ..shards import with_cluster
from . import options as opt
from .options import Format
from .output import print_json, print_records, progress_bar, say, warn
from .summaries import (
    describe_counts,
    finish,
    print_findings,
    print_receipts,
    require_usable,
    warn_of_rejects,
)

app = typer.Typer()


@app.command()
def demo(
    workspace: opt.WorkspaceDir = None,
    store: opt.Store = None,
    direct: opt.Direct = False,
    as_of: opt.AsOf = None,
    fail_on: opt.FailOn = None,
    output: opt.OutputFormat = Format.table,
) -> None:
    """Run the whole pipeline on the example fleet of invented ships."""
    paths = [str(data_folder() / "example_fleet")]
    run(paths, workspace, store, direct, as_of=as_of, fail_on=fail_on, output=output)


@app.command()
def run(
    paths: opt.Paths,
    workspace: opt.WorkspaceDir = None,
    store: opt.Store = None,
    direct: opt.Direct = False,
    edition: opt.Edition = None,
    rule_dirs: opt.RuleDirs = None,
    as_of: opt.AsOf = None,
    fail_on: opt.FailOn = None,
    output: opt.OutputFormat = Format.table,
    date_order: opt.DateOrder = None,
    decimal: opt.Decimal = None,
    encoding: opt.Encoding = None,
    mapping: opt.Mapping = None,
    table: opt.TableName = None,
    ship: opt.FileShip = None,
    survey_date: opt.SurveyDate = None,
    scheduler: opt.Scheduler = None,
) -> None:
    """Ingest, assess and report, as a Prefect flow."""
    from hullwatch.steps.reporting import publish_reports

    opened = Workspace(workspace, rule_dirs or ())
    reading = ReadOptions(date_order, decimal, encoding, mapping, table, ship, survey_date)
    require_paths(paths)
    choose_rules(opened.library(), edition, None, as_of)
    assessed = published = None
    with progress_bar() as progress:
        if direct:
            with_cluster(opened, scheduler, store)
            receipts = ingest_paths(opened, paths, reading, progress=progress)
            if any(receipt.usable for receipt in receipts):
                assessed = assess_workspace(opened, as_of=as_of, edition=edition, progress=progress)
                published = publish_reports(opened, store=store, progress=progress)
        else:
            progress("Starting Prefect (up to a minute; --direct skips it)", 0, 0)
            configure_prefect()
            from .. import pipeline, server

            server.connect()
            pipeline.progress.set(progress)
            folders = [str(folder) for folder in rule_dirs or ()]
            result = pipeline.run_flow(
                paths, str(opened.folder), reading, folders, as_of, edition, store, scheduler
            )
            receipts, assessed, published = result.receipts, result.run, result.publication
    with opened.read() as db:
        warn_of_rejects(db, receipts)
        require_usable(receipts)
        assert assessed and published
        counts = status_counts(db, assessed.run_id)
    if output == Format.json:
        files = [asdict(receipt) for receipt in receipts]
        print_json(
            {"files": files, **asdict(assessed), "findings": counts, "report": published.address}
        )
    else:
        print_receipts(receipts, output)
    tell = say if output == Format.table else warn
    tell(_describe_run(assessed, counts))
    tell(f"Open {published.address}")
    finish(receipts, [status for status, count in counts.items() if count], fail_on)


@app.command()
def ingest(
    paths: opt.Paths,
    workspace: opt.WorkspaceDir = None,
    supersedes: Annotated[
        str | None, typer.Option(metavar="FILE", help="The earlier file that this one corrects.")
    ] = None,
    again: Annotated[
        bool, typer.Option("--again", help="Read content already seen, even if withdrawn.")
    ] = False,
    output: opt.OutputFormat = Format.table,
    date_order: opt.DateOrder = None,
    decimal: opt.Decimal = None,
    encoding: opt.Encoding = None,
    mapping: opt.Mapping = None,
    table: opt.TableName = None,
    ship: opt.FileShip = None,
    survey_date: opt.SurveyDate = None,
) -> None:
    """Validate files and store them in the workspace."""
    opened = Workspace(workspace)
    reading = ReadOptions(date_order, decimal, encoding, mapping, table, ship, survey_date)
    with progress_bar() as progress:
        receipts = ingest_paths(
            opened, paths, reading, supersedes=supersedes, again=again, progress=progress
        )
    with opened.read() as db:
        warn_of_rejects(db, receipts)
    print_receipts(receipts, output)
    require_usable(receipts)
    finish(receipts)


@app.command()
def assess(
    workspace: opt.WorkspaceDir = None,
    edition: opt.Edition = None,
    rule_dirs: opt.RuleDirs = None,
    as_of: opt.AsOf = None,
    everything: Annotated[
        bool, typer.Option("--all", help="Every ship, not only those whose data or rules changed.")
    ] = False,
    fail_on: opt.FailOn = None,
    output: opt.OutputFormat = Format.table,
    scheduler: opt.Scheduler = None,
) -> None:
    """Apply the rules to the stored fleet."""
    opened = with_cluster(Workspace(workspace, rule_dirs or ()), scheduler)
    with progress_bar() as progress:
        assessed = assess_workspace(
            opened, as_of=as_of, edition=edition, everything=everything, progress=progress
        )
    with opened.read() as db:
        counts = status_counts(db, assessed.run_id)
    if output == Format.json:
        print_json({**asdict(assessed), "findings": counts})
    elif output == Format.csv:
        print_records([asdict(assessed) | counts], output, [*asdict(assessed), *counts])
    else:
        say(_describe_run(assessed, counts))
    finish((), [status for status, count in counts.items() if count], fail_on)


@app.command()
def check(
    paths: opt.Paths,
    workspace: opt.WorkspaceDir = None,
    edition: opt.Edition = None,
    amend: opt.Amend = None,
    rule_dirs: opt.RuleDirs = None,
    check_glob: opt.CheckGlob = "*",
    statuses: opt.Statuses = None,
    as_of: opt.AsOf = None,
    fail_on: opt.FailOn = None,
    output: opt.OutputFormat = Format.table,
    date_order: opt.DateOrder = None,
    decimal: opt.Decimal = None,
    encoding: opt.Encoding = None,
    mapping: opt.Mapping = None,
    table: opt.TableName = None,
    ship: opt.FileShip = None,
    survey_date: opt.SurveyDate = None,
) -> None:
    """Validate and assess files, and print the findings. Stores nothing."""
    reading = ReadOptions(date_order, decimal, encoding, mapping, table, ship, survey_date)
    opened = Workspace(workspace, rule_dirs or ())
    choose_rules(opened.library(), edition, amend, as_of)
    with ExitStack() as stack:
        with progress_bar() as progress:
            trial = stack.enter_context(try_files(opened, paths, reading, progress))
        warn_of_rejects(trial.db, trial.receipts, stored=False)
        require_usable(trial.receipts)
        review = review_now(opened, trial.db, edition, amend, as_of)
        values = output != Format.table
        found = review.findings(trial.ships, check_glob, statuses or (), values=values)
    print_findings(found, output)
    finish(trial.receipts, found["status"].unique().to_list(), fail_on)


def ingest_to_scratch(scratch: Workspace, paths: list[str], reading: ReadOptions) -> list[Receipt]:
    with progress_bar() as progress:
        receipts = ingest_paths(scratch, paths, reading, progress=progress)
    with scratch.read() as db:
        warn_of_rejects(db, receipts, stored=False)
    require_usable(receipts)
    return receipts


@app.command()
def template(
    tables: Annotated[list[str] | None, typer.Argument(help="Default: every table.")] = None,
    target: Annotated[
        Path, typer.Option("--output", "-o", metavar="DIR", help="Where to write.")
    ] = Path("hullwatch-templates"),
    workspace: opt.WorkspaceDir = None,
    output: opt.OutputFormat = Format.table,
) -> None:
    """Write blank input workbooks."""
    from hullwatch.intake.templates import write_templates

    written = write_templates(target, tables or None)
    print_records([{"file": str(path)} for path in written], output, ["file"])


def _describe_run(assessed: Run, counts: dict[str, int]) -> str:
    done = f"Run {assessed.run_id} assessed {assessed.ships:,} ship(s)."
    return f"{done} The fleet's findings: {describe_counts(counts)}"
