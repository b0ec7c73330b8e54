"""Prints tables, CSV and JSON. Users' text stays text in each."""

import csv
import json
import re
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from rich import box
from rich.console import Console
from rich.progress import BarColumn, SpinnerColumn, TextColumn, TimeElapsedColumn
from rich.progress import Progress as ProgressBar
from rich.table import Table
from rich.text import Text

from hullwatch.engine.working import show_value
from hullwatch.steps.progress import Progress

from .options import Format

MAX_TABLE_ROWS = 500
STATUS_STYLES = {"fail": "bold red", "monitor": "yellow", "refer": "magenta", "pass": "green"}

_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_WIDTH_WHEN_PIPED = 200


def console(*, stderr: bool = False) -> Console:
    made = Console(stderr=stderr, markup=False, highlight=False, emoji=False)
    if not made.is_terminal:
        made.width = _WIDTH_WHEN_PIPED
    return made


def printable(text: str) -> str:
    return _CONTROL.sub("\ufffd", text)


def say(text: str, style: str = "") -> None:
    console().print(Text(printable(text), style), soft_wrap=True)


def warn(text: str) -> None:
    console(stderr=True).print(Text(printable(text)), soft_wrap=True)


def print_json(content: Any) -> None:
    print(json.dumps(content, indent=1, default=str, ensure_ascii=False))


def print_records(
    records: Sequence[Mapping[str, Any]],
    output: Format,
    columns: Sequence[str],
    shown: Sequence[str] = (),
    empty: str = "None.",
) -> None:
    """`columns` are those of the CSV; a table shows only `shown`, if given."""
    if output == Format.json:
        print_json(records)
    elif output == Format.csv:
        writer = csv.writer(sys.stdout, lineterminator="\n")
        writer.writerow(columns)
        writer.writerows([_csv_cell(record[name]) for name in columns] for record in records)
    elif records:
        console().print(make_table(records[:MAX_TABLE_ROWS], shown or columns))
        if len(records) > MAX_TABLE_ROWS:
            say(f"First {MAX_TABLE_ROWS} of {len(records):,} rows. --format csv gives them all.")
    else:
        say(empty)


def make_table(records: Sequence[Mapping[str, Any]], columns: Iterable[str]) -> Table:
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False, collapse_padding=True)
    names = list(columns)
    for name in names:
        numeric = any(type(record[name]) in (int, float) for record in records)
        whole = numeric or name in ("ship", "status")
        table.add_column(
            name.replace("_", " "),
            justify="right" if numeric else "left",
            overflow="fold",
            min_width=max(len(_cell(name, record[name])) for record in records) if whole else None,
        )
    for record in records:
        table.add_row(*(_cell(name, record[name]) for name in names))
    return table


def _cell(column: str, value: Any) -> Text:
    if isinstance(value, list | tuple):
        value = ", ".join(map(str, value))
    text = "" if value is None else printable(show_value(value))
    return Text(text, STATUS_STYLES.get(text, "") if column.startswith("status") else "")


def _csv_cell(value: Any) -> Any:
    if isinstance(value, dict) or (
        isinstance(value, list) and value and isinstance(value[0], dict)
    ):
        return json.dumps(value, default=str, ensure_ascii=False)
    if isinstance(value, list | tuple):
        value = "; ".join(map(str, value))
    # A spreadsheet would run such text as a formula.
    risky = isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@"))
    return f"'{value}" if risky and not re.fullmatch(r"[-+]?[\d.,]*", value) else value


@contextmanager
def progress_bar() -> Iterator[Progress]:
    """A bar on a terminal; elsewhere a line for each stage."""
    errors = console(stderr=True)
    if not errors.is_terminal:
        stages: set[str] = set()

        def announce(doing: str, done: int, total: int) -> None:
            stage = doing.split()[0] if total else doing
            if stage not in stages:
                stages.add(stage)
                warn(f"{stage}...")

        yield announce
        return
    text = TextColumn("{task.description}", markup=False)
    columns = (SpinnerColumn(), text, BarColumn(), TimeElapsedColumn())
    with ProgressBar(*columns, console=errors, transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("Starting", total=None)

        def advance(doing: str, done: int, total: int) -> None:
            bar.update(task, description=printable(doing)[:70], completed=done, total=total or None)

        yield advance
