"""The ingest step: each file is kept, validated and stored, whole or not at all."""

import json
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass, replace
from pathlib import Path

import polars as pl

from hullwatch.errors import HullwatchError, InputError
from hullwatch.intake.files import check_file
from hullwatch.intake.options import ReadOptions
from hullwatch.intake.results import UNKNOWN_SHIP
from hullwatch.steps.inputs import InputFile, gather_inputs
from hullwatch.steps.progress import Progress, silent
from hullwatch.store.database import Database
from hullwatch.store.file_records import (
    ROW_COUNTS,
    count_held,
    find_file,
    record_file,
    retire_file,
    store_batch,
)
from hullwatch.store.fleet_view import FleetView, current_revision
from hullwatch.store.raw_files import RawFile, keep_raw
from hullwatch.store.workspace import Workspace


@dataclass(frozen=True)
class Receipt:
    """What became of a file. rows_read = rows_stored + rows_set_aside + rows_held."""

    file: str
    file_id: int
    sha256: str
    outcome: str  # stored, already held, refused, withdrawn or superseded
    rows_read: int
    rows_stored: int
    rows_set_aside: int
    rows_held: int
    cells_set_aside: int
    sheets_set_aside: int
    doubts: int
    reason: str  # why it was refused

    @property
    def clean(self) -> bool:
        lost = self.rows_set_aside or self.cells_set_aside or self.sheets_set_aside
        return not lost and self.outcome != "refused"

    @property
    def usable(self) -> bool:
        return self.outcome != "refused" and (self.rows_set_aside < self.rows_read or self.clean)


def ingest_paths(
    workspace: Workspace,
    paths: Sequence[str | Path],
    options: ReadOptions,
    *,
    supersedes: str | None = None,
    again: bool = False,
    progress: Progress = silent,
    ingest_one: Callable[..., Receipt] | None = None,
) -> list[Receipt]:
    """`ingest_one` lets a flow put its task in the place of `ingest_file`."""
    with gather_inputs(paths, options) as files, workspace.write():
        if supersedes and len(files) > 1:
            raise HullwatchError("--supersedes goes with one corrected file")
        receipts = []
        for number, file in enumerate(files):
            progress(f"Ingesting {file.name}", number, len(files))
            step = ingest_one or ingest_file
            receipts.append(step(workspace, file, options, supersedes=supersedes, again=again))
        reread = {receipt.sha256: receipt for receipt in ingest_waiting(workspace)}
    return [reread.pop(receipt.sha256, receipt) for receipt in receipts] + list(reread.values())


def ingest_file(
    workspace: Workspace,
    file: InputFile,
    options: ReadOptions,
    *,
    supersedes: str | None = None,
    again: bool = False,
) -> Receipt:
    """Content that the workspace has seen changes nothing, unless options differ or `again`."""
    if options.mapping and not Path(options.mapping).is_file():
        raise HullwatchError(f"There is no mapping file {options.mapping}")
    with workspace.write() as db:
        try:
            raw = keep_raw(workspace.folder, file.path)
        except InputError as error:
            return _refuse_unread(db, file, str(error))
        if options.mapping:
            options = replace(
                options, mapping=keep_raw(workspace.folder, Path(options.mapping)).path
            )
        replaced = find_file(db, supersedes) if supersedes else None
        sql = "SELECT file_id, options, retired_as FROM files WHERE sha256 = ? ORDER BY 1 DESC"
        earlier, used, retired = next(iter(db.execute(sql, raw.sha256)), (None, "", None))
        same_reading = _options_text(options) in (used, "{}") and not again
        if earlier and replaced == earlier:
            raise HullwatchError(f"{file.name} is the very file that it is to supersede")
        if earlier and (same_reading or (retired and not again)):
            receipt = repeat_receipt(receipt_of(db, earlier), file.name, retired)
            if replaced and receipt.usable and not retired:
                retire_file(db, replaced, current_revision(db) + 1, "superseded")
            return receipt
        standing = None if retired else earlier
        return _read_in(workspace, db, file, raw, options, standing, replaced)


def ingest_waiting(workspace: Workspace) -> list[Receipt]:
    """Reads again the files with rows that came before their ship."""
    with workspace.write() as db:
        ships = FleetView(db).ships
        known = [id_ for name in ("ship", "ship_id") if name in ships for id_ in ships[name] if id_]
        waiting = db.execute(
            """SELECT DISTINCT file_id, name, origin, sha256, raw_path, options
               FROM files JOIN rejects USING (file_id)
               WHERE retired_in IS NULL AND cause = ? AND ship IN (SELECT unnest(?::VARCHAR[]))
                 AND file_id < (SELECT max(file_id) FROM sources WHERE table_name = 'ships')
               ORDER BY file_id""",
            UNKNOWN_SHIP,
            known,
        )
        receipts = []
        for file_id, name, origin, sha256, raw_path, options in waiting:
            file, raw = (
                InputFile(workspace.folder / raw_path, name, origin),
                RawFile(sha256, raw_path),
            )
            used = ReadOptions(**json.loads(options))
            receipts.append(_read_in(workspace, db, file, raw, used, file_id, None))
        return receipts


