"""Typed Python functions that rules call by name, for what a formula cannot say.

Mark one with `@procedure` in any module of this package. Arguments are `float`, `str`, `bool` or,
from `series(...)`, a `Sequence` of one of those (passed as a tuple). It is called once for each
distinct set of arguments and never with an unknown one. It returns a `float`, or raises `Refer`
or `Missing`.
"""

import importlib
import inspect
import pkgutil
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, TypeVar, get_origin, get_type_hints

_Function = TypeVar("_Function", bound=Callable[..., Any])
_TYPES: Mapping[Any, str] = {float: "number", int: "number", str: "text", bool: "flag"}


class Refer(Exception):
    """The procedure has no answer for these inputs. The message is shown with the finding."""


class Missing(Exception):
    """A series lacks rows that the answer needs. The message names them as a missing input."""


@dataclass(frozen=True)
class Procedure:
    name: str
    function: Callable[..., Any]
    argument_types: tuple[str, ...]
    result_type: str


_REGISTERED: dict[str, Procedure] = {}


def procedure(function: _Function) -> _Function:
    hints = get_type_hints(function)
    arguments = [hints[name] for name in inspect.signature(function).parameters]
    types = tuple("series" if get_origin(hint) else _TYPES[hint] for hint in arguments)
    name = function.__name__
    _REGISTERED[name] = Procedure(name, function, types, _TYPES.get(hints["return"], "number"))
    return function


@cache
def all_procedures() -> Mapping[str, Procedure]:
    for module in pkgutil.iter_modules(__path__):
        importlib.import_module(f"{__name__}.{module.name}")
    return _REGISTERED
