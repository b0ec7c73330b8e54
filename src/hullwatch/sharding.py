"""Where the work on groups of ships is done: in this process, or by a cluster's workers."""

from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

In = TypeVar("In")
Out = TypeVar("Out")


class ShardRunner:
    """Runs each shard in this process, one after another. A cluster's runner overrides both."""

    def divide(self, shards: Iterable[list[str]]) -> list[list[str]]:
        """Groups of ships that fit in memory, divided further if that keeps more workers busy."""
        return list(shards)

    def map(self, work: Callable[[In], Out], shards: Iterable[In]) -> Iterator[Out]:
        """The results in order. `work` must be fit to pickle, and harmless to do twice."""
        return map(work, shards)
