import pytest

from hullwatch.engine.example_runs import run_examples
from hullwatch.engine.library import RuleLibrary


@pytest.mark.parametrize("edition", RuleLibrary().files.edition_ids())
def test_worked_examples(library, edition):
    assert run_examples(library, [edition]).failures == []
