clause: Ch 5 Sec 3 Symbols
tables:
  assumed_gm_table:
    title: GM over breadth where it is not known
    clause: Ch 5 Sec 3 Tab 3
    csv: |
      kind,full_load,heavy_ballast,light_ballast
      tanker_or_bulker,0.12,0.18,0.24
      ore_carrier,0.16,0.18,0.24
      other,0.07,0.18,0.18
    by: [{key: kind}]
  load_case_table:
    title: Combination factors of the load cases
    clause: Ch 5 Sec 4 Tab 1, Tab 2
    csv: |
      load_case,relative_motion,acceleration,vertical_moment,vertical_shear,horizontal_moment,torque
      a,1.0,0.0,1.0,1.0,0.0,0.0
      b,0.5,1.0,1.0,1.0,0.0,0.0
      c,1.0,0.7,0.4,0.4,1.0,1.0
      d,0.5,1.0,0.4,0.4,1.0,0.0
    by: [{key: load_case}]
constants:
  load_case_wave_share: {value: 0.625, clause: Ch 5 Sec 4 Tab 2, title: Share of the hull girder wave loads that goes with local loads}
  surge_acceleration_m_s2: {value: 0.5, clause: 'Ch 5 Sec 3 [2.1.1]'}
functions:
  roll_amplitude:
    clause: Ch 5 Sec 3 [2.4.1]
    of: [gm, radius]
    formula: min(motion_parameter * sqrt(max(1.39 * gm / radius ** 2 * breadth_m, 1)), 0.35)
  roll_period: {clause: Ch 5 Sec 3 Tab 2, of: [gm, radius], formula: 2.2 * radius / sqrt(gm)}
  angular_acceleration: {clause: 'Ch 5 Sec 3 Tab 2, Tab 4', of: [amplitude, period], formula: amplitude * (2 * pi / period) ** 2}
  # Below, `place` is x / L and `draught` is T1.
  capped_relative_motion:
    clause: Ch 5 Sec 3 [3.3]
    of: [motion, draught]
    formula: min(motion, draught, depth_m - 0.9 * rule_draught_m)
  upright_relative_motion:
    title: Relative motion h1, from its value amidships
    clause: Ch 5 Sec 3 Tab 5
    of: [place, amidships]
    formula: >-
      amidships * (1 + (aft_motion_ratio - 1) * clamp((0.3 - place) / 0.3, 0, 1)
      + (fore_motion_ratio - 1) * clamp((place - 0.7) / 0.3, 0, 1))
    notes: ['The brackets of the two sloping rows are misplaced in our copy; they are read as straight lines between the end and midship values.']
  inclined_relative_motion:
    title: Relative motion h2
    clause: Ch 5 Sec 3 [3.3.2]
    of: [upright, roll, waterline_breadth, draught]
    formula: capped_relative_motion(0.5 * upright + roll * waterline_breadth / 2, draught)
  lever_factor: {title: KX, clause: Ch 5 Sec 3 Tab 6, of: [place], formula: 'max(1.2 * place ** 2 - 1.1 * place + 0.2, 0.018)'}
  upright_longitudinal_acceleration:
    title: aX1
    clause: Ch 5 Sec 3 Tab 6
    of: [z, draught]
    formula: sqrt(surge_acceleration_m_s2 ** 2 + (pitch_amplitude_rad * gravity_m_s2 + pitch_acceleration_rad_s2 * (z - draught)) ** 2)
  upright_vertical_acceleration:
    title: aZ1
    clause: Ch 5 Sec 3 Tab 6
    of: [place]
    formula: sqrt(heave_acceleration_m_s2 ** 2 + pitch_acceleration_rad_s2 ** 2 * lever_factor(place) * rule_length_m ** 2)
  inclined_transverse_acceleration:
    title: aY2
    clause: Ch 5 Sec 3 Tab 6
    of: [place, z, draught, roll, roll_acceleration]
    formula: >-
      sqrt(sway_acceleration_m_s2 ** 2 + (roll * gravity_m_s2 + roll_acceleration * (z - draught)) ** 2
      + yaw_acceleration_rad_s2 ** 2 * lever_factor(place) * rule_length_m ** 2)
    notes: ['Our copy has the roll acceleration in the last term. It is read as yaw, which alone acts through a lengthwise lever.']
  inclined_vertical_acceleration:
    title: aZ2
    clause: Ch 5 Sec 3 Tab 6
    of: [y, roll_acceleration]
    formula: sqrt(0.25 * heave_acceleration_m_s2 ** 2 + roll_acceleration ** 2 * y ** 2)
