"""Notifications, stored before they are sent so that none is lost and each keeps one id."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any, Protocol
from uuid import uuid4

import polars as pl

from hullwatch.store.database import Database, now_utc
from hullwatch.store.fleet_view import FleetView
from hullwatch.store.runs import Run, findings_sql
from hullwatch.store.workspace import Workspace

NEW_FAILURES = "hullwatch.ship.failed"
FILE_REJECTED = "hullwatch.file.rejected"
RULES_REJECTED = "hullwatch.rules.rejected"

MAX_FINDINGS_LISTED = 50
EVENTS_AT_A_TIME = 50
# Prefect holds events in memory for some seconds, so one that it accepted can still be lost.
RESEND_AFTER = timedelta(minutes=2)

_LISTED = ("check", "subject", "title", "required", "actual", "unit", "clause", "basis", "force")


@dataclass(frozen=True)
class Notification:
    id: str
    event: str
    occurred_at: datetime  # UTC
    payload: dict[str, Any]


class EventSink(Protocol):
    def held(self, notifications: Sequence[Notification]) -> set[str]:
        """The ids of those it has stored."""

    def send(self, notifications: Sequence[Notification]) -> None: ...


def add(db: Database, event: str, *, about: str, text: str, details: dict[str, Any]) -> None:
    """A second notification of the same event `about` the same thing is dropped."""
    payload = json.dumps({"text": text, **details}, default=str)
    db.execute(
        """INSERT INTO notifications (id, event, about, occurred_at, payload)
           SELECT $1, $2, $3, $4, $5
           WHERE NOT EXISTS (FROM notifications WHERE event = $2 AND about = $3)""",
        *(str(uuid4()), event, about, now_utc(), payload),
    )


def note_new_failures(workspace: Workspace, run: Run) -> None:
    """One notification for each ship with failures that it did not have when last looked at."""
    failing = f"FROM ({findings_sql(run.run_id)}) WHERE status = 'fail'"
    key = 'ship, "check", subject'
    same = " AND ".join(f"f.{name} IS NOT DISTINCT FROM k.{name}" for name in key.split(", "))
    with workspace.read() as db:
        new = db.frame(f"FROM ({failing}) f ANTI JOIN known_failures k ON {same} ORDER BY {key}")
        mended = db.value(f"SELECT 1 FROM known_failures k ANTI JOIN ({failing}) f ON {same}")
    if not new.height and not mended:
        return
    with workspace.write() as db, db.transaction():
        ships = FleetView(db, run.revision).ships
        names = dict(ships.select("ship", "name").rows()) if "name" in ships else {}
        for (ship,), found in new.group_by("ship", maintain_order=True):
            _add_failures(db, run, str(ship), names.get(ship), found)
        db.execute("DELETE FROM known_failures")
        db.execute(f"INSERT INTO known_failures SELECT {key} {failing}")


def _add_failures(db: Database, run: Run, ship: str, name: str | None, new: pl.DataFrame) -> None:
    checks = ", ".join(new["check"].unique(maintain_order=True).head(5))
    label = f"{name} ({ship})" if name else ship
    add(
        db,
        NEW_FAILURES,
        about=f"{ship} {run.run_id} {run.started_at}",
        text=f"{label} has {new.height:,} new failure(s): {checks}",
        details={
            "ship": ship,
            "name": name,
            "run_id": run.run_id,
            "new_failures": new.height,
            "findings": new.select(_LISTED).head(MAX_FINDINGS_LISTED).to_dicts(),
        },
    )


def pending(workspace: Workspace, condition: str, *parameters: Any) -> list[Notification]:
    sql = f"SELECT id, event, occurred_at, payload FROM notifications WHERE {condition}"
    with workspace.read() as db:
        rows = db.execute(f"{sql} ORDER BY occurred_at, about", *parameters)
    return [Notification(id_, event, when, json.loads(text)) for id_, event, when, text in rows]


def mark(workspace: Workspace, column: str, notifications: Sequence[Notification]) -> None:
    if notifications:
        sql = f"UPDATE notifications SET {column} = ? WHERE id IN (SELECT unnest(?))"
        with workspace.write() as db:
            db.execute(sql, now_utc(), [notification.id for notification in notifications])


def emit_events(workspace: Workspace, sink: EventSink) -> None:
    """Sends each until the sink is seen to hold it."""
    unconfirmed = "confirmed_at IS NULL AND (emitted_at IS NULL OR emitted_at <= ?)"
    due = pending(workspace, unconfirmed, now_utc() - RESEND_AFTER)
    for start in range(0, len(due), EVENTS_AT_A_TIME):
        batch = due[start : start + EVENTS_AT_A_TIME]
        held = sink.held(batch)
        if missing := [notification for notification in batch if notification.id not in held]:
            sink.send(missing)
        mark(workspace, "emitted_at", missing)
        mark(workspace, "confirmed_at", [n for n in batch if n.id in held])
