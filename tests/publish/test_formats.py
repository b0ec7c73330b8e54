import io
import shutil
import subprocess
from datetime import date, datetime

import openpyxl
import polars as pl
import pytest

from hullwatch.errors import HullwatchError
from hullwatch.publish import pdf, workbook
from hullwatch.publish.document import Cell, Column, Plots, Report, Section, Table, Tile
from hullwatch.publish.pages import render_html
from hullwatch.publish.plots import bars
from hullwatch.publish.style import load_style
from hullwatch.publish.wording import numbers_apart

MADE_AT = datetime(2026, 1, 2, 3, 4, 5)
MARKUP = '</script><b>#panic("x") $a_1$ {{ 7*7 }}'
LOGO = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><circle r="4"/></svg>'


def report(title=MARKUP):
    table = Table([Column("Name")], [[title], [Cell(title, title, "fail")]], searchable=True)
    plot = bars([title], [("Series", "fail", [3])], "Count", title)
    sections = [Section("rows", "Rows", [table, Plots([plot])])]
    return Report("Test", title, "", Cell("Verdict"), [Tile("1", "One")], sections, "Run 1")


def pdf_text(content):
    if not shutil.which("pdftotext"):
        pytest.skip("pdftotext (poppler-utils) is not installed")
    done = subprocess.run(["pdftotext", "-", "-"], input=content, capture_output=True, check=True)
    return done.stdout.decode()


def test_markup_stays_text_in_html():
    page = render_html(report(), load_style(), "a.html").decode()
    assert "</script><b>" not in page
    assert "&lt;/script&gt;&lt;b&gt;#panic(&#34;x&#34;) $a_1$ {{ 7*7 }}" in page


def test_markup_stays_text_in_a_pdf_that_repeats():
    content = pdf.render_pdf(report(), load_style(), MADE_AT)
    assert content == pdf.render_pdf(report(), load_style(), MADE_AT)
    assert MARKUP in pdf_text(content)


@pytest.mark.parametrize("name", ["Żuraw Północy", "한울호", "あさぎり丸"])
def test_a_name_is_printed_or_the_lacking_font_is_named(name):
    text = pdf_text(pdf.render_pdf(report(name), load_style(), MADE_AT))
    assert "fonts-noto-cjk" in text if pdf.font_warning(name) else name in text


def test_a_warning_names_the_lacking_font(monkeypatch, caplog):
    latin = [path for path in pdf._font_files() if "DejaVu" in path]
    monkeypatch.setattr(pdf, "_font_files", lambda: latin)
    monkeypatch.setattr(pdf, "_has_glyph", pdf._has_glyph.__wrapped__)
    assert pdf.font_warning("Żuraw Północy ✖") == ""
    pdf.render_pdf(report("한울호"), load_style(), MADE_AT)
    assert "Noto Sans CJK" in caplog.text


def test_workbook_cells_keep_their_types():
    texts = ["=1+1", "<r><t>x</t></r>", "http://example.invalid", "007", "a & b\nc"]
    rows = pl.DataFrame(
        {"text": texts, "mm": [1.5, None, float("nan"), 2, -3], "day": [date(2024, 2, 29)] * 5}
    )
    content = workbook.render_workbook({"Rows": rows}, [("Run", "1")], MADE_AT)
    assert content == workbook.render_workbook({"Rows": rows}, [("Run", "1")], MADE_AT)
    book = openpyxl.load_workbook(io.BytesIO(content))
    sheet = book["Rows"]
    assert [(cell.value, cell.data_type) for cell in sheet["A"][1:]] == [(t, "s") for t in texts]
    assert [cell.value for cell in sheet["B"][1:]] == [1.5, None, None, 2, -3]
    assert sheet["C2"].value == datetime(2024, 2, 29)
    assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("A2", "A1:C6")
    assert "no class certificate" in book["About"]["B3"].value


def test_a_workbook_takes_control_characters_lists_flags_and_empty_sheets():
    rows = pl.DataFrame(
        {"text": ["a\x00b"], "causes": [["x", "y"]], "flag": [True], "none": [None]}
    )
    content = workbook.render_workbook({"Rows": rows, "Empty": rows.clear()}, [], MADE_AT)
    book = openpyxl.load_workbook(io.BytesIO(content))
    assert list(book["Rows"].values)[1] == ("a\ufffdb", "x; y", True, None)
    assert book["Empty"].max_row == 1


def test_rows_beyond_excels_limit_go_to_another_sheet(monkeypatch):
    monkeypatch.setattr(workbook, "MAX_SHEET_ROWS", 2)
    content = workbook.render_workbook({"Rows": pl.DataFrame({"n": [1, 2, 3]})}, [], MADE_AT)
    assert openpyxl.load_workbook(io.BytesIO(content))["Rows 2"]["A2"].value == 3


def test_a_near_miss_never_reads_as_a_tie():
    assert numbers_apart(12.5, 12.49996) == ("12.5", "12.49996")
    assert numbers_apart(8640.0, 8640.0) == ("8,640", "8,640")


def test_a_company_sets_its_name_logo_and_template(tmp_path):
    (tmp_path / "hullwatch.toml").write_text('[report]\ncompany = "A & B"\nlogo = "logo.svg"')
    (tmp_path / "logo.svg").write_text(LOGO)
    (tmp_path / "templates").mkdir()
    (tmp_path / "templates" / "base.html").write_text(
        '{% extends "default/base.html" %}{% block footer %}Form QA-7{% endblock %}'
    )
    style = load_style(tmp_path)
    page = render_html(report(), style, "a.html").decode()
    assert all(part in page for part in ("A &amp; B", "data:image/svg+xml", "Form QA-7", "Rows"))
    assert "A & B" in pdf_text(pdf.render_pdf(report(), style, MADE_AT))


@pytest.mark.parametrize(
    ("file", "text", "message"),
    [
        ("hullwatch.toml", "[report\n", "hullwatch.toml.*line 1"),
        ("hullwatch.toml", '[report]\ncompnay = "A"', "no setting 'compnay'.*company"),
        ("hullwatch.toml", '[report]\npdf = "yes"', "pdf must be true or false"),
        ("hullwatch.toml", '[report]\nlogo = "gone.png"', "gone.png.*cannot be read"),
        ("templates/base.html", "\n{% if %}", "base.html, line 2"),
        ("templates/base.html", "\n\n{{ nothing }}", "base.html, line 3.*nothing"),
    ],
)
def test_a_faulty_setting_or_template_is_named(tmp_path, file, text, message):
    (tmp_path / "templates").mkdir()
    (tmp_path / file).write_text(text)
    with pytest.raises(HullwatchError, match=message):
        render_html(report(), load_style(tmp_path), "a.html")
