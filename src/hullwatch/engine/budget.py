"""Bounds on the work that one edition may ask for, so that a draft cannot exhaust the machine."""

from hullwatch.errors import RuleError


class Budget:
    def __init__(self, limit: int, complaint: str) -> None:
        self._left, self._complaint = limit, complaint

    def spend(self, amount: int, where: str) -> None:
        self._left -= amount
        if self._left < 0:
            raise RuleError(f"{where}: {self._complaint}")
