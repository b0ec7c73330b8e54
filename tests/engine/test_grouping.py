import pytest

from hullwatch.errors import RuleError

MODULE = """
subject: gaugings
checks:
  c: {{clause: x, per: [location], actual: '{formula}', at_least: 10}}
"""


def rows(*readings):
    names = ("ship", "element", "location", "gauged_mm", "_outdated")
    return [dict(zip(names, reading, strict=False)) for reading in readings]


@pytest.fixture
def grouped(judge):
    def run(readings, formula="mean_by(gauged_mm, location)"):
        ships = [{"ship": "1"}, {"ship": "2"}]
        findings = judge(MODULE.format(formula=formula), ships=ships, gaugings=rows(*readings))
        return [(f["ship"], f["subject"], f["status"], f["actual"], f["missing"]) for f in findings]

    return run


@pytest.mark.parametrize(
    ("name", "expected"), [("sum_by", 21), ("mean_by", 10.5), ("least_by", 9), ("greatest_by", 12)]
)
def test_reductions_stay_within_a_ship_and_group(grouped, name, expected):
    readings = [("1", "a", "hold", 9.0), ("2", "a", "hold", 1.0), ("1", "b", "tank", 2.0)]
    findings = grouped([*readings, ("1", "c", "hold", 12.0)], f"{name}(gauged_mm, location)")
    assert [(ship, subject, actual) for ship, subject, _, actual, _ in findings] == [
        ("1", "hold", expected),
        ("1", "tank", 2),
        ("2", "hold", 1),
    ]


def test_one_unknown_member_leaves_its_group_unknown(grouped):
    readings = [("1", "a", "hold", 50.0), ("1", "b", "hold", None), ("1", "c", "tank", 50.0)]
    expected = [("1", "hold", "not_assessed", None, "gauged_mm"), ("1", "tank", "pass", 50, "")]
    assert grouped(readings) == grouped(readings[::-1]) == expected


def test_a_row_without_a_key_is_reported_on_its_own(grouped):
    assert grouped([("1", "a", None, 50.0)]) == [("1", "a", "not_assessed", None, "location")]


def test_a_group_with_an_outdated_member_does_not_pass(grouped):
    (finding,) = grouped([("1", "a", "hold", 50.0, False), ("1", "b", "hold", 50.0, True)])
    assert finding[2] == "not_assessed"


def test_a_reduction_needs_a_key(grouped):
    with pytest.raises(RuleError, match=r"write sum_by\(value, key"):
        grouped([], "sum_by(gauged_mm)")
