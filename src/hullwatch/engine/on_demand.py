"""A mapping whose values are made when first asked for."""

from collections.abc import Callable, Collection, Iterator, Mapping
from threading import RLock
from typing import TypeVar

_Key = TypeVar("_Key")
_Value = TypeVar("_Value")

# Loaded editions are shared between threads, and making one value may make others.
_MAKING = RLock()


class OnDemand(Mapping[_Key, _Value]):
    def __init__(self, keys: Collection[_Key], make: Callable[[_Key], _Value]) -> None:
        self._keys, self._make = keys, make
        self._made: dict[_Key, _Value] = {}

    def __getitem__(self, key: _Key) -> _Value:
        if key not in self._made:
            if key not in self._keys:
                raise KeyError(key)
            with _MAKING:
                if key not in self._made:
                    self._made[key] = self._make(key)
        return self._made[key]

    def __contains__(self, key: object) -> bool:
        return key in self._keys

    def __iter__(self) -> Iterator[_Key]:
        return iter(self._keys)

    def __len__(self) -> int:
        return len(self._keys)
