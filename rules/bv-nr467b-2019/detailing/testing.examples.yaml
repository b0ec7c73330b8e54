examples:
  - title: Nothing on record
    subject: ships
    given: {rule_length_m: 100}
    cases:
      - {expect: {tank_test.recorded: not_assessed}}
  - title: A tank top at 10 m, the overflow at 12 m and the bulkhead deck at 13 m
    subject: tank_tests
    given: {tested_tank_kind: double_side, tank_top_z_m: 10, overflow_z_m: 12, bulkhead_deck_z_m: 13, relief_valve_bar: 0.35, ballast_pump_bar: 4}
    cases:
      - {given: {test_level_z_m: 13}, expect: {tank_test.head: pass, tank_test.head.required: 13}}
      - {given: {test_level_z_m: 12.935}, expect: {tank_test.head: fail}}
      - {given: {tested_tank_kind: double_bottom}, expect: {tank_test.head.required: 13}}
      - {given: {tested_tank_kind: deep_tank}, expect: {tank_test.head.required: 12.4}}
      - {given: {tested_tank_kind: cargo_oil}, expect: {tank_test.head.required: 13.5}}
      - {given: {tested_tank_kind: ballast_hold}, expect: {tank_test.head.required: 12}}
      - {given: {tested_tank_kind: peak}, expect: {tank_test.head.required: 12.4}}
      - {given: {tested_tank_kind: chain_locker}, expect: {tank_test.head.required: 10}}
      - {given: {tested_tank_kind: ballast_duct}, expect: {tank_test.head.required: 50}}
      - {given: {tested_tank_kind: fuel_oil}, expect: {tank_test.head.required: 13.5}}
      - {given: {tested_tank_kind: fuel_overflow}, expect: {tank_test.head.required: 13}}
      - {given: {tested_tank_kind: edible_liquid}, expect: {tank_test.head.required: 12}}
      - {given: {tested_tank_kind: chemical_cargo}, expect: {tank_test.head.required: 13.5}}
      - {given: {overflow_z_m: 14}, expect: {tank_test.head.required: 14}}
      - {given: {overflow_z_m: 14, tested_tank_kind: fuel_overflow, overflow_alarm: true}, expect: {tank_test.head.required: 13}}
      - {given: {overflow_z_m: 10.5, tested_tank_kind: edible_liquid}, expect: {tank_test.head.required: 10.9}}
      - {given: {overflow_z_m: 14, tested_tank_kind: chemical_cargo, relief_valve_bar: 0}, expect: {tank_test.head.required: 12.4}}
      - {given: {test_level_z_m: 20, overflow_z_m: null}, expect: {tank_test.head: not_assessed}}
      - {given: {test_level_z_m: 20, tested_tank_kind: gas_cargo}, expect: {tank_test.head: refer}}
      - {given: {test_level_z_m: 14, tested_tank_kind: chemical_cargo, dense_contents: null}, expect: {tank_test.head: not_assessed}}
      - {given: {test_level_z_m: 14, tested_tank_kind: chemical_cargo, dense_contents: true}, expect: {tank_test.head: refer}}
      - {given: {test_level_z_m: 14, tested_tank_kind: chemical_cargo, dense_contents: false}, expect: {tank_test.head: pass}}
  - title: Leak tests
    subject: leak_tests
    given: {leak_method: hose}
    cases:
      - {given: {leak_pressure_bar: 2}, expect: {leak_test.pressure: pass, leak_test.pressure.required: 2}}
      - {given: {leak_pressure_bar: 1.99}, expect: {leak_test.pressure: fail}}
      - {given: {leak_method: tank_air}, expect: {leak_test.pressure.required: 0.15}}
      - {given: {leak_method: vacuum_box}, expect: {leak_test.pressure.required: 0.2}}
      - {given: {leak_method: vacuum_box, leak_pressure_bar: 0.26}, expect: {leak_test.greatest_vacuum: pass, leak_test.greatest_vacuum.required: 0.26}}
      - {given: {leak_method: vacuum_box, leak_pressure_bar: 0.261}, expect: {leak_test.greatest_vacuum: fail}}
      - {given: {hose_nozzle_mm: 12}, expect: {leak_test.nozzle: pass, leak_test.nozzle.required: 12}}
      - {given: {hose_nozzle_mm: 11.94}, expect: {leak_test.nozzle: fail}}
      - {given: {hose_distance_m: 1.5}, expect: {leak_test.distance: pass, leak_test.distance.required: 1.5}}
      - {given: {hose_distance_m: 1.507}, expect: {leak_test.distance: fail}}
