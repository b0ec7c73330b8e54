"""The `hullwatch` command."""

import gc
import io
import logging
import os
import sys
from contextlib import suppress
from typing import Annotated

import typer

from hullwatch import __version__
from hullwatch.errors import HullwatchError

from . import (
    findings,
    impact,
    maintenance,
    pipeline,
    records,
    report,
    rules,
    serve,
    strength,
    wastage,
)
from .output import warn

WRONG_USAGE = 2

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
app.add_typer(pipeline.app)
app.add_typer(report.app)
app.add_typer(findings.app)
app.add_typer(impact.app)
app.add_typer(wastage.app)
app.add_typer(strength.app)
app.add_typer(records.app)
app.add_typer(serve.app)
app.add_typer(maintenance.app)
app.add_typer(rules.app, name="rules")


@app.callback(invoke_without_command=True)
def about(
    version: Annotated[bool, typer.Option("--version", help="Print the version.")] = False,
) -> None:
    """Checks ships against class rules, and shows what a rule change does to a fleet.

    Start with `hullwatch demo`.
    """
    if version:
        print(f"hullwatch {__version__}")
        raise typer.Exit


class _ToStandardError(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        with suppress(OSError):  # a log on a full disk must not stop the work
            warn(record.getMessage())


def main(arguments: list[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    # Imports and rule books make many lasting objects; collecting among them wastes seconds.
    gc.set_threshold(200_000, 20, 50)
    log = logging.getLogger("hullwatch")
    log.handlers, log.propagate = [_ToStandardError()], False
    try:
        app(arguments, prog_name="hullwatch")
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except (HullwatchError, OSError) as error:
        warn(f"Error: {error}")
        sys.exit(WRONG_USAGE)
