import pytest

from hullwatch.engine.example_runs import run_examples

CHECK = """
checks:
  c:
    clause: One
    applies: speed_kn > 0
    actual: depth_m
    at_least: 5
    refer_if: breadth_m > 50
    fail_if: draught_m > 20
    monitor_if: freeboard_m < 1
    cited_as: [{when: csr, clause: Two, force: screen, basis: binding}]
    notes: [{when: depth_m == 5, text: On the limit.}]
"""
SOUND = {"speed_kn": 1.0, "depth_m": 6.0, "breadth_m": 9.0, "draught_m": 3.0, "freeboard_m": 2.0}


@pytest.mark.parametrize(
    ("change", "status"),
    [
        ({}, "pass"),
        ({"depth_m": 4.9}, "fail"),
        ({"draught_m": 21.0, "depth_m": None}, "fail"),
        ({"freeboard_m": 0.5}, "monitor"),
        ({"breadth_m": 51.0, "depth_m": 4.0}, "refer"),
        ({"speed_kn": None, "depth_m": 4.0}, "not_assessed"),
        ({"_outdated": True}, "not_assessed"),
        ({"_outdated": True, "depth_m": 4.0}, "fail"),
        *(({name: None}, "not_assessed") for name in SOUND),
    ],
)
def test_status(judge, change, status):
    assert judge(CHECK, SOUND | change)[0]["status"] == status


def test_rows_keep_their_own_notes_and_citations(judge):
    changes = [{"depth_m": 5.0}, {"speed_kn": 0.0}, {"csr": True}]
    found = judge(CHECK, ships=[SOUND | {"ship": str(n)} | c for n, c in enumerate(changes)])
    assert [
        (f["ship"], f["clause"], f["force"], f["basis"], f["notes"], f["margin"]) for f in found
    ] == [
        ("0", "One", "class", "reference", "On the limit.", 0),
        ("2", "Two", "screen", "binding", "", 1),
    ]


ANCHOR = "subject: anchors\nchecks: {c: {clause: x, actual: mass_kg, at_least: 10 * breadth_m}}"


def test_required_is_given_with_nothing_on_record(judge):
    (finding,) = judge(ANCHOR, {"breadth_m": 3.0})
    assert (finding["status"], finding["required"], finding["missing"]) == (
        "not_assessed",
        30,
        "mass_kg",
    )


def test_removed_part_is_not_judged(judge):
    found = judge(ANCHOR, anchors=[{"anchor": "old", "removed": True}, {"anchor": "new"}])
    assert [finding["subject"] for finding in found] == ["new"]


def test_child_without_its_parent(judge):
    module = "subject: chain_gaugings\nchecks: {c: {clause: x, actual: grade, at_least: 1}}"
    gaugings = [{"chain": "port", "length_no": 1}, {"chain": "other", "length_no": 2}]
    found = judge(module, chains=[{"chain": "port", "grade": 2}], chain_gaugings=gaugings)
    assert [(f["subject"], f["status"], f["missing"]) for f in found] == [
        ("port/1", "pass", ""),
        ("other/2", "not_assessed", "chains"),
    ]


def test_checklist_answer_for_a_part_beats_the_general_one(judge):
    module = "subject: anchors\nchecks: {c: {clause: x, checklist: true}}"
    anchors = [{"anchor": name} for name in "abc"]
    answers = [
        {"item": "c", "answer": True},
        {"item": "c", "part": "b", "answer": False},
        {"item": "c", "part": "c"},
    ]
    found = judge(module, anchors=anchors, checklist=answers)
    assert [finding["status"] for finding in found] == ["pass", "fail", "not_assessed"]
    assert {finding["missing"] for finding in judge(module, anchors=anchors)} == {"checklist"}


def test_a_branch_of_a_function_is_counted_once_at_its_own_place(book):
    library = book("""
        subject: anchors
        functions:
          step: {of: [x], formula: 2 if x > 10 else 1}
          capped: {of: [x], formula: 50 if x > 50 else step(x)}
        checks:
          c: {clause: x, actual: step(mass_kg), at_least: capped(5 if mass_kg > 0 else 99)}
          d: {clause: x, actual: step(2 * mass_kg), at_most: 1}
        examples:
          - {given: {mass_kg: 15}, expect: {c: pass, d: fail}}
        """)
    assert [gap for gap in run_examples(library, ["t"]).gaps() if "'" in gap] == [
        "t/rules.yaml:5: no example in which 'x > 50' is true",
        "t/rules.yaml:7: no example in which 'mass_kg > 0' is false",
    ]


def test_examples_report_wrong_expectations_and_gaps(book):
    library = book("""
        subject: anchors
        quantities:
          need_kg: {subject: ships, formula: 10 if breadth_m > 1 else 20}
        checks:
          c: {clause: x, actual: mass_kg, at_least: need_kg}
        examples:
          - given: {mass_kg: 15}
            cases:
              - {given: {breadth_m: 2}, expect: {c: pass, c.required: 10, need_kg: 11}}
              - {given: {need_kg: 15}, expect: {c: pass}}
          - subject: ships
            given: {breadth_m: 2}
            rows: {anchors: [{mass_kg: 10}, {anchor: b}]}
            expect: {c: pass, c@b: not_assessed}
        """)
    report = run_examples(library, ["t"])
    assert report.failures == ["t/rules.yaml:10: [t] need_kg: expected 11, got 10.0"]
    assert report.gaps() == [
        "t/rules.yaml:6: no example in which c is not met",
        "t/rules.yaml:4: no example in which 'breadth_m > 1' is false",
    ]
