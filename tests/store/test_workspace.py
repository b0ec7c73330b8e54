import threading

import duckdb
import pytest

from hullwatch.errors import HullwatchError
from hullwatch.store import migrations
from hullwatch.store.workspace import Workspace


@pytest.fixture
def workspace(tmp_path):
    made = Workspace(tmp_path / "workspace")
    with made.write() as db:
        db.insert("file_ships", file_id=1, ship="kept")
    return made


def test_older_workspace_is_migrated_on_opening(workspace, monkeypatch):
    steps = [*migrations.MIGRATIONS, "ALTER TABLE file_ships ADD COLUMN extra INT DEFAULT 7"]
    monkeypatch.setattr(migrations, "MIGRATIONS", steps)
    with workspace.read() as db:
        assert db.execute("SELECT ship, extra FROM file_ships") == [("kept", 7)]
        assert migrations.format_version(db.connection) == len(steps)


def test_failed_migration_leaves_the_old_format(workspace, monkeypatch):
    with monkeypatch.context() as patch:
        broken = "DELETE FROM file_ships; SELECT * FROM nowhere"
        patch.setattr(migrations, "MIGRATIONS", [*migrations.MIGRATIONS, broken])
        with pytest.raises(duckdb.CatalogException), workspace.read():
            pass
    with workspace.read() as db:
        assert db.value("SELECT ship FROM file_ships") == "kept"


def test_newer_workspace_is_refused_untouched(workspace):
    with workspace.write() as db:
        db.execute("UPDATE workspace_format SET version = 999")
    before = workspace.database_path.read_bytes()
    with pytest.raises(HullwatchError, match="format 999"), workspace.write():
        pass
    assert workspace.database_path.read_bytes() == before


def test_reader_waits_for_a_writer(workspace):
    seen = []

    def read():
        with Workspace(workspace.folder).read() as db:
            seen.append(db.value("SELECT count(*) FROM file_ships"))

    reader = threading.Thread(target=read)
    with workspace.write() as db:
        reader.start()
        reader.join(0.2)
        db.insert("file_ships", file_id=2, ship="late")
    reader.join()
    assert seen == [2]
