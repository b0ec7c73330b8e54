"""What the pipeline's commands say when they end, and the exit status they give."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, fields

import polars as pl
import typer

from hullwatch.engine.model import STATUSES
from hullwatch.errors import HullwatchError
from hullwatch.steps.ingestion import Receipt
from hullwatch.steps.overview import list_rejects
from hullwatch.steps.review import as_records
from hullwatch.store.database import Database

from .options import Format, Status
from .output import print_csv, print_json, print_records, say, warn

FINDING_MATCHED = 1
SET_ASIDE = 3
REJECTS_SHOWN = 15
RECEIPTS_SHOWN = 12

_RECEIPT_COLUMNS = [field.name for field in fields(Receipt)]
_RECEIPT_SHOWN = (
    "file",
    "outcome",
    "rows_read",
    "rows_stored",
    "rows_held",
    "rows_set_aside",
    "cells_set_aside",
)
_FINDING_SHOWN = ("ship", "check", "subject", "status", "required", "actual", "unit", "remark")


def print_receipts(receipts: Sequence[Receipt], output: Format) -> None:
    listed = receipts
    if output == Format.table and len(receipts) > RECEIPTS_SHOWN:
        listed = [receipt for receipt in receipts if not receipt.clean]
        read, stored, held, aside = (
            sum(getattr(receipt, name) for receipt in receipts) for name in _RECEIPT_SHOWN[2:6]
        )
        say(
            f"{len(receipts)} files, {read:,} rows read: "
            f"{stored:,} stored, {held:,} already held, {aside:,} set aside."
        )
    if listed:
        print_records([asdict(r) for r in listed], output, _RECEIPT_COLUMNS, _RECEIPT_SHOWN)


def warn_of_rejects(db: Database, receipts: Sequence[Receipt], *, stored: bool = True) -> None:
    for receipt in receipts:
        if receipt.outcome in ("withdrawn", "superseded"):
            warn(f"{receipt.file} was {receipt.outcome}. Only `ingest --again` takes it back.")
    rejects = pl.concat(list_rejects(db, receipt.file_id) for receipt in receipts)
    rejects = rejects.sort(~pl.col("scope").is_in(["file", "sheet"]), maintain_order=True)
    limit, is_notice = REJECTS_SHOWN if stored else 200, pl.col("scope") == "notice"
    shown = pl.concat(
        [rejects.filter(~is_notice).head(limit), rejects.filter(is_notice).head(limit)]
    )
    for reject in shown.iter_rows(named=True):
        row = reject["row"] and f"row {reject['row']}"
        place = ", ".join(filter(None, [reject["file"], reject["sheet"], row, reject["column"]]))
        value = f" '{reject['value'][:60]}'" if reject["value"] else ""
        label = {"doubt": "Doubted", "notice": "Note"}.get(reject["scope"])
        label = label or f"{reject['scope'].capitalize()} set aside"
        warn(f"{label}: {place}{value}: {reject['reason'].removeprefix(reject['file'] + ': ')}")
    if more := rejects.height - shown.height:
        first = "" if stored else "`hullwatch ingest`, then "
        warn(f"... and {more:,} more. {first}`hullwatch rejects --notices` lists them all.")


def require_usable(receipts: Sequence[Receipt]) -> None:
    if not any(receipt.usable for receipt in receipts):
        raise HullwatchError("Nothing usable was found.")


def print_findings(findings: pl.DataFrame, output: Format) -> None:
    if output == Format.json:
        print_json(as_records(findings))
        return
    if output == Format.csv:
        print_csv(findings.with_columns(pl.col("missing", "notes").str.replace_all("\n", "; ")))
        return
    # Failures first: a long table is cut short.
    records = as_records(
        findings.sort(pl.col("status").cast(pl.Enum(STATUSES)), maintain_order=True)
    )
    for record in records:
        remarks = [
            record[name] for name in ("force", "basis") if record[name] not in ("class", "binding")
        ]
        remarks += [f"needs {', '.join(record['missing'])}"] if record["missing"] else []
        record["remark"] = "; ".join(remarks)
        for name in ("required", "actual"):
            if record[name] is not None and record["required"] is not None:
                # Short figures, unless that would make a shortfall look like a tie.
                close = 0 < abs(record["margin"] or 0) < abs(record["required"]) * 1e-3
                record[name] = record[name] if close else float(f"{record[name]:.5g}")
    one_ship = findings["ship"].n_unique() == 1
    if one_ship:
        say(f"Ship {findings['ship'][0]}", "bold")
    print_records(records, output, _FINDING_SHOWN[one_ship:], empty="No findings match.")
    if records:
        say(describe_counts(dict(findings["status"].value_counts().rows())))


def describe_counts(counts: Mapping[str, int]) -> str:
    order = (Status.FAIL, Status.MONITOR, Status.REFER, Status.NOT_ASSESSED, Status.PASS)
    return ", ".join(f"{counts.get(s, 0):,} {s.replace('_', ' ')}" for s in order) + "."


def finish(
    receipts: Sequence[Receipt] = (),
    present: Sequence[str] = (),
    fail_on: Sequence[Status] | None = None,
) -> None:
    """`present` holds the statuses that some finding has."""
    if set(present) & set(fail_on or ()):
        raise typer.Exit(FINDING_MATCHED)
    if not all(receipt.clean for receipt in receipts):
        raise typer.Exit(SET_ASIDE)
