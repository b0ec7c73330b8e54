"""The mapping file, in which a user describes a layout or language that is not known."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import yaml

from hullwatch.errors import InputError
from hullwatch.intake import units
from hullwatch.intake.options import ReadOptions
from hullwatch.intake.spelling import nearest, squash
from hullwatch.schema import load_schemas

IGNORE = "ignore"
_OPTIONS = ("table", "date_order", "decimal", "encoding", "ship", "survey_date")
_KEYS = (*_OPTIONS, "sheets", "header_row", "columns", "values", "constants")
_CHOICES = {"date_order": ("dmy", "mdy"), "decimal": ("point", "comma")}


@dataclass(frozen=True)
class Settings:
    """The options and the mapping file together. Headers and values are squashed."""

    options: ReadOptions = field(default_factory=ReadOptions)
    sheets: tuple[str, ...] = ()
    header_row: int | None = None
    columns: Mapping[str, tuple[str, str | None]] = field(default_factory=dict)  # name and unit
    values: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    constants: Mapping[str, str] = field(default_factory=dict)


def load_settings(options: ReadOptions) -> Settings:
    settings = Settings(options)
    if options.mapping:
        try:
            text = Path(options.mapping).read_text(encoding="utf-8-sig")
            settings = _parse(yaml.load(text, Loader=yaml.BaseLoader), options)
        except (OSError, ValueError, yaml.YAMLError) as error:
            cause = error.strerror if isinstance(error, OSError) else " ".join(str(error).split())
            raise InputError(f"mapping file {options.mapping}: {cause}") from None
    for name, choices in (_CHOICES | {"table": tuple(load_schemas())}).items():
        given = getattr(settings.options, name)
        if given is not None and given not in choices:
            hint = nearest(given, choices) or " or ".join(choices[:8])
            raise InputError(f"--{name.replace('_', '-')} {given} is not known. Try {hint}")
    return settings


def _parse(document: Any, options: ReadOptions) -> Settings:
    for key in _pairs(document, "the file"):
        if key not in _KEYS:
            raise ValueError(f"unknown key {key}. The keys are {', '.join(_KEYS)}")
    stated: dict[str, Any] = {
        name: _text(document[name], name)
        for name in _OPTIONS
        if name in document and getattr(options, name) is None
    }
    header_row = _text(document.get("header_row", ""), "header_row")
    if header_row and not header_row.isdecimal():
        raise ValueError("header_row must be a row number")
    sheets = document.get("sheets", [])
    columns, values, constants = (
        _pairs(document.get(key, {}), key) for key in ("columns", "values", "constants")
    )
    return Settings(
        replace(options, **stated),
        tuple(_text(s, "sheets") for s in (sheets if isinstance(sheets, list) else [sheets])),
        int(header_row) if header_row else None,
        {squash(header): _target(header, target) for header, target in columns.items()},
        {
            _column(name): {squash(k): _text(v, k) for k, v in _pairs(spelled, name).items()}
            for name, spelled in values.items()
        },
        {_column(name): _text(value, name) for name, value in constants.items()},
    )


def _target(header: str, target: Any) -> tuple[str, str | None]:
    if isinstance(target, str):
        return (IGNORE if target == IGNORE else _column(target)), None
    if set(_pairs(target, header)) != {"column", "unit"}:
        raise ValueError(f"{header} needs a column's name, or both `column` and `unit`")
    name, unit = _column(_text(target["column"], header)), _text(target["unit"], header)
    if units.factor(unit, name) is None:
        raise ValueError(f"the unit {unit} does not fit {name}")
    return name, unit


def _column(name: str) -> str:
    known = {column for table in load_schemas().values() for column in table.columns}
    if name not in known:
        hint = nearest(name, known)
        raise ValueError(f"no table has a column {name}" + (f". Try {hint}" if hint else ""))
    return name


def _pairs(node: Any, where: str) -> dict[str, Any]:
    if not isinstance(node, dict):
        raise ValueError(f"{where} must hold lines of the form `name: value`")
    return node


def _text(node: Any, where: str) -> str:
    if not isinstance(node, str):
        raise ValueError(f"{where} must be a single value")
    return node
