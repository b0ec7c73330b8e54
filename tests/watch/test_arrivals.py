import errno
import json
import os
import time

import pytest
from serving import ship_list, survey

from hullwatch.intake.options import ReadOptions
from hullwatch.publish.object_store import open_store
from hullwatch.watch import arrivals
from hullwatch.watch.inboxes import FolderInbox
from hullwatch.watch.receipts import receipt_stem

pytestmark = pytest.mark.usefixtures("no_reports")


@pytest.fixture
def fleet(watched):
    watched.drop("ships.csv", ship_list("A", "B"))
    return watched


def test_a_receipt_says_what_was_taken_and_the_file_stays(fleet):
    path = fleet.drop("yard/a.csv", text := survey("A", 17, "thin", 14))
    assert fleet.sweep() == {}
    receipt = fleet.receipt("yard/a.csv")
    assert (receipt["rows_read"], receipt["rows_stored"], receipt["rows_set_aside"]) == (3, 2, 1)
    said = path.with_name("a.csv.receipt.txt").read_text()
    assert "TAKEN IN PART: 1 row(s) set aside" in said
    assert "row 3, gauged_mm, 'thin'" in said
    assert fleet.verdicts() == {"A P1": "pass", "A P2": "not_assessed", "A P3": "fail"}
    assert path.read_text() == text


def test_only_the_touched_ship_is_assessed_and_nothing_is_done_twice(fleet):
    fleet.sweep()
    fleet.drop("b.csv", survey("B", 17))
    fleet.sweep()
    fleet.drop("copy of b.csv", survey("B", 17))
    fleet.sweep()
    fleet.sweep()
    assert fleet.query("SELECT ships FROM runs ORDER BY run_id") == [(2,), (1,)]
    assert fleet.receipt("b.csv")["outcome"] == "stored"
    assert fleet.receipt("copy of b.csv")["outcome"] == "already held"


def test_a_survey_that_comes_before_its_ship_is_taken_when_the_ship_comes(watched):
    watched.drop("c.csv", survey("C", 14))
    assert watched.sweep() == {}
    assert watched.receipt("c.csv")["rows_stored"] == 0
    watched.drop("ships.csv", ship_list("C"))
    watched.sweep()
    assert watched.receipt("c.csv")["rows_stored"] == 1
    assert watched.verdicts() == {"C P1": "fail"}


def test_the_later_file_corrects_the_earlier_whatever_their_names(fleet):
    os.utime(fleet.drop("z first.csv", survey("A", 17)), (1e9, 1e9))
    fleet.drop("a second.csv", survey("A", 14))
    fleet.sweep()
    assert fleet.verdicts() == {"A P1": "fail"}


def test_a_name_used_again_loses_nothing(fleet):
    for ship in "AB":
        fleet.drop("survey.csv", survey(ship, 14))
        fleet.sweep()
    assert fleet.verdicts() == {"A P1": "fail", "B P1": "fail"}


def test_a_copy_that_stalled_is_replaced_by_the_whole_file(fleet):
    whole = survey("A", 17, 14)
    fleet.drop("a.csv", whole[: whole.rindex("4.5")])  # the limit of 14.5 mm is cut to 1 mm
    fleet.sweep()
    fleet.drop("a.csv", whole)
    fleet.sweep()
    assert fleet.verdicts() == {"A P1": "pass", "A P2": "fail"}
    sql = "SELECT retired_as FROM files WHERE name = 'a.csv' ORDER BY file_id"
    assert fleet.query(sql) == [("superseded",), (None,)]


def test_a_file_is_left_until_it_is_quiet_closed_and_whole(tmp_path, monkeypatch):
    def ready(after_seconds):
        monkeypatch.setattr(time, "time", lambda: path.stat().st_ctime + after_seconds)
        return [arrival.key for arrival in FolderInbox(tmp_path, 2).news({}).ready]

    path = tmp_path / "a.csv"
    path.write_text("imo,name\n1002")
    assert (ready(3), ready(11)) == ([], ["a.csv"])
    with path.open("a") as copying:
        print("005,Amber", file=copying, flush=True)
        assert ready(1000) == []
    os.utime(path, (1e9, 1e9))  # as `cp -p` does
    assert (ready(1), ready(3)) == ([], ["a.csv"])


def test_a_file_that_changes_after_it_was_listed_is_left_for_the_next_sweep(watched, tmp_path):
    inbox, path = FolderInbox(watched.folder / "inbox", 0), watched.drop("a.csv", "imo\n")
    (listed,) = inbox.news({}).ready
    path.write_text("imo\n1002005\n")
    assert inbox.fetch(listed, tmp_path / "copy") is None


def test_lock_files_and_transfers_in_progress_are_passed_over(watched):
    names = ["~$a.xlsx", ".~lock.a.ods#", "a.csv.part", "a.xlsx.crdownload", ".sync/a.csv"]
    for name in names:
        watched.drop(name, ship_list("A"))
    assert watched.sweep() == {}
    assert watched.query("FROM arrivals") == []


