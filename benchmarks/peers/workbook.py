"""What users do today: python workbook.py FLEET_FOLDER BOOK.xlsx writes the formulas in a workbook.

No result is stored in it, so LibreOffice has to work out every cell when it loads the file.
"""

import sys
from pathlib import Path

import polars as pl
import xlsxwriter

READING_COLUMNS = {  # A to H
    "imo": "ship",
    "element": "subject",
    **{name: name for name in ("structure", "as_built_mm", "gauged_mm", "renewal_mm")},
    **{name: name for name in ("max_diminution_mm", "max_diminution_pct")},
}
FORMULAS = {  # I onwards; # is the row
    "ship_type": "=VLOOKUP(A#,Ships!$A$2:$B${last_ship},2,FALSE)",
    "addition_mm": '=IF(C#="hatch_coaming",1.5,IF(I#="container_ship",1,'
    'IF(OR(I#="bulk_carrier",C#="hatch_cover_single_skin"),2,1.5)))',
    "is_stated": "=COUNT(F#:H#)>0",
    "limit_mm": '=ROUND(IF(F#<>"",F#,IF(G#<>"",D#-G#,IF(H#<>"",D#*(1-H#/100),'
    "D#-J#+IF(J#>=1.5,0.5,0)))),6)",
    "watched_mm": "=ROUND(IF(K#,D#-0.75*(D#-L#),L#+0.5),6)",
    "status": '=IF(OR(E#<L#,AND(NOT(K#),J#=1,E#=L#)),"fail",IF(E#<M#,"monitor","pass"))',
}


def write_workbook(folder: Path, target: Path) -> None:
    ships = pl.read_csv(folder / "ships.csv").select("imo", "ship_type")
    readings = pl.read_csv(folder / "gaugings.csv").select(*READING_COLUMNS)
    formulas = [formula.format(last_ship=ships.height + 1) for formula in FORMULAS.values()]
    with xlsxwriter.Workbook(target, {"constant_memory": True}) as book:
        sheet = book.add_worksheet("Readings")
        sheet.write_row(0, 0, [*READING_COLUMNS.values(), *FORMULAS])
        for row, cells in enumerate(readings.iter_rows(), 1):
            sheet.write_row(row, 0, cells)
            for column, formula in enumerate(formulas, len(cells)):
                sheet.write_formula(row, column, formula.replace("#", str(row + 1)), None, "")
        sheet = book.add_worksheet("Ships")
        for row, cells in enumerate([ships.columns, *ships.iter_rows()]):
            sheet.write_row(row, 0, cells)


if __name__ == "__main__":
    write_workbook(Path(sys.argv[1]), Path(sys.argv[2]))
