"""Generated fleets and their workspaces. Each step is run, and measured, when first needed."""

import sys
from datetime import date
from functools import cached_property
from pathlib import Path

import duckdb
import numpy as np
import polars as pl
from generate import READINGS_PER_SHIP, SEED, generate, make_gaugings
from measure import Cost, measure

SURVEY_READINGS = 10_000


class Store:
    def __init__(self, folder: Path, ships: int) -> None:
        self.folder, self.ships, self.readings = folder, ships, ships * READINGS_PER_SHIP
        self.workspace = folder / "workspace"

    def hullwatch(self, *arguments: object, **how) -> Cost:
        command = Path(sys.executable).with_name("hullwatch")
        return measure(command, *arguments, "--workspace", self.workspace, **how)

    @cached_property
    def fleet(self) -> Path:
        generate(self.folder / "fleet", self.ships)
        return self.folder / "fleet"

    @cached_property
    def ingest(self) -> Cost:
        return self.hullwatch("ingest", self.fleet)

    @cached_property
    def assess(self) -> Cost:
        assert self.ingest
        return self.hullwatch("assess")

    @cached_property
    def render(self) -> Cost:
        assert self.assess
        return self.hullwatch("report", "--all", "--no-pdf")

    def agreement(self, verdicts: str) -> str:
        """How many of a peer's verdicts, given as a table in SQL, are those that are stored."""
        assert self.assess
        with duckdb.connect(self.workspace / "hullwatch.duckdb", read_only=True) as db:
            ((compared, differing),) = db.sql(
                f"""SELECT count(*), count(*) FILTER (peer.status IS DISTINCT FROM own.status)
                    FROM {verdicts} peer LEFT JOIN latest_findings own
                    ON own.ship = peer.ship::VARCHAR AND own."check" = peer."check"
                    AND if(own."table" = 'ships', '', own.subject) = coalesce(peer.subject, '')"""
            ).fetchall()
        return f"{differing:,} of {compared:,} verdicts differ"

    def next_survey(self) -> tuple[str, Path]:
        """The first ship, and a file with a later survey of it."""
        ship = pl.read_csv(self.fleet / "ships.csv").head(1)
        path = self.folder / "survey.csv"
        random = np.random.default_rng(SEED)
        make_gaugings(ship, random, SURVEY_READINGS, date(2026, 9, 1)).write_csv(path)
        return str(ship["imo"][0]), path

    def without_readings(self, name: str) -> "Store":
        """A workspace that knows only the first ship, since a survey needs its ship."""
        bare = Store(self.folder / name, 1)
        bare.fleet = bare.folder / "fleet"
        bare.fleet.mkdir(parents=True)
        for table, rows in (("ships", 1), ("anchors", 2), ("chains", 2)):
            file = f"{table}.csv"
            pl.read_csv(self.fleet / file).head(rows).write_csv(bare.fleet / file)
        return bare
