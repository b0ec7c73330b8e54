import json
import pickle
import posixpath
import re
import shutil
from datetime import date

import boto3
import pytest
from filelock import FileLock
from moto.server import ThreadedMotoServer

from hullwatch import api
from hullwatch.engine.library import RuleLibrary
from hullwatch.errors import StoreError
from hullwatch.publish.batch import ReportSet, file_name_of
from hullwatch.publish.object_store import FolderStore
from hullwatch.publish.ship_files import render_ships
from hullwatch.publish.style import load_style
from hullwatch.steps.report_inputs import read_batch
from hullwatch.steps.reporting import publish_reports
from hullwatch.steps.review import review_run
from hullwatch.store.workspace import Workspace

THIN_KEEL = "sound,2024-01-01,Keel,,,12,9.5,10"
POINTERS = ("index.html", "latest.json")


def publish(workspace, **options):
    return publish_reports(Workspace(workspace), **options)


def contents(workspace):
    store = FolderStore(workspace / "reports")
    return {found.key: store.get(found.key) for found in store.objects()}


def broken_links(files):
    return [
        (key, link)
        for key, content in files.items()
        if key.endswith(".html")
        for link in re.findall(r'<a [^>]*href="([^"#]+)"', content.decode())
        if posixpath.normpath(posixpath.join(posixpath.dirname(key), link)) not in files
    ]


def test_every_ship_gets_every_format_inside_the_run(published):
    files = contents(published)
    ships = [key for key in files if "/ships/" in key]
    assert sorted(key.rpartition(".")[2] for key in ships) == sorted(
        ["html", "json", "pdf", "xlsx"] * 4
    )
    assert {posixpath.dirname(key) for key in files} == {"", "runs/1", "runs/1/ships"}
    assert broken_links(files) == []


def test_file_names_are_safe_and_distinct():
    names = [
        file_name_of(ship) for ship in ("a/b", "a_b", "A_B", "..", "CON", "한", "丸", "x" * 300)
    ]
    assert len({name.lower() for name in names}) == len(names)
    assert all(re.fullmatch(r"[\w-]{13,60}", name, re.ASCII) for name in names)


def test_only_the_changed_ship_is_rendered_again(workspace, resurvey):
    assert publish(workspace).ships_rendered == 0
    resurvey(THIN_KEEL)
    done, files = publish(workspace), contents(workspace)
    assert (done.run_id, done.ships_rendered, done.ships_unchanged) == (2, 1, 3)
    fleet = json.loads(files[json.loads(files["latest.json"])["manifest"]])
    runs = {ship["ship"]: ship["page"].split("/")[1] for ship in fleet["ships"]}
    assert (runs["sound"], runs["worn"]) == ("2", "1")
    moved = [(c["subject"], c["status_before"], c["status_after"]) for c in fleet["changes"]]
    assert moved == [("Keel", "pass", "fail")]
    assert b"2 of 4 ships need action" in files["index.html"]
    assert broken_links(files) == []


def test_a_new_name_renders_the_ship_though_its_findings_stand(workspace, write):
    api.ingest(
        write("renamed.csv", "ship_id,name,ship_type", "blank,Renamed,tug"), workspace=workspace
    )
    api.assess(workspace=workspace)
    assert publish(workspace).ships_rendered == 1
    assert b"Renamed" in contents(workspace)["index.html"]


def test_branding_renders_every_ship_and_an_unused_rule_file_none(workspace, write):
    write("workspace/rules/spare/unused.yaml", "constants: {spare_mm: 1}")
    assert api.assess(workspace=workspace).run_id == 2
    assert publish(workspace).ships_rendered == 0
    write("workspace/hullwatch.toml", "[report]", "pdf = false", 'company = "Nord Lines"')
    assert publish(workspace).ships_rendered == 4


def test_a_past_run_is_made_again_to_the_byte(workspace, resurvey):
    first = {key: data for key, data in contents(workspace).items() if key not in POINTERS}
    resurvey(THIN_KEEL)
    publish(workspace)
    shutil.rmtree(workspace / "reports" / "runs" / "1")
    assert publish(workspace, run_id=1, pdf=True).ships_rendered == 4
    again = contents(workspace)
    assert [key for key in first if again[key] != first[key]] == []
    assert json.loads(again["latest.json"])["run_id"] == 2


