checks:
  tank_test.recorded:
    title: The structural tests of tanks are on record
    clause: Ch 11 Sec 3 [1.1.1]
    applies: count(tank_tests) == 0
    holds: missing("tank_tests")
---
subject: tank_tests
clause: Ch 11 Sec 3 Tab 2, Tab 3
constants:
  test_head_m_per_bar: {value: 10, clause: 'Ch 5 Sec 6 [10.1.1]', title: Head of water counted for one bar}
tables:
  test_head_table:
    title: Head above the top of the tank, and which other levels count (1) or do not (0)
    by: [{key: kind, choices_of: tank_tests.tested_tank_kind}]
    csv: |
      kind,above_top_m,overflow,bulkhead_deck,relief_valve
      double_bottom|double_side|fuel_overflow,2.4,1,1,0
      deep_tank|peak,2.4,1,0,0
      cargo_oil,2.4,1,0,1
      ballast_hold,0,1,0,0
      chain_locker,0,0,0,0
      ballast_duct,0,0,0,1
      fuel_oil,2.4,1,1,1
      edible_liquid,0.9,1,0,0
      chemical_cargo,2.4,0,0,1
quantities:
  overflow_counts: test_head_table.overflow(tested_tank_kind) == 1 and not (tested_tank_kind == "fuel_overflow" and overflow_alarm)
  required_test_level_m:
    formula: >-
      refer("Gas tanks are tested to Part D, and unlisted structures as the society decides") if tested_tank_kind in ("gas_cargo", "other")
      else max(tank_top_z_m + test_head_table.above_top_m(tested_tank_kind),
      overflow_z_m if overflow_counts else 0,
      bulkhead_deck_z_m if test_head_table.bulkhead_deck(tested_tank_kind) == 1 else 0,
      tank_top_z_m + test_head_m_per_bar * relief_valve_bar if test_head_table.relief_valve(tested_tank_kind) == 1 else 0,
      tank_top_z_m + test_head_m_per_bar * ballast_pump_bar if tested_tank_kind == "ballast_duct" else 0)
    notes: [{when: tested_tank_kind == "ballast_duct", text: The pump's pressure is taken to act at the top of the duct.}]
checks:
  tank_test.head:
    title: Level of the water in a structural test
    actual: test_level_z_m
    at_least: required_test_level_m
    unit: m
    refer_if: (dense_contents if tested_tank_kind == "chemical_cargo" else first(dense_contents, False)) and test_level_z_m >= required_test_level_m
    refer_because: A dense cargo needs more head than this, by an amount that the book leaves open
---
subject: leak_tests
checks:
  leak_test.pressure:
    title: Pressure or vacuum of a leak test
    clause: Ch 11 Sec 3 [1.6.3] to [1.6.6]
    actual: leak_pressure_bar
    at_least: 2 if leak_method == "hose" else 0.20 if leak_method == "vacuum_box" else 0.15
    unit: bar
  leak_test.greatest_vacuum:
    title: Greatest vacuum in the box
    clause: Ch 11 Sec 3 [1.6.6]
    applies: leak_method == "vacuum_box"
    actual: leak_pressure_bar
    at_most: 0.26
    unit: bar
  leak_test.nozzle:
    title: Bore of the hose nozzle
    clause: Ch 11 Sec 3 [1.6.3]
    applies: leak_method == "hose"
    actual: hose_nozzle_mm
    at_least: 12
    unit: mm
  leak_test.distance:
    title: Distance of the nozzle from the joint
    clause: Ch 11 Sec 3 [1.6.3]
    applies: leak_method == "hose"
    actual: hose_distance_m
    at_most: 1.5
    unit: m
---
subject: build_specifications
checks:
  tank_test.programme:
    title: Every tight boundary was leak tested and every tank not exempted was tested structurally, before a surveyor and without leak or distortion
    clause: Ch 11 Sec 3 [1.1] to [1.5], [1.10], [2]
    checklist: true
  tank_test.conditions:
    title: Joints were uncoated, dry and within safe reach for their leak test, and air pressure was held by a U-tube or two gauges
    clause: Ch 11 Sec 3 [1.6.4], [1.7] to [1.9], Tab 4
    checklist: true
