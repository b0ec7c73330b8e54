"""What a user may say about a file that does not say it itself."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class ReadOptions:
    """Each field is the command-line option of the same name."""

    date_order: Literal["dmy", "mdy"] | None = None
    decimal: Literal["point", "comma"] | None = None
    encoding: str | None = None
    mapping: str | None = None  # path of a mapping file
    table: str | None = None
    ship: str | None = None  # for a file that names none
    survey_date: str | None = None  # for a file that gives none
