# Worked from the book in a second reading, apart from the rule files.
examples:
  - title: Fillet throats
    subject: tee_welds
    given: {in_water_tank: false, weld_pattern: continuous, throat_mm: 4.6}
    cases:
      - {given: {weld_connection: watertight_boundary, thinner_plate_mm: 13.5}, expect: {weld.throat: fail, weld.throat.required: 4.725}}
      - {given: {weld_connection: stiffener, thinner_plate_mm: 5.5}, expect: {weld.throat: pass, weld.throat.required: 3}}
      - {given: {weld_connection: stiffener, thinner_plate_mm: 11, weld_pattern: staggered, weld_length_mm: 80, weld_pitch_mm: 270}, expect: {weld.throat: fail, weld.throat.required: 4.82625}}
      - {given: {weld_connection: bottom_longitudinal, thinner_plate_mm: 14, in_water_tank: true}, expect: {weld.throat: fail, weld.throat.required: 4.9}}
      - {given: {weld_connection: tank_bulkhead_foot, thinner_plate_mm: 24, deep_penetration: true}, expect: {weld.throat: fail, weld.throat.required: 10.8}}
      - {given: {weld_connection: floor_end, thinner_plate_mm: 14, cut_out_ratio: 1.3}, expect: {weld.throat: pass, weld.throat.required: 4.55}}
      - {given: {weld_connection: hatch_coaming_corner, thinner_plate_mm: 11, deep_penetration: true}, expect: {weld.throat: refer, weld.throat.required: 4.95}}
  - title: Stiffener to web
    subject: stiffener_welds
    given: {throat_mm: 5, thinner_plate_mm: 12, thinner_yield_mpa: 355, weakest_yield_mpa: 315, deposit_yield_mpa: 375, connection_wave_kn_m2: 60, welded_spacing_m: 0.82, welded_span_m: 3.3, cut_out_b_mm: 60, cut_out_c_mm: 35, cut_out_d_mm: 300, cut_out_u_mm: 210, cut_out_v_mm: 150}
    cases:
      - {given: {connection_still_kn_m2: 40, stiffener_connection: collar}, expect: {weld.stiffener_throat: pass, weld.stiffener_throat.required: 4.0894}}
      - {given: {connection_still_kn_m2: 190, stiffener_connection: not_welded}, expect: {weld.stiffener_throat: fail, weld.stiffener_throat.required: 5.89253}}
  - title: Test heads
    subject: tank_tests
    given: {test_level_z_m: 19.5, bulkhead_deck_z_m: 17.3}
    cases:
      - {given: {tested_tank_kind: double_bottom, tank_top_z_m: 1.8, overflow_z_m: 16, relief_valve_bar: 0}, expect: {tank_test.head: pass, tank_test.head.required: 17.3}}
      - {given: {tested_tank_kind: deep_tank, tank_top_z_m: 17.3, overflow_z_m: 18.1, relief_valve_bar: 0}, expect: {tank_test.head: fail, tank_test.head.required: 19.7}}
      - {given: {tested_tank_kind: ballast_hold, tank_top_z_m: 18.9, overflow_z_m: 18.1, relief_valve_bar: 0}, expect: {tank_test.head: pass, tank_test.head.required: 18.9}}
      - {given: {tested_tank_kind: edible_liquid, tank_top_z_m: 12, overflow_z_m: 12.5, relief_valve_bar: 0}, expect: {tank_test.head: pass, tank_test.head.required: 12.9}}
