"""Findings in bulk. What many rows have in common is held once, as their outcome."""

import hashlib
import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import polars as pl

# `missing` and `notes` hold one item a line, and `values` a JSON object, so that all stay flat.
FINDING_SCHEMA: Mapping[str, pl.DataType] = {
    **dict.fromkeys(("ship", "subject", "check", "status"), pl.String()),
    **{"required": pl.Float64(), "actual": pl.Float64(), "unit": pl.String()},
    "margin": pl.Float64(),
    **dict.fromkeys(("edition", "clause", "basis", "force", "missing", "notes"), pl.String()),
    **dict.fromkeys(("title", "comparison", "table"), pl.String()),
    "survey_date": pl.Date(),
}
ROW_COLUMNS = ("ship", "subject", "required", "actual", "margin", "survey_date")
OUTCOME_COLUMNS = tuple(name for name in FINDING_SCHEMA if name not in ROW_COLUMNS)

Shared = tuple[str | None, ...]  # a value for each of OUTCOME_COLUMNS


def outcome_id(shared: Shared) -> int:
    """Made from the content, so that every run and every worker agree on it."""
    return int.from_bytes(hashlib.blake2b(json.dumps(shared).encode(), digest_size=7).digest())


@dataclass(frozen=True)
class FindingSet:
    rows: pl.DataFrame  # ROW_COLUMNS, outcome_id and perhaps values
    outcomes: Mapping[int, Shared]

    @classmethod
    def empty(cls, *, values: bool = False) -> "FindingSet":
        schema = {name: FINDING_SCHEMA[name] for name in ROW_COLUMNS} | {"outcome_id": pl.Int64()}
        return cls(pl.DataFrame(schema=schema | ({"values": pl.String()} if values else {})), {})

    @classmethod
    def joined(cls, parts: Iterable["FindingSet"], *, values: bool = False) -> "FindingSet":
        sets: Sequence[FindingSet] = [cls.empty(values=values), *parts]
        outcomes = {key: shared for part in sets for key, shared in part.outcomes.items()}
        return cls(pl.concat([part.rows for part in sets], rechunk=False), outcomes)

    def outcome_frame(self) -> pl.DataFrame:
        schema = {"outcome_id": pl.Int64(), **dict.fromkeys(OUTCOME_COLUMNS, pl.String())}
        rows = [(key, *shared) for key, shared in self.outcomes.items()]
        return pl.DataFrame(rows, schema=schema, orient="row")

    def written_out(self, *more: str) -> pl.DataFrame:
        """A row with every field for each finding."""
        whole = self.rows.join(self.outcome_frame(), on="outcome_id", maintain_order="left")
        return whole.select(*FINDING_SCHEMA, *more, *{"values"}.intersection(self.rows.columns))


def empty_findings(*, values: bool = False) -> pl.DataFrame:
    return pl.DataFrame(schema={**FINDING_SCHEMA, **({"values": pl.String()} if values else {})})
