"""Ingests files into a throw-away workspace, for commands that store nothing."""

import shutil
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from hullwatch.intake.options import ReadOptions
from hullwatch.steps.ingestion import Receipt, ingest_paths
from hullwatch.steps.progress import Progress, silent
from hullwatch.store.database import Database
from hullwatch.store.fleet_view import FleetView
from hullwatch.store.workspace import Workspace


@dataclass(frozen=True)
class Trial:
    db: Database
    receipts: Sequence[Receipt]
    ships: Sequence[str] | None = None  # those that the files name, where it holds others too


@contextmanager
def try_files(
    workspace: Workspace,
    paths: Sequence[str | Path],
    options: ReadOptions,
    progress: Progress = silent,
) -> Iterator[Trial]:
    """Files that list no ships, such as a new survey, are tried on a copy of the stored fleet."""
    with workspace.scratch() as scratch, scratch.write() as db:
        receipts = ingest_paths(scratch, paths, options, progress=progress)
        if FleetView(db).ships.height or not workspace.exists():
            yield Trial(db, receipts)
            return
    with workspace.scratch() as scratch:
        with workspace.read():
            for file in workspace.folder.glob(f"{workspace.database_path.name}*"):
                shutil.copy(file, scratch.folder)
        with scratch.write() as db:
            receipts = ingest_paths(scratch, paths, options, again=True, progress=progress)
            sql = "SELECT DISTINCT ship FROM file_ships WHERE file_id IN (SELECT unnest(?))"
            named = db.frame(sql, [receipt.file_id for receipt in receipts])["ship"]
            yield Trial(db, receipts, named.to_list())
