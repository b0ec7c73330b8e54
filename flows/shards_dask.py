"""Runs shards of ships on a Dask cluster, through prefect-dask."""

import logging
import math
import pickle
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from typing import Any
from urllib.parse import urlsplit
from uuid import uuid4

from distributed import KilledWorker
from distributed.client import FutureCancelledError
from prefect import flow, task
from prefect.cache_policies import NO_CACHE
from prefect.context import FlowRunContext, TaskRunContext
from prefect.settings import get_current_settings
from prefect_dask.client import PrefectDaskClient

from hullwatch import __version__
from hullwatch.errors import HullwatchError, StoreError
from hullwatch.publish.object_store import ObjectStore
from hullwatch.sharding import In, Out, ShardRunner

from .shards_exchange import pack, unpack, work_on_shard

CONNECT_SECONDS = 30
NO_WORKER_SECONDS = 120.0
SHARDS_PER_WORKER = 2  # one in hand, and one waiting

_LOOPBACK = ("127.0.0.1", "localhost", "::1")
_shard_task = task(name="shard", cache_policy=NO_CACHE, persist_result=False)(work_on_shard)
_log = logging.getLogger(__name__)


class DaskRunner(ShardRunner):
    """The scheduler hands a dead worker's shards to another. Only results reach the workspace."""

    def __init__(self, address: str, exchange: ObjectStore) -> None:
        self._address = address if "://" in address else f"tcp://{address}"
        self._exchange = exchange

    def divide(self, shards: Iterable[list[str]]) -> list[list[str]]:
        if not (shards := list(shards)):
            return []
        with self._connected() as client:
            wanted = SHARDS_PER_WORKER * self._count_workers(client)
        most = math.ceil(sum(map(len, shards)) / wanted)
        return [shard[at : at + most] for shard in shards for at in range(0, len(shard), most)]

    def map(self, work: Callable[[In], Out], shards: Iterable[In]) -> Iterator[Out]:
        shards = iter(shards)
        if (shard := next(shards, None)) is None:
            return
        job, packed_work = uuid4().hex, pickle.dumps(work)
        function = _shard_task if self._workers_reach_prefect() else work_on_shard
        waiting: deque[tuple[Any, str]] = deque()
        try:
            with self._connected() as client:
                while shard is not None or waiting:
                    most = SHARDS_PER_WORKER * self._count_workers(client)
                    if shard is not None and len(waiting) < most:
                        folder = f"{job}/{uuid4().hex}"
                        packed = pack(shard, self._exchange, folder)
                        given = (__version__, packed_work, packed, self._exchange, folder)
                        with _portable_context():
                            future = client.submit(function, *given, key=f"hullwatch-{uuid4().hex}")
                        waiting.append((future, folder))
                        shard = next(shards, None)
                    elif (done := _result_if_ready(waiting[0][0])) is not None:
                        result = unpack(done, self._exchange)
                        future, folder = waiting.popleft()
                        future.release()
                        self._clear(folder)
                        yield result
        finally:
            self._clear(job)

    @contextmanager
    def _connected(self) -> Iterator[Any]:
        try:
            with PrefectDaskClient(  # type: ignore[no-untyped-call]
                self._address, timeout=CONNECT_SECONDS, set_as_default=False
            ) as client:
                yield client
        except KilledWorker:
            raise HullwatchError(
                "Several Dask workers died on the same shard. Give each at least 2 GB of memory."
            ) from None
        except (OSError, FutureCancelledError) as error:
            raise HullwatchError(
                f"No Dask scheduler answers at {self._address} ({type(error).__name__}). "
                "Start it, or give --scheduler none."
            ) from None

    def _count_workers(self, client: Any) -> int:
        deadline = time.monotonic() + NO_WORKER_SECONDS
        while not (workers := client.nthreads()):
            if time.monotonic() > deadline:
                raise HullwatchError(
                    f"The Dask scheduler at {self._address} has had no worker "
                    f"for {NO_WORKER_SECONDS:g} s."
                )
            time.sleep(0.5)
        return len(workers)

    def _workers_reach_prefect(self) -> bool:
        """Only then can a shard be a task of the flow that is running."""
        api_url = get_current_settings().api.url
        if not api_url or not FlowRunContext.get():
            return False
        is_local = urlsplit(self._address).hostname in _LOOPBACK
        return is_local or urlsplit(api_url).hostname not in _LOOPBACK

    def _clear(self, folder: str) -> None:
        try:
            self._exchange.remove(folder)
        except StoreError as error:
            _log.warning("%s", error)


@flow(name="hullwatch-shards", persist_result=False)
def _stand_in() -> None:
    """Never run. See `_portable_context`."""


@contextmanager
def _portable_context() -> Iterator[None]:
    """Prefect sends the calling flow and task along, and ours hold what cannot be pickled."""
    with ExitStack() as stack:
        if in_flow := FlowRunContext.get():
            stack.enter_context(in_flow.model_copy(update={"flow": _stand_in, "parameters": {}}))
        if in_task := TaskRunContext.get():
            stack.enter_context(in_task.model_copy(update={"task": _shard_task, "parameters": {}}))
        yield


def _result_if_ready(future: Any) -> bytes | None:
    try:
        return bytes(future.result(timeout=2))
    except TimeoutError:
        if future.status == "error":
            raise
        return None
