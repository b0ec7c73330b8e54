"""Studies the drafts and editions that appear or change in a workspace's rules/."""

import json
import logging
import os
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path, PurePosixPath
from typing import Any

from hullwatch.engine.library import RuleLibrary
from hullwatch.engine.model import hash_files
from hullwatch.engine.modules import EXAMPLES_SUFFIX
from hullwatch.errors import HullwatchError, RuleError, StoreError, WorkspaceError
from hullwatch.impact.question import Question, ask
from hullwatch.impact.summary import AFFECTED
from hullwatch.publish.object_store import FolderStore
from hullwatch.steps.impact import study_workspace
from hullwatch.steps.impact_report import publish_study
from hullwatch.store.fleet_view import FleetView
from hullwatch.watch import outbox, settling
from hullwatch.watch.receipts import write_receipt
from hullwatch.watch.service import Service, Stages
from hullwatch.watch.settings import ScheduledStudy
from hullwatch.watch.user_rules import DRAFTS, Texts, UserRules, accept_rules

_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class _Studied:
    """How a draft or folder stood when it was last answered."""

    version: str = ""
    fault: str | None = None
    files: str | None = None  # JSON: a folder as it was last studied


def study_changes(service: Service, stages: Stages, *, all_drafts: bool = False) -> None:
    """`all_drafts` studies unchanged drafts too, against the fleet as it now is."""
    rules = accept_rules(service)
    with service.workspace.read() as db:
        rows = db.execute("SELECT name, version, fault, files FROM studied_rules")
    known = {name: _Studied(*rest) for name, *rest in rows}
    for name in sorted({*rules.accepted, *rules.faults}):
        last, fault = known.get(name, _Studied()), rules.faults.get(name)
        version = hash_files({name: fault} if fault else rules.accepted[name])
        if version != last.version:
            stages.run(f"study {name}", partial(_study_folder, service, rules, name, version, last))
    for name, version in _settled_drafts(service).items():
        last = known.get(name, _Studied())
        # A fault may have lain in the edition amended, so a faulty draft is tried each time.
        if all_drafts or version != last.version or last.fault:
            stages.run(f"study {name}", partial(_study_draft, service, rules, name, version, last))


def study_scheduled(service: Service, study: ScheduledStudy) -> None:
    library = RuleLibrary(stored=accept_rules(service).files)
    question = ask(library, study.before, study.after, study.amend, all_ships=study.all_ships)
    _publish(service, library, question)


def _settled_drafts(service: Service) -> dict[str, str]:
    """Each draft's version, which covers the tables that it names."""
    folder, drafts = service.workspace.rules, {}
    found = {
        name: status
        for name, status in settling.walk(folder).items()
        if ("/" not in name or name.startswith(f"{DRAFTS}/")) and (folder / name).is_file()
    }
    for name in sorted(found):
        if name.endswith((".yaml", ".yml")) and not name.endswith(EXAMPLES_SUFFIX):
            content = _start_of(folder / name)
            named = [n for n in found if os.fsencode(PurePosixPath(n).name) in content]
            used = [name, *named]
            quiet = min(settling.quiet_seconds(found[file]) for file in used)
            if quiet >= service.settings.settle_seconds and name.isprintable():
                drafts[name] = hash_files({file: _start_of(folder / file).hex() for file in used})
    return drafts


def _start_of(path: Path) -> bytes:
    """More than any rule file may hold."""
    try:
        with path.open("rb") as file:
            return file.read(2**23)
    except OSError:
        return b""  # loading it will say why


def _study_draft(
    service: Service, rules: UserRules, name: str, version: str, last: _Studied
) -> None:
    library = RuleLibrary(stored=rules.files)
    try:
        try:
            question = ask(library, amend=service.workspace.rules / name)
        except OSError as error:
            raise RuleError(f"{name}:1: cannot be opened: {error.strerror}") from None
        result = _publish(service, library, question)
    except (WorkspaceError, StoreError):
        raise
    except HullwatchError as error:
        if (refused := _Studied(version, str(error))) != last:
            _answer(service, name, refused, {})
        return
    _answer(service, name, _Studied(version), result)


def _study_folder(
    service: Service, rules: UserRules, name: str, version: str, last: _Studied
) -> None:
    if name in rules.faults:
        _answer(service, name, _Studied(version, rules.faults[name], last.files), {})
        return
    texts, result = rules.accepted[name], dict[str, Any]()
    if asked := _edition_question(rules, name, json.loads(last.files or "{}")):
        result = _publish(service, *asked)
    _answer(service, name, _Studied(version, None, json.dumps(texts)), result)


def _edition_question(
    rules: UserRules, name: str, earlier: Texts
) -> tuple[RuleLibrary, Question] | None:
    """Against the edition as it stood before, or for a new one against the edition it extends."""
    library = RuleLibrary(stored=rules.files)
    if name not in library.files.edition_ids():
        return None
    before = {
        f"{name}-before/{file.partition('/')[2]}": text
        for file, text in (rules.base | earlier).items()
        if file.startswith(f"{name}/")
    }
    if before and earlier != rules.accepted[name]:
        both = RuleLibrary(stored=rules.files | before)
        try:
            return both, replace(ask(both, f"{name}-before", name), title=f"Change to {name}")
        except RuleError:
            pass  # it relied on shared files that have changed too
    parent = library.info(name).extends
    return (library, ask(library, parent, name)) if parent else None


def _publish(service: Service, library: RuleLibrary, question: Question) -> dict[str, Any]:
    with service.workspace.read() as db:
        if not FleetView(db).ships.height:
            raise WorkspaceError("There are no ships to study yet")
    answer = study_workspace(service.workspace, library, question)
    address = publish_study(service.workspace, answer, service.settings.store)
    _log.info("Published the study '%s': %s", question.title, address)
    return {
        "title": question.title,
        "study_id": answer.study.study_id,
        "ships_affected": answer.study.effects.ships.filter(AFFECTED).height,
        "report": address,
    }


def _answer(service: Service, name: str, studied: _Studied, result: dict[str, Any]) -> None:
    if studied.fault:
        outcome, lines = "refused", [f"NOT TAKEN: {studied.fault}"]
        if (service.workspace.rules / name).is_dir():
            lines.append("Until it is mended, ships are assessed as they were before this change.")
        _log.warning("rules/%s is refused: %s", name, studied.fault)
    elif result:
        outcome = "studied"
        lines = ["{title}: {ships_affected:,} ship(s) affected.".format(**result), result["report"]]
    else:
        outcome, lines = "loaded", ["Loaded. It has no earlier edition to be compared with."]
    content = {"file": name, "outcome": outcome, "reason": studied.fault or "", **result}
    heading = [f"Hullwatch receipt for rules/{name}", ""]
    write_receipt(FolderStore(service.workspace.rules), name, heading + lines, content)
    with service.workspace.write() as db, db.transaction():
        values = (name, studied.version, studied.fault, studied.files)
        db.execute("INSERT OR REPLACE INTO studied_rules VALUES (?, ?, ?, ?)", *values)
        if studied.fault:
            about, text = f"{name} {studied.version}", f"rules/{name}: {lines[0]}"
            outbox.add(db, outbox.RULES_REJECTED, about=about, text=text, details=content)
