"""The commands that look ahead from the gaugings: forecast and repairs."""

from datetime import date
from pathlib import Path
from typing import Annotated

import typer

from hullwatch.analysis.forecast import due_by
from hullwatch.analysis.repairs import steel_by_space
from hullwatch.engine.working import show_value
from hullwatch.steps.review import review_now, review_run
from hullwatch.steps.wastage import Outlook, wastage_outlook
from hullwatch.store.fleet_view import current_revision
from hullwatch.store.runs import last_run
from hullwatch.store.workspace import Workspace

from . import options as opt
from .options import Format
from .output import print_records, say, warn

app = typer.Typer()

_FORECAST_SHOWN = (
    *("ship", "subject", "status", "gauged_mm", "renewal_mm", "rate_mm_per_year"),
    *("substantial_due", "renewal_due", "renewal_earliest", "renewal_latest", "method"),
)
_REPAIRS_SHOWN = (
    *("ship", "urgency", "space", "element", "as_built_mm", "gauged_mm", "renewal_mm"),
    *("renewal_due", "basis", "weight_t"),
)


def _day_option(help_text: str) -> typer.models.OptionInfo:
    return typer.Option(parser=opt.parse_day, metavar="DATE", help=help_text)  # type: ignore[no-any-return]


@app.command()
def forecast(
    workspace: opt.WorkspaceDir = None,
    ship: opt.Ship = None,
    until: Annotated[date | None, _day_option("Only what is due for renewal by then.")] = None,
    as_of: opt.AsOf = None,
    rule_dirs: opt.RuleDirs = None,
    output: opt.OutputFormat = Format.table,
) -> None:
    """Corrosion rate of each element, and when it reaches substantial corrosion and renewal."""
    outlook = _outlook(workspace, rule_dirs, ship, as_of, until)
    every = outlook.forecasts
    chosen = due_by(every, until) if until else every
    empty = f"Nothing is due by {until}." if every.height else "There are no gaugings."
    print_records(chosen.to_dicts(), output, chosen.columns, _FORECAST_SHOWN, empty)
    if output == Format.table and (chosen["method"] == "since_build").any():
        say("since_build: the rate counts from the build date, and tends to be too low.")
    _warn_of_gaps(outlook, needs_rates=True)


@app.command()
def repairs(
    workspace: opt.WorkspaceDir = None,
    ship: opt.Ship = None,
    until: Annotated[date | None, _day_option("Add what will be due by this docking date.")] = None,
    as_of: opt.AsOf = None,
    rule_dirs: opt.RuleDirs = None,
    output: opt.OutputFormat = Format.table,
) -> None:
    """What to renew now and by a docking date, by space, with the weight of steel."""
    outlook = _outlook(workspace, rule_dirs, ship, as_of, until)
    listed = outlook.repairs
    empty = "No element to renew." if outlook.forecasts.height else "There are no gaugings."
    print_records(listed.to_dicts(), output, listed.columns, _REPAIRS_SHOWN, empty)
    if output == Format.table and listed.height:
        totals = steel_by_space(listed)
        say(
            "\nSteel by space. Elements with no plate size are unsized and not in the weight.",
            "bold",
        )
        print_records(totals.to_dicts(), output, totals.columns)
        if (listed["basis"] == "reference").any():
            say("reference: by an edition that may not bind the ship, so not a class deficiency.")
    for area in outlook.failed_areas.iter_rows(named=True):
        warn(
            f"Not in the list: ship {area['ship']}, {area['subject']} has lost "
            f"{area['actual']:.1f} % of its area against {show_value(area['required'])} % "
            f"({area['check']}, {area['force']}). Which members to renew is for you to choose."
        )
    _warn_of_gaps(outlook, needs_rates=until is not None)


def _outlook(
    folder: Path | None,
    rule_dirs: list[Path] | None,
    ship: str | None,
    as_of: date | None,
    until: date | None,
) -> Outlook:
    """By the latest run's rules while that run is current, so as to agree with its findings."""
    workspace = Workspace(folder, rule_dirs or ())
    with workspace.read() as db:
        run = last_run(db)
        if run and run.revision == current_revision(db) and not rule_dirs:
            review = review_run(db, as_of=as_of)
        else:
            review = review_now(workspace, db, as_of=as_of)
        return wastage_outlook(review, [review.view.find_ship(ship)] if ship else None, until)


def _warn_of_gaps(outlook: Outlook, *, needs_rates: bool) -> None:
    forecasts = outlook.forecasts
    if undecided := outlook.undecided_readings:
        warn(
            f"{undecided:,} reading(s) have no verdict and may be due as well. "
            f"See `hullwatch findings --check thickness.renewal`."
        )
    if needs_rates and (rateless := forecasts["rate_mm_per_year"].null_count()):
        warn(f"{rateless:,} reading(s) have no rate: they need a second survey or a build date.")
