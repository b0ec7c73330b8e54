"""Hullwatch's events in Prefect."""

import hashlib
import re
from collections.abc import Sequence
from datetime import UTC, datetime, timedelta
from typing import Any
from uuid import uuid4

from prefect import get_client

from hullwatch.watch.outbox import Notification
from hullwatch.watch.service import Service

FILES_ARRIVED = "hullwatch.files.arrived"
RULES_CHANGED = "hullwatch.rules.changed"


def workspace_name(service: Service) -> str:
    """Tells apart the workspaces that share a server."""
    folder = service.workspace.folder.resolve()
    name = re.sub(r"[^A-Za-z0-9]+", "-", folder.name).strip("-") or "workspace"
    return f"{name}-{hashlib.sha256(bytes(folder)).hexdigest()[:6]}"


def resource_id(service: Service) -> str:
    return f"hullwatch.workspace.{workspace_name(service)}"


class PrefectEvents:
    """Posts to the API: `emit_event` queues in memory and never says whether an event arrived."""

    def __init__(self, service: Service) -> None:
        self._resource = {"prefect.resource.id": resource_id(service)}

    def wake(self, event: str) -> None:
        self._post([{"id": str(uuid4()), "event": event}])

    def send(self, notifications: Sequence[Notification]) -> None:
        self._post([{"id": n.id, "event": n.event, "payload": n.payload} for n in notifications])

    def held(self, notifications: Sequence[Notification]) -> set[str]:
        since = min(n.occurred_at for n in notifications).replace(tzinfo=UTC) - timedelta(hours=1)
        until = datetime.now(UTC) + timedelta(hours=1)
        wanted = {
            "id": {"id": [notification.id for notification in notifications]},
            "occurred": {"since": since.isoformat(), "until": until.isoformat()},
        }
        with get_client(sync_client=True) as client:
            found = client.request("POST", "/events/filter", json={"filter": wanted})
        return {event["id"] for event in found.json()["events"]}

    def _post(self, events: list[dict[str, Any]]) -> None:
        common = {"occurred": datetime.now(UTC).isoformat(), "resource": self._resource}
        with get_client(sync_client=True) as client:
            client.request("POST", "/events", json=[common | event for event in events])
