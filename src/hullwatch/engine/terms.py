"""Formulas with their names resolved and their types checked: one graph for an edition."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from hullwatch.engine.model import Check


@dataclass(eq=False, slots=True)
class Term:
    """One operation, giving a value of `type` for each row of `subject`.

    `type` is number, flag, text, date, series, or "none" for refer() and missing(). `detail` is
    what the operation needs beside its arguments: a literal, a Column, a Quantity, a table.
    """

    op: str
    subject: str
    type: str
    args: tuple["Term", ...] = ()
    detail: Any = None
    notes: tuple["BoundNote", ...] = ()
    depth: int = 0

    def __post_init__(self) -> None:
        self.depth = 1 + max((arg.depth for arg in self.args), default=0)

    @property
    def origin(self) -> "Term":
        """The term itself, or the one of another table that it merely carries over."""
        return self.args[0].origin if self.op == "carry" else self


@dataclass(frozen=True)
class BoundNote:
    text: str
    when: Term | None


@dataclass(eq=False)
class BoundCheck:
    check: Check
    applies: Term | None
    met: Term
    actual: Term | None = None
    required: Term | None = None
    refer_if: Term | None = None
    fail_if: Term | None = None
    monitor_if: Term | None = None
    show: Sequence[Term] = ()
    citations: Sequence[Term] = ()
    per: Sequence[Term] = ()
    notes: Sequence[BoundNote] = field(default_factory=tuple)

    def deciding_terms(self) -> list[Term]:
        terms = (self.met, self.refer_if, self.fail_if, self.monitor_if, self.applies)
        return [term for term in terms if term is not None]


def reach(roots: Sequence[Term]) -> Iterator[Term]:
    """Every term that the roots depend on, each once."""
    seen, pending = set(roots), list(dict.fromkeys(roots))
    while pending:
        term = pending.pop()
        yield term
        fresh = [arg for arg in dict.fromkeys(term.args) if arg not in seen]
        seen.update(fresh)
        pending += fresh
