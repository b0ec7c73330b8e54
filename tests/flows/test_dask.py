"""A real scheduler and two worker processes on loopback give what one process gives."""

import os
import shutil
import subprocess
import sys
import threading
from contextlib import ExitStack

import polars as pl
import pytest
from distributed import Client
from generate import generate
from prefect import flow, task
from prefect.cache_policies import NO_CACHE
from prefect.settings import temporary_settings
from serving import Command, free_port, wait_for

import hullwatch
from hullwatch.flows import shards_dask
from hullwatch.publish.object_store import open_store
from hullwatch.schema import data_folder
from hullwatch.store.workspace import Workspace

pytestmark = pytest.mark.xdist_group("prefect")

ON_LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
JSON = ("--format", "json")


class Cluster:
    def __init__(self, stack, folder, environment):
        self._stack, self._folder, self._environment = stack, folder, environment
        port = free_port()
        self.address, self.workers = f"tcp://127.0.0.1:{port}", {}
        self._start("dask_scheduler", "--port", str(port))
        self.client = stack.enter_context(Client(self.address, timeout=300, set_as_default=False))

    def _start(self, program, *arguments):
        command = [sys.executable, "-m", f"distributed.cli.{program}", *ON_LOOPBACK, *arguments]
        process = subprocess.Popen(command, cwd=self._folder, env=os.environ | self._environment)
        self._stack.enter_context(process)
        self._stack.callback(process.kill)
        return process

    def with_two_workers(self):
        for name in ("first", "second"):
            if name not in self.workers or self.workers[name].poll() is not None:
                options = ("--no-nanny", "--nthreads", "1", "--local-directory", ".")
                self.workers[name] = self._start(
                    "dask_worker", self.address, "--name", name, *options
                )
        self.client.wait_for_workers(2, timeout=300)
        return self

    def shards_done(self):
        return list(self.client.run(lambda dask_worker: dask_worker.state.executed_count).values())

    def kill_a_busy_worker(self):
        def busy():
            state = self.client.run(
                lambda dask_worker: (dask_worker.name, len(dask_worker.active_keys))
            )
            return next((name for name, active in state.values() if active), None)

        self.workers[wait_for(busy, "a busy worker", 300)].kill()


@pytest.fixture(scope="module")
def scheduler(tmp_path_factory, moto_url):
    with ExitStack() as stack:
        yield Cluster(stack, tmp_path_factory.mktemp("dask"), {"AWS_ENDPOINT_URL": moto_url})


@pytest.fixture
def cluster(scheduler):
    return scheduler.with_two_workers()


@pytest.fixture(scope="module")
def assessed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("generated")
    generate(folder / "fleet", 4)
    hullwatch.ingest(folder / "fleet", workspace=folder / "workspace")
    hullwatch.assess(workspace=folder / "workspace")
    return folder / "workspace"


@pytest.fixture
def twins(tmp_path):
    """Two copies of a workspace, `here` and `there`."""
    return lambda folder: [shutil.copytree(folder, tmp_path / name) for name in ("here", "there")]


def test_impact_is_the_same(cli, cluster, twins, assessed, monkeypatch):
    here, there = twins(assessed)
    draft = data_folder() / "example_drafts" / "side-area.yaml"
    asked = ("impact", "--amend", draft, "--all-ships", "--no-report", *JSON, "--workspace")
    alone, before = cli(*asked, here).json, cluster.shards_done()
    monkeypatch.setenv("HULLWATCH_SCHEDULER", cluster.address)
    shared = cli(*asked, there).json
    assert alone["changes"]
    assert shared["changes"] == alone["changes"]
    assert shared["summary"]["ships_by_outcome"] == alone["summary"]["ships_by_outcome"]
    assert sum(cluster.shards_done()) == sum(before) + 4
    assert list((there / "exchange").iterdir()) == []


