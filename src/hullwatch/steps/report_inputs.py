"""Reads from the workspace what reports are rendered from."""

import hashlib
from collections.abc import Mapping, Sequence

import polars as pl

from hullwatch.engine.coverage import read_coverage
from hullwatch.engine.library import RuleLibrary
from hullwatch.engine.model import hash_files
from hullwatch.publish.batch import ShipBatch
from hullwatch.publish.fleet_report import Changes
from hullwatch.publish.quality_report import DataQuality
from hullwatch.steps.review import Review
from hullwatch.store.database import Database, among
from hullwatch.store.fleet_view import FleetView
from hullwatch.store.runs import assessed_ships, findings_sql

MAX_LISTED = 20_000  # rejects or changes in the fleet's workbook and JSON

_STANDING = "file_id IN (SELECT unnest(?::INT[]))"
_GRAVEST_SCOPE = "list_position(['file', 'sheet', 'row', 'cell', 'doubt', 'notice'], scope)"
_SHIP_FILES = "(SELECT ship, file_id FROM file_ships UNION SELECT ship, file_id FROM rejects)"


def read_batch(review: Review, ships: Sequence[str]) -> ShipBatch:
    view, (chosen, names) = review.view, among("ship", ships)
    files = view.db.frame(
        f"""SELECT ship, name AS file, sha256, file_id FROM {_SHIP_FILES} JOIN files USING (file_id)
            WHERE {chosen} AND {_STANDING} ORDER BY ship, precedence, file_id""",
        *names,
        _file_ids(view),
    )
    sql = f"SELECT DISTINCT source_id FROM sources WHERE {_STANDING}"
    sources = view.db.execute(sql, files["file_id"].unique().to_list())
    return ShipBatch(
        fleet=view.fleet(ships),
        gaugings=view.history("gaugings", ships),
        findings=review.findings(ships),
        files=files.drop("file_id"),
        rejects=_rejects(view, ships),
        sources={source_id: view.source(source_id) for (source_id,) in sources},
    )


def data_digests(view: FleetView, run_id: int) -> dict[str, str]:
    """For each ship, a text that changes when its findings or any of its files do."""
    sql = f"""SELECT ship, md5(string_agg(concat(file_id, sha256, name), ',' ORDER BY file_id))
              FROM {_SHIP_FILES} JOIN files USING (file_id) WHERE {_STANDING} GROUP BY ship"""
    files = dict(view.db.execute(sql, _file_ids(view)))
    assessed = assessed_ships(view.db, run_id).select("ship", "digest").rows()
    return {ship: f"{digest} {files.get(ship)}" for ship, digest in assessed}


def edition_hash(library: RuleLibrary, edition_id: str) -> str:
    """Of all the rule text that a report draws on. A draft lying beside the rules is none of it."""
    names = library.files.names("profiles", ".yaml") + library.files.names("profiles", ".csv")
    texts: Mapping[str, str] = {name: library.files.read(name) for name in names}
    rules = hash_files({**library.load(edition_id).edition.files, **texts})
    return hashlib.sha256(f"{rules}{read_coverage(library, edition_id)}".encode()).hexdigest()


def read_quality(view: FleetView) -> DataQuality:
    counts = ["rows_read", "rows_stored", "rows_held", "rows_set_aside"]
    causes = view.db.frame(
        f"""SELECT scope, cause, count(*) AS count, min(reason) AS example FROM rejects
            WHERE {_STANDING} GROUP BY scope, cause ORDER BY {_GRAVEST_SCOPE}, 3 DESC, 1, 2""",
        _file_ids(view),
    )
    files = view.files.select(pl.col("name").alias("file"), "refused", *counts, "sha256")
    return DataQuality(files, _rejects(view, None, MAX_LISTED), causes)


def read_changes(db: Database, run_id: int) -> Changes | None:
    """Only ships whose findings differ are read. A pass that comes or goes is no change."""
    if run_id == 1:
        return None
    before, after = assessed_ships(db, run_id - 1), assessed_ships(db, run_id)
    moved = after.filter(findings_run_id=run_id).join(before, on="ship", how="semi")
    chosen, names = among("ship", moved["ship"].to_list())
    findings = db.frame(
        f"""SELECT ship, "check", subject, coalesce(a.title, b.title) AS title,
                   b.status AS status_before, a.status AS status_after,
                   b.force AS force_before, a.force AS force_after,
                   b.basis AS basis_before, a.basis AS basis_after, count(*) OVER () AS count
            FROM (FROM ({findings_sql(run_id - 1)}) WHERE {chosen}) b
            FULL JOIN (FROM ({findings_sql(run_id)}) WHERE {chosen}) a
                USING (ship, "check", subject)
            WHERE coalesce(a.status, 'pass') != coalesce(b.status, 'pass')
               OR (a.status = 'fail' AND (a.basis != b.basis OR a.force != b.force))
            ORDER BY list_position(['fail', 'monitor', 'refer', 'not_assessed'], a.status)
                     NULLS LAST, a.basis, a.force, ship, "check", subject
            LIMIT {MAX_LISTED}""",
        *names,
        *names,
    )
    return Changes(
        since_run=run_id - 1,
        findings=findings.drop("count"),
        count=findings["count"][0] if findings.height else 0,
        ships_added=sorted(set(after["ship"]) - set(before["ship"])),
        ships_removed=sorted(set(before["ship"]) - set(after["ship"])),
    )


def _file_ids(view: FleetView) -> list[int]:
    return view.files["file_id"].to_list()


def _rejects(view: FleetView, ships: Sequence[str] | None, most: int | None = None) -> pl.DataFrame:
    chosen, names = among("ship", ships)
    return view.db.frame(
        f"""SELECT name AS file, sheet, "row", "column", value, reason, scope, ship
            FROM rejects JOIN files USING (file_id) WHERE {chosen} AND {_STANDING}
            ORDER BY {_GRAVEST_SCOPE}, precedence DESC, sheet, "row", "column", reason, value, ship
            LIMIT ?""",
        *names,
        _file_ids(view),
        most,
    )
