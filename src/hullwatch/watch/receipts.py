"""Tells each sender, beside the file, what was taken and what was not."""

import hashlib
import json
import re
from dataclasses import asdict, dataclass, replace
from functools import partial
from typing import Any

from hullwatch.publish.object_store import ObjectStore
from hullwatch.steps.ingestion import Receipt, receipt_of, repeat_receipt
from hullwatch.steps.inputs import RECEIPT_SUFFIXES
from hullwatch.steps.overview import list_rejects
from hullwatch.store.database import Database
from hullwatch.watch import outbox
from hullwatch.watch.inboxes import Inbox
from hullwatch.watch.service import Service, Stages

MAX_LISTED = 1000
_MAX_NAME_BYTES = 230
_UNSAFE = re.compile(r"[\\:\x00-\x1f\x7f]|^/|(?<=/)/|(?<![^/])\.\.(?![^/])")
_SAYINGS = {
    "stored": "Taken.",
    "refused": "NOT TAKEN: {reason}",
    "already held": "The same content was taken before. Nothing has changed.",
    "withdrawn": "NOT TAKEN: this content was withdrawn.",
    "superseded": "NOT TAKEN: a later file has replaced this content.",
}
# A receipt is due whenever the file's state is not the one last told.
_DUE = """
    SELECT key, version, a.sha256, refusal, file_id, origin, retired_as,
           concat(file_id, ' ', retired_as) AS state
    FROM arrivals a LEFT JOIN (
        FROM files QUALIFY file_id = max(file_id) OVER (PARTITION BY sha256)
    ) f ON f.sha256 = a.sha256
    WHERE inbox = ? AND told IS DISTINCT FROM state ORDER BY key"""


@dataclass(frozen=True)
class _Due:
    key: str
    version: str
    state: str
    content: dict[str, Any]


def send_receipts(service: Service, inbox: Inbox, stages: Stages) -> None:
    with service.workspace.read() as db:
        due = [_draw_up(db, inbox, *row) for row in db.execute(_DUE, inbox.name)]
    if not due:
        return
    with service.workspace.write() as db, db.transaction():
        for receipt in due:
            _note_rejection(db, inbox, receipt)
    sent = [r for r in due if stages.run_unseen(f"receipt for {r.key}", partial(_send, inbox, r))]
    with service.workspace.write() as db, db.transaction():
        for receipt in sent:
            sql = "UPDATE arrivals SET told = ? WHERE inbox = ? AND key = ?"
            db.execute(sql, receipt.state, inbox.name, receipt.key)


def write_receipt(store: ObjectStore, key: str, lines: list[str], content: dict[str, Any]) -> None:
    text = "".join(re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", line) + "\n" for line in lines)
    data = json.dumps(content, indent=1, default=str, ensure_ascii=False)
    for suffix, body in zip(RECEIPT_SUFFIXES, (text, data), strict=True):
        store.put(receipt_stem(key) + suffix, body.encode(errors="replace"))


def receipt_stem(key: str) -> str:
    """The file's own name where that is safe, and otherwise a distinct one that is."""
    folder, slash, name = _UNSAFE.sub("_", key).rpartition("/")
    safe = folder + slash + name.encode()[:_MAX_NAME_BYTES].decode(errors="ignore")
    return key if safe == key else f"{safe}-{hashlib.sha256(key.encode()).hexdigest()[:8]}"


def _draw_up(
    db: Database,
    inbox: Inbox,
    key: str,
    version: str,
    sha256: str | None,
    refusal: str | None,
    file_id: int | None,
    origin: str | None,
    retired: str | None,
    state: str,
) -> _Due:
    if file_id is None:
        receipt = Receipt(key, 0, "", "refused", 0, 0, 0, 0, 0, 0, 0, refusal or "")
        return _Due(key, version, state, asdict(receipt) | {"clean": False, "rejects": []})
    receipt = replace(receipt_of(db, file_id), file=key)
    if retired or origin != f"{inbox.name}/{key}":
        receipt = repeat_receipt(receipt, key, retired)
    rejects = list_rejects(db, file_id).drop("file").head(MAX_LISTED).to_dicts()
    return _Due(key, version, state, asdict(receipt) | {"clean": receipt.clean, "rejects": rejects})


def _note_rejection(db: Database, inbox: Inbox, receipt: _Due) -> None:
    content = receipt.content
    if not content["clean"] and content["outcome"] in ("refused", "stored"):
        origin = f"{inbox.name}/{receipt.key}"
        details = {name: value for name, value in content.items() if name != "rejects"}
        outbox.add(
            db,
            outbox.FILE_REJECTED,
            about=f"{origin} {content['sha256'] or receipt.version}",
            text=f"{origin}: {_headline(content)}",
            details=details | {"origin": origin},
        )


def _headline(content: dict[str, Any]) -> str:
    if content["outcome"] != "stored" or content["clean"]:
        return _SAYINGS[content["outcome"]].format(**content)
    counts = [(content[f"{what}s_set_aside"], what) for what in ("sheet", "row", "cell")]
    lost = ", ".join(f"{count:,} {what}(s)" for count, what in counts if count)
    taken = content["rows_stored"] or content["rows_held"]
    return f"{'TAKEN IN PART' if taken else 'NOT TAKEN'}: {lost} set aside."


def _send(inbox: Inbox, receipt: _Due) -> bool:
    content = receipt.content
    lines = [f"Hullwatch receipt for {receipt.key}", "", _headline(content)]
    if content["outcome"] != "refused":
        lines += [
            "{rows_read:,} row(s) read: {rows_stored:,} stored, {rows_held:,} already held, "
            "{rows_set_aside:,} set aside.".format(**content),
            "",
            *map(_describe_reject, content["rejects"]),
        ]
    if len(content["rejects"]) == MAX_LISTED:
        lines.append(f"Only the first {MAX_LISTED:,} are listed. `hullwatch rejects` has them all.")
    if any(reject["cause"] == "unknown_ship" for reject in content["rejects"]):
        lines.append("Rows of an unknown ship are taken by themselves once its particulars come.")
    if content["sha256"]:
        lines.append(f"SHA-256 {content['sha256']}")
    write_receipt(inbox.store, receipt.key, lines, content)
    return True


def _describe_reject(reject: dict[str, Any]) -> str:
    label = {"doubt": "Doubted", "notice": "Note"}.get(reject["scope"])
    row, value = reject["row"] and f"row {reject['row']}", reject["value"]
    place = ", ".join(
        filter(None, [reject["sheet"], row, reject["column"], value and f"'{value}'"])
    )
    parts = [label or f"{reject['scope'].capitalize()} set aside", place, reject["reason"]]
    return ": ".join(filter(None, parts))