def withdraw_file(workspace: Workspace, wanted: str) -> Receipt:
    workspace.require()
    with workspace.write() as db:
        file_id = find_file(db, wanted)
        retire_file(db, file_id, current_revision(db) + 1, "withdrawn")
        return replace(receipt_of(db, file_id), outcome="withdrawn")


def receipt_of(db: Database, file_id: int) -> Receipt:
    sql = f"SELECT name, sha256, refused, {', '.join(ROW_COUNTS)} FROM files WHERE file_id = ?"
    ((name, sha256, refused, *counts),) = db.execute(sql, file_id)
    sql = "SELECT scope, count(*), min(reason) FROM rejects WHERE file_id = ? GROUP BY 1"
    scopes = {scope: (count, reason) for scope, count, reason in db.execute(sql, file_id)}
    lost = [scopes.get(scope, (0, ""))[0] for scope in ("cell", "sheet", "doubt")]
    reason = scopes.get("file", (0, ""))[1]
    outcome = "refused" if refused or reason else "stored"
    return Receipt(name, file_id, sha256, outcome, *counts, *lost, reason)  # type: ignore[call-arg]


def _refuse_unread(db: Database, file: InputFile, reason: str) -> Receipt:
    """A file too large to keep, or one that cannot be opened: only the refusal is recorded."""
    file_id = current_revision(db) + 1
    with db.transaction():
        record_file(
            db, file_id, file_id, file.name, file.origin, RawFile("", ""), "{}", Counter(), reason
        )
    return receipt_of(db, file_id)


def repeat_receipt(first: Receipt, name: str, retired: str | None) -> Receipt:
    if first.outcome == "refused":
        return replace(first, file=name)
    held = first.rows_held + first.rows_stored
    return replace(
        first, file=name, outcome=retired or "already held", rows_stored=0, rows_held=held
    )


def _options_text(options: ReadOptions) -> str:
    return json.dumps({name: value for name, value in asdict(options).items() if value is not None})


def _read_in(
    workspace: Workspace,
    db: Database,
    file: InputFile,
    raw: RawFile,
    options: ReadOptions,
    earlier: int | None,
    superseded: int | None,
) -> Receipt:
    """`earlier` is a standing reading of the same content, which this one replaces."""
    file_id = current_revision(db) + 1
    place = db.value("SELECT precedence FROM files WHERE file_id = ?", earlier) or file_id

    def record(counts: Counter[str], refusal: str = "") -> None:
        if earlier:
            retire_file(db, earlier, file_id, "reread")
        record_file(
            db, file_id, place, file.name, file.origin, raw, _options_text(options), counts, refusal
        )

    located = replace(options, mapping=options.mapping and str(workspace.folder / options.mapping))
    try:
        with db.transaction():
            before = FleetView(db, file_id - 1)
            before.files = before.files.filter(pl.col("file_id") != (earlier or 0))
            counts = _store_parts(before, file_id, workspace.folder / raw.path, located)
            record(counts)
            if superseded and not counts["rows_stored"] + counts["rows_held"]:
                raise InputError("it has no usable rows, so it supersedes nothing")
            if superseded:
                retire_file(db, superseded, file_id, "superseded")
    except InputError as error:
        reason = str(error).replace(str(workspace.folder / raw.path), file.name)
        if earlier and db.value("SELECT NOT refused FROM files WHERE file_id = ?", earlier):
            raise HullwatchError(f"{file.name}: {reason}. Its earlier reading stands.") from None
        with db.transaction():
            record(Counter(), reason)
    return receipt_of(db, file_id)


def _store_parts(before: FleetView, file_id: int, path: Path, options: ReadOptions) -> Counter[str]:
    db, counts = before.db, Counter[str]()
    for part in check_file(path, options, before.history):
        held = sum(count_held(before, batch) for batch in part.batches)
        counts.update(
            rows_read=part.rows_read,
            rows_stored=sum(batch.rows.height for batch in part.batches) - held,
            rows_set_aside=part.rows_set_aside,
            rows_held=held + part.rows_repeated,
        )
        for batch in part.batches:
            store_batch(db, file_id, batch)
        for batch in part.unreadable:
            store_batch(db, file_id, batch, unreadable=True)
        db.append("rejects", part.rejects.with_columns(file_id=file_id))
    if counts["rows_read"] * 2 != counts.total():
        raise RuntimeError(f"The rows of {path.name} do not add up: {dict(counts)}")
    return counts
