import json
import zipfile
from pathlib import Path

import pytest
from serving import ship_list, survey

from hullwatch.store.workspace import Workspace

HOME = Path("hullwatch-workspace")


@pytest.fixture
def history(cli, write):
    """A survey before its ship, options, a correction, a withdrawal and a refusal."""
    cli("ingest", write("early.csv", survey("A", 14, 17, day="03/04/2021")), "--date-order", "mdy")
    cli("ingest", write("ships.csv", ship_list("A", "B")))
    cli("ingest", write("b.csv", survey("B", 14, 14, 14)))
    cli("ingest", write("b2.csv", survey("B", 17, "thin")), "--supersedes", "b.csv")
    cli("ingest", write("wrong.csv", survey("A", 18, 18)))
    cli("withdraw", "wrong.csv")
    cli("ingest", write("broken.xlsx", "no workbook"))
    return contents(cli)


def contents(cli, *where):
    assert cli("assess", *where).code == 0
    found = {n: cli(n, "--format", "json", *where).json for n in ("findings", "files", "rejects")}
    plates = [f for f in found["findings"] if f["check"] == "thickness.renewal"]
    assert [f["status"] for f in plates] == ["fail", "pass", "pass", "not_assessed"]
    return found


def files_in(folder):
    paths = [path for path in folder.rglob("*") if path.is_file() and path.suffix != ".lock"]
    return {path.relative_to(folder): path.read_bytes() for path in paths}


def test_a_restored_workspace_is_the_same(cli, history, write):
    write(HOME / "inbox" / "waiting.csv", survey("A", 16))
    write(HOME / "hullwatch.toml", "[serve]")
    assert cli("backup", "safe/fleet.zip").code == 0
    assert Path("safe/fleet.zip").stat().st_mode & 0o077 == 0
    assert "exists already" in cli("backup", "safe/fleet.zip").err
    assert "is not empty" in cli("restore", "safe/fleet.zip").err
    assert cli("restore", "safe/fleet.zip", "--workspace", "again").code == 0
    assert files_in(Path("again")) == files_in(HOME)
    assert contents(cli, "--workspace", "again") == history


def test_a_damaged_back_up_restores_nothing(cli, write):
    cli("ingest", write("ships.csv", ship_list("A")))
    cli("backup", "fleet.zip")
    with zipfile.ZipFile("fleet.zip") as archive:
        last = archive.infolist()[-2]
    content = bytearray(Path("fleet.zip").read_bytes())
    content[last.header_offset + 30 + len(last.filename) + last.compress_size // 2] ^= 0xFF
    Path("fleet.zip").write_bytes(content)
    outcome = cli("restore", "fleet.zip", "--workspace", "again")
    assert (outcome.code, "is damaged" in outcome.err) == (2, True)
    assert not list(Path("again").iterdir())


@pytest.mark.parametrize("database", ["sound", "lost", "damaged"])
def test_rebuilding_replays_options_corrections_and_withdrawals(cli, history, database):
    if database == "lost":
        (HOME / "hullwatch.duckdb").unlink()
        assert "hullwatch rebuild" in cli("ingest", "ships.csv").err
    elif database == "damaged":
        (HOME / "hullwatch.duckdb").write_bytes(b"\xff" * 20_000)
    rebuilt = cli("rebuild", "--format", "json").json
    assert (rebuilt["files"], rebuilt["not_in_ledger"]) == (6, 0)
    assert bool(rebuilt["old_database"]) == (database != "lost")
    assert contents(cli) == history


def test_rebuilding_refuses_an_altered_raw_file(cli, write):
    cli("ingest", write("ships.csv", ship_list("A")))
    next(HOME.glob("raw/*/ships.csv")).write_text(ship_list("B"))
    before = files_in(HOME)
    assert "has been altered" in cli("rebuild").err
    assert files_in(HOME) == before


def test_a_newer_workspace_or_back_up_is_refused_untouched(cli, write):
    cli("ingest", write("ships.csv", ship_list("A")))
    with Workspace(HOME).write() as db:
        db.execute("UPDATE workspace_format SET version = 99")
    with zipfile.ZipFile("newer.zip", "w") as archive:
        archive.writestr("hullwatch-backup.json", json.dumps({"format": 99}))
    before = files_in(HOME)
    restoring = ["restore", "newer.zip", "--workspace", "again"]
    for command in (
        ["serve"],
        ["rebuild"],
        ["backup", "b.zip"],
        ["ingest", "ships.csv"],
        restoring,
    ):
        outcome = cli(*command)
        assert (outcome.code, "upgrade Hullwatch" in outcome.err) == (2, True), command
    assert files_in(HOME) == before
    assert not (HOME / "inbox").exists()
