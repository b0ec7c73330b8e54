"""What `serve` takes from a workspace's hullwatch.toml."""

import os
import re
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from hullwatch.config import CONFIG_FILE, read_section
from hullwatch.errors import HullwatchError
from hullwatch.intake.options import ReadOptions

_READING = dict.fromkeys(("date_order", "decimal", "encoding", "mapping"), str)
_CHOICES = {"date_order": ("dmy", "mdy"), "decimal": ("point", "comma")}
_INBOX = {"bucket": str, "queue_url": str, "settle_seconds": float, "list_seconds": float}
_SERVE = {"store": str, "port": int, "webhook_url": str}
_SCHEDULES = {"timezone": str, "sweep": str, "report": str, "drafts": str, "impact": list}
_STUDY = {"name": str, "cron": str, "from": str, "to": str, "amend": str, "all_ships": bool}


@dataclass(frozen=True)
class ScheduledStudy:
    name: str
    cron: str
    before: str | None
    after: str | None
    amend: Path | None
    all_ships: bool


@dataclass(frozen=True)
class Schedules:
    """Cron expressions. An empty one switches its schedule off."""

    timezone: str = "UTC"
    sweep: str = "*/5 * * * *"
    report: str = "0 5 * * *"
    drafts: str = "0 4 * * 1"
    impact: tuple[ScheduledStudy, ...] = ()


@dataclass(frozen=True)
class WatchSettings:
    store: str | None = None
    bucket: str | None = None
    queue_url: str | None = None
    settle_seconds: float = 2.0
    list_seconds: float | None = None
    port: int | None = None
    reading: ReadOptions = field(default_factory=ReadOptions)
    schedules: Schedules = field(default_factory=Schedules)
    webhook_url: str | None = field(default=None, repr=False)  # a credential


def load_settings(folder: Path, **overrides: str | int | None) -> WatchSettings:
    """`overrides` come from the command line and go before the file."""
    path = folder / CONFIG_FILE
    inbox = read_section(folder, "inbox", _INBOX | _READING)
    reading = _reading(path, {name: inbox.pop(name) for name in _READING if name in inbox})
    given = overrides | {"webhook_url": os.environ.get("HULLWATCH_WEBHOOK_URL")}
    values = inbox | read_section(folder, "serve", _SERVE)
    if values.get("store") and "://" not in values["store"]:
        values["store"] = str(folder / values["store"])
    values |= {name: value for name, value in given.items() if value not in (None, "")}
    settings = WatchSettings(**values, reading=reading, schedules=_schedules(path))
    _check(settings, folder)
    return settings


def _reading(path: Path, given: dict[str, Any]) -> ReadOptions:
    for name, choices in _CHOICES.items():
        if given.get(name, choices[0]) not in choices:
            raise HullwatchError(f"{path}: [inbox] {name} must be {' or '.join(choices)}")
    if "mapping" in given:
        given["mapping"] = str(path.parent / given["mapping"])
        if not Path(given["mapping"]).is_file():
            raise HullwatchError(f"{path}: [inbox] there is no mapping file {given['mapping']}")
    return ReadOptions(**given)


def _schedules(path: Path) -> Schedules:
    given = read_section(path.parent, "schedules", _SCHEDULES)
    studies = tuple(_study(path, entry) for entry in given.pop("impact", []))
    if len({study.name for study in studies}) < len(studies):
        raise HullwatchError(f"{path}: two [[schedules.impact]] entries have the same name")
    schedules = replace(Schedules(**given), impact=studies)
    try:
        ZoneInfo(schedules.timezone)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise HullwatchError(
            f"{path}: [schedules] '{schedules.timezone}' is not a time zone such as Asia/Seoul"
        ) from None
    return schedules


def _study(path: Path, entry: Any) -> ScheduledStudy:
    place = f"{path}: [[schedules.impact]]"
    for name, value in entry.items() if isinstance(entry, dict) else [(entry, None)]:
        if type(value) is not _STUDY.get(str(name)):
            raise HullwatchError(f"{place} cannot take '{name}' so; it has {', '.join(_STUDY)}")
    if not re.fullmatch(r"[a-z0-9][a-z0-9-]*", entry.get("name", "")) or not entry.get("cron"):
        raise HullwatchError(f"{place} needs a cron, and a name of a-z, 0-9 and hyphens")
    if "amend" not in entry and not ("from" in entry and "to" in entry):
        raise HullwatchError(f"{place} '{entry['name']}' needs from and to, or amend")
    amend = path.parent / entry["amend"] if "amend" in entry else None
    editions = entry.get("from"), entry.get("to")
    return ScheduledStudy(
        entry["name"], entry["cron"], *editions, amend, entry.get("all_ships", False)
    )


def _check(settings: WatchSettings, folder: Path) -> None:
    if settings.bucket and not settings.bucket.startswith("s3://"):
        raise HullwatchError("Write the bucket to watch as s3://bucket/prefix")
    if settings.queue_url and not settings.bucket:
        raise HullwatchError("A queue only tells of a bucket: name the bucket to watch as well")
    if settings.webhook_url and not _is_web_address(settings.webhook_url):
        raise HullwatchError("The webhook's address must start with https:// or http://")
    if not 0 <= (settings.port or 0) < 2**16:
        raise HullwatchError(f"{settings.port} is not a port")
    if not settings.settle_seconds >= 0 or not (settings.list_seconds or 1) > 0:
        raise HullwatchError("[inbox] settle_seconds and list_seconds must not be negative")
    store = settings.store or ""
    store = store if "://" in store or not store else str(Path(store).resolve())
    for inbox in filter(None, [settings.bucket, str((folder / "inbox").resolve())]):
        if f"{store}/".startswith(f"{inbox.rstrip('/')}/"):
            raise HullwatchError(f"Reports in {store} would be read as input: it lies in {inbox}")


def _is_web_address(url: str) -> bool:
    try:
        parts = urlsplit(url)
    except ValueError:
        return False
    return parts.scheme in ("http", "https") and bool(parts.hostname)
