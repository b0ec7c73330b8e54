"""Runs `hullwatch serve` and the servers it talks to, all on loopback, for benchmarks and tests."""

import json
import multiprocessing
import os
import re
import signal
import socket
import subprocess
import sys
import threading
import time
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from pkgutil import resolve_name
from uuid import uuid4

from hullwatch.flows.server_process import ServerProcess
from hullwatch.flows.settings import configure_prefect
from hullwatch.publish.object_store import open_store
from hullwatch.store.workspace import Workspace
from hullwatch.watch.state import read_state

PATIENCE_SECONDS = 600
LOCAL_AWS = {
    "AWS_ACCESS_KEY_ID": "testing",
    "AWS_SECRET_ACCESS_KEY": "testing",
    "AWS_DEFAULT_REGION": "us-east-1",
    "AWS_EC2_METADATA_DISABLED": "true",
}
_PRELOADED = [
    "hullwatch",
    "prefect.main",
    "prefect.flow_engine",
    "great_expectations",
    "boto3",
    "matplotlib.figure",
]
_TIME = re.compile(rb"\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d)?")


def wait_for(condition, what, seconds=PATIENCE_SECONDS):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"Waited {seconds} s for {what}")
        time.sleep(0.05)
    return result


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def is_listening(port):
    with suppress(OSError), socket.create_connection(("127.0.0.1", port), timeout=1):
        return True
    return False


@contextmanager
def prefect_server(home):
    server = ServerProcess(home, port=0)
    server.start()
    try:
        wait_for(lambda: not server.alive or server.answers(), "Prefect")
        assert server.alive, server.log.read_text()
        yield f"{server.url}/api"
    finally:
        server.stop()


@contextmanager
def moto_server(port=None):
    port = port or free_port()
    command = [sys.executable, "-m", "moto.server", "-H", "127.0.0.1", "-p", str(port)]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as moto:
        try:
            wait_for(lambda: is_listening(port), "moto_server")
            yield f"http://127.0.0.1:{port}"
        finally:
            moto.kill()


def new_bucket():
    url = f"s3://fleet-{uuid4().hex[:12]}"
    store = open_store(url)
    store.client.create_bucket(Bucket=store.bucket)
    return url


class Webhook(ThreadingHTTPServer):
    """Answers with `status`, and keeps in `calls` the bodies that it accepted."""

    SECRET = "s3cr3t-t0ken"

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Hook)
        self.url = f"http://127.0.0.1:{self.server_port}/hooks/{self.SECRET}"
        self.status, self.calls, self.headers = 200, [], []
        threading.Thread(target=self.serve_forever, args=[0.02], daemon=True).start()

    def __exit__(self, *error):
        self.shutdown()
        self.server_close()


class _Hook(BaseHTTPRequestHandler):
    def do_POST(self):
        body = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        self.server.headers.append(self.headers)
        if self.server.status == 200:
            self.server.calls.append(body)
        self.send_response(self.server.status)
        self.send_header("Location", "/elsewhere")
        self.end_headers()

    def log_message(self, *arguments):
        pass


class Command:
    """`hullwatch ARGUMENTS` in a process of its own.

    It is forked from one that has imported Prefect and Great Expectations, which saves 12 s a
    start. `die_at` is (module or class, function, "before" or "after", text in its arguments).
    """

    def __init__(self, arguments, log, api_url=None, die_at=None):
        configure_prefect()
        context = multiprocessing.get_context("forkserver")
        context.set_forkserver_preload(_PRELOADED)
        self.log = Path(log)
        self.log.touch()
        given = ([str(a) for a in arguments], dict(os.environ), self.log, api_url, die_at)
        self.process = context.Process(target=_run_command, args=given)
        self.process.start()

    def ended(self):
        self.process.join(PATIENCE_SECONDS)
        return self.process.exitcode

    def kill(self):
        self.process.kill()
        return self.ended()

    def __enter__(self):
        return self

    def __exit__(self, *error):
        self.kill()


