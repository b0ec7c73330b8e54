examples:
  - title: Brackets of frames
    subject: frame_brackets
    given: {frame_bracket_place: frame_top, bracket_net_mm: 9, bracketed_modulus_cm3: 546, bracket_face_cm2: 0, support_arm_mm: 500}
    cases:
      - {given: {stiffener_arm_mm: 384}, expect: {frame_bracket.arms: pass, frame_bracket.arms.required: 384}}
      - {given: {stiffener_arm_mm: 382.08}, expect: {frame_bracket.arms: fail}}
      - {given: {bracket_face_cm2: 6}, expect: {frame_bracket.arms.required: 348.0}}
      - {given: {frame_bracket_place: frame_foot}, expect: {frame_bracket.arms.required: 400}}
      - {given: {frame_bracket_place: frame_foot, bracket_face_cm2: 6}, expect: {frame_bracket.arms.required: 360}}
      - {given: {stiffener_arm_mm: 500, support_arm_mm: 380}, expect: {frame_bracket.arms: fail}}
      - {given: {frame_bracket_place: frame_foot, free_edge_m: 0.7, bracket_face_cm2: 7}, expect: {frame_bracket.flange: pass, frame_bracket.flange.required: 7}}
      - {given: {frame_bracket_place: frame_foot, free_edge_m: 0.7, bracket_face_cm2: 6.965}, expect: {frame_bracket.flange: fail}}
      - {given: {frame_bracket_place: frame_foot, free_edge_m: 0.6}, expect: {frame_bracket.flange: none}}
      - {given: {bracketed_depth_mm: 200, bracket_overlap_mm: 200}, expect: {frame_bracket.overlap: pass, frame_bracket.overlap.required: 200}}
      - {given: {bracketed_depth_mm: 200, bracket_overlap_mm: 199.0}, expect: {frame_bracket.overlap: fail}}
  - title: Brackets of bulkhead stiffeners
    subject: frame_brackets
    given: {frame_bracket_place: bulkhead_foot, bracket_net_mm: 8, bracketed_modulus_cm3: 180, bracketed_span_m: 4, bracketed_spacing_m: 0.75, bracketed_pressure_kn_m2: 60, on_tank_bulkhead: true}
    cases:
      - {given: {stiffener_arm_mm: 400}, expect: {frame_bracket.bulkhead_arm_a: pass, frame_bracket.bulkhead_arm_a.required: 400}}
      - {given: {stiffener_arm_mm: 398.0}, expect: {frame_bracket.bulkhead_arm_a: fail}}
      - {given: {frame_bracket_place: bulkhead_top}, expect: {frame_bracket.bulkhead_arm_a.required: 320}}
      - {given: {support_arm_mm: 400}, expect: {frame_bracket.bulkhead_arm_b: pass, frame_bracket.bulkhead_arm_b.required: 400}}
      - {given: {support_arm_mm: 398.0}, expect: {frame_bracket.bulkhead_arm_b: fail}}
      - {given: {bracketed_pressure_kn_m2: 400}, expect: {frame_bracket.bulkhead_arm_b.required: 735.0}}
      - {given: {bracketed_pressure_kn_m2: 400, on_tank_bulkhead: false}, expect: {frame_bracket.bulkhead_arm_b.required: 540.0}}
