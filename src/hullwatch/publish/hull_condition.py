"""The hull's condition from its gaugings: by space, on a map, over time, and what to renew."""

import re
from collections.abc import Mapping
from datetime import date, timedelta
from typing import TYPE_CHECKING, Any

import polars as pl

from hullwatch.analysis.forecast_rates import DAYS_PER_YEAR
from hullwatch.analysis.repairs import repair_list
from hullwatch.publish.document import Block, Cell, Column, Heading, Plot, Plots, Row, Table, Text
from hullwatch.publish.dossier import Dossier
from hullwatch.publish.plots import ACCENT, INK, TONE_COLOURS, bars, draw, plot_text
from hullwatch.publish.wording import TONE_LABELS, counted, number, tone_of, with_tenths, words

if TYPE_CHECKING:
    from matplotlib.axes import Axes

SURVEY_CYCLE_YEARS = 5
SPACES_SHOWN, REPAIRS_SHOWN = 30, 40
MAPS_SHOWN, MAP_ROWS, MAP_COLUMNS = 6, 30, 16
TREND_YEARS = 12

_TREND_LINES = ((INK, "o"), (ACCENT, "s"), ("#2f8f9d", "^"), ("#8a6d3b", "D"))
_SPACE = pl.coalesce("location", "space", "structure", pl.lit("not recorded")).alias("space")
_LOSS, _TONE = pl.col("diminution_pct"), pl.col("tone")
_TO_RENEW = pl.col("status") == "fail"


def hull_condition(dossier: Dossier) -> list[Block]:
    readings = dossier.readings
    if readings.is_empty():
        return [Text("No thickness gaugings are on record, so the hull's condition is unknown.")]
    days = dossier.history["survey_date"].drop_nulls().unique().sort()
    elements = counted(readings["element"].n_unique(), "element")
    lead = f"{counted(readings.height, 'point')} on {elements}"
    lead += f", last gauged on {days[-1]}" if len(days) else ""
    plots = [plot for plot in (_spread(readings), _trend(dossier)) if plot]
    return [
        Text(
            f"{lead}. Each point is judged by its latest reading. What was not gauged is unknown."
        ),
        _by_space(readings),
        Plots(plots),
        *_wastage_maps(readings),
    ]


def repairs_of(dossier: Dossier) -> pl.DataFrame:
    repairs = repair_list(dossier.history, dossier.forecasts, _docking(dossier))
    due = pl.when(pl.col("urgency") != "now").then("renewal_due")
    return repairs.sort("urgency", due, "space", "element", nulls_last=True)


def repair_blocks(dossier: Dossier, repairs: pl.DataFrame, today: date) -> list[Block]:
    if dossier.readings.is_empty():
        return []
    docking = _docking(dossier)
    horizon = (
        f"{docking:%B %Y}, five years after the last gauging" if docking else "the next survey"
    )
    undated = dossier.readings.filter(
        pl.col("renewal_mm").is_null() | pl.col("rate_mm_per_year").is_null(), ~_TO_RENEW
    ).height
    caveat = f" {counted(undated, 'point')} without a limit or a rate cannot be forecast."
    caveat = caveat if undated else ""
    if repairs.is_empty():
        return [Text(f"No element is known to need renewal by {horizon}.{caveat}")]
    now = repairs.filter(urgency="now")
    lead = f"{counted(now.height, 'element')} under the renewal limit{_steel(now)}. "
    later = repairs.filter(pl.col("urgency") != "now")
    lead += f"{later.height:,} more{_steel(later)} may reach it by {horizon}.{caveat}"
    columns = [Column("When", 2.3), Column("Element", 3.1), Column("Space", 2.1)]
    columns += [Column(f"{name}, mm", 1.2, True) for name in ("As built", "Gauged", "Limit")]
    columns += [Column("Steel, t", 1, True)]
    rows: list[Row] = [
        [
            _when(row, today),
            row["element"],
            words(row["space"]),
            *(
                with_tenths(number(row[name]))
                for name in ("as_built_mm", "gauged_mm", "renewal_mm")
            ),
            number(row["weight_t"], 3),
        ]
        for row in repairs.head(REPAIRS_SHOWN).iter_rows(named=True)
    ]
    note = "Dates are forecasts of ours, not class requirements."
    return [Text(lead), Table(columns, rows, note + _rest(repairs.height - REPAIRS_SHOWN))]


def renewals_by_year(dossier: Dossier) -> dict[str, int]:
    elements = dossier.readings.group_by("element").agg(
        now=_TO_RENEW.any(), year=pl.col("renewal_due").min().dt.year().cast(pl.String)
    )
    due = elements.select(due=pl.when("now").then(pl.lit("now")).otherwise("year")).drop_nulls()
    return dict(due["due"].value_counts().sort("due").rows())