class Serve(Command):
    def __init__(self, folder, api_url, *options, die_at=None):
        self.folder = Path(folder)
        arguments = ["serve", "--workspace", folder, "--port", 0, *options]
        super().__init__(arguments, f"{folder}.log", api_url, die_at)

    @property
    def state(self):
        state = read_state(self.folder / "serve") or {}
        return state if state.get("pid") == self.process.pid else {}

    @property
    def idle(self):
        state = self.state
        return bool(state.get("sweeps")) and state["state"] == "watching" and not state["doing"]

    def until(self, condition, what):
        result = wait_for(lambda: condition() or not self.process.is_alive(), what)
        assert self.process.is_alive(), self.log.read_text()
        return result

    def stop(self):
        self.process.terminate()
        return self.ended()


def _run_command(arguments, environment, log, api_url, die_at):
    from prefect.settings import temporary_settings

    from hullwatch.flows.cli.main import main

    os.environ.clear()
    os.environ.update(environment)
    with log.open("ab") as file:
        os.dup2(file.fileno(), 1)
        os.dup2(file.fileno(), 2)
    if die_at:
        _plant_kill(*die_at)
    with temporary_settings({"api.url": api_url, "home": log.with_suffix(".prefect")}):
        main(arguments)


def _plant_kill(owner_name, name, when, text=""):
    owner = resolve_name(owner_name)
    original = getattr(owner, name)

    def fatal(*arguments, **options):
        due = not text or any(isinstance(given, str) and text in given for given in arguments)
        result = None if due and when == "before" else original(*arguments, **options)
        if due:
            os.kill(os.getpid(), signal.SIGKILL)
        return result

    setattr(owner, name, fatal)


def ship_list(*ships):
    rows = [f"{ship},Ship {ship},KR,general_cargo,2011-03-14" for ship in ships]
    return "\n".join(["ship_id,name,society,ship_type,contract_date", *rows, ""])


def survey(ship, *gauged_mm, day="2024-01-05"):
    """Plates of 18 mm, to be renewed below 14.5 mm."""
    header = "ship_id,survey_date,element,structure,as_built_mm,gauged_mm,renewal_mm"
    rows = [f"{ship},{day},P{n},deck_plating,18,{mm},14.5" for n, mm in enumerate(gauged_mm, 1)]
    return "\n".join([header, *rows, ""])


def lay_out(folder, files, settings="[inbox]\nsettle_seconds = 0\n"):
    """A workspace folder with `files` in its inbox, dated in the order given."""
    (folder / "inbox").mkdir(parents=True)
    (folder / "hullwatch.toml").write_text(f"[report]\npdf = false\n{settings}")
    for number, (name, text) in enumerate(files.items()):
        (folder / "inbox" / name).write_text(text)
        os.utime(folder / "inbox" / name, (1e9 + number, 1e9 + number))
    return folder


def snapshot(folder, store=None):
    """All that a run leaves behind, but for clock times. Workbooks count by name."""
    varying = {"files": "ingested_at, retired_at", "runs": "started_at"}
    with Workspace(folder).read() as db:
        fleet = db.execute("SELECT table_name FROM duckdb_tables() WHERE schema_name = 'fleet'")
        tables = [
            *varying,
            "rejects",
            "latest_findings",
            "assessed",
            *(f"fleet.{name}" for (name,) in fleet),
        ]
        found = {
            table: db.execute(
                f"SELECT * {f'EXCLUDE ({varying[table]})' if table in varying else ''} "
                f"FROM {table} ORDER BY ALL"
            )
            for table in tables
        }
        found["notifications"] = db.execute("SELECT event, payload FROM notifications ORDER BY ALL")
    for label, location in {
        "reports": store or folder / "reports",
        "inbox": folder / "inbox",
    }.items():
        opened = open_store(location)
        for key in (item.key for item in opened.objects() if ".partial-" not in item.key):
            binary = key.endswith(".xlsx")
            found[f"{label}/{key}"] = binary or _TIME.sub(b"", opened.get(key))
    return found


def differences(first, second):
    return sorted(name for name in {*first, *second} if first.get(name) != second.get(name))
