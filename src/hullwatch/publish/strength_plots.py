"""The midship section and the GZ curves, drawn."""

import cmath
import math
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import polars as pl

from hullwatch.publish.document import Plot
from hullwatch.publish.dossier import Dossier
from hullwatch.publish.plots import ACCENT, GREY, INK, TONE_COLOURS, draw, plot_text
from hullwatch.publish.wording import number

if TYPE_CHECKING:
    from matplotlib.axes import Axes

SECTIONS_SHOWN, CONDITIONS_SHOWN = 2, 6

Member = Mapping[str, Any]

# Upper edges of the bands, in percent. A band is told by its line's weight as well as its colour.
_UTILISATION_BANDS, _WASTAGE_BANDS = (50, 75, 90, 100), (5, 10, 15, 20)
_BAND_COLOURS = ("#8fb8d6", "#3f83b5", "#e3b53c", "#d9822b", "#a81f18")
_PLATE = ("start_y_m", "start_z_m", "end_y_m", "end_z_m", "curve_radius_m")
_LONGITUDINAL = ("foot_y_m", "foot_z_m", "web_direction_deg", "web_height_mm")
_RESULTS = ("hull_section", "utilisation", "wastage_pct")
_ARC_POINTS = 9


def section_plots(dossier: Dossier) -> list[Plot]:
    plates = dossier.rows("section_plates", [*_RESULTS, *_PLATE]).drop_nulls(_PLATE)
    listed = dossier.rows("section_longitudinals", [*_RESULTS, *_LONGITUDINAL])
    stiffeners = listed.drop_nulls(_LONGITUDINAL).to_dicts()
    plots = []
    for section in plates["hull_section"].unique().sort()[:SECTIONS_SHOWN]:
        members = [
            (_plate_line(row), row) for row in plates.filter(hull_section=section).to_dicts()
        ]
        members += [(_web_line(row), row) for row in stiffeners if row["hull_section"] == section]
        members.sort(key=lambda member: [(point.real, point.imag) for point in member[0]])
        for name, scale, bands, unknown, caption in (
            (
                "utilisation",
                100,
                _UTILISATION_BANDS,
                "Not assessed",
                "hull girder bending stress as built, in % of the allowable",
            ),
            (
                "wastage_pct",
                1,
                _WASTAGE_BANDS,
                "Not gauged",
                "measured loss at the last survey, in % of as-built thickness",
            ),
        ):
            lines = [(line, row[name] and row[name] * scale) for line, row in members]
            if any(value is not None for _, value in lines):
                plots.append(_section_plot(lines, bands, unknown, f"Section {section}: {caption}."))
    return plots


def gz_plots(dossier: Dossier) -> list[Plot]:
    """The conditions with the most urgent findings."""
    points = dossier.rows("gz_curves", ["condition", "heel_deg", "gz_m"]).drop_nulls()
    if points.is_empty():
        return []
    details = ["condition", "flooding_angle_deg", "gm_m"]
    conditions = {
        row["condition"]: row for row in dossier.rows("loading_conditions", details).to_dicts()
    }
    findings, curves = dossier.findings.filter(table="loading_conditions"), set(points["condition"])
    names = [
        name for name in dict.fromkeys([*findings["subject"], *sorted(curves)]) if name in curves
    ]
    return [
        _gz_plot(
            points.filter(condition=name).sort("heel_deg"),
            conditions[name],
            {row["check"]: row for row in findings.filter(subject=name).to_dicts()},
        )
        for name in names[:CONDITIONS_SHOWN]
        if name in conditions
    ]


def _plate_line(plate: Member) -> list[complex]:
    start_y, start_z, end_y, end_z, radius = (plate[name] for name in _PLATE)
    start, end = complex(start_y, start_z), complex(end_y, end_z)
    if not radius or start == end:
        return [start, end]
    middle, bulge = (start + end) / 2, 1j * (end - start) / abs(end - start)
    if (bulge.real * middle.real or bulge.imag) < 0:
        bulge = -bulge
    half_angle = math.asin(min(1, abs(end - start) / (2 * radius)))
    centre = middle - bulge * radius * math.cos(half_angle)
    turns = (half_angle * (2 * n / (_ARC_POINTS - 1) - 1) for n in range(_ARC_POINTS))
    return [centre + radius * bulge * cmath.rect(1, turn) for turn in turns]


