"""Keeps each input file as it came, under its hash."""

import hashlib
import os
import re
import shutil
from dataclasses import dataclass
from pathlib import Path
from tempfile import NamedTemporaryFile

from hullwatch.errors import InputError
from hullwatch.intake.limits import MAX_FILE_MB, MEGABYTE, refuse_above


@dataclass(frozen=True)
class RawFile:
    sha256: str
    path: str  # relative to the workspace


def keep_raw(workspace_folder: Path, source: Path) -> RawFile:
    """The copy is what gets read, so the hash is that of the rows even if the source changes."""
    try:
        refuse_above(source.stat().st_size / MEGABYTE, MAX_FILE_MB, "MB")
        source.open("rb").close()
    except OSError as error:
        raise InputError(f"it cannot be opened: {error.strerror}") from None
    raw = workspace_folder / "raw"
    raw.mkdir(parents=True, exist_ok=True)
    partial = NamedTemporaryFile(dir=raw, prefix=".partial-", delete=False)  # noqa: SIM115
    try:
        with partial, source.open("rb") as original:
            shutil.copyfileobj(original, partial, MEGABYTE)
            partial.flush()
            os.fsync(partial.fileno())
            partial.seek(0)
            sha256 = hashlib.file_digest(partial, "sha256").hexdigest()
        name = re.sub(r"[^\w.\- ]", "_", source.name)[-60:].lstrip(".") or "file"
        kept = next((raw / sha256).glob(f"*{Path(name).suffix}"), raw / sha256 / name)
        kept.parent.mkdir(exist_ok=True)
        Path(partial.name).replace(kept)
    finally:
        Path(partial.name).unlink(missing_ok=True)
    return RawFile(sha256, kept.relative_to(workspace_folder).as_posix())
