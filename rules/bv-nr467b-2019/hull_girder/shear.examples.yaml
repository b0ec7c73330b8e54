examples:
  - title: Shear, with I 25 m4 and S 3 m3
    subject: hull_sections
    given: {rule_length_m: 120, breadth_m: 20, depth_m: 10, draught_m: 7, block_coefficient: 0.8, speed_kn: 14, section_x_m: 60, strength_deck_z_m: 10, gross_inertia_m4: 25, gross_first_moment_m3: 3, shear_arrangement: single_side, centre_tank_excess_kn_m2: 100, shear_hold_length_m: 20, shear_hold_breadth_m: 8, centre_tank_floors: 5}
    rows:
      section_plates:
        - {section_plate: d, structure: deck_plating, start_y_m: 0, start_z_m: 10, end_y_m: 10, end_z_m: 10, gross_thickness_mm: 8, yield_mpa: 235}
        - {section_plate: s1, structure: side_shell, start_y_m: 10, start_z_m: 0, end_y_m: 10, end_z_m: 5, gross_thickness_mm: 13, yield_mpa: 315}
        - {section_plate: s2, structure: sheer_strake, start_y_m: 10, start_z_m: 5, end_y_m: 10, end_z_m: 10, gross_thickness_mm: 15, yield_mpa: 315}
        - {section_plate: i, structure: inner_side, start_y_m: 9, start_z_m: 0, end_y_m: 9, end_z_m: 10, gross_thickness_mm: 12, yield_mpa: 235}
        - {section_plate: b, structure: longitudinal_bulkhead, start_y_m: 4, start_z_m: 0, end_y_m: 4, end_z_m: 10, gross_thickness_mm: 16, yield_mpa: 235}
    cases:
      - {given: {still_water_shear_positive_kn: 24130}, expect: {hull_girder.shear_positive: pass, hull_girder.shear_positive.required: 24254.3}}
      - {given: {still_water_shear_positive_kn: 24380}, expect: {hull_girder.shear_positive: fail}}
      - {given: {still_water_shear_negative_kn: -24130}, expect: {hull_girder.shear_negative: pass, hull_girder.shear_negative.required: 24254.3}}
      - {given: {still_water_shear_negative_kn: -24380}, expect: {hull_girder.shear_negative: fail}}
      - {given: {shear_arrangement: double_side}, expect: {side_capacity_kn: 59829.1, inner_side_capacity_kn: 44963.5, shear_capacity_kn: 44963.5}}
      - {given: {shear_arrangement: double_side_one_bulkhead}, expect: {side_capacity_kn: 86012, inner_side_capacity_kn: 64640.8, bulkhead_capacity_kn: 48659.2, shear_capacity_kn: 48659.2}}
      - {given: {shear_arrangement: single_side_two_bulkheads}, expect: {side_capacity_kn: 63256, bulkhead_capacity_kn: 54090.5, shear_capacity_kn: 54090.5}}
      - {given: {shear_arrangement: double_side_two_bulkheads}, expect: {side_capacity_kn: 98777.4, inner_side_capacity_kn: 68818.6, bulkhead_capacity_kn: 66036.9, shear_capacity_kn: 66036.9}}
      - {given: {alternate_loading: true, flat_bottom_length_m: 20, flat_bottom_breadth_m: 15, shear_hold_cargo_t: 6000, shear_hold_breadth_m: 20, shear_hold_length_m: 22, shear_hold_draught_m: 7}, expect: {shear_capacity_kn: 33438.7}}
      - {given: {harbour_shear_kn: 19838}, expect: {hull_girder.harbour_shear: pass}}
      - {given: {harbour_shear_kn: 19848}, expect: {hull_girder.harbour_shear: refer}}
      - {given: {harbour_shear_kn: 28660}, expect: {hull_girder.harbour_shear: refer}}
      - {given: {harbour_shear_kn: 28670}, expect: {hull_girder.harbour_shear: fail}}
      - {given: {direct_shear_stress_mpa: 110}, expect: {hull_girder.shear_direct: pass, hull_girder.shear_direct.required: 110}}
      - {given: {direct_shear_stress_mpa: 110.5}, expect: {hull_girder.shear_direct: fail}}
      - {given: {deck_opening_breadth_ratio: 0}, expect: {hull_girder.shear_direct: none}}
      - {given: {deck_opening_breadth_ratio: 0.8}, expect: {hull_girder.shear_direct: not_assessed}}
      - {given: {shear_arrangement: other, still_water_shear_positive_kn: 1}, expect: {hull_girder.shear_positive: not_assessed}}
      - {given: {shear_arrangement: double_side, mean_inner_side_mm: 50, still_water_shear_positive_kn: 1}, expect: {hull_girder.shear_positive: refer}}
      - {given: {shear_arrangement: double_side_one_bulkhead, shear_psi: -1}, expect: {inner_side_capacity_kn: null}}
      - {given: {shear_arrangement: double_side_one_bulkhead, shear_psi: 1.1}, expect: {bulkhead_capacity_kn: null}}
