"""Sets a report as one self-contained HTML page."""

import traceback
from collections.abc import Mapping
from functools import lru_cache

from jinja2 import Environment, FunctionLoader, StrictUndefined, TemplateError

from hullwatch.errors import HullwatchError
from hullwatch.publish.document import DISCLAIMER, TONE_MARKS, Report
from hullwatch.publish.style import Style

ROWS_ON_A_PAGE = 200  # of a searchable table; the rest wait in the page as data


def render_html(report: Report, style: Style, key: str, template: str = "base.html") -> bytes:
    """`key` is where the page will lie in the store, from which its links are made relative."""
    environment = _environment(tuple(style.templates.items()))
    try:
        page = environment.get_template(template).render(
            report=report, company=style.company, logo=style.logo, root="../" * key.count("/")
        )
    except TemplateError as error:
        place = _place_of(error, style.templates) or template
        cause = f"{type(error).__name__}: {error.message}"
        raise HullwatchError(f"The template {place} has a fault. {cause}") from None
    return page.encode()


@lru_cache(maxsize=2)
def _environment(templates: tuple[tuple[str, str], ...]) -> Environment:
    sources = {name: (text, name, None) for name, text in templates}
    environment = Environment(
        loader=FunctionLoader(sources.get),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":"), "ensure_ascii": False}
    environment.globals.update(marks=TONE_MARKS, disclaimer=DISCLAIMER, page_rows=ROWS_ON_A_PAGE)
    environment.filters["kind"] = lambda block: type(block).__name__
    return environment


def _place_of(error: TemplateError, templates: Mapping[str, str]) -> str:
    frames = [f for f in traceback.extract_tb(error.__traceback__) if f.filename in templates]
    return f"{frames[-1].filename}, line {frames[-1].lineno}," if frames else ""
