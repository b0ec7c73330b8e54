"""Each cell against its column: type, range and vocabulary."""

from dataclasses import dataclass
from datetime import date

import polars as pl

from hullwatch.intake import gate
from hullwatch.intake.grid import RawTable, tidy
from hullwatch.intake.headers import IDENTITY
from hullwatch.intake.mapping import Settings
from hullwatch.intake.parsing import (
    BY_PHRASE,
    EPOCH,
    ColumnParser,
    clean_text,
    conventions,
    is_numeric,
)
from hullwatch.intake.problems import all_faults, faults, remark
from hullwatch.intake.spelling import nearest, squash
from hullwatch.schema import Column, Table

_FIRST_DAY = (date(1850, 1, 1) - EPOCH).days
_LAST_DAY = (date(2100, 1, 1) - EPOCH).days
_LISTED_CHOICES = 8


@dataclass(frozen=True)
class Typed:
    """Rows with typed columns, in which refused cells are null; the ship is still as written."""

    rows: pl.DataFrame
    faults: pl.DataFrame
    notices: list[dict[str, object]]


def scope_of(column: str, table: Table) -> str:
    """What a bad cell in this column costs."""
    return "row" if column in (*table.key, table.dated_by, *table.measured) else "cell"


def distinct_texts(rows: pl.DataFrame, names: list[str]) -> dict[str, pl.DataFrame]:
    """For each column its distinct cells, as `written` and tidied as `text`."""
    distinct = rows.select(pl.col(name).unique().drop_nulls().implode() for name in names)
    return {
        name: distinct[name][0].to_frame("written").with_columns(text=tidy(pl.col("written")))
        for name in names
    }


def type_cells(raw: RawTable, table: Table, settings: Settings, first_id: int) -> Typed:
    rows = raw.rows.with_row_index("_id", first_id)
    given = [name for name in table.columns if name in rows.columns and name not in IDENTITY]
    distinct = distinct_texts(rows, given)
    habits = conventions(raw, table, distinct, settings)
    parsed, typed, found = [], [], []
    for name in given:
        column = table.columns[name]
        if column.type == "text" and not column.choices:
            typed.append(_text(rows[name], distinct[name]["written"], settings))
            if (distinct[name]["written"] == "#ERROR").any():
                broken = rows.filter(pl.col(name) == "#ERROR")
                reason, scope = "The cell shows a formula's error", scope_of(name, table)
                found.append(faults(broken, name, pl.col(name), reason, scope, "type"))
        else:
            values = ColumnParser(raw, table, name, habits, settings).parse(distinct[name])
            parsed.append(values.with_columns(column=pl.lit(name), **_limits(column, table)))
    notices = []
    judged = _judge(pl.concat(parsed), table) if parsed else None
    for name in (name for name in given if name not in {column.name for column in typed}):
        assert judged is not None
        values = judged.filter(pl.col("column") == name)
        typed.append(_values(rows[name], values, table.columns[name]))
        bad = values.filter(pl.col("problem").is_not_null()).select("written", "problem", "cause")
        if bad.height:
            hit = rows.select("_id", written=name).join(bad, on="written")
            why, cause = pl.col("problem"), pl.col("cause")
            found.append(faults(hit, name, pl.col("written"), why, scope_of(name, table), cause))
        notices += _phrase_notices(values, name, raw.sources[0].sheet)
    return Typed(rows.with_columns(typed), all_faults(found), notices)


def _text(cells: pl.Series, written: pl.Series, settings: Settings) -> pl.Series:
    cleaned = written.to_frame().select(clean_text(pl.first())).to_series()
    if mapped := settings.values.get(cells.name):
        texts = [text and mapped.get(squash(text), text) for text in cleaned]
        cleaned = pl.Series(texts, dtype=pl.String)
    changed = written.ne_missing(cleaned)
    return (
        cells.replace(written.filter(changed), cleaned.filter(changed)) if changed.any() else cells
    )


