examples:
  - title: 'Trunk inside the blade: the load below the neck bearing governs'
    subject: rudders
    given: {ship_type: general_cargo,
      speed_kn: 14, rule_length_m: 120, rudder_type: C, profile: naca, position: in_jet, area_m2: 12, area_ahead_m2: 3,
      mean_height_m: 4, mean_breadth_m: 3, stock_yield_mpa: 280, stock_tensile_mpa: 480, bottom_chord_m: 2.4, top_chord_m: 3.6,
      neck_bearing_height_m: 4.5, upper_bearing_height_m: 7}
    cases:
      - {given: {neck_bearing_height_m: 3}, expect: {stock_moment_nm: 384200, upper_reaction_n: 96050, neck_reaction_n: 461670}}
  - title: Semi-spade rudders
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
      - given: {direct_calculation: false}
        expect: {blade_moment_nm: 1140600, blade_shear_n: 608320, neck_moment_nm: 313350, coupling_moment_nm: 330570,
          stock_moment_nm: 330570, pintle_reaction_n: 1097400, neck_reaction_n: 253460, upper_reaction_n: 116060}
      - given: {rudder_type: E, neck_bearing_height_m: 7, upper_span_inertia_cm4: null}
        expect: {pintle_reaction_n: 853410, upper_reaction_n: -225420, stock_moment_nm: 788950, blade_moment_nm: 1140600,
          blade_shear_n: 608320, beam_neck_reaction_n: 385870}
      - {given: {lower_pintle_height_m: -0.2}, expect: {rudder.lower_stock: refer}}
      - {given: {direct_calculation: false, lower_pintle_height_m: 0}, expect: {rudder.lower_stock: refer}}
  - title: Three pintles need the designer's loads
    subject: rudders
    given: {ship_type: general_cargo,
      speed_kn: 14, rule_length_m: 120, rudder_type: three_pintle, profile: naca, position: in_jet, area_m2: 12,
      area_ahead_m2: 3, mean_height_m: 4, mean_breadth_m: 3, stock_yield_mpa: 280, stock_tensile_mpa: 480, horn_area_m2: 0}
    cases:
      - given: {lower_stock_diameter_mm: 900}
        expect: {rudder.lower_stock: not_assessed, blade_moment_nm: null, blade_shear_n: null, pintle_reaction_n: null,
          upper_reaction_n: null}
      - {given: {stock_moment_nm: 60000}, expect: {rudder.lower_stock.required: 205.33}}
