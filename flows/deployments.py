"""The deployments of a served workspace, with their triggers and schedules."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, cast
from uuid import UUID

from prefect import Flow
from prefect.deployments.runner import RunnerDeployment
from prefect.events import DeploymentEventTrigger
from prefect.schedules import Cron, Schedule
from prefect.settings import temporary_settings

from hullwatch import __version__
from hullwatch.config import CONFIG_FILE
from hullwatch.errors import HullwatchError
from hullwatch.watch.service import Service

from . import serve_flows
from .serve_events import FILES_ARRIVED, RULES_CHANGED, resource_id, workspace_name

SWEEP = "sweep"
STUDY_RULES = "study of the rules"


@dataclass(frozen=True)
class Job:
    name: str
    flow: Flow[..., Any]
    schedules: Sequence[Schedule | None]  # None: switched off
    events: Sequence[str] = ()


def plan_jobs(service: Service) -> list[Job]:
    """In order of urgency."""
    given = service.settings.schedules

    def cron(slug: str, text: str, **parameters: Any) -> Schedule | None:
        try:
            return (
                Cron(text, timezone=given.timezone, slug=slug, parameters=parameters)
                if text
                else None
            )
        except ValueError:
            raise HullwatchError(
                f"{service.workspace.folder / CONFIG_FILE}: [schedules] {slug}: '{text}' is not "
                "a cron expression such as '0 5 * * *'"
            ) from None

    rule_schedules = [cron("sweep", given.sweep), cron("drafts", given.drafts, all_drafts=True)]
    studies = [cron(study.name, study.cron, name=study.name) for study in given.impact]
    return [
        Job(
            SWEEP,
            serve_flows.sweep_flow,
            [cron("sweep", given.sweep)],
            [FILES_ARRIVED, RULES_CHANGED],
        ),
        Job(STUDY_RULES, serve_flows.study_rules_flow, rule_schedules, [RULES_CHANGED]),
        Job("fleet report", serve_flows.fleet_report_flow, [cron("report", given.report)]),
        Job("scheduled study", serve_flows.scheduled_study_flow, studies),
    ]


def register(service: Service, jobs: Sequence[Job]) -> dict[UUID, Job]:
    # Without this setting, a schedule taken out of hullwatch.toml would live on in the server.
    with temporary_settings({"deployments.clear_schedules_on_empty": True}):
        return {cast(UUID, _deployment(service, job).apply()): job for job in jobs}


def _deployment(service: Service, job: Job) -> RunnerDeployment:
    name = workspace_name(service)
    trigger = DeploymentEventTrigger(
        name=f"{job.flow.name} for {name}",
        expect=set(job.events),
        match={"prefect.resource.id": resource_id(service)},
    )
    return RunnerDeployment.from_flow(
        job.flow,
        name=name,
        schedules=[schedule for schedule in job.schedules if schedule],
        triggers=[trigger] if job.events else [],
        tags=["hullwatch"],
        version=__version__,
    )
