"""Tells a file that is complete from one that is still being written."""

import os
import time
import zipfile
from collections.abc import Collection
from contextlib import suppress
from pathlib import Path, PurePosixPath

from hullwatch.steps.inputs import RECEIPT_SUFFIXES

# A file that stops in mid-line, or a workbook with no end, is given this many times as long.
PATIENCE_WHEN_CUT_SHORT = 5

_PASSING_SUFFIXES = (".part", ".partial", ".filepart", ".crdownload", ".download", ".tmp", "~")
_CLUTTER = ("thumbs.db", "desktop.ini")


def is_ignored(key: str) -> bool:
    """Hidden files, Excel's lock files, transfers under a passing name, and our own receipts."""
    path = PurePosixPath(key.lower())
    return (
        any(part.startswith((".", "~$")) and part != ".." for part in path.parts)
        or path.name.endswith(_PASSING_SUFFIXES + RECEIPT_SUFFIXES)
        or path.name in _CLUTTER
        or key.endswith("/")
        or not key
    )


def walk(folder: Path) -> dict[str, os.stat_result]:
    """What is not ignored, by relative name. Links are listed, never followed."""
    found = {}
    for parent, folders, files in os.walk(folder):
        links = [name for name in folders if Path(parent, name).is_symlink()]
        inside = Path(parent).relative_to(folder)
        for name in files + links:
            if not is_ignored(key := (inside / name).as_posix()):
                with suppress(OSError):  # it went away meanwhile
                    found[key] = Path(parent, name).lstat()
    return found


def version_of(status: os.stat_result) -> str:
    return f"{status.st_size}-{status.st_mtime_ns}-{status.st_ctime_ns}"


def quiet_seconds(status: os.stat_result) -> float:
    """By the time of the last change, which unlike the modification time no copier can set."""
    return abs(time.time() - status.st_ctime)


def looks_cut_short(path: Path) -> bool:
    suffix = path.suffix.lower()
    if suffix in (".xlsx", ".xlsm", ".xlsb", ".ods"):
        return not zipfile.is_zipfile(path)
    try:
        with path.open("rb") as file:
            file.seek(max(0, path.stat().st_size - 2))
            end = file.read(2)
    except OSError:
        return False
    text = suffix in (".csv", ".tsv", ".txt")
    return not end or (text and not end.rstrip(b"\0").endswith((b"\n", b"\r")))


def open_for_writing(paths: Collection[Path]) -> set[Path]:
    """Those that a process is writing, as far as /proc shows. Elsewhere than Linux, none."""
    wanted, found = {str(path.resolve()): path for path in paths}, set()
    for process in Path("/proc").glob("[0-9]*") if wanted else ():
        with suppress(OSError):  # it has ended, or belongs to another user
            for descriptor in (process / "fd").iterdir():
                with suppress(OSError):
                    target = str(descriptor.readlink())
                    if target in wanted and _writes(process / "fdinfo" / descriptor.name):
                        found.add(wanted[target])
    return found


def _writes(fdinfo: Path) -> bool:
    flags = fdinfo.read_text().partition("flags:")[2].split()
    return bool(flags and int(flags[0], 8) & (os.O_WRONLY | os.O_RDWR))
