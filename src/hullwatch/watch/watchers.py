"""Notices that something has landed or changed. What to do about it is the sweep's to find out."""

import time

from hullwatch.watch import settling
from hullwatch.watch.inboxes import Inbox
from hullwatch.watch.service import Service
from hullwatch.watch.user_rules import is_settled

LIST_SECONDS = 5
LIST_SECONDS_WITH_QUEUE = 60


class InboxWatcher:
    def __init__(self, inbox: Inbox, every_seconds: float = 0) -> None:
        self._inbox, self._every_seconds = inbox, every_seconds
        self._seen: dict[str, str] = {}
        self._next_look = 0.0
        self.unsettled: list[str] = []

    def look_soon(self) -> None:
        self._next_look = 0.0

    def has_news(self) -> bool:
        if time.monotonic() < self._next_look:
            return False
        self._next_look = time.monotonic() + self._every_seconds
        listing = self._inbox.news(self._seen)
        self._seen |= {arrival.key: arrival.version for arrival in listing.ready}
        self.unsettled = listing.unsettled
        return bool(listing.ready)


class RulesWatcher:
    def __init__(self, service: Service) -> None:
        self._service = service
        self._seen: dict[str, str] = {}

    def has_news(self) -> bool:
        found = settling.walk(self._service.workspace.rules)
        versions = {name: settling.version_of(status) for name, status in found.items()}
        if versions == self._seen or not is_settled(self._service):
            return False
        self._seen = versions
        return True


def bucket_watcher(service: Service) -> InboxWatcher | None:
    settings = service.settings
    seconds = LIST_SECONDS_WITH_QUEUE if settings.queue_url else LIST_SECONDS
    inbox = service.bucket_inbox
    return InboxWatcher(inbox, settings.list_seconds or seconds) if inbox else None
