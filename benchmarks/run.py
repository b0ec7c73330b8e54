"""Measures Hullwatch and its peers on a generated fleet, and prints docs/performance.md's table."""

import argparse
import os
import platform
import shutil
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory

import polars as pl
from measure import Cost, measure
from stores import SURVEY_READINGS, Store

HERE = Path(__file__).resolve().parent
PEERS = HERE / "peers"
ANCHOR_TABLE = HERE.parent / "rules" / "iacs" / "anchoring" / "anchor_table.csv"
DRAFT = "title: Side area\namends: bv-nr467b-2019\nconstants: {{equipment_side_factor: {}}}\n"
WORKBOOK_SHIPS = 100
MOST_MEMORY_MB = 2048
MOST_MEMORY_GROWTH = 1.5  # what "about the same" is taken to mean

# In this order, since a survey changes the stores that the others read.
JOBS = ("floor", "ingest", "assess", "openfisca", "growth", "impact", "lookup", "workbook")
JOBS += ("render", "survey")


@dataclass(frozen=True)
class Row:
    job: str
    cost: Cost | None = None
    result: str = ""
    goal: str = ""
    is_met: bool | None = None

    def __str__(self) -> str:
        cost = self.cost
        figures = [f"{cost.seconds:.2f} s", f"{cost.peak_mb:,.0f} MB"] if cost else ["", ""]
        met = {True: "met", False: "**missed**", None: ""}[self.is_met]
        return f"| {' | '.join([self.job, *figures, self.result, self.goal, met])} |"


def against(job: str, cost: Cost, base: Cost, base_name: str, most: float) -> Row:
    ratio = cost.seconds / base.seconds
    return Row(job, cost, f"{ratio:.2f} × {base_name}", f"at most {most:g} ×", ratio <= most)


