"""A study as a report: the answer first, then who, how much, why, and the change itself."""

from collections.abc import Sequence
from dataclasses import dataclass

import polars as pl

from hullwatch.impact import phrases
from hullwatch.impact.comparison import EFFECTS
from hullwatch.impact.report_plots import TONES, breakdown_plots, sweep_plot
from hullwatch.impact.shards import OUTCOMES
from hullwatch.impact.study import Study
from hullwatch.impact.summary import Record
from hullwatch.publish.document import (
    Block,
    Cell,
    Column,
    Facts,
    Plots,
    Report,
    Section,
    Table,
    Text,
    Tile,
)
from hullwatch.publish.wording import TONE_LABELS, counted, number, unit_text, words

_LINES_OF_A_RULE = 12
_ALSO = {"status_moved": "change status", "added": "added", "removed": "removed"}
_OUTCOME_LABELS = {name: words(text) for name, text in phrases.OUTCOME_WORDS.items()}


def impact_report(
    study: Study, summary: Record, links: Sequence[tuple[str, str]], most_rows: int
) -> Report:
    """`most_rows` cuts the long lists, which the workbook has in full."""
    parts = _Parts(study, summary, most_rows)
    sections = [Section("sweep", "Sweep", parts.sweep())]
    if not phrases.is_sweep_alone(summary):
        sections = [
            Section("summary", "In short", parts.in_short()),
            *sections,
            Section("previous", "Since the previous study", parts.previous()),
            Section("ships", "Ships", parts.ships()),
            Section("consequences", "Consequences", parts.consequences()),
            Section("causes", "Causes", parts.causes()),
            Section("unjudged", "Cannot be judged", parts.unjudged()),
            Section("tipping", "Nearest to tipping", parts.tipping()),
            Section("changes", "Findings that change", parts.changes()),
            Section("rules", "The change, clause by clause", parts.rule_changes()),
        ]
    sections.append(Section("record", "Record", [Facts(provenance(summary), wide=True)]))
    name = f"Study {study.study_id}" if study.study_id else "Study of files, not stored"
    stamp = f"{name} · {study.made_at:%Y-%m-%d %H:%M} UTC · Hullwatch {study.product_version}"
    heading = ("Impact study", summary["title"], phrases.scope(summary))
    return Report(*heading, parts.verdict(), parts.tiles(), sections, stamp, links)


def provenance(summary: Record) -> list[tuple[str, str]]:
    return [
        ("Study", str(summary["study"] or "not stored")),
        ("Question", f"{summary['title']}: {phrases.scope(summary)}"),
        ("Made (UTC)", str(summary["made_at"])),
        ("Checks that the change reaches", f"{len(summary['checks_reached']):,}"),
        ("Data SHA-256", summary["inputs_sha256"]),
        ("Rules SHA-256", summary["rules_sha256"]),
        ("Hullwatch", summary["product_version"]),
    ]


def gravest_first(rows: pl.DataFrame, column: str) -> pl.DataFrame:
    return rows.sort(pl.col(column).cast(pl.Enum(OUTCOMES)), maintain_order=True)