@pytest.mark.parametrize("options", [{"ship": "worn"}, {"as_of": date(2016, 1, 1)}])
def test_a_partial_or_past_set_leaves_the_published_one_alone(workspace, options):
    before = contents(workspace)
    done = publish(workspace, **options)
    after = contents(workspace)
    assert not done.is_latest and before.items() < after.items()
    assert broken_links(after) == []
    (page,) = (after[key] for key in after.keys() - before.keys() if re.search("worn.*html", key))
    assert (b"Action needed" in page) == ("ship" in options)  # the plate was sound in 2016


@pytest.mark.parametrize("writes", [2, 8])
def test_a_reader_never_sees_half_a_set(workspace, resurvey, tmp_path, monkeypatch, writes):
    resurvey(THIN_KEEL)
    undisturbed = shutil.copytree(workspace, tmp_path / "undisturbed")
    publish(undisturbed)
    put, allowed = FolderStore.put, iter(range(writes))

    def put_until_gone(store, key, content):
        with FileLock(workspace / "hullwatch.lock", timeout=0):  # others may use the workspace
            if next(allowed, None) is None:
                raise StoreError("gone")
        put(store, key, content)

    with monkeypatch.context() as patch, pytest.raises(StoreError):
        patch.setattr(FolderStore, "put", put_until_gone)
        publish(workspace)
    halfway = contents(workspace)
    assert json.loads(halfway["latest.json"])["run_id"] == 1
    assert broken_links(halfway) == []
    publish(workspace)
    assert contents(workspace) == contents(undisturbed)


def test_a_damaged_manifest_only_costs_rendering(workspace):
    (workspace / "reports" / "runs" / "1" / "fleet.json").write_text("{")
    assert publish(workspace).ships_rendered == 4


def test_ships_render_from_plain_data_alone(published):
    with Workspace(published).read() as db:
        review = review_run(db)
        reports = ReportSet(review.run, None, load_style(), "runs/1", "index.html", pdf=True)
        sent = pickle.dumps(
            (read_batch(review, ["worn"]), review.library.files.everything(), reports)
        )
    batch, rules, reports = pickle.loads(sent)
    (rendered,) = render_ships(batch, RuleLibrary(stored=rules), reports)
    assert rendered.files.items() <= contents(published).items()


def test_the_command_renders_all_on_request(cli, workspace):
    done = cli("report", "--workspace", workspace, "--all", "--format", "json")
    assert (done.code, done.json[0]["ships_rendered"]) == (0, 4)
    wrong = cli("report", "--workspace", workspace, "--ship", "nobody")
    assert wrong.code == 2 and "no ship 'nobody'" in wrong.err


def test_reports_go_to_a_bucket(workspace, monkeypatch):
    server = ThreadedMotoServer("127.0.0.1", 0, verbose=False)
    server.start()
    try:
        monkeypatch.setenv("AWS_ENDPOINT_URL", f"http://127.0.0.1:{server.get_host_and_port()[1]}")
        with pytest.raises(StoreError, match="NoSuchBucket"):
            publish(workspace, store="s3://reports/fleet")
        s3 = boto3.client("s3")
        s3.create_bucket(Bucket="reports")
        done = publish(workspace, store="s3://reports/fleet")
        assert (done.address, done.ships_rendered) == ("s3://reports/fleet/index.html", 4)
        keys = [found["Key"] for found in s3.list_objects_v2(Bucket="reports")["Contents"]]
        objects = {key: s3.get_object(Bucket="reports", Key=key) for key in keys}
        assert objects["fleet/index.html"]["ContentType"] == "text/html; charset=utf-8"
        assert broken_links({key: found["Body"].read() for key, found in objects.items()}) == []
        assert publish(workspace, store="s3://reports/fleet").ships_rendered == 0
    finally:
        server.stop()
