"""What a study asks: the rules before and after, and of which ships."""

import json
import math
from dataclasses import asdict, dataclass
from datetime import date
from pathlib import Path
from typing import Self

from hullwatch.documents import suggestion
from hullwatch.engine.binding import BoundEdition
from hullwatch.engine.library import RuleLibrary
from hullwatch.errors import HullwatchError

DEFAULT_SWEEP_STEPS = 11
MAX_SWEEP_STEPS = 101


@dataclass(frozen=True)
class Sweep:
    constant: str
    values: tuple[float, ...]


@dataclass(frozen=True)
class Question:
    title: str
    before: str
    after: str
    draft: str | None = None  # its name among the library's files; laid over `after`
    all_ships: bool = False
    as_of: date | None = None
    sweep: Sweep | None = None  # of a constant of the rules after

    @property
    def draft_name(self) -> str | None:
        return self.draft and self.draft.partition("/")[2]

    def to_json(self) -> str:
        return json.dumps(asdict(self), default=str)

    @classmethod
    def from_json(cls, text: str) -> Self:
        fields = json.loads(text)
        day, sweep = fields.pop("as_of"), fields.pop("sweep")
        sweep = sweep and Sweep(sweep["constant"], tuple(sweep["values"]))
        return cls(**fields, as_of=day and date.fromisoformat(day), sweep=sweep)

    def load(self, library: RuleLibrary, profile: str | None = None) -> list[BoundEdition]:
        """The rules before and after, both under the wastage profile."""
        file = f"profiles/{profile}.yaml"
        overlays = [file] if profile and library.files.exists(file) else []
        drafts = [self.draft] if self.draft else []
        return [library.load(self.before, overlays), library.load(self.after, overlays + drafts)]


def ask(
    library: RuleLibrary,
    before: str | None = None,
    after: str | None = None,
    amend: Path | None = None,
    *,
    all_ships: bool = False,
    as_of: date | None = None,
    sweep: str | None = None,
) -> Question:
    """Settles the editions, and loads them so that a faulty draft is refused before any work."""
    draft = library.amendment(amend) if amend else None
    if draft and after and after != draft.amends:
        raise HullwatchError(f"{amend} amends {draft.amends}, not {after}")
    if draft:
        before, after = before or draft.amends, draft.amends
    elif sweep:
        after = after or before
    if not (before and after):
        raise HullwatchError(
            "Say what changes: --from EDITION --to EDITION, or --amend FILE. "
            "`hullwatch rules list` names the editions."
        )
    varied = parse_sweep(sweep) if sweep else None
    title = draft.title if draft else f"From {before} to {after}"
    if varied and not draft and before == after:
        title = f"Sweep of {varied.constant}"
    file = draft.file if draft else None
    question = Question(title, before, after, file, all_ships, as_of, varied)
    constants = question.load(library)[1].edition.constants
    numbers = [name for name, constant in constants.items() if isinstance(constant.value, float)]
    if varied and varied.constant not in numbers:
        raise HullwatchError(
            f"{after} has no numeric constant '{varied.constant}'"
            f"{suggestion(varied.constant, numbers)}. "
            f"`hullwatch rules constants {after}` lists them."
        )
    return question


def parse_sweep(text: str) -> Sweep:
    """NAME=START:STOP[:STEPS], both ends included, or NAME=A,B,C."""
    name, _, span = text.partition("=")
    try:
        values = _spaced(*span.split(":", 2)) if ":" in span else list(map(float, span.split(",")))
    except ValueError:
        values = []
    if not 0 < len(values) <= MAX_SWEEP_STEPS or not all(map(math.isfinite, values)):
        raise HullwatchError(
            f"Cannot read the sweep '{text[:80]}'. Write NAME=START:STOP:STEPS, with 2 to "
            f"{MAX_SWEEP_STEPS} steps, or NAME=A,B,C."
        )
    return Sweep(name.strip(), tuple(sorted(set(values))))


def _spaced(start: str, stop: str, steps: str = str(DEFAULT_SWEEP_STEPS)) -> list[float]:
    low, high, count = float(start), float(stop), int(steps)
    if not 2 <= count <= MAX_SWEEP_STEPS:
        return []
    return [float(f"{low + (high - low) * step / (count - 1):.12g}") for step in range(count)]
