"""The public Python API. Everything else in the package may change between releases."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path
from typing import Any

from hullwatch.impact.question import ask
from hullwatch.impact.summary import as_json
from hullwatch.intake.options import ReadOptions
from hullwatch.steps.assessment import assess_workspace
from hullwatch.steps.impact import study_workspace
from hullwatch.steps.ingestion import Receipt, ingest_paths
from hullwatch.steps.overview import list_rejects
from hullwatch.steps.reporting import Publication, publish_reports
from hullwatch.steps.review import Explanation, as_records, review_now, review_run
from hullwatch.steps.trial import try_files
from hullwatch.store.runs import Run
from hullwatch.store.workspace import Workspace

Location = str | Path


def _listed(paths: Location | Sequence[Location]) -> Sequence[Location]:
    return [paths] if isinstance(paths, str | Path) else paths


def ingest(
    paths: Location | Sequence[Location],
    *,
    workspace: Location | None = None,
    options: ReadOptions | None = None,
) -> list[Receipt]:
    """Validates and stores files, folders or s3:// prefixes."""
    return ingest_paths(Workspace(workspace), _listed(paths), options or ReadOptions())


def assess(*, workspace: Location | None = None, as_of: date | None = None) -> Run:
    """Applies the rules to the stored fleet."""
    return assess_workspace(Workspace(workspace), as_of=as_of)


def report(
    *, workspace: Location | None = None, store: str | None = None, ship: str | None = None
) -> Publication:
    """Publishes the latest assessment."""
    return publish_reports(Workspace(workspace), store=store, ship=ship)


def findings(
    *,
    workspace: Location | None = None,
    ship: str | None = None,
    check: str = "*",
    status: str | None = None,
    as_of: date | None = None,
) -> list[dict[str, Any]]:
    """The findings of the latest assessment."""
    with Workspace(workspace).read() as db:
        review = review_run(db, as_of=as_of)
        ships = [review.view.find_ship(ship)] if ship else None
        return as_records(review.findings(ships, check, [status] if status else [], values=True))


def explain(
    ship: str, check: str, *, subject: str | None = None, workspace: Location | None = None
) -> list[Explanation]:
    """The working behind findings of the latest assessment."""
    with Workspace(workspace).read() as db:
        review = review_run(db)
        return review.explain(review.view.find_ship(ship), check, subject)


def rejects(*, workspace: Location | None = None) -> list[dict[str, Any]]:
    """What was set aside or doubted."""
    with Workspace(workspace).read() as db:
        return list_rejects(db, notices=False).to_dicts()


def check(
    paths: Location | Sequence[Location],
    *,
    rules: str | None = None,
    amend: Location | None = None,
    as_of: date | None = None,
    workspace: Location | None = None,
    options: ReadOptions | None = None,
) -> tuple[list[dict[str, Any]], list[dict[str, Any]]]:
    """The findings and the rejects of some files. Stores nothing."""
    opened = Workspace(workspace)
    with try_files(opened, _listed(paths), options or ReadOptions()) as trial:
        review = review_now(opened, trial.db, rules, Path(amend) if amend else None, as_of)
        refused = (list_rejects(trial.db, r.file_id, notices=False) for r in trial.receipts)
        rejected = [reject for frame in refused for reject in frame.to_dicts()]
        return as_records(review.findings(trial.ships, values=True)), rejected


def impact_study(
    paths: Location | Sequence[Location] = (),
    *,
    from_edition: str | None = None,
    to_edition: str | None = None,
    amend: Location | None = None,
    sweep: str | None = None,
    all_ships: bool = False,
    as_of: date | None = None,
    workspace: Location | None = None,
    options: ReadOptions | None = None,
) -> dict[str, Any]:
    """What a rule change does, as `hullwatch impact --format json` gives it.

    A study of the workspace is stored. One of `paths` is not, and also has their `rejects`.
    """
    opened = Workspace(workspace)
    library, draft = opened.library(), Path(amend) if amend else None
    question = ask(
        library, from_edition, to_edition, draft, all_ships=all_ships, as_of=as_of, sweep=sweep
    )
    if not paths:
        answer = study_workspace(opened, library, question)
        return as_json(answer.study, answer.previous)
    with opened.scratch() as scratch, scratch.write() as db:
        ingest_paths(scratch, _listed(paths), options or ReadOptions())
        study = study_workspace(scratch, library, question, keep=False).study
        return as_json(study) | {"rejects": list_rejects(db, notices=False).to_dicts()}
