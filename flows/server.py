"""Finds the Prefect server: the configured one, or else one of our own on loopback."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlsplit

import httpx
from prefect import get_client
from prefect.events.worker import EventsWorker
from prefect.logging.handlers import APILogWorker
from prefect.settings import get_current_settings, temporary_settings

from hullwatch.errors import HullwatchError

from .server_process import ServerProcess

START_SECONDS = 600
DRAIN_SECONDS = 4


def connect(way_round: str = "add --direct") -> None:
    """Reaches the configured server, or starts the embedded one on loopback."""
    if fault := _greet():
        configured = get_current_settings().api.url
        where = urlsplit(_without_login(configured)).netloc if configured else "this machine"
        raise HullwatchError(
            f"No Prefect server answers at {where} ({fault}). "
            f"Check PREFECT_API_URL, or run without Prefect: {way_round}."
        )


@dataclass(frozen=True)
class Server:
    ui_url: str
    own: ServerProcess | None = None

    def wait_until_up(self, stop: threading.Event) -> bool:
        """False if told to stop first."""
        if not self.own:
            connect("use `hullwatch run --direct`")
            return True
        deadline = time.monotonic() + START_SECONDS
        while not stop.is_set():
            if not self.own.alive or time.monotonic() > deadline:
                raise HullwatchError(f"The Prefect server did not start. See {self.own.log}")
            if self.own.answers():
                return True
        return False

    def revive(self, stop: threading.Event) -> None:
        if self.own and not self.own.alive:
            self.own.start()
        self.wait_until_up(stop)


@contextmanager
def serving_server(folder: Path, port: int | None) -> Iterator[Server]:
    """Unlike the embedded server, our own has the UI, the scheduler and the triggers."""
    settings = get_current_settings()
    if settings.api.url:
        yield Server(_without_login(settings.ui_url or settings.api.url))
        return
    own = ServerProcess(folder / "prefect", port)
    try:
        own.start()
        with temporary_settings({"api.url": f"{own.url}/api"}):
            yield Server(own.url, own)
            for queued in (APILogWorker, EventsWorker):  # while there is a server to take them
                queued.drain_all(timeout=DRAIN_SECONDS)
    finally:
        own.stop()


def _greet() -> str | None:
    try:
        with get_client(sync_client=True) as client:
            client.hello()
    except (httpx.HTTPError, RuntimeError) as error:
        return type(error).__name__
    return None


def _without_login(url: str) -> str:
    parts = urlsplit(url)
    return parts._replace(netloc=parts.netloc.rpartition("@")[2]).geturl()
