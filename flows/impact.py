"""The impact study as a Prefect flow."""

from dataclasses import dataclass
from datetime import date
from pathlib import Path

from prefect import flow, get_run_logger

from hullwatch.impact.question import ask
from hullwatch.impact.summary import AFFECTED
from hullwatch.steps.impact import study_workspace
from hullwatch.steps.impact_report import publish_study
from hullwatch.store.workspace import Workspace

from .pipeline import progress
from .shards import with_cluster


@dataclass(frozen=True)
class ImpactResult:
    study_id: int
    is_new: bool
    ships_affected: int
    report: str | None  # the address of the page to open


@flow(name="hullwatch-impact", persist_result=False)
def impact_flow(
    workspace: str,
    from_edition: str | None = None,
    to_edition: str | None = None,
    amend: str | None = None,
    all_ships: bool = False,
    as_of: date | None = None,
    sweep: str | None = None,
    rule_folders: list[str] | None = None,
    store: str | None = None,
    report: bool = True,
    scheduler: str | None = None,
) -> ImpactResult:
    """Study what a rule change does to the stored fleet, and publish the report."""
    opened = Workspace(workspace, [Path(folder) for folder in rule_folders or []])
    with_cluster(opened, scheduler, store)
    library, draft = opened.library(), Path(amend) if amend else None
    question = ask(
        library, from_edition, to_edition, draft, all_ships=all_ships, as_of=as_of, sweep=sweep
    )
    answer = study_workspace(opened, library, question, progress=progress.get())
    address = publish_study(opened, answer, store) if report else None
    assert answer.study.study_id
    affected = answer.study.effects.ships.filter(AFFECTED).height
    result = ImpactResult(answer.study.study_id, answer.is_new, affected, address)
    get_run_logger().info("%s", result)
    return result
