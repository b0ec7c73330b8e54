"""`hullwatch serve`."""

import logging
import os
import signal
import sys
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Annotated, Any

import typer
from filelock import Timeout

from hullwatch.errors import HullwatchError
from hullwatch.store.workspace import Workspace
from hullwatch.watch.service import Service
from hullwatch.watch.settings import load_settings
from hullwatch.watch.state import serve_lock

from ..settings import configure_prefect
from ..shards import with_cluster
from . import options as opt
from .output import say, warn

app = typer.Typer()

Bucket = Annotated[
    str | None,
    typer.Option(envvar="HULLWATCH_BUCKET", help="An s3://bucket/prefix to watch as well."),
]
QueueUrl = Annotated[
    str | None,
    typer.Option(envvar="HULLWATCH_QUEUE_URL", help="The SQS queue of the bucket's notifications."),
]
Port = Annotated[
    int | None, typer.Option(help="For Prefect's server and UI. Default: 4200, or any free one.")
]


@app.command()
def serve(
    workspace: opt.WorkspaceDir = None,
    store: opt.Store = None,
    bucket: Bucket = None,
    queue_url: QueueUrl = None,
    port: Port = None,
    rule_dirs: opt.RuleDirs = None,
) -> None:
    """Run unattended: watch inbox/, a bucket and rules/, and keep the schedules."""
    opened = Workspace(workspace, rule_dirs or ())
    settings = load_settings(
        opened.folder, store=store, bucket=bucket, queue_url=queue_url, port=port
    )
    service = Service(with_cluster(opened, store=settings.store), settings)

    def ready(ui_url: str) -> None:
        from hullwatch.steps.reporting import report_store

        say(f"Prefect UI: {ui_url}")
        say(f"Reports: {report_store(opened, settings.store).address('index.html')}")
        places = [service.folder_inbox.folder, settings.bucket, opened.rules]
        say(f"Watching {', '.join(str(place) for place in places if place)}. Ctrl-C stops.")

    with _sole_server(service):
        stop = _stop_on_signals()
        warn("Starting (up to a minute the first time)...")
        configure_prefect()
        logging.getLogger("hullwatch").setLevel(logging.INFO)
        from .. import serve as serving

        finished = serving.serve(service, stop, ready)
    say("Stopped." if finished else "Stopped in mid-run. The next start takes up the work.")
    if not finished:
        os._exit(0)  # Python cannot shut down around a thread that is still in DuckDB or polars


def print_serve_state(state: Mapping[str, Any]) -> None:
    doing = f", now: {state['doing']}" if state["running"] and state.get("doing") else ""
    swept = f"{state['last_sweep_at']} UTC" if state["last_sweep_at"] else "none yet"
    say(f"\nServe: {state['state']}{doing}. Last sweep: {swept}.")
    for retry in state["retrying"]:
        again = f"next try {retry['next_at']} UTC" if state["running"] else "to be tried again"
        say("  The {what} has failed {attempts} time(s) since {since} UTC".format(**retry), "red")
        say(f"    {retry['why']} ({again})")
    if state["running"] and state["still_arriving"]:
        say(f"  Still being written: {', '.join(state['still_arriving'])}")
    for name, fault in state["refused_rules"].items():
        say(f"  rules/{name} is refused: {fault}", "red")
    if state["notifications_waiting"]:
        say(f"  {state['notifications_waiting']} notification(s) not yet delivered.")


@contextmanager
def _sole_server(service: Service) -> Iterator[None]:
    workspace = service.workspace
    with workspace.write():  # refuses a newer workspace before anything is made in it
        for partial in workspace.folder.glob("raw/.partial-*"):
            partial.unlink()
    for folder in (service.own_folder, service.folder_inbox.folder, workspace.rules / "drafts"):
        folder.mkdir(parents=True, exist_ok=True)
    try:
        held = serve_lock(service.own_folder).acquire(timeout=3)
    except Timeout:
        raise HullwatchError(
            f"Another `hullwatch serve` is running on {workspace.folder}"
        ) from None
    with held:
        yield


def _stop_on_signals() -> threading.Event:
    stop = threading.Event()

    def handle(number: int, frame: object) -> None:
        if stop.is_set():
            os._exit(128 + number)
        stop.set()
        os.write(
            sys.stderr.fileno(), b"Stopping. A second Ctrl-C stops at once, and loses nothing.\n"
        )

    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, handle)
    return stop
