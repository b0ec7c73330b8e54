# Expected values were worked from the book, apart from the rule files.
examples:
  - title: Gudgeons and sterntube
    subject: aft_parts
    given: {ship_type: general_cargo, navigation: unrestricted, rule_length_m: 183.4, breadth_m: 30.2, depth_m: 16.4, draught_m: 11.3, block_coefficient: 0.79, speed_kn: 15.2, light_ballast_draught_m: 6.3, full_load_gm_m: 2.4, ballast_gm_m: 5.1, least_forward_draught_m: 4.95, propeller_post: single_cast, has_rudder_post: true, post_pintle_mm: 300, sternframe_shell_mm: 18}
    cases:
      - {given: {post_gudgeon_height_mm: 360, post_gudgeon_wall_mm: 150, sterntube_mm: 18}, expect: {aft_part.gudgeon_height: pass, aft_part.gudgeon_wall: pass, aft_part.sterntube: pass}}
      - {given: {post_gudgeon_height_mm: 361, post_gudgeon_wall_mm: 149, sterntube_mm: 17.9}, expect: {aft_part.gudgeon_height: fail, aft_part.gudgeon_wall: fail, aft_part.sterntube: fail}}
      - {given: {rudder_post_length_m: 4, rudder_post_force_kn: null}, rows: {rudders: [{rudder: r, rudder_force_n: 480000}]}, expect: {aft_part.rudder_post.required: 27648.0}}
      - {given: {rule_length_m: 55, propeller_post: single_bar}, expect: {rule_post_length_mm: 127.475, rule_post_breadth_mm: 101.98}}
  - title: Bar stem of a long ship
    subject: fore_parts
    given: {ship_type: general_cargo, navigation: unrestricted, rule_length_m: 201, breadth_m: 30.2, depth_m: 16.4, draught_m: 11.3, block_coefficient: 0.79, speed_kn: 15.2, light_ballast_draught_m: 6.3, full_load_gm_m: 2.4, ballast_gm_m: 5.1, least_forward_draught_m: 4.95, yield_mpa: 235, stem_kind: bar, stem_area_cm2: 900}
    cases:
      - {expect: {fore_part.stem_bar_area: refer}}
  - title: Wash bulkhead of a long fore peak
    subject: local_members
    given: {ship_type: general_cargo, navigation: unrestricted, rule_length_m: 260, breadth_m: 30.2, depth_m: 16.4, draught_m: 11.3, block_coefficient: 0.79, speed_kn: 15.2, light_ballast_draught_m: 6.3, full_load_gm_m: 2.4, ballast_gm_m: 5.1, least_forward_draught_m: 4.95, local_kind: plate, plating_role: wash_plate, ship_part: fore_peak, yield_mpa: 235}
    cases:
      - {given: {local_z_m: 1.5}, expect: {least_plate_mm: 9.57376}}
      - {given: {local_z_m: 1.6}, expect: {least_plate_mm: 9.1}}
  - title: Aluminium walls
    subject: house_walls
    given: {ship_type: general_cargo, navigation: unrestricted, rule_length_m: 183.4, breadth_m: 30.2, depth_m: 16.4, draught_m: 11.3, block_coefficient: 0.79, speed_kn: 15.2, light_ballast_draught_m: 6.3, full_load_gm_m: 2.4, ballast_gm_m: 5.1, least_forward_draught_m: 4.95, material: aluminium, wall_facing: unprotected_front, wall_tier: 1}
    cases:
      - {given: {extruded_wall: true}, expect: {least_wall_mm: 2.5}}
      - {given: {wall_stiffener_ends: sniped}, expect: {house_wall.lowest_tier: fail}}
  - title: Impact
    subject: local_members
    given: {ship_type: general_cargo, navigation: unrestricted, rule_length_m: 183.4, breadth_m: 30.2, depth_m: 16.4, draught_m: 11.3, block_coefficient: 0.79, speed_kn: 15.2, light_ballast_draught_m: 6.3, full_load_gm_m: 2.4, ballast_gm_m: 5.1, least_forward_draught_m: 4.95, local_member: m, local_kind: stiffener, plating_role: side, ship_part: central, local_x_m: 172, local_y_m: 3, local_z_m: 1.5, space: void, other_space: sea, yield_mpa: 315, gross_thickness_mm: 16, framing: vertical, spacing_m: 0.83, span_m: 3.3, in_hull_girder: false, slope_deg: 90, profile: tee, web_height_mm: 310, web_thickness_mm: 11.5, flange_width_mm: 120, flange_thickness_mm: 16, end_support: clamped}
    cases:
      - {expect: {is_slammed_bottom: true}}
      - {given: {local_z_m: 2.1}, expect: {is_slammed_bottom: false}}
      - {given: {local_z_m: 10.2}, expect: {is_bow_flare: true}}
      - {given: {end_support: multispan}, expect: {stiffener.impact_modulus: refer}}
      - {given: {liquid_impact_kpa: 200}, expect: {stiffener.impact_modulus: refer}}
      - {given: {local_kind: girder, plating_role: strength_deck, impact_kpa: 200, spacing_m: 2.4}, expect: {girder.impact_modulus.required: 1345.86}}
  - title: Girder of a wash bulkhead, against a side transverse that needs 1800 cm3
    subject: wash_girders
    given: {under_local_rules: true, ship_part: fore_peak, local_kind: girder, plating_role: side, required_modulus_cm3: 1800}
    cases:
      - {given: {wash_girder_modulus_cm3: 900}, expect: {peak.wash_girder: pass, peak.wash_girder.required: 900}}
      - {given: {wash_girder_modulus_cm3: 899}, expect: {peak.wash_girder: fail}}
      - {given: {wash_girder_modulus_cm3: 900, local_kind: stiffener}, expect: {peak.wash_girder: refer}}
      - {given: {wash_girder_modulus_cm3: 900, plating_role: bottom}, expect: {peak.wash_girder: refer}}
      - {given: {wash_girder_modulus_cm3: 900, ship_part: aft_peak}, expect: {peak.wash_girder: refer}}
