from pathlib import Path

import pytest

pytestmark = pytest.mark.usefixtures("no_reports")

# Equipment number 2000 asks for 68 mm of grade 2 chain in KR Pt 4 Table 4.8.1, so a link of 61 mm
# has lost 10.3 %: within the book's 12 %, and beyond 10 %.
FLEET = {
    "ships.csv": "ship_id,society,ship_type,contract_date,rule_length_m,equipment_number\n"
    "A,KR,general_cargo,2025-03-14,150,2000\n",
    "chains.csv": "ship_id,chain,grade,diameter_mm,length_m\nA,port,2,68,600\n",
    "links.csv": "ship_id,survey_date,chain,length_no,min_diameter_mm,cross_diameter_mm\n"
    "A,2026-01-05,port,1,61,61\n",
}
EDITION = "title: Ours\nextends: kr-pt4-2024\ncontracts_from: 2025-01-01\n"


def wear_limit(share):
    return f"constants:\n  chain_wear_limit: {share}\n"


def draft(share):
    return f"title: Wear\namends: kr-pt4-2024\n{wear_limit(share)}"


def load_fleet(watched):
    for name, text in FLEET.items():
        watched.drop(name, text)
    assert watched.sweep() == {}


def wear(watched):
    (status,) = watched.verdicts("chain.wear").values()
    return status


def test_drafts_are_studied_when_they_change_and_a_faulty_one_stops_nothing(watched):
    watched.drop(
        "bad.yaml", "amends: kr-pt4-2024\nquantities:\n  x: {formula: 1 + nonsense}\n", "rules"
    )
    watched.drop("drafts/wear.yaml", draft(0.10), "rules")
    assert "no ships" in watched.study()["study drafts/wear.yaml"]
    load_fleet(watched)
    assert watched.study() == watched.study() == {}
    receipt = watched.receipt("drafts/wear.yaml", "rules")
    assert (receipt["study_id"], receipt["ships_affected"]) == (1, 1)
    assert "Wear" in Path(receipt["report"]).read_text()
    assert wear(watched) == "pass"
    reason = watched.receipt("bad.yaml", "rules")["reason"]
    assert reason.startswith("bad.yaml:3") and "nonsense" in reason
    assert [payload["file"] for payload in watched.told("rules.rejected")] == ["bad.yaml"]

    watched.drop("bad.yaml", draft(0.11), "rules")
    watched.study()
    assert watched.receipt("bad.yaml", "rules")["study_id"] == 2
    assert watched.query("SELECT count(*) FROM studies") == [(2,)]


def test_an_edition_is_studied_against_its_parent_then_its_last_sound_state(watched):
    def change(text):
        watched.drop("ours/wear.yaml", text, "rules")
        assert watched.sweep() == watched.study() == {}
        return watched.receipt("ours", "rules")

    load_fleet(watched)
    watched.drop("ours/edition.yaml", EDITION, "rules")
    assert change(wear_limit(0.10))["title"] == "From kr-pt4-2024 to ours"
    assert wear(watched) == "fail"

    assert change("constants:\n  chain_wear_limit: [\n")["reason"].startswith("ours/wear.yaml:")
    watched.drop("b.csv", FLEET["ships.csv"].replace("A,", "B,"))
    assert watched.sweep() == {}
    assert watched.query("SELECT count(*) FROM latest_assessed") == [(2,)]
    assert wear(watched) == "fail"

    assert change(wear_limit(0.12))["title"] == "Change to ours"
    moved = "SELECT status_before, status_after FROM study_findings WHERE changed ORDER BY study_id"
    assert watched.query(moved) == [("pass", "fail"), ("fail", "pass")]
