"""The flows that `serve` deploys.

They take no paths or addresses: those come from the serving process. So no credential reaches a
parameter, and whoever can start a run in Prefect cannot point it at other files.
"""

from collections.abc import Callable
from contextvars import ContextVar
from typing import Any

from prefect import State, flow, task
from prefect.cache_policies import NO_CACHE
from prefect.states import Completed, Failed

from hullwatch.watch.service import Service, Stages
from hullwatch.watch.state import summarise
from hullwatch.watch.studies import study_changes, study_scheduled
from hullwatch.watch.sweep import notify, sweep

from .serve_events import PrefectEvents

served: ContextVar[Service] = ContextVar("served")


@task(name="stage", task_run_name="{name}", cache_policy=NO_CACHE, persist_result=False)
def _stage(name: str, work: Callable[[], Any]) -> Any:
    return work()


def _outcome(stages: Stages) -> State[Any]:
    return Failed(message=summarise(stages.problems)) if stages.problems else Completed()


@flow(name="hullwatch-sweep", persist_result=False)
def sweep_flow() -> State[Any]:
    """Ingest what has landed, assess the ships it touches, publish and notify."""
    service, stages = served.get(), Stages(_stage)
    sweep(service, stages, PrefectEvents(service))
    return _outcome(stages)


@flow(name="hullwatch-fleet-report", persist_result=False)
def fleet_report_flow() -> State[Any]:
    """Sweep, and publish the fleet report whether or not anything has changed."""
    service, stages = served.get(), Stages(_stage)
    sweep(service, stages, PrefectEvents(service), republish=True)
    return _outcome(stages)


@flow(name="hullwatch-study-rules", persist_result=False)
def study_rules_flow(all_drafts: bool = False) -> State[Any]:
    """Study the drafts and editions that have changed in rules/, or every draft."""
    service, stages = served.get(), Stages(_stage)
    stages.run_unseen("read rules", lambda: study_changes(service, stages, all_drafts=all_drafts))
    notify(service, stages, PrefectEvents(service))
    return _outcome(stages)


@flow(name="hullwatch-scheduled-study", persist_result=False)
def scheduled_study_flow(name: str) -> State[Any]:
    """Run the impact study of this name in hullwatch.toml."""
    service, stages = served.get(), Stages(_stage)
    studies = {study.name: study for study in service.settings.schedules.impact}
    if name not in studies:
        return Completed(name="Skipped", message="hullwatch.toml has no study of this name")
    stages.run(f"study {name}", lambda: study_scheduled(service, studies[name]))
    return _outcome(stages)
