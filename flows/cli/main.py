"""The `hullwatch` command."""

import gc
import io
import logging
import os
import sys
from contextlib import suppress
from importlib import import_module
from typing import Annotated

import typer

from hullwatch import __version__
from hullwatch.errors import HullwatchError

from .output import warn

WRONG_USAGE = 2

# Each holds a Typer `app`. They stand in the order of the help page.
_COMMAND_MODULES = (
    *("pipeline", "report", "findings", "impact", "wastage", "strength"),
    *("records", "serve", "maintenance", "rules"),
)
_QUICK_COMMANDS = ("findings", "explain")  # these need not wait for the others to load


def about(
    version: Annotated[bool, typer.Option("--version", help="Print the version.")] = False,
) -> None:
    """Checks ships against class rules, and shows what a rule change does to a fleet.

    Start with `hullwatch demo`.
    """
    if version:
        print(f"hullwatch {__version__}")
        raise typer.Exit


def build_app(command: str = "") -> typer.Typer:
    app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
    app.callback(invoke_without_command=True)(about)
    for name in ["findings"] if command in _QUICK_COMMANDS else _COMMAND_MODULES:
        app.add_typer(
            import_module(f".{name}", __package__).app, name="rules" if name == "rules" else None
        )
    return app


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
        words = sys.argv[1:] if arguments is None else arguments
        build_app(words[0] if words else "")(words, prog_name="hullwatch")
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except (HullwatchError, OSError) as error:
        warn(f"Error: {error}")
        sys.exit(WRONG_USAGE)
    finally:
        if arguments is None:
            gc.freeze()  # the process is ending: a last collection would only delay it
