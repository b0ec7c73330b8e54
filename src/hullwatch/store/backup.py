"""A workspace as one zip file, and back."""

import json
import os
import shutil
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from tempfile import NamedTemporaryFile, TemporaryDirectory

from filelock import FileLock

from hullwatch import __version__
from hullwatch.errors import HullwatchError
from hullwatch.store.database import now_utc
from hullwatch.store.migrations import MIGRATIONS
from hullwatch.store.workspace import Workspace, refuse_newer

MANIFEST = "hullwatch-backup.json"


@dataclass(frozen=True)
class Archive:
    archive: str
    workspace: str
    files: int
    made_at: str  # UTC


def back_up(workspace: Workspace, target: Path) -> Archive:
    """Other commands, and `serve`, wait meanwhile. Only its owner may read the archive."""
    with workspace.read():  # refuses a missing or newer workspace before anything is made
        pass
    if target.exists():
        raise HullwatchError(f"{target} exists already, and was left as it is")
    if target.resolve().is_relative_to(workspace.folder.resolve()):
        raise HullwatchError("A back-up inside the workspace would be lost with it")
    target.parent.mkdir(parents=True, exist_ok=True)
    with FileLock(workspace.folder / "publish.lock"), workspace.turn():
        with workspace.write() as db:
            db.execute("CHECKPOINT")
        manifest = {"format": len(MIGRATIONS), "version": __version__, "made_at": str(now_utc())}
        partial = NamedTemporaryFile(dir=target.parent, prefix=".partial-", delete=False)  # noqa: SIM115
        try:
            with partial:
                with zipfile.ZipFile(
                    partial, "w", zipfile.ZIP_DEFLATED, compresslevel=1, strict_timestamps=False
                ) as archive:
                    files = _pack(workspace, archive)
                    archive.writestr(MANIFEST, json.dumps(manifest))
                partial.flush()
                os.fsync(partial.fileno())
            Path(partial.name).replace(target)
        finally:
            Path(partial.name).unlink(missing_ok=True)
    return Archive(str(target), str(workspace.folder), files, str(manifest["made_at"]))


def restore(source: Path, workspace: Workspace) -> Archive:
    """Unpacks aside and checks every file before any of it takes its place."""
    folder = workspace.folder
    if folder.exists() and any(path.name != "lost+found" for path in folder.iterdir()):
        raise HullwatchError(f"{folder} is not empty. Restore into a new folder: --workspace DIR")
    try:
        with zipfile.ZipFile(source) as archive:
            manifest = json.loads(archive.read(MANIFEST))
            refuse_newer(f"The back-up {source}", int(manifest["format"]))
            names = [name for name in archive.namelist() if name != MANIFEST]
            archive.getinfo(workspace.database_path.name)
            folder.mkdir(parents=True, exist_ok=True)
            with TemporaryDirectory(dir=folder, prefix=".restoring-") as staging:
                archive.extractall(staging, names)  # it checks each CRC, and drops any ".."
                for private in Path(staging).glob("*.toml"):
                    private.chmod(0o600)  # it may hold the webhook's address
                unpacked = Path(staging).iterdir()
                for path in sorted(unpacked, key=lambda p: p.name == workspace.database_path.name):
                    shutil.move(path, folder / path.name)
    except (zipfile.BadZipFile, zlib.error, EOFError, KeyError, ValueError) as error:
        raise HullwatchError(f"{source} is damaged, or no Hullwatch back-up: {error}") from None
    return Archive(str(source), str(folder), len(names), str(manifest.get("made_at")))


def _pack(workspace: Workspace, archive: zipfile.ZipFile) -> int:
    for path in _contents(workspace):
        name = os.fsencode(path.relative_to(workspace.folder)).decode(errors="replace")
        try:
            archive.write(path, name)
        except FileNotFoundError:
            continue  # taken out of the inbox meanwhile
    return len(archive.namelist())


def _contents(workspace: Workspace) -> Iterator[Path]:
    """All but locks, half-written files, and the running state of `serve`."""
    for top in sorted(workspace.folder.iterdir()):
        if top != workspace.serve_folder and top.suffix != ".lock" and top.name[0] != ".":
            for path in sorted(top.rglob("*")) if top.is_dir() else [top]:
                # A sender's link could lead to any file on this machine.
                linked_in = top.name == "inbox" and path.is_symlink()
                if path.is_file() and not linked_in and not path.name.startswith(".partial-"):
                    yield path
