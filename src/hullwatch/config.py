"""Reads the sections of a workspace's hullwatch.toml."""

import tomllib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from hullwatch.documents import suggestion
from hullwatch.errors import HullwatchError

CONFIG_FILE = "hullwatch.toml"

_KINDS = {
    str: "text in quotes",
    bool: "true or false",
    int: "a whole number",
    float: "a number",
    list: "a list",
    dict: "a table",
}


def read_section(folder: Path, section: str, kinds: Mapping[str, type]) -> dict[str, Any]:
    """The settings given in one section. `kinds` names those allowed, with their types."""
    path = folder / CONFIG_FILE
    try:
        settings = tomllib.loads(path.read_text("utf-8-sig")).get(section, {})
    except FileNotFoundError:
        return {}
    except (OSError, UnicodeDecodeError, tomllib.TOMLDecodeError) as error:
        raise HullwatchError(f"Cannot read {path}: {error}") from None
    if not isinstance(settings, dict):
        raise HullwatchError(f"{path}: write {section} as a section, [{section}]")
    for name, value in settings.items():
        if name not in kinds:
            hint = suggestion(name, list(kinds)) or f"; there are {', '.join(kinds)}"
            raise HullwatchError(f"{path}: [{section}] has no setting '{name}'{hint}")
        if type(value) is not kinds[name] and (type(value), kinds[name]) != (int, float):
            raise HullwatchError(f"{path}: [{section}] {name} must be {_KINDS[kinds[name]]}")
    return settings
