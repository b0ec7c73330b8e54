"""Impact studies, each with the hashes of its data and rules."""

import json
from dataclasses import asdict, fields, replace
from typing import Any

import polars as pl

from hullwatch.errors import HullwatchError
from hullwatch.impact.differences import Difference
from hullwatch.impact.question import Question
from hullwatch.impact.shards import Effects, join_effects
from hullwatch.impact.study import Study
from hullwatch.impact.summary import AFFECTED
from hullwatch.store.database import Database


def find_study(
    db: Database, question: Question, inputs_sha256: str, rules_sha256: str, version: str
) -> Study | None:
    same = "question = ? AND inputs_sha256 = ? AND rules_sha256 = ? AND product_version = ?"
    sql = f"SELECT min(study_id) FROM studies WHERE {same}"
    study_id = db.value(sql, question.to_json(), inputs_sha256, rules_sha256, version)
    return get_study(db, study_id) if study_id else None


def get_study(db: Database, study_id: int) -> Study:
    rows = db.execute("FROM studies WHERE study_id = ?", study_id)
    if not rows:
        raise HullwatchError(f"There is no study {study_id}. `hullwatch studies` lists them.")
    ((_, made_at, question, inputs, rules, version, reached, differences),) = rows
    frames = [
        db.frame(f"SELECT * EXCLUDE (study_id) FROM study_{part.name} WHERE study_id = ?", study_id)
        for part in fields(Effects)
    ]
    return Study(
        *(study_id, made_at, Question.from_json(question), inputs, rules, version, reached),
        differences=[Difference(**item) for item in json.loads(differences)],
        effects=join_effects([Effects(*frames)]),
    )


def store_study(db: Database, study: Study) -> Study:
    study_id = db.value("SELECT coalesce(max(study_id), 0) + 1 FROM studies")
    db.insert(
        "studies",
        study_id=study_id,
        made_at=study.made_at,
        question=study.question.to_json(),
        inputs_sha256=study.inputs_sha256,
        rules_sha256=study.rules_sha256,
        product_version=study.product_version,
        checks_reached=list(study.checks_reached),
        differences=json.dumps([asdict(item) for item in study.differences]),
    )
    for part in fields(Effects):
        rows: pl.DataFrame = getattr(study.effects, part.name)
        db.append(f"study_{part.name}", rows.with_columns(study_id=pl.lit(study_id)))
    return replace(study, study_id=study_id)


def previous_study(db: Database, study: Study) -> Study | None:
    """The last earlier one of the same editions, draft file name, choice of ships and sweep."""
    sql = "SELECT study_id, question FROM studies WHERE study_id < ? ORDER BY study_id DESC"
    for study_id, text in db.execute(sql, study.study_id):
        if _topic(Question.from_json(text)) == _topic(study.question):
            return get_study(db, study_id)
    return None


def list_studies(db: Database) -> list[dict[str, Any]]:
    outcomes = db.frame("SELECT study_id, outcome, count(*) AS n FROM study_ships GROUP BY ALL")
    records = []
    sql = "SELECT study_id, made_at, question, inputs_sha256, rules_sha256 FROM studies ORDER BY 1"
    for study_id, made_at, text, inputs_sha256, rules_sha256 in db.execute(sql):
        question, own = Question.from_json(text), outcomes.filter(study_id=study_id)
        records.append(
            {
                "study": study_id,
                "made_at": made_at,
                "title": question.title,
                "from": question.before,
                "to": question.after,
                "draft": question.draft_name,
                "ships": own["n"].sum(),
                "ships_affected": own.filter(AFFECTED)["n"].sum(),
                "inputs_sha256": inputs_sha256,
                "rules_sha256": rules_sha256,
            }
        )
    return records


def _topic(question: Question) -> tuple[object, ...]:
    swept = question.sweep and question.sweep.constant
    return question.before, question.after, question.draft_name, question.all_ships, swept