def test_bad_files_are_answered_and_hold_up_nothing(fleet, tmp_path, monkeypatch):
    def ingest(workspace, file, options):
        if file.name == "bug.csv":
            raise RuntimeError("a fault of ours")
        return real(workspace, file, options)

    real = arrivals.ingest_file
    monkeypatch.setattr(arrivals, "ingest_file", ingest)
    for name, text in {
        "broken.xlsx": "PK?",
        "empty.csv": "",
        "scan.pdf": "%",
        "bug.csv": "x",
    }.items():
        fleet.drop(name, text)
    (tmp_path / "private.csv").write_text(survey("B", 14))
    (fleet.folder / "inbox" / "link.csv").symlink_to(tmp_path / "private.csv")
    os.mkfifo(fleet.folder / "inbox" / "pipe.csv")
    fleet.drop("good.csv", survey("A", 17))
    assert fleet.sweep() == {}
    assert fleet.verdicts() == {"A P1": "pass"}
    bad = ["broken.xlsx", "bug.csv", "empty.csv", "link.csv", "pipe.csv", "scan.pdf"]
    assert [fleet.receipt(name)["outcome"] for name in bad] == ["refused"] * 6
    assert "a fault of ours" in fleet.receipt("bug.csv")["reason"]
    assert sorted(payload["file"] for payload in fleet.told("file.rejected")) == bad


def test_a_file_that_keeps_taking_the_process_down_is_given_up(fleet, monkeypatch):
    def killed(*arguments):
        raise SystemExit

    fleet.sweep()
    fleet.drop("huge.csv", survey("A", 17))
    with monkeypatch.context() as patched:
        patched.setattr(arrivals, "gives_ships", killed)
        patched.setattr(arrivals.Path, "unlink", lambda *arguments: None)  # a kill tidies nothing
        for _ in range(arrivals.MAX_INTERRUPTIONS):
            with pytest.raises(SystemExit):
                fleet.sweep()
    assert fleet.sweep() == {}
    assert "stopped 5 times" in fleet.receipt("huge.csv")["reason"]


def test_awkward_names_get_their_receipts(fleet):
    names = [
        "{a} 100%.csv",
        "선체 두께.csv",
        "c:d\\e.csv",
        "n" * 250 + ".csv",
        os.fsdecode(b"\xff.csv"),
    ]
    for number, name in enumerate(names):
        fleet.drop(name, survey("A", 17, day=f"202{number}-01-05"))
    assert fleet.sweep() == {}
    receipts = [json.loads(p.read_text()) for p in fleet.folder.glob("inbox/*.receipt.json")]
    assert [receipt["outcome"] for receipt in receipts] == ["stored"] * 6


@pytest.mark.parametrize("key", ["../../a.csv", "/a.csv", "b//../a.csv", "..\\a.csv"])
def test_no_name_leads_a_receipt_outside_the_inbox(tmp_path, key):
    assert (tmp_path / receipt_stem(key)).resolve().is_relative_to(tmp_path)


def test_the_inbox_reads_with_the_configured_options(fleet):
    fleet.configure(reading=ReadOptions(date_order="mdy"))
    fleet.drop("a.csv", survey("A", 17, day="03/04/2021"))
    fleet.sweep()
    assert fleet.query("SELECT survey_date::VARCHAR FROM fleet.gaugings") == [("2021-03-04",)]


def test_a_bucket_is_swept_like_the_folder(fleet, bucket):
    store = open_store(f"{bucket}/in")
    fleet.configure(bucket=f"{bucket}/in")
    store.put("yard 1/a+b.csv", survey("A", 14).encode())
    store.client.put_object(Bucket=store.bucket, Key="in/../../b.csv", Body=survey("B", 17))
    store.client.put_object(Bucket=store.bucket, Key="inside/c.csv", Body=survey("B", 17, 14))
    assert fleet.sweep() == fleet.sweep() == {}
    assert fleet.verdicts() == {"A P1": "fail", "B P1": "pass"}
    assert json.loads(store.get("yard 1/a+b.csv.receipt.json"))["rows_stored"] == 1
    assert len(store.objects()) == 6
    assert not list(fleet.folder.parent.glob("*.csv"))


def test_a_bucket_that_is_away_does_not_hold_up_the_folder(fleet, bucket):
    fleet.configure(bucket=f"{bucket}-gone")
    fleet.drop("a.csv", survey("A", 14))
    assert "NoSuchBucket" in fleet.sweep()[f"list {bucket}-gone"]
    assert fleet.verdicts() == {"A P1": "fail"}


def test_a_correction_waits_for_an_original_that_cannot_be_fetched(fleet, monkeypatch):
    def fetch(inbox, arrival, folder):
        if arrival.key == "first.csv":
            raise OSError(errno.ENOSPC, "No space left on device")
        return real(inbox, arrival, folder)

    real = FolderInbox.fetch
    os.utime(fleet.drop("first.csv", survey("A", 17)), (1e9, 1e9))
    fleet.drop("second.csv", survey("A", 14))
    with monkeypatch.context() as patched:
        patched.setattr(FolderInbox, "fetch", fetch)
        assert "No space left" in fleet.sweep()["fetch first.csv"]
    assert fleet.sweep() == {}
    assert fleet.verdicts() == {"A P1": "fail"}


def test_an_archived_object_is_reported_and_holds_up_no_other(fleet, bucket):
    store = open_store(bucket)
    fleet.configure(bucket=bucket)
    store.client.put_object(Bucket=store.bucket, Key="0.csv", Body="imo", StorageClass="GLACIER")
    store.put("a.csv", survey("A", 14).encode())
    assert list(fleet.sweep()) == ["fetch 0.csv"]
    assert fleet.verdicts() == {"A P1": "fail"}
