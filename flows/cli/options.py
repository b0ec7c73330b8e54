"""Options that several commands share."""

from datetime import date
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Literal

import typer


class Format(StrEnum):
    table = "table"
    csv = "csv"
    json = "json"


class Status(StrEnum):
    PASS = "pass"
    MONITOR = "monitor"
    FAIL = "fail"
    REFER = "refer"
    NOT_ASSESSED = "not_assessed"


def parse_day(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise typer.BadParameter(f"'{text}' is not a date such as 2025-06-30") from None


def _reading(help_text: str) -> typer.models.OptionInfo:
    return typer.Option(help=help_text, rich_help_panel="Reading files")  # type: ignore[no-any-return]


Paths = Annotated[
    list[str], typer.Argument(metavar="PATH...", help="Files, folders or s3:// prefixes.")
]
WorkspaceDir = Annotated[
    Path | None,
    typer.Option(
        "--workspace",
        envvar="HULLWATCH_WORKSPACE",
        metavar="DIR",
        help="Where the fleet is kept. Default: ./hullwatch-workspace.",
        file_okay=False,
    ),
]
RuleDirs = Annotated[
    list[Path] | None,
    typer.Option(
        "--rules-dir",
        envvar="HULLWATCH_RULES_DIR",
        metavar="DIR",
        help="A folder of your own editions and profiles, besides rules/ in the workspace.",
    ),
]
OutputFormat = Annotated[Format, typer.Option("--format", help="csv and json go alone to stdout.")]
AsOf = Annotated[
    date | None,
    typer.Option(parser=parse_day, metavar="DATE", help="Limit surveys and rules to that day."),
]
Edition = Annotated[
    str | None, typer.Option("--rules", metavar="EDITION", help="Use this edition for every ship.")
]
FromEdition = Annotated[
    str | None, typer.Option("--from", metavar="EDITION", help="The rules before the change.")
]
ToEdition = Annotated[
    str | None, typer.Option("--to", metavar="EDITION", help="The rules after the change.")
]
Amend = Annotated[Path | None, typer.Option(metavar="FILE", help="A draft amendment.")]
Store = Annotated[
    str | None,
    typer.Option(
        envvar="HULLWATCH_STORE",
        help="A folder or s3://bucket/prefix for reports. Default: reports/ in the workspace.",
    ),
]
Scheduler = Annotated[
    str | None,
    typer.Option(
        envvar="HULLWATCH_SCHEDULER",
        metavar="ADDRESS",
        help="Work on a Dask cluster, such as tcp://10.0.0.5:8786; `none` works here.",
    ),
]
Ship = Annotated[str | None, typer.Option(help="IMO number, ship id or name.")]
CheckGlob = Annotated[str, typer.Option("--check", metavar="GLOB", help="Such as 'anchor.*'.")]
Statuses = Annotated[list[Status] | None, typer.Option("--status", help="May be repeated.")]
FailOn = Annotated[
    list[Status] | None,
    typer.Option(help="Exit with 1 if a finding has this status. May be repeated."),
]
RunId = Annotated[int | None, typer.Option("--run", help="A past run. Default: the latest.")]
Direct = Annotated[bool, typer.Option("--direct", help="Run the same steps without Prefect.")]

DateOrder = Annotated[Literal["dmy", "mdy"] | None, _reading("How to read 03/04/2021.")]
Decimal = Annotated[Literal["point", "comma"] | None, _reading("The decimal mark.")]
Encoding = Annotated[str | None, _reading("Such as cp1250 or cp949.")]
Mapping = Annotated[str | None, _reading("A file that maps your headers to columns.")]
TableName = Annotated[str | None, _reading("The table that the files hold.")]
FileShip = Annotated[str | None, _reading("The ship of a file that names none.")]
SurveyDate = Annotated[str | None, _reading("The date of a survey that gives none.")]
