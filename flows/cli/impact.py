"""The commands that study a rule change."""

from dataclasses import replace
from typing import Annotated

import typer

from hullwatch.errors import HullwatchError
from hullwatch.intake.options import ReadOptions
from hullwatch.steps.ingestion import Receipt
from hullwatch.store.workspace import Workspace

from ..settings import configure_prefect
from ..shards import with_cluster
from . import options as opt
from .options import Format
from .output import print_records, progress_bar, say, warn
from .pipeline import ingest_to_scratch
from .summaries import finish

app = typer.Typer()

Paths = Annotated[
    list[str] | None,
    typer.Argument(metavar="[PATH...]", help="Study these files and not the workspace."),
]
AllShips = Annotated[
    bool, typer.Option("--all-ships", help="Every ship, not only those of the society before.")
]
Sweep = Annotated[
    str | None,
    typer.Option(metavar="NAME=START:STOP:STEPS", help="Vary a constant; see `rules constants`."),
]
Store = Annotated[
    str | None,
    typer.Option(
        "--store",
        "--output",
        help="A folder or s3://bucket/prefix for the report. With PATHs there is none without it.",
    ),
]
Report = Annotated[bool, typer.Option(help="Publish the report.")]
Prefect = Annotated[bool, typer.Option("--prefect", help="Run as a Prefect flow.")]
StudyId = Annotated[int | None, typer.Option("--study", metavar="N", help="Show a stored study.")]
Compare = Annotated[
    int | None, typer.Option(metavar="N", help="Compare with this study, not the previous one.")
]
FailOn = Annotated[
    list[opt.Status] | None,
    typer.Option(help="Exit with 1 if a change ends in this status. May be repeated."),
]


@app.command()
def impact(
    paths: Paths = None,
    before: opt.FromEdition = None,
    after: opt.ToEdition = None,
    amend: opt.Amend = None,
    sweep: Sweep = None,
    all_ships: AllShips = False,
    workspace: opt.WorkspaceDir = None,
    rule_dirs: opt.RuleDirs = None,
    as_of: opt.AsOf = None,
    store: Store = None,
    report: Report = True,
    prefect: Prefect = False,
    study_id: StudyId = None,
    compare: Compare = None,
    fail_on: FailOn = None,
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
    """Show what a rule change does to the fleet: between two editions, or under a draft."""
    from hullwatch.impact.question import ask
    from hullwatch.steps.impact import recall_study, study_workspace

    from .impact_output import print_study

    opened, receipts, address = Workspace(workspace, rule_dirs or ()), list[Receipt](), None
    reading = ReadOptions(date_order, decimal, encoding, mapping, table, ship, survey_date)
    if paths and (prefect or compare is not None):
        raise HullwatchError("--prefect and --compare work on the workspace, not on PATHs")
    if not paths and reading != ReadOptions():
        raise HullwatchError("The options for reading files need PATHs to read")
    if study_id is not None:
        if any((paths, before, after, amend, sweep, all_ships, as_of, prefect)):
            raise HullwatchError("--study shows a stored study, and takes no new question")
        answer = recall_study(opened, study_id)
    else:
        library = opened.library()
        question = ask(library, before, after, amend, all_ships=all_ships, as_of=as_of, sweep=sweep)
        if paths:
            with opened.scratch() as scratch, scratch.write():
                receipts = ingest_to_scratch(scratch, paths, reading)
                answer = study_workspace(scratch, library, question, keep=False)
        elif prefect:
            opened.require()
            warn("Starting Prefect (up to a minute)")
            configure_prefect()
            from .. import server
            from ..impact import impact_flow

            server.connect("leave out --prefect")
            result = impact_flow(
                *(str(opened.folder), before, after, str(amend) if amend else None),
                *(all_ships, as_of, sweep, [str(folder) for folder in rule_dirs or ()]),
                store=store,
                report=report,
                scheduler=scheduler,
            )
            answer = replace(recall_study(opened, result.study_id), is_new=result.is_new)
            address = result.report
        else:
            with_cluster(opened, scheduler, store)
            with progress_bar() as progress:
                answer = study_workspace(opened, library, question, progress=progress)
    shown = answer
    if compare is not None:
        shown = replace(answer, previous=recall_study(opened, compare).study)
    print_study(shown, output)
    if report and not address and (store or not paths):
        from hullwatch.steps.impact_report import publish_study

        address = publish_study(opened, answer, store)
    if address:
        (say if output == Format.table else warn)(f"Open {address}")
    finish(receipts, answer.study.statuses(), fail_on)


@app.command()
def studies(workspace: opt.WorkspaceDir = None, output: opt.OutputFormat = Format.table) -> None:
    """List the stored impact studies."""
    from hullwatch.store.studies import list_studies

    with Workspace(workspace).read() as db:
        records = list_studies(db)
    shown = ["study", "made_at", "title", "from", "to", "draft", "ships", "ships_affected"]
    print_records(records, output, [*shown, "inputs_sha256", "rules_sha256"], shown)
