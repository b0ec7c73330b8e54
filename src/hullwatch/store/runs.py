"""Assessment runs and their findings."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from functools import lru_cache

import polars as pl

from hullwatch.engine.findings import FINDING_SCHEMA, FindingSet
from hullwatch.engine.library import RuleLibrary
from hullwatch.engine.model import hash_files
from hullwatch.errors import HullwatchError
from hullwatch.store.database import Database, among, quoted


@dataclass(frozen=True)
class Run:
    run_id: int
    started_at: datetime  # UTC
    revision: int
    as_of: date | None
    edition: str | None
    inputs_sha256: str
    rules_sha256: str
    product_version: str
    ships: int  # how many it assessed


def last_run(db: Database) -> Run | None:
    rows = db.execute("FROM runs ORDER BY run_id DESC LIMIT 1")
    return Run(*rows[0]) if rows else None


def get_run(db: Database, run_id: int | None = None) -> Run:
    """That run, or the latest."""
    if run_id is None:
        if run := last_run(db):
            return run
        raise HullwatchError("Nothing has been assessed yet. Run `hullwatch assess` first.")
    if rows := db.execute("FROM runs WHERE run_id = ?", run_id):
        return Run(*rows[0])
    raise HullwatchError(f"There is no run {run_id}. `hullwatch status` lists the last ones.")


def keep_rules(db: Database, files: Mapping[str, str]) -> str:
    sha256 = hash_files(files)
    if not db.value("SELECT 1 FROM rule_sets WHERE sha256 = ?", sha256):
        db.insert("rule_sets", sha256=sha256, files=json.dumps(files))
    return sha256


def kept_rules(db: Database, sha256: str) -> RuleLibrary:
    files = db.value("SELECT files FROM rule_sets WHERE sha256 = ?", sha256)
    return library_of(json.loads(files))


def library_of(files: Mapping[str, str]) -> RuleLibrary:
    """Of rules known to be sound. Shared within the process, so that they load only once."""
    return _library_of(tuple(sorted(files.items())))


@lru_cache(maxsize=2)
def _library_of(files: tuple[tuple[str, str], ...]) -> RuleLibrary:
    return RuleLibrary(stored=dict(files), verified=True)


def _assessed_sql(run_id: int) -> str:
    latest = "run_id = max(run_id) OVER (PARTITION BY ship) AND digest IS NOT NULL"
    return f"FROM assessed WHERE run_id <= {run_id:d} QUALIFY {latest}"


def assessed_ships(db: Database, run_id: int) -> pl.DataFrame:
    """The fleet once that run had ended: ship, run_id, digest and findings_run_id."""
    return db.frame(f"{_assessed_sql(run_id)} ORDER BY ship")


def findings_sql(run_id: int) -> str:
    """A query for the whole fleet's findings once that run had ended."""
    columns = ", ".join(map(quoted, FINDING_SCHEMA))
    return (
        f"SELECT {columns} FROM findings JOIN outcomes USING (outcome_id) SEMI JOIN"
        f" (SELECT ship, findings_run_id AS run_id FROM ({_assessed_sql(run_id)}))"
        " USING (ship, run_id)"
    )


def stored_findings(
    db: Database,
    run_id: int,
    ships: Sequence[str] | None = None,
    check_glob: str = "*",
    statuses: Sequence[str] | None = None,
) -> pl.DataFrame:
    by_ship, ship_values = among("ship", ships)
    by_status, status_values = among("status", statuses or None)
    sql = f'FROM ({findings_sql(run_id)}) WHERE {by_ship} AND {by_status} AND "check" GLOB ?'
    return db.frame(sql, *ship_values, *status_values, check_glob)


def store_findings(
    db: Database, run_id: int, ships: Sequence[str], found: FindingSet, before: pl.DataFrame
) -> None:
    """Stores the findings of those ships whose findings differ from `before` (assessed_ships)."""
    findings = found.rows
    digests = (
        findings.select("ship", digest=findings.hash_rows() // 2**24)
        .group_by("ship")
        .agg(pl.format("{}-{}", pl.len(), pl.col("digest").sum()).alias("digest"))
    )
    assessed = (
        pl.DataFrame({"ship": ships})
        .join(digests, on="ship", how="left")
        .with_columns(pl.col("digest").fill_null("0"))
        .join(before.drop("run_id"), on=["ship", "digest"], how="left")
        .with_columns(pl.col("findings_run_id").fill_null(run_id), run_id=run_id)
    )
    changed = assessed.filter(findings_run_id=run_id)["ship"]
    if len(changed) < len(ships):
        findings = findings.filter(pl.col("ship").is_in(changed.implode()))
    known = db.frame("SELECT outcome_id FROM outcomes")
    db.append("outcomes", found.outcome_frame().join(known, on="outcome_id", how="anti"))
    db.append("findings", findings.with_columns(run_id=run_id))
    db.append("assessed", assessed)
