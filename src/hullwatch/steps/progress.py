"""How a step says where it is: what it is doing, how much is done, and out of how much."""

from collections.abc import Callable

Progress = Callable[[str, int, int], None]


def silent(doing: str, done: int, total: int) -> None:
    """For callers that show no progress."""
