"""Looks at findings: those of a stored run, or ones worked out for the occasion."""

import json
import logging
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any

import polars as pl

from hullwatch.documents import suggestion
from hullwatch.engine.findings import empty_findings
from hullwatch.engine.fleet import Part, RuleChoice, assess_fleet, matching, plan_parts
from hullwatch.engine.library import RuleLibrary
from hullwatch.engine.model import STATUSES
from hullwatch.engine.working import Step, working
from hullwatch.errors import HullwatchError
from hullwatch.store.database import Database
from hullwatch.store.fleet_view import FleetView, current_revision
from hullwatch.store.runs import Run, get_run, kept_rules, stored_findings
from hullwatch.store.workspace import Workspace

FINDING_KEY = ["ship", "check", "subject"]
MAX_EXPLAINED = 20

_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Explanation:
    finding: dict[str, Any]
    steps: Sequence[Step]


@dataclass(frozen=True)
class Review:
    """The data and rules of one assessment. The working is made from them on demand."""

    view: FleetView
    library: RuleLibrary
    choice: RuleChoice
    run: Run | None = None  # None: nothing is stored, so findings are worked out afresh

    def findings(
        self,
        ships: Sequence[str] | None = None,
        check_glob: str = "*",
        statuses: Sequence[str] = (),
        *,
        values: bool = False,
    ) -> pl.DataFrame:
        if self.run is None:
            return self._work_out(ships, check_glob, statuses, values).sort(FINDING_KEY)
        found = stored_findings(self.view.db, self.run.run_id, ships, check_glob, statuses)
        if values:
            worked = self._work_out(found["ship"].unique().to_list(), check_glob, statuses, True)
            found = found.join(worked.select(*FINDING_KEY, "values"), on=FINDING_KEY, how="left")
        return found.sort(FINDING_KEY)

    def parts(self, ships: Sequence[str]) -> Iterator[Part]:
        return plan_parts(self.library, self.view.fleet(ships), self.choice)

    def explain(self, ship: str, check_glob: str, subject: str | None = None) -> list[Explanation]:
        """The most urgent of the matching findings, with their working."""
        explained, checks, subjects = [], list[str](), list[str]()
        for part in plan_parts(self.library, self.view.fleet_on_demand([ship]), self.choice):
            checks += part.checks
            found = part.assessment.findings(matching(part.checks, check_glob), values=True)
            subjects += found["subject"].to_list()
            if subject is not None:
                exact = found.filter(subject=subject)
                under = found.filter(pl.col("subject").str.starts_with(f"{subject}/"))
                found = exact if exact.height else under
            if found.height > MAX_EXPLAINED:
                _log.warning(
                    "Showing the %d most urgent of %d findings; pick one with --subject",
                    *(MAX_EXPLAINED, found.height),
                )
            for finding in as_records(by_urgency(found).head(MAX_EXPLAINED)):
                steps = working_of(part, finding, self.view)
                explained.append(Explanation(finding, steps))
        if explained:
            return explained
        if not matching(checks, check_glob):
            hint = suggestion(check_glob, checks)
            raise HullwatchError(f"The rules for ship {ship} have no check '{check_glob}'{hint}")
        if subject is not None and subjects:
            hint = suggestion(subject, subjects) or f"; there are {', '.join(subjects[:5])}"
            raise HullwatchError(f"{check_glob} of ship {ship} has no subject '{subject}'{hint}")
        raise HullwatchError(f"{check_glob} applies to nothing on record for ship {ship}")

    def _work_out(
        self, ships: Sequence[str] | None, check_glob: str, statuses: Sequence[str], values: bool
    ) -> pl.DataFrame:
        found = [empty_findings(values=values)]
        for shard in self.view.shards(ships):
            fleet = self.view.fleet_on_demand(shard)
            part = assess_fleet(self.library, fleet, self.choice, check_glob, values=values)
            found.append(part.filter(pl.col("status").is_in(statuses)) if statuses else part)
        return pl.concat(found)


def review_run(db: Database, run_id: int | None = None, as_of: date | None = None) -> Review:
    """A stored run, the latest by default. With `as_of`, its data and rules on that day."""
    run = get_run(db, run_id)
    if run_id is None and run.revision != current_revision(db):
        _log.warning(
            "The data has changed since run %d. `hullwatch assess` takes it in.", run.run_id
        )
    if run.as_of and not as_of:
        _log.warning("Run %d shows the fleet as of %s.", run.run_id, run.as_of)
    day = as_of or run.as_of
    view, choice = FleetView(db, run.revision, day), RuleChoice(run.edition, as_of=day)
    return Review(view, kept_rules(db, run.rules_sha256), choice, run if day == run.as_of else None)


def review_now(
    workspace: Workspace,
    db: Database,
    edition: str | None = None,
    amend: Path | None = None,
    as_of: date | None = None,
) -> Review:
    """The data and rules as they are now, whatever has been assessed."""
    library = workspace.library()
    return Review(FleetView(db, as_of=as_of), library, choose_rules(library, edition, amend, as_of))


def choose_rules(
    library: RuleLibrary, edition: str | None, amend: Path | None, as_of: date | None
) -> RuleChoice:
    amendment = library.amendment(amend) if amend else None
    if edition:
        library.info(edition)
    if amendment:
        if edition and edition != amendment.amends:
            raise HullwatchError(f"{amend} amends {amendment.amends}, not {edition}")
        library.load(amendment.amends, [amendment.file])
    return RuleChoice(edition, amendment, as_of)


def working_of(part: Part, finding: dict[str, Any], view: FleetView) -> list[Step]:
    bound = part.assessment.rules.checks[finding["check"]]
    row = part.assessment.row_of(bound, finding["ship"], finding["subject"], finding["status"])
    return working(part.assessment, bound, row, view.locate)


def by_urgency(findings: pl.DataFrame) -> pl.DataFrame:
    rank = pl.col("status").cast(pl.Enum(STATUSES))
    return findings.sort(
        rank, pl.col("margin") / pl.col("required").abs(), "subject", nulls_last=True
    )


def with_lists(findings: pl.DataFrame) -> pl.DataFrame:
    """`missing` and `notes` as lists, the form that users get."""
    lines = pl.col("missing", "notes").str.split("\n")
    return findings.with_columns(lines.list.eval(pl.element().filter(pl.element() != "")))


def as_records(findings: pl.DataFrame) -> list[dict[str, Any]]:
    records = with_lists(findings).to_dicts()
    for record in records if "values" in findings else ():
        named = json.loads(record["values"] or "{}")
        record["values"] = {name: value for name, value in named.items() if value is not None}
    return records
