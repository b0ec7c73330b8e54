"""One `hullwatch serve`, on a real Prefect server and moto_server, through a working day."""

import json
from collections import Counter
from datetime import UTC, datetime, timedelta
from types import SimpleNamespace
from uuid import uuid4

import boto3
import httpx
import pytest
import serving
from serving import Serve, ship_list, survey

from hullwatch.publish.object_store import open_store

pytestmark = pytest.mark.xdist_group("prefect")

SECRET_KEY = "never-show-this-key"
SETTINGS = """
[inbox]
bucket = "{bucket}/in"
queue_url = "{queue}"
list_seconds = 3600  # so that only the queue can tell of an object
settle_seconds = 0.5
[serve]
store = "{bucket}/reports"
[schedules]
timezone = "Asia/Seoul"
sweep = ""
report = "* * * * *"
[[schedules.impact]]
name = "small-ships"
cron = "* * * * *"
from = "kr-pt10-2019"
to = "kr-pt10-2020"
"""


def notifying_queue(bucket):
    sqs, store = boto3.client("sqs"), open_store(bucket)
    url = sqs.create_queue(QueueName=store.bucket)["QueueUrl"]
    arn = sqs.get_queue_attributes(QueueUrl=url, AttributeNames=["QueueArn"])["Attributes"]
    rule = {"Events": ["s3:ObjectCreated:*"], **arn}
    store.client.put_bucket_notification_configuration(
        Bucket=store.bucket, NotificationConfiguration={"QueueConfigurations": [rule]}
    )
    return url


@pytest.fixture(scope="module")
def day(tmp_path_factory, prefect_api, moto_url):
    with pytest.MonkeyPatch.context() as patch, serving.Webhook() as webhook:
        patch.setenv("AWS_ENDPOINT_URL", moto_url)
        patch.setenv("AWS_SECRET_ACCESS_KEY", SECRET_KEY)
        patch.setenv("HULLWATCH_WEBHOOK_URL", webhook.url)
        bucket = serving.new_bucket()
        settings = SETTINGS.format(bucket=bucket, queue=notifying_queue(bucket))
        folder = tmp_path_factory.mktemp("serve") / "working-day"
        serving.lay_out(folder, {"ships.csv": ship_list("A", "B", "C")}, settings)
        with Serve(folder, prefect_api) as service:
            service.until(lambda: service.idle, "the first sweep")
            store = open_store(bucket)
            yield SimpleNamespace(folder=folder, service=service, store=store, webhook=webhook)


def land(day, name, text):
    """Gives the receipt, once the sweep is over."""
    (day.folder / name).write_text(text)
    receipt = day.folder / f"{name}.receipt.json"
    day.service.until(lambda: receipt.exists() and day.service.idle, f"the receipt of {name}")
    return json.loads(receipt.read_text())


def latest(day):
    return json.loads(day.store.get("reports/latest.json"))


def test_a_file_that_came_while_it_was_down_is_published(day, prefect):
    assert latest(day)["run_id"] >= 1
    assert f"Prefect UI: {prefect.url.removesuffix('/api')}" in day.service.log.read_text()


def test_a_file_that_lands_triggers_a_run_and_its_failure_is_told(day, prefect):
    before = latest(day)["run_id"]
    assert land(day, "inbox/a.csv", survey("A", 17, 14))["rows_stored"] == 2
    assert latest(day)["run_id"] == before + 1
    (call,) = [call for call in day.webhook.calls if call.get("ship") == "A"]
    assert (call["event"], call["findings"][0]["subject"]) == ("hullwatch.ship.failed", "P2")

    def emitted():
        return call["id"] in [e["id"] for e in prefect.events(day.folder, "hullwatch.ship.failed")]

    def triggered():
        runs = prefect.runs(day.folder, "hullwatch-sweep")
        return "AUTOMATION" in [(run["created_by"] or {}).get("type") for run in runs]

    day.service.until(lambda: emitted() and triggered(), "the event, and the trigger's run")


def test_the_queue_tells_of_an_object_in_the_bucket(day):
    day.store.put("in/yard 1/b.csv", survey("B", 17).encode())
    key = "in/yard 1/b.csv.receipt.json"
    day.service.until(lambda: day.store.get(key) and day.service.idle, "the receipt")
    assert json.loads(day.store.get(key))["rows_stored"] == 1


def test_a_draft_that_appears_is_studied_and_published(day):
    draft = "title: Wear\namends: kr-pt4-2024\nconstants:\n  chain_wear_limit: 0.1\n"
    receipt = land(day, "rules/drafts/wear.yaml", draft)
    assert b"Wear" in day.store.get(f"reports/impact/{receipt['study_id']}/index.html")


