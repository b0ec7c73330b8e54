"""What rendering takes and gives: plain data, free of the database, so it can run anywhere."""

import hashlib
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any, TypedDict

import polars as pl

from hullwatch import __version__
from hullwatch.engine.fleet import RuleChoice
from hullwatch.engine.frames import Fleet
from hullwatch.publish.document import DISCLAIMER
from hullwatch.publish.style import Style
from hullwatch.store.fleet_view import SourceCells
from hullwatch.store.runs import Run


@dataclass(frozen=True)
class ShipBatch:
    fleet: Fleet  # the standing rows
    gaugings: pl.DataFrame  # of every survey
    findings: pl.DataFrame
    files: pl.DataFrame  # ship, file, sha256
    rejects: pl.DataFrame
    sources: Mapping[int, SourceCells]


@dataclass(frozen=True)
class ReportSet:
    """What the reports of one publication have in common."""

    run: Run
    as_of: date | None
    style: Style
    folder: str  # in the store, such as runs/3
    fleet_page: str  # the key that ship pages lead back to; "" for none
    pdf: bool

    @property
    def choice(self) -> RuleChoice:
        return RuleChoice(self.run.edition, as_of=self.as_of)

    @property
    def day(self) -> date:
        """The report's own "today". Never the clock's, or it could not be made again."""
        return self.as_of or self.run.started_at.date()

    @property
    def stamp(self) -> str:
        as_of = f", as of {self.as_of}" if self.as_of else ""
        when = f"{self.run.started_at:%Y-%m-%d %H:%M} UTC"
        return f"Run {self.run.run_id} of {when}{as_of} · Hullwatch {__version__}"

    def provenance(self, editions: Sequence[str]) -> dict[str, Any]:
        """What every format states about where it came from."""
        return {
            "run_id": self.run.run_id,
            "assessed_at": f"{self.run.started_at.isoformat()}Z",
            "as_of": self.as_of and self.as_of.isoformat(),
            "editions": list(editions),
            "inputs_sha256": self.run.inputs_sha256,
            "rules_sha256": self.run.rules_sha256,
            "assessed_by_version": self.run.product_version,
            "product_version": __version__,
            "disclaimer": DISCLAIMER,
        }

    def about(self, editions: Sequence[str]) -> list[tuple[str, str]]:
        """The provenance as a reader sees it."""
        company = [("Issued by", self.style.company)] if self.style.company else []
        return [
            *company,
            ("Run", self.stamp),
            ("Assessed by", f"Hullwatch {self.run.product_version}"),
            ("Editions", ", ".join(editions)),
            ("All inputs, SHA-256", self.run.inputs_sha256),
            ("Rules, SHA-256", self.run.rules_sha256),
        ]

    def ship_key(self, ship: str, suffix: str) -> str:
        return f"{self.folder}/ships/{file_name_of(ship)}.{suffix}"


class ShipSummary(TypedDict):
    """All that the fleet page needs of a ship, kept so that it need not be worked out again."""

    ship: str
    name: str
    society: str
    ship_type: str
    editions: list[str]
    counts: dict[str, int]  # findings by tone
    concern: str  # the most urgent finding
    last_survey: str
    renewals: dict[str, int]  # elements, by "now" or a year
    missing: dict[str, int]  # findings, by the input that they wait for
    page: str
    fingerprint: str  # of everything that its reports were made from


@dataclass(frozen=True)
class RenderedShip:
    summary: ShipSummary
    files: Mapping[str, bytes]  # by key in the store


def file_name_of(ship: str) -> str:
    """Safe on any system, and distinct even where letter case is ignored."""
    if re.fullmatch(r"[0-9]{1,20}", ship):
        return ship
    readable = re.sub(r"[^A-Za-z0-9-]+", "_", ship)[:40]
    return f"{readable}-{hashlib.sha256(ship.encode()).hexdigest()[:12]}"
