from textwrap import dedent

import polars as pl
import pytest

from hullwatch.engine.library import RuleLibrary
from hullwatch.engine.verdicts import Assessment


@pytest.fixture
def book():
    """An edition "t" made of one module, and any further files."""

    def make(module, **files):
        stored = {"t/edition.yaml": "title: Test", "t/rules.yaml": dedent(module)}
        return RuleLibrary(stored=stored | {name: dedent(text) for name, text in files.items()})

    return make


@pytest.fixture
def judge(book):
    """The findings of a module, for one ship unless `ships` is given."""

    def run(module, ship=None, **tables):
        tables.setdefault("ships", [ship or {}])
        fleet = {
            name: pl.DataFrame([{"ship": "1"} | row for row in rows], infer_schema_length=None)
            for name, rows in tables.items()
        }
        return Assessment(book(module).load("t"), fleet).findings(values=True).to_dicts()

    return run


@pytest.fixture
def value(judge):
    """The finding of a check whose `actual` is the formula."""

    def run(formula, ship=None, module="", **tables):
        check = f"checks:\n  c:\n    clause: x\n    at_least: 0\n    actual: >\n      {formula}\n"
        return judge(dedent(module) + "\n" + check, ship, **tables)[0]

    return run
