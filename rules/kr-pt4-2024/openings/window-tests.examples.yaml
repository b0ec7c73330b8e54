examples:
  - title: Certificates
    subject: window_tests
    given: {tested_type: A}
    cases:
      - {given: {tested_type: A, frame_tensile_mpa: 300}, expect: {window_test.frame_strength: pass,
        window_test.frame_strength.required: 300}}
      - {given: {tested_type: A, frame_tensile_mpa: 299}, expect: {window_test.frame_strength: fail}}
      - {given: {tested_type: E, frame_tensile_mpa: 180}, expect: {window_test.frame_strength: pass,
        window_test.frame_strength.required: 180}}
      - {given: {tested_type: E, frame_tensile_mpa: 179}, expect: {window_test.frame_strength: fail}}
      - {given: {tested_type: B, frame_elongation_pct: 10}, expect: {window_test.frame_elongation: pass,
        window_test.frame_elongation.required: 10}}
      - {given: {tested_type: B, frame_elongation_pct: 9.99}, expect: {window_test.frame_elongation: fail}}
      - {given: {tested_type: F, swing_bolt_tensile_mpa: 250}, expect: {window_test.bolt_strength: pass,
        window_test.bolt_strength.required: 250}}
      - {given: {tested_type: F, swing_bolt_tensile_mpa: 249}, expect: {window_test.bolt_strength: fail}}
      - {given: {tested_type: A, swing_bolt_elongation_pct: 20}, expect: {window_test.bolt_elongation: pass,
        window_test.bolt_elongation.required: 20}}
      - {given: {tested_type: A, swing_bolt_elongation_pct: 19}, expect: {window_test.bolt_elongation: fail}}
      - {given: {tested_type: C, wing_nut_tensile_mpa: 180}, expect: {window_test.nut_strength: pass,
        window_test.nut_strength.required: 180}}
      - {given: {tested_type: C, wing_nut_tensile_mpa: 179}, expect: {window_test.nut_strength: fail}}
      - {given: {tested_type: E, wing_nut_elongation_pct: 14}, expect: {window_test.nut_elongation: pass,
        window_test.nut_elongation.required: 14}}
      - {given: {tested_type: E, wing_nut_elongation_pct: 13.99}, expect: {window_test.nut_elongation: fail}}
      - {given: {tested_type: C, glazed_test_kpa: 35}, expect: {window_test.glazed: pass, window_test.glazed.required: 35}}
      - {given: {tested_type: C, glazed_test_kpa: 34}, expect: {window_test.glazed: fail}}
      - {given: {tested_type: F, glazed_test_kpa: 25}, expect: {window_test.glazed: pass, window_test.glazed.required: 25}}
      - {given: {tested_type: F, glazed_test_kpa: 24}, expect: {window_test.glazed: fail}}
      - {given: {tested_type: B, deadlight_test_kpa: 50}, expect: {window_test.deadlight: pass, window_test.deadlight.required: 50}}
      - {given: {tested_type: B, deadlight_test_kpa: 49}, expect: {window_test.deadlight: fail}}
      - {given: {tested_type: A, strength_test_kpa: 240}, expect: {window_test.strength: pass, window_test.strength.required: 240}}
      - {given: {tested_type: A, strength_test_kpa: 239}, expect: {window_test.strength: fail}}
      - {given: {tested_type: E, strength_test_kpa: 75}, expect: {window_test.strength: pass, window_test.strength.required: 75}}
      - {given: {tested_type: E, strength_test_kpa: 74}, expect: {window_test.strength: fail}}
      - {given: {deadlight_set_pct: 1}, expect: {window_test.deadlight_set: pass, window_test.deadlight_set.required: 1}}
      - {given: {deadlight_set_pct: 1.01}, expect: {window_test.deadlight_set: fail}}
      - {rows: {checklist: [{item: window_test.procedure, answer: true}]}, expect: {window_test.procedure: pass}}
      - {rows: {checklist: [{item: window_test.procedure, answer: false}]}, expect: {window_test.procedure: fail}}
