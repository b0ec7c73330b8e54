"""The places where files land: a folder or an S3 prefix. What lands is never moved or deleted."""

import os
import shutil
import stat
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath
from typing import Protocol

from hullwatch.errors import InputError, StoreError
from hullwatch.publish.object_store import FolderStore, ObjectStore, S3Store
from hullwatch.steps.inputs import download_input
from hullwatch.watch import settling


class ForbiddenError(StoreError):
    """One object may not be read, as when it is encrypted or archived. The others may."""


@dataclass(frozen=True)
class Arrival:
    key: str  # its name inside the inbox, as text that can be stored and shown
    version: str  # changes when the file does
    size_bytes: int
    modified_s: float
    path: Path | None = None


@dataclass(frozen=True)
class Listing:
    ready: list[Arrival]
    unsettled: list[str] = field(default_factory=list)


class Inbox(Protocol):
    name: str  # the same wherever the workspace is moved

    @property
    def store(self) -> ObjectStore:
        """For the receipts."""

    def news(self, seen: Mapping[str, str]) -> Listing:
        """The files whose version is not the one `seen`."""

    def fetch(self, arrival: Arrival, folder: Path) -> Path | None:
        """A copy inside `folder`, or None if the file has changed or gone since it was listed."""


class FolderInbox:
    name = "inbox"

    def __init__(self, folder: Path, settle_seconds: float) -> None:
        self.folder, self._settle_seconds = folder, settle_seconds
        self.store = FolderStore(folder)

    def news(self, seen: Mapping[str, str]) -> Listing:
        quiet, unsettled = {}, []
        for name, status in settling.walk(self.folder).items():
            key, path = os.fsencode(name).decode(errors="backslashreplace"), self.folder / name
            if seen.get(key) == (version := settling.version_of(status)):
                continue
            if self._is_quiet(path, status):
                quiet[path] = Arrival(key, version, status.st_size, status.st_mtime, path)
            else:
                unsettled.append(key)
        unsettled += [quiet.pop(path).key for path in settling.open_for_writing(quiet)]
        return Listing(list(quiet.values()), sorted(unsettled))

    def fetch(self, arrival: Arrival, folder: Path) -> Path | None:
        assert arrival.path
        try:
            if not stat.S_ISREG(arrival.path.lstat().st_mode):
                raise InputError("it is a link or a device; send the file itself")
            original = arrival.path.open("rb")
        except FileNotFoundError:
            return None
        except OSError as error:
            raise InputError(f"it cannot be opened: {error.strerror}") from None
        folder.mkdir(parents=True, exist_ok=True)
        copy = folder / PurePosixPath(arrival.key).name[-60:]
        with original, copy.open("wb") as target:
            shutil.copyfileobj(original, target)
            unchanged = settling.version_of(os.fstat(original.fileno())) == arrival.version
        return copy if unchanged else None

    def _is_quiet(self, path: Path, status: os.stat_result) -> bool:
        seconds = settling.quiet_seconds(status)
        if seconds < self._settle_seconds:
            return False
        waited_long = seconds >= self._settle_seconds * settling.PATIENCE_WHEN_CUT_SHORT
        return waited_long or not stat.S_ISREG(status.st_mode) or not settling.looks_cut_short(path)


class BucketInbox:
    """An object appears whole or not at all, so nothing has to settle."""

    def __init__(self, url: str) -> None:
        self.store = S3Store(url)
        self.name = self.store.address("").rstrip("/")

    def news(self, seen: Mapping[str, str]) -> Listing:
        return Listing(
            [
                Arrival(item.key, item.version, item.size_bytes, item.modified_s)
                for item in self.store.objects()
                if seen.get(item.key) != item.version and not settling.is_ignored(item.key)
            ]
        )

    def fetch(self, arrival: Arrival, folder: Path) -> Path | None:
        try:
            return download_input(self.store, arrival.key, folder).path
        except StoreError as error:
            code = str(error).rpartition(": ")[2]
            if code in ("404", "NoSuchKey"):
                return None
            if code in ("403", "AccessDenied", "InvalidObjectState"):
                raise ForbiddenError(str(error)) from None
            raise
