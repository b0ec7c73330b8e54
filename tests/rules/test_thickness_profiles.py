import polars as pl
import pytest

from hullwatch.engine.library import RuleLibrary
from hullwatch.engine.verdicts import Assessment
from hullwatch.errors import RuleError

PROFILE = """
title: Our limits
include: [iacs/thickness-profile]
tables:
  wastage_limits:
    csv: |
      structure,reading_pct,reading_mm,item_pct,item_mm,group_pct,group_mm,zone_pct,zone_mm
      deck_plating,30,,20,,12,,10,
      side_shell,20,1,,,,1.5,,2
      stiffener|hatch_coaming,,,,2.5,,,,
      girder,250,,200,,100,,,
"""


def load(folder, text):
    (folder / "profiles").mkdir()
    (folder / "profiles" / "ours.yaml").write_text(text)
    return RuleLibrary([folder]).load("kr-pt4-2024", ["profiles/ours.yaml"])


@pytest.fixture(scope="module")
def judge(tmp_path_factory):
    rules = load(tmp_path_factory.mktemp("rules"), PROFILE)
    ships = pl.DataFrame([{"ship": "1", "ship_type": "general_cargo", "wastage_profile": "ours"}])

    def run(check, *rows):
        plate = {"ship": "1", "element": "A", "structure": "deck_plating", "as_built_mm": 10.0}
        gaugings = pl.DataFrame([plate | row for row in rows], infer_schema_length=None)
        fleet = {"ships": ships, "gaugings": gaugings}
        return Assessment(rules, fleet).findings([f"thickness.{check}"]).to_dicts()

    return run


@pytest.mark.parametrize(
    ("row", "required_mm"),
    [
        ({"structure": "deck_plating"}, 7.0),
        ({"structure": "side_shell", "as_built_mm": 15.0}, 11.0),  # 20 % + 1 mm
        ({"structure": "stiffener"}, 7.5),  # no limit for a reading, so the item's
        ({"structure": "hatch_coaming"}, 9.0),  # the book comes before the profile
        ({"structure": "deck_plating", "renewal_mm": 8.0}, 8.0),
    ],
)
def test_isolated_reading(judge, row, required_mm):
    rows = [
        row | {"point": str(spare_mm), "gauged_mm": required_mm + spare_mm}
        for spare_mm in (-0.01, 0, 1)
    ]
    findings = judge("renewal", *rows)
    assert [finding["status"] for finding in findings] == ["fail", "monitor", "pass"]
    assert {finding["required"] for finding in findings} == {required_mm}


@pytest.mark.parametrize(
    ("row", "status", "missing"),
    [
        ({"structure": "floor"}, "not_assessed", "renewal_mm"),
        ({"structure": None}, "not_assessed", "structure"),
        ({"structure": "girder"}, "refer", ""),
        ({"_set_aside": ",renewal_mm,"}, "not_assessed", "renewal_mm"),
    ],
)
def test_a_reading_without_a_sound_limit_does_not_pass(judge, row, status, missing):
    (finding,) = judge("renewal", row | {"gauged_mm": 10.0})
    assert (finding["status"], finding["missing"]) == (status, missing)


@pytest.mark.parametrize(
    ("aft_mm", "status"), [(8.4, "fail"), (8.5, "monitor"), (9.4, "monitor"), (9.5, "pass")]
)
def test_item_mean(judge, aft_mm, status):
    points = [{"point": "fwd", "gauged_mm": 7.5}, {"point": "aft", "gauged_mm": aft_mm}]
    (finding,) = judge("item", *points)
    assert (finding["subject"], finding["status"], finding["required"]) == ("A", status, 8)
    assert (finding["basis"], finding["clause"]) == ("binding", "Wastage profile of the ship")


