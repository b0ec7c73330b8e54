"""Which column a header names, and which table a row of headers belongs to."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache

from hullwatch.intake import units
from hullwatch.intake.mapping import IGNORE, Settings
from hullwatch.intake.spelling import alias_list, nearest, squash
from hullwatch.schema import Table, load_schemas

SHIPS = "ships"
# In any other table, `ship` is a column that may hold an IMO number, a ship id or a name.
IDENTITY = ("imo", "ship_id", "ship")

MAPPED, EXACT, STEM, ALIAS = range(4)
_LONGEST_HEADER = 120


@dataclass(frozen=True)
class Match:
    column: str
    rank: int  # the lower, the surer
    unit: str | None = None
    has_two_units: bool = False  # as "breadth_m (mm)" has


@dataclass(frozen=True)
class Reading:
    """A row of headers read as one table. `matches` is keyed by position."""

    table: Table
    matches: Mapping[int, Match]
    score: float

    @property
    def columns(self) -> set[str]:
        return {match.column for match in self.matches.values()}


def required_key(table: Table) -> list[str]:
    return [name for name in table.key if not table.columns[name].optional]


@cache
def _spellings() -> dict[str, dict[str, list[Match]]]:
    """For each squashed spelling and table, the columns that it may name."""
    index: dict[str, dict[str, list[Match]]] = {}
    listed = alias_list("columns")
    ships = load_schemas()[SHIPS]

    def add(table: str, column: str, rank: int, spellings: Sequence[str]) -> None:
        for spelling in spellings:
            index.setdefault(squash(spelling), {}).setdefault(table, []).append(Match(column, rank))

    ship_names = ["name", "ship", *ships.columns["name"].aliases, *listed["name"]]
    for table in load_schemas().values():
        for name, column in table.columns.items():
            stem, unit = units.split_name(name)
            add(table.name, name, EXACT, [name])
            add(table.name, name, STEM, [stem] if unit else [])
            add(table.name, name, ALIAS, [*column.aliases, *listed.get(name, ())])
        if table.name == SHIPS:
            add(SHIPS, "name", ALIAS + 1, ["ship"])
            continue
        for name in ("imo", "ship_id"):
            add(table.name, name, EXACT, [name])
            add(table.name, name, ALIAS, [*ships.columns[name].aliases, *listed[name]])
        add(table.name, "ship", ALIAS + 1, ship_names)
    return index


def _splits(header: str) -> list[tuple[str, str]]:
    """The ways of reading the header as a name followed by a unit."""
    header = header.rstrip(" :*")
    cuts = [
        found.start() for found in re.finditer(r"(?<=[\s_,/(\[])\S|[(\[%°]|(?<=[a-z])[A-Z]", header)
    ]
    pairs = [(header[:cut], header[cut:].strip("()[] ")) for cut in cuts]
    pairs += [
        (name[:-3], unit) for name, unit in pairs if name.rstrip("(").lower().endswith(" in ")
    ]
    return [
        (squash(name), unit)
        for name, unit in pairs
        if units.is_unit(unit) and not re.search(r"[(\[]", unit)
    ]


@lru_cache(maxsize=8192)
def matches_of(header: str) -> dict[str, Match]:
    """For each table, the one column that the header names."""
    if not header or len(header) > _LONGEST_HEADER:
        return {}
    # Without its punctuation, "length_m (m)" would end in mm.
    header = re.sub(r"(?i)(?<![a-z])m[\W_]+m\W*$", "m", header)
    found: dict[str, list[Match]] = {}
    for table, options in _spellings().get(squash(header), {}).items():
        found[table] = list(options)
    for name, unit in _splits(header):
        for table, options in _spellings().get(name, {}).items():
            found.setdefault(table, []).extend(
                Match(
                    option.column,
                    max(option.rank, STEM),
                    unit,
                    option.rank == EXACT and units.factor(unit, option.column) != 1,
                )
                for option in options
                if units.factor(unit, option.column) is not None
            )
    best = {}
    for table, options in found.items():
        rank = min((option.rank for option in options), default=0)
        surest = [option for option in options if option.rank == rank]
        if len({option.column for option in surest}) == 1:
            best[table] = surest[0]
    return best


def _matches(header: str, settings: Settings) -> dict[str, Match]:
    if (mapped := settings.columns.get(squash(header))) is None:
        return matches_of(header)
    column, unit = mapped
    if column == IGNORE:
        return {}
    written = (text for _, text in _splits(header) if units.factor(text, column) is not None)
    unit = unit or next(written, None)
    return {
        table: Match(match.column, MAPPED, unit)
        for table, match in matches_of(column).items()
        if match.column in (column, "ship")
    }


def read_headers(
    headers: Sequence[Sequence[str]], settings: Settings, hint: str = ""
) -> list[Reading]:
    """The tables that the headers could belong to, the likeliest first.

    Each header is given as its possible spellings, the fullest first. `hint` is a sheet's name.
    """
    by_table: dict[str, dict[int, Match]] = {}
    for position, spellings in enumerate(headers):
        for spelling in reversed(spellings):
            for name, match in _matches(spelling, settings).items():
                by_table.setdefault(name, {})[position] = match
    about_ship = {p for p, m in by_table.get(SHIPS, {}).items() if m.column not in IDENTITY}
    readings = []
    for name, matches in by_table.items():
        if settings.options.table in (None, name):
            table = load_schemas()[name]
            score = _score(table, matches, about_ship, set(settings.constants))
            named = squash(hint) in (squash(name), squash(table.title))
            readings.append(Reading(table, matches, score + 0.2 * named))
    return sorted(readings, key=lambda reading: -reading.score)


def _score(
    table: Table, matches: Mapping[int, Match], about_ship: set[int], constants: set[str]
) -> float:
    """The number of columns explained, with fractions to break ties."""
    columns = {match.column for match in matches.values()} | (constants & set(table.columns))
    key = required_key(table)
    has_key = columns.issuperset(key)
    score = float(bool(columns & set(IDENTITY)))
    ranks = {match.column: match.rank for match in matches.values()}
    for name in columns - set(IDENTITY):
        if table.name == SHIPS or (key and has_key) or name in (table.dated_by, *table.measured):
            score += 1
        else:
            # With no key to vouch for the table, "Length" or "Type" says little.
            score += 1 if ranks.get(name, MAPPED) <= EXACT else 0.4
    if not key and table.name != SHIPS:
        score += 0.3 * any(ranks[name] <= EXACT for name in ranks.keys() - set(IDENTITY))
    own = {m.column for p, m in matches.items() if p not in about_ship} - set(IDENTITY)
    if key and has_key and len(own) > 1:
        # Lists of parts often repeat ship particulars.
        score += sum(p not in matches or matches[p].column == "ship" for p in about_ship)
    is_dated = table.dated_by is None or table.dated_by in columns
    return score + 0.4 * has_key + 0.1 * is_dated + 0.25 * (table.name == SHIPS)


def lookalike_advice(header: str) -> str | None:
    """Why a header that resembles a column is not read as that column."""
    names = {squash(header), *(name for name, _ in _splits(header))}
    entries = alias_list("lookalikes")
    return next((e["advice"] for e in entries if names & set(map(squash, e["headers"]))), None)


def nearest_column(header: str, table: Table | None) -> str | None:
    """The column, of that table or of any, with a spelling most like the header."""
    names = {
        spelling: options[0].column
        for spelling, by_table in _spellings().items()
        for name, options in by_table.items()
        if table is None or name == table.name
    }
    bare = next((name for name, _ in _splits(header)), header)
    found = nearest(header, names) or nearest(bare, names)
    return names[found] if found else None
