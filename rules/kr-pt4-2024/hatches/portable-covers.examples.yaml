examples:
  - title: Boards on beams
    subject: portable_covers
    given: {ship_type: general_cargo, cover_type: wooden, tarpaulin_fibre: vegetable, tarpaulin_grade: B,
      tarpaulin_proofing: chemical, portable_span_m: 1.5, mid_depth_mm: 600, beam_web_mm: 9, beam_end_web_mm: 18,
      beam_end_length_mm: 180, batten_width_mm: 65, batten_thickness_mm: 9, batten_cleat_width_mm: 65,
      batten_cleat_spacing_mm: 600, batten_cleat_corner_mm: 150}
    cases:
      - {expect: {hatch.tarpaulin_mass.required: 416.5}}
      - {given: {tarpaulin_strength_kg: 51}, expect: {hatch.tarpaulin_strength: refer, hatch.tarpaulin_strength.required: 51}}
      - {given: {tarpaulin_strength_kg: 60}, expect: {hatch.tarpaulin_strength: pass}}
      - {given: {tarpaulin_mass_g_m2: 489}, expect: {hatch.tarpaulin_mass: refer}}
      - {given: {tarpaulin_mass_g_m2: 490}, expect: {hatch.tarpaulin_mass: pass}}
      - {given: {tarpaulin_strength_kg: 50.8}, expect: {hatch.tarpaulin_strength: fail}}
      - {given: {tarpaulin_grade: A, tarpaulin_proofing: tar}, expect: {hatch.tarpaulin_strength.required: 80}}
      - {given: {board_thickness_mm: 60}, expect: {hatch.board_thickness: pass, hatch.board_thickness.required: 60}}
      - {given: {board_thickness_mm: 59.76}, expect: {hatch.board_thickness: fail}}
      - {given: {board_thickness_mm: 70, portable_span_m: 1.6}, expect: {hatch.board_thickness: refer}}
      - {given: {beam_bearing_mm: 75}, expect: {hatch.beam_bearing: pass, hatch.beam_bearing.required: 75}}
      - {given: {beam_bearing_mm: 74.7}, expect: {hatch.beam_bearing: fail}}
      - {given: {end_depth_mm: 240}, expect: {hatch.end_depth: pass, hatch.end_depth.required: 240}}
      - {given: {end_depth_mm: 239}, expect: {hatch.end_depth: fail}}
      - {given: {cover_type: pontoon}, expect: {hatch.end_depth.required: 200}}
      - {given: {mid_depth_mm: 300}, expect: {hatch.end_depth.required: 150}}
      - {expect: {hatch.beam_ends: pass}}
      - {given: {beam_end_web_mm: 17}, expect: {hatch.beam_ends: fail}}
      - {given: {beam_end_length_mm: 179}, expect: {hatch.beam_ends: fail}}
      - {expect: {hatch.battens: pass}}
      - {given: {batten_width_mm: 64}, expect: {hatch.battens: fail}}
      - {given: {batten_thickness_mm: 8}, expect: {hatch.battens: fail}}
      - {expect: {hatch.batten_cleats: pass}}
      - {given: {batten_cleat_width_mm: 64}, expect: {hatch.batten_cleats: fail}}
      - {given: {batten_cleat_spacing_mm: 601}, expect: {hatch.batten_cleats: fail}}
      - {given: {batten_cleat_corner_mm: 151}, expect: {hatch.batten_cleats: fail}}
      - {given: {bearing_width_mm: 65}, expect: {hatch.bearing_width: pass, hatch.bearing_width.required: 65}}
      - {given: {bearing_width_mm: 64.74}, expect: {hatch.bearing_width: fail}}
      - {given: {cover_type: pontoon}, expect: {hatch.bearing_width.required: 75}}
