examples:
  - title: Types 1 and 3
    subject: rudders
    given: {speed_kn: 14, rule_length_m: 120, rudder_type: three_pintle, profile: naca, position: in_jet, area_m2: 12,
      area_ahead_m2: 3, mean_height_m: 4, mean_breadth_m: 3, stock_yield_mpa: 280, stock_tensile_mpa: 480, horn_area_m2: 0}
    cases:
      - expect: {rudder.lower_stock.required: 194.83, blade_moment_nm: 63243, pintle_reaction_n: 126490, neck_reaction_n: 126490,
          upper_reaction_n: 0, blade_shear_n: 126490}
      - {given: {rudder_type: simplex}, expect: {pintle_reaction_n: 189730, neck_reaction_n: 189730, blade_moment_nm: null}}
  - title: Type 4
    subject: rudders
    given: {speed_kn: 14, rule_length_m: 120, rudder_type: D, profile: naca, position: in_jet, area_m2: 30, area_ahead_m2: 5,
      mean_height_m: 7.5, mean_breadth_m: 4, stock_yield_mpa: 280, stock_tensile_mpa: 480, horn_area_m2: 6,
      upper_part_area_m2: 12, upper_part_ahead_m2: 0.5, upper_part_breadth_m: 3.2, lower_part_breadth_m: 4.8,
      direct_calculation: true, lower_stock_diameter_mm: 400, lower_pintle_height_m: 3.75, neck_bearing_height_m: 8.3,
      upper_bearing_height_m: 11, blade_inertia_cm4: 900000, upper_span_inertia_cm4: 90000, horn_height_m: 5,
      horn_inertia_cm4: 1500000, horn_lower_inertia_cm4: 1000000, horn_torsion_lever_m: 0.7, horn_enclosed_area_m2: 0.9,
      horn_wall_ratio: 90}
    cases:
      - given: {rudder_type: E, neck_bearing_height_m: 7, upper_span_inertia_cm4: null}
        expect: {pintle_reaction_n: 816580, upper_reaction_n: -255330, stock_moment_nm: 893670, blade_moment_nm: 1140600,
          blade_shear_n: 608320, beam_neck_reaction_n: 452610}
