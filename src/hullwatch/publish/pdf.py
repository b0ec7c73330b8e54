"""Sets a report as a PDF with Typst. The report goes in as JSON, so no text becomes markup."""

import json
import logging
import unicodedata
from dataclasses import fields, is_dataclass
from datetime import UTC, datetime
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import TYPE_CHECKING, Any

from hullwatch.errors import HullwatchError
from hullwatch.publish.document import DISCLAIMER, TONE_MARKS, Fold, Report
from hullwatch.publish.style import Style

if TYPE_CHECKING:
    import typst

_CJK_FONT = "Noto Sans CJK (the Debian package fonts-noto-cjk)"
_CJK_SCRIPTS = ("CJK", "HANGUL", "HIRAGANA", "KATAKANA")
_LAST_LATIN = "\u024f"

_log = logging.getLogger(__name__)


def render_pdf(report: Report, style: Style, made_at: datetime) -> bytes:
    """`made_at` (UTC) dates the file, so that the same run gives the same bytes."""
    import typst

    content = {
        "report": _plain(report),
        "company": style.company,
        "logo": style.logo,
        "marks": TONE_MARKS,
        "disclaimer": DISCLAIMER,
    }
    data = json.dumps(content, ensure_ascii=False)
    warning = font_warning(data)
    if warning:
        _log.warning("The PDF of %s: %s", report.title, warning)
    template: Any = style.templates["report.typ"].encode()
    root = Path(str(files("hullwatch.reports")))
    try:
        # A compiler made from bytes serves once only.
        compiler = typst.Compiler(template, root=root, font_paths=_fonts())
        pdf = compiler.compile(
            sys_inputs={"data": data, "warning": warning},
            timestamp=made_at.replace(tzinfo=UTC),
            pdf_tags=False,
        )
    except typst.TypstError as error:
        cause = f"{error.message}. Look at the template report.typ and the logo."
        raise HullwatchError(f"Cannot make the PDF of {report.title}: {cause}") from None
    assert isinstance(pdf, bytes)
    return pdf


def font_warning(text: str) -> str:
    """Typst would print an empty box for these characters and say nothing."""
    letters = (c for c in set(text) if c > _LAST_LATIN and c.isprintable())
    lacking = sorted(letter for letter in letters if not _has_glyph(letter))
    if not lacking:
        return ""
    names = [unicodedata.name(letter, "an unnamed character") for letter in lacking]
    is_cjk = any(name.startswith(_CJK_SCRIPTS) for name in names)
    font = _CJK_FONT if is_cjk else f"a font that has {names[0]}"
    return (
        f"{len(lacking)} character(s) are in no installed font and show as boxes. Install {font}."
    )


@cache
def _fonts() -> "typst.Fonts":
    import typst

    # matplotlib carries DejaVu Sans, so a machine with no fonts at all still has a sans face.
    return typst.Fonts(font_paths=[Path(str(files("matplotlib"))) / "mpl-data" / "fonts" / "ttf"])


def _font_files() -> list[str]:
    # A last-resort font maps every character to a box.
    paths = {f.path for f in _fonts().fonts() if f.path and "LastResort" not in f.path}
    return sorted(paths, key=lambda path: ("DejaVuSans." not in path, "CJK" not in path, path))


@cache
def _has_glyph(letter: str) -> bool:
    from matplotlib.ft2font import FT2Font

    for path in _font_files():
        try:
            if FT2Font(path).get_char_index(ord(letter)):
                return True
        except (OSError, RuntimeError):  # a font that cannot be opened has no glyphs to offer
            continue
    return False


def _plain(value: Any) -> Any:
    if isinstance(value, str):
        return value
    if is_dataclass(value):
        named = {field.name: _plain(getattr(value, field.name)) for field in fields(value)}
        return named | {"block": type(value).__name__}
    if hasattr(value, "_asdict"):
        return value._asdict()
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value if not isinstance(item, Fold) or item.printed]
    return value
