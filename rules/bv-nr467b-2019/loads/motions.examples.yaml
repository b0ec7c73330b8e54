examples:
  - title: A point forward, above the deck
    subject: load_points
    given: {rule_length_m: 200, breadth_m: 32, depth_m: 18, draught_m: 12, block_coefficient: 0.8, speed_kn: 15, ship_type: bulk_carrier, point_loading: full_load, point_x_m: 180, point_y_m: 10, point_z_m: 25, local_waterline_breadth_m: 20}
    cases:
      - {given: {design_longitudinal_m_s2: 1.494}, expect: {motions.longitudinal_acceleration: pass, motions.longitudinal_acceleration.required: 1.48648}}
      - {given: {design_longitudinal_m_s2: 1.479}, expect: {motions.longitudinal_acceleration: fail}}
      - {given: {design_transverse_m_s2: 4.38}, expect: {motions.transverse_acceleration: pass, motions.transverse_acceleration.required: 4.35798}}
      - {given: {design_transverse_m_s2: 4.336}, expect: {motions.transverse_acceleration: fail}}
      - {given: {design_vertical_m_s2: 4.708}, expect: {motions.vertical_acceleration: pass, motions.vertical_acceleration.required: 4.68476}}
      - {given: {design_vertical_m_s2: 4.661}, expect: {motions.vertical_acceleration: fail}}
      - {expect: {motions.transverse_acceleration.required: 4.35798, motions.vertical_acceleration.required: 4.68476, upright_motion_m: 8.65457, inclined_motion_m: 7.11114, sway_period_s: 9.33307}}
      - {given: {point_loading: ballast, point_x_m: 90, point_y_m: 16}, expect: {motions.transverse_acceleration.required: 7.01133, motions.vertical_acceleration.required: 3.03154, upright_motion_m: 6, inclined_motion_m: 6}}
      - {given: {ship_type: ore_carrier, point_x_m: 20}, expect: {motions.transverse_acceleration.required: 5.90635, motions.vertical_acceleration.required: 3.83505, upright_motion_m: 6.67245, inclined_motion_m: 6.83622}}
      - {given: {ship_type: general_cargo, block_coefficient: 0.88, point_x_m: 20, navigation: coastal}, expect: {motions.transverse_acceleration.required: 2.82641, motions.vertical_acceleration.required: 2.93699, upright_motion_m: 5.17608, inclined_motion_m: 4.4966}}
      - {given: {ship_type: container_ship, rule_length_m: 360, point_loading: ballast}, expect: {motions.transverse_acceleration.required: 3.7868, motions.vertical_acceleration.required: 1.7231, upright_motion_m: 6.76166, inclined_motion_m: 5.57366}}
      - {given: {full_load_gm_m: 15, full_load_roll_radius_m: 10}, expect: {motions.transverse_acceleration.required: 9.31609, motions.vertical_acceleration.required: 4.68476, upright_motion_m: 8.65457, inclined_motion_m: 7.2}}
      - {given: {speed_kn: null, design_vertical_m_s2: 50}, expect: {motions.vertical_acceleration: not_assessed}}
