"""What the unattended steps share: the workspace, its settings and a way to run a stage."""

import logging
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar

from polars.exceptions import PanicException

from hullwatch.errors import HullwatchError
from hullwatch.store.workspace import Workspace
from hullwatch.watch.inboxes import BucketInbox, FolderInbox, Inbox
from hullwatch.watch.settings import WatchSettings

# A panic in polars is no Exception, and must not end the service either.
FAILURES = (Exception, PanicException)

T = TypeVar("T")
_log = logging.getLogger(__name__)


@dataclass
class Service:
    workspace: Workspace
    settings: WatchSettings = field(default_factory=WatchSettings)

    @property
    def own_folder(self) -> Path:
        return self.workspace.serve_folder

    @cached_property
    def folder_inbox(self) -> FolderInbox:
        return FolderInbox(self.workspace.folder / "inbox", self.settings.settle_seconds)

    @cached_property
    def bucket_inbox(self) -> BucketInbox | None:
        return BucketInbox(self.settings.bucket) if self.settings.bucket else None

    @property
    def inboxes(self) -> list[Inbox]:
        return [inbox for inbox in (self.folder_inbox, self.bucket_inbox) if inbox]


def _call(name: str, work: Callable[[], Any]) -> Any:
    return work()


@dataclass
class Stages:
    """Runs stages so that one that fails is noted for a retry and does not stop the others."""

    runner: Callable[[str, Callable[[], Any]], Any] = _call  # a flow puts its task here
    problems: dict[str, str] = field(default_factory=dict)

    def run(self, name: str, work: Callable[[], T]) -> T | None:
        return self.run_unseen(name, lambda: self.runner(name, work))

    def run_unseen(self, name: str, work: Callable[[], T]) -> T | None:
        """For a stage too slight to be a task of its own."""
        try:
            return work()
        except FAILURES as error:
            _log.debug("The stage '%s' failed", name, exc_info=True)
            self.problems[name] = describe(error)
            return None


def describe(error: BaseException) -> str:
    """One line, without the user name and password that an address may hold."""
    text = str(error) if isinstance(error, HullwatchError) else f"{type(error).__name__}: {error}"
    return " ".join(re.sub(r"://[^/\s]*@", "://", text).split())[:500]