quantities:
  ballast_draught_m:
    title: Light ballast draught TB
    clause: Ch 5 Sec 1 [2.4.3]
    formula: >-
      first(light_ballast_draught_m, 2 + 0.02 * rule_length_m
      if ship_type in ("bulk_carrier", "ore_carrier", "combination_carrier", "oil_tanker") else min(0.03 * rule_length_m, 7.5))
    notes: [{when: not known(light_ballast_draught_m), text: The ballast draught is the book's estimate.}]
  motion_wave_height_m:
    title: Wave parameter hW
    formula: 11.44 - abs((rule_length_m - 250) / 110) ** 3 if rule_length_m < 350 else 200 / sqrt(rule_length_m)
  motion_parameter:
    title: Motion and acceleration parameter aB
    formula: navigation_coefficient_n * (0.76 * froude_number + 1.875 * motion_wave_height_m / rule_length_m)
  sway_period_s: {clause: Ch 5 Sec 3 Tab 1, formula: 0.8 * sqrt(rule_length_m) / (1.22 * froude_number + 1)}
  sway_acceleration_m_s2: {clause: Ch 5 Sec 3 Tab 1, formula: 0.775 * motion_parameter * gravity_m_s2}
  heave_acceleration_m_s2: {clause: 'Ch 5 Sec 3 [2.3.1]', formula: motion_parameter * gravity_m_s2}
  yaw_acceleration_rad_s2: {clause: 'Ch 5 Sec 3 [2.6.1]', formula: 1.581 * motion_parameter * gravity_m_s2 / rule_length_m}
  pitch_amplitude_rad:
    clause: Ch 5 Sec 3 Tab 4
    formula: 0.328 * motion_parameter * (1.32 - motion_wave_height_m / rule_length_m) * (0.6 / rule_block_coefficient) ** 0.75
  pitch_period_s: {clause: Ch 5 Sec 3 Tab 4, formula: 0.575 * sqrt(rule_length_m)}
  pitch_acceleration_rad_s2: {clause: Ch 5 Sec 3 Tab 4, formula: 'angular_acceleration(pitch_amplitude_rad, pitch_period_s)'}
  assumed_gm_kind:
    clause: Ch 5 Sec 3 Tab 3
    formula: >-
      "tanker_or_bulker" if ship_type in ("oil_tanker", "bulk_carrier") else "ore_carrier" if ship_type == "ore_carrier" else "other"
  assumed_roll_radius_m:
    clause: Ch 5 Sec 3 [2.4.1]
    formula: (0.30 if ship_type == "ore_carrier" else 0.35) * breadth_m
  full_load_rule_gm_m:
    clause: Ch 5 Sec 3 [2.4.1]
    formula: first(full_load_gm_m, assumed_gm_table.full_load(assumed_gm_kind) * breadth_m)
    notes: [{when: not known(full_load_gm_m), text: 'GM at full load is the book''s estimate; tankers, bulk and ore carriers are taken as ESP.'}]
  ballast_rule_gm_m:
    clause: Ch 5 Sec 3 [2.4.1]
    formula: first(ballast_gm_m, assumed_gm_table.light_ballast(assumed_gm_kind) * breadth_m)
    notes: [{when: not known(ballast_gm_m), text: GM in ballast is the book's estimate for light ballast.}]
  full_load_rule_radius_m: {clause: 'Ch 5 Sec 3 [2.4.1]', formula: 'first(full_load_roll_radius_m, assumed_roll_radius_m)'}
  ballast_rule_radius_m: {clause: 'Ch 5 Sec 3 [2.4.1]', formula: 'first(ballast_roll_radius_m, assumed_roll_radius_m)'}
  full_load_roll_rad: {clause: Ch 5 Sec 3 Tab 2, formula: 'roll_amplitude(full_load_rule_gm_m, full_load_rule_radius_m)'}
  ballast_roll_rad: {clause: Ch 5 Sec 3 Tab 2, formula: 'roll_amplitude(ballast_rule_gm_m, ballast_rule_radius_m)'}
  full_load_roll_period_s: {clause: Ch 5 Sec 3 Tab 2, formula: 'roll_period(full_load_rule_gm_m, full_load_rule_radius_m)'}
  ballast_roll_period_s: {clause: Ch 5 Sec 3 Tab 2, formula: 'roll_period(ballast_rule_gm_m, ballast_rule_radius_m)'}
  full_load_roll_acceleration_rad_s2: {clause: Ch 5 Sec 3 Tab 2, formula: 'angular_acceleration(full_load_roll_rad, full_load_roll_period_s)'}
  ballast_roll_acceleration_rad_s2: {clause: Ch 5 Sec 3 Tab 2, formula: 'angular_acceleration(ballast_roll_rad, ballast_roll_period_s)'}
  uncapped_midship_motion_m:
    clause: Ch 5 Sec 3 Tab 5
    formula: 0.42 * navigation_coefficient_n * wave_parameter_c * (rule_block_coefficient + 0.7)
  full_load_midship_motion_m: {clause: Ch 5 Sec 3 Tab 5, formula: 'capped_relative_motion(uncapped_midship_motion_m, rule_draught_m)'}
  ballast_midship_motion_m: {clause: Ch 5 Sec 3 Tab 5, formula: 'capped_relative_motion(uncapped_midship_motion_m, ballast_draught_m)'}
  fore_motion_ratio: {clause: Ch 5 Sec 3 Tab 5, formula: 4.35 / sqrt(rule_block_coefficient) - 3.25}
  aft_motion_ratio: {clause: Ch 5 Sec 3 Tab 5, formula: 0.7 * fore_motion_ratio if rule_block_coefficient < 0.875 else 1}
---
subject: load_points
clause: Ch 5 Sec 3 Tab 6
quantities:
  point_place: point_x_m / rule_length_m
  point_draught_m: ballast_draught_m if point_loading == "ballast" else rule_draught_m
  point_roll_rad: ballast_roll_rad if point_loading == "ballast" else full_load_roll_rad
  point_roll_acceleration_rad_s2: ballast_roll_acceleration_rad_s2 if point_loading == "ballast" else full_load_roll_acceleration_rad_s2
  upright_motion_m:
    clause: Ch 5 Sec 3 Tab 5
    formula: upright_relative_motion(point_place, ballast_midship_motion_m if point_loading == "ballast" else full_load_midship_motion_m)
  inclined_motion_m:
    clause: Ch 5 Sec 3 [3.3.2]
    formula: inclined_relative_motion(upright_motion_m, point_roll_rad, local_waterline_breadth_m, point_draught_m)
  upright_vertical_m_s2: upright_vertical_acceleration(point_place)
  inclined_vertical_m_s2: inclined_vertical_acceleration(point_y_m, point_roll_acceleration_rad_s2)
checks:
  motions.longitudinal_acceleration:
    title: Longitudinal design acceleration
    actual: design_longitudinal_m_s2
    at_least: upright_longitudinal_acceleration(point_z_m, point_draught_m)
    unit: m/s2
    refer_if: not in_part_b_scope
    refer_because: The ship falls under NR600
    show: [pitch_amplitude_rad]
  motions.transverse_acceleration:
    title: Transverse design acceleration
    actual: design_transverse_m_s2
    at_least: inclined_transverse_acceleration(point_place, point_z_m, point_draught_m, point_roll_rad, point_roll_acceleration_rad_s2)
    unit: m/s2
    refer_if: not in_part_b_scope
    refer_because: The ship falls under NR600
    show: [point_roll_rad, inclined_motion_m]
  motions.vertical_acceleration:
    title: Vertical design acceleration
    actual: design_vertical_m_s2
    at_least: max(upright_vertical_m_s2, inclined_vertical_m_s2)
    unit: m/s2
    refer_if: not in_part_b_scope
    refer_because: The ship falls under NR600
    show: [upright_vertical_m_s2, inclined_vertical_m_s2, upright_motion_m]
