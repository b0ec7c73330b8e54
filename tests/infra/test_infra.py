import re
import runpy
from fnmatch import fnmatchcase
from pathlib import Path

import pytest
import yaml

from hullwatch.publish.object_store import open_store
from hullwatch.watch.queue import BucketQueue
from hullwatch.watch.receipts import write_receipt

INFRA = Path(__file__).parents[2] / "infra"


@pytest.fixture
def set_up(bucket):
    script = runpy.run_path(str(INFRA / "set_up_bucket.py"))
    return lambda: script["set_up"](f"{bucket.removeprefix('s3://')}-new")


def allows(policy, action, address):
    resource = address.replace("s3://", "arn:aws:s3:::")
    effects = {
        statement["Effect"]
        for statement in policy["Statement"]
        if action in statement["Action"]
        and any(fnmatchcase(resource, pattern) for pattern in statement["Resource"])
    }
    return effects == {"Allow"}


def test_the_queue_tells_of_surveys_and_not_of_our_own_writing(set_up):
    settings = set_up()["settings"]
    assert set_up()["settings"] == settings
    queue = BucketQueue(settings["HULLWATCH_QUEUE_URL"])
    inbox = open_store(settings["HULLWATCH_BUCKET"])
    open_store(settings["HULLWATCH_STORE"]).put("findings.csv", b"")
    write_receipt(inbox, "a.csv", [], {})
    assert not queue.wait_for_news(0)
    inbox.put("yard 1/a.csv", b"imo\n")
    assert [queue.wait_for_news(0), queue.wait_for_news(0)] == [True, False]
    assert inbox.client.get_bucket_versioning(Bucket=inbox.bucket)["Status"] == "Enabled"


def test_the_worker_writes_only_receipts_and_reports_and_the_sender_neither(set_up):
    made = set_up()
    inbox = open_store(made["settings"]["HULLWATCH_BUCKET"])
    write_receipt(inbox, "yard/a.csv", [], {})
    ours = [inbox.address(item.key) for item in inbox.objects()]
    ours.append(made["settings"]["HULLWATCH_STORE"] + "latest.json")
    addresses = [inbox.address("yard/a.csv"), *ours]

    def writes(who):
        return [allows(made[f"{who}_policy"], "s3:PutObject", address) for address in addresses]

    assert writes("worker") == [False, True, True, True]
    assert writes("sender") == [True, False, False, False]
    assert "DeleteObject" not in str(made)


def test_the_compose_file_publishes_only_on_loopback_and_has_no_password():
    text = (INFRA / "compose.yaml").read_text()
    services = yaml.safe_load(text)["services"].values()
    ports = [port for service in services for port in service.get("ports", [])]
    assert ports and all(port.startswith("127.0.0.1:") for port in ports)
    blanks = re.findall(r"^(\w+)=$", (INFRA / "env.example").read_text(), re.MULTILINE)
    assert set(re.findall(r"\$\{(\w+)", text)) == set(blanks)
