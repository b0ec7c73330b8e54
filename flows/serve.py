"""The unattended service: watchers that raise events, and a worker for the runs they trigger."""

import contextvars
import logging
import threading
import time
from collections.abc import Callable
from contextlib import ExitStack
from functools import partial

from prefect import get_client
from prefect.exceptions import PrefectSignal

from hullwatch.errors import HullwatchError
from hullwatch.intake import gate
from hullwatch.store.database import now_utc
from hullwatch.watch.queue import BucketQueue
from hullwatch.watch.service import FAILURES, Service, describe
from hullwatch.watch.state import ServeState
from hullwatch.watch.watchers import InboxWatcher, RulesWatcher, bucket_watcher

from .deployments import plan_jobs
from .serve_events import FILES_ARRIVED, RULES_CHANGED
from .serve_flows import served
from .serve_worker import Worker
from .server import serving_server

LOOK_SECONDS = 0.5
QUEUE_WAIT_SECONDS = 10
GRACE_SECONDS = 20
UNSETTLED_SHOWN = 10

_PREFECT = "link to Prefect"
_log = logging.getLogger(__name__)


def serve(service: Service, stop: threading.Event, ready: Callable[[str], None]) -> bool:
    """Runs until `stop` is set. False if a run was still going when the time to stop ran out."""
    jobs, state = plan_jobs(service), ServeState(service.own_folder)
    served.set(service)
    with ExitStack() as stack:
        server = stack.enter_context(serving_server(service.own_folder, service.settings.port))
        gate.warm_up()
        if not server.wait_until_up(stop):
            return True
        worker = Worker(service, state, jobs, stack.enter_context(get_client(sync_client=True)))
        worker.connect()
        state.update(prefect_ui=server.ui_url, doing=None)
        ready(server.ui_url)
        loops = _Loops(state, stop)
        news = {FILES_ARRIVED: threading.Event(), RULES_CHANGED: threading.Event()}

        def work() -> None:
            if state.retry(_PREFECT):
                server.revive(stop)
                worker.connect()
                loops.recovered(_PREFECT)
            for event, raised in news.items():
                if raised.is_set():
                    raised.clear()
                    worker.announce(event)
            worker.work()

        _start_watchers(service, loops, news)
        working = loops.start(_PREFECT, work)
        while working.is_alive() and not stop.is_set():
            time.sleep(0.1)  # not stop.wait(): a signal handler sets it, and would share its lock
        if not stop.is_set():
            raise HullwatchError(
                "The worker has ended unexpectedly. Start `hullwatch serve` again."
            )
        working.join(GRACE_SECONDS)
        return not working.is_alive()


class _Loops:
    def __init__(self, state: ServeState, stop: threading.Event) -> None:
        self.state, self._stop = state, stop

    def start(self, what: str, step: Callable[[], None]) -> threading.Thread:
        # Prefect's settings live in the context, which a thread does not inherit.
        repeat = partial(contextvars.copy_context().run, self._repeat, what, step)
        thread = threading.Thread(target=repeat, name=what, daemon=True)
        thread.start()
        return thread

    def recovered(self, what: str) -> None:
        if self.state.succeeded(what):
            _log.info("The %s has recovered", what)

    def _repeat(self, what: str, step: Callable[[], None]) -> None:
        while not self._stop.is_set():
            try:
                step()
            except (*FAILURES, PrefectSignal) as error:
                retry = self.state.failed(what, describe(error))
                _log.warning("The %s has failed, and will be tried again: %s", what, retry.why)
                self._stop.wait((retry.next_at - now_utc()).total_seconds())
            else:
                self.recovered(what)
                self._stop.wait(LOOK_SECONDS)


def _start_watchers(service: Service, loops: _Loops, news: dict[str, threading.Event]) -> None:
    """Each has a thread, so that a bucket that does not answer holds up nothing else."""
    folder, rules = InboxWatcher(service.folder_inbox), RulesWatcher(service)

    def watch_folders() -> None:
        if folder.has_news():
            news[FILES_ARRIVED].set()
        loops.state.update(still_arriving=folder.unsettled[:UNSETTLED_SHOWN])
        if rules.has_news():
            news[RULES_CHANGED].set()

    loops.start("watch on the folders", watch_folders)
    if (bucket := bucket_watcher(service)) is None:
        return

    def watch_bucket() -> None:
        if loops.state.retry("watch on the bucket"):
            bucket.look_soon()
        if bucket.has_news():
            news[FILES_ARRIVED].set()

    loops.start("watch on the bucket", watch_bucket)
    if service.settings.queue_url:
        queue = BucketQueue(service.settings.queue_url)

        def watch_queue() -> None:
            if queue.wait_for_news(QUEUE_WAIT_SECONDS):
                bucket.look_soon()

        loops.start("watch on the queue", watch_queue)
