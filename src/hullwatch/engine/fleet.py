"""Chooses each ship's editions, and assesses a mixed fleet."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from fnmatch import fnmatchcase

import polars as pl

from hullwatch.engine.conditions import evaluate_condition
from hullwatch.engine.findings import FindingSet
from hullwatch.engine.frames import Fleet
from hullwatch.engine.library import Amendment, RuleLibrary
from hullwatch.engine.model import EditionInfo
from hullwatch.engine.on_demand import OnDemand
from hullwatch.engine.verdicts import BINDS, Assessment
from hullwatch.schema import load_schemas

FALLBACK_EDITION = "stated-limits"
PROFILE = "wastage_profile"

_CONTRACT = pl.col("contract_date")


@dataclass(frozen=True)
class RuleChoice:
    """By default each ship gets the editions of its society that its contract date calls for."""

    edition: str | None = None  # this one for every ship
    amendment: Amendment | None = None  # laid over the edition it amends
    as_of: date | None = None


@dataclass(frozen=True)
class Part:
    """The ships that share an edition and a wastage profile, and the checks to run on them."""

    assessment: Assessment
    checks: Sequence[str]


def fleet_findings(
    library: RuleLibrary,
    fleet: Fleet,
    choice: RuleChoice,
    check_glob: str = "*",
    *,
    values: bool = False,
) -> FindingSet:
    found = (
        part.assessment.finding_set(matching(part.checks, check_glob), values=values)
        for part in plan_parts(library, fleet, choice)
    )
    return FindingSet.joined(found, values=values)


def assess_fleet(
    library: RuleLibrary,
    fleet: Fleet,
    choice: RuleChoice,
    check_glob: str = "*",
    *,
    values: bool = False,
) -> pl.DataFrame:
    return fleet_findings(library, fleet, choice, check_glob, values=values).written_out()


def matching(checks: Sequence[str], glob: str) -> list[str]:
    return [check for check in checks if fnmatchcase(check, glob)]


def plan_parts(library: RuleLibrary, fleet: Fleet, choice: RuleChoice) -> Iterator[Part]:
    ships = _with_selectors(fleet["ships"])
    chosen = ships.with_columns(_editions=assign_editions(library, ships, choice))
    for (editions, profile), group in chosen.group_by("_editions", PROFILE, maintain_order=True):
        earlier: set[str] = set()
        for edition_id in editions.split("\n"):
            overlays = [f"profiles/{profile}.yaml"] if profile else []
            overlays = [name for name in overlays if library.files.exists(name)]
            if choice.amendment and choice.amendment.amends == edition_id:
                overlays.append(choice.amendment.file)
            rules = library.load(edition_id, overlays)
            bound = binds(library, rules.edition.info, group, choice.as_of)
            assessment = Assessment(
                rules, _with_ships(fleet, group.with_columns(bound.alias(BINDS)))
            )
            yield Part(assessment, [check for check in rules.checks if check not in earlier])
            earlier.update(rules.checks)


def assign_editions(library: RuleLibrary, ships: pl.DataFrame, choice: RuleChoice) -> pl.Series:
    """Each ship's editions, one a line: its society's main book, then any that supplement it."""
    if choice.edition:
        return pl.repeat(library.info(choice.edition).id, ships.height, eager=True)
    ships, books = _with_selectors(ships), []
    for editions in _books(library):
        wanted = pl.col("society") == editions[0].society
        if editions[0].supplements:
            wanted &= _in_scope(editions[0], ships)
        books.append(pl.when(wanted).then(_nearest(editions, choice.as_of)))
    joined = pl.concat_str(pl.lit(None, pl.String), *books, separator="\n", ignore_nulls=True)
    return ships.with_columns(_editions=joined.replace("", FALLBACK_EDITION))["_editions"]


def binds(
    library: RuleLibrary, info: EditionInfo, ships: pl.DataFrame, as_of: date | None = None
) -> pl.Series:
    """Whether the edition governs each ship by society, scope and contract date."""
    ships, start = _with_selectors(ships), info.contracts_from or date.min
    book = next((b for b in _books(library) if b[0].book == info.book), [])
    successors = [e.contracts_from for e in book if e.id != info.id and e.contracts_from]
    end = info.contracts_until or min((day for day in successors if day > start), default=date.max)
    governs = (pl.col("society") == info.society) & _CONTRACT.is_between(start, end, closed="left")
    governs &= _in_scope(info, ships).fill_null(False) & (start <= (as_of or date.max))
    return ships.select(governs.fill_null(False)).to_series()


def _with_ships(fleet: Fleet, ships: pl.DataFrame) -> Fleet:
    return OnDemand(fleet.keys(), lambda table: ships if table == "ships" else fleet[table])


def _with_selectors(ships: pl.DataFrame) -> pl.DataFrame:
    dtypes = {
        "society": pl.String,
        PROFILE: pl.String,
        "contract_date": pl.Date,
        "build_date": pl.Date,
    }
    return ships.with_columns(
        pl.col(name).cast(dtype) if name in ships else pl.lit(None, dtype).alias(name)
        for name, dtype in dtypes.items()
    )


def _books(library: RuleLibrary) -> list[list[EditionInfo]]:
    """The editions of each book, oldest first. One that extends another with no date is a draft."""
    books: dict[tuple[bool, str, str], list[EditionInfo]] = {}
    for info in sorted(library.editions(), key=lambda info: info.contracts_from or date.min):
        if info.society and (info.contracts_from or not info.extends):
            books.setdefault((bool(info.supplements), info.society, info.book), []).append(info)
    return [books[key] for key in sorted(books)]


def _nearest(editions: Sequence[EditionInfo], as_of: date | None) -> pl.Expr:
    day = pl.min_horizontal(pl.coalesce(_CONTRACT, "build_date"), pl.lit(as_of or date.max))
    chosen = pl.lit(editions[0].id)
    for info in editions[1:]:
        in_force = day >= (info.contracts_from or date.min)
        chosen = pl.when(in_force).then(pl.lit(info.id)).otherwise(chosen)
    return chosen


def _in_scope(info: EditionInfo, ships: pl.DataFrame) -> pl.Expr:
    if info.scope is None:
        return pl.lit(True)
    return pl.lit(evaluate_condition(info.scope, load_schemas()["ships"], ships))