def _web_line(stiffener: Member) -> list[complex]:
    foot = complex(stiffener["foot_y_m"], stiffener["foot_z_m"])
    direction = math.radians(stiffener["web_direction_deg"])
    return [foot, foot + cmath.rect(stiffener["web_height_mm"] / 1000, direction)]


def _section_plot(
    lines: Sequence[tuple[list[complex], float | None]],
    bands: Sequence[int],
    unknown: str,
    caption: str,
) -> Plot:
    across = [point.real for line, _ in lines for point in line]
    is_half = min(across) > -0.05 * max(across) or max(across) < -0.05 * min(across)
    labels = [f"up to {edge} %" for edge in bands] + [f"over {bands[-1]} %"]
    strokes: dict[int, list[complex]] = {}
    for line, value in lines:
        band = -1 if value is None else sum(value > edge for edge in bands)
        for side in (line, [-point.conjugate() for point in line])[: 1 + is_half]:
            strokes.setdefault(band, []).extend([*side, complex(math.nan, math.nan)])

    def paint(axes: "Axes") -> None:
        for band, points in sorted(strokes.items()):
            look: dict[str, Any] = {"color": GREY, "lw": 0.9, "ls": ":", "label": unknown}
            if band >= 0:
                look = {"color": _BAND_COLOURS[band], "lw": 1 + 0.5 * band, "label": labels[band]}
            axes.plot(
                [p.real for p in points], [p.imag for p in points], solid_capstyle="butt", **look
            )
        axes.set_aspect("equal", adjustable="datalim")
        axes.set(xlabel="From the centreline, m, positive to port", ylabel="Above the baseline, m")
        axes.grid(visible=False)

    greatest = max(value for _, value in lines if value is not None)
    mirrored = " One side is given and mirrored." if is_half else ""
    return draw(paint, f"{caption} Greatest: {number(greatest, 3)} %.{mirrored}", 3.7)


def _gz_plot(points: pl.DataFrame, condition: Member, findings: Mapping[str, Member]) -> Plot:
    heels, levers = points["heel_deg"].to_numpy(), points["gz_m"].to_numpy()
    flooding = condition["flooding_angle_deg"]
    end = min(flooding or math.inf, heels[-1])

    def required(check: str) -> float | None:
        return findings.get(f"stability.{check}", {}).get("required")

    def paint(axes: "Axes") -> None:
        import numpy as np

        axes.plot(heels, levers, color=ACCENT, marker="o", ms=2.5, label="GZ")
        for check, start, limit, colour in (
            ("area_0_30", 0, 30, "#dbe7f1"),
            ("area_30_40", 30, 40, "#b3cde2"),
        ):
            if (least := required(check)) and (stop := min(limit, end)) > start:
                span = np.unique([start, stop, *heels[(heels > start) & (heels < stop)]])
                label = f"Area {start}–{stop:g}°, at least {least:g} m rad"
                axes.fill_between(
                    span, np.interp(span, heels, levers), color=colour, lw=0, label=label
                )
        if (least := required("lever_beyond_30")) and end > 30:
            label = f"Peak beyond 30°, at least {least:g} m"
            axes.plot([30, end], [least, least], color=TONE_COLOURS["fail"], label=label)
        if least := required("peak_angle"):
            axes.axvline(least, color=INK, lw=0.8, ls="--", label=f"Peak not before {least:g}°")
        if flooding and flooding <= heels[-1]:
            axes.axvline(flooding, color=INK, lw=1.2, ls=":", label=f"Flooding at {flooding:g}°")
        axes.axhline(0, color=GREY, lw=0.8)
        axes.set(xlabel="Heel, degrees", ylabel="Righting lever GZ, m")
        axes.margins(x=0)
        if (peak := levers.max()) > 0:  # the capsized end of the curve would dwarf the rest
            axes.set_ylim(bottom=max(axes.get_ylim()[0], -0.4 * peak))

    passed = sum(finding["status"] == "pass" for finding in findings.values())
    verdict = f"{passed} of {len(findings)} checks pass" if findings else "not assessed"
    gm = "" if condition["gm_m"] is None else f" GM {number(condition['gm_m'])} m."
    return draw(paint, f"{plot_text(condition['condition'], 80)}: {verdict}.{gm}", 3.3)
