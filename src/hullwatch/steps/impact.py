"""The impact step: studies what a rule change does to the stored fleet."""

import logging
from dataclasses import dataclass

from hullwatch import __version__
from hullwatch.engine.library import RuleLibrary
from hullwatch.engine.model import hash_files
from hullwatch.errors import HullwatchError
from hullwatch.impact.differences import differences
from hullwatch.impact.question import Question
from hullwatch.impact.shards import Examiner, join_effects
from hullwatch.impact.study import Study
from hullwatch.steps.progress import Progress, silent
from hullwatch.store.database import now_utc
from hullwatch.store.fleet_view import FleetView
from hullwatch.store.runs import keep_rules
from hullwatch.store.studies import find_study, get_study, previous_study, store_study
from hullwatch.store.workspace import Workspace

_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Answer:
    study: Study
    previous: Study | None = None  # the one to compare it with
    is_new: bool = True


def study_workspace(
    workspace: Workspace,
    library: RuleLibrary,
    question: Question,
    *,
    keep: bool = True,
    progress: Progress = silent,
) -> Answer:
    """The same data, rules and question (asked of `library`) give the stored study again."""
    examiner = Examiner(library, question)
    with workspace.read() as db:
        view = FleetView(db, as_of=question.as_of)
        if not view.ships.height:
            raise HullwatchError("There are no ships to study. Give a list of ships first.")
        ships = examiner.covered(view.ships)
        if not ships.height:
            _log.warning(
                "None of the %d ship(s) is with the society of %s. --all-ships takes them all.",
                *(view.ships.height, question.before),
            )
        files = examiner.files(ships)
        identity = (question, view.inputs_sha256, hash_files(files), __version__)
        if stored := find_study(db, *identity):
            return Answer(stored, previous_study(db, stored), is_new=False)
        tables, parts, done = examiner.tables(ships), [], 0
        shards = view.shards(ships["ship"].to_list(), tables, examiner.most_rows())
        fleets = (view.fleet(shard, tables) for shard in workspace.runner.divide(shards))
        progress("Studying", done, ships.height)
        for effects in workspace.runner.map(examiner.study, fleets):
            parts.append(effects)
            done += effects.ships.height
            progress("Studying", done, ships.height)
    changed = differences(*(rules.edition for rules in question.load(library)))
    study = Study(None, now_utc(), *identity, examiner.reached(ships), changed, join_effects(parts))
    if not keep:
        return Answer(study)
    with workspace.write() as db, db.transaction():
        keep_rules(db, files)
        # Another process may have stored it since the workspace was let go.
        study = find_study(db, *identity) or store_study(db, study)
        return Answer(study, previous_study(db, study))


def recall_study(workspace: Workspace, study_id: int) -> Answer:
    with workspace.read() as db:
        study = get_study(db, study_id)
        return Answer(study, previous_study(db, study), is_new=False)
