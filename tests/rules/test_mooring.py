"""Where the books give the same IACS lines they agree, or differ only as named here."""

import polars as pl
import pytest

CHECKS = [
    *("mooring_line.number", "mooring_line.length", "mooring_line.strength"),
    *("tow_line.length", "tow_line.strength"),
]
NUMBERS = range(55, 4000, 10)


def required_lines(assess, edition, numbers=NUMBERS):
    ship = {"ship_type": "bulk_carrier", "side_area_m2": 40.0, "funnel_front_area_m2": 0.0}
    ship |= {"rule_length_m": 80.0, "draught_m": 9.0, "lightest_ballast_draught_m": 4.0}
    ships = [{"ship": str(n), "equipment_number": float(n), **ship} for n in numbers]
    findings = assess(edition, checks=CHECKS, ships=ships)
    assert findings.height == len(numbers) * len(CHECKS)
    assert findings["required"].null_count() == 0
    return findings.select("ship", "check", "required")


def differences(first, second):
    both = first.join(second, on=["ship", "check"])
    differing = both.filter(pl.col("required") != pl.col("required_right"))
    return set(differing.drop("ship").rows())


@pytest.mark.parametrize(
    ("edition", "expected"),
    [
        ("nk-c27-pre2022", set()),
        ("nk-c27-2022", set()),
        ("kr-pt10-2020", set()),
        ("bv-nr467b-2019", {("tow_line.strength", 371, 370), ("tow_line.strength", 480, 479)}),
    ],
)
def test_lines_agree_with_kr(assess, edition, expected):
    kr = required_lines(assess, "kr-pt4-2024")
    assert differences(kr, required_lines(assess, edition)) == expected


def test_prs_tow_line_differs_from_kr_in_one_cell(assess):
    found = differences(*(required_lines(assess, e) for e in ("kr-pt4-2024", "prs-naval3-2008")))
    assert {row for row in found if row[0].startswith("tow")} == {("tow_line.strength", 277, 276)}


def test_pt10_amendment_raises_every_mooring_line_and_lengthens_one_tow_line(assess):
    editions = ("kr-pt10-2019", "kr-pt10-2020")
    before, after = (required_lines(assess, e, range(55, 1670, 10)) for e in editions)
    strength = before.join(after, on=["ship", "check"]).filter(check="mooring_line.strength")
    assert (strength["required_right"] > strength["required"]).all()
    others = {row for row in differences(before, after) if row[0] != "mooring_line.strength"}
    assert others == {("tow_line.length", 200, 220)}
