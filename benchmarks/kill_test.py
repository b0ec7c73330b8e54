"""Kills `hullwatch serve` at seeded random moments, and compares the end with an undisturbed run.

    python benchmarks/kill_test.py [--kills 50] [--seed 1] [--minutes 45]

Each round starts from a new workspace with the same inbox. The service is killed, with SIGKILL,
a random part of an undisturbed sweep's time after it is ready, and restarted, until it gets
through. A moment that falls after the work is done is not counted as a kill.
"""

import argparse
import os
import random
import sys
import time
from collections import Counter
from pathlib import Path
from tempfile import TemporaryDirectory

import serving
from serving import Serve, ship_list, survey

from hullwatch.publish.object_store import open_store
from hullwatch.store.workspace import Workspace

MAX_KILLS_IN_ROUND = 6
INBOX = {
    "before its ship.csv": survey("C", 17, 14.1),
    "ships.csv": ship_list("A", "B", "C"),
    "a.csv": survey("A", *[14 + n % 40 / 10 for n in range(200)]),
    "broken.xlsx": "not a workbook\n",
    "b.csv": survey("B", 17.5, "n/k", 13.9),
    "b again.csv": survey("B", 17.5, "n/k", 13.9),
    "b corrected.csv": survey("B", 17.5, 16, 15.9),
}


def stage_reached(folder, store):
    with Workspace(folder).read() as db:
        taken, told = db.execute("SELECT count(*), count(told) FROM arrivals")[0]
        assessed = db.value("SELECT count(*) FROM runs")
    stages = {
        "ingest": taken == len(INBOX),
        "receipts": told == len(INBOX),
        "assess": assessed,
        "publish": open_store(store).get("latest.json"),
    }
    return next((stage for stage, done in stages.items() if not done), "notify")


def play_round(folder, api_url, delays):
    """Gives the snapshot, the webhook's calls, the stages killed in, and the last sweep's time."""
    store, killed_in = serving.new_bucket(), []
    serving.lay_out(folder, INBOX)
    with serving.Webhook() as webhook:
        os.environ["HULLWATCH_WEBHOOK_URL"] = webhook.url
        for delay in [*delays, serving.PATIENCE_SECONDS]:
            with Serve(folder, api_url, "--store", store) as service:
                service.until(lambda: service.state.get("prefect_ui"), "the start")
                start = time.monotonic()
                while not (done := service.idle) and time.monotonic() - start < delay:
                    time.sleep(0.02)
                seconds = time.monotonic() - start
            if done:
                return serving.snapshot(folder, store), webhook.calls, killed_in, seconds
            killed_in.append(stage_reached(folder, store))
    raise TimeoutError(f"It never got through:\n{service.log.read_text()}")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--kills", type=int, default=50)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--minutes", type=float, default=45, help="start no round after this")
    given = parser.parse_args()
    chance, deadline = random.Random(given.seed), time.monotonic() + given.minutes * 60
    kills, loads, rounds, faulty, repeats = Counter(), [], 0, 0, 0
    with (
        TemporaryDirectory() as scratch,
        serving.prefect_server(Path(scratch, "prefect")) as api_url,
        serving.moto_server() as moto_url,
    ):
        os.environ.update(serving.LOCAL_AWS, AWS_ENDPOINT_URL=moto_url)
        expected, expected_calls, _, seconds = play_round(Path(scratch, "calm"), api_url, [])
        print(f"Undisturbed: {seconds:.1f} s, {len(expected_calls)} notifications", flush=True)
        while kills.total() < given.kills and time.monotonic() < deadline:
            rounds += 1
            count = min(MAX_KILLS_IN_ROUND, given.kills - kills.total())
            delays = [chance.random() * seconds for _ in range(count)]
            found, calls, killed_in, last = play_round(Path(scratch, str(rounds)), api_url, delays)
            seconds = seconds if killed_in else last  # an untouched round gives the time anew
            wrong = serving.differences(expected, found)
            distinct = {call["id"]: call["text"] for call in calls}
            if sorted(distinct.values()) != sorted(call["text"] for call in expected_calls):
                wrong.append("webhook calls")
            kills.update(killed_in)
            faulty, repeats = faulty + bool(wrong), repeats + len(calls) - len(distinct)
            loads.append(os.getloadavg()[0])
            print(f"Round {rounds}: killed in {killed_in}; differs in {wrong}", flush=True)
    print(f"{kills.total()} kills in {rounds} rounds, seed {given.seed}: {dict(kills)}")
    print(f"Rounds that differ: {faulty}. Webhook calls repeated under the same id: {repeats}.")
    print(f"Load average {min(loads):.1f} to {max(loads):.1f} on {os.cpu_count()} cores.")
    return 1 if faulty or kills.total() < given.kills else 0


if __name__ == "__main__":
    sys.exit(main())
