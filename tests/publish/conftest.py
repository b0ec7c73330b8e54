import csv
import shutil

import pytest

from hullwatch import api

GAUGING_HEADER = "ship_id,survey_date,element,strake,position,as_built_mm,gauged_mm,renewal_mm"
ODD_ID = "../../up"
ODD_NAME = '=1+1 </script><img src=x onerror="alert(1)">'

# None has a society, so only the limits stated on the rows apply.
SHIPS = [("worn", "Żuraw"), ("sound", "한울호"), ("blank", "No data"), (ODD_ID, ODD_NAME)]
GAUGINGS = [
    "worn,2015-01-01,Deck A1,A,1F,12,11.5,10",
    "worn,2020-01-01,Deck A1,A,1F,12,9.9,10",
    "worn,2020-01-01,Deck A2,A,2A,12,10.2,10",
    "worn,2020-01-01,Deck B1,B,amidships,12,11.4,",
    "sound,2020-01-01,Deck,,,12,11.9,10",
    "sound,2020-01-01,Keel,,,12,11.8,10",
    "stranger,2020-01-01,Keel,,,12,11.8,10",
    f"{ODD_ID},2020-01-01,<b>$x$</b>,,,12,10.1,10",
]


@pytest.fixture(scope="session")
def published(tmp_path_factory):
    """A small workspace with its first run published. Tests only read it."""
    folder = tmp_path_factory.mktemp("published")
    with (folder / "ships.csv").open("w", encoding="utf-8", newline="") as file:
        rows = [(*ship, "general_cargo") for ship in SHIPS]
        csv.writer(file).writerows([("ship_id", "name", "ship_type"), *rows])
    (folder / "survey.csv").write_text("\n".join([GAUGING_HEADER, *GAUGINGS]))
    workspace = folder / "workspace"
    api.ingest([folder / "ships.csv", folder / "survey.csv"], workspace=workspace)
    api.assess(workspace=workspace)
    api.report(workspace=workspace)
    return workspace


@pytest.fixture
def workspace(published, tmp_path):
    """A copy to change, without PDFs to keep it quick."""
    folder = shutil.copytree(published, tmp_path / "workspace")
    (folder / "hullwatch.toml").write_text("[report]\npdf = false")
    return folder


@pytest.fixture
def resurvey(workspace, write):
    """resurvey(rows) ingests more gaugings and assesses them."""

    def run(*rows):
        api.ingest(write("later.csv", GAUGING_HEADER, *rows), workspace=workspace)
        api.assess(workspace=workspace)

    return run
