"""The assess step: applies the rules to the stored fleet and records a run."""

from collections.abc import Mapping
from dataclasses import asdict, replace
from datetime import date
from functools import partial

import polars as pl

from hullwatch import __version__
from hullwatch.engine.fleet import RuleChoice, fleet_findings
from hullwatch.errors import HullwatchError
from hullwatch.steps.progress import Progress, silent
from hullwatch.store.database import Database, now_utc
from hullwatch.store.fleet_view import FleetView
from hullwatch.store.runs import (
    Run,
    assessed_ships,
    keep_rules,
    last_run,
    library_of,
    store_findings,
)
from hullwatch.store.workspace import Workspace


def assess_workspace(
    workspace: Workspace,
    *,
    as_of: date | None = None,
    edition: str | None = None,
    everything: bool = False,
    verified_rules: Mapping[str, str] | None = None,  # in place of the workspace's own
    progress: Progress = silent,
) -> Run:
    """Assesses the ships whose data or rules have changed. If none have, the last run stands."""
    workspace.require()
    library = library_of(verified_rules) if verified_rules else workspace.library()
    files, choice = library.files.everything(), RuleChoice(edition=edition, as_of=as_of)
    with workspace.write() as db, db.transaction():
        view, last = FleetView(db, as_of=as_of), last_run(db)
        if last is None and not view.ships.height:
            raise HullwatchError("The workspace holds no ships. Ingest a list of ships first.")
        run = Run(
            run_id=last.run_id + 1 if last else 1,
            started_at=now_utc(),
            revision=view.revision,
            as_of=as_of,
            edition=edition,
            inputs_sha256=view.inputs_sha256,
            rules_sha256=keep_rules(db, files),
            product_version=__version__,
            ships=0,
        )
        ships = view.ships["ship"].to_list()
        if last and not everything and _setting(last) == _setting(run):
            if last.revision == run.revision:
                return last
            ships = sorted(set(ships) & _touched_since(db, last.revision))
        before, done = assessed_ships(db, run.run_id - 1), 0
        shards = workspace.runner.divide(view.shards(ships))
        work = partial(fleet_findings, library, choice=choice)
        found = workspace.runner.map(work, map(view.fleet, shards))
        progress("Assessing", done, len(ships))
        for shard, findings in zip(shards, found, strict=True):
            store_findings(db, run.run_id, shard, findings, before)
            done += len(shard)
            progress("Assessing", done, len(ships))
        gone = before.join(view.ships, on="ship", how="anti")
        db.append("assessed", gone.select("ship", run_id=pl.lit(run.run_id)))
        run = replace(run, ships=len(ships))
        db.insert("runs", **asdict(run))
        return run


def _setting(run: Run) -> tuple[object, ...]:
    return run.rules_sha256, run.product_version, run.as_of, run.edition


def _touched_since(db: Database, revision: int) -> set[str]:
    sql = "SELECT DISTINCT ship FROM file_ships JOIN files USING (file_id)"
    return {
        ship for (ship,) in db.execute(f"{sql} WHERE file_id > $1 OR retired_in > $1", revision)
    }
