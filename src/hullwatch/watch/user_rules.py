"""The folders in a workspace's rules/. A faulty one counts as it last stood when it loaded."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from hullwatch.engine.library import RuleLibrary
from hullwatch.engine.model import hash_files
from hullwatch.engine.rule_files import RuleFiles
from hullwatch.errors import HullwatchError
from hullwatch.watch import settling
from hullwatch.watch.service import Service

DRAFTS = "drafts"

Texts = dict[str, str]


@dataclass(frozen=True)
class UserRules:
    base: Texts  # the packaged rules, and those of --rules-dir
    accepted: dict[str, Texts]  # by folder
    faults: dict[str, str]  # by folder

    @property
    def files(self) -> Texts:
        return _joined(self.base, self.accepted)


def is_settled(service: Service, name: str = "") -> bool:
    """Whether a folder of rules/, or all of it, has been left alone for long enough."""
    statuses = settling.walk(service.workspace.rules / name).values()
    return all(settling.quiet_seconds(s) >= service.settings.settle_seconds for s in statuses)


def accept_rules(service: Service) -> UserRules:
    workspace = service.workspace
    base = _base_rules(tuple(workspace.rule_folders[:-1]))
    with workspace.read() as db:
        stored = db.execute("SELECT folder, files FROM accepted_rules")
    before = {name: json.loads(files) for name, files in stored}
    folders = [path.name for path in sorted(workspace.rules.glob("[!.]*/")) if path.name != DRAFTS]
    accepted = {name: before[name] for name in folders if name in before}
    changed, faults = {}, {}
    for name in (name for name in folders if is_settled(service, name)):
        try:
            if (texts := _read_folder(workspace.rules, name)) != accepted.get(name, {}):
                changed[name] = texts
        except HullwatchError as error:
            faults[name] = str(error)
    faults |= _admit(base, accepted, changed)
    if accepted != before:
        with workspace.write() as db, db.transaction():
            db.execute("DELETE FROM accepted_rules")
            for name, texts in accepted.items():
                db.insert("accepted_rules", folder=name, files=json.dumps(texts))
    return UserRules(base, accepted, faults)


@cache
def _base_rules(folders: tuple[Path, ...]) -> Texts:
    """Read once: only the workspace's own rules are watched."""
    library = RuleLibrary(folders)
    for info in library.editions() if folders else ():
        library.load(info.id)
    return library.files.everything()


def _admit(base: Texts, accepted: dict[str, Texts], changed: dict[str, Texts]) -> dict[str, str]:
    """Adds to `accepted` the changed folders that load, and gives the faults of the others."""
    if len(changed) > 1 and not _fault(base, accepted, changed):  # they may need each other
        accepted |= changed
        return {}
    faults = {}
    for name, texts in changed.items():
        if fault := _fault(base, accepted, {name: texts}):
            faults[name] = fault
        else:
            accepted[name] = texts
    if 0 < len(faults) < len(changed):
        return _admit(base, accepted, {name: changed[name] for name in faults})
    return faults


_known_faults: dict[str, str] = {}  # by the hash of the rules: loading takes seconds


def _fault(base: Texts, accepted: Mapping[str, Texts], changed: Mapping[str, Texts]) -> str:
    files = _joined(base, {**accepted, **changed})
    if (sha256 := hash_files(files)) not in _known_faults:
        try:
            _load_affected(RuleLibrary(stored=files), set(changed), changed.get("profiles", {}))
        except HullwatchError as error:
            _known_faults[sha256] = str(error)
    return _known_faults.get(sha256, "")


def _load_affected(library: RuleLibrary, folders: set[str], profiles: Texts) -> None:
    editions = library.editions()
    shared = folders - {info.id for info in editions} - {"profiles"}
    for info in editions:
        lineage = [info]
        while parent := lineage[-1].extends:
            lineage.append(library.info(parent))
        if shared or folders & {ancestor.id for ancestor in lineage}:
            library.load(info.id)
    for name in (name for name in profiles if name.endswith(".yaml")):
        _load_profile(library, name)


def _load_profile(library: RuleLibrary, name: str) -> None:
    """A profile may be written for one society's book, so it has to fit only one."""
    faults = []
    for edition_id in library.files.edition_ids():
        try:
            library.load(edition_id, [name])
            return
        except HullwatchError as error:
            faults.append(error)
    raise faults[0]


def _read_folder(rules: Path, name: str) -> Texts:
    return RuleFiles([rules]).everything(only=name)


def _joined(base: Texts, folders: Mapping[str, Texts]) -> Texts:
    return base | {name: text for texts in folders.values() for name, text in texts.items()}
