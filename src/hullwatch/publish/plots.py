"""Plots as compact inline SVG, the same bytes each time. matplotlib is imported on first use."""

import io
import re
import threading
import warnings
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any

from hullwatch.publish.document import Plot

if TYPE_CHECKING:
    from matplotlib.axes import Axes

INK, ACCENT, GREY = "#1c2733", "#17466b", "#8793a0"
TONE_COLOURS = {
    "fail": "#b3261e",
    "shortfall": "#d9822b",
    "monitor": "#e3b53c",
    "refer": "#6a4fa3",
    "not_assessed": "#aab3bd",
    "pass": "#4d9470",
}
TONE_HATCHES = {"fail": "xxx", "shortfall": "\\\\\\", "monitor": "///", "not_assessed": "..."}

_SETTINGS: Any = {
    "svg.fonttype": "none",  # text stays text, in the reader's fonts
    "svg.hashsalt": "hullwatch",
    "text.parse_math": False,  # a name may hold a dollar sign
    "text.usetex": False,
    "font.family": "DejaVu Sans",
    "font.size": 8.5,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.edgecolor": GREY,
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.formatter.useoffset": False,
    "grid.color": "#e6eaee",
    "hatch.linewidth": 0.5,
    "legend.frameon": False,
    "legend.fontsize": 8,
    **dict.fromkeys(("xtick.major.size", "ytick.major.size"), 0),
    **dict.fromkeys(("text.color", "axes.labelcolor", "xtick.color", "ytick.color"), INK),
}
_FONTS = "'Liberation Sans', Arial, 'DejaVu Sans', sans-serif"
_CHARACTERS_ACROSS = 64  # beyond this, level labels under the bars would run together
_drawing = threading.Lock()  # matplotlib's settings are global


def draw(paint: Callable[["Axes"], object], caption: str, height_in: float = 3.1) -> Plot:
    """Runs `paint` on fresh axes. Whatever it labels goes in a legend above them."""
    import matplotlib
    from matplotlib.figure import Figure

    output = io.StringIO()
    with _drawing, matplotlib.rc_context(_SETTINGS), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure = Figure(figsize=(5.2, height_in))
        # Fixed margins: an automatic layout would draw everything twice.
        axes = figure.add_axes((0.115, 0.45 / height_in, 0.86, 1 - 0.95 / height_in))
        paint(axes)
        if labels := axes.get_legend_handles_labels()[1]:
            columns = 2 if max(map(len, labels)) > 22 else 3
            axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=columns, borderaxespad=0.1)
        figure.savefig(output, format="svg", metadata={"Date": None})
    return Plot(_compact(output.getvalue()), caption)


def bars(
    labels: Sequence[str],
    series: Sequence[tuple[str, str, Sequence[float]]],
    unit: str,
    caption: str,
    across: str = "",
) -> Plot:
    """Stacked columns. Each series is its name, its tone ("" for none) and a value a label."""

    def paint(axes: "Axes") -> None:
        totals = [0.0] * len(labels)
        for name, tone, values in series:
            colour, hatch = TONE_COLOURS.get(tone, ACCENT), TONE_HATCHES.get(tone)
            drawn = axes.bar(range(len(labels)), values, 0.7, totals, label=name, color=colour)
            for bar in drawn:
                bar.set(hatch=hatch, edgecolor="white", linewidth=0)
            totals = [total + value for total, value in zip(totals, values, strict=True)]
        for place, total in enumerate(totals):
            axes.text(place, total, f"{total:,.0f}" if total else "", ha="center", va="bottom")
        axes.set_xticks(range(len(labels)), [plot_text(label) for label in labels])
        if max(map(len, labels), default=0) * len(labels) > _CHARACTERS_ACROSS:
            for tick in axes.get_xticklabels():
                tick.set(rotation=30, ha="right", rotation_mode="anchor")
        axes.set(xlabel=across, ylabel=unit, ylim=(0, 1.12 * max([*totals, 1])))
        axes.locator_params(axis="y", integer=True, nbins=5)
        axes.grid(axis="x", visible=False)

    return draw(paint, caption)


def plot_text(text: str, most: int = 34) -> str:
    """Users' text as a label: short, and free of what SVG cannot hold."""
    text = "".join(letter if letter.isprintable() else " " for letter in text).lstrip("_")
    return text if len(text) <= most else text[: most - 1] + "…"


def _compact(svg: str) -> str:
    svg = svg[svg.index("<svg") :]
    svg = re.sub(r"<metadata>.*?</metadata>|<style.*?</style>|<!--.*?-->", "", svg, flags=re.S)
    svg = re.sub(r'<g id="[^"]*"', "<g", svg)  # they would repeat between the plots of a page

    def shorten(tag: re.Match[str]) -> str:
        text = re.sub(r"(\.\d\d)\d+", r"\1", re.sub(r"\s+", " ", tag[0]))
        return text.replace("; font-family: 'DejaVu Sans'", "")

    svg = re.sub(r">\s+<", "><", re.sub(r"<[^>]+>", shorten, svg))
    return svg.replace("<svg ", f'<svg font-family="{_FONTS}" stroke-linejoin="round" ', 1).strip()
