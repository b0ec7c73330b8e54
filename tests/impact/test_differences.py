from hullwatch.impact.differences import differences


def test_each_kind_of_change_is_shown_old_beside_new(drafted):
    library, question = drafted("""
    contracts_from: 2027-01-01
    constants: {front: 12, light: {clause: '3.10'}}
    tables: {masses: {rows: [{from: 0, to: 100, kg: 1100}, {from: 100, to: 200, kg: 2000.0}]}}
    quantities: {table_kg: masses.kg( equipment_number )}
    checks:
      anchor.mass: {applies: breadth_m > 4}
      wide: {clause: '10', holds: breadth_m < 50}
    remove: [plate]
    """)
    found = differences(*(rules.edition for rules in question.load(library)))
    assert [(item.name, item.change) for item in found] == [
        ("application", "changed"),
        ("front", "changed"),
        ("anchor.mass", "changed"),
        ("light", "wording"),
        ("plate", "removed"),
        ("wide", "added"),
        ("masses", "changed"),
    ]
    sides = {item.name: (item.before, item.after) for item in found}
    assert sides["application"] == (["contracts from: 2010-01-01"], ["contracts from: 2027-01-01"])
    assert sides["front"] == (["10"], ["12"])
    assert sides["anchor.mass"] == ([], ["applies: breadth_m > 4"])
    assert sides["masses"] == (["from, to, kg", "0, 100, 1000"], ["from, to, kg", "0, 100, 1100"])


def test_amendments_of_wording_alone_are_listed(library):
    old, new = (library.load(name).edition for name in ("kr-pt10-2019", "kr-pt10-2020"))
    listed = [item.clause for item in differences(old, new) if item.kind == "text"]
    assert sorted(listed) == sorted(clause for clause, _ in new.info.wording_changes)
    assert differences(new, new) == []
