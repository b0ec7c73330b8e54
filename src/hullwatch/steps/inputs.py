"""Turns the paths a user names into local files, in the order to ingest them."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from tempfile import TemporaryDirectory

from hullwatch.errors import HullwatchError
from hullwatch.intake.files import SUFFIXES, gives_ships
from hullwatch.intake.options import ReadOptions
from hullwatch.publish.object_store import S3Store

RECEIPT_SUFFIXES = (".receipt.txt", ".receipt.json")


@dataclass(frozen=True)
class InputFile:
    path: Path
    name: str
    origin: str  # its full path or S3 address


def is_input_name(name: str) -> bool:
    """False for hidden files, Excel's lock files, receipts and types that hold no table."""
    path = PurePosixPath(name)
    hidden = any(part.startswith((".", "~$")) for part in path.parts)
    return not hidden and not name.endswith(RECEIPT_SUFFIXES) and path.suffix.lower() in SUFFIXES


@contextmanager
def gather_inputs(paths: Sequence[str | Path], options: ReadOptions) -> Iterator[list[InputFile]]:
    require_paths(paths)
    with TemporaryDirectory(prefix="hullwatch-") as downloads:
        found: dict[str, InputFile] = {}
        for number, path in enumerate(map(str, paths)):
            in_bucket = path.startswith("s3://")
            files = (
                _download(path, Path(downloads, str(number))) if in_bucket else _local(Path(path))
            )
            if not files:
                raise HullwatchError(f"{path} holds no input files ({', '.join(sorted(SUFFIXES))})")
            found.update((file.origin, file) for file in files)
        yield ships_first(list(found.values()), options)


def ships_first(files: Sequence[InputFile], options: ReadOptions) -> list[InputFile]:
    if len(files) < 2:
        return list(files)
    return sorted(files, key=lambda file: not gives_ships(file.path, options))


def require_paths(paths: Sequence[str | Path]) -> None:
    for path in map(str, paths):
        if not path.startswith("s3://") and not Path(path).exists():
            raise HullwatchError(f"There is no file or folder {path}")


def _local(path: Path) -> list[InputFile]:
    found = [path]
    if path.is_dir():
        workspaces = [database.parent for database in path.rglob("hullwatch.duckdb")]
        found = [
            file
            for file in sorted(path.rglob("*"))
            if file.is_file()
            and is_input_name(file.relative_to(path).as_posix())
            and not any(file.is_relative_to(workspace) for workspace in workspaces)
        ]
    return [InputFile(file, file.name, str(file.absolute())) for file in found]


def _download(url: str, folder: Path) -> list[InputFile]:
    bucket, _, prefix = url.removeprefix("s3://").partition("/")
    store = S3Store(f"s3://{bucket}")
    inside = f"{prefix.rstrip('/')}/" if prefix else ""
    keys = [
        item.key
        for item in store.objects(prefix)
        if item.key == prefix
        or (item.key.startswith(inside) and is_input_name(item.key.removeprefix(inside)))
    ]
    return [
        download_input(store, key, folder / str(number))
        for number, key in enumerate(keys)
        if not key.endswith("/")
    ]


def download_input(store: S3Store, key: str, folder: Path) -> InputFile:
    """The local name takes only the key's suffix, so that no key can lead outside `folder`."""
    name = PurePosixPath(key)
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"object{name.suffix if name.suffix[1:].isalnum() else ''}"
    store.download(key, target)
    return InputFile(target, name.name, store.address(key))
