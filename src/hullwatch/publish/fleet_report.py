"""The fleet page: which ships need attention, what has changed, and what is coming due."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import polars as pl

from hullwatch.publish.batch import ReportSet, ShipSummary
from hullwatch.publish.document import (
    Block,
    Cell,
    Column,
    Facts,
    Plots,
    Report,
    Row,
    Section,
    Table,
    Text,
    Tile,
)
from hullwatch.publish.plots import bars
from hullwatch.publish.quality_report import DataQuality
from hullwatch.publish.wording import TONE_LABELS, counted, status_cell, words

CHANGES_SHOWN, NAMES_SHOWN, RENEWAL_YEARS = 1_000, 3, 8

# For each tone: the filter that finds ships with it, and the badge of a ship whose worst it is.
_STANDINGS = {
    "fail": ("Need action", "Action"),
    "shortfall": ("Have shortfalls", "Review"),
    "monitor": ("Need watching", "Watch"),
    "refer": ("To refer", "Refer"),
    "not_assessed": ("Lack data", "Lacks data"),
    "pass": ("No fault found", "No fault"),
}
_RANKS = {tone: rank for rank, tone in enumerate(_STANDINGS)}


@dataclass(frozen=True)
class Changes:
    """Against the run before."""

    since_run: int
    findings: pl.DataFrame  # whose status moved, the gravest first; perhaps not all
    count: int
    ships_added: Sequence[str]
    ships_removed: Sequence[str]


def standings(ship: ShipSummary) -> list[str]:
    """The tones that a ship is listed under, its worst first. With no findings it lacks data."""
    counts = ship["counts"]
    tones = [tone for tone in _STANDINGS if counts[tone] and tone != "pass"]
    return tones or ["pass" if counts["pass"] else "not_assessed"]


def by_urgency(ships: Sequence[ShipSummary]) -> list[ShipSummary]:
    def urgency(ship: ShipSummary) -> tuple[int, int, str, str]:
        worst = standings(ship)[0]
        return _RANKS[worst], -ship["counts"][worst], ship["name"], ship["ship"]

    return sorted(ships, key=urgency)


def fleet_report(
    ships: Sequence[ShipSummary],
    changes: Changes | None,
    quality: DataQuality,
    editions: Sequence[str],
    reports: ReportSet,
) -> Report:
    """`ships` come in order of urgency."""
    counts = Counter(tone for ship in ships for tone in standings(ship))
    pages = {"Data quality": "data-quality.html", "Workbook": "fleet.xlsx", "JSON": "fleet.json"}
    return Report(
        kind="Fleet report",
        title=f"Fleet of {counted(len(ships), 'ship')}",
        subtitle=reports.stamp,
        verdict=_verdict(counts, len(ships), quality),
        tiles=[
            Tile(f"{counts[tone]:,}", label, tone, "#ships", tone)
            for tone, (label, _) in _STANDINGS.items()
        ],
        sections=[
            Section("ships", "Ships", [_ship_table(ships)]),
            Section("changes", "What changed", _changes(changes, {s["ship"]: s for s in ships})),
            Section("renewals", "Renewals coming due", _renewals(ships, reports.day.year)),
            Section("record", "Record", [Facts(reports.about(editions), wide=True)]),
        ],
        stamp=reports.stamp,
        links=[(label, f"{reports.folder}/{name}") for label, name in pages.items()],
    )


def _verdict(counts: Counter[str], ships: int, quality: DataQuality) -> Cell:
    note = (
        "A ship needs action when it fails a class limit that binds it. A shortfall rests on "
        "guidance, a screen of ours or a reference edition. A ship may count under several heads."
    )
    if faults := quality.count("file", "sheet", "row", "cell"):
        note += f" {counted(faults, 'fault')} kept data out of this run: see Data quality."
    if counts["fail"]:
        verb = "needs" if counts["fail"] == 1 else "need"
        return Cell(f"{counts['fail']:,} of {counted(ships, 'ship')} {verb} action", note, "fail")
    tone = next((tone for tone in _STANDINGS if counts[tone]), "not_assessed")
    text = "No class limit is failed in what could be checked"
    if open_ships := ships - counts["pass"]:
        text += f"; {counted(open_ships, 'ship has', 'ships have')} open points"
    return Cell(text, note, tone)


def _ship_table(ships: Sequence[ShipSummary]) -> Table:
    rows: list[Row] = []
    groups = []
    for place, ship in enumerate(ships):
        tones = standings(ship)
        about = filter(None, [ship["ship"], ship["society"], words(ship["ship_type"])])
        rows.append(
            [
                Cell(ship["name"], " · ".join(about), link=ship["page"]),
                Cell(_STANDINGS[tones[0]][1], tone=tones[0], order=place),
                ship["concern"],
                *(f"{count:,}" if count else "" for count in map(ship["counts"].get, TONE_LABELS)),
                ship["last_survey"] or "Not gauged",
            ]
        )
        groups.append([*tones, ship["society"]])
    societies = sorted({ship["society"] for ship in ships} - {""})
    columns = [Column("Ship", 3.3), Column("Standing", 1.4), Column("Most urgent", 3.6)]
    columns += [Column(label, 0.85, True) for label in TONE_LABELS.values()]
    labels = {tone: label for tone, (label, _) in _STANDINGS.items()}
    return Table(
        [*columns, Column("Last gauged", 1.45)],
        rows,
        "The figures count findings. A ship whose data has not changed keeps its earlier report.",
        searchable=True,
        groups=labels | {society: f"Society: {society}" for society in societies},
        row_groups=groups,
    )


def _changes(changes: Changes | None, ships: Mapping[str, ShipSummary]) -> list[Block]:
    if changes is None:
        return [Text("There is no earlier run to compare with.")]
    lead = f"Since run {changes.since_run}, {counted(changes.count, 'finding')} changed status."
    added = [ships[ship]["name"] for ship in changes.ships_added if ship in ships]
    lead += f" Ships added: {_some(added)}." if added else ""
    lead += f" Ships removed: {_some(changes.ships_removed)}." if changes.ships_removed else ""
    rows: list[Row] = [
        [
            Cell(ships[row["ship"]]["name"], row["ship"], link=ships[row["ship"]]["page"]),
            Cell(row["title"], "" if row["subject"] == "ship" else row["subject"]),
            *(
                status_cell({name: row[f"{name}_{when}"] for name in ("status", "force", "basis")})
                if row[f"status_{when}"]
                else "No finding"
                for when in ("before", "after")
            ),
        ]
        for row in changes.findings.head(CHANGES_SHOWN).to_dicts()
    ]
    columns = [Column("Ship", 3), Column("Finding", 5), Column("Before", 2.2), Column("Now", 2.2)]
    note = f"The gravest {CHANGES_SHOWN:,}; the workbook has more." * (
        changes.count > CHANGES_SHOWN
    )
    return [Text(lead), Table(columns, rows, note, searchable=True)] if rows else [Text(lead)]


def _renewals(ships: Sequence[ShipSummary], this_year: int) -> list[Block]:
    years = [str(year) for year in range(this_year + 1, this_year + RENEWAL_YEARS)]
    due = {label: Counter[str]() for label in ("Now", f"By {this_year}", *years)}
    for ship in ships:
        for when, count in ship["renewals"].items():
            label = (
                "Now" if when == "now" else f"By {this_year}" if int(when) <= this_year else when
            )
            if label in due:
                due[label][ship["ship"]] += count
    if not any(due.values()):
        return [Text(f"No gauged element is forecast to reach its limit by {years[-1]}.")]
    names = {ship["ship"]: ship["name"] for ship in ships}
    totals = [counts.total() for counts in due.values()]
    series = [
        ("Under the limit now", "fail", [totals[0], *[0] * (len(totals) - 1)]),
        ("Forecast to reach it", "", [0, *totals[1:]]),
    ]
    rows: list[Row] = [
        [
            label,
            f"{counts.total():,}",
            f"{len(counts):,}",
            _some([f"{names[ship]}: {count:,}" for ship, count in counts.most_common()]),
        ]
        for label, counts in due.items()
        if counts
    ]
    columns = [Column("When"), Column("Elements", 1, True), Column("Ships", 1, True)]
    caption = "Gauged elements by the year they reach a class or reference limit. Our forecast."
    return [
        Plots([bars(list(due), series, "Elements", caption)]),
        Table([*columns, Column("Most elements", 7)], rows),
    ]


def _some(names: Sequence[str]) -> str:
    rest = len(names) - NAMES_SHOWN
    return "; ".join(names[:NAMES_SHOWN]) + (f"; and {rest:,} more" if rest > 0 else "")