def test_reports_in_a_bucket_are_the_same(cli, cluster, twins, assessed, bucket):
    here, there = twins(assessed)
    (there / "hullwatch.toml").write_text(f'[dask]\nscheduler = "{cluster.address}"\n')
    before = cluster.shards_done()
    for workspace in (here, there):
        store = f"{bucket}/{workspace.name}"
        done = cli("report", "--no-pdf", "--workspace", workspace, "--store", store)
        assert done.code == 0, done.err
    alone, shared = (
        {item.key: item.version for item in open_store(f"{bucket}/{name}").objects()}
        for name in ("here", "there")
    )
    assert sum("/ships/" in key for key in alone) == 4 * 3
    assert shared == alone
    assert sum(cluster.shards_done()) == sum(before) + 4


def test_in_a_flow_each_shard_is_a_task(cluster, prefect, prefect_api, write, tmp_path):
    ships = write("ships.csv", "ship_id,name", "A,Auk", "B,Brant")
    arguments = ["run", ships, "--workspace", tmp_path / "flow", "--scheduler", cluster.address]
    write("flow/hullwatch.toml", "[report]", "pdf = false")
    with Command(arguments, tmp_path / "command.log", prefect_api) as command:
        assert command.ended() == 0, command.log.read_text()
    wanted = {"task_runs": {"name": {"like_": "shard"}, "state": {"type": {"any_": ["COMPLETED"]}}}}
    wait_for(lambda: prefect.post("/task_runs/count", wanted) >= 4, "two tasks of each step", 60)


def test_shards_can_start_inside_a_task_as_in_serve(cluster, prefect_api, tmp_path):
    runner = shards_dask.DaskRunner(cluster.address, open_store(tmp_path / "exchange"))

    @task(cache_policy=NO_CACHE, persist_result=False)
    def stage(unpicklable):
        return list(runner.map(len, [pl.DataFrame({"ship": ["A"] * n}) for n in (3, 1, 2)]))

    with temporary_settings({"api.url": prefect_api, "home": tmp_path / "prefect"}):
        assert flow(lambda: stage(threading.Lock()), name="staged")() == [3, 1, 2]


def test_findings_are_the_same_when_a_worker_is_killed(cli, cluster, twins, example_workspace):
    here, there = twins(example_workspace)
    assert cli("assess", "--all", "--workspace", here).code == 0
    killer = threading.Thread(target=cluster.kill_a_busy_worker, daemon=True)
    killer.start()
    done = cli("assess", "--all", "--workspace", there, "--scheduler", cluster.address)
    assert done.code == 0, done.err
    assert sorted(str(worker.poll()) for worker in cluster.workers.values()) == ["-9", "None"]
    alone, shared = (stored_findings(workspace) for workspace in (here, there))
    assert len(alone) > 1000
    assert shared == alone


def stored_findings(folder):
    with Workspace(folder).read() as db:
        return db.execute("FROM latest_findings ORDER BY ALL")


@pytest.mark.parametrize(
    ("address", "message"),
    [("http://127.0.0.1", "as tcp://HOST:PORT"), ("127.0.0.1:{}", "No Dask scheduler answers")],
)
def test_a_bad_address_is_named_and_stores_nothing(
    cli, twins, assessed, monkeypatch, address, message
):
    monkeypatch.setattr(shards_dask, "CONNECT_SECONDS", 1)
    here, there = twins(assessed)
    done = cli("assess", "--all", "--workspace", there, "--scheduler", address.format(free_port()))
    assert (done.code, message in done.err) == (2, True)
    assert stored_findings(there) == stored_findings(here)


def test_a_cluster_without_workers_is_given_up(cli, scheduler, twins, assessed, monkeypatch):
    for worker in scheduler.workers.values():
        worker.kill()
    wait_for(lambda: not scheduler.client.nthreads(), "the workers to go", 60)
    monkeypatch.setattr(shards_dask, "NO_WORKER_SECONDS", 0.5)
    workspace = twins(assessed)[0]
    done = cli("assess", "--all", "--workspace", workspace, "--scheduler", scheduler.address)
    assert (done.code, "has had no worker" in done.err) == (2, True)