@pytest.mark.parametrize(
    ("wide_mm", "loss_pct", "group", "zone"),
    [
        (9.4, 9.5, "pass", "pass"),
        (9.2, 11, "pass", "fail"),
        (9.0, 12.5, "fail", "fail"),
        (10.5, 5, "pass", "pass"),  # a reading above as-built makes up for nothing
    ],
)
def test_group_and_zone_weigh_members_by_area(judge, wide_mm, loss_pct, group, zone):
    rows = [
        {"transverse_section": "Fr 80", "element": "A", "plate_width_m": 1.0, "gauged_mm": 8.0},
        {"transverse_section": "Fr 80", "element": "B", "plate_width_m": 3.0, "gauged_mm": wide_mm},
    ]
    found = [
        (f["subject"], f["status"], f["actual"]) for c in ("group", "zone") for f in judge(c, *rows)
    ]
    assert found == [("Fr 80/deck_plating", group, loss_pct), ("Fr 80/deck", zone, loss_pct)]


@pytest.mark.parametrize("check", ["group", "zone"])
@pytest.mark.parametrize(
    ("gauged_mm", "status", "missing"),
    [
        ((9.0, 8.5), "pass", ""),
        ((7.9, 7.0), "fail", ""),
        ((9.9, 7.9), "not_assessed", "plate_width_m"),
    ],
)
def test_limits_in_mm_without_widths(judge, check, gauged_mm, status, missing):
    shell = {"structure": "side_shell", "transverse_section": "Fr 80"}
    rows = [shell | {"element": str(mm), "gauged_mm": mm} for mm in gauged_mm]
    (finding,) = judge(check, *rows)
    assert (finding["status"], finding["missing"]) == (status, missing)
    assert finding["required"] == {"group": 15, "zone": 20}[check]


@pytest.mark.parametrize("check", ["item", "group"])
def test_an_incredible_allowance_is_referred(judge, check):
    (finding,) = judge(check, {"structure": "girder", "location": "Hold", "gauged_mm": 2.0})
    assert finding["status"] == "refer"


def test_members_of_unknown_kind_make_one_line_for_their_section(judge):
    member = {"structure": None, "transverse_section": "Fr 80", "gauged_mm": 10.0}
    (finding,) = judge("section_area", member, member | {"element": "B"})
    assert (finding["subject"], finding["status"]) == ("Fr 80/zone unknown", "not_assessed")


def test_a_misspelt_structure_is_refused_with_its_line(tmp_path):
    with pytest.raises(RuleError, match=r"ours.yaml:9: 'side_shel' .*side_shell"):
        load(tmp_path, PROFILE.replace("side_shell", "side_shel"))


def test_the_example_profile_says_what_it_is(library):
    row = {"element": "A", "structure": "bottom_plating", "as_built_mm": 12.0, "gauged_mm": 11.0}
    ship = {"ship": "1", "wastage_profile": "example-general-cargo"}
    fleet = {"ships": pl.DataFrame([ship]), "gaugings": pl.DataFrame([row | {"ship": "1"}])}
    rules = library.load("stated-limits", ["profiles/example-general-cargo.yaml"])
    findings = Assessment(rules, fleet).findings(["thickness.renewal", "thickness.item"])
    assert findings["required"].to_list() == [9, 9.6]
    assert findings["notes"].str.contains("example limits").all()
    assert not findings["notes"].str.contains("not found").any()


@pytest.mark.parametrize(("check", "subject"), [("group", "F/deck_plating"), ("zone", "F/deck")])
@pytest.mark.parametrize(("gauged_mm", "status"), [(9.0, "pass"), (8.7, "not_assessed")])
def test_wasted_member_of_unknown_kind_leaves_no_pass(judge, check, subject, gauged_mm, status):
    sound = {"transverse_section": "F", "gauged_mm": 9.9}
    unknown = sound | {"element": "B", "structure": None, "gauged_mm": gauged_mm}
    assert {f["subject"]: f["status"] for f in judge(check, sound, unknown)}[subject] == status
