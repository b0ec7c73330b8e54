"""Makes a workspace's database again from its raw files."""

import hashlib
import json
import logging
import shutil
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import duckdb

from hullwatch.errors import HullwatchError, WorkspaceError
from hullwatch.intake.options import ReadOptions
from hullwatch.steps.ingestion import ingest_file, ingest_waiting
from hullwatch.steps.inputs import InputFile, is_input_name, ships_first
from hullwatch.steps.progress import Progress, silent
from hullwatch.store.database import now_utc
from hullwatch.store.file_records import retire_file
from hullwatch.store.fleet_view import current_revision
from hullwatch.store.ledger import keep_ledger, read_ledger
from hullwatch.store.workspace import Workspace, refuse_newer

# What `serve` has told people already, so that they are not told again.
_CARRIED_OVER = ("known_failures", "notifications", "accepted_rules")

_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Rebuilt:
    files: int
    not_in_ledger: int
    old_database: str | None


def rebuild_workspace(workspace: Workspace, progress: Progress = silent) -> Rebuilt:
    """Replays every reading and withdrawal in order. The old database is kept beside the new."""
    folder = workspace.folder
    if not (folder / "raw").is_dir():
        raise HullwatchError(f"{folder} has no raw files to rebuild from")
    with workspace.turn():
        carried = _salvage(workspace)
        version, records = read_ledger(folder)
        refuse_newer(f"The workspace {folder}", version)
        kept = [record for record in records if record["raw_path"]]
        _verify(folder, kept)
        staged = Workspace(folder / ".rebuilding")
        shutil.rmtree(staged.folder, ignore_errors=True)
        try:
            with staged.write() as db:
                _replay(folder, staged, kept, progress)
                strays = ships_first(_strays(folder, kept), ReadOptions())
                for file in strays:
                    _log.warning("%s is not in the ledger, and is read last", file.path)
                    ingest_file(staged, file, ReadOptions())
                ingest_waiting(staged)
                for table, rows in carried.items():
                    db.append(table, rows)
            old = _swap(workspace, staged)
        finally:
            shutil.rmtree(staged.folder, ignore_errors=True)
        with workspace.write():  # brings the ledger into line
            pass
    return Rebuilt(len({record["sha256"] for record in kept}) + len(strays), len(strays), old)


def _salvage(workspace: Workspace) -> dict[str, Any]:
    """Whatever the old database still yields. A newer one is refused here."""
    carried: dict[str, Any] = {}
    if workspace.exists():
        with suppress(WorkspaceError, duckdb.Error), workspace.read() as db:
            keep_ledger(db, workspace.folder)
            for table in _CARRIED_OVER:
                carried[table] = db.frame(f"FROM {table}")
    return carried


def _verify(folder: Path, records: list[dict[str, Any]]) -> None:
    for record in {record["raw_path"]: record for record in records}.values():
        path, sha256 = folder / record["raw_path"], None
        with suppress(FileNotFoundError), path.open("rb") as file:
            sha256 = hashlib.file_digest(file, "sha256").hexdigest()
        if sha256 != record["sha256"]:
            raise HullwatchError(
                f"{path} is missing or has been altered. Put back {record['name']}; "
                "nothing was changed."
            )


def _replay(
    folder: Path, staged: Workspace, records: list[dict[str, Any]], progress: Progress
) -> None:
    retired = [record for record in records if record["retired_as"] not in (None, "reread")]
    events = [(record["file_id"], False, record) for record in records]
    events += [(record["retired_in"], True, record) for record in retired]
    new_ids: dict[int, int] = {}
    with staged.write() as db:
        for number, (_, retiring, record) in enumerate(sorted(events, key=lambda e: e[:2])):
            progress(f"Ingesting {record['name']}", number, len(events))
            if retiring:
                file_id, reason = new_ids[record["file_id"]], record["retired_as"]
                along_with = new_ids.get(record["retired_in"])
                retire_file(db, file_id, along_with or current_revision(db) + 1, reason)
                continue
            options = ReadOptions(**json.loads(record["options"]))
            options = replace(options, mapping=options.mapping and str(folder / options.mapping))
            file = InputFile(folder / record["raw_path"], record["name"], record["origin"])
            file_id = ingest_file(staged, file, options, again=True).file_id
            new_ids[record["file_id"]] = file_id
            sql = "UPDATE files SET ingested_at = ? WHERE file_id = ?"
            db.execute(sql, record["ingested_at"], file_id)


def _strays(folder: Path, records: list[dict[str, Any]]) -> list[InputFile]:
    """Raw files that the ledger does not name, oldest first."""
    known = {record["sha256"] for record in records}
    paths = [
        path
        for path in folder.glob("raw/*/*")
        if path.parent.name not in known and is_input_name(path.name)
    ]
    paths.sort(key=lambda path: path.stat().st_mtime_ns)
    return [InputFile(path, path.name, str(path.absolute())) for path in paths]


def _swap(workspace: Workspace, staged: Workspace) -> str | None:
    live = workspace.database_path
    old = live.with_name(f"hullwatch-before-{now_utc():%Y%m%d-%H%M%S}.duckdb")
    if workspace.reports.is_dir():  # runs are numbered anew, and will overwrite these
        kept = old.with_name(f"{old.stem}-reports")
        shutil.copytree(workspace.reports, kept, dirs_exist_ok=True)
    for suffix in ("", ".wal"):  # an old log must not be replayed into the new database
        with suppress(FileNotFoundError):
            Path(f"{live}{suffix}").replace(f"{old}{suffix}")
    staged.database_path.replace(live)
    return str(old) if old.exists() else None
