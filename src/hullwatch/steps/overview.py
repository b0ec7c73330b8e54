"""What a workspace holds, and what it set aside."""

from typing import Any

import polars as pl

from hullwatch.engine.library import RuleLibrary
from hullwatch.engine.model import STATUSES
from hullwatch.schema import load_schemas
from hullwatch.steps.gaps import missing_inputs, missing_once_classed
from hullwatch.store.database import Database, quoted
from hullwatch.store.fleet_view import FleetView
from hullwatch.store.runs import findings_sql, kept_rules, last_run
from hullwatch.store.standing import UNREADABLE, identity

LAST_RUNS = 5
MISSING_INPUTS = 12


def list_rejects(db: Database, file_id: int | None = None, *, notices: bool = True) -> pl.DataFrame:
    """Of one file, or of all that stand."""
    return db.frame(
        """SELECT name AS file, sheet, "row", "column", value, reason, scope, ship, cause
           FROM rejects JOIN files USING (file_id)
           WHERE (file_id = $1 OR ($1 IS NULL AND retired_in IS NULL)) AND ($2 OR scope != 'notice')
           ORDER BY precedence, sheet, "row" NULLS FIRST, "column", reason""",
        file_id,
        notices,
    )


def list_files(db: Database) -> pl.DataFrame:
    return db.frame(
        """SELECT file_id, name AS file,
                  coalesce(retired_as, if(refused, 'refused', 'standing')) AS state, ingested_at,
                  rows_read, rows_stored, rows_set_aside, rows_held, sha256, origin
           FROM files ORDER BY file_id"""
    )


def status_counts(db: Database, run_id: int) -> dict[str, int]:
    counts = dict(db.execute(f"SELECT status, count(*) FROM ({findings_sql(run_id)}) GROUP BY 1"))
    return {status: counts.get(status, 0) for status in STATUSES}


def workspace_status(view: FleetView, library: RuleLibrary) -> dict[str, Any]:
    db, run = view.db, last_run(view.db)
    library = kept_rules(db, run.rules_sha256) if run else library
    rows = {table: _count_rows(view, table) for table in view.tables}
    sql = "SELECT count(*) FROM rejects JOIN files USING (file_id) WHERE retired_in IS NULL"
    return {
        "ships": view.ships.height,
        "readings": rows.get("gaugings", 0),
        "rejects": db.value(f"{sql} AND scope != 'notice'"),
        "files": view.files.height,
        "rows": rows,
        "findings": status_counts(db, run.run_id) if run else {},
        "assessment_is_current": bool(run and run.revision == view.revision),
        "missing_inputs": missing_inputs(view, library, run).head(MISSING_INPUTS).to_dicts(),
        "missing_once_classed": missing_once_classed(view, library)[:MISSING_INPUTS],
        "runs": db.frame("FROM runs ORDER BY run_id DESC LIMIT ?", LAST_RUNS).to_dicts(),
    }


def _count_rows(view: FleetView, table: str) -> int:
    schema = load_schemas()[table]
    key = ", ".join(map(quoted, identity(schema)))
    condition, parameters = f"NOT {UNREADABLE}", [view.files["file_id"].to_list()]
    if view.as_of and schema.dated_by:
        condition += f" AND {quoted(schema.dated_by)} <= DATE '{view.as_of.isoformat()}'"
    rows = f"FROM fleet.{quoted(table)} WHERE _file IN (SELECT unnest(?::INT[])) AND {condition}"
    return int(view.db.value(f"SELECT count(*) FROM (SELECT DISTINCT {key} {rows})", *parameters))
