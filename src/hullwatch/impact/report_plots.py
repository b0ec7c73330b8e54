"""The plots of a study."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from hullwatch.impact.phrases import OUTCOME_WORDS
from hullwatch.impact.summary import Record
from hullwatch.publish.document import Plot
from hullwatch.publish.plots import ACCENT, TONE_COLOURS, bars, draw, plot_text
from hullwatch.publish.wording import words

if TYPE_CHECKING:
    from matplotlib.axes import Axes

TONES = {
    "newly_failing": "fail",
    "newly_passing": "pass",
    "status_moved": "refer",
    "requirement_moved": "monitor",
    "cannot_be_judged": "not_assessed",
}
_MOST_COLUMNS = 6


def breakdown_plots(summary: Record) -> list[Plot]:
    types = sorted(summary["by_type"], key=lambda row: (-row["affected"], -row["ships"]))
    if len(types) > _MOST_COLUMNS:
        types, rest = types[: _MOST_COLUMNS - 1], types[_MOST_COLUMNS - 1 :]
        totals = {name: sum(row[name] for row in rest) for name in rest[0] if name != "group"}
        types.append({"group": "other types", **totals})
    return [
        _breakdown(types, "By ship type"),
        _breakdown(summary["by_size"], "By rule length"),
        _breakdown(summary["by_age"], "By year of build"),
        _breakdown(summary["by_standing"], "By whether the new rules would bind the ship"),
    ]


def _breakdown(rows: Sequence[Record], caption: str) -> Plot:
    series = [
        ("Newly failing", "fail", [row["newly_failing"] for row in rows]),
        ("Otherwise affected", "monitor", [r["affected"] - r["newly_failing"] for r in rows]),
        ("Cannot be judged", "not_assessed", [row["cannot_be_judged"] for row in rows]),
        ("Unaffected", "pass", [row["unaffected"] for row in rows]),
    ]
    labels = [plot_text(words(row["group"]), 15) for row in rows]
    return bars(labels, [item for item in series if any(item[2])], "Ships", caption)


def sweep_plot(sweep: Record) -> Plot:
    steps = sweep["steps"]
    lines = [("affected", ACCENT, "o")]
    for name, marker in (("newly_failing", "X"), ("newly_passing", "^"), ("cannot_be_judged", ".")):
        if any(step[name] for step in steps):
            lines.append((name, TONE_COLOURS[TONES[name]], marker))

    def paint(axes: "Axes") -> None:
        values = [step["value"] for step in steps]
        for name, colour, marker in lines:
            counts, label = [step[name] for step in steps], words(OUTCOME_WORDS.get(name, name))
            axes.plot(values, counts, color=colour, marker=marker, label=label, clip_on=False)
        axes.set(xlabel=plot_text(sweep["constant"], 60), ylabel="Ships")
        axes.set_ylim(0, 1.05 * steps[0]["ships"])
        axes.locator_params(axis="y", integer=True, nbins=5)

    return draw(paint, "Ships affected at each value. The lines only join the values tried.")
