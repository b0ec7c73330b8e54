"""Takes in the files that have landed. Each step may be cut short and done again."""

import hashlib
import logging
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePosixPath

from hullwatch.errors import HullwatchError, InputError, StoreError, WorkspaceError
from hullwatch.intake.files import SUFFIXES, gives_ships
from hullwatch.intake.limits import MAX_FILE_MB, MEGABYTE, refuse_above
from hullwatch.steps.ingestion import Receipt, ingest_file
from hullwatch.steps.inputs import InputFile, is_input_name
from hullwatch.store.database import Database, now_utc
from hullwatch.store.file_records import retire_file
from hullwatch.store.fleet_view import current_revision
from hullwatch.watch.inboxes import Arrival, ForbiddenError, Inbox
from hullwatch.watch.service import FAILURES, Service, Stages, describe

FILES_AT_A_TIME = 200
# A file that takes the process down each time it is read must not hold up the others for ever.
MAX_INTERRUPTIONS = 5

_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class _Fetched:
    inbox: Inbox
    arrival: Arrival
    copy: Path | None = None
    gives_ships: bool = False
    refusal: str = ""

    @property
    def origin(self) -> str:
        return f"{self.inbox.name}/{self.arrival.key}"


def take_in(service: Service, stages: Stages) -> None:
    """Oldest first, so that a correction outranks what it corrects; but lists of ships lead."""
    waiting: list[tuple[Inbox, Arrival]] = []
    for inbox in service.inboxes:
        found = stages.run_unseen(f"list {inbox.name}", partial(_waiting_in, service, inbox))
        waiting += [(inbox, arrival) for arrival in found or ()]
    waiting.sort(key=lambda pair: (pair[1].modified_s, pair[1].key))
    copies = service.own_folder / "incoming"
    shutil.rmtree(copies, ignore_errors=True)
    for start in range(0, len(waiting), FILES_AT_A_TIME):
        went_well = _take_batch(service, stages, waiting[start : start + FILES_AT_A_TIME], copies)
        shutil.rmtree(copies, ignore_errors=True)
        if not went_well:
            return


def _take_batch(
    service: Service, stages: Stages, batch: list[tuple[Inbox, Arrival]], copies: Path
) -> bool:
    """Stops where the disk or the store fails: a correction must not get in before its original."""
    fetched, whole = [], True
    for number, (inbox, arrival) in enumerate(batch):
        try:
            fetched.append(_fetch(service, inbox, arrival, copies / str(number)))
        except FAILURES as error:
            stages.problems[f"fetch {arrival.key}"] = describe(error)
            if not isinstance(error, ForbiddenError):
                whole = False
                break
    for file in sorted(filter(None, fetched), key=lambda file: not file.gives_ships):
        stages.run(name := f"ingest {file.arrival.key}", partial(_take, service, file))
        if name in stages.problems:
            return False
    return whole


def _waiting_in(service: Service, inbox: Inbox) -> list[Arrival]:
    with service.workspace.read() as db:
        seen = dict(db.execute("SELECT key, version FROM arrivals WHERE inbox = ?", inbox.name))
    return inbox.news(seen).ready


def _fetch(service: Service, inbox: Inbox, arrival: Arrival, folder: Path) -> _Fetched | None:
    try:
        if not is_input_name(PurePosixPath(arrival.key).name):
            raise InputError(f"only these types are read: {', '.join(sorted(SUFFIXES))}")
        refuse_above(arrival.size_bytes / MEGABYTE, MAX_FILE_MB, "MB")
        if (copy := inbox.fetch(arrival, folder)) is None:
            return None
        with _reading(service, "peek", arrival):
            return _Fetched(inbox, arrival, copy, gives_ships(copy, service.settings.reading))
    except InputError as error:
        return _Fetched(inbox, arrival, refusal=str(error))


def _take(service: Service, file: _Fetched) -> None:
    receipt, refusal, key = None, file.refusal, file.arrival.key
    if file.copy:
        try:
            with _reading(service, "ingest", file.arrival):
                given = InputFile(file.copy, PurePosixPath(key).name, file.origin)
                receipt = ingest_file(service.workspace, given, service.settings.reading)
        except InputError as error:
            refusal = str(error)
    with service.workspace.write() as db, db.transaction():
        if receipt and file.copy:
            _retire_beginning(service, db, file, file.copy, receipt)
        db.execute(
            "INSERT OR REPLACE INTO arrivals VALUES (?, ?, ?, ?, ?, ?, NULL)",
            *(file.inbox.name, key, file.arrival.version, now_utc()),
            *(receipt and receipt.sha256, refusal or None),
        )
    _log.info("%s: %s", file.origin, receipt.outcome if receipt else "refused")


def _retire_beginning(
    service: Service, db: Database, file: _Fetched, copy: Path, receipt: Receipt
) -> None:
    """Drops what was read under this name if it was refused, or was only the start of this file.

    Anything else stands: the same name may well bring another ship's survey.
    """
    earlier = db.execute(
        """SELECT file_id, raw_path, refused FROM files f
           WHERE origin = $1 AND sha256 != $2 AND retired_in IS NULL AND NOT EXISTS
               (FROM arrivals a WHERE a.sha256 = f.sha256 AND a.inbox || '/' || a.key != $1)""",
        file.origin,
        receipt.sha256,
    )
    for file_id, raw_path, refused in (
        earlier if receipt.outcome in ("stored", "already held") else ()
    ):
        if refused or _starts_with(copy, service.workspace.folder / raw_path):
            retire_file(db, file_id, current_revision(db) + 1, "superseded")


def _starts_with(whole: Path, start: Path) -> bool:
    if not start.is_file():
        return False
    with whole.open("rb") as longer, start.open("rb") as shorter:
        while block := shorter.read(MEGABYTE):
            if longer.read(len(block)) != block:
                return False
    return True


@contextmanager
def _reading(service: Service, step: str, arrival: Arrival) -> Iterator[None]:
    """Raises InputError for every failure that lies with the file, and counts interruptions."""
    name = hashlib.sha256(f"{step} {arrival.key} {arrival.version}".encode()).hexdigest()[:32]
    tally = service.own_folder / "reading" / name
    tally.parent.mkdir(parents=True, exist_ok=True)
    try:
        with tally.open("ab") as marks:
            if marks.tell() >= MAX_INTERRUPTIONS:
                raise InputError(
                    f"Hullwatch was stopped {MAX_INTERRUPTIONS} times while reading it, perhaps "
                    "for lack of memory. Send it again, or in smaller parts"
                )
            marks.write(b".")
        yield
    except (WorkspaceError, StoreError):
        raise
    except HullwatchError as error:
        raise InputError(str(error)) from None
    except FAILURES as error:
        if isinstance(error, OSError) and error.errno:  # readers raise it bare for corrupt content
            raise
        raise InputError(f"Hullwatch failed on it ({describe(error)})") from error
    finally:
        with suppress(OSError):
            tally.unlink()
