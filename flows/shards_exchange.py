"""What passes between the process that holds the workspace and the workers.

Tables go through the object store, as Parquet. What holds them together is pickled and goes over
Dask's own connection, so that nothing read from a bucket is ever unpickled.
"""

import io
import pickle
import threading
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Any
from uuid import uuid4

import polars as pl

from hullwatch import __version__
from hullwatch.errors import HullwatchError, StoreError
from hullwatch.publish.object_store import ObjectStore

# A shard is sized to fill a process's memory, and polars uses every core for it.
_ONE_AT_A_TIME = threading.Lock()


def pack(value: object, store: ObjectStore, folder: str) -> bytes:
    class Packer(pickle.Pickler):
        def persistent_id(self, item: object) -> str | None:
            if not isinstance(item, pl.DataFrame):
                return None
            key, content = f"{folder}/{uuid4().hex}.parquet", io.BytesIO()
            item.write_parquet(content, compression="lz4", statistics=False)
            store.put(key, content.getvalue())
            return key

    packed = io.BytesIO()
    Packer(packed).dump(value)
    return packed.getvalue()


def unpack(packed: bytes, store: ObjectStore) -> Any:
    class Unpacker(pickle.Unpickler):
        def persistent_load(self, key: str) -> pl.DataFrame:
            if (content := store.get(key)) is None:
                raise StoreError(
                    f"{store.address(key)} is missing. Every worker must reach the same bucket, "
                    "or the same folder under the same path"
                )
            return pl.read_parquet(content).rechunk()

    return Unpacker(io.BytesIO(packed)).load()


def work_on_shard(
    version: str, work: bytes, shard: bytes, store: ObjectStore, folder: str
) -> bytes:
    """Runs on a worker. Each attempt writes under new keys, so a killed one spoils nothing."""
    if version != __version__:
        raise HullwatchError(f"A Dask worker has Hullwatch {__version__}, not {version}")
    with _ONE_AT_A_TIME:
        try:
            result = _loaded(work)(unpack(shard, store))
            return pack(list(result) if isinstance(result, Iterator) else result, store, folder)
        except pl.exceptions.PanicException as panic:  # it would end the worker
            raise RuntimeError(str(panic)) from None


@lru_cache(maxsize=1)
def _loaded(work: bytes) -> Callable[[Any], Any]:
    """Kept, so that a worker loads the rules once for all its shards."""
    return pickle.loads(work)  # type: ignore[no-any-return]
