"""Kills and outages, with a real Prefect server and moto_server."""

import json
import resource
import signal
import socket
from urllib.parse import urlsplit

import httpx
import pytest
import serving
from serving import Serve, ship_list, survey

from hullwatch.publish.object_store import open_store

pytestmark = pytest.mark.xdist_group("prefect")

INBOX = {"ships.csv": ship_list("A"), "a.csv": survey("A", 17, "thin", 14)}
S3_STORE = "hullwatch.publish.object_store:S3Store"
KILLS = [
    ("hullwatch.steps.ingestion", "record_file", "after", "a.csv"),  # inside its transaction
    ("hullwatch.watch.arrivals", "_retire_beginning", "before"),  # stored, but not yet noted
    ("hullwatch.watch.receipts", "write_receipt", "after"),
    ("hullwatch.steps.assessment", "store_findings", "after"),
    (S3_STORE, "put", "after", "runs/"),
    (S3_STORE, "put", "before", "latest.json"),
    ("hullwatch.watch.outbox", "_add_failures", "after"),
    ("hullwatch.flows.serve_events:PrefectEvents", "send", "after"),
    ("hullwatch.watch.webhook", "_post", "after"),
]


def test_a_kill_at_each_stage_changes_nothing(tmp_path, prefect, bucket, webhook, monkeypatch):
    calm, killed = (serving.lay_out(tmp_path / name, INBOX) for name in ("calm", "killed"))
    with Serve(calm, prefect.url, "--store", f"{bucket}/calm") as service:
        service.until(lambda: service.idle, "the sweep")
    monkeypatch.setenv("HULLWATCH_WEBHOOK_URL", webhook.url)
    options, store = ("--store", f"{bucket}/killed"), open_store(f"{bucket}/killed")
    for stage in KILLS:
        with Serve(killed, prefect.url, *options, die_at=stage) as service:
            serving.wait_for(lambda: service.idle or not service.process.is_alive(), stage)
            assert service.process.exitcode == -signal.SIGKILL, (stage, service.log.read_text())
        if stage[-1] == "runs/":
            assert store.objects() and not store.get("index.html") and not store.get("latest.json")
    with Serve(killed, prefect.url, *options) as service:
        service.until(lambda: service.idle, "the sweep")

    expected = serving.snapshot(calm, f"{bucket}/calm")
    assert "reports/index.html" in expected
    assert serving.differences(expected, serving.snapshot(killed, f"{bucket}/killed")) == []
    # Only the call that the kill cut off from its record is repeated, and it keeps its id.
    ids = [call["id"] for call in webhook.calls]
    assert (len(ids), len(set(ids))) == (3, 2)

    def events():
        names = ("hullwatch.ship.failed", "hullwatch.file.rejected")
        return [event["id"] for name in names for event in prefect.events(killed, name)]

    serving.wait_for(lambda: len(events()) >= 2, "the events")
    assert sorted(events()) == sorted(set(ids))
    states = [run["state_type"] for run in prefect.runs(killed, "hullwatch-sweep")]
    assert states.count("CRASHED") >= len(KILLS) - 2  # the last two may strike the rules' flow


def test_it_recovers_from_a_store_that_is_away_and_a_full_disk(tmp_path, prefect, cli, monkeypatch):
    def retrying(at_least):
        return any(retry["attempts"] >= at_least for retry in service.state.get("retrying", []))

    def published_run():
        return json.loads(store.get("latest.json") or "{}").get("run_id")

    folder, port = serving.lay_out(tmp_path / "outages", INBOX), serving.free_port()
    monkeypatch.setenv("AWS_ENDPOINT_URL", f"http://127.0.0.1:{port}")
    monkeypatch.setenv("AWS_MAX_ATTEMPTS", "1")
    with Serve(folder, prefect.url, "--store", "s3://reports/fleet") as service:
        service.until(lambda: retrying(2), "a second try")
        status = cli("status", "--workspace", folder).out
        assert "Serve: retrying" in status and "publish: Cannot read s3://reports/fleet" in status
        assert (folder / "inbox" / "a.csv.receipt.txt").exists()
        with serving.moto_server(port):
            store = open_store("s3://reports/fleet")
            store.client.create_bucket(Bucket="reports")
            service.until(lambda: service.idle, "the recovery")
            assert published_run() == 1

            # No file can grow past 40 kB, so writes fail as they do on a full disk.
            _, unlimited = resource.prlimit(service.process.pid, resource.RLIMIT_FSIZE)
            resource.prlimit(service.process.pid, resource.RLIMIT_FSIZE, (40_000, unlimited))
            (folder / "large.csv").write_text(survey("A", *[17] * 600, day="2025-01-05"))
            (folder / "large.csv").rename(folder / "inbox" / "large.csv")
            service.until(lambda: retrying(1), "the failure")
            assert "File too large" in service.state["retrying"][0]["why"]
            assert published_run() == 1
            resource.prlimit(service.process.pid, resource.RLIMIT_FSIZE, (unlimited, unlimited))
            service.until(lambda: service.idle and published_run() == 2, "the recovery")
    receipt = json.loads((folder / "inbox" / "large.csv.receipt.json").read_text())
    assert (receipt["outcome"], receipt["rows_stored"]) == ("stored", 600)


def test_its_own_server_is_on_loopback_and_never_outlives_it(tmp_path):
    folder = serving.lay_out(tmp_path / "own", {})
    with Serve(folder, None) as service:
        service.until(lambda: service.idle, "the first sweep")
        ui = service.state["prefect_ui"]
        assert "<html" in httpx.get(ui, timeout=120, trust_env=False, follow_redirects=True).text
        port = urlsplit(ui).port
        socket.create_server(("127.0.0.2", port)).close()  # taken, if it were on every address
    with Serve(folder, None, "--port", port) as service:  # at once, after kill -9
        service.until(lambda: service.idle, "the first sweep")
        assert service.state["prefect_ui"] == f"http://127.0.0.1:{port}"
        assert service.stop() == 0
    assert not serving.is_listening(port)
    assert service.log.read_text().endswith("Stopped.\n")


def test_a_faulty_schedule_is_refused_at_the_start(tmp_path):
    folder = serving.lay_out(tmp_path / "cron", {}, '[schedules]\nreport = "daily"\n')
    with Serve(folder, None) as service:
        assert service.ended() == 2
    assert "report: 'daily' is not a cron expression" in service.log.read_text()
