"""A finished study, and its findings in the form that users get."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

import polars as pl

from hullwatch.impact.comparison import KEY
from hullwatch.impact.differences import Difference
from hullwatch.impact.question import Question
from hullwatch.impact.shards import Effects


@dataclass(frozen=True)
class Study:
    study_id: int | None  # None: not stored
    made_at: datetime  # UTC
    question: Question
    inputs_sha256: str
    rules_sha256: str
    product_version: str
    checks_reached: Sequence[str]
    differences: Sequence[Difference]
    effects: Effects

    def changes(self) -> pl.DataFrame:
        """The findings whose status or required value moves."""
        standing = pl.col("standing_after")
        ships = self.effects.ships.select(
            "ship", grandfathered=pl.when(standing != "unknown").then(standing != "bound")
        )
        changed = self.effects.findings.filter("changed").drop("changed")
        return changed.join(ships, on="ship", how="left", maintain_order="left")

    def unjudged(self) -> pl.DataFrame:
        """The findings that the change reaches, but that cannot be judged for want of data."""
        columns = ("status_before", "status_after", "required_before", "required_after", "unit")
        return self.effects.findings.drop_nulls("why").select(*KEY, *columns, "why")

    def statuses(self) -> list[str]:
        """Those that changes end in, and not_assessed if anything cannot be judged."""
        findings = self.effects.findings
        found = findings.filter("changed")["status_after"].drop_nulls().unique().to_list()
        return found + (["not_assessed"] if findings["why"].count() else [])
