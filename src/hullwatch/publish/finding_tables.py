"""Findings as tables, each row leading to its working. No rule family is known here by name."""

from collections.abc import Iterable
from dataclasses import dataclass

import polars as pl

from hullwatch.engine.frames import PLACEHOLDER_SUBJECT, SHIP_SUBJECT
from hullwatch.engine.working import Step, show_value
from hullwatch.publish.document import Block, Cell, Column, Fold, Heading, Table, Text
from hullwatch.publish.dossier import Dossier
from hullwatch.publish.wording import (
    COMPARISON_SIGNS,
    TONE_LABELS,
    Finding,
    authority_tags,
    counted,
    numbers_apart,
    unit_text,
    with_tenths,
)
from hullwatch.schema import load_schemas

FAILURES_OF_A_CHECK, OTHER_ACTIONS_OF_A_CHECK = 20, 6
FINDINGS_OF_A_CHECK = 2  # up to this many are all listed; of more, the most urgent
ONE_LINE_CHARACTERS = 62
STEPS_SHOWN = 60

_ACTIONS = {
    "fail": (
        "Class requirements not met",
        "Renew, repair or replace, or agree a course with class.",
    ),
    "shortfall": (
        "Shortfalls to review",
        "These are no class deficiencies: each rests on guidance, on a screen of ours, or on an "
        "edition that is not known to bind this ship.",
    ),
    "monitor": ("To watch", "Within the limit but near it. Gauge or inspect at each survey."),
    "refer": ("To refer to the society", "The rules held give no verdict on these."),
}
_COLUMNS = (
    *(Column("Status", 1.65), Column("Requirement", 3.4), Column("Part", 2.4)),
    *(Column("Required", 1.65, True), Column("Actual", 1.5, True)),
    *(Column("Clause", 2.5), Column("Rests on", 1.3)),
)
_STEP_COLUMNS = (Column("Quantity", 3), Column("Working", 5.2), Column("Source", 2.1))


@dataclass
class _Cited:
    finding: Finding
    anchor: str
    printed: bool


