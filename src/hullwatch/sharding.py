"""Where the work on groups of ships is done: in this process, or by a cluster's workers."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from itertools import islice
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
        waiting = iter(shards)
        first = list(islice(waiting, 2))
        if len(first) < 2:
            yield from map(work, first)
            return
        # One shard is worked on while the caller stores the last and reads the next.
        with ThreadPoolExecutor(max_workers=1) as beside:
            running = deque(beside.submit(work, shard) for shard in first)
            first.clear()
            while running:
                yield running.popleft().result()
                running.extend(beside.submit(work, shard) for shard in islice(waiting, 1))