def test_a_burst_is_taken_whole_while_other_commands_wait_their_turn(day, cli, write):
    def run(*arguments):
        outcome = cli(*arguments, "--workspace", day.folder, "--format", "json")
        assert outcome.code == 0, outcome.err
        return outcome.json

    readings, inbox = run("status")["readings"], day.folder / "inbox"
    for number in range(100):  # 33 surveys, each sent three times, and a broken file
        text = survey("C", 17).replace("P1", f"Q{number % 33}") if number != 99 else "\0\0broken"
        (inbox / f"burst-{number}.csv").write_text(text)
    day.service.until(lambda: "burst-" in day.service.log.read_text(), "the first of the burst")
    assert run("status")["serve"]["doing"]
    assert run("findings", "--ship", "A")
    assert run("ingest", write("b2.csv", survey("B", 17, day="2023-01-05")))[0]["rows_stored"] == 1

    def receipts():
        return [json.loads(path.read_text()) for path in inbox.glob("burst-*.receipt.json")]

    day.service.until(lambda: day.service.idle and len(receipts()) == 100, "the receipts")
    outcomes = Counter(receipt["outcome"] for receipt in receipts())
    assert outcomes == {"stored": 33, "already held": 66, "refused": 1}
    assert run("status")["readings"] == readings + 33 + 1


def test_a_second_serve_on_the_workspace_is_refused(day, cli):
    assert "Another `hullwatch serve`" in cli("serve", "--workspace", day.folder).err
    assert "Stop `hullwatch serve`" in cli("rebuild", "--workspace", day.folder).err


def test_repeated_and_late_events_change_nothing(day, prefect):
    land(day, "inbox/b3.csv", survey("B", 16.5))
    before, calls, sweeps = latest(day), len(day.webhook.calls), day.service.state["sweeps"]
    name = prefect.deployments(day.folder)["hullwatch-sweep"]["name"]
    event = {
        "id": str(uuid4()),
        "event": "hullwatch.files.arrived",
        "occurred": datetime.now(UTC).isoformat(),
        "resource": {"prefect.resource.id": f"hullwatch.workspace.{name}"},
    }
    late = {"id": str(uuid4()), "occurred": (datetime.now(UTC) - timedelta(hours=1)).isoformat()}
    prefect.post("/events", [event, event, event | {"id": str(uuid4())}, event | late])
    day.service.until(lambda: day.service.state["sweeps"] > sweeps and day.service.idle, "a sweep")
    assert (latest(day), len(day.webhook.calls)) == (before, calls)


def test_the_schedules_run_the_report_and_the_study(day, prefect):
    def kept(flow):
        runs = prefect.runs(day.folder, flow)
        return any(run["auto_scheduled"] and run["state_name"] == "Completed" for run in runs)

    for flow in ("hullwatch-fleet-report", "hullwatch-scheduled-study"):
        day.service.until(lambda flow=flow: kept(flow), flow)
    pages = [o.key for o in day.store.objects("reports/impact/") if o.key.endswith("index.html")]
    assert any(b"kr-pt10-2020" in day.store.get(page) for page in pages)


def test_a_file_whose_event_is_lost_is_taken_all_the_same(day, prefect):
    deployments = prefect.deployments(day.folder)
    prefect.post(
        f"/deployments/{deployments['hullwatch-fleet-report']['id']}/pause_deployment", None
    )
    triggers = f"/automations/owned-by/prefect.deployment.{deployments['hullwatch-sweep']['id']}"
    httpx.delete(prefect.url + triggers, timeout=120, trust_env=False).raise_for_status()
    assert land(day, "inbox/lost.csv", survey("B", 16.4))["rows_stored"] == 1


def test_it_stops_cleanly_and_no_credential_has_got_out(day, prefect, cli):
    assert day.service.stop() == 0
    status = cli("status", "--workspace", day.folder).out
    assert "Serve: stopped" in status
    kinds = ("logs", "flow_runs", "task_runs", "deployments", "events")
    texts = [json.dumps(prefect.post(f"/{kind}/filter", {})).encode() for kind in kinds]
    texts += [day.store.get(item.key) for item in day.store.objects()]
    texts += [path.read_bytes() for path in day.folder.parent.rglob("*") if path.is_file()]
    for secret in (SECRET_KEY, serving.Webhook.SECRET):
        assert not any(secret.encode() in text for text in texts)
