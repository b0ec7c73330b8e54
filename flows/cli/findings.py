"""The commands that show findings and their working."""

from dataclasses import asdict, fields
from typing import Annotated

import typer

from hullwatch.engine.working import Step, show_value
from hullwatch.steps.review import Explanation, review_run
from hullwatch.store.workspace import Workspace

from . import options as opt
from .options import Format
from .output import STATUS_STYLES, print_json, print_records, say
from .summaries import finish, print_findings

app = typer.Typer()


@app.command()
def findings(
    workspace: opt.WorkspaceDir = None,
    ship: opt.Ship = None,
    check_glob: opt.CheckGlob = "*",
    statuses: opt.Statuses = None,
    run_id: opt.RunId = None,
    as_of: opt.AsOf = None,
    fail_on: opt.FailOn = None,
    output: opt.OutputFormat = Format.table,
) -> None:
    """List the findings of the latest assessment."""
    with Workspace(workspace).read() as db:
        review = review_run(db, run_id, as_of)
        ships = [review.view.find_ship(ship)] if ship else None
        found = review.findings(ships, check_glob, statuses or (), values=output != Format.table)
    print_findings(found, output)
    finish((), found["status"].unique().to_list(), fail_on)


@app.command()
def explain(
    ship: Annotated[str, typer.Argument(help="IMO number, ship id or name.")],
    check: Annotated[str, typer.Argument(help="A check id, such as anchor.mass.")],
    subject: Annotated[str | None, typer.Option(help="The anchor, element or other part.")] = None,
    workspace: opt.WorkspaceDir = None,
    run_id: opt.RunId = None,
    as_of: opt.AsOf = None,
    output: opt.OutputFormat = Format.table,
) -> None:
    """Show the working: clause, formula, numbers put in and source cells."""
    with Workspace(workspace).read() as db:
        review = review_run(db, run_id, as_of)
        explained = review.explain(review.view.find_ship(ship), check, subject)
    if output == Format.json:
        print_json([e.finding | {"working": [asdict(s) for s in e.steps]} for e in explained])
    elif output == Format.csv:
        key = ("ship", "check", "subject")
        rows = [{k: e.finding[k] for k in key} | asdict(s) for e in explained for s in e.steps]
        print_records(rows, output, [*key, *(field.name for field in fields(Step))])
    else:
        for explanation in explained:
            _print_explanation(explanation)


def _print_explanation(explanation: Explanation) -> None:
    finding = explanation.finding
    say(f"{finding['title']}: ship {finding['ship']}, {finding['subject']}", "bold")
    say(f"{finding['edition']}, {finding['clause']} ({finding['force']}, {finding['basis']})\n")
    for step in explanation.steps:
        cited = ", ".join(filter(None, [step.clause, step.source]))
        sides = dict.fromkeys(filter(None, [step.formula, step.numbers, show_value(step.value)]))
        first, *rest = sides
        say(f"  {step.name} = {first}" + (f"    [{cited}]" if cited else ""))
        for side in rest:
            say(f"      = {side}")
        for reason in step.because:
            say(f"      since {reason}", "dim")
    verdict = finding["status"].replace("_", " ").upper()
    if finding["required"] is not None:
        unit = f" {finding['unit']}" if finding["unit"] else ""
        limit = f"{finding['comparison'].replace('_', ' ')} {show_value(finding['required'])}{unit}"
        verdict += f": required {limit}, actual {show_value(finding['actual'])}"
    say(f"\n{verdict}", STATUS_STYLES.get(finding["status"], "bold"))
    if finding["missing"]:
        say(f"Needs: {', '.join(finding['missing'])}")
    for note in finding["notes"]:
        say(f"Note: {note}")
    say("")