class Benchmark:
    """A method for each of JOBS."""

    def __init__(self, folder: Path, ships: int, render_ships: int, peer_python: Path) -> None:
        self.folder, self.peer_python = folder, peer_python
        sizes = (ships, max(ships // 10, 1), min(ships, WORKBOOK_SHIPS), min(ships, render_ships))
        stores = {size: Store(folder / str(size), size) for size in sizes}
        self.full, self.tenth, self.small, self.sample = (stores[size] for size in sizes)

    @cached_property
    def floor_cost(self) -> Cost:
        target = self.folder / "floor.parquet"
        return measure(sys.executable, PEERS / "floor.py", self.full.fleet, target, times=3)

    def floor(self) -> Iterator[Row]:
        cost = self.floor_cost
        agreement = self.full.agreement(f"'{self.folder / 'floor.parquet'}'")
        yield Row(f"The floor, {self.full.readings:,} readings", cost, agreement)

    def ingest(self) -> Iterator[Row]:
        yield against("`ingest`", self.full.ingest, self.floor_cost, "the floor", 6)

    def assess(self) -> Iterator[Row]:
        yield against("`assess`", self.full.assess, self.floor_cost, "the floor", 2)

    def openfisca(self) -> Iterator[Row]:
        if not self.peer_python.exists():
            yield Row("OpenFisca", result="not measured: not installed")
            return
        typed, target = self.folder / "typed", self.folder / "openfisca.parquet"
        typed.mkdir()
        for file in self.full.fleet.glob("*.csv"):
            pl.scan_csv(file).sink_parquet(typed / f"{file.stem}.parquet")
        cost = measure(self.peer_python, PEERS / "openfisca_rules.py", typed, ANCHOR_TABLE, target)
        yield Row("OpenFisca", cost, self.full.agreement(f"'{target}'"))
        yield against("`assess`, against it", self.full.assess, cost, "OpenFisca", 1)

    def growth(self) -> Iterator[Row]:
        for step in ("ingest", "assess"):
            large, small = getattr(self.full, step), getattr(self.tenth, step)
            yield Row(f"`{step}`, {self.tenth.readings:,} readings", small)
            yield against(f"`{step}`, ten times that", large, small, "the time", 11)
            growth = large.peak_mb / small.peak_mb
            yield Row(
                f"`{step}`, peak memory",
                result=f"{large.peak_mb:,.0f} MB, {growth:.2f} × that of a tenth",
                goal=f"at most 2 GB and {MOST_MEMORY_GROWTH} ×",
                is_met=large.peak_mb <= MOST_MEMORY_MB and growth <= MOST_MEMORY_GROWTH,
            )

    def impact(self) -> Iterator[Row]:
        assert self.full.assess
        costs = []
        # Two drafts, since a study that was made before is only looked up.
        for factor, report in ((0.2, "--no-report"), (0.21, "--report")):
            draft = self.folder / f"side-area-{factor}.yaml"
            draft.write_text(DRAFT.format(factor))
            costs.append(self.full.hullwatch("impact", "--amend", draft, "--all-ships", report))
        job = f"`impact` of an equipment draft, {self.full.ships:,} ships"
        yield against(job, costs[0], self.floor_cost, "the floor", 1)
        yield against("The same, with its report", costs[1], self.floor_cost, "the floor", 1)

    def lookup(self) -> Iterator[Row]:
        assert self.full.assess
        ship, _ = self.full.next_survey()
        imports = measure(sys.executable, "-c", "import polars, duckdb", times=5)
        yield Row("`import polars, duckdb`", imports)
        for job, *arguments in (("explain", ship, "anchor.mass"), ("findings", "--ship", ship)):
            cost = self.full.hullwatch(job, *arguments, times=5)
            yield against(f"`{job}`, one ship", cost, imports, "the imports", 3)

    def workbook(self) -> Iterator[Row]:
        store, size = self.small, f"{self.small.readings:,} readings"
        if not (office := shutil.which("soffice")):
            yield Row(f"LibreOffice, {size}", result="not measured: not installed")
            return
        book, warm_up = self.folder / "book.xlsx", self.folder / "warm-up.xlsx"
        measure(sys.executable, PEERS / "workbook.py", store.fleet, book)
        pl.DataFrame({"cell": [1]}).write_excel(warm_up)
        profile = f"-env:UserInstallation={(self.folder / 'office').as_uri()}"
        convert = (office, profile, "--headless", "--convert-to", "csv", "--outdir", self.folder)
        measure(*convert, warm_up)  # its first start makes the profile
        cost = measure(*convert, book)
        verdicts = f"""(SELECT *, 'thickness.renewal' AS "check" FROM '{self.folder}/book.csv')"""
        yield Row(f"LibreOffice, {size}", cost, store.agreement(verdicts))
        own = store.hullwatch(
            *("check", store.fleet, "--check", "thickness.renewal", "--format", "csv"),
            output=self.folder / "check.csv",
        )
        yield against("`check` of the same, validated, to CSV", own, cost, "LibreOffice", 1)

    def render(self) -> Iterator[Row]:
        cost, ships = self.sample.render, self.sample.ships
        job = f"`report --all --no-pdf`, {ships:,} ships"
        yield Row(job, cost, f"{cost.seconds / ships:.2f} s a ship")

    def survey(self) -> Iterator[Row]:
        def to_ship_report(store: Store, ship: str, survey: Path) -> Cost:
            assert store.assess
            steps = store.hullwatch("ingest", survey) + store.hullwatch("assess")
            return steps + store.hullwatch("report", "--ship", ship)

        def to_fleet_page(store: Store, _: str, survey: Path) -> Cost:
            assert store.render
            (store.workspace / "hullwatch.toml").write_text("[report]\npdf = false\n")
            return store.hullwatch("run", "--direct", survey)

        # Stores of one size are one store, and the same file would not be read into it twice.
        if self.sample is self.full:
            self.sample = Store(self.folder / "again", self.full.ships)
        for store, way, name in (
            (self.full, to_ship_report, "its ship's report"),
            (self.sample, to_fleet_page, "the fleet page"),
        ):
            survey = store.next_survey()
            empty = way(store.without_readings("empty"), *survey)
            yield Row(f"A survey of {SURVEY_READINGS:,} readings to {name}, empty store", empty)
            job = f"The same, {store.ships:,} ships in the store"
            yield against(job, way(store, *survey), empty, "the empty store", 1.5)


def describe_machine() -> str:
    cpu_info = Path("/proc/cpuinfo")
    lines = cpu_info.read_text().splitlines() if cpu_info.exists() else []
    names = [line.partition(": ")[2] for line in lines if line.startswith("model name")]
    memory_gb = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 1024**3
    packages = ", ".join(f"{n} {version(n)}" for n in ("polars", "duckdb", "great-expectations"))
    return (
        f"{os.cpu_count()} cores of {names[0] if names else platform.machine()}, "
        f"{memory_gb:.0f} GB, {platform.system()}, Python {platform.python_version()}, {packages}. "
        f"Load average before the run: {os.getloadavg()[0]:.1f}."
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--ships", type=int, default=10_000, help="each has 1,000 readings")
    parser.add_argument("--only", nargs="+", choices=JOBS, default=JOBS)
    parser.add_argument("--render-ships", type=int, default=100, help="the fleet that is rendered")
    parser.add_argument("--peer-python", type=Path, default=HERE / ".venv" / "bin" / "python")
    asked = parser.parse_args()
    if min(asked.ships, asked.render_ships) < 1:
        parser.error("a fleet has at least one ship")
    for name in [name for name in os.environ if name.startswith("HULLWATCH_")]:
        del os.environ[name]  # invented ships must not reach a real store
    print(f"{describe_machine()}\n\n| Job | Time | Peak memory | Result | Goal | |")
    print("|---|--:|--:|---|---|---|", flush=True)
    with TemporaryDirectory(prefix="hullwatch-benchmark-") as folder:
        # An installed copy has its modules compiled, and a checkout may not.
        measure(
            sys.executable, "-m", "compileall", "-q", *(HERE.parent / n for n in ("src", "flows"))
        )
        benchmark = Benchmark(Path(folder), asked.ships, asked.render_ships, asked.peer_python)
        for job in (job for job in JOBS if job in asked.only):
            for row in getattr(benchmark, job)():
                print(row, flush=True)


if __name__ == "__main__":
    main()
