"""Prints a study, and the difference between two editions."""

from collections.abc import Sequence
from dataclasses import asdict, fields

import polars as pl
from rich import box
from rich.table import Table
from rich.text import Text

from hullwatch.impact import phrases
from hullwatch.impact.comparison import EFFECTS, UNJUDGED
from hullwatch.impact.differences import Difference
from hullwatch.impact.summary import Record, as_json, summarise
from hullwatch.steps.impact import Answer

from .options import Format
from .output import console, print_json, print_records, printable, say

CHANGES_SHOWN = 40
ROWS_SHOWN = 12


def print_study(answer: Answer, output: Format) -> None:
    study = answer.study
    if output == Format.json:
        print_json(as_json(study, answer.previous))
    elif output == Format.csv and study.question.sweep:
        steps = summarise(study)["sweep"]["steps"]
        print_records(steps, output, list(steps[0]) if steps else ["value"])
    elif output == Format.csv:
        changes = study.changes()
        print_records(changes.to_dicts(), output, changes.columns)
    else:
        _print_summary(answer, summarise(study, answer.previous))


def _print_summary(answer: Answer, summary: Record) -> None:
    say(summary["title"], "bold")
    say(phrases.scope(summary), "dim")
    if sweep := summary["sweep"]:
        steps = [{sweep["constant"]: step["value"]} | step for step in sweep["steps"]]
        shown = [sweep["constant"], "affected", *phrases.outcomes_present(steps)]
        _section("Ships at each value", steps, shown, len(steps))
    if not phrases.is_sweep_alone(summary):
        say(f"\n{phrases.headline(summary)}", "bold")
        for sentence in phrases.findings_in_words(summary):
            say(sentence)
        _print_details(answer, summary)
    if summary["previous"]:
        say(f"\n{phrases.since_previous(summary)}")
        _section(
            "", summary["previous"]["ships_moved"], ["ship", "name", "outcome_then", "outcome_now"]
        )
    if summary["study"]:
        again = "" if answer.is_new else ", made earlier from the same data and rules"
        say(f"\nStudy {summary['study']}{again}.")


def _print_details(answer: Answer, summary: Record) -> None:
    changes = answer.study.changes().sort(
        pl.col("effect").cast(pl.Enum(EFFECTS)), maintain_order=True
    )
    rows = [
        change
        | {
            "check": change["check"] + f" ({change['force']})" * (change["force"] != "class"),
            "status": phrases.before_and_after(change["status_before"], change["status_after"]),
            "required": phrases.moved_figure(change["required_before"], change["required_after"]),
            "actual": change["actual_after"] and float(f"{change['actual_after']:.6g}"),
            "causes": [cause["name"] for cause in change["causes"]]
            + ["(cannot be judged)"] * (change["effect"] == UNJUDGED),
        }
        for change in changes.head(CHANGES_SHOWN).to_dicts()
    ]
    shown = ["ship", "check", "subject", "status", "required", "actual", "unit", "grandfathered"]
    _section("Changes, gravest first", rows, [*shown, "causes"], CHANGES_SHOWN, changes.height)
    causes = ["name", "clause", "ships", "findings", "ships_alone", "findings_alone"]
    _section("Causes, and what each would move alone", summary["causes"], causes)
    _section("Cannot be judged", summary["data_needed"], ["why", "ships", "findings"])
    near = [
        row
        | {
            "moves": phrases.moved_figure(row["before"], row["after"]),
            "distance": phrases.distance(row),
        }
        for row in summary["nearest_to_tipping"][:5]
    ]
    _section("Nearest to tipping", near, ["ship", "name", "what", "moves", "distance"])


def _section(
    title: str, rows: Sequence[Record], columns: Sequence[str], most: int = ROWS_SHOWN, of: int = 0
) -> None:
    if not rows:
        return
    if title:
        say(f"\n{title}", "bold")
    print_records(rows[:most], Format.table, columns)
    if (total := of or len(rows)) > most:
        say(f"First {most} of {total:,}. The report and --format json have them all.", "dim")


def print_differences(found: Sequence[Difference], output: Format) -> None:
    if output != Format.table or not found:
        columns = [field.name for field in fields(Difference)]
        print_records([asdict(item) for item in found], output, columns, empty="No difference.")
        return
    in_substance = [item for item in found if item.change != "wording"]
    in_words = [item for item in found if item.change == "wording"]
    if in_substance:
        console().print(_side_by_side(in_substance))
    if in_words:
        say("\nRenumbered or reworded only", "bold")
    for item in in_words:
        text = " ".join([*item.before, *item.after]) if item.kind == "text" else item.name
        say(f"  {': '.join(filter(None, [phrases.clauses(item), text]))}")


def _side_by_side(found: Sequence[Difference]) -> Table:
    table = Table(box=box.SIMPLE_HEAD, leading=1, pad_edge=False, show_edge=False, expand=True)
    for title, share in (("rule", 3), ("before", 4), ("after", 4)):
        table.add_column(title, ratio=share, overflow="fold")
    for item in found:
        rule = [phrases.clauses(item), f"{item.name} ({item.kind} {item.change})"]
        cells = (filter(None, rule), item.before, item.after)
        table.add_row(*(Text(printable("\n".join(lines))) for lines in cells))
    return table
