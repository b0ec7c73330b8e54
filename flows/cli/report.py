"""`hullwatch report`."""

from dataclasses import asdict
from typing import Annotated

import typer

from hullwatch.store.workspace import Workspace

from ..shards import with_cluster
from . import options as opt
from .options import Format
from .output import print_records, progress_bar, say

app = typer.Typer()


@app.command()
def report(
    workspace: opt.WorkspaceDir = None,
    ship: opt.Ship = None,
    store: opt.Store = None,
    run_id: opt.RunId = None,
    as_of: opt.AsOf = None,
    everything: Annotated[
        bool, typer.Option("--all", help="Render every ship, changed or not.")
    ] = False,
    pdf: Annotated[
        bool | None,
        typer.Option("--pdf/--no-pdf", help="Default: PDFs for one ship or a fleet of up to 100."),
    ] = None,
    scheduler: opt.Scheduler = None,
    output: opt.OutputFormat = Format.table,
) -> None:
    """Render the latest assessment and publish it."""
    from hullwatch.steps.reporting import publish_reports

    with progress_bar() as progress:
        published = publish_reports(
            with_cluster(Workspace(workspace), scheduler, store),
            store=store,
            ship=ship,
            run_id=run_id,
            as_of=as_of,
            everything=everything,
            pdf=pdf,
            progress=progress,
        )
    if output == Format.table:
        rendered, unchanged = published.ships_rendered, published.ships_unchanged
        say(f"Rendered {rendered:,} ship(s); {unchanged:,} unchanged.")
        say(f"Open {published.address}")
    else:
        print_records([asdict(published)], output, list(asdict(published)))
