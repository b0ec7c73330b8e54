# Worked from the book by a second reader, without sight of the rule files.
examples:
  - title: From the particulars of a ship of 183.4 m
    subject: local_members
    given: {ship_type: general_cargo, navigation: unrestricted, rule_length_m: 183.4, breadth_m: 30.2, depth_m: 16.4, draught_m: 11.3, block_coefficient: 0.79, speed_kn: 15.2, light_ballast_draught_m: 6.3, full_load_gm_m: 2.4, ballast_gm_m: 5.1, least_forward_draught_m: 4.95, local_member: m, local_y_m: 3, space: void, other_space: sea, yield_mpa: 315, gross_thickness_mm: 16, framing: longitudinal, span_m: 3.3, in_hull_girder: false, waterline_breadth_m: 18.12}
    cases:
      - {given: {local_kind: plate, plating_role: bottom, ship_part: central, local_x_m: 146.72, local_z_m: 0.0, spacing_m: 0.83, slope_deg: 0}, expect: {plating.impact.required: 16.0}}
      - {given: {local_kind: plate, plating_role: side, ship_part: fore_peak, local_x_m: 177.9, local_z_m: 13.6, spacing_m: 0.83, slope_deg: 53, flare_angle_deg: 37, entry_angle_deg: 28}, expect: {plating.impact.required: 12.5, plating.pressure.required: 7.5, plating.minimum.required: 9.5}}
      - {given: {local_kind: stiffener, plating_role: bottom, ship_part: central, local_x_m: 146.72, local_z_m: 0.0, spacing_m: 0.83, slope_deg: 0, end_support: clamped, profile: tee, web_height_mm: 310, web_thickness_mm: 11.5, flange_width_mm: 120, flange_thickness_mm: 16, girder_kind: other}, expect: {stiffener.impact_modulus.required: 907.08, stiffener.impact_web.required: 10.547}}
      - {given: {local_kind: stiffener, plating_role: side, ship_part: fore_peak, local_x_m: 177.9, local_z_m: 13.6, spacing_m: 0.83, slope_deg: 53, end_support: clamped, profile: tee, web_height_mm: 310, web_thickness_mm: 11.5, flange_width_mm: 120, flange_thickness_mm: 16, girder_kind: other, flare_angle_deg: 37, entry_angle_deg: 28}, expect: {stiffener.impact_modulus.required: 792.05, stiffener.impact_web.required: 9.2098, stiffener.modulus.required: 266.74, stiffener.minimum_web.required: 7.0}}
      - {given: {local_kind: girder, plating_role: bottom, ship_part: central, local_x_m: 146.72, local_z_m: 0.0, spacing_m: 2.4, slope_deg: 0, end_support: clamped, profile: tee, web_height_mm: 310, web_thickness_mm: 11.5, flange_width_mm: 120, flange_thickness_mm: 16, girder_kind: other}, expect: {girder.impact_modulus.required: 2552.7, girder.impact_shear_area.required: 84.449}}
      - {given: {local_kind: girder, plating_role: side, ship_part: fore_peak, local_x_m: 177.9, local_z_m: 13.6, spacing_m: 2.4, slope_deg: 53, end_support: clamped, profile: tee, web_height_mm: 310, web_thickness_mm: 11.5, flange_width_mm: 120, flange_thickness_mm: 16, girder_kind: other, flare_angle_deg: 37, entry_angle_deg: 28}, expect: {girder.impact_modulus.required: 619.16, girder.impact_shear_area.required: 20.483, girder.modulus.required: 1512.4}}
  - title: From the particulars of a ship of 183.4 m
    subject: fore_parts
    given: {ship_type: general_cargo, navigation: unrestricted, rule_length_m: 183.4, breadth_m: 30.2, depth_m: 16.4, draught_m: 11.3, block_coefficient: 0.79, speed_kn: 15.2, light_ballast_draught_m: 6.3, full_load_gm_m: 2.4, ballast_gm_m: 5.1, least_forward_draught_m: 4.95, yield_mpa: 315, peak_bottom_framing: longitudinal, panting_structure: beams, panting_spacing_m: 2.3, panting_beam_length_m: 3.7, forward_bottom_framing: longitudinal, stem_kind: bar, bulbous_stem: false}
    cases:
      - {expect: {fore_part.floor_height.required: 1.544, fore_part.floor_flange_area.required: 51.66, fore_part.panting_beam_area.required: 84.755, fore_part.panting_beam_inertia.required: 394.5, fore_part.slamming_floor_spacing.required: 2.6338, fore_part.stem_bar_area.required: 234.34, fore_part.stem_bar.required: 76.271}}
  - title: From the particulars of a ship of 183.4 m
    subject: aft_parts
    given: {ship_type: general_cargo, navigation: unrestricted, rule_length_m: 183.4, breadth_m: 30.2, depth_m: 16.4, draught_m: 11.3, block_coefficient: 0.79, speed_kn: 15.2, light_ballast_draught_m: 6.3, full_load_gm_m: 2.4, ballast_gm_m: 5.1, least_forward_draught_m: 4.95, yield_mpa: 315, has_rudder_post: true}
    cases:
      - {given: {propeller_post: twin_bar}, expect: {aft_part.post_length.required: 446.16, aft_part.post_breadth.required: 148.72, aft_part.keel_connection.required: 2600.4, aft_part.shell_at_sternframe.required: 15.789, aft_part.transom_floor.required: 12.725}}
      - {given: {propeller_post: twin_fabricated}, expect: {aft_part.post_length.required: 338.56, aft_part.post_breadth.required: 338.56, aft_part.keel_connection.required: 2600.4, aft_part.shell_at_sternframe.required: 15.789, aft_part.transom_floor.required: 12.725}}
  - title: From the particulars of a ship of 183.4 m
    subject: engine_rooms
    given: {ship_type: general_cargo, navigation: unrestricted, rule_length_m: 183.4, breadth_m: 30.2, depth_m: 16.4, draught_m: 11.3, block_coefficient: 0.79, speed_kn: 15.2, light_ballast_draught_m: 6.3, full_load_gm_m: 2.4, ballast_gm_m: 5.1, least_forward_draught_m: 4.95, seated_engine_kw: 6400, seated_engine_rpm: 127, engine_foot_length_m: 7.3, girders_per_bedplate: 2}
    cases:
      - {expect: {engine_room.bedplate_area.required: 523.23, engine_room.bedplate.required: 38.053, engine_room.seating_girder.required: 21.238, engine_room.seating_floor.required: 18.197}}
  - title: From the particulars of a ship of 183.4 m
    subject: house_walls
    given: {ship_type: general_cargo, navigation: unrestricted, rule_length_m: 183.4, breadth_m: 30.2, depth_m: 16.4, draught_m: 11.3, block_coefficient: 0.79, speed_kn: 15.2, light_ballast_draught_m: 6.3, full_load_gm_m: 2.4, ballast_gm_m: 5.1, least_forward_draught_m: 4.95, house_breadth_m: 12.3, weather_deck_breadth_m: 30.2, yield_mpa: 315, wall_spacing_m: 0.87, wall_span_m: 2.7, wall_stiffener_ends: sniped}
    cases:
      - {given: {wall_facing: unprotected_front, wall_tier: 1, wall_x_m: 38.51, wall_z_m: 17.8}, expect: {house_wall.plating.required: 6.5, house_wall.stiffener.required: 144.29}}
      - {given: {wall_facing: side, wall_tier: 4, wall_x_m: 110.04, wall_z_m: 25.9}, expect: {house_wall.plating.required: 5.0, house_wall.stiffener.required: 8.1237}}
      - {given: {wall_facing: aft_end, wall_tier: 2, wall_x_m: 14.67, wall_z_m: 20.5}, expect: {house_wall.plating.required: 5.0, house_wall.stiffener.required: 43.149}}
  - title: From the particulars of a ship of 104.6 m
    subject: local_members
    given: {ship_type: general_cargo, navigation: coastal, rule_length_m: 104.6, breadth_m: 17.4, depth_m: 9.2, draught_m: 6.7, block_coefficient: 0.71, speed_kn: 13.8, light_ballast_draught_m: 3.6, full_load_gm_m: 1.1, ballast_gm_m: 2.9, least_forward_draught_m: 2.82, local_member: m, local_y_m: 3, space: void, other_space: sea, yield_mpa: 315, gross_thickness_mm: 16, framing: longitudinal, span_m: 2.6, in_hull_girder: false, waterline_breadth_m: 10.44}
    cases:
      - {given: {local_kind: plate, plating_role: bottom, ship_part: central, local_x_m: 83.68, local_z_m: 0.0, spacing_m: 0.67, slope_deg: 0}, expect: {plating.impact.required: 12.5}}
      - {given: {local_kind: plate, plating_role: side, ship_part: fore_peak, local_x_m: 101.46, local_z_m: 9.0, spacing_m: 0.67, slope_deg: 53, flare_angle_deg: 37, entry_angle_deg: 28}, expect: {plating.impact.required: 7.0, plating.pressure.required: 4.0, plating.minimum.required: 7.5}}
      - {given: {local_kind: stiffener, plating_role: bottom, ship_part: central, local_x_m: 83.68, local_z_m: 0.0, spacing_m: 0.67, slope_deg: 0, end_support: clamped, profile: tee, web_height_mm: 310, web_thickness_mm: 11.5, flange_width_mm: 120, flange_thickness_mm: 16, girder_kind: other}, expect: {stiffener.impact_modulus.required: 454.04, stiffener.impact_web.required: 6.7008}}
      - {given: {local_kind: stiffener, plating_role: side, ship_part: fore_peak, local_x_m: 101.46, local_z_m: 9.0, spacing_m: 0.67, slope_deg: 53, end_support: clamped, profile: tee, web_height_mm: 310, web_thickness_mm: 11.5, flange_width_mm: 120, flange_thickness_mm: 16, girder_kind: other, flare_angle_deg: 37, entry_angle_deg: 28}, expect: {stiffener.impact_modulus.required: 200.62, stiffener.impact_web.required: 2.9609, stiffener.modulus.required: 65.312, stiffener.minimum_web.required: 7.0}}
      - {given: {local_kind: girder, plating_role: bottom, ship_part: central, local_x_m: 83.68, local_z_m: 0.0, spacing_m: 2.4, slope_deg: 0, end_support: clamped, profile: tee, web_height_mm: 310, web_thickness_mm: 11.5, flange_width_mm: 120, flange_thickness_mm: 16, girder_kind: other}, expect: {girder.impact_modulus.required: 603.93, girder.impact_shear_area.required: 37.356}}
      - {given: {local_kind: girder, plating_role: side, ship_part: fore_peak, local_x_m: 101.46, local_z_m: 9.0, spacing_m: 2.4, slope_deg: 53, end_support: clamped, profile: tee, web_height_mm: 310, web_thickness_mm: 11.5, flange_width_mm: 120, flange_thickness_mm: 16, girder_kind: other, flare_angle_deg: 37, entry_angle_deg: 28}, expect: {girder.impact_modulus.required: 74.127, girder.impact_shear_area.required: 4.5851, girder.modulus.required: 460.38}}
  - title: From the particulars of a ship of 104.6 m
    subject: fore_parts
    given: {ship_type: general_cargo, navigation: coastal, rule_length_m: 104.6, breadth_m: 17.4, depth_m: 9.2, draught_m: 6.7, block_coefficient: 0.71, speed_kn: 13.8, light_ballast_draught_m: 3.6, full_load_gm_m: 1.1, ballast_gm_m: 2.9, least_forward_draught_m: 2.82, yield_mpa: 315, peak_bottom_framing: longitudinal, panting_structure: beams, panting_spacing_m: 2.3, panting_beam_length_m: 3.7, forward_bottom_framing: longitudinal, stem_kind: bar, bulbous_stem: false}
    cases:
      - {expect: {fore_part.floor_height.required: 0.932, fore_part.floor_flange_area.required: 28.98, fore_part.panting_beam_area.required: 39.445, fore_part.panting_beam_inertia.required: 183.6, fore_part.slamming_floor_spacing.required: 2.0822, fore_part.stem_bar_area.required: 109.62, fore_part.stem_bar.required: 48.433}}
  - title: From the particulars of a ship of 104.6 m
    subject: aft_parts
    given: {ship_type: general_cargo, navigation: coastal, rule_length_m: 104.6, breadth_m: 17.4, depth_m: 9.2, draught_m: 6.7, block_coefficient: 0.71, speed_kn: 13.8, light_ballast_draught_m: 3.6, full_load_gm_m: 1.1, ballast_gm_m: 2.9, least_forward_draught_m: 2.82, yield_mpa: 315, has_rudder_post: true}
    cases:
      - {given: {propeller_post: single_cast}, expect: {aft_part.post_length.required: 337.5, aft_part.post_breadth.required: 235.23, aft_part.keel_connection.required: 2127.6, aft_part.shell_at_sternframe.required: 12.657, aft_part.transom_floor.required: 11.125, aft_part.bossing.required: 106.85}}
      - {given: {propeller_post: single_bar}, expect: {aft_part.post_length.required: 222.96, aft_part.post_breadth.required: 178.09, aft_part.keel_connection.required: 2127.6, aft_part.shell_at_sternframe.required: 12.657, aft_part.transom_floor.required: 11.125, aft_part.bossing.required: 106.85}}
  - title: From the particulars of a ship of 104.6 m
    subject: engine_rooms
    given: {ship_type: general_cargo, navigation: coastal, rule_length_m: 104.6, breadth_m: 17.4, depth_m: 9.2, draught_m: 6.7, block_coefficient: 0.71, speed_kn: 13.8, light_ballast_draught_m: 3.6, full_load_gm_m: 1.1, ballast_gm_m: 2.9, least_forward_draught_m: 2.82, seated_engine_kw: 6400, seated_engine_rpm: 127, engine_foot_length_m: 7.3, girders_per_bedplate: 1}
    cases:
      - {expect: {engine_room.bedplate_area.required: 523.23, engine_room.bedplate.required: 43.053, engine_room.seating_girder.required: 23.318, engine_room.seating_floor.required: 18.197}}
  - title: From the particulars of a ship of 104.6 m
    subject: house_walls
    given: {ship_type: general_cargo, navigation: coastal, rule_length_m: 104.6, breadth_m: 17.4, depth_m: 9.2, draught_m: 6.7, block_coefficient: 0.71, speed_kn: 13.8, light_ballast_draught_m: 3.6, full_load_gm_m: 1.1, ballast_gm_m: 2.9, least_forward_draught_m: 2.82, house_breadth_m: 12.3, weather_deck_breadth_m: 17.4, yield_mpa: 315, wall_spacing_m: 0.87, wall_span_m: 2.7, wall_stiffener_ends: sniped}
    cases:
      - {given: {wall_facing: unprotected_front, wall_tier: 1, wall_x_m: 21.97, wall_z_m: 10.6}, expect: {house_wall.plating.required: 6.0, house_wall.stiffener.required: 108.91}}
      - {given: {wall_facing: side, wall_tier: 4, wall_x_m: 62.76, wall_z_m: 18.7}, expect: {house_wall.plating.required: 4.5, house_wall.stiffener.required: 4.9779}}
      - {given: {wall_facing: aft_end, wall_tier: 2, wall_x_m: 8.37, wall_z_m: 13.3}, expect: {house_wall.plating.required: 4.5, house_wall.stiffener.required: 35.303}}