def _docking(dossier: Dossier) -> date | None:
    last = dossier.readings["survey_date"].max()
    cycle = timedelta(days=SURVEY_CYCLE_YEARS * DAYS_PER_YEAR)
    return last + cycle if isinstance(last, date) and last < date.max - cycle else None


def _steel(repairs: pl.DataFrame) -> str:
    weights = repairs["weight_t"]
    at_least = "at least " if weights.null_count() else ""
    return f" ({at_least}{number(float(weights.sum()), 3)} t of steel)" if weights.count() else ""


def _when(repair: Mapping[str, Any], today: date) -> Cell:
    tags = ["Reference"] if repair["basis"] == "reference" else []
    if repair["urgency"] == "now":
        return Cell(
            "Review" if tags else "Renew", "", tone_of("fail", basis=repair["basis"]), "", tags
        )
    if repair["urgency"] == "possibly":
        return Cell(f"Perhaps from {repair['renewal_earliest']:%Y}", tags=tags)
    if repair["renewal_due"] <= today:
        return Cell(f"Was due {repair['renewal_due']:%b %Y}", tone="monitor", tags=tags)
    return Cell(f"By {repair['renewal_due']:%b %Y}", tags=tags)


def _rest(count: int) -> str:
    return f" The workbook has {count:,} more." if count > 0 else ""


def _by_space(readings: pl.DataFrame) -> Table:
    spaces = (
        readings.group_by(_SPACE)
        .agg(
            _TONE.min(),
            points=pl.len(),
            under=_TO_RENEW.sum(),
            watched=(_TONE == "monitor").sum(),
            unjudged=_TONE.is_in(["refer", "not_assessed"]).sum(),
            mean=_LOSS.mean().round(6),
            worst=_LOSS.max(),
        )
        .sort("tone", -pl.col("worst"), "space", nulls_last=True)
    )
    titles = ("Points", "Under limit", "To watch", "Not judged", "Mean loss", "Worst loss")
    rows: list[Row] = [
        [
            words(space),
            Cell(TONE_LABELS[tone], tone=tone),
            *(f"{count:,}" if count else "" for count in counts),
            *("" if loss is None else f"{loss:.1f} %" for loss in (mean, worst)),
        ]
        for space, tone, *counts, mean, worst in spaces.head(SPACES_SHOWN).rows()
    ]
    columns = [Column("Space", 3), Column("Against renewal limit", 1.9)]
    columns += [Column(title, 1.1, True) for title in titles]
    return Table(columns, rows, _rest(spaces.height - SPACES_SHOWN).strip())


