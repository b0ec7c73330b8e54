examples:
  - title: Spade rudder
    subject: rudders
    given: {ship_type: general_cargo,
      speed_kn: 14, rule_length_m: 120, rudder_type: C, profile: naca, position: in_jet, area_m2: 12, area_ahead_m2: 3,
      mean_height_m: 4, mean_breadth_m: 3, stock_yield_mpa: 280, stock_tensile_mpa: 480, bottom_chord_m: 2.4, top_chord_m: 3.6,
      neck_bearing_height_m: 4.5, upper_bearing_height_m: 7}
    cases:
      - given: {lower_stock_diameter_mm: 407.8}
        expect: {stock_moment_nm: 898050, upper_reaction_n: 359220, neck_reaction_n: 738670, blade_moment_nm: 708320,
          blade_shear_n: 379460, pintle_reaction_n: null, rudder.lower_stock: pass, rudder.lower_stock.required: 407.71}
      - {given: {lower_stock_diameter_mm: 407.7}, expect: {rudder.lower_stock: fail}}
      - {given: {astern_speed_kn: 13}, expect: {rudder.lower_stock.required: 407.71}}
      - {given: {top_chord_m: null, lower_stock_diameter_mm: 900}, expect: {rudder.lower_stock: not_assessed}}
      - {given: {top_chord_m: null, stock_moment_nm: 500000}, expect: {rudder.lower_stock.required: 336.87}}
  - title: Trunk inside the blade
    subject: rudders
    editions: [bv-nr467b-2019, prs-naval3-2008]
    given: {ship_type: general_cargo,
      speed_kn: 14, rule_length_m: 120, rudder_type: C, profile: naca, position: in_jet, area_m2: 12, area_ahead_m2: 3,
      mean_height_m: 4, mean_breadth_m: 3, stock_yield_mpa: 280, stock_tensile_mpa: 480, bottom_chord_m: 2.4, top_chord_m: 3.6,
      neck_bearing_height_m: 4.5, upper_bearing_height_m: 7}
    cases:
      - {given: {neck_bearing_height_m: 3}, expect: {stock_moment_nm: 328860, blade_moment_nm: 384200, neck_reaction_n: 461670}}
  - title: Sole piece. Expected values are from a displacement-method model
    subject: rudders
    given: {ship_type: general_cargo,
      speed_kn: 14, rule_length_m: 120, rudder_type: B, profile: naca, position: in_jet, area_m2: 12, area_ahead_m2: 3,
      mean_height_m: 4, mean_breadth_m: 3, stock_yield_mpa: 280, stock_tensile_mpa: 480, horn_area_m2: 0,
      direct_calculation: true, lower_stock_diameter_mm: 220, lower_pintle_height_m: -0.2, neck_bearing_height_m: 4.6,
      upper_bearing_height_m: 7, blade_inertia_cm4: 150000, sole_pintle_inertia_cm4: 3000, sole_piece_length_m: 2,
      sole_piece_inertia_cm4: 40000}
    cases:
      - expect: {pintle_reaction_n: 192370, neck_reaction_n: 213440, upper_reaction_n: -26346, stock_moment_nm: 63231,
          blade_moment_nm: 233480, blade_shear_n: 192370, rudder.lower_stock.required: 206.35}
      - {given: {sole_piece_inertia_cm4: null}, expect: {rudder.lower_stock: not_assessed}}
      - {given: {lower_pintle_height_m: 4.2}, expect: {rudder.lower_stock: refer}}
  - title: Two pintles and a sole piece
    subject: rudders
    given: {ship_type: general_cargo,
      speed_kn: 14, rule_length_m: 120, rudder_type: A, profile: naca, position: in_jet, area_m2: 12, area_ahead_m2: 3,
      mean_height_m: 4, mean_breadth_m: 3, stock_yield_mpa: 280, stock_tensile_mpa: 480, horn_area_m2: 0,
      direct_calculation: true, lower_stock_diameter_mm: 220, lower_pintle_height_m: -0.2, neck_bearing_height_m: 3.5,
      upper_bearing_height_m: 7, blade_inertia_cm4: 150000, sole_pintle_inertia_cm4: 3000, sole_piece_length_m: 2,
      sole_piece_inertia_cm4: 40000}
    cases:
      - expect: {pintle_reaction_n: 140220, neck_reaction_n: 253620, upper_reaction_n: -14387, stock_moment_nm: 43162,
          blade_moment_nm: 131660, blade_shear_n: 191800}
  - title: Horns. Expected values are from a displacement-method model
    subject: rudders
    given: {ship_type: general_cargo,
      speed_kn: 14, rule_length_m: 120, rudder_type: D, profile: naca, position: in_jet, area_m2: 30, area_ahead_m2: 5,
      mean_height_m: 7.5, mean_breadth_m: 4, stock_yield_mpa: 280, stock_tensile_mpa: 480, horn_area_m2: 6,
      upper_part_area_m2: 12, upper_part_ahead_m2: 0.5, upper_part_breadth_m: 3.2, lower_part_breadth_m: 4.8,
      direct_calculation: true, lower_stock_diameter_mm: 400, lower_pintle_height_m: 3.75, neck_bearing_height_m: 8.3,
      upper_bearing_height_m: 11, blade_inertia_cm4: 900000, upper_span_inertia_cm4: 90000, horn_height_m: 5,
      horn_inertia_cm4: 1500000, horn_lower_inertia_cm4: 1000000, horn_torsion_lever_m: 0.7, horn_enclosed_area_m2: 0.9,
      horn_wall_ratio: 90}
    cases:
      - expect: {pintle_reaction_n: 994850, upper_reaction_n: -172850, stock_moment_nm: 466690, blade_moment_nm: 1140600,
          blade_shear_n: 608320, beam_neck_reaction_n: 191860}
      - given: {neck_bearing_in_horn: true}
        expect: {pintle_reaction_n: 963820, upper_reaction_n: -225140, stock_moment_nm: 607890, blade_moment_nm: 1140600,
          blade_shear_n: 608320, beam_neck_reaction_n: 275190}
      - given: {rudder_type: E, neck_bearing_height_m: 7, upper_span_inertia_cm4: null, neck_bearing_in_horn: true}
        expect: {pintle_reaction_n: 853410, upper_reaction_n: -225420, stock_moment_nm: 788950, blade_moment_nm: 1140600,
          blade_shear_n: 608320, beam_neck_reaction_n: 385870}
      - {given: {neck_bearing_in_horn: true, horn_height_m: 4}, expect: {rudder.lower_stock: refer}}
