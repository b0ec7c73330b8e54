# Worked from the book in a second reading, apart from the rule files.
examples:
  - title: Bottom
    subject: bottom_layouts
    given: {bottom_build: double}
    cases:
      - {given: {rule_length_m: 231, bottom_framing: longitudinal, keel_width_m: 1.9, floor_spacing_m: 3.7}, expect: {bottom.keel_width: fail, bottom.keel_width.required: 1.955, bottom.floor_spacing: pass, bottom.floor_spacing.required: 3.8}}
      - {given: {rule_length_m: 87, bottom_framing: transverse, in_fore_quarter: false, floor_height_m: 1.1, floor_spacing_m: 2.8, floor_stiffener_net_mm: 7.5, bottom_girder_spacing_m: 4.4}, expect: {bottom.stiffener_thickness: pass, bottom.stiffener_thickness.required: 7.4619, bottom.floor_spacing: pass, bottom.floor_spacing.required: 3, bottom.girder_spacing: pass, bottom.girder_spacing.required: 4.5}}
  - title: Frame and bulkhead brackets
    subject: frame_brackets
    given: {bracket_net_mm: 9.5, bracketed_modulus_cm3: 437, stiffener_arm_mm: 330, support_arm_mm: 560}
    cases:
      - {given: {frame_bracket_place: frame_top, bracket_face_cm2: 0}, expect: {frame_bracket.arms: fail, frame_bracket.arms.required: 336.541}}
      - {given: {frame_bracket_place: frame_top, bracket_face_cm2: 8}, expect: {frame_bracket.arms: pass, frame_bracket.arms.required: 304.99}}
      - {given: {frame_bracket_place: frame_foot, bracket_face_cm2: 0}, expect: {frame_bracket.arms: fail, frame_bracket.arms.required: 350.563}}
      - {given: {frame_bracket_place: frame_foot, bracket_face_cm2: 8}, expect: {frame_bracket.arms: pass, frame_bracket.arms.required: 315.507}}
      - {given: {frame_bracket_place: bulkhead_top, on_tank_bulkhead: true, bracketed_span_m: 4.1, bracketed_spacing_m: 0.9, bracketed_pressure_kn_m2: 310}, expect: {frame_bracket.bulkhead_arm_a: pass, frame_bracket.bulkhead_arm_a.required: 328.0, frame_bracket.bulkhead_arm_b: fail, frame_bracket.bulkhead_arm_b.required: 590.012}}
      - {given: {frame_bracket_place: bulkhead_foot, on_tank_bulkhead: false, bracketed_span_m: 4.1, bracketed_spacing_m: 0.9, bracketed_pressure_kn_m2: 310}, expect: {frame_bracket.bulkhead_arm_a: fail, frame_bracket.bulkhead_arm_a.required: 410.0, frame_bracket.bulkhead_arm_b: pass, frame_bracket.bulkhead_arm_b.required: 554.864}}
  - title: Hatch corners
    subject: hatch_corners
    given: {corner_shape: circular, hatchway_width_m: 13.7, corner_across_mm: 900, corner_deck_mm: 21, corner_plate_mm: 25}
    cases:
      - {given: {extreme_corner: false, cross_deck_length_m: 9.3}, expect: {hatch_corner.insert: pass, hatch_corner.insert.required: 22.5022, hatch_corner.radius: fail, hatch_corner.radius.required: 1096}}
      - {given: {extreme_corner: true, girder_under_coaming: true}, expect: {hatch_corner.insert: fail, hatch_corner.insert.required: 33.6, hatch_corner.radius: pass, hatch_corner.radius.required: 685}}
