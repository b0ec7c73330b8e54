"""A workspace: the DuckDB file, the raw files, the user's rules and the reports."""

import logging
import os
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb
from filelock import FileLock, Timeout

from hullwatch.engine.library import RuleLibrary
from hullwatch.errors import HullwatchError, WorkspaceError
from hullwatch.sharding import ShardRunner
from hullwatch.store import migrations
from hullwatch.store.database import Database
from hullwatch.store.ledger import keep_ledger, ledger_path

DEFAULT_FOLDER = "hullwatch-workspace"

_SETTINGS: dict[str, str | bool | int | float | list[str]] = {
    "autoinstall_known_extensions": False,
    # Left alone, DuckDB's cache grows to most of the machine's memory. Past this it uses the disk.
    "memory_limit": f"{200 * max(os.cpu_count() or 1, 2)}MB",
}
_log = logging.getLogger(__name__)


def refuse_newer(what: str, version: int) -> None:
    if version > (latest := len(migrations.MIGRATIONS)):
        raise HullwatchError(
            f"{what} has format {version}, and this Hullwatch knows formats up to {latest}. "
            "It was left untouched: upgrade Hullwatch."
        )


class Workspace:
    def __init__(self, folder: str | Path | None = None, rule_folders: Sequence[Path] = ()) -> None:
        self.folder = Path(folder or os.environ.get("HULLWATCH_WORKSPACE") or DEFAULT_FOLDER)
        self.database_path = self.folder / "hullwatch.duckdb"
        self.reports = self.folder / "reports"
        self.rules = self.folder / "rules"
        self.serve_folder = self.folder / "serve"
        for extra in rule_folders:
            if not extra.is_dir():
                raise HullwatchError(f"There is no rules folder {extra}")
        self.rule_folders = [*rule_folders, self.rules]
        self.runner = ShardRunner()
        self._held = threading.local()
        self._lock = FileLock(self.folder / "hullwatch.lock")

    def exists(self) -> bool:
        return self.database_path.is_file()

    def library(self) -> RuleLibrary:
        return RuleLibrary(self.rule_folders)

    @contextmanager
    def scratch(self) -> Iterator["Workspace"]:
        """A throw-away workspace that sees this one's rules."""
        with TemporaryDirectory(prefix="hullwatch-") as folder:
            yield Workspace(folder, [path for path in self.rule_folders if path.is_dir()])

    def require(self) -> None:
        self._refuse_lost_database()
        if not self.exists():
            raise HullwatchError(
                f"There is no workspace at {self.folder}. "
                "Start one with `hullwatch run FILES`, or name another with --workspace."
            )

    @contextmanager
    def read(self) -> Iterator[Database]:
        self.require()
        with self._connect(writing=False) as db:
            yield db

    @contextmanager
    def write(self) -> Iterator[Database]:
        with self._connect(writing=True) as db:
            yield db

    @contextmanager
    def _connect(self, *, writing: bool) -> Iterator[Database]:
        """DuckDB lets one process in at a time and fails the rest, so all queue on a lock file."""
        if (db := getattr(self._held, "db", None)) is not None:
            yield db
            return
        try:
            self.folder.mkdir(parents=True, exist_ok=True)
            with self.turn(), self._open(writing=writing) as connection:
                self._held.db = Database(connection)
                yield self._held.db
                if writing:
                    keep_ledger(self._held.db, self.folder)
        except (duckdb.IOException, duckdb.FatalException, duckdb.TransactionException) as error:
            if "lock" in str(error).lower().split():
                raise WorkspaceError(
                    f"Another program has {self.database_path} open. Close it."
                ) from None
            raise WorkspaceError(f"Cannot use {self.database_path}: {error}") from error
        finally:
            self._held.db = None

    @contextmanager
    def turn(self) -> Iterator[None]:
        """Keeps every other process and thread out of the workspace."""
        lock = self._lock
        try:
            lock.acquire(timeout=2)
        except Timeout:
            _log.warning("Waiting for another Hullwatch command to finish with the workspace")
            lock.acquire()
        try:
            yield
        finally:
            lock.release()

    def _refuse_lost_database(self) -> None:
        """A fresh database would pass for an empty fleet, and overwrite the ledger."""
        if ledger_path(self.folder).exists() and not self.exists():
            raise HullwatchError(
                f"{self.database_path} is missing. `hullwatch rebuild` makes it from the raw files."
            )

    def _open(self, *, writing: bool) -> duckdb.DuckDBPyConnection:
        self._refuse_lost_database()
        if not self.exists():
            # Made aside, so that a kill cannot leave half a database under the real name.
            fresh = self.database_path.with_suffix(".new")
            for stale in (fresh, fresh.with_suffix(".new.wal")):
                stale.unlink(missing_ok=True)
            with duckdb.connect(fresh, config=_SETTINGS) as connection:
                migrations.migrate(connection)
            fresh.replace(self.database_path)
        connection = duckdb.connect(self.database_path, read_only=True, config=_SETTINGS)
        version = migrations.format_version(connection)
        if version == len(migrations.MIGRATIONS) and not writing:
            return connection
        connection.close()
        refuse_newer(f"The workspace {self.folder}", version)
        connection = duckdb.connect(self.database_path, config=_SETTINGS)
        migrations.migrate(connection)
        return connection
