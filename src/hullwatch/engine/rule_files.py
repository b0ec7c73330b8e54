"""Where rule files come from: folders, or the copy stored with a past run."""

import codecs
import os
import posixpath
import re
from collections.abc import Mapping, Sequence
from functools import cache
from importlib.resources import files
from pathlib import Path

from hullwatch.documents import MAX_CHARACTERS, Text, fault
from hullwatch.errors import RuleError

_MARKS = {
    **dict.fromkeys((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    **dict.fromkeys((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
}


@cache
def packaged_rules() -> Path:
    return Path(str(files("hullwatch.rules"))).resolve()


class RuleFiles:
    """Files by relative name. Earlier folders hide later ones; `stored` hides them all."""

    def __init__(self, folders: Sequence[Path], stored: Mapping[str, str] | None = None) -> None:
        self._folders = [folder for folder in folders if folder.is_dir()]
        self._texts = dict(stored or {})
        self._mounts: dict[str, Path] = {}
        self._packaged: set[str] = set()

    def __getstate__(self) -> dict[str, object]:
        """A worker gets the text, since it need not see these folders."""
        texts = self.everything() | self._texts
        return vars(self) | {"_texts": texts, "_folders": [], "_mounts": {}}

    def mount(self, path: Path) -> str:
        """Make a file outside the folders, and the tables beside it, readable by name."""
        if not path.is_file():
            raise RuleError(f"{path}: there is no such file")
        prefix = f"@{len(self._mounts) + 1}"
        self._mounts[prefix] = path.resolve().parent
        return f"{prefix}/{path.resolve().name}"

    def label(self, name: str) -> str:
        """The name as it is shown in messages."""
        return name.partition("/")[2] if name.startswith("@") else name

    def names(self, folder: str, suffix: str) -> list[str]:
        found = {name for name in self._texts if name.startswith(f"{folder}/")}
        for root in self._folders:
            paths = (root / folder).rglob(f"*{suffix}")
            found.update(path.relative_to(root).as_posix() for path in paths)
        return sorted(name for name in found if name.endswith(suffix) and "/." not in name)

    def edition_ids(self) -> list[str]:
        names = [name.partition("/") for name in self._texts]
        found = {folder for folder, _, rest in names if rest == "edition.yaml"}
        found.update(p.parent.name for root in self._folders for p in root.glob("*/edition.yaml"))
        return sorted(found)

    def everything(self, only: str = "") -> dict[str, str]:
        """The text of every file that an assessment or its report reads, for storing with a run."""
        found = set(self._texts)
        for root in self._folders:
            paths = (path for path in root.glob("*/**/*") if path.suffix in (".yaml", ".csv"))
            found.update(path.relative_to(root).as_posix() for path in paths)
        unused = re.compile(r"^(@|drafts/)|(^|/)\.|\.examples\.yaml$")
        found = {name for name in found if not only or name.startswith(f"{only}/")}  # a top folder
        return {name: self.read(name) for name in sorted(found) if not unused.search(name)}

    def is_packaged(self, name: str) -> bool:
        return name in self._packaged

    def exists(self, name: str) -> bool:
        return name in self._texts or self._locate(name) is not None

    def read(self, name: str, wanted_by: Text | None = None) -> str:
        if name not in self._texts:
            path, label = self._locate(name), self.label(name)
            if path is None:
                cause = f"there is no file '{label}' among the rules"
                raise RuleError(cause) if wanted_by is None else fault(wanted_by, cause)
            if path.stat().st_size > MAX_CHARACTERS:
                raise RuleError(f"{label}:1: larger than {MAX_CHARACTERS:,} bytes")
            if not name.startswith("@") and str(path).startswith(f"{packaged_rules()}{os.sep}"):
                self._packaged.add(name)
            content = path.read_bytes()
            marked = (name for mark, name in _MARKS.items() if content.startswith(mark))
            encoding = next(marked, "utf-8-sig")
            try:
                self._texts[name] = content.decode(encoding).replace("\r\n", "\n")
            except UnicodeDecodeError as error:
                line = content.count(b"\n", 0, error.start) + 1
                raise RuleError(f"{label}:{line}: not UTF-8 text; save it as UTF-8") from None
        return self._texts[name]

    def _locate(self, name: str) -> Path | None:
        prefix, _, rest = name.partition("/")
        mounted = prefix in self._mounts
        for root in [self._mounts[prefix]] if mounted else self._folders:
            try:
                path = (root / (rest if mounted else name)).resolve()
                if path.is_relative_to(root.resolve()) and path.is_file():
                    return path
            except (OSError, ValueError):
                continue
        return None


def beside(module: str, relative: str) -> str:
    return posixpath.normpath(posixpath.join(posixpath.dirname(module), relative))
