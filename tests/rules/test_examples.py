import pytest

from hullwatch.engine.example_runs import run_examples
from hullwatch.schema import load_schemas


@pytest.fixture(scope="module")
def report(library):
    return run_examples(library, library.files.edition_ids())


@pytest.mark.xdist_group("examples")
def test_worked_examples(report):
    assert report.failures == []


@pytest.mark.xdist_group("examples")
def test_every_check_is_met_and_missed_and_every_branch_reached(report):
    assert report.gaps() == []


def test_no_quantity_hides_a_column_by_accident(library):
    hiding = [
        (edition, name)
        for edition in library.files.edition_ids()
        for (table, name), quantity in library.load(edition).edition.quantities.items()
        if name in load_schemas()[table].columns and not quantity.or_declared
    ]
    assert hiding == []
