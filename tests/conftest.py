import json
import os
from dataclasses import dataclass

import polars as pl
import pytest
import serving

import hullwatch
from hullwatch.engine.library import RuleLibrary
from hullwatch.engine.verdicts import Assessment
from hullwatch.flows.cli.main import main
from hullwatch.schema import data_folder

# No test may find real credentials or ask a metadata service for them.
os.environ.update(
    AWS_ACCESS_KEY_ID="testing",
    AWS_SECRET_ACCESS_KEY="testing",
    AWS_DEFAULT_REGION="us-east-1",
    AWS_EC2_METADATA_DISABLED="true",
    AWS_ENDPOINT_URL="http://127.0.0.1:9",
)


@pytest.fixture(scope="session")
def library():
    return RuleLibrary()


@pytest.fixture(scope="session")
def assess(library):
    """assess("kr-pt4-2024", ships=[{"ship": "1", ...}], anchors=[...]) gives the findings.

    Tables are lists of dicts or frames, each row with its `ship`. `checks` limits the work.
    """

    def run(edition, checks=None, values=False, **tables):
        fleet = {
            name: pl.DataFrame(rows, infer_schema_length=None) for name, rows in tables.items()
        }
        return Assessment(library.load(edition), fleet).findings(checks, values=values)

    return run


@pytest.fixture(scope="session")
def example_workspace(tmp_path_factory):
    """The example fleet, ingested once for all tests. Copy it before writing to it."""
    folder = tmp_path_factory.mktemp("example") / "hullwatch-workspace"
    hullwatch.ingest(data_folder() / "example_fleet", workspace=folder)
    return folder


@dataclass
class Outcome:
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def cli(tmp_path, monkeypatch, capsys):
    """Runs the command in this process, in an empty folder: cli("status", "--format", "json")."""
    monkeypatch.chdir(tmp_path)
    for name in ("HULLWATCH_WORKSPACE", "HULLWATCH_STORE", "HULLWATCH_RULES_DIR"):
        monkeypatch.delenv(name, raising=False)

    def run(*arguments):
        capsys.readouterr()
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        return Outcome(stop.value.code, *capsys.readouterr())

    return run


@pytest.fixture
def write(tmp_path):
    """write("ships.csv", "imo,name", "1001013,Nord") makes a file and gives its path."""

    def make(name, *lines):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text("\n".join(lines) + "\n", encoding="utf-8")
        return path

    return make


@pytest.fixture(scope="session")
def prefect_api(tmp_path_factory):
    """The address of a real Prefect server. Mark its tests `xdist_group("prefect")`."""
    with serving.prefect_server(tmp_path_factory.mktemp("prefect")) as url:
        yield url


@pytest.fixture(scope="session")
def moto_url():
    with serving.moto_server() as url:
        yield url


@pytest.fixture
def bucket(moto_url, monkeypatch):
    """A new bucket on moto_server, as s3://name."""
    monkeypatch.setenv("AWS_ENDPOINT_URL", moto_url)
    return serving.new_bucket()


@pytest.fixture
def webhook():
    with serving.Webhook() as listening:
        yield listening
