import os

import polars as pl
import pytest

from hullwatch.engine.library import RuleLibrary
from hullwatch.engine.verdicts import Assessment

# No test may find real credentials or ask a metadata service for them.
os.environ.update(
    AWS_ACCESS_KEY_ID="testing",
    AWS_SECRET_ACCESS_KEY="testing",
    AWS_DEFAULT_REGION="us-east-1",
    AWS_EC2_METADATA_DISABLED="true",
    AWS_ENDPOINT_URL="http://127.0.0.1:9",
)


@pytest.fixture(scope="session")
def library():
    return RuleLibrary()


@pytest.fixture(scope="session")
def assess(library):
    """assess("kr-pt4-2024", ships=[{"ship": "1", ...}], anchors=[...]) gives the findings.

    Tables are lists of dicts or frames, each row with its `ship`. `checks` limits the work.
    """

    def run(edition, checks=None, values=False, **tables):
        fleet = {
            name: pl.DataFrame(rows, infer_schema_length=None) for name, rows in tables.items()
        }
        return Assessment(library.load(edition), fleet).findings(checks, values=values)

    return run
