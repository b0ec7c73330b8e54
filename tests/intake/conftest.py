from dataclasses import dataclass
from datetime import date

import openpyxl
import polars as pl
import pytest

from hullwatch.intake.files import check_file
from hullwatch.intake.options import ReadOptions

FLEET = [
    {"ship": "9074729", "imo": "9074729", "ship_id": "R-17", "name": "Kestrel"}
    | {"build_date": date(2005, 6, 1)},
    {"ship": "NAV-1", "imo": None, "ship_id": "NAV-1", "name": "Patrol", "build_date": None},
]


@dataclass
class Outcome:
    parts: list

    def rows(self, table, kind="batches"):
        batches = [b for part in self.parts for b in getattr(part, kind) if b.table == table]
        return [row for batch in batches for row in batch.rows.to_dicts()]

    def column(self, table, name):
        return [row.get(name) for row in self.rows(table)]

    def cell(self, row, column):
        (batch,) = [b for part in self.parts for b in part.batches]
        source = batch.sources[row["_source"]]
        place = source.cells[column]
        return source.sheet, place + str(row["_row"]) if place.isalpha() else place

    def _reported(self, notices):
        rows = [row for part in self.parts for row in part.rejects.to_dicts()]
        return [row for row in rows if (row["scope"] == "notice") == notices]

    @property
    def rejects(self):
        return self._reported(notices=False)

    @property
    def notices(self):
        return self._reported(notices=True)

    @property
    def faults(self):
        return [(r["row"], r["column"], r["scope"], r["cause"]) for r in self.rejects]

    @property
    def counts(self):
        """Rows read, set aside and repeated."""
        names = ("rows_read", "rows_set_aside", "rows_repeated")
        return tuple(sum(getattr(part, name) for part in self.parts) for name in names)


@pytest.fixture
def write(tmp_path):
    """Writes text, bytes, or a workbook given as {sheet: rows}, and returns the path."""

    def run(content):
        if isinstance(content, dict):
            book = openpyxl.Workbook()
            book.remove(book.active)
            for name, rows in content.items():
                sheet = book.create_sheet(name)
                for row in rows:
                    sheet.append([None if cell == "" else cell for cell in row])
            book.save(path := tmp_path / "input.xlsx")
        elif isinstance(content, str | bytes):
            data = content.encode() if isinstance(content, str) else content
            (path := tmp_path / "input.csv").write_bytes(data)
        else:
            path = content
        return path

    return run


@pytest.fixture
def read(write):
    """Takes content through the gate, and holds every outcome to the row count."""

    def run(content, held=None, **options):
        tables = {"ships": FLEET} | (held or {})

        def held_rows(table, ships):
            rows = tables.get(table)
            return pl.DataFrame(rows) if rows else pl.DataFrame(schema={"ship": pl.String})

        parts = list(check_file(write(content), ReadOptions(**options), held_rows))
        for part in parts:
            stored = sum(batch.rows.height for batch in part.batches)
            assert part.rows_read == stored + part.rows_set_aside + part.rows_repeated
        return Outcome(parts)

    return run
