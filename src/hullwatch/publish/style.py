"""The templates and branding that reports are set with."""

import base64
import json
from collections.abc import Mapping
from dataclasses import dataclass
from importlib.resources import files
from pathlib import Path

from hullwatch.config import CONFIG_FILE, read_section
from hullwatch.engine.model import hash_files
from hullwatch.errors import HullwatchError

PACKAGED = "default/"  # an override reaches the template it replaces under this prefix
MAX_LOGO_BYTES = 500_000  # it is copied into every page

_SETTINGS = {"company": str, "logo": str, "pdf": bool}
_TEMPLATE_SUFFIXES = (".html", ".css", ".js", ".typ")
_LOGO_TYPES = {".png": "png", ".jpg": "jpeg", ".jpeg": "jpeg", ".svg": "svg+xml"}


@dataclass(frozen=True)
class Style:
    """Plain data, so that it can be sent to another machine."""

    templates: Mapping[str, str]
    company: str = ""
    logo: str = ""  # a data: address
    pdf: bool | None = None  # None: by the size of the fleet

    @property
    def sha256(self) -> str:
        return hash_files({**self.templates, "": json.dumps([self.company, self.logo])})


def load_style(workspace_folder: Path | None = None) -> Style:
    """The packaged templates, under the workspace's own and its [report] settings."""
    packaged = _read_templates(Path(str(files("hullwatch.reports"))))
    templates = packaged | {PACKAGED + name: text for name, text in packaged.items()}
    if workspace_folder is None:
        return Style(templates)
    settings = read_section(workspace_folder, "report", _SETTINGS)
    return Style(
        templates | _read_templates(workspace_folder / "templates"),
        settings.get("company", ""),
        _read_logo(workspace_folder / settings["logo"]) if settings.get("logo") else "",
        settings.get("pdf"),
    )


def _read_templates(folder: Path) -> dict[str, str]:
    templates = {}
    for path in sorted(folder.glob("*")):
        if path.suffix in _TEMPLATE_SUFFIXES:
            try:
                templates[path.name] = path.read_text("utf-8-sig")
            except (OSError, UnicodeDecodeError) as error:
                raise HullwatchError(f"Cannot read the template {path}: {error}") from None
    return templates


def _read_logo(path: Path) -> str:
    about = f"The logo {path}, named in {CONFIG_FILE},"
    if path.suffix.lower() not in _LOGO_TYPES:
        raise HullwatchError(f"{about} must be a PNG, JPEG or SVG file")
    try:
        content = path.read_bytes()
    except OSError as error:
        raise HullwatchError(f"{about} cannot be read: {error.strerror}") from None
    if len(content) > MAX_LOGO_BYTES:
        raise HullwatchError(f"{about} is over {MAX_LOGO_BYTES // 1000} kB. Use a smaller one.")
    kind = _LOGO_TYPES[path.suffix.lower()]
    return f"data:image/{kind};base64,{base64.b64encode(content).decode()}"
