"""The workspace's format. A released step never changes: add the next one."""

from duckdb import CatalogException, DuckDBPyConnection

# Input tables are not listed here. Each is made in the schema `fleet` when its first rows come,
# and gains a column when a file first gives it.
_FIRST_FORMAT = """
CREATE TABLE workspace_format (version INTEGER NOT NULL);
INSERT INTO workspace_format VALUES (0);
CREATE SCHEMA fleet;

-- Every change to the data takes the next revision. A file's id is the revision that added it.
CREATE TABLE files (
    file_id INTEGER PRIMARY KEY,
    precedence INTEGER NOT NULL,  -- a file read again keeps its place among the others
    sha256 VARCHAR NOT NULL,
    name VARCHAR NOT NULL,
    origin VARCHAR NOT NULL,
    raw_path VARCHAR,
    options VARCHAR NOT NULL,
    ingested_at TIMESTAMP NOT NULL,
    refused BOOLEAN NOT NULL,
    rows_read BIGINT NOT NULL,
    rows_stored BIGINT NOT NULL,
    rows_set_aside BIGINT NOT NULL,
    rows_held BIGINT NOT NULL,
    retired_in INTEGER,
    retired_as VARCHAR,  -- withdrawn, superseded or reread
    retired_at TIMESTAMP
);
CREATE TABLE file_ships (file_id INTEGER NOT NULL, ship VARCHAR NOT NULL);
CREATE TABLE sources (
    source_id INTEGER NOT NULL, file_id INTEGER NOT NULL, table_name VARCHAR NOT NULL,
    sheet VARCHAR NOT NULL, cells VARCHAR NOT NULL
);
CREATE TABLE rejects (
    file_id INTEGER NOT NULL, sheet VARCHAR, "row" BIGINT, "column" VARCHAR, value VARCHAR,
    reason VARCHAR, ship VARCHAR, scope VARCHAR, cause VARCHAR
);

-- What `serve` has seen and told.
CREATE TABLE arrivals (
    inbox VARCHAR, key VARCHAR, version VARCHAR NOT NULL, taken_at TIMESTAMP NOT NULL,
    sha256 VARCHAR,  -- null for a file refused unread
    refusal VARCHAR,
    told VARCHAR,  -- the file's state as its receipt gives it
    PRIMARY KEY (inbox, key)
);
CREATE TABLE accepted_rules (folder VARCHAR NOT NULL, files VARCHAR NOT NULL);
CREATE TABLE studied_rules (
    name VARCHAR PRIMARY KEY, version VARCHAR NOT NULL, fault VARCHAR, files VARCHAR
);
CREATE TABLE known_failures (ship VARCHAR, "check" VARCHAR, subject VARCHAR);
CREATE TABLE notifications (
    id VARCHAR NOT NULL, event VARCHAR NOT NULL, about VARCHAR NOT NULL,
    occurred_at TIMESTAMP NOT NULL, payload VARCHAR NOT NULL,
    emitted_at TIMESTAMP, confirmed_at TIMESTAMP, posted_at TIMESTAMP
);

CREATE TABLE rule_sets (sha256 VARCHAR PRIMARY KEY, files VARCHAR NOT NULL);
CREATE TABLE runs (
    run_id INTEGER PRIMARY KEY,
    started_at TIMESTAMP NOT NULL,
    revision INTEGER NOT NULL,
    as_of DATE,
    edition VARCHAR,  -- where one was forced on every ship
    inputs_sha256 VARCHAR NOT NULL,
    rules_sha256 VARCHAR NOT NULL,
    product_version VARCHAR NOT NULL,
    ships BIGINT NOT NULL
);
-- A ship whose findings did not change points to the earlier run that holds them.
CREATE TABLE assessed (
    run_id INTEGER NOT NULL, ship VARCHAR NOT NULL,
    digest VARCHAR,  -- null once the ship has left the fleet
    findings_run_id INTEGER
);
-- What many findings have in common, such as status, clause and notes, is stored once.
CREATE TABLE outcomes (
    outcome_id BIGINT NOT NULL, "check" VARCHAR, status VARCHAR, unit VARCHAR, edition VARCHAR,
    clause VARCHAR, basis VARCHAR, force VARCHAR, missing VARCHAR, notes VARCHAR, title VARCHAR,
    comparison VARCHAR, "table" VARCHAR
);
CREATE TABLE findings (
    run_id INTEGER NOT NULL, ship VARCHAR, subject VARCHAR, outcome_id BIGINT,
    required DOUBLE, actual DOUBLE, margin DOUBLE, survey_date DATE
);
CREATE VIEW latest_assessed AS
    FROM assessed QUALIFY run_id = max(run_id) OVER (PARTITION BY ship) AND digest IS NOT NULL;
CREATE VIEW latest_findings AS
    SELECT f.* EXCLUDE (outcome_id), o.* EXCLUDE (outcome_id)
    FROM findings f JOIN outcomes o USING (outcome_id)
    JOIN latest_assessed a ON a.ship = f.ship AND a.findings_run_id = f.run_id;

CREATE TABLE studies (
    study_id INTEGER PRIMARY KEY,
    made_at TIMESTAMP NOT NULL,
    question VARCHAR NOT NULL,  -- JSON
    inputs_sha256 VARCHAR NOT NULL,
    rules_sha256 VARCHAR NOT NULL,
    product_version VARCHAR NOT NULL,
    checks_reached VARCHAR[] NOT NULL,
    differences VARCHAR NOT NULL  -- JSON: the rules that changed
);
CREATE TABLE study_findings (
    study_id INTEGER NOT NULL, ship VARCHAR, subject VARCHAR, "check" VARCHAR, effect VARCHAR,
    status_before VARCHAR, status_after VARCHAR, required_before DOUBLE, required_after DOUBLE,
    actual_before DOUBLE, actual_after DOUBLE, margin_before DOUBLE, margin_after DOUBLE,
    unit VARCHAR, force VARCHAR, title VARCHAR, clause VARCHAR, why VARCHAR, changed BOOLEAN,
    causes STRUCT(
        name VARCHAR, kind VARCHAR, clause VARCHAR, status_alone VARCHAR, required_alone DOUBLE
    )[]
);
CREATE TABLE study_ships (
    study_id INTEGER NOT NULL, ship VARCHAR, name VARCHAR, society VARCHAR, ship_type VARCHAR,
    rule_length_m DOUBLE, contract_date DATE, build_date DATE, standing_before VARCHAR,
    standing_after VARCHAR, outcome VARCHAR, changes BIGINT, unjudged BIGINT
);
CREATE TABLE study_tipping (
    study_id INTEGER NOT NULL, ship VARCHAR, what VARCHAR, tips_at VARCHAR, "before" DOUBLE,
    "after" DOUBLE, "limit" DOUBLE, distance_pct DOUBLE
);
CREATE TABLE study_sweep (study_id INTEGER NOT NULL, value DOUBLE, outcome VARCHAR, ships BIGINT);
"""

MIGRATIONS = [_FIRST_FORMAT]


def format_version(db: DuckDBPyConnection) -> int:
    try:
        return int(db.execute("SELECT version FROM workspace_format").fetchall()[0][0])
    except CatalogException:
        return 0


def migrate(db: DuckDBPyConnection) -> None:
    """Each step goes in whole or not at all."""
    for done in range(format_version(db), len(MIGRATIONS)):
        db.execute(f"BEGIN; {MIGRATIONS[done]}; UPDATE workspace_format SET version = {done + 1}")
        db.execute("COMMIT")