class FindingTables:
    """Remembers the findings it has listed, so that `workings` can give the working of each."""

    def __init__(self, dossier: Dossier) -> None:
        self._dossier = dossier
        self._cited: dict[tuple[str, str], _Cited] = {}

    def actions(self) -> list[Block]:
        blocks: list[Block] = []
        for tone, (title, advice) in _ACTIONS.items():
            found = self._dossier.findings.filter(tone=tone)
            if found.is_empty():
                continue
            ranked = found.with_columns(rank=pl.int_range(pl.len()).over("check"))
            most = FAILURES_OF_A_CHECK if tone == "fail" else OTHER_ACTIONS_OF_A_CHECK
            shown = ranked.filter(pl.col("rank") < most)
            rows = [
                self._row(finding, printed=finding["rank"] == 0)
                for finding in shown.iter_rows(named=True)
            ]
            left_out = ranked.filter(pl.col("rank") >= most)
            rest = left_out.group_by("title", maintain_order=True).len().rows()
            note = " ".join(
                f"{count:,} more of “{title}” in the workbook." for title, count in rest
            )
            blocks += [Heading(f"{title} ({found.height:,})"), Text(advice, small=True)]
            blocks.append(Table(_COLUMNS, rows, note))
        return blocks or [Text("No finding calls for action.")]

    def table(self, findings: pl.DataFrame) -> Table:
        """A row or two for each check, in the order of `findings`."""
        rows = []
        for group in findings.partition_by("check"):
            if group.height <= FINDINGS_OF_A_CHECK:
                rows += [self._row(finding) for finding in group.iter_rows(named=True)]
            else:
                among = f"Most urgent of {group.height:,}: {_tally(group)}"
                rows.append(self._row(group.row(0, named=True), among))
        return Table(_COLUMNS, rows)

    def by_input_table(self) -> list[Block]:
        groups = self._dossier.findings.partition_by("table", as_dict=True)
        return [
            Fold(Cell(_table_title(table), _tally(group)), [self.table(group)])
            for (table,), group in sorted(groups.items(), key=lambda g: _table_title(g[0][0]))
        ]

    def workings(self) -> list[Block]:
        """Call it last. Actions come first, and are the only ones printed."""
        if not self._cited:
            return []
        urgent, others = [], dict[str, list[Block]]()
        for cited in self._cited.values():
            fold = self._working(cited)
            if cited.printed:
                urgent.append(fold)
            else:
                others.setdefault(_table_title(cited.finding["table"]), []).append(fold)
        command = f"hullwatch explain {self._dossier.ship} CHECK --subject PART"
        return [
            Text(f"The working of a finding that is not here: {command}", small=True),
            *urgent,
            *(
                Fold(Cell(f"Others: {title}", counted(len(folds), "working")), folds, printed=False)
                for title, folds in sorted(others.items())
            ),
        ]

    def _row(self, finding: Finding, among: str = "", printed: bool = False) -> list[Cell | str]:
        key = (finding["check"], finding["subject"])
        cited = self._cited.setdefault(key, _Cited(finding, f"w{len(self._cited) + 1}", printed))
        required, actual = _figures(finding)
        surveyed = f"Surveyed {finding['survey_date']}" if finding["survey_date"] else ""
        return [
            Cell(TONE_LABELS[finding["tone"]], tone=finding["tone"]),
            Cell(finding["title"] or finding["check"], _remark(finding), link=f"#{cited.anchor}"),
            Cell(_part(finding), among or surveyed),
            required,
            actual,
            Cell(finding["clause"], finding["edition"] if len(self._dossier.parts) > 1 else ""),
            Cell("", tags=authority_tags(finding["force"], finding["basis"])),
        ]

    def _working(self, cited: _Cited) -> Fold:
        finding = cited.finding
        steps = self._dossier.working(finding)
        left_out = max(len(steps) - STEPS_SHOWN, 0)
        note = f"{counted(left_out, 'earlier line')} left out; `explain` gives all." * bool(
            left_out
        )
        required, actual = _figures(finding)
        outcome = TONE_LABELS[finding["tone"]]
        outcome += f": required {required}, actual {actual}." if required and actual else "."
        blocks: list[Block] = [
            Text(f"{finding['check']} · {finding['edition']}, {finding['clause']}", small=True),
            Table(_STEP_COLUMNS, [_step_row(step) for step in steps[left_out:]], note, "working"),
            Text(outcome),
            *(Text(f"Note: {line}", small=True) for line in finding["notes"].splitlines()),
        ]
        title = Cell(finding["title"] or finding["check"], _part(finding))
        return Fold(title, blocks, cited.anchor, cited.printed)


def _figures(finding: Finding) -> tuple[str, str]:
    sign = COMPARISON_SIGNS.get(finding["comparison"])
    if sign is None:
        return "yes", {"pass": "yes", "fail": "no"}.get(finding["status"], "")
    required, actual = numbers_apart(finding["required"], finding["actual"])
    unit = unit_text(finding["unit"])
    if unit == "mm":
        required, actual = with_tenths(required), with_tenths(actual)
    return required and f"{sign} {required} {unit}".strip(), actual and f"{actual} {unit}".strip()


def _part(finding: Finding) -> str:
    names = {SHIP_SUBJECT: "Whole ship", PLACEHOLDER_SUBJECT: "None on record"}
    return str(names.get(finding["subject"], finding["subject"]))


def _remark(finding: Finding) -> str:
    if finding["status"] == "refer":
        return str(finding["notes"].partition("\n")[0])
    return f"Needs {', '.join(finding['missing'].splitlines())}" if finding["missing"] else ""


def _tally(findings: pl.DataFrame) -> str:
    counts = findings["tone"].value_counts().sort("tone").rows()
    return ", ".join(f"{count:,} {TONE_LABELS[tone].lower()}" for tone, count in counts)


def _table_title(table: str) -> str:
    return "The ship as a whole" if table == "ships" else load_schemas()[table].title


def _step_row(step: Step) -> list[Cell | str]:
    sides = _distinct([step.formula, step.numbers, show_value(step.value)])
    because = f"since {'; '.join(step.because)}" if step.because else ""
    source = ", ".join(_distinct([step.clause, step.source]))
    equals = " = " if len(" = ".join(sides)) <= ONE_LINE_CHARACTERS else "\n= "
    return [Cell(step.name, step.title), Cell("= " + equals.join(sides), because), source]


def _distinct(texts: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(filter(None, texts)))
