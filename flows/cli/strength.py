"""The command that follows a corroding hull girder."""

from datetime import date
from typing import Annotated

import typer

from hullwatch.analysis.strength import COLUMNS
from hullwatch.steps.review import review_now
from hullwatch.steps.strength import strength_history
from hullwatch.store.workspace import Workspace

from . import options as opt
from .output import print_records, warn

_SHOWN = (
    *("ship", "section", "date", "state", "status", "reserve_pct", "share_gauged_pct"),
    *("modulus_deck_m3", "deck_modulus_kept_pct", "ultimate_sagging_knm", "governed_by"),
)
_NONE = "No section of a BV ship has gaugings that name its members in section_member."

app = typer.Typer()


@app.command()
def strength(
    workspace: opt.WorkspaceDir = None,
    ship: opt.Ship = None,
    until: Annotated[
        date | None,
        typer.Option(parser=opt.parse_day, metavar="DATE", help="Also forecast for that day."),
    ] = None,
    edition: opt.Edition = None,
    as_of: opt.AsOf = None,
    output: opt.OutputFormat = opt.Format.table,
) -> None:
    """Follow hull girder strength from survey to survey, and forecast it."""
    place = Workspace(workspace)
    with place.read() as db:
        review = review_now(place, db, edition, as_of=as_of)
        records = strength_history(review, [review.view.find_ship(ship)] if ship else None, until)
    print_records(records, output, COLUMNS, _SHOWN, _NONE)
    if records:
        warn("This is Hullwatch's own screen, not a class verdict.")
