"""Findings from a fleet that records nothing but GZ curves."""

from math import radians

import pytest


def area_findings(assess, **curves):
    points = [
        {"ship": "1", "condition": name, "heel_deg": float(heel), "gz_m": lever}
        for name, curve in curves.items()
        for heel, lever in curve.items()
    ]
    findings = assess(
        "bv-nr467b-2019", ["stability.area_0_30"], ships=[{"ship": "1"}], gz_curves=points
    )
    return {finding["subject"]: finding for finding in findings.to_dicts()}


def test_each_condition_named_by_a_curve_is_judged(assess):
    found = area_findings(
        assess,
        loaded={30: 0.3, 0: 0.0, 20: 0.2, 10: 0.1},
        ballast={10: 0.05, 30: 0.15, 20: 0.1, 0: 0.0},
    )
    assert {name: row["status"] for name, row in found.items()} == {
        "loaded": "pass",
        "ballast": "fail",
    }
    assert found["loaded"]["actual"] == pytest.approx(radians(30) * 0.3 / 2)


def test_a_curve_that_cannot_be_judged_says_why(assess):
    found = area_findings(
        assess,
        short={0: 0.0, 10: 1.0, 20: 2.0},
        coarse={0: 0.0, 30: 2.0},
        blank={0: 0.0, 10: None, 20: 2.0, 30: 3.0},
    )
    assert found["short"]["status"] == found["blank"]["status"] == "not_assessed"
    assert found["short"]["missing"] == "gz_curves up to 30 deg"
    assert found["blank"]["missing"] == "gz_m"
    assert found["coarse"]["status"] == "refer"
    assert "no point between 0 and 30 degrees" in found["coarse"]["notes"]
