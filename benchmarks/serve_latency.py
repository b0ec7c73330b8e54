"""Times `hullwatch serve` from a survey landing in inbox/ to the republished fleet page.

    python benchmarks/serve_latency.py [--readings 10000] [--surveys 5]

The service is the plain command with its own Prefect server and default settings, on the example
fleet. Each survey is of another ship.
"""

import argparse
import csv
import json
import os
import random
import statistics
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from serving import wait_for

from hullwatch.schema import data_folder
from hullwatch.watch.state import read_state

HULLWATCH = [sys.executable, "-c", "from hullwatch.flows.cli.main import main; main()"]


def survey(imo, readings, chance):
    lines = ["imo,survey_date,element,point,structure,as_built_mm,gauged_mm,renewal_mm"]
    for number in range(readings):
        gauged_mm = max(12, 18 - chance.expovariate(1.2))
        lines.append(
            f"{imo},2026-06-01,P{number // 4},{number % 4},deck_plating,18,{gauged_mm:.1f},14.5"
        )
    return "\n".join(lines) + "\n"


def time_survey(folder, imo, text):
    def published_run():
        return json.loads((folder / "reports" / "latest.json").read_text())["run_id"]

    def idle():
        state = read_state(folder / "serve") or {}
        return state.get("sweeps") and not state["doing"]

    wait_for(idle, "the service")
    before, start = published_run(), time.monotonic()
    (folder / "inbox" / f"{imo}.csv").write_text(text)
    wait_for(lambda: published_run() > before, "the report")
    seconds = time.monotonic() - start
    receipt = json.loads((folder / "inbox" / f"{imo}.csv.receipt.json").read_text())
    print(f"{receipt['rows_stored']:,} readings: {seconds:.1f} s at load {os.getloadavg()[0]:.1f}")
    return seconds


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--readings", type=int, default=10_000)
    parser.add_argument("--surveys", type=int, default=5)
    given, chance = parser.parse_args(), random.Random(1)
    with (data_folder() / "example_fleet" / "ships.csv").open(encoding="utf-8") as file:
        ships = [row["imo"] for row in csv.DictReader(file) if row["imo"]][: given.surveys]
    own = {k: v for k, v in os.environ.items() if not k.startswith(("HULLWATCH_", "PREFECT_"))}
    with TemporaryDirectory() as scratch:
        folder = Path(scratch, "workspace")
        own |= {"HULLWATCH_WORKSPACE": str(folder), "PREFECT_HOME": str(Path(scratch, "prefect"))}
        subprocess.run([*HULLWATCH, "demo", "--direct"], env=own, check=True, capture_output=True)
        with subprocess.Popen([*HULLWATCH, "serve", "--port", "0"], env=own) as service:
            try:
                times = [time_survey(folder, s, survey(s, given.readings, chance)) for s in ships]
            finally:
                service.terminate()
    print(f"Median {statistics.median(times):.1f} s, longest {max(times):.1f} s.")


if __name__ == "__main__":
    main()
