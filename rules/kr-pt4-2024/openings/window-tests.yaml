subject: window_tests
tables:
  window_test_table:
    clause: Pt 4 Tables 4.8.23 to 4.8.26 and 4.8.30 to 4.8.32, Ch 8 905.1
    csv: |
      type,frame_mpa,frame_pct,bolt_mpa,bolt_pct,nut_mpa,nut_pct,glazed_kpa,deadlight_kpa,strength_kpa
      A,300,15,350,20,250,14,150,100,240
      B,180,10,350,15,250,14,75,50,120
      C,140,3,250,14,180,8,35,,
      E,180,10,350,15,250,14,25,,75
      F,140,3,250,14,180,8,25,,35
    by: [{key: type}]
checks:
  window_test.frame_strength:
    title: Tensile strength of the main parts
    clause: Pt 4 Ch 8 804.1 and 904.1
    actual: frame_tensile_mpa
    at_least: window_test_table.frame_mpa(tested_type)
    unit: MPa
  window_test.frame_elongation:
    title: Elongation of the main parts
    clause: Pt 4 Ch 8 804.1 and 904.1
    actual: frame_elongation_pct
    at_least: window_test_table.frame_pct(tested_type)
    unit: '%'
  window_test.bolt_strength:
    title: Tensile strength of bolts and pins
    clause: Pt 4 Ch 8 804.2 and 904.2
    actual: swing_bolt_tensile_mpa
    at_least: window_test_table.bolt_mpa(tested_type)
    unit: MPa
  window_test.bolt_elongation:
    title: Elongation of bolts and pins
    clause: Pt 4 Ch 8 804.2 and 904.2
    actual: swing_bolt_elongation_pct
    at_least: window_test_table.bolt_pct(tested_type)
    unit: '%'
  window_test.nut_strength:
    title: Tensile strength of nuts
    clause: Pt 4 Ch 8 804.2 and 904.2
    actual: wing_nut_tensile_mpa
    at_least: window_test_table.nut_mpa(tested_type)
    unit: MPa
  window_test.nut_elongation:
    title: Elongation of nuts
    clause: Pt 4 Ch 8 804.2 and 904.2
    actual: wing_nut_elongation_pct
    at_least: window_test_table.nut_pct(tested_type)
    unit: '%'
  window_test.glazed:
    title: Water test of the glazed unit
    clause: Pt 4 Ch 8 805.1 and 905.1
    actual: glazed_test_kpa
    at_least: window_test_table.glazed_kpa(tested_type)
    unit: kPa
  window_test.deadlight:
    title: Water test of the deadlight
    clause: Pt 4 Ch 8 805.1
    applies: tested_type in ("A", "B")
    actual: deadlight_test_kpa
    at_least: window_test_table.deadlight_kpa(tested_type)
    unit: kPa
  window_test.strength:
    title: Load in the strength test
    clause: Pt 4 Ch 8 805.2 and 905.2
    applies: tested_type != "C"
    actual: strength_test_kpa
    at_least: window_test_table.strength_kpa(tested_type)
    unit: kPa
  window_test.deadlight_set:
    title: Permanent set of the deadlight
    clause: Pt 4 Ch 8 805.2(3)
    applies: tested_type in ("A", "B")
    actual: deadlight_set_pct
    at_most: 1
    unit: '%'
  window_test.procedure:
    title: About a tenth of the batch was water tested, any fire or heating test was passed, and the units are stamped
    clause: Pt 4 Ch 8 805 to 807 and 905 to 907
    checklist: true