@dataclass(frozen=True)
class _Parts:
    study: Study
    summary: Record
    most_rows: int

    def verdict(self) -> Cell:
        summary, outcomes = self.summary, self.summary["ships_by_outcome"]
        if phrases.is_sweep_alone(summary):
            affected = [step["affected"] for step in summary["sweep"]["steps"]] or [0]
            ships = counted(summary["ships"], "ship")
            return Cell(f"From {min(affected):,} to {max(affected):,} of {ships} affected")
        gravest = next((name for name in OUTCOMES if outcomes[name]), "cannot_be_judged")
        note = "Every ship is judged under both sets of rules, whatever its contract date."
        return Cell(phrases.headline(summary), note, TONES.get(gravest, ""))

    def tiles(self) -> list[Tile]:
        if phrases.is_sweep_alone(self.summary):
            return []
        outcomes = self.summary["ships_by_outcome"]
        tiles = [
            Tile(f"{outcomes[n]:,}", _OUTCOME_LABELS[n], TONES.get(n, ""), "#ships", n)
            for n in phrases.outcomes_present([outcomes])
        ]
        if partly := self.summary["ships_not_fully_judged"] - outcomes["cannot_be_judged"]:
            tiles.append(
                Tile(f"{partly:,}", "Affected, judged in part", "not_assessed", "#unjudged")
            )
        return tiles

    def in_short(self) -> list[Block]:
        sentences: list[Block] = [Text(line) for line in phrases.findings_in_words(self.summary)]
        return [*sentences, Plots(breakdown_plots(self.summary))] if self.summary["ships"] else []

    def sweep(self) -> list[Block]:
        sweep = self.summary["sweep"]
        if not sweep or not sweep["steps"]:
            return []
        names = phrases.outcomes_present(sweep["steps"])
        titles = [sweep["constant"], "Affected", *(_OUTCOME_LABELS[name] for name in names)]
        rows = [
            [number(step["value"], 8), *(f"{step[name]:,}" for name in ("affected", *names))]
            for step in sweep["steps"]
        ]
        note = f"Ships at each value, against {self.summary['from']} as it stands."
        columns = [Column(title, 1 if place else 2, True) for place, title in enumerate(titles)]
        return [Plots([sweep_plot(sweep)]), Table(columns, rows, note)]

    def ships(self) -> list[Block]:
        ships = self.study.effects.ships
        listed = gravest_first(ships, "outcome").head(self.most_rows).to_dicts()
        columns = [Column("Ship", 3), Column("Type", 2), Column("Length (m)", 1.2, True)]
        columns += [Column("Contract", 1.5), Column("Outcome", 2.6), Column("New rules", 1.9)]
        columns += [Column("Changes", 1.2, True), Column("Not judged", 1.2, True)]
        rows: list[list[Cell | str]] = [
            [
                _ship_cell(ship),
                words(ship["ship_type"]),
                Cell(number(ship["rule_length_m"]), order=ship["rule_length_m"]),
                str(ship["contract_date"] or ""),
                _outcome_cell(ship["outcome"]),
                words(phrases.STANDING_WORDS[ship["standing_after"]]),
                *(Cell(f"{ship[name]:,}", order=ship[name]) for name in ("changes", "unjudged")),
            ]
            for ship in listed
        ]
        note = "A ship counts once, under the gravest effect on any of its findings."
        return self._searchable(columns, rows, [s["outcome"] for s in listed], ships.height, note)

    def consequences(self) -> list[Block]:
        titles = ("Ships", "Findings", "Newly failing", "Newly passing")
        names = ("ships", "findings", "newly_failing", "newly_passing")
        columns = [Column("Check", 4), *(Column(title, 1.1, True) for title in titles)]
        columns += [Column("Requirement moves by", 2.4, True), Column("Worst shortfall", 1.6, True)]
        columns += [Column("Also", 2)]
        rows: list[list[Cell | str]] = [
            [
                _check_cell(row),
                *(f"{row[name]:,}" if row[name] else "" for name in names),
                _measured(phrases.span(row), row) if row["raised"] or row["lowered"] else "",
                _measured(number(row["greatest_shortfall"] or None), row),
                ", ".join(f"{row[name]:,} {text}" for name, text in _ALSO.items() if row[name]),
            ]
            for row in self.summary["consequences"]
        ]
        note = "Newly failing and passing count findings. The shortfall is of the newly failing."
        return [Table(columns, rows, note)] if rows else []

    def causes(self) -> list[Block]:
        titles = ("Ships", "Findings", "Ships, alone", "Findings, alone", "Newly failing, alone")
        names = ("ships", "findings", "ships_alone", "findings_alone", "newly_failing_alone")
        columns = [Column("Changed rule", 3.5), Column("Clause", 3)]
        columns += [Column(title, 1.3, True) for title in titles]
        rows: list[list[Cell | str]] = [
            [Cell(row["name"], row["kind"]), row["clause"], *(f"{row[name]:,}" for name in names)]
            for row in self.summary["causes"]
        ]
        note = "Alone: of the findings that a rule has a part in, those it would move by itself."
        return [Table(columns, rows, note)] if rows else []

    def unjudged(self) -> list[Block]:
        needed = self.summary["data_needed"]
        columns = [Column("Why", 7), Column("Ships", 1, True), Column("Findings", 1, True)]
        rows = [[row["why"], f"{row['ships']:,}", f"{row['findings']:,}"] for row in needed[:20]]
        ships = counted(self.summary["ships_not_fully_judged"], "ship")
        lead = f"The change reaches findings of {ships} that lack data. None counts as unaffected."
        return [Text(lead), Table(columns, rows, _cut(len(rows), len(needed)))] if rows else []

    def tipping(self) -> list[Block]:
        columns = [Column("Ship", 3), Column("What moves", 3), Column("Before → after", 2, True)]
        rows: list[list[Cell | str]] = [
            [
                _ship_cell(row),
                row["what"],
                phrases.moved_figure(row["before"], row["after"]),
                phrases.distance(row),
            ]
            for row in self.summary["nearest_to_tipping"]
        ]
        note = "Ships that do not newly fail, but are moved towards a limit or a band edge."
        return [Table([*columns, Column("Distance left", 4)], rows, note)] if rows else []

    def changes(self) -> list[Block]:
        changes, names = self.study.changes(), self.study.effects.ships.select("ship", "name")
        listed = gravest_first(changes, "effect").head(self.most_rows)
        records = listed.join(names, on="ship", maintain_order="left").to_dicts()
        columns = [Column("Ship", 2.2), Column("Check", 3), Column("Status", 2.3)]
        columns += [
            Column("Required", 2.2, True),
            Column("Actual", 1.1, True),
            Column("Cause", 3.4),
        ]
        rows: list[list[Cell | str]] = [
            [
                _ship_cell(row),
                _check_cell(row),
                _status_cell(row),
                _measured(phrases.moved_figure(row["required_before"], row["required_after"]), row),
                number(row["actual_before" if row["status_after"] is None else "actual_after"]),
                _cause_cell(row["causes"]),
            ]
            for row in records
        ]
        return self._searchable(columns, rows, [row["effect"] for row in records], changes.height)

    def previous(self) -> list[Block]:
        if not self.summary["previous"]:
            return []
        moved = self.summary["previous"]["ships_moved"]
        rows: list[list[Cell | str]] = [
            [_ship_cell(row), _outcome_cell(row["outcome_then"]), _outcome_cell(row["outcome_now"])]
            for row in moved[: self.most_rows]
        ]
        table = Table(
            [Column("Ship"), Column("Then"), Column("Now")], rows, _cut(len(rows), len(moved))
        )
        return [Text(phrases.since_previous(self.summary)), *([table] if rows else [])]

    def rule_changes(self) -> list[Block]:
        found = sorted(self.study.differences, key=lambda item: item.change == "wording")
        rows: list[list[Cell | str]] = [
            [
                Cell(item.name or "Text", phrases.clauses(item), tags=[words(item.change)]),
                _rule_lines(item.before),
                _rule_lines(item.after),
            ]
            for item in found[: self.most_rows]
        ]
        columns = [Column("Rule", 3), Column("Before", 4), Column("After", 4)]
        return [Table(columns, rows, _cut(len(rows), len(found)), "rules", True)] if rows else []

    def _searchable(
        self,
        columns: Sequence[Column],
        rows: Sequence[Sequence[Cell | str]],
        effects: Sequence[str],
        total: int,
        note: str = "",
    ) -> list[Block]:
        groups = {name: label for name, label in _OUTCOME_LABELS.items() if name in effects}
        note = f"{note} {_cut(len(rows), total)}".strip()
        in_groups = [[effect] for effect in effects]
        return [Table(columns, rows, note, "list", True, groups, in_groups)] if rows else []


