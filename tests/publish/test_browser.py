import json
import shutil

import pytest
from playwright.sync_api import sync_playwright

from hullwatch.publish.batch import ReportSet
from hullwatch.publish.fleet_report import fleet_report
from hullwatch.publish.pages import render_html
from hullwatch.publish.style import load_style
from hullwatch.steps.report_inputs import read_quality
from hullwatch.steps.review import review_run
from hullwatch.store.workspace import Workspace

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
QUIET = (
    "--disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync"
)
SHIP_NAMES = "#ships tbody a"

pytestmark = pytest.mark.skipif(
    not CHROMIUM, reason="Chromium is not on PATH, so the pages are not tested in a browser"
)


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET.split())


@pytest.fixture
def page(browser):
    """Fails the test on any console error, dialog or request that leaves the disk."""
    context, faults = browser.new_context(offline=True), []
    page = context.new_page()
    page.on("console", lambda message: faults.append(message.text))
    page.on("pageerror", lambda error: faults.append(error))
    page.on("dialog", lambda dialog: faults.append(dialog.message) or dialog.dismiss())
    page.on("request", lambda r: r.url.startswith(("file:", "data:")) or faults.append(r.url))
    yield page
    context.close()
    assert faults == []


@pytest.fixture
def fleet_page(page, published):
    page.goto((published / "reports/index.html").as_uri())
    return page


def names(page):
    return page.locator(SHIP_NAMES).all_inner_texts()


@pytest.mark.parametrize("width", [1366, 375])
def test_every_page_fits_and_its_anchors_lead_somewhere(page, published, width):
    page.set_viewport_size({"width": width, "height": 800})
    pages = sorted((published / "reports").rglob("*.html"))
    assert len(pages) == 7
    for path in pages:
        page.goto(path.as_uri())
        page.evaluate("document.querySelectorAll('details').forEach(d => d.open = true)")
        assert page.evaluate("document.documentElement.scrollWidth") <= width, path
        lost = "links => links.filter(a => !document.getElementById(a.hash.slice(1))).length"
        assert page.locator('a[href^="#"]').evaluate_all(lost) == 0, path
        assert page.locator("main img").count() == 0, path


def test_search_filter_and_sort(fleet_page):
    first, odd_name, *_ = names(fleet_page)
    assert first == "Żuraw"
    assert odd_name.startswith("=1+1 </script><img")
    fleet_page.fill("#ships input", "zuraw")
    assert names(fleet_page) == ["Żuraw"]
    fleet_page.fill("#ships input", "")
    fleet_page.click(".tile[data-group=monitor]")
    assert names(fleet_page) == ["Żuraw", odd_name]
    fleet_page.select_option("#ships select", "")
    fleet_page.get_by_role("button", name="Pass").click()
    assert names(fleet_page)[0] == "한울호"


def test_from_the_fleet_to_a_working_and_back(fleet_page):
    fleet_page.locator(SHIP_NAMES).first.click()
    source = fleet_page.locator("#w1").get_by_text("survey.csv G3")
    assert not source.is_visible()
    fleet_page.locator("#actions tbody a").first.click()
    assert source.is_visible()
    fleet_page.get_by_role("link", name="Fleet").click()
    assert fleet_page.inner_text("h1") == "Fleet of 4 ships"


def test_ten_thousand_ships_are_laid_out_a_page_at_a_time(page, published, tmp_path):
    one = json.loads((published / "reports/runs/1/fleet.json").read_text("utf-8"))["ships"][0]
    ships = [one | {"ship": str(n), "name": f"Hull-{n}"} for n in range(10_000)]
    with Workspace(published).read() as db:
        review = review_run(db)
        quality = read_quality(review.view)
    reports = ReportSet(review.run, None, load_style(), "runs/1", "index.html", pdf=False)
    report = fleet_report(ships, None, quality, [], reports)
    (tmp_path / "index.html").write_bytes(render_html(report, reports.style, "index.html"))
    page.goto((tmp_path / "index.html").as_uri())
    assert len(names(page)) == 200
    page.click("#ships .more")
    assert len(names(page)) == 400
    page.fill("#ships input", "hull-9999")
    assert names(page) == ["Hull-9999"]
