"""The list of files, kept beside the raw files so that the database can be made again from them."""

import json
import os
from pathlib import Path
from typing import Any

from hullwatch.errors import HullwatchError
from hullwatch.store.database import Database
from hullwatch.store.fleet_view import current_revision
from hullwatch.store.migrations import MIGRATIONS


def ledger_path(workspace_folder: Path) -> Path:
    return workspace_folder / "raw" / "ledger.jsonl"


def keep_ledger(db: Database, workspace_folder: Path) -> None:
    """A heading line, then a line for each file."""
    path, revision = ledger_path(workspace_folder), current_revision(db)
    heading = json.dumps({"format": len(MIGRATIONS), "revision": revision}).encode() + b"\n"
    if not revision or _first_line(path) == heading:
        return
    path.parent.mkdir(exist_ok=True)
    fresh = path.with_name(".partial-ledger")
    with fresh.open("wb") as file:
        file.write(heading)
        for record in db.frame("FROM files ORDER BY file_id").iter_rows(named=True):
            file.write(json.dumps(record, default=str).encode() + b"\n")
        file.flush()
        os.fsync(file.fileno())
    fresh.replace(path)


def read_ledger(workspace_folder: Path) -> tuple[int, list[dict[str, Any]]]:
    """The workspace's format, and its files. With no ledger, no files."""
    path = ledger_path(workspace_folder)
    if not path.exists():
        return len(MIGRATIONS), []
    try:
        heading, *records = map(json.loads, path.read_bytes().splitlines())
        return int(heading["format"]), records
    except (ValueError, LookupError, TypeError):
        raise HullwatchError(
            f"{path} is damaged. Restore it from a back-up; or move it away, and the raw files "
            "are read in the order of their times, withdrawn ones included."
        ) from None


def _first_line(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return file.readline()
    except FileNotFoundError:
        return b""