def _limits(column: Column, table: Table) -> dict[str, pl.Expr]:
    least, above, most = column.min, column.above, column.max
    if column.type == "date":
        is_survey = column.name == table.dated_by and bool(table.measured)
        tomorrow = (date.today() - EPOCH).days + 1  # it may be that already where the ship is
        least, above, most = _FIRST_DAY, None, tomorrow if is_survey else _LAST_DAY
    limits = {"least": least, "above": above, "most": most}
    return {name: pl.lit(limit, pl.Float64) for name, limit in limits.items()}


def _terms(column: Column) -> list[str]:
    return ["yes", "no"] if column.type == "flag" else list(column.choices or ())


def _judge(parsed: pl.DataFrame, table: Table) -> pl.DataFrame:
    """The values, with a `problem` and `cause` for each that the gate refuses."""
    vocabulary = [
        f"{name}={term}"
        for name in parsed["column"].unique()
        for term in _terms(table.columns[name])
    ]
    values = parsed.select(
        "number",
        "least",
        "above",
        "most",
        readable=pl.when(pl.col("problem").is_null()).then(1.0),
        term=pl.format("{}={}", "column", "term"),
    )
    suite = {
        "type": gate.not_null("readable"),
        "least": gate.greater("number", "least", or_equal=True),
        "above": gate.greater("number", "above", or_equal=False),
        "most": gate.greater("most", "number", or_equal=True),
        "vocabulary": gate.in_set("term", vocabulary),
    }
    verdicts = {}
    for test, positions in gate.failures(values, suite).items():
        for position, value in zip(positions, parsed[positions, :].to_dicts(), strict=True):
            verdicts[position] = _explain(test, value, table)
    refusals = pl.DataFrame(
        [(position, *verdict) for position, verdict in verdicts.items()],
        schema={"position": pl.UInt32, "problem": pl.String, "refusal": pl.String},
        orient="row",
    )
    return (
        parsed.drop("problem")
        .with_row_index("position")
        .join(refusals, on="position", how="left")
        .with_columns(cause=pl.coalesce("refusal", "cause"))
    )


def _explain(test: str, value: dict[str, object], table: Table) -> tuple[str, str]:
    column = table.columns[str(value["column"])]
    if test == "type":
        return str(value["problem"]), str(value["cause"])
    if test == "vocabulary":
        terms = _terms(column)
        listed = ", ".join(terms[:_LISTED_CHOICES]) + (", ..." if terms[_LISTED_CHOICES:] else "")
        near = nearest(str(value["term"]), terms)
        return f"Not one of {listed}" + (f". The nearest is {near}" if near else ""), "vocabulary"
    if column.type == "date":
        return f"The date lies {'in the future' if test == 'most' else 'before 1850'}", "range"
    if value["number"] == 0 and column.name in table.measured:
        reason = "A reading of 0 could be a hole or a spot not gauged. Give what was measured"
        return reason, "zero_reading"
    bound = {"least": "at least", "above": "more than", "most": "at most"}[test]
    return f"Out of range: {value['number']:g} must be {bound} {value[test]:g}", "range"


def _values(cells: pl.Series, judged: pl.DataFrame, column: Column) -> pl.Series:
    sound = judged.filter(pl.col("problem").is_null())
    if column.type == "flag":
        values = sound["term"] == "yes"
    elif column.type == "date":
        values = sound["number"].cast(pl.Int32).cast(pl.Date)
    else:
        values = sound["number" if is_numeric(column) else "term"].cast(column.dtype)
    return cells.replace_strict(sound["written"], values, default=None, return_dtype=values.dtype)


def _phrase_notices(judged: pl.DataFrame, name: str, sheet: str) -> list[dict[str, object]]:
    placed = judged.filter(pl.col("cause") == BY_PHRASE).sort("term", "written")
    if placed.is_empty():
        return []
    by_term = placed.group_by("term", maintain_order=True).agg(
        pl.col("written").str.strip_chars().str.head(60).unique(maintain_order=True).head(20)
    )
    listed = ". ".join(f"{term}: {'; '.join(texts)}" for term, texts in by_term.iter_rows())
    reason = "Free text was placed by its words, as the value lists. --mapping can overrule that"
    return [remark(sheet, reason, BY_PHRASE, column=name, value=listed)]
