"""The sweep: brings the store, receipts, findings, reports and notifications up to date.

It works from what it finds, not from what it was told, so running it again is always safe.
"""

import json
import logging
from functools import partial

from hullwatch.steps.assessment import assess_workspace
from hullwatch.steps.ingestion import ingest_waiting
from hullwatch.steps.reporting import publish_reports, report_store
from hullwatch.store.fleet_view import FleetView
from hullwatch.store.runs import Run, last_run
from hullwatch.watch.arrivals import take_in
from hullwatch.watch.outbox import EventSink, emit_events, note_new_failures
from hullwatch.watch.receipts import send_receipts
from hullwatch.watch.service import Service, Stages
from hullwatch.watch.user_rules import accept_rules
from hullwatch.watch.webhook import call_webhook

_log = logging.getLogger(__name__)


def sweep(service: Service, stages: Stages, sink: EventSink, *, republish: bool = False) -> None:
    take_in(service, stages)
    stages.run_unseen("read again", partial(ingest_waiting, service.workspace))
    for inbox in service.inboxes:
        stages.run(f"receipts in {inbox.name}", partial(send_receipts, service, inbox, stages))
    if run := stages.run("assess", partial(_assess, service)):
        stages.run("publish", partial(_publish, service, run, republish))
        stages.run_unseen("note failures", partial(note_new_failures, service.workspace, run))
    notify(service, stages, sink)


def notify(service: Service, stages: Stages, sink: EventSink) -> None:
    stages.run("emit events", partial(emit_events, service.workspace, sink))
    stages.run("webhook", lambda: call_webhook(service.workspace, service.settings.webhook_url))


def _assess(service: Service) -> Run | None:
    with service.workspace.read() as db:
        if not last_run(db) and not FleetView(db).ships.height:
            return None
    return assess_workspace(service.workspace, verified_rules=accept_rules(service).files)


def _publish(service: Service, run: Run, again: bool) -> None:
    if again or not _is_published(service, run):
        published = publish_reports(service.workspace, store=service.settings.store)
        _log.info("Published run %d: %s", published.run_id, published.address)


def _is_published(service: Service, run: Run) -> bool:
    """latest.json is written last, so it vouches for the rest."""
    content = report_store(service.workspace, service.settings.store).get("latest.json")
    try:
        latest = json.loads(content or "{}")
    except ValueError:
        return False
    identity = ("run_id", "inputs_sha256", "rules_sha256")
    return all(latest.get(name) == getattr(run, name) for name in identity)
