"""An edition as written: its constants, tables, quantities and checks."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date

from hullwatch.engine.formula import Formula
from hullwatch.engine.lookup import LookupTable
from hullwatch.engine.notes import Note

COMPARISONS = {"at_least": ">=", "more_than": ">", "at_most": "<=", "less_than": "<"}
FORCES = ("class", "guidance", "screen")
BASES = ("binding", "reference")
STATUSES = ("fail", "monitor", "refer", "not_assessed", "pass")  # most urgent first


@dataclass(frozen=True)
class Constant:
    name: str
    value: float | date | bool
    title: str
    clause: str
    notes: tuple[Note, ...]
    where: str = field(compare=False)


@dataclass(frozen=True)
class Quantity:
    name: str
    subject: str
    formula: Formula
    or_declared: bool
    title: str
    clause: str
    notes: tuple[Note, ...]
    where: str = field(compare=False)


@dataclass(frozen=True)
class Citation:
    when: Formula
    clause: str
    force: str
    basis: str


@dataclass(frozen=True)
class Check:
    id: str
    subject: str
    title: str
    clause: str
    unit: str
    force: str
    applies: tuple[Formula, ...]
    comparison: str  # a key of COMPARISONS, "holds" or "checklist"
    actual: Formula | None
    limit: Formula | None  # for "holds", the condition
    refer_if: Formula | None
    refer_because: str
    fail_if: Formula | None
    monitor_if: Formula | None
    show: tuple[Formula, ...]
    cited_as: tuple[Citation, ...]
    notes: tuple[Note, ...]
    where: str = field(compare=False)
    per: tuple[Formula, ...] = ()  # keys of the groups that get one finding each


@dataclass(frozen=True)
class EditionInfo:
    """What edition.yaml says: enough to choose an edition without loading its rules."""

    id: str
    title: str = ""
    society: str = ""
    book: str = ""
    contracts_from: date | None = None
    contracts_until: date | None = None
    scope: Formula | None = None
    supplements: str = ""
    extends: str = ""
    notes: tuple[str, ...] = ()
    wording_changes: tuple[tuple[str, str], ...] = ()  # clause, text


@dataclass(frozen=True, eq=False)
class Edition:
    info: EditionInfo
    constants: Mapping[str, Constant] = field(default_factory=dict)
    tables: Mapping[str, LookupTable] = field(default_factory=dict)
    quantities: Mapping[tuple[str, str], Quantity] = field(default_factory=dict)  # subject, name
    checks: Mapping[str, Check] = field(default_factory=dict)
    subjects: Mapping[str, str] = field(default_factory=dict)  # the table each check judges
    files: Mapping[str, str] = field(default_factory=dict)  # the text it was read from

    @property
    def id(self) -> str:
        return self.info.id

    @property
    def sha256(self) -> str:
        return hash_files(self.files)


def hash_files(files: Mapping[str, str]) -> str:
    digest = hashlib.sha256()
    for name in sorted(files):
        digest.update(f"{name}\0{files[name]}\0".encode())
    return digest.hexdigest()
