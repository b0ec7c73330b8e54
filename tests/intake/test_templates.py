import openpyxl
import pytest

from hullwatch.errors import HullwatchError
from hullwatch.intake.headers import read_headers, required_key
from hullwatch.intake.mapping import Settings
from hullwatch.intake.templates import write_templates
from hullwatch.schema import load_schemas


def test_an_untouched_template_of_every_table_reads_back_cleanly(read, tmp_path):
    (path,) = write_templates(tmp_path / "all.xlsx", None)
    outcome = read(path)
    assert (outcome.counts, outcome.rejects, outcome.notices) == ((0, 0, 0), [], [])


def test_a_filled_template_reads_back(read, tmp_path):
    (path,) = write_templates(tmp_path / "blank", ["anchors"])
    book = openpyxl.load_workbook(path)
    sheet = book["anchors"]
    letters = {cell.value: cell.column_letter for cell in sheet[1]}
    for name, value in {"imo": "9074729", "anchor": "port", "mass_kg": 1290}.items():
        sheet[f"{letters[name]}2"] = value
    lists = [rule for rule in sheet.data_validations.dataValidation if rule.type == "list"]
    assert any(f"{letters['anchor_type']}2" in rule.sqref for rule in lists)
    assert "certificate" in sheet[f"{letters['mass_kg']}1"].comment.text
    book.save(path)
    outcome = read(path)
    assert outcome.column("anchors", "mass_kg") == [1290]
    assert outcome.rejects == outcome.notices == []


def test_no_file_is_overwritten(tmp_path):
    write_templates(tmp_path, ["anchors"])
    with pytest.raises(HullwatchError, match="exists already"):
        write_templates(tmp_path, ["chains", "anchors"])
    assert not (tmp_path / "chains.xlsx").exists()


def test_an_unknown_table_gets_a_suggestion(tmp_path):
    with pytest.raises(HullwatchError, match="Did you mean gaugings"):
        write_templates(tmp_path, ["gauging"])


def test_every_table_is_known_by_its_columns_alone():
    for table in load_schemas().values():
        names = list(dict.fromkeys(["imo", *required_key(table), *table.columns]))
        reading = read_headers([[name] for name in names], Settings())[0]
        assert reading.table is table
        assert [reading.matches[at].column for at in range(len(names))] == names
