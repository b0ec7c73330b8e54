"""The commands about what the workspace holds."""

from contextlib import ExitStack
from typing import Annotated

import typer

from hullwatch.steps.ingestion import withdraw_file
from hullwatch.steps.overview import list_files, list_rejects, workspace_status
from hullwatch.store.fleet_view import FleetView
from hullwatch.store.workspace import Workspace
from hullwatch.watch.state import serve_status

from . import options as opt
from .options import Format
from .output import print_json, print_records, say, warn
from .serve import print_serve_state
from .summaries import describe_counts, print_receipts

app = typer.Typer()

_COUNTS = ("ships", "readings", "rejects", "files")


@app.command()
def status(
    workspace: opt.WorkspaceDir = None,
    as_of: opt.AsOf = None,
    output: opt.OutputFormat = Format.table,
) -> None:
    """Count what is held, list the last runs, and say which inputs would settle the most."""
    opened = Workspace(workspace)
    with ExitStack() as stack:
        if not opened.exists():
            warn(f"There is no workspace at {opened.folder} yet.")
            db = stack.enter_context(stack.enter_context(opened.scratch()).write())
        else:
            db = stack.enter_context(opened.read())
        state = workspace_status(FleetView(db, as_of=as_of), opened.library())
        state["serve"] = serve_status(opened, db)
    if output == Format.json:
        print_json(state)
        return
    print_records([state], output, _COUNTS)
    if output == Format.csv:
        return
    if state["serve"]:
        print_serve_state(state["serve"])
    if state["runs"]:
        say(f"\nFindings: {describe_counts(state['findings'])}\n")
        print_records(state["runs"], output, ("run_id", "started_at", "ships", "as_of", "edition"))
    if state["ships"] and not state["assessment_is_current"]:
        say("\nThere is data that has not been assessed. Run `hullwatch assess`.")
    if state["missing_inputs"]:
        say("\nThe inputs that would unlock the most checks:\n", "bold")
        print_records(state["missing_inputs"], output, list(state["missing_inputs"][0]))
    if state["missing_once_classed"]:
        say(f"\nWith their society, those ships need: {', '.join(state['missing_once_classed'])}.")


@app.command()
def rejects(
    workspace: opt.WorkspaceDir = None,
    notices: Annotated[
        bool, typer.Option("--notices", help="Also list remarks, such as unknown columns.")
    ] = False,
    as_of: opt.AsOf = None,
    output: opt.OutputFormat = Format.table,
) -> None:
    """List what was set aside or doubted, with its place and the reason."""
    with Workspace(workspace).read() as db:
        found = list_rejects(db, notices=notices)
    print_records(
        found.to_dicts(), output, found.columns, found.columns[:7], "Nothing was set aside."
    )


@app.command()
def files(workspace: opt.WorkspaceDir = None, output: opt.OutputFormat = Format.table) -> None:
    """List the files ever ingested, and whether each still stands."""
    with Workspace(workspace).read() as db:
        found = list_files(db)
    print_records(found.to_dicts(), output, found.columns, found.columns[:8])


@app.command()
def withdraw(
    file: Annotated[str, typer.Argument(help="Its id or name, as `hullwatch files` gives it.")],
    workspace: opt.WorkspaceDir = None,
    output: opt.OutputFormat = Format.table,
) -> None:
    """Take a file ingested by mistake out of the fleet. Nothing is erased."""
    print_receipts([withdraw_file(Workspace(workspace), file)], output)
    warn("Run `hullwatch assess` to bring the findings up to date.")
