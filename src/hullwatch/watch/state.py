"""What `serve` is doing, kept in a file so that `status` can tell even while the disk is full."""

import json
import os
import threading
from contextlib import suppress
from dataclasses import asdict, dataclass
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

from filelock import FileLock, Timeout

from hullwatch.store.database import Database, now_utc
from hullwatch.store.workspace import Workspace

FIRST_RETRY_SECONDS = 2
LONGEST_RETRY_SECONDS = 120
PROBLEMS_SHOWN = 3

_STATE_FILE = "state.json"
_RESERVED_BYTES = 32_768


@dataclass(frozen=True)
class Retry:
    what: str
    why: str
    since: datetime
    attempts: int
    next_at: datetime


def serve_lock(folder: Path) -> FileLock:
    """Held for as long as `serve` runs. The system lets go of it if the process is killed."""
    return FileLock(folder / "serve.lock", thread_local=False)


def is_serving(folder: Path) -> bool:
    if not folder.is_dir():
        return False
    try:
        with serve_lock(folder).acquire(timeout=0):
            return False
    except Timeout:
        return True


def read_state(folder: Path) -> dict[str, Any] | None:
    """None if the workspace was never served."""
    try:
        state: dict[str, Any] = json.loads((folder / _STATE_FILE).read_text("utf-8"))
    except FileNotFoundError:
        return None
    except ValueError:
        state = {"state": "unknown", "last_sweep_at": None, "retrying": [], "still_arriving": []}
    running = is_serving(folder)
    return state | {"running": running} | ({} if running else {"state": "stopped"})


def serve_status(workspace: Workspace, db: Database) -> dict[str, Any] | None:
    if (state := read_state(workspace.serve_folder)) is None:
        return None
    faults = db.execute("SELECT name, fault FROM studied_rules WHERE fault IS NOT NULL ORDER BY 1")
    waiting = "posted_at IS NULL OR coalesce(emitted_at, confirmed_at) IS NULL"
    return state | {
        "refused_rules": {name: why for name, why in faults if (workspace.rules / name).exists()},
        "notifications_waiting": db.value(f"SELECT count(*) FROM notifications WHERE {waiting}"),
    }


class ServeState:
    """Shared by the threads of `serve`."""

    def __init__(self, folder: Path) -> None:
        self._path, self._lock = folder / _STATE_FILE, threading.RLock()
        self._retries: dict[str, Retry] = {}
        self._facts: dict[str, Any] = {
            "pid": os.getpid(),
            "started_at": now_utc(),
            "prefect_ui": None,
            "doing": "starting",
            "last_sweep_at": (read_state(folder) or {}).get("last_sweep_at"),
            "sweeps": 0,
            "still_arriving": [],
        }
        self._save()

    def swept(self) -> None:
        self.update(last_sweep_at=now_utc(), sweeps=self._facts["sweeps"] + 1)

    def update(self, **facts: Any) -> None:
        with self._lock:
            if any(self._facts[name] != value for name, value in facts.items()):
                self._facts |= facts
                self._save()

    def failed(self, what: str, why: str) -> Retry:
        """Each failure in a row doubles the wait."""
        with self._lock:
            last, now = self._retries.get(what), now_utc()
            attempts = last.attempts + 1 if last else 1
            seconds = min(FIRST_RETRY_SECONDS * 2 ** min(attempts - 1, 20), LONGEST_RETRY_SECONDS)
            since = last.since if last else now
            self._retries[what] = Retry(
                what, why, since, attempts, now + timedelta(seconds=seconds)
            )
            self._save()
            return self._retries[what]

    def succeeded(self, what: str) -> bool:
        """True if it had been failing."""
        with self._lock:
            if recovered := self._retries.pop(what, None) is not None:
                self._save()
            return recovered

    def retry(self, what: str) -> Retry | None:
        return self._retries.get(what)

    def _save(self) -> None:
        doing = self._facts["doing"]
        state = "retrying" if self._retries else doing if doing == "starting" else "watching"
        retrying = [asdict(retry) for retry in self._retries.values()]
        text = json.dumps({"state": state, **self._facts, "retrying": retrying}, default=str)
        content, fresh = text.encode().ljust(_RESERVED_BYTES), self._path.with_suffix(".new")
        try:
            fresh.write_bytes(content)
            fresh.replace(self._path)
        except OSError:
            # The padding has kept room, so the old file can be overwritten on a full disk.
            with suppress(OSError), self._path.open("r+b") as file:
                file.write(content)


def summarise(problems: dict[str, str]) -> str:
    shown = [f"{stage}: {why}" for stage, why in list(problems.items())[:PROBLEMS_SHOWN]]
    more = len(problems) - len(shown)
    return "; ".join(shown + [f"and {more} more"] * bool(more))
