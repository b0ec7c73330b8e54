"""The `hullwatch` command."""

import os
import sys

import typer

from hullwatch.errors import HullwatchError

from . import rules

app = typer.Typer(
    help="Checks ships against class rules, and shows what a rule change does to a fleet.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)
app.add_typer(rules.app, name="rules")


def main() -> None:
    try:
        app()
    except HullwatchError as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(2)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
