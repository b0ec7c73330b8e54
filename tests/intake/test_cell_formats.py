"""One workbook in three formats: a list and a form, with merged cells and percentages."""

from pathlib import Path

import pytest


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_cells_read_as_they_are_shown(read, suffix):
    outcome = read(Path(__file__).parent / "samples" / f"formatted.{suffix}")
    columns = ("element", "as_built_mm", "gauged_mm", "max_diminution_pct", "material")
    assert outcome.rejects == []
    assert [tuple(map(row.get, columns)) for row in outcome.rows("gaugings")] == [
        ("a", 12, 11, 20, "aluminium"),
        ("b", 12, 10, 12.5, "aluminium"),
        ("c", None, 9, 25, None),  # under no merge, and its % is only a label
        ("Web P", 10, 9, 20, None),
        ("Web S", 10, 8.5, 20, None),
        ("Flange P", 10, 7, 20, None),
    ]
