"""The commands that keep a workspace safe."""

from dataclasses import asdict
from pathlib import Path
from typing import Annotated, Any

import typer

from hullwatch.errors import HullwatchError
from hullwatch.steps.rebuild import rebuild_workspace
from hullwatch.store.backup import back_up, restore
from hullwatch.store.workspace import Workspace
from hullwatch.watch.state import is_serving

from . import options as opt
from .options import Format
from .output import print_json, print_records, progress_bar, warn

app = typer.Typer()

ArchiveFile = Annotated[Path, typer.Argument(metavar="FILE", help="A zip file.")]


@app.command()
def backup(
    archive: ArchiveFile,
    workspace: opt.WorkspaceDir = None,
    output: opt.OutputFormat = Format.table,
) -> None:
    """Write the whole workspace to one file. Safe while `serve` runs."""
    _print(asdict(back_up(Workspace(workspace), archive)), output)


@app.command(name="restore")
def restore_backup(
    archive: ArchiveFile,
    workspace: opt.WorkspaceDir = None,
    output: opt.OutputFormat = Format.table,
) -> None:
    """Unpack a back-up into a new or empty workspace folder."""
    _print(asdict(restore(archive, Workspace(workspace))), output)


@app.command()
def rebuild(workspace: opt.WorkspaceDir = None, output: opt.OutputFormat = Format.table) -> None:
    """Make the database again from the raw files that the workspace keeps."""
    opened = Workspace(workspace)
    if is_serving(opened.serve_folder):
        raise HullwatchError("Stop `hullwatch serve` before rebuilding its workspace")
    with progress_bar() as progress:
        rebuilt = rebuild_workspace(opened, progress)
    _print(asdict(rebuilt), output)
    warn("Run `hullwatch assess` and `hullwatch report`, or start `hullwatch serve`.")


def _print(record: dict[str, Any], output: Format) -> None:
    if output == Format.json:
        print_json(record)
    else:
        print_records([record], output, list(record))
