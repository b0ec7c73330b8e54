"""A study's summary in words, for the terminal and the report alike."""

from collections.abc import Iterator, Sequence

from hullwatch.impact.differences import Difference
from hullwatch.impact.shards import OUTCOMES
from hullwatch.impact.summary import Record
from hullwatch.publish.wording import counted, number, numbers_apart

OUTCOME_WORDS = {
    "newly_failing": "newly failing",
    "newly_passing": "newly passing",
    "status_moved": "other change of status",
    "requirement_moved": "requirement moved",
    "added": "check added",
    "removed": "check removed",
    "cannot_be_judged": "cannot be judged",
    "unaffected": "unaffected",
}
STANDING_WORDS = {
    "bound": "bound",
    "grandfathered": "grandfathered",
    "out_of_scope": "out of scope",
    "unknown": "date or scope unknown",
}

# Requirements that add up to something one buys: what it is, its unit, and that of the check in it.
_GOODS = {
    "anchor.total_mass": ("anchor mass", " t", 0.001),
    "chain.length": ("chain length", " m", 1.0),
    "mooring_line.number": ("number of mooring lines", "", 1.0),
}
# Requirements that are sizes, with the part that has them.
_SIZES = {
    "chain.diameter": ("Required chain diameter", "cable"),
    "mooring_fitting.thickness": ("Required thickness under fittings", "member"),
    "mooring_line.strength": ("Required mooring line strength", "line set"),
    "sea_chest.thickness": ("Required sea chest plating", "chest"),
    "tank.plating": ("Required tank plating", "plate"),
    "thickness.renewal": ("Renewal thickness", "reading"),
}


def scope(summary: Record) -> str:
    draft = f" as amended by {summary['draft']}" if summary["draft"] else ""
    rules = f"{summary['from']} against {summary['to']}{draft}"
    if summary["from"] == summary["to"]:
        rules = f"{summary['from']}{draft}"
    ships = counted(summary["ships"], "ship")
    ships += " of any society" if summary["all_ships"] else ""
    return f"{rules}; {ships}" + (f"; as of {summary['as_of']}" if summary["as_of"] else "")


def is_sweep_alone(summary: Record) -> bool:
    return bool(summary["sweep"]) and not summary["draft"] and summary["from"] == summary["to"]


def headline(summary: Record) -> str:
    outcomes = summary["ships_by_outcome"]
    parts = [f"{summary['ships_affected']:,} of {counted(summary['ships'], 'ship')} affected"]
    if outside := summary["affected_by_standing"]["out_of_scope"]:
        parts[0] += f" ({outside:,} of them outside the book's scope)"
    parts += [
        f"{outcomes[name]:,} {OUTCOME_WORDS[name]}"
        for name in ("newly_failing", "newly_passing")
        if outcomes[name]
    ]
    unknown = outcomes["cannot_be_judged"]
    return ", ".join(parts) + (f"; {unknown:,} more cannot be judged." if unknown else ".")


def findings_in_words(summary: Record) -> Iterator[str]:
    if not summary["checks_reached"]:
        yield "The change reaches no check."
    if summary["ships_affected"]:
        standings = summary["affected_by_standing"].items()
        counts = ", ".join(
            f"{count:,} {STANDING_WORDS[name]}" for name, count in standings if count
        )
        yield f"Of those affected, under the new rules: {counts}."
    if failing := summary["ships_by_outcome"]["newly_failing"]:
        binding = summary["ships_failing_a_binding_rule"]
        rest = " The others are not bound, or fail only guidance or a screen."
        yield (
            f"Newly failing a class rule that would bind them: {counted(binding, 'ship')}."
            + (rest if binding < failing else "")
        )
    if summary["ships_bound_before"] != summary["ships_bound_after"]:
        yield (
            f"By contract date and scope, the old rules bind {summary['ships_bound_before']:,} of "
            f"the ships and the new would bind {summary['ships_bound_after']:,}."
        )
    if (
        partly := summary["ships_not_fully_judged"]
        - summary["ships_by_outcome"]["cannot_be_judged"]
    ):
        yield f"For {partly:,} of the affected ships, some findings cannot be judged."
    if provisional := summary["changes_not_judged"]:
        yield (
            f"Of the findings that cannot be judged, {provisional:,} move on the data as recorded. "
            "They are listed with the changes."
        )
    for row in sorted(summary["consequences"], key=lambda row: row["check"]):
        if row["raised"] or row["lowered"]:
            yield from _consequence(row)


def _consequence(row: Record) -> Iterator[str]:
    if row["check"] in _GOODS:
        goods, unit, scale = _GOODS[row["check"]]
        net, short = (row[name] * scale for name in ("net_change", "shortfall"))
        lacking = f"; the newly failing lack {number(short)}{unit}" if short else ""
        ships = counted(row["ships"], "ship")
        yield f"Required {goods}: {signed(net)}{unit} over {ships}{lacking}."
    elif row["check"] in _SIZES:
        size, part = _SIZES[row["check"]]
        parts = counted(row["raised"] + row["lowered"], part)
        yield f"{size}: {span(row)} {row['unit'] or ''} for {parts}."


def span(row: Record) -> str:
    ends = (row["least_change"], row["greatest_change"])
    return " to ".join(dict.fromkeys(signed(end) for end in ends if end is not None))


def signed(value: float) -> str:
    return ("+" if value > 0 else "") + number(value)


def since_previous(summary: Record) -> str:
    previous = summary["previous"]
    changed = [name for name in ("data", "rules") if previous[f"{name}_changed"]]
    what = f"the {' and the '.join(changed)} changed" if changed else "data and rules are the same"
    return (
        f"Against study {previous['study']}, {what}: affected ships go from "
        f"{previous['ships_affected']:,} to {summary['ships_affected']:,}, and the outcome differs "
        f"for {counted(len(previous['ships_moved']), 'ship')}."
    )


def outcomes_present(rows: Sequence[Record]) -> list[str]:
    always = ("newly_failing", "cannot_be_judged", "unaffected")
    return [name for name in OUTCOMES if name in always or any(row[name] for row in rows)]


def before_and_after(before: str | None, after: str | None) -> str:
    return " → ".join(dict.fromkeys((side or "none").replace("_", " ") for side in (before, after)))


def moved_figure(before: float | None, after: float | None) -> str:
    return (
        "" if before is None and after is None else before_and_after(*numbers_apart(before, after))
    )


def distance(row: Record) -> str:
    share = number(row["distance_pct"], 2)
    if row["tips_at"] == "fail":
        return f"{share} % from failing" if row["distance_pct"] else "on the limit"
    lead = f"{share} % from" if row["distance_pct"] else "on the edge of"
    return f"{lead} the {row['tips_at']}, at {number(row['limit'])}"


def clauses(difference: Difference) -> str:
    return " → ".join(
        dict.fromkeys(filter(None, [difference.clause_before, difference.clause_after]))
    )
