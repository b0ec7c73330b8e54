"""`run`, `demo` and `impact --prefect` through Prefect."""

import json
import os
import subprocess
import sys

import pytest
import serving
from serving import Command, ship_list, survey

pytestmark = pytest.mark.xdist_group("prefect")


@pytest.fixture
def files(write):
    return [write("ships.csv", ship_list("A")), write("a.csv", survey("A", 17, 14))]


def through_prefect(tmp_path, api_url, *arguments):
    arguments = [*arguments, "--workspace", tmp_path / "served"]
    with Command(arguments, tmp_path / "command.log", api_url) as command:
        return command.ended(), command.log.read_text()


def completed(prefect, workspace):
    flows = {flow["id"]: flow["name"] for flow in prefect.post("/flows/filter", {})}
    return {
        flows[run["flow_id"]]
        for run in prefect.post("/flow_runs/filter", {"sort": "START_TIME_DESC"})
        if run["parameters"].get("workspace") == str(workspace) and run["state_name"] == "Completed"
    }


def test_run_and_impact_on_a_configured_server(tmp_path, prefect, files, cli):
    code, log = through_prefect(tmp_path, prefect.url, "run", *files, "--fail-on", "fail")
    assert code == 1, log
    cli("run", *files, "--direct")
    direct = cli("findings", "--format", "json").json
    assert cli("findings", "--format", "json", "--workspace", "served").json == direct
    study = ("impact", "--from", "kr-pt10-2019", "--to", "kr-pt10-2020", "--prefect")
    code, log = through_prefect(tmp_path, prefect.url, *study)
    assert code == 0, log
    assert (tmp_path / "served/reports/impact/1/index.html").is_file()
    steps = ("run", "ingest", "assess", "report", "impact")
    assert completed(prefect, tmp_path / "served") == {f"hullwatch-{step}" for step in steps}


def test_a_server_that_does_not_answer_is_named_without_its_password(tmp_path, files):
    where = f"127.0.0.1:{serving.free_port()}"
    code, log = through_prefect(tmp_path, f"http://me:secret@{where}/api", "run", *files)
    assert code == 2
    assert f"No Prefect server answers at {where}" in log and "secret" not in log


def test_demo_with_no_set_up_uses_the_embedded_server(tmp_path):
    (tmp_path / "hullwatch-workspace").mkdir()
    (tmp_path / "hullwatch-workspace/hullwatch.toml").write_text("[report]\npdf = false\n")
    clean = {k: v for k, v in os.environ.items() if not k.startswith(("PREFECT_", "HULLWATCH_"))}
    command = [sys.executable, "-c", "from hullwatch.flows.cli.main import main; main()"]
    done = subprocess.run(
        [*command, "demo", "--format", "json"],
        cwd=tmp_path,
        env=clean | {"PREFECT_HOME": str(tmp_path / "prefect")},
        capture_output=True,
        text=True,
        timeout=3 * serving.PATIENCE_SECONDS,
    )
    assert done.returncode == 0, done.stderr
    assert json.loads(done.stdout)["findings"]["fail"] > 0
    assert (tmp_path / "hullwatch-workspace/reports/index.html").is_file()
    assert (tmp_path / "prefect/prefect.db").is_file()
