import json
from dataclasses import replace

import pytest

from hullwatch.store.workspace import Workspace
from hullwatch.watch import sweep as sweeping
from hullwatch.watch.service import Service, Stages
from hullwatch.watch.settings import WatchSettings
from hullwatch.watch.studies import study_changes


class Events:
    """Stands in for Prefect's event store."""

    def __init__(self):
        self.sent = []

    def held(self, notifications):
        return {notification.id for notification in self.sent}

    def send(self, notifications):
        self.sent += notifications


class Watched:
    """A workspace that is swept by hand."""

    def __init__(self, folder):
        self.folder, self.workspace, self.events = folder, Workspace(folder), Events()
        self.settings = WatchSettings(settle_seconds=0)
        with self.workspace.write():
            (folder / "inbox").mkdir()
            (folder / "hullwatch.toml").write_text("[report]\npdf = false\n")

    def drop(self, name, text, into="inbox"):
        path = self.folder / into / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
        return path

    def configure(self, **settings):
        self.settings = replace(self.settings, **settings)

    def sweep(self):
        """Gives the problems."""
        stages = Stages()
        sweeping.sweep(Service(self.workspace, self.settings), stages, self.events)
        return stages.problems

    def study(self, **options):
        service, stages = Service(self.workspace, self.settings), Stages()
        study_changes(service, stages, **options)
        sweeping.notify(service, stages, self.events)
        return stages.problems

    def receipt(self, name, into="inbox"):
        path = self.folder / into / f"{name}.receipt.json"
        return json.loads(path.read_text()) if path.exists() else None

    def query(self, sql):
        with self.workspace.read() as db:
            return db.execute(sql)

    def verdicts(self, check="thickness.renewal"):
        sql = f"SELECT ship, subject, status FROM latest_findings WHERE \"check\" = '{check}'"
        return {f"{ship} {subject}": status for ship, subject, status in self.query(sql)}

    def told(self, event):
        return [n.payload for n in self.events.sent if n.event == f"hullwatch.{event}"]


@pytest.fixture
def watched(tmp_path, monkeypatch):
    monkeypatch.delenv("HULLWATCH_STORE", raising=False)
    return Watched(tmp_path / "workspace")


@pytest.fixture
def no_reports(monkeypatch):
    """Saves the time of rendering in tests that look at no report."""
    monkeypatch.setattr(sweeping, "_publish", lambda *arguments: None)
