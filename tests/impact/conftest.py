from datetime import datetime
from textwrap import dedent

import polars as pl
import pytest

from hullwatch.engine.library import RuleLibrary
from hullwatch.impact.question import ask
from hullwatch.impact.shards import Examiner
from hullwatch.impact.study import Study

# Small enough to work by eye: number = 10 x breadth + side area; the mass steps at 100 and 200.
BOOK = {
    "t/edition.yaml": "{title: Test, society: BV, contracts_from: 2010-01-01}",
    "t/rules.yaml": """
constants:
  front: {value: 10, clause: '1.1'}
  side: 1
  light: {value: 0.5, clause: '3.1'}
tables:
  masses:
    clause: Tab 1
    by: [{band: [from, to], closed: upper}]
    csv: |
      from,to,kg
      0,100,1000
      100,200,2000
      200,400,4000
quantities:
  equipment_number:
    {clause: '1.2', or_declared: true, formula: front * breadth_m + side * side_area_m2}
  table_kg: masses.kg(equipment_number)
  kind_factor: {subject: anchors, formula: light if anchor_type == "hhp" else 1}
checks:
  anchor.mass:
    {subject: anchors, clause: '2', actual: mass_kg, at_least: kind_factor * table_kg, unit: kg}
  anchor.total_mass:
    clause: '2.1'
    actual: sum(anchors, mass_kg / kind_factor)
    at_least: table_kg
    unit: kg
  plate: {subject: gaugings, clause: '4', actual: gauged_mm, at_least: 0.8 * as_built_mm}
""",
}


@pytest.fixture
def drafted(tmp_path):
    """A library with the small book, and the question of a draft that amends it."""

    def make(draft, files=None, **options):
        library = RuleLibrary(stored=BOOK | (files or {}))
        path = tmp_path / "draft.yaml"
        path.write_text("amends: t\n" + dedent(draft))
        return library, ask(library, amend=path, **options)

    return make


@pytest.fixture
def study(drafted):
    def run(draft, ships, files=None, sweep=None, **tables):
        library, question = drafted(draft, files, sweep=sweep)
        tables["ships"] = [{"society": "BV"} | ship for ship in ships]
        fleet = {
            name: pl.DataFrame(rows, infer_schema_length=None) for name, rows in tables.items()
        }
        examiner = Examiner(library, question)
        reached, effects = examiner.reached(fleet["ships"]), examiner.study(fleet)
        return Study(None, datetime(2026, 1, 1), question, "", "", "", reached, [], effects)

    return run
