"""Prints tables, CSV and JSON. Users' text stays text in each."""

import csv
import json
import re
import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

import polars as pl
from rich import box
from rich.cells import cell_len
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
_FORMULA = re.compile(r"^\s*[-=+@]")  # a spreadsheet would run such text
_NUMBER = re.compile(r"^[-+]?[\d.,]*$")
_WIDTH_WHEN_PIPED = 200
_WIDTH_BESIDE_CHECK = 66  # with this much left for the other columns, a check id is never broken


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


def print_csv(rows: pl.DataFrame) -> None:
    """As `print_records` would, for a frame too long to go through Python row by row."""
    cells = []
    for name in rows.select(pl.col(pl.String)).columns:
        text = pl.col(name)
        risky = text.str.contains(_FORMULA.pattern) & ~text.str.contains(_NUMBER.pattern)
        cells.append(pl.when(risky).then("'" + text).when(text != "").then(text).alias(name))
    for number, part in enumerate(rows.iter_slices(100_000) if rows.height else [rows]):
        sys.stdout.write(part.with_columns(cells).write_csv(include_header=not number))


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
        _print_table(records[:MAX_TABLE_ROWS], shown or columns)
        if len(records) > MAX_TABLE_ROWS:
            say(f"First {MAX_TABLE_ROWS} of {len(records):,} rows. --format csv gives them all.")
    else:
        say(empty)


def _print_table(records: Sequence[Mapping[str, Any]], names: Sequence[str]) -> None:
    out = console()
    headers = [name.replace("_", " ") for name in names]
    rows = [[_cell(record[name]) for name in names] for record in records]
    widths = [max(map(cell_len, column)) for column in zip(headers, *rows, strict=True)]
    numeric = [any(type(record[name]) in (int, float) for record in records) for name in names]
    if not out.is_terminal:
        # Nothing to wrap or colour, and rich would take a second over a long table.
        for row in (headers, ["-" * width for width in widths], *rows):
            gaps = (" " * (width - cell_len(text)) for text, width in zip(row, widths, strict=True))
            cells = zip(row, gaps, numeric, strict=True)
            print(
                "  ".join(
                    gap + text if right else text + gap for text, gap, right in cells
                ).rstrip()
            )
        return
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False, collapse_padding=True)
    for number, name in enumerate(names):
        whole = numeric[number] or name in ("ship", "status", "unit")
        whole |= name == "check" and out.width - widths[number] >= _WIDTH_BESIDE_CHECK
        table.add_column(
            headers[number],
            justify="right" if numeric[number] else "left",
            overflow="fold",
            no_wrap=whole and " " not in headers[number],
            min_width=max(cell_len(row[number]) for row in rows) if whole else None,
        )
    for row in rows:
        pairs = zip(names, row, strict=True)
        table.add_row(
            *(Text(t, STATUS_STYLES.get(t, "") if "status" in n else "") for n, t in pairs)
        )
    out.print(table)


def _cell(value: Any) -> str:
    if isinstance(value, list | tuple):
        value = ", ".join(map(str, value))
    return "" if value is None else " ".join(printable(show_value(value)).splitlines())


def _csv_cell(value: Any) -> Any:
    if isinstance(value, dict) or (
        isinstance(value, list) and value and isinstance(value[0], dict)
    ):
        return json.dumps(value, default=str, ensure_ascii=False)
    if isinstance(value, list | tuple):
        value = "; ".join(map(str, value))
    risky = isinstance(value, str) and _FORMULA.search(value) and not _NUMBER.search(value)
    return f"'{value}" if risky else value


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
