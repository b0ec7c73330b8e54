import html
import json
import re
from pathlib import Path

import openpyxl
import pytest

from hullwatch import api
from hullwatch.publish.batch import file_name_of
from hullwatch.schema import data_folder
from hullwatch.steps.reporting import publish_reports
from hullwatch.store.workspace import Workspace


def ship_file(workspace, ship, suffix, run=1):
    return workspace / f"reports/runs/{run}/ships/{file_name_of(ship)}.{suffix}"


def text_of(path, section=None):
    page = path.read_text("utf-8")
    if section:
        page = re.search(f'<section id="{section}">.*?</section>', page, re.S)[0]
    page = re.sub(r"<(style|script).*?</\1>|<[^>]+>", " ", page, flags=re.S)
    return " ".join(html.unescape(page).split())


def test_the_verdict_comes_first_and_the_working_names_its_cell(published):
    page = ship_file(published, "worn", "html")
    assert "Action needed: 1 failure" in text_of(page)[:300]
    actions = text_of(page, "actions")
    assert actions.index("Deck A1") < actions.index("Deck A2")
    assert "≥ 10.0 mm 9.9 mm" in actions
    working = text_of(page, "working")
    assert "= 9.9 survey.csv G3" in working and "100 * (12 - 9.9) / 12 = 17.5" in working
    assert "renewal_mm, in gaugings" in text_of(page, "not-assessed")
    assert "Renew Deck A1" in text_of(page, "repairs")


def test_the_wastage_map_runs_from_aft_to_forward(published):
    hull = text_of(ship_file(published, "worn", "html"), "hull")
    assert "2A amidships 1F A ▲ 15.0 ✖ 17.5 B ○ 5.0" in hull


def test_a_ship_with_no_data_is_not_called_sound(published):
    text = text_of(ship_file(published, "blank", "html"))
    assert "Nothing could be judged" in text
    assert "compliant" not in text.lower() and "No fault" not in text


def test_every_format_states_where_it_came_from(published):
    data = json.loads(ship_file(published, "worn", "json").read_text("utf-8"))
    stored = api.findings(workspace=published, ship="worn")
    assert {(f["subject"], f["status"]) for f in data["findings"]} == {
        (f["subject"], f["status"]) for f in stored
    }
    about = openpyxl.load_workbook(ship_file(published, "worn", "xlsx"))["About"]
    pages = [published / "reports/index.html", published / "reports/runs/1/data-quality.html"]
    pages.append(ship_file(published, "worn", "html"))
    for text in (*map(text_of, pages), str(list(about.values))):
        stated = ("Run 1", "stated-limits", data["inputs_sha256"], data["product_version"])
        assert all(part in text for part in (*stated, "no class certificate"))


def test_the_quality_report_names_the_row_set_aside(published):
    text = text_of(published / "reports/runs/1/data-quality.html", "rejects")
    assert "Row set aside survey.csv row 8" in text and "stranger" in text


def test_a_large_survey_stays_readable_and_the_workbook_has_it_all(workspace, resurvey):
    resurvey(*(f"blank,2024-01-01,P{n},S{n % 50},{n // 50},12,9.{n % 10},10" for n in range(2000)))
    publish_reports(Workspace(workspace))
    assert ship_file(workspace, "blank", "html", 2).stat().st_size < 300_000
    assert "1,980 more" in text_of(ship_file(workspace, "blank", "html", 2), "actions")
    book = openpyxl.load_workbook(ship_file(workspace, "blank", "xlsx", 2), read_only=True)
    assert [len(list(book[name].values)) for name in ("Readings", "Repairs")] == [2001, 2001]


def test_sparse_and_odd_records_still_give_a_report(workspace, write):
    files = [
        write("bare.csv", "ship_id,name,society", "kr,,KR"),
        write(
            "sparse.csv",
            "ship_id,survey_date,element,strake,position,as_built_mm,gauged_mm,renewal_mm",
            "kr,2020-01-01,No as-built,A,1F,,9,8",
            "kr,2022-01-01,No as-built,A,1F,,8.5,8",
            "kr,2022-01-01,Not gauged,A,2F,10,,8",
            "kr,2022-01-01,Thicker,A,3F,10,10.4,8",
            "blank,2022-01-01,Not gauged,A,2F,,,",
        ),
        write("gz.csv", "ship_id,condition,heel_deg,gz_m", "kr,One point,0,0"),
    ]
    api.ingest(files, workspace=workspace)
    api.assess(workspace=workspace)
    publish_reports(Workspace(workspace), pdf=True)
    page = ship_file(workspace, "kr", "html", 2)
    assert "The equipment number is not known" in text_of(page, "equipment")
    assert "One point: not assessed" in text_of(page, "stability")
    assert "data is lacking" in text_of(page)[:300]


@pytest.fixture(scope="module")
def old_tanker(tmp_path_factory):
    """Cap Verlaine, contracted before the BV edition held, with a GZ curve added."""
    folder = tmp_path_factory.mktemp("tanker")
    tables = ("ships", "anchors", "hull_sections", "section_plates", "section_longitudinals")
    for name in (*tables, "gaugings_hull_sections"):
        header, *rows = (
            (data_folder() / f"example_fleet/{name}.csv").read_text("utf-8").splitlines()
        )
        own = [row for row in rows if row.startswith("1002093")]
        (folder / f"{name}.csv").write_text("\n".join([header, *own]), "utf-8")
    curve = [f"1002093,Loaded,{heel},{heel * (70 - heel) / 1200}" for heel in range(0, 65, 5)]
    (folder / "gz.csv").write_text("\n".join(["imo,condition,heel_deg,gz_m", *curve]))
    api.ingest(sorted(folder.glob("*.csv")), workspace=folder / "workspace")
    api.assess(workspace=folder / "workspace")
    return Path(api.report(workspace=folder / "workspace", ship="1002093").address)


def test_a_reference_shortfall_is_shown_but_not_as_a_class_failure(old_tanker):
    failures, shortfalls = text_of(old_tanker, "actions").split("Shortfalls to review")
    assert "bower anchor" not in failures
    assert re.search(
        r"Shortfall Mass of each bower anchor starboard [^▼]*3,850 kg[^▼]*Reference", shortfalls
    )


def test_the_section_the_gz_curve_and_the_chapters_are_shown(old_tanker):
    strength = text_of(old_tanker, "strength")
    assert "in % of the allowable" in strength and "in % of as-built thickness" in strength
    assert "at least 0.055 m rad" in text_of(old_tanker, "stability")
    assert "Ch 6" in text_of(old_tanker, "coverage")
    assert "Plates of a hull section" in text_of(old_tanker, "findings")
