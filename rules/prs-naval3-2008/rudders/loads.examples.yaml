examples:
  - title: Supported rudder
    subject: rudders
    given: {speed_kn: 14, rule_length_m: 120, rudder_type: B, profile: naca, position: in_jet, area_m2: 12, area_ahead_m2: 3,
      mean_height_m: 4, mean_breadth_m: 3, stock_yield_mpa: 280, stock_tensile_mpa: 480, horn_area_m2: 0}
    cases:
      - expect: {rudder.lower_stock.required: 261.43, blade_moment_nm: 189730, blade_shear_n: 265620, pintle_reaction_n: 227670,
          neck_reaction_n: 265620, upper_reaction_n: 37946}
  - title: Semi-spade rudder
    subject: rudders
    given: {speed_kn: 14, rule_length_m: 120, rudder_type: D, profile: naca, position: in_jet, area_m2: 30, area_ahead_m2: 5,
      mean_height_m: 7.5, mean_breadth_m: 4, stock_yield_mpa: 280, stock_tensile_mpa: 480, horn_area_m2: 6,
      upper_part_area_m2: 12, upper_part_ahead_m2: 0.5, upper_part_breadth_m: 3.2, lower_part_breadth_m: 4.8,
      direct_calculation: true, lower_stock_diameter_mm: 400, lower_pintle_height_m: 3.75, neck_bearing_height_m: 8.3,
      upper_bearing_height_m: 11, blade_inertia_cm4: 900000, upper_span_inertia_cm4: 90000, horn_height_m: 5,
      horn_inertia_cm4: 1500000, horn_lower_inertia_cm4: 1000000, horn_torsion_lever_m: 0.7, horn_enclosed_area_m2: 0.9,
      horn_wall_ratio: 90}
    cases:
      - given: {direct_calculation: false}
        expect: {pintle_reaction_n: 1115200, neck_reaction_n: 304160, upper_reaction_n: 101390, blade_moment_nm: 1140600}
      - given: {rudder_type: E, neck_bearing_height_m: 7, upper_span_inertia_cm4: null, direct_calculation: false}
        expect: {neck_reaction_n: 405540}
      - given: {direct_calculation: false, lower_pintle_height_m: 5}
        expect: {pintle_reaction_n: 1098900, neck_reaction_n: 304160}
      - {expect: {neck_reaction_n: 304160}}
  - title: Beam model of a supported rudder
    subject: rudders
    given: {speed_kn: 14, rule_length_m: 120, rudder_type: B, profile: naca, position: in_jet, area_m2: 12, area_ahead_m2: 3,
      mean_height_m: 4, mean_breadth_m: 3, stock_yield_mpa: 280, stock_tensile_mpa: 480, horn_area_m2: 0,
      direct_calculation: true, lower_stock_diameter_mm: 220, lower_pintle_height_m: -0.2, neck_bearing_height_m: 4.6,
      upper_bearing_height_m: 7, blade_inertia_cm4: 150000, sole_pintle_inertia_cm4: 3000, sole_piece_length_m: 2,
      sole_piece_inertia_cm4: 40000}
    cases:
      - {expect: {neck_reaction_n: 213440}}
