"""Runs the deployments' flow runs in this process, one at a time.

Prefect's own runner starts a process for each run, and would import Prefect and Great Expectations
and load the rules anew for every file that lands.
"""

import json
import logging
import time
from collections.abc import Sequence
from datetime import UTC, datetime, timedelta
from typing import Any
from uuid import UUID

from prefect.client.orchestration import SyncPrefectClient
from prefect.client.schemas.filters import FlowRunFilter
from prefect.client.schemas.objects import FlowRun, State
from prefect.flow_engine import run_flow
from prefect.states import Cancelled, Crashed, Pending

from hullwatch.store.database import now_utc
from hullwatch.watch.service import Service
from hullwatch.watch.state import ServeState

from .deployments import SWEEP, Job, register
from .serve_events import PrefectEvents

# An event that has started no run by then is taken for lost, and the run is created directly.
LOST_AFTER_SECONDS = 10
HEAD_START = timedelta(seconds=30)

_log = logging.getLogger(__name__)


class Worker:
    def __init__(
        self, service: Service, state: ServeState, jobs: Sequence[Job], client: SyncPrefectClient
    ) -> None:
        self._service, self._state, self._jobs, self._client = service, state, jobs, client
        self._deployed: dict[UUID, Job] = {}
        self._awaited: dict[UUID, float] = {}  # deployment: when its event was sent
        self._failed: dict[str, tuple[UUID, dict[str, Any]]] = {}

    def connect(self) -> None:
        """At the start, and whenever the server has been away: it may have lost its database."""
        self._deployed = register(self._service, self._jobs)
        self._awaited = {id_: 0.0 for id_, job in self._deployed.items() if job.events}
        for what in [w for w, (id_, _) in self._failed.items() if id_ not in self._deployed]:
            del self._failed[what]
            self._state.succeeded(what)
        for run in self._runs_in("PENDING", "RUNNING", "CANCELLING"):
            assert run.deployment_id
            self._client.create_flow_run_from_deployment(
                run.deployment_id, parameters=run.parameters
            )
            crashed: State[None] = Crashed(message="Cut short. The next run takes up its work.")
            self._client.set_flow_run_state(run.id, crashed, force=True)

    def announce(self, event: str) -> None:
        PrefectEvents(self._service).wake(event)
        for deployment, job in self._deployed.items():
            if event in job.events:
                self._awaited.setdefault(deployment, time.monotonic())

    def work(self) -> bool:
        """Runs the most urgent run that is due, if there is one."""
        due = self._due()
        if self._create_missing({(run.deployment_id, _asked(run.parameters)) for run in due}):
            due = self._due()
        if not due:
            return False
        first = min(due, key=self._place_in_line)
        for run in due:
            same = (run.deployment_id, run.parameters) == (first.deployment_id, first.parameters)
            if same and run is not first:
                merged: State[None] = Cancelled(
                    name="Merged", message=f"Its work is done by {first.name}."
                )
                self._client.set_flow_run_state(run.id, merged, force=True)
        self._run(first)
        return True

    def _place_in_line(self, run: FlowRun) -> datetime:
        """Urgent jobs get a head start, but a stream of files cannot hold up a study for ever."""
        assert run.deployment_id and run.expected_start_time
        rank = list(self._deployed).index(run.deployment_id)
        return run.expected_start_time + rank * HEAD_START

    def _due(self) -> list[FlowRun]:
        due = self._client.get_scheduled_flow_runs_for_deployments(
            list(self._deployed), scheduled_before=datetime.now(UTC)
        )
        return [FlowRun.model_validate(run.model_dump()) for run in due]

    def _create_missing(self, due: set[tuple[UUID | None, str]]) -> bool:
        """Runs for the events that were lost, and for the retries whose time has come."""
        lost = time.monotonic() - LOST_AFTER_SECONDS
        wanted = [(id_, dict[str, Any]()) for id_, sent in self._awaited.items() if sent <= lost]
        for what, failed in self._failed.items():
            if (retry := self._state.retry(what)) and retry.next_at <= now_utc():
                wanted.append(failed)
        missing = [(id_, asked) for id_, asked in wanted if (id_, _asked(asked)) not in due]
        for deployment, parameters in missing:
            self._client.create_flow_run_from_deployment(deployment, parameters=parameters)
        return bool(missing)

    def _run(self, run: FlowRun) -> None:
        assert run.deployment_id
        job = self._deployed[run.deployment_id]
        pending: State[None] = Pending()
        claim = self._client.set_flow_run_state(run.id, pending)
        if not claim.state or not claim.state.is_pending():
            return  # cancelled meanwhile
        self._awaited.pop(run.deployment_id, None)
        what = " ".join([job.name, *(f"{k}={v}" for k, v in run.parameters.items() if v)])[:200]
        self._state.update(doing=what)
        try:
            ended = run_flow(job.flow, self._client.read_flow_run(run.id), return_type="state")
            assert isinstance(ended, State)
            if ended.is_failed() or ended.is_crashed():
                self._failed[what] = (run.deployment_id, run.parameters)
                self._note_failure(what, ended.message or "it failed")
            else:
                self._failed.pop(what, None)
                if self._state.succeeded(what):
                    _log.info("The %s has recovered", what)
            if job.name == SWEEP:
                self._state.swept()
        finally:
            self._state.update(doing=None)

    def _note_failure(self, what: str, why: str) -> None:
        retry = self._state.failed(what, why)
        _log.warning("The %s will be tried again at %s UTC: %s", what, retry.next_at.time(), why)

    def _runs_in(self, *states: str) -> list[FlowRun]:
        wanted = {
            "deployment_id": {"any_": list(self._deployed)},
            "state": {"type": {"any_": states}},
        }
        return self._client.read_flow_runs(flow_run_filter=FlowRunFilter.model_validate(wanted))


def _asked(parameters: dict[str, Any]) -> str:
    return json.dumps(parameters, sort_keys=True)