def _spread(readings: pl.DataFrame) -> Plot | None:
    losses = readings.drop_nulls("diminution_pct")
    if losses.is_empty():
        return None
    step = next((s for s in (1, 2, 5) if losses.select(_LOSS.max()).item() < 10 * s), 10)
    binned = losses.select("tone", band=(_LOSS.clip(0, 99) // step).cast(pl.Int32))
    counts = {(tone, band): n for tone, band, n in binned.group_by("tone", "band").len().rows()}
    bands = range(max(5, 1 + max(band for _, band in counts)))
    series = [
        (TONE_LABELS[tone], tone, [counts.get((tone, band), 0) for band in bands])
        for tone in reversed(TONE_LABELS)
        if any(found == tone for found, _ in counts)
    ]
    labels = [f"{band * step}–{(band + 1) * step}" for band in bands]
    caption = "Spread of diminution over the gauged points."
    return bars(labels, series, "Points", caption, "Loss, % of as-built thickness")


def _trend(dossier: Dossier) -> Plot | None:
    """Members differ in thickness, so each is drawn as its reserve: the renewal line is zero."""
    chosen = (
        dossier.forecasts.drop_nulls(["renewal_mm", "rate_mm_per_year"])
        .sort("renewal_due", pl.col("gauged_mm") - pl.col("renewal_mm"), "subject", nulls_last=True)
        .unique("element", keep="first", maintain_order=True)
    )
    if chosen.is_empty():
        return None
    # Half the lines are kept for members that still have a future to show.
    room = max(len(_TREND_LINES) // 2, len(_TREND_LINES) - chosen.filter(~_TO_RENEW).height)
    chosen = chosen.filter(~_TO_RENEW | (_TO_RENEW.cum_sum() <= room)).head(len(_TREND_LINES))

    def paint(axes: "Axes") -> None:
        for member, (colour, marker) in zip(chosen.to_dicts(), _TREND_LINES, strict=False):
            since = pl.col("survey_date") >= (member["renewed_on"] or date.min)
            seen = dossier.history.filter(since, subject=member["subject"]).sort("survey_date")
            seen = seen.drop_nulls("gauged_mm")
            years = [_year(day) for day in seen["survey_date"]]
            reserves = (seen["gauged_mm"] - member["renewal_mm"]).to_list()
            new_on, as_built_mm = (
                member["renewed_on"] or seen["build_date"][0],
                seen["as_built_mm"][0],
            )
            if new_on and as_built_mm:
                start = [_year(new_on), years[0]], [as_built_mm - member["renewal_mm"], reserves[0]]
                axes.plot(*start, ":", c=colour, lw=0.9)
            label = plot_text(member["subject"])
            axes.plot(years, reserves, color=colour, marker=marker, ms=4, lw=1.2, label=label)
            if member["renewal_due"] and (ahead := _year(member["renewal_due"]) - years[-1]) > 0:
                shown = min(ahead, TREND_YEARS)
                end = reserves[-1] * (1 - shown / ahead)
                axes.plot([years[-1], years[-1] + shown], [reserves[-1], end], "--", c=colour, lw=1)
        red = TONE_COLOURS["fail"]
        axes.axhline(0, color=red, lw=1.2)
        axes.text(0.01, 0, "Renewal", c=red, va="bottom", transform=axes.get_yaxis_transform())
        axes.set(ylabel="Reserve above renewal, mm", xlabel="Year")
        axes.locator_params(axis="x", integer=True, nbins=7)
        first, last = axes.dataLim.intervalx
        axes.set_xlim(first - 1, last + 1)

    return draw(paint, "The members nearest to renewal. Dotted: since new. Dashed: our forecast.")


def _year(day: date) -> float:
    return day.year + (day.timetuple().tm_yday - 1) / DAYS_PER_YEAR


def _wastage_maps(readings: pl.DataFrame) -> list[Block]:
    side = pl.col("side").str.head(1).str.to_uppercase()
    placed = readings.drop_nulls(["strake", "position"]).with_columns(
        _SPACE, line=pl.concat_str("strake", side, separator=" ", ignore_nulls=True)
    )
    areas = placed.partition_by("space")  # the readings are in order of urgency, and so are these
    if not areas:
        return []
    key = (
        "Greatest loss in % of as-built thickness, by strake and position, aft to forward. "
        "✖ under the limit, ▼ under a reference limit, ▲ to watch, ◆ refer, ○ not judged, "
        "blank not gauged. P port, S starboard, C centre."
    )
    if len(areas) > MAPS_SHOWN:
        key += f" These are the worst {MAPS_SHOWN} of {len(areas):,} areas."
    blocks: list[Block] = [Heading("Wastage map"), Text(key, small=True)]
    return blocks + [_wastage_map(area) for area in areas[:MAPS_SHOWN]]


def _wastage_map(area: pl.DataFrame) -> Table:
    lines, positions = (area[name].unique(maintain_order=True) for name in ("line", "position"))
    is_cut = len(lines) > MAP_ROWS or len(positions) > MAP_COLUMNS
    shown = sorted(positions[:MAP_COLUMNS], key=_aft_to_forward)
    worst = area.group_by("line", "position").agg(
        _TONE.min(), _LOSS.max(), pl.col("element").first()
    )
    cells = {
        (line, position): Cell("?" if loss is None else f"{loss:.1f}", element, tone)
        for line, position, tone, loss, element in worst.rows()
    }
    rows: list[Row] = [
        [line, *(cells.get((line, position), "") for position in shown)]
        for line in sorted(lines[:MAP_ROWS], key=_natural)
    ]
    note = f"The worst of {len(lines):,} strakes and {len(positions):,} positions." * is_cut
    return Table([Column(words(area["space"][0])), *map(Column, shown)], rows, note, "map")


def _aft_to_forward(position: str) -> tuple[int, str]:
    """3A, 1A, amidships, 1F, 3F; frame numbers and other names in their natural order."""
    if plate := re.fullmatch(r"([0-9]{1,4})\s*(?:st|nd|rd|th)?\s*([af])[a-z]*", position.lower()):
        return int(plate[1]) * (1 if plate[2] == "f" else -1), position
    ends = {"aft": -10_000, "fwd": 10_000, "forward": 10_000, "fore": 10_000}
    return ends.get(position.lower(), 0), _natural(position)


def _natural(text: str) -> str:
    return re.sub(r"[0-9]+", lambda digits: digits[0].zfill(6), text)