def _cut(shown: int, total: int) -> str:
    return f"First {shown:,} of {total:,}; the workbook has more." if shown < total else ""


def _measured(figures: str, row: Record) -> str:
    return f"{figures} {unit_text(row['unit'])}".strip() if figures[-1:].isdigit() else figures


def _ship_cell(row: Record) -> Cell:
    return Cell(row["name"], row["ship"]) if row["name"] else Cell(row["ship"])


def _check_cell(row: Record) -> Cell:
    subject = "" if row.get("subject", "ship") == "ship" else f": {row['subject']}"
    tags = [] if row["force"] == "class" else [words(row["force"])]
    return Cell(row["title"], row["check"] + subject, tags=tags)


def _outcome_cell(outcome: str | None) -> Cell:
    if outcome is None:
        return Cell("Not in the study")
    return Cell(
        _OUTCOME_LABELS[outcome], tone=TONES.get(outcome, ""), order=OUTCOMES.index(outcome)
    )


def _status_cell(row: Record) -> Cell:
    before, after = (
        TONE_LABELS.get(row[name], "No finding") for name in ("status_before", "status_after")
    )
    remarks = ["as before" if before == after else f"was {before.lower()}"]
    remarks = remarks if row["status_before"] else ["new"]
    remarks += ["grandfathered"] if row["grandfathered"] else []
    remarks += [row["why"]] if row["why"] else []
    return Cell(
        after, "; ".join(remarks), row["status_after"] or "", order=EFFECTS.index(row["effect"])
    )


def _cause_cell(causes: Sequence[Record]) -> Cell:
    def alone(cause: Record) -> str:
        status = TONE_LABELS.get(cause["status_alone"], "no finding").lower()
        effect = ", ".join(filter(None, [number(cause["required_alone"]), status]))
        return f"{cause['name']} ({cause['clause']}) alone: {effect}"

    names = ", ".join(cause["name"] for cause in causes)
    return Cell(names, "\n".join(map(alone, causes)) if causes[1:] else causes[0]["clause"])


def _rule_lines(lines: Sequence[str]) -> str:
    more = len(lines) - _LINES_OF_A_RULE
    return "\n".join(
        [*lines[:_LINES_OF_A_RULE], *([f"and {more:,} more lines"] if more > 0 else [])]
    )
